// What the file behind a link, a preload or an attribute of `sources` makes of its URL.
import { describe, expect, test } from 'vitest';
import { build, dev, HOSTS } from '../support/hosts.js';
import { doc, elementsOf, inPages, png } from '../support/site.js';

const SOURCES = [{ attribute: 'data-to', filter: () => undefined }, { attribute: 'style' }];
const hrefsOf = (html) => elementsOf(html, 'a').map(({ href }) => href);

describe.each(HOSTS)('%s', (host) => {
  test('an attribute of sources is treated by its file', async () => {
    const names = ['shop.pug#top', 'look.scss', 'run.ts', 'dot.png', '../row.pug'];
    const tags = names.map((name) => `<b data-to="./${name}"></b>`).join('');
    const site = await build(host, {
      files: inPages({
        'index.html': doc('', `${tags}<i style="top: 0; background: url(./dot.png)"></i>`),
        'shop.pug': 'p shop',
        '../row.pug': 'p row',
        'look.scss': '$at: 7px; b { top: $at }',
        'run.ts': 'const n: number = 7; document.title = `${n}`;',
        'dot.png': png(5),
      }),
      options: { sources: SOURCES, inline: { css: true, js: true } },
    });
    const [page, sheet, script, image, partial] = site.elements('b').map((b) => b['data-to']);
    expect([page, partial]).toEqual(['/shop.html#top', './../row.pug']);
    expect(String(site.bytesAt(sheet))).toMatch(/top: ?7px/);
    expect(String(site.bytesAt(script))).not.toContain(': number');
    expect(site.widthAt(image)).toBe(5);
    expect(site.elements('i')[0].style).toBe(`top: 0; background: url(${image})`);
    expect(site.files(/pug$/)).toEqual([]);
    expect(site.warnings.join()).toMatch(/row\.pug is a template that is not a page/);
  });

  test("an object and asset() give a page's URL, and warn of a published template", async () => {
    const site = await build(host, {
      files: inPages({
        'index.pug': `object(data='./shop.pug')\np= asset('./shop.pug')\np= asset('./note.md')\np= asset('../row.pug')`,
        'shop.pug': '//- private\np shop',
        'note.md': '# Note',
        '../row.pug': 'p row',
      }),
    });
    const [page, markdown, partial] = site.elements('p').map(({ text }) => text);
    expect([site.elements('object')[0].data, page]).toEqual(['/shop.html', '/shop.html']);
    expect([markdown, partial].map((url) => String(site.bytesAt(url)))).toEqual([
      '# Note',
      'p row',
    ]);
    expect(site.warnings).toEqual([expect.stringMatching(/index.pug:4.*source is published/)]);
  });

  test('a folder of pages may be named from the root', async () => {
    const files = inPages({
      'index.html': '<a href="/src/pages/docs/"></a>',
      'docs/index.pug': 'p',
    });
    const site = await build(host, { files, base: '/app/' });
    expect(hrefsOf(site.read())).toEqual(['/app/docs/']);
  });

  test('what cannot be followed gets a warning', async () => {
    const map = '{ "imports": { "lib/": "./lib/", "open/": "/open/", "root/": "./" } }';
    const head = `<link rel="icon" href="./dot.png"><base href="../"><script type="importmap">${map}</script>`;
    const files = inPages({
      'a/index.html': doc(head, '<object data="./chart.svg?inline"></object>'),
      'a/lib/index.js': 'export default 1;',
      'a/dot.png': png(1),
      'a/chart.svg': '<svg xmlns="http://www.w3.org/2000/svg"><image href="dot.png"/></svg>',
      '../../public/open/a.js': '',
    });
    const site = await build(host, { files, base: './' });
    expect(site.read('a/index.html')).toContain(map);
    expect(site.warnings).toEqual([
      expect.stringContaining('"./dot.png" comes before <base>'),
      expect.stringContaining('"./lib/" is a folder of sources'),
      expect.stringContaining('chart.svg becomes a data URL, from which "dot.png"'),
    ]);
  });

  test.each([{}, { output: 'directory' }])('links to folders, with %o', async (options) => {
    const links = ['docs/#a', './docs/index.pug#a', './', 'none/', '/docs/'];
    const site = await build(host, {
      files: inPages({
        'index.html': doc('', links.map((href) => `<a href="${href}"></a>`).join('')),
        'docs/index.pug': 'p docs',
      }),
      base: '/app/',
      options,
    });
    const docs = '/app/docs/#a';
    expect(hrefsOf(site.read())).toEqual([docs, docs, '/app/', 'none/', '/docs/']);
  });

  test('a link to a folder needs no slash', async () => {
    const site = await build(host, {
      files: inPages({
        'index.pug': 'a(href="docs")\na(href="shop#a")\na(href="none")\ninclude docs/_nav.pug',
        'help.html': '<a href="docs?q"></a><a href="./docs"></a>',
        'docs/_nav.pug': 'a(href="api")',
        'docs/index.pug': 'p docs',
        'docs/start.html': '<a href=".."></a>',
        'docs/api/index.pug': 'p api',
        'shop/index.pug': '---\npermalink: /store/\n---\np shop',
      }),
      options: { output: 'directory' },
    });
    expect(hrefsOf(site.read())).toEqual(['docs', '/store/#a', 'none', '/docs/api/']);
    expect(hrefsOf(site.read('help/index.html'))).toEqual(['/docs/?q', '/docs/']);
    expect(hrefsOf(site.read('docs/start/index.html'))).toEqual(['..']);
    expect(site.warnings).toEqual([
      expect.stringMatching(/start\.html:1:.*"\.\." leads to docs\/index\.html/),
    ]);
  });

  test('a link with no slash that reaches a public page is kept', async () => {
    const files = inPages({
      'index.html': '<a href="docs"></a>',
      'docs/index.pug': '---\npermalink: /new/\n---\np new',
      '../../public/docs/index.html': 'old',
    });
    const site = await build(host, { files });
    expect(hrefsOf(site.read())).toEqual(['docs']);
    expect(site.warnings).toEqual([expect.stringContaining('the folder of new/index.html')]);
  });

  test('a script preload of a module has its URL', async () => {
    const preload = '<link rel="preload" as="script" crossorigin href="main.js">';
    const site = await build(host, {
      files: inPages({
        'index.html': doc(`${preload}<script type="module" src="./main.js"></script>`),
        'main.js': 'document.title = import.meta.url;',
      }),
    });
    expect(site.elements('link')[0].href).toBe(site.elements('script')[0].src);
    expect(site.files(/js$/)).toHaveLength(1);
  });
});

test('the dev server gives pages their URLs', async () => {
  const server = await dev({
    files: inPages({
      'index.html': doc('', '<a href="docs/" data-to="./docs/index.pug"></a>'),
      'docs/index.pug': 'p docs',
    }),
    options: { sources: SOURCES },
  });
  const [link] = elementsOf(await server.text(), 'a');
  await server.close();
  expect([link.href, link['data-to']]).toEqual(['/docs/', '/docs/']);
});

test('?no-inline in a rendered import stays a file under Vite', async () => {
  const site = await build('vite', {
    files: inPages({
      'index.html': doc('<script type="module" src="./main.js"></script>'),
      'main.js': "import html from '../row.ejs?render'; document.body.innerHTML = html;",
      '../row.ejs': '<img src="./dot.png?no-inline">',
      '../dot.png': png(5),
    }),
    vite: { build: { assetsInlineLimit: 4096 } },
  });
  const [image] = site.files(/png$/);
  expect(site.read(site.files(/js$/)[0])).toContain(`/${image}`);
});

test.each([
  ['njk', '<a href="/"></a><a href="{{ page.url }}"></a>'],
  ['ejs', '<a href="/"></a><a href="<%= page.url %>"></a><%- include("../row.ejs") %>'],
  ['pug', 'a(href="/")\na(href=page.url)'],
])('%s: page.url gets the base beside a literal link to it', async (ending, text) => {
  const files = inPages({ [`index.${ending}`]: text, '../row.ejs': '<p></p>' });
  const site = await build('rollup', { files, base: '/app/' });
  expect(hrefsOf(site.read())).toEqual(['/', '/app/']);
});
