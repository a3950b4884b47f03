import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { doc } from '../support/site.js';

const files = {
  'src/pages/index.html': doc(),
  'src/sw.js': "import('./lazy.js').then(console.log);",
  'src/lazy.js': "export default 'lazy word';",
  'src/empty.ts': 'export type A = 1;',
  'src/look.css': 'a { top: 0 }',
  'src/a.txt': '',
  'public/open.js': '',
};

const WITH_CSS = {
  files: {
    ...files,
    'src/sw.js': "import './look.css'; self.skipWaiting();",
    'src/widget.js': "import './look.css'; console.log(1);",
  },
  options: { entries: { 'offline.js': 'src/sw.js', 'widget.js': 'src/widget.js' } },
};

function expectToRunWithNoDocument(code) {
  const calls = [];
  const self = { skipWaiting: () => calls.push('skipWaiting') };
  runInNewContext(code, { self, URL, location: new URL('https://example.com/offline.js') });
  expect(calls).toEqual(['skipWaiting']);
}

test('the dev server gives a worker that imports CSS code that runs', async () => {
  const server = await dev(WITH_CSS);
  onTestFinished(server.close);
  expectToRunWithNoDocument(await server.text('offline.js'));
});

describe.each(HOSTS)('%s', (host) => {
  test('a site of entries alone gets one file for each, and tells the done hook', async () => {
    let result;
    const entries = {
      'sw.js': 'src/sw.js',
      'empty.js': 'src/empty.ts',
      'look.css': 'src/look.css',
    };
    const options = { entries, pages: [], hooks: { done: (it) => (result = it) } };
    const output = { entryFileNames: '[name].js', assetFileNames: '[name][extname]' };
    const site = await build(host, {
      files,
      options,
      rollup: { output },
      vite: { build: { rollupOptions: { output } } },
    });
    expect(site.files()).toEqual(['empty.js', 'look.css', 'open.js', 'sw.js']);
    expect(site.read('sw.js')).toContain('lazy word');
    expect(result.entries['src/empty.ts']).toEqual(['empty.js']);
  });

  test('a worker that imports CSS runs, and gets a warning', async () => {
    const site = await build(host, WITH_CSS);
    expectToRunWithNoDocument(site.read('offline.js'));
    expect(site.warnings).toEqual([
      expect.stringMatching(/src\/sw.js: .*"offline.js" imports CSS/),
    ]);
  });

  test('an await at the top level gets a warning', async () => {
    const options = { entries: { 'sw.js': 'src/sw.js' } };
    const site = await build(host, {
      files: { ...files, 'src/sw.js': 'await self.ready;' },
      options,
    });
    expect(site.warnings.join()).toContain('cannot await at its top level');
  });

  test.each([
    [{ '../sw.js': 'src/sw.js' }, 'is outside the output folder'],
    [{ 'js/': 'src/sw.js' }, 'is not the name of a file'],
    [{ 'sw.js': 'src/sw.ts' }, 'Did you mean src/sw.js?'],
    [{ 'a.txt': 'src/a.txt' }, 'use the option "copy"'],
    [{ 'look.js': 'src/look.css' }, 'Name it "look.css"'],
    [{ 'sw.css': 'src/sw.js' }, 'Name it "sw.js"'],
    [{ 'open.js': 'src/sw.js' }, 'public/open.js and src/sw.js would both be written'],
    [{ 'index.html': 'src/sw.js' }, 'would both be written to index.html'],
  ])('%j is refused', async (entries, message) => {
    expect(await failure(host, { files, options: { entries } })).toContain(message);
  });
});

test('the dev server names an import of an entry that is missing', async () => {
  const server = await dev({
    files: { ...files, 'src/sw.js': "import './gone.js';" },
    options: { entries: { 'sw.js': 'src/sw.js' } },
  });
  onTestFinished(server.close);
  expect((await server.get('sw.js')).status).toBe(500);
  expect(server.log.join()).toContain('Failed to resolve import "./gone.js"');
});

test('a syntax error that the minifier finds is told with the path of the source', async () => {
  const options = { entries: { 'js/sw.js': 'src/sw.js' } };
  const message = await failure('vite', { files: { ...files, 'src/sw.js': 'let a = ;' }, options });
  expect(message).toContain('Error: src/sw.js:1:9');
});
