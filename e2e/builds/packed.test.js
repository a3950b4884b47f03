// The tarball, installed outside the checkout beside Vite and TypeScript alone.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cleanEnv, installPacked } from '../../scripts/packed.mjs';
import { inspect, png, writeFiles } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'pagewright-packed-'));
const ours = join(import.meta.dirname, '..');
const versionOf = (home, name) =>
  JSON.parse(readFileSync(join(home, 'node_modules', name, 'package.json'), 'utf8')).version;
let tarball;

function run(home, tool, ...flags) {
  const { status, stdout, stderr } = spawnSync(join(home, 'node_modules/.bin', tool), flags, {
    cwd: folder,
    env: { ...cleanEnv(), NO_COLOR: '1' },
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

beforeAll(() => {
  const packages = [
    `vite@${versionOf(ours, 'vite')}`,
    ...['typescript', '@types/node'].map((name) => `${name}@${versionOf(join(ours, '..'), name)}`),
  ];
  tarball = installPacked(folder, packages, { checkPeers: true });
  writeFiles(folder, {
    'vite.config.ts': `import type { Hooks } from 'pagewright';
import pagewright from 'pagewright/vite';
import { defineConfig } from 'vite';

const hooks: Hooks = { emit: (html, page) => html + page.url };
// @ts-expect-error -- a misspelt option
export const wrong = () => pagewright({ minfy: true });
export default defineConfig({ plugins: [pagewright({ hooks, minify: true })] });`,
    'src/types.ts': `/// <reference types="pagewright/client" />
import card from './card.njk';
import html from './card.pug?render';
import titled from './card.pug?title=Hi&render';
import row from './row.html';
import * as mail from './mail?templates';

export const texts: string[] = [card({ a: 1 }), html, titled, row, mail.welcome()];
// @ts-expect-error -- a function, not a string
export const wrong: string = card;`,
    'src/options.ts': `import type { Options } from 'pagewright';

interface Shop { name: string }
declare const shop: Shop;
export const typedByInterface: Options[] = [
  { data: shop, pages: [{ template: 'a.pug', data: shop }] },
  { data: () => shop, engines: { nunjucks: { globals: shop } } },
  { data: async (page) => (page.url === '/' ? shop : {}) },
];
// @ts-expect-error -- a function must give an object
export const givesText: Options = { data: () => 'text' };
// @ts-expect-error -- a list has no names
export const isList: Options = { data: [shop] };

type Unset<T> = Record<keyof T, undefined>;
type Engines = NonNullable<Options['engines']>;
export const unset: Options[] = [
  {} as Unset<Options>,
  { engines: {} as Unset<Engines>, hooks: { emit: undefined }, inline: { css: undefined } },
  { pages: [{ template: 'a.pug', output: undefined }], engines: { pug: { basedir: undefined } } },
];`,
    'src/svelte.ts': `import { pug } from 'pagewright/svelte';

export const preprocess = pug({ data: { a: 1 }, filters: { shout: (text) => text.toUpperCase() } });
// @ts-expect-error -- a misspelt option
export const wrong = () => pug({ basdir: 'src' });`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        exactOptionalPropertyTypes: true,
        noEmit: true,
        module: 'preserve',
        target: 'esnext',
        types: ['node'],
      },
    }),
    'src/pages/index.html': '<img  src="./a.png"><script src="./a.js"></script>',
    'src/pages/a.js': "import './b.js';",
    'src/pages/b.js': 'alert();',
    'src/pages/a.png': png(7),
  });
}, 240_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('on its own it installs at most 40 packages and 25 MB, and lists the licences of the rest', () => {
  const alone = join(folder, 'alone');
  installPacked(alone, [], { checkPeers: true });
  const { packages } = JSON.parse(readFileSync(join(alone, 'node_modules/.package-lock.json')));
  const files = readdirSync(join(alone, 'node_modules'), { recursive: true });
  const stats = files.map((file) => statSync(join(alone, 'node_modules', file)));
  // esbuild's binary has several links to it, and takes its room once.
  const sizes = [...new Map(stats.map(({ ino, size }) => [ino, size])).values()];
  const licences = readFileSync(
    join(alone, 'node_modules/pagewright/dist/THIRD-PARTY-LICENSES.md'),
    'utf8',
  );
  rmSync(alone, { recursive: true });
  expect(Object.keys(packages).length).toBeLessThanOrEqual(40);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(25e6);
  for (const name of ['acorn', 'html-minifier-next', 'js-beautify', 'postcss-modules']) {
    expect(licences).toMatch(new RegExp(`## ${name} [^#]*Permission is hereby granted`));
  }
});

test('it builds a site', () => {
  expect(run(folder, 'vite', 'build')).toMatchObject({ status: 0 });
  expect([inspect(folder).widths(), inspect(folder).read().at(-1)]).toEqual([[7], '/']);
});

test('a config and imported templates type-check, with neither Rollup nor any engine installed', () => {
  expect(run(folder, 'tsc')).toEqual({ status: 0, output: '' });
});

test.each([
  ['b.pug', 'p', 'pug'],
  ['b.md', 'text', 'markdown-it'],
  ['b.html', '<img src="./a.png?w=2">', 'sharp'],
])('%s gives the command that installs what it needs', (name, text, peer) => {
  writeFiles(folder, { [`src/pages/${name}`]: text });
  const { status, output } = run(folder, 'vite', 'build');
  writeFiles(folder, { [`src/pages/${name}`]: null });
  expect([status, output]).toEqual([
    1,
    expect.stringMatching(new RegExp(`src/pages/${name}[^]*Install it: npm install -D ${peer}\n`)),
  ]);
});

test('the option images gives the command that installs sharp', () => {
  writeFiles(folder, {
    'src/pages/b.html': '<img src="./a.png">',
    'images.config.mjs': `import pagewright from 'pagewright/vite';
export default { plugins: [pagewright({ images: true })] };`,
  });
  const { status, output } = run(folder, 'vite', 'build', '-c', 'images.config.mjs');
  writeFiles(folder, { 'src/pages/b.html': null, 'images.config.mjs': null });
  expect([status, output]).toEqual([
    1,
    expect.stringMatching(/b\.html:1:11[^]*Install it: npm install -D sharp\n/),
  ]);
});

test("with no sharp, a webpack loader's size stays on the URL, with a warning", () => {
  writeFiles(folder, { 'src/pages/b.html': '<img src="./a.png?size=2&no-inline">' });
  const { status, output } = run(folder, 'vite', 'build');
  writeFiles(folder, { 'src/pages/b.html': null });
  expect([status, output]).toEqual([0, expect.stringMatching(/b\.html:1:11.*is not resized/)]);
  expect(readFileSync(join(folder, 'dist/b.html'), 'utf8')).toContain('.png?size=2"');
});

test('pagewright/svelte loads with no Svelte, and gives the command that installs it', () => {
  const script = `import { pug } from 'pagewright/svelte';
await pug().markup({ content: '<template lang="pug">p</template>' }).catch((error) => console.log(error.message));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: folder,
    env: cleanEnv(),
    encoding: 'utf8',
  });
  expect(stdout).toContain('Install it: npm install -D svelte');
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(ours, 'publint', 'run', tarball, '--strict')).toMatchObject({ status: 0 });
  // `pagewright/client` holds ambient types alone, and is never imported.
  expect(
    run(ours, 'attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'client'),
  ).toMatchObject({
    status: 0,
  });
});
