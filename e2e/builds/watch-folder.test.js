import { rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HOSTS, watch } from '../support/hosts.js';
import { contentsOf, inPages, makeSite } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });
const withOutput = (output) => ({
  rollup: { output },
  vite: { build: { rollupOptions: { output } } },
});
const pageAt = (permalink) => `---\npermalink: ${permalink}\n---\nfeed`;

let site;
afterEach(() => site.close());

async function settled(buildsBefore) {
  await eventually(() => expect(site.state.builds).toBeGreaterThan(buildsBefore));
  // A watcher takes a moment to begin after a build.
  await new Promise((done) => setTimeout(done, 300));
  await eventually(() => expect(site.state.isBusy).toBe(false));
}

async function start(host, setup) {
  site = await watch(host, { bare: true, ...setup });
  await settled(0);
}

async function rebuild(files) {
  const { builds } = site.state;
  site.edit(files);
  await settled(builds);
}

const expectOutput = (files) => eventually(() => expect(contentsOf(site.dist)).toEqual(files));

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test('an unchanged page still wins over a public file of its name', async () => {
    const files = { ...inPages({ 'a.html': 'a', 'b.html': 'b' }), 'public/a.html': 'public' };
    await start(host, { files });
    await rebuild(inPages({ 'b.html': 'new' }));
    await expectOutput({ 'a.html': 'a', 'b.html': 'new' });
  });

  test('a page that was deleted is built when it comes back', async () => {
    await start(host, { files: inPages({ 'a.html': 'a', 'b.html': 'b' }) });
    await rebuild(inPages({ 'a.html': null }));
    await rebuild(inPages({ 'b.html': 'new' }));
    await rebuild(inPages({ 'a.html': 'back' }));
    await expectOutput({ 'a.html': 'back', 'b.html': 'new' });
  });

  test("a page that becomes a symbolic link includes from its target's folder", async () => {
    const page = '{% include "./_part.njk" %}';
    const files = {
      ...inPages({ 'a.njk': page, 'b.njk': page, '_part.njk': 'near' }),
      'src/far/a.njk': page,
      'src/far/_part.njk': 'far',
    };
    await start(host, { files });
    rmSync(join(site.root, 'src/pages/a.njk'));
    symlinkSync('../far/a.njk', join(site.root, 'src/pages/a.njk'));
    await rebuild(inPages({ '_part.njk': 'nearer' }));
    await expectOutput({ 'a.html': 'far', 'b.html': 'nearer' });
  });

  test('a file may become a folder of its name, and a file again', async () => {
    await start(host, { files: { 'src/pages/a.html': pageAt('/a.xml'), 'public/docs': 'file' } });
    site.edit({ 'public/docs': null });
    await rebuild({ 'public/docs/x': 'x', 'src/pages/a.html': pageAt('/a.xml/') });
    await expectOutput({ 'a.xml/index.html': 'feed', 'docs/x': 'x' });
    await rebuild({ 'src/pages/a.html': pageAt('/a.xml') });
    await expectOutput({ 'a.xml': 'feed', 'docs/x': 'x' });
  });

  test("outputs that share a folder keep each other's files", async () => {
    const files = inPages({
      'a.html': '<script type="module" src="./a.js"></script>',
      'a.js': 'console.log(1)',
    });
    const outputs = ['x', 'y'].map((folder) => ({ entryFileNames: `${folder}/[hash].js` }));
    await start(host, { files, ...withOutput(outputs) });
    await rebuild(inPages({ 'a.js': 'console.log(2)' }));
    const scripts = site.files(/\.js$/).map((path) => path[0] + /\d/.exec(site.read(path)));
    expect(scripts).toEqual(['x2', 'y2']);
  });
});

test('Vite: a public file that only a failed build had is removed', async () => {
  function emit(html) {
    if (html === 'bad') throw new Error('Refused');
  }
  await start('vite', { files: inPages({ 'a.html': 'a' }), options: { hooks: { emit } } });
  await rebuild({ 'public/p.txt': '', 'src/pages/a.html': 'bad' });
  expect(site.state.error.message).toContain('Refused');
  await rebuild({ 'public/p.txt': null, 'src/pages/a.html': 'good' });
  await expectOutput({ 'a.html': 'good' });
});

test.each(['done hook', 'output plugin'])('Vite: what a %s wrote is removed', async (kind) => {
  const root = makeSite(inPages({ 'a.html': 'a', 'b.html': 'b' }));
  function writeTwins(paths) {
    for (const path of paths) writeFileSync(join(root, 'dist', `${path}.txt`), '');
  }
  const done = ({ pages }) => writeTwins(pages.map(({ output }) => output));
  const plugin = { name: 'twins', writeBundle: (_, bundle) => writeTwins(Object.keys(bundle)) };
  const setup =
    kind === 'done hook' ? { options: { hooks: { done } } } : withOutput({ plugins: [plugin] });
  await start('vite', { root, ...setup });
  await rebuild(inPages({ 'a.html': 'new', 'b.html': null }));
  await expectOutput({ 'a.html': 'new', 'a.html.txt': '' });
});

test.each([
  [undefined, {}],
  [false, { 'own.txt': '' }],
])(
  'Vite: with a done hook and emptyOutDir: %s, a rebuild spares pages',
  async (emptyOutDir, own) => {
    const files = { ...inPages({ 'a.html': 'a', 'b.html': 'b' }), 'dist/.git/HEAD': '' };
    await start('vite', {
      files,
      options: { hooks: { done() {} } },
      vite: { build: { emptyOutDir } },
    });
    const writtenAt = () => statSync(join(site.dist, 'b.html')).ctimeMs;
    const before = writtenAt();
    await rebuild({ 'dist/own.txt': '', 'src/pages/a.html': 'new' });
    await expectOutput({ '.git/HEAD': '', 'a.html': 'new', 'b.html': 'b', ...own });
    expect(writtenAt()).toBe(before);
  },
);
