import { afterEach, describe, expect, test, vi } from 'vitest';
import { dev, listen, preview } from '../support/hosts.js';
import { elementsOf, makeSite, png } from '../support/site.js';

const running = [];
const started = async (starting) => running[running.push(await starting) - 1];
afterEach(() => Promise.all(running.splice(0).map((it) => it.close())));

const shows = (site, path, text) =>
  vi.waitFor(async () => expect(await site.text(path)).toContain(text), 5000);

const ROUTES = {
  'src/pages/index.pug': 'p home',
  'src/pages/faq.pug': 'p faq',
  'src/pages/help/index.pug': 'p help',
  'src/pages/é 1.pug': 'p accent',
  'src/pages/404.pug': 'p lost',
  'public/plain.html': '<p>public</p>',
};

describe.each([
  ['the dev server', dev, {}],
  ['middleware mode', dev, { server: { middlewareMode: true, hmr: false } }],
  ['vite preview', preview, {}],
])('%s', (_, start, vite) => {
  test.each(['/', '/sub/'])('answers each page at its URLs under the base %s', async (base) => {
    const site = await started(start({ files: ROUTES, base, vite }));
    const answers = [];
    for (const path of [
      '',
      'index.html',
      'faq',
      'faq.html?q',
      'help',
      'help/',
      'é 1',
      'plain.html',
      'no',
      'help/no.html',
    ]) {
      const response = await site.get(path);
      answers.push(`${response.status} ${elementsOf(await response.text(), 'p')[0]?.text}`);
    }
    expect(answers).toEqual(
      ['home', 'home', 'faq', 'faq', 'help', 'help', 'accent', 'public']
        .map((it) => `200 ${it}`)
        .concat('404 lost', '404 lost'),
    );
  });

  test('keeps the single-page fallback for an app', async () => {
    const site = await started(start({ files: { 'index.html': '<p>app</p>' }, vite }));
    expect(await site.text('any/route')).toContain('<p>app</p>');
  });
});

test('requests that are not pages pass on, to a proxy, a middleware or the outer server', async () => {
  const backend = await started(
    listen((request, response) => response.end(`backend ${request.url}`)),
  );
  const late = {
    name: 'late',
    configureServer: (server) => () =>
      server.middlewares.use((request, response, next) =>
        request.originalUrl === '/late' ? response.end('late') : next(),
      ),
  };
  const site = await started(
    dev({
      files: ROUTES,
      plugins: [late],
      vite: { server: { proxy: { '/api': backend.origin } } },
    }),
  );
  expect([await site.text('api/a'), await site.text('late')]).toEqual(['backend /api/a', 'late']);
  const inner = await started(
    dev({
      files: ROUTES,
      vite: { appType: 'custom', server: { middlewareMode: true, hmr: false } },
    }),
  );
  expect([(await inner.get('faq')).status, (await inner.get('other')).status]).toEqual([200, 418]);
});

test("another plugin's style sheet can be linked", async () => {
  const plugin = {
    name: 'made',
    resolveId: (id) => (id === 'virtual:s.css' ? `\0${id}` : null),
    load: (id) => (id === '\0virtual:s.css' ? 'v{top:0}' : null),
  };
  const site = await started(
    dev({
      files: { 'src/pages/index.html': '<link rel="stylesheet" href="virtual:s.css">' },
      plugins: [plugin],
    }),
  );
  const [, path] = /href="\/([^"]+)/.exec(await site.text());
  expect(await (await site.get(path, { accept: 'text/css' })).text()).toContain('v{top:0}');
});

test('front matter that is added to a page, changed or broken takes effect', async () => {
  const site = await started(
    dev({
      files: {
        'src/pages/index.njk': '{% for p in pages %}{{ p.url }} {% endfor %}',
        'src/pages/a.njk': 'A',
        'src/layouts/base.njk': '[{{ content }}]',
      },
    }),
  );
  expect(await site.text()).toContain('/a.html');
  for (const [text, shown] of [
    ['---\npermalink: b/\n---\n', '/b/'],
    ['---\npermalink: [\n---\n', 'a.njk:'],
    ['---\npermalink: c/\nlayout: layouts/base\n---\nC', '/c/'],
  ]) {
    site.edit({ 'src/pages/a.njk': text });
    await expect.poll(() => site.text()).toContain(shown);
  }
  expect(await site.text('c/')).toContain('[C]');
});

test('nothing that server.fs denies is served, whatever the URL', async () => {
  const root = makeSite({
    'app/src/pages/index.hbs': '{{secret.shown}}',
    'app/src/pages/env.html': '<a href="../../.env?inline"></a>',
    'app/src/data/secret.json': '{"shown":"fine","key":"SESAME"}',
    'app/.env': 'A=SESAME',
    'app/private/t.pug': 'p SESAME',
    'outside.pug': 'p SESAME',
    'outside.html': 'SESAME',
  });
  const fs = { allow: [`${root}/app`], deny: ['.env', '**/private/**', '**/data/**'] };
  const site = await started(dev({ root: `${root}/app`, vite: { server: { fs } } }));
  expect(await site.text()).toContain('fine');
  const packed = (path) =>
    `@id/__x00__pagewright/${Buffer.from(JSON.stringify({ path, form: 'string', data: {} })).toString('base64url')}/t.js`;
  const files = [
    '.env',
    'private/t.pug',
    'src/data/secret.json',
    `@fs${root}/outside.pug`,
    `@fs${root}/outside.html`,
    '..%2foutside.html',
    '@pagewright/../.env',
  ];
  const queries = [
    '',
    '?import',
    '?render',
    '?import&render',
    '?render&lang.js',
    '?pagewright-classic&lang.js',
    '?templates',
    '?raw',
    '?inline',
  ];
  const urls = [
    ...files.flatMap((file) => queries.map((query) => file + query)),
    'env.html',
    'private?templates&import',
    packed('private/t.pug'),
    packed('../outside.pug'),
    `@id/pagewright-esm:${root}/app/src/data/secret.json`,
  ];
  for (const url of urls) {
    for (const accept of ['text/html', '*/*']) {
      expect(await (await site.get(url, { accept })).text(), url).not.toContain('SESAME');
    }
  }
});

test('pages render on request, and an edit renders only those that depend on it', async () => {
  const rendered = [];
  const site = await started(
    dev({
      files: {
        'src/pages/a.njk': '{% include "p.njk" %}{{ one.x }}',
        'src/pages/b.njk': '{{ two.x }}',
        'src/pages/list.njk': '{{ pages[0].data.title }}',
        'src/partials/p.njk': 'p',
        'src/data/one.json': '{"x":1}',
        'src/data/two.json': '{"x":1}',
      },
      options: { hooks: { rendered: (_, page) => void rendered.push(page.url) } },
    }),
  );
  const visitAll = async () => {
    for (const path of ['a', 'b', 'list']) await site.text(path);
    return rendered.splice(0);
  };
  expect(rendered).toEqual([]);
  expect([await visitAll(), await visitAll()]).toEqual([['/a.html', '/b.html', '/list.html'], []]);
  for (const [files, path, text, expected] of [
    [{ 'src/partials/p.njk': 'edited' }, 'a', 'edited', ['/a.html']],
    [{ 'src/data/two.json': '{"x":"second"}' }, 'b', 'second', ['/b.html']],
    [{ 'src/pages/a.njk': 'body' }, 'a', 'body', ['/a.html']],
    [
      { 'src/pages/a.njk': '---\ntitle: Titled\n---\nbody' },
      'list',
      'Titled',
      ['/list.html', '/a.html'],
    ],
  ]) {
    site.edit(files);
    await shows(site, path, text);
    expect(await visitAll()).toEqual(expected);
  }
});

test("helpers' imports, required files, embedded files and files that were not found are watched", async () => {
  const site = await started(
    dev({
      files: {
        'src/pages/a.hbs': '{{word}}',
        'src/helpers/word.cjs': "module.exports = () => require('../word.cjs');",
        'src/word.cjs': "module.exports = 'one';",
        'src/pages/b.pug': "p= require('../n.ts').n\nimg(src='./i.svg?embed')",
        'src/n.ts': "export const n = 'one';",
        'src/pages/i.svg': '<svg id="one"/>',
        'src/pages/c.hbs': '{{> nav}}',
        'src/partials/nav.hbs': '<img src="./a.png">',
        'src/pages/a.png': png(1),
      },
      options: { engines: { handlebars: { helpers: 'src/helpers' } } },
    }),
  );
  for (const [path, text] of [
    ['a', 'one'],
    ['b', '<p>one</p><svg id="one">'],
    ['c', '/src/pages/a.png'],
  ]) {
    await shows(site, path, text);
  }
  site.edit({
    'src/word.cjs': "module.exports = 'two';",
    'src/n.ts': "export const n = 'two';",
    'src/pages/i.svg': '<svg id="two"/>',
    'src/partials/a.png': png(2),
  });
  for (const [path, text] of [
    ['a', 'two'],
    ['b', '<p>two</p><svg id="two">'],
    ['c', '/src/partials/a.png'],
  ]) {
    await shows(site, path, text);
  }
  site.edit({
    'src/pages/a.hbs': null,
    'src/pages/new/d.hbs': '{{fresh}}',
    'src/helpers/fresh.js': "export default () => 'fresh';",
  });
  await shows(site, 'new/d', 'fresh');
  await vi.waitFor(async () => expect((await site.get('a')).status).toBe(404));
});

test('a page that is not HTML gets its own type and no client', async () => {
  const site = await started(
    dev({
      files: { 'src/feed.njk': '<feed>{{ 1 }}</feed>' },
      options: { pages: { 'feed.xml': 'src/feed.njk' } },
    }),
  );
  const response = await site.get('feed.xml');
  expect([response.headers.get('content-type'), await response.text()]).toEqual([
    'text/xml; charset=utf-8',
    '<feed>1</feed>',
  ]);
});

test("the first pages' URLs are printed at start", async () => {
  const messages = [];
  const files = Object.fromEntries(
    ['index', 'a', 'b', 'c', 'd', 'e', 'x/f'].map((name) => [`src/pages/${name}.html`, '']),
  );
  const site = await started(
    dev({ files, base: '/sub/', onInfo: (message) => messages.push(message) }),
  );
  site.server.printUrls();
  await vi.waitFor(() =>
    expect(messages.at(-1)).toMatch(
      /7 pages:\n +http:.*\/sub\/\n(?: +http:.*html\n){4} +and 2 more/,
    ),
  );
});

test.each([
  ['njk', '{% wait 1 %}', '{% include "part.njk" %}'],
  ['liquid', '{{ 1 | wait }}', '{% render "part" %}'],
  ['twig', '{{ 1 | wait }}', '{% include "part.twig" %}'],
])(
  'a .%s page that waits holds up no other, and keeps its own files',
  async (type, waiting, include) => {
    const waiters = [];
    const wait = () => new Promise((done) => waiters.push(() => done('')));
    const tag = {
      tags: ['wait'],
      parse(parser, nodes) {
        const { value } = parser.nextToken();
        const parameters = parser.parseSignature(null, true);
        parser.advanceAfterBlockEnd(value);
        return new nodes.CallExtensionAsync(this, 'run', parameters);
      },
      run: (_context, _argument, done) => wait().then((text) => done(null, text)),
    };
    const filters = { wait };
    const engines = { nunjucks: { extensions: { tag } }, liquid: { filters }, twig: { filters } };
    const local = include.replace('"part', '"./_part');
    const files = {
      [`src/pages/a/index.${type}`]: waiting + local,
      [`src/pages/a/_part.${type}`]: '<p>first</p>',
      [`src/pages/b/index.${type}`]: local,
      [`src/pages/b/_part.${type}`]: '<p>second</p>',
    };
    const site = await started(dev({ files, options: { engines } }));

    const slowPage = site.text('a/');
    await vi.waitFor(() => expect(waiters).toHaveLength(1), { timeout: 15_000 });
    expect(await site.text('b/')).toContain('<p>second</p>');
    waiters[0]();
    expect(await slowPage).toContain('<p>first</p>');
  },
);

test('an inline module keeps its import of a mapped name', async () => {
  const map = '<script type="importmap">{"imports":{"far":"/far.js"}}</script>';
  const script = '<script type="module">import { n } from "far"; self.n = n;</script>';
  const site = await started(dev({ files: { 'src/pages/index.html': map + script } }));
  expect(await site.text()).toContain(script);
});
