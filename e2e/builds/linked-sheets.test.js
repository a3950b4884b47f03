// How Vite is made to build a sheet that a page links.
import { join } from 'node:path';
import purgecss from 'vite-plugin-purgecss';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { contentsOf, doc, inPages, makeSite, png } from '../support/site.js';

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const script = (src) => `<script type="module" src="${src}"></script>`;
const withOutput = (output) => ({ rollupOptions: { output } });

const BUILD_SETTINGS = [
  ['the defaults', {}],
  ['no cssCodeSplit', { cssCodeSplit: false }],
  ['one manual chunk', withOutput({ manualChunks: () => 'all' })],
  ['source maps', { sourcemap: true }],
];

test('plugins see a linked sheet once, under the id of its file', async () => {
  const ids = [];
  const spy = { name: 'spy', transform: (_, id) => void (id.includes('css') && ids.push(id)) };
  const { root } = await build('vite', {
    files: inPages({ 'a.html': link('./s.scss'), 'b.html': link('./s.scss'), 's.scss': '' }),
    plugins: [spy],
  });
  expect(ids).toEqual([join(root, 'src/pages/s.scss')]);
});

test.each(BUILD_SETTINGS)('with %s, a page gets its own sheets alone', async (_, settings) => {
  const site = await build('vite', {
    files: inPages({
      'index.html': doc(link('./a.css') + link('./both.css') + link('./empty.css')),
      'two.html': doc(link('./b.css') + script('./m.js')),
      'm.js': "import './both.css'; document.title = 1;",
      'a.css': 'a{top:0}',
      'b.css': 'b{top:0}',
      'both.css': 'both{top:0}',
      'empty.css': '',
    }),
    vite: { build: settings },
  });
  expect([site.css(), site.css('two.html')]).toEqual([
    'a{top:0}both{top:0}',
    'b{top:0}both{top:0}',
  ]);
  expect(site.files(/js$/).map(site.read).join()).toContain('document.title');
  expect([site.files(/style.*js/), site.warnings]).toEqual([[], []]);
});

test.each(HOSTS)('%s: a CSS module, and names with a "#"', async (host) => {
  const site = await build(host, {
    files: inPages({
      'index.html': ['a.module.css', 'c%231.css', 'c%232.scss'].map(link).join(''),
      'a.module.css': '.name{top:0}',
      'c#1.css': 'one{top:0}',
      'c#2.scss': '$n: 0; two{top:$n}',
    }),
  });
  expect(site.css()).toMatch(/^\.\w*name[\w-]+\{top:0\}one\{top:0\}two\{top:0\}$/);
});

test('two builds give the same files, whichever sheet is ready first', async () => {
  const root = makeSite(
    inPages({
      'index.html': link('./b.css') + link('./a.css'),
      'a.css': 'same{top:0}',
      'b.css': 'same{top:0}',
    }),
  );
  async function buildWithSlow(name) {
    const wait = () => new Promise((done) => setTimeout(done, 50));
    const slow = { name: 'slow', transform: (_, id) => (id.endsWith(name) ? wait() : null) };
    return contentsOf((await build('vite', { root, plugins: [slow] })).dist);
  }
  expect(await buildWithSlow('a.css')).toEqual(await buildWithSlow('b.css'));
});

test('a sheet that does not compile stops the build', async () => {
  const files = inPages({ 'index.html': link('./a.scss'), 'a.scss': 'a { top: $none }' });
  const message = await failure('vite', { files });
  expect(message).toMatch(/Undefined variable[^]*a\.scss 1:10/);
});

test('the watch mode follows a sheet, its partial, a mistake and the links', async () => {
  const site = await watch('vite', {
    files: inPages({
      'index.html': link('./a.scss'),
      'a.scss': "@use 'p';",
      '_p.scss': 'p{top:0}',
      'b.css': 'b{top:0}',
    }),
  });
  onTestFinished(site.close);
  const until = (check) => vi.waitFor(check, 15_000);
  async function editAndSee(files, css) {
    site.edit(inPages(files));
    await until(() => expect([site.state.isBusy, site.css()]).toEqual([false, css]));
  }
  await editAndSee({}, 'p{top:0}');
  await editAndSee({ '_p.scss': 'q{top:0}' }, 'q{top:0}');
  await editAndSee({ 'index.html': link('./b.css') + link('./a.scss') }, 'b{top:0}q{top:0}');
  site.edit(inPages({ 'b.css': 'b{' }));
  site.edit(inPages({ 'a.scss': 'a{top:$none}' }));
  await until(() => expect([site.state.isBusy, !!site.state.error]).toEqual([false, true]));
  await editAndSee({ 'b.css': 'c{top:0}', 'a.scss': 'a{top:0}' }, 'c{top:0}a{top:0}');
  await editAndSee({ 'index.html': link('./b.css') }, 'c{top:0}');
  expect(site.files(/css$/)).toHaveLength(1);
});

describe.each([
  ['a null byte', () => '\0made.css'],
  ['a path outside the root', () => '/__made.css'],
  ['a path in the root', (root) => `${root}/__made.css`],
])('a virtual sheet whose id is %s', (_, idIn) => {
  function setup(vite) {
    const root = makeSite(
      inPages({
        'index.html': doc(link('virtual:made.css') + link('./a.css')),
        'two.html': doc(script('./m.js')),
        'a.css': 'a{top:0}',
        'm.js': "import './m.css'; document.title = 1;",
        'm.css': 'm{top:0}',
      }),
    );
    const chunked = [];
    const plugin = {
      name: 'made',
      resolveId: (id) => (id === 'virtual:made.css' ? idIn(root) : null),
      load: (id) => (id === idIn(root) ? 'made{top:0}' : null),
      renderChunk: (_code, { moduleIds }) => void chunked.push(...moduleIds),
    };
    return { root, plugins: [plugin], vite, chunked };
  }

  test.each(BUILD_SETTINGS.slice(0, 2))('is in a chunk and a file, with %s', async (_n, more) => {
    const settings = setup({ build: more });
    const site = await build('vite', settings);
    expect([site.css(), site.css('two.html')]).toEqual(['made{top:0}a{top:0}', 'm{top:0}']);
    expect(settings.chunked).toContain(idIn(site.root));
    expect([site.files(/js$/).length, site.files(/css$/).length]).toEqual([1, 3]);
  });

  test.each([true, 'extended'])('is served, with server.fs.strict %s', async (strict) => {
    const server = await dev({ ...setup({ server: { fs: { strict } } }), base: '/base/' });
    onTestFinished(server.close);
    const [, href] = /href="\/base\/([^"]*made[^"]*)"/.exec(await server.text());
    const response = await server.get(href, { accept: 'text/css' });
    expect(await response.text()).toBe('made{top:0}');
  });
});

test("server.fs.strict: 'extended' serves all that a page names, and no more", async () => {
  const folder = makeSite({
    'site/index.html': doc(
      link('../far/a.css') + script('../far/m.js') + '<script src="../far/old.js"></script>',
      '<img src="../far/i.png"><style>@import "../far/b.css";</style>' +
        '<style lang="scss">a { top: 0 }</style><script type="module">import "../far/n.js";</script>',
    ),
    'far/a.css': 'a{top:0}',
    'far/b.css': 'b{top:0}',
    'far/m.js': 'document.title = 1;',
    'far/n.js': 'document.title = 2;',
    'far/old.js': 'var old;',
    'far/i.png': png(1),
    'far/unnamed.js': 'document.title = 3;',
  });
  const root = join(folder, 'site');
  const server = await dev({
    root,
    vite: { server: { fs: { strict: 'extended', allow: [root] } } },
  });
  onTestFinished(server.close);
  const html = await server.text();
  const urls = [...html.matchAll(/"\/(@[^"]+)"/g)].map(([, url]) => url);
  expect(urls.length).toBeGreaterThanOrEqual(8);
  for (const url of urls) {
    const response = await server.get(url, { accept: url.endsWith('.css') ? 'text/css' : '*/*' });
    expect([url, response.status]).toEqual([url, 200]);
  }
  expect((await server.get(`@fs${folder}/far/unnamed.js`)).status).toBe(403);
});

describe('an inlined sheet', () => {
  const files = inPages({
    'index.html': doc('<link rel="stylesheet" href="./a.css?inline">', '<p class="used">'),
    'a.css': '.used { top: 0 } .spare { top: 1px }',
  });

  test('is purged by vite-plugin-purgecss', async () => {
    const site = await build('vite', { files, plugins: [purgecss()] });
    expect(site.elements('style')[0].text.trim()).toBe('.used { top: 0 }');
  });

  test('is kept by a purge plugin whose hook rewrites the page', async () => {
    const transformIndexHtml = (html) => html.replace('<p ', '<p id="seen" ');
    const site = await build('vite', {
      files,
      plugins: [{ name: 'purgecss', transformIndexHtml }],
    });
    expect(site.read()).toMatch(/\.spare[^]*id="seen"/);
  });
});
