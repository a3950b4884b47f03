import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { contentsOf, elementsOf, inPages, makeSite, png, writeFiles } from '../support/site.js';

const CACHE = 'node_modules/.cache/pagewright/v1';
const FILES = inPages({ 'index.pug': "img(src='./a.png?w=4')", 'a.png': png(8) });
const BLOCKED = { ...FILES, 'node_modules/.cache': 'a file where the folder should be' };

function entriesOf(root, kind) {
  const folder = join(root, CACHE, kind);
  return readdirSync(folder).map((name) => join(folder, name));
}

function age(paths, days) {
  const time = new Date(Date.now() - days * 24 * 60 * 60 * 1000);
  for (const path of paths) utimesSync(path, time, time);
}

describe.each(HOSTS)('%s', (host) => {
  test('a cache that cannot be written changes nothing', async () => {
    const vite = { build: { manifest: true } };
    const usual = await build(host, { files: FILES, vite });
    const blocked = await build(host, { files: BLOCKED, vite });
    expect([contentsOf(blocked.dist), blocked.warnings]).toEqual([contentsOf(usual.dist), []]);
  });

  test('an empty image is named', async () => {
    const message = await failure(host, { files: { ...FILES, 'src/pages/a.png': '' } });
    expect(message).toMatch(/index\.pug:1:\d+: src\/pages\/a\.png cannot be read as an image/);
  });
});

test('the dev server serves a variant with no cache', async () => {
  const server = await dev({ files: BLOCKED });
  onTestFinished(server.close);
  const [{ src }] = elementsOf(await server.text(), 'img');
  const bytes = await (await fetch(server.origin + src)).arrayBuffer();
  expect(Buffer.from(bytes).readUInt32BE(16)).toBe(4);
});

test('long unused entries are pruned, once a day', async () => {
  const files = { ...FILES, ...inPages({ 'old.pug': "img(src='./a.png?w=2')" }) };
  const { root } = await build('rollup', { files });
  const entries = () => [...entriesOf(root, 'pug'), ...entriesOf(root, 'images')];
  writeFiles(root, { 'src/pages/old.pug': null });
  age(entries(), 31);
  await build('rollup', { root });
  expect(entries()).toHaveLength(4);

  age([...entries(), join(root, CACHE, 'pruned')], 31);
  expect((await build('rollup', { root })).widths()).toEqual([4]);
  expect(entries()).toHaveLength(2);
});

test("the Pug cache is stale after a change of extensions, or of a stage's version", async () => {
  const root = makeSite(inPages({ 'index.pug': 'p a' }));
  const pugModules = join(realpathSync(join(import.meta.dirname, '../node_modules/pug')), '..');
  const copied = ['pug', 'pug-code-gen'];
  for (const name of copied) {
    cpSync(realpathSync(join(pugModules, name)), join(root, 'node_modules', name), {
      recursive: true,
    });
  }
  const linked = new Set(copied);
  for (const name of copied) {
    const folder = join(realpathSync(join(pugModules, name)), '..');
    for (const dependency of readdirSync(folder).filter((it) => !linked.has(it))) {
      linked.add(dependency);
      symlinkSync(join(folder, dependency), join(root, 'node_modules', dependency), 'junction');
    }
  }
  async function entryAfterBuild(options) {
    await build('rollup', { root, options });
    return readFileSync(entriesOf(root, 'pug')[0], 'utf8');
  }

  const first = await entryAfterBuild();
  expect(await entryAfterBuild()).toBe(first);
  expect(await entryAfterBuild({ extensions: { '.inc': 'pug' } })).not.toBe(first);
  writeFiles(root, {
    'node_modules/pug-code-gen/package.json': '{ "version": "3.99.0", "name": "pug-code-gen" }',
  });
  expect(await entryAfterBuild()).not.toBe(first);
});
