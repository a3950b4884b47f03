import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { build, dev, HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const withoutHashes = (text) => text.replace(/-[\w-]{8}\.(png|svg|js)/g, '.$1');

describe.each(HOSTS)('%s', (host) => {
  test('every URL of a manifest leads where it did', async () => {
    const manifest = {
      id: 'app',
      share_target: { action: 'send?from=os' },
      protocol_handlers: [{ url: 'call/%s' }],
      note_taking: { new_note_url: 'notes/new' },
      file_handlers: [{ action: './', icons: [{ src: 'kind.png' }, { src: 'served.png' }] }],
      icons_localized: { de: [{ src: 'kind.png' }] },
    };
    const files = inPages({
      'index.html': doc('<link rel="manifest" href="./app.webmanifest">'),
      'app.webmanifest': JSON.stringify(manifest),
      'kind.png': png(1),
    });
    const site = await build(host, { files });
    const [, path] = /href="\/(.+?)"/.exec(site.read());
    expect(JSON.parse(withoutHashes(site.read(path)))).toEqual({
      id: 'app',
      share_target: { action: '/send?from=os' },
      protocol_handlers: [{ url: '/call/%s' }],
      note_taking: { new_note_url: '/notes/new' },
      file_handlers: [
        { action: '/', icons: [{ src: '/assets/kind.png' }, { src: '/served.png' }] },
      ],
      icons_localized: { de: [{ src: '/assets/kind.png' }] },
    });
  });

  test("a manifest may name a page's source", async () => {
    const urls = ['./about.pug?from=os', 'shop/', 'help.html', '../row.pug', './gone.pug'];
    const manifest = {
      start_url: './index.html',
      scope: './',
      shortcuts: urls.map((url) => ({ url })),
      protocol_handlers: [{ url: 'about.pug?call=%s' }],
    };
    const files = inPages({
      'index.html': doc('<link rel="manifest" href="./app.webmanifest">'),
      'app.webmanifest': JSON.stringify(manifest),
      'about.pug': 'p about',
      'help.html': 'help',
      'shop/index.pug': '---\npermalink: /store/\n---\np shop',
      '../row.pug': 'p row',
    });
    const site = await build(host, { files, base: '/app/', options: { output: 'directory' } });
    const built = ['about/?from=os', 'store/', 'help/', 'row.pug', 'gone.pug'];
    expect(JSON.parse(site.bytesAt(site.elements('link')[0].href))).toEqual({
      start_url: '/app/index.html',
      scope: '/app/',
      shortcuts: built.map((url) => ({ url: `/app/${url}` })),
      protocol_handlers: [{ url: '/app/about/?call=%s' }],
    });
    expect(site.warnings.join()).toMatch(/webmanifest:1:.*not a page[^]*Cannot find "\.\/gone/);
  });

  test("a manifest's address of a source file is its fixed URL, or gets a warning", async () => {
    const manifest = {
      serviceworker: { src: './worker.ts' },
      shortcuts: ['./terms.txt#a', './share.php', 'both.txt'].map((url) => ({ url })),
    };
    const files = {
      ...inPages({
        'index.html': doc('<link rel="manifest" href="./app.webmanifest">'),
        'app.webmanifest': JSON.stringify(manifest),
        'worker.ts': 'self.ready = true;',
        'terms.txt': 'terms',
        'share.php': '<?php',
        'both.txt': 'source',
      }),
      'public/both.txt': 'public',
    };
    const options = {
      entries: { 'sw.js': 'src/pages/worker.ts' },
      copy: { 'legal/terms.txt': 'src/pages/terms.txt' },
    };
    const site = await build(host, { files, base: '/app/', options });
    expect(JSON.parse(site.bytesAt(site.elements('link')[0].href))).toEqual({
      serviceworker: { src: '/app/sw.js' },
      shortcuts: ['legal/terms.txt#a', 'share.php', 'both.txt'].map((it) => ({
        url: `/app/${it}`,
      })),
    });
    expect(site.warnings).toEqual([expect.stringMatching(/webmanifest:1:.*share\.php" names a/)]);
    expect(site.files(/php/)).toEqual([]);
  });

  test("the paths in a manifest's SVG icon are followed", async () => {
    const files = inPages({
      'index.html': doc('<link rel="manifest" href="./app.webmanifest">'),
      'app.webmanifest': '{ "icons": [{ "src": "art/icon.svg" }] }',
      'art/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"><image href="a.png"/></svg>',
      'art/a.png': png(3),
    });
    const site = await build(host, { files });
    const { icons } = JSON.parse(site.bytesAt(site.elements('link')[0].href));
    const [, url] = /href="(.+?)"/.exec(site.bytesAt(icons[0].src));
    expect([site.widthAt(url), site.warnings]).toEqual([3, []]);
  });

  test('in a script template, only the URLs of files change', async () => {
    const html = `<script type="text/template"><% if (a<b) { %><img src="URL" srcset="URL 2x">
<% } %><img src="none.png"><img src="<%= u %>"><p style="background:url(URL)"></script>
<script type="text/html"><a href="URL"></a></script>
<script type="text/plain"><img src="./a.png"></script>`;
    const files = inPages({ 'index.html': html.replaceAll('URL', './a.png'), 'a.png': png(1) });
    const site = await build(host, { files });
    expect(withoutHashes(site.read())).toBe(html.replaceAll('URL', '/assets/a.png'));
  });

  test('in JSON-LD, only the URLs of media change', async () => {
    const html = `<script type="application/ld+json">{ "@graph": [{ "name": "a \\" } b",
  "image" : ["URL", { "url": "URL", "author": { "url": "a.png" } }, "URL", "none.png"],
  "url": "a.png", "video": { "thumbnailUrl": "URL", "n": 1.0 }, "logo": "//cdn.test/a.png" }] }
</script>`;
    const files = inPages({ 'index.html': html.replaceAll('URL', '.\\/a.png'), 'a.png': png(1) });
    const site = await build(host, { files, options: { site: 'https://shop.test' } });
    const expected = html.replaceAll('URL', 'https://shop.test/assets/a.png');
    expect(withoutHashes(site.read())).toBe(expected);
  });

  test.each([
    ['/', 'https://shop.test/eu', 'https://shop.test/eu/'],
    ['/app/', 'https://shop.test/app/', 'https://shop.test/app/'],
  ])("an imported template's media are absolute, under %s", async (base, siteUrl, root) => {
    const card = `<script type="application/ld+json">{"image":"URL"}</script>
<meta property="og:image" content="URL"><meta name="generator" content="ejs">`;
    const files = inPages({
      'index.html': doc('<script type="module" src="./main.js"></script>'),
      'main.js': `import html from '../card.ejs?render'; import card from '../card.ejs';
console.log(JSON.stringify([html, card()]));`,
      '../card.ejs': card.replaceAll('URL', './a.png'),
      '../a.png': png(1),
    });
    const vite = { build: { assetsInlineLimit: 4096 } };
    const site = await build(host, { files, base, options: { site: siteUrl }, vite });
    const script = join(site.dist, site.pathAt(site.elements('script')[0].src));
    const printed = String(execFileSync(process.execPath, [script]));
    const expected = card.replaceAll('URL', `${root}assets/a.png`);
    expect(JSON.parse(withoutHashes(printed))).toEqual([expected, expected]);
  });

  const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`;
  const readLinked = (site, text, name) =>
    site.read(new RegExp(`assets/${name}-[\\w-]+.svg`).exec(text)[0]);

  test('the references of an SVG file start from it', async () => {
    const drawing = svg(`<style><![CDATA[ a { fill: url(DIRa.png) } ]]></style><!-- a.png -->
<filter><feImage xlink:href="DIRa.png"/></filter><script href="DIRrun.js"/><image href="no.png"/>
<path mask="url(DIRinner.svg#m)"/><use href="SELF#b"/><a href="PAGE"></a>`);
    const fill = (dir, self, page) =>
      drawing.replaceAll('DIR', dir).replace('SELF', self).replace('PAGE', page);
    const files = {
      'src/pages/index.html': `<object data="../art/map.svg"></object><img src="../art/inner.svg?embed">`,
      'src/art/map.svg': fill('./', 'map.svg', '../pages/index.html'),
      'src/art/inner.svg': svg('<image href="a.png"></image>'),
      'src/art/a.png': png(1),
      'src/art/run.js': 'var ran = 1;',
    };
    const site = await build(host, { files });
    const map = readLinked(site, site.read(), 'map');
    expect(withoutHashes(map)).toBe(fill('/assets/', '', '/'));
    const image = '<image href="/assets/a.png">';
    expect(withoutHashes(readLinked(site, map, 'inner'))).toContain(image);
    expect(withoutHashes(site.read())).toContain(image);
  });

  test('SVGs that name each other are built, with a warning', async () => {
    const files = inPages({
      'index.html': '<object data="./a.svg"></object>',
      'a.svg': svg('<a href="b.svg"/>'),
      'b.svg': svg('<a href="a.svg"/>'),
    });
    const site = await build(host, { files });
    expect(site.warnings.join()).toContain('leads back');
  });

  test("url() in a page's SVG starts from its partial, in a script too", async () => {
    const art = (url) =>
      svg(`<path filter="url(${url}#f)" fill="url(#own) red" mask="url(none.svg#m)"/>`);
    const files = {
      'src/pages/index.ejs': `<%- include('../art/part') %>${art('./fx.svg')}
<script type="module" src="./main.js"></script>`,
      'src/pages/main.js': "import part from '../art/part.ejs'; console.log(part());",
      'src/pages/fx.svg': svg('<filter id="f" class="page"/>'),
      'src/art/part.ejs': art('./fx.svg'),
      'src/art/fx.svg': svg('<filter id="f" class="partial"/>'),
    };
    const site = await build(host, { files });
    const script = join(site.dist, site.pathAt(site.elements('script')[0].src));
    const html = site.read() + execFileSync(process.execPath, [script]);
    const urls = [...html.matchAll(/filter="url\((.+?)#f/g)].map(([, url]) => url);
    const owners = urls.map((url) => /class="(\w+)/.exec(site.bytesAt(url))[1]);
    expect(owners).toEqual(['partial', 'page', 'partial']);
    expect(site.read()).toContain(art(urls[0]));
    expect(site.warnings).toEqual([]);
  });

  test('the outer svg, and a path for text, are followed too', async () => {
    const html = '<svg mask="url(URL#m)"><textPath href="URL#p"/></svg>';
    const files = inPages({ 'index.html': html.replaceAll('URL', 'a.svg'), 'a.svg': svg('') });
    const site = await build(host, { files });
    expect(withoutHashes(site.read())).toBe(html.replaceAll('URL', '/assets/a.svg'));
  });

  test("an SVG does not publish a template's source", async () => {
    const html = (own, other) =>
      svg(`<rect fill="url(${own}#a)"/><feImage href="${other}"/><rect mask="url(../row.njk#m)"/>`);
    const files = inPages({
      'index.html': html('index.html', 'about.njk'),
      'about.njk': '{# private #}about',
      '../row.njk': '{# private #}',
    });
    const site = await build(host, { files });
    expect(site.read()).toBe(html('/', '/about.html'));
    expect(site.files()).toEqual(['about.html', 'index.html']);
    expect(site.warnings).toEqual([expect.stringMatching(/row\.njk is a template.*not published/)]);
  });

  test('an image that names a template gets a warning', async () => {
    const files = inPages({ 'index.html': '<img src="about.njk">', 'about.njk': 'about' });
    const { warnings } = await build(host, { files });
    expect(warnings).toEqual([expect.stringMatching(/index\.html:1:.*its source is published/)]);
  });

  test('feImage, script and a are followed in the SVG of a page', async () => {
    const html = svg('<feImage href="URL"/><a xlink:href="URL"/><script href="none.js"></script>');
    const files = inPages({ 'index.html': html.replaceAll('URL', './a.png'), 'a.png': png(1) });
    const site = await build(host, { files });
    expect(withoutHashes(site.read())).toBe(html.replaceAll('URL', '/assets/a.png'));
  });

  test.each(['a.html', 'z.html'])(
    'a mapped file keeps its exports, if %s runs it',
    async (page) => {
      const imports = { sum: './sum.js', gone: './gone.js', 'lib/': './lib/' };
      const files = inPages({
        'index.html': doc(`<script type="importmap">${JSON.stringify({ imports })}</script>`),
        [page]: doc('<script type="module" src="./sum.js"></script>'),
        'sum.js': 'import { one } from "./one.js"; export const two = one + 1; export default 3;',
        'one.js': 'export const one = 1;',
      });
      const site = await build(host, { files });
      const built = JSON.parse(/importmap">(.*?)</.exec(site.read())[1]).imports;
      expect(built).toEqual({ ...imports, sum: expect.stringMatching(/^\/assets\//) });
      const url = pathToFileURL(join(site.dist, built.sum)).href;
      const code = `console.log(JSON.stringify(await import(${JSON.stringify(url)})))`;
      const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code]);
      expect(JSON.parse(printed)).toEqual({ two: 2, default: 3 });
    },
  );

  test('a file that cannot be used is only a warning where a value need not name one', async () => {
    const html = `<script type="text/html"><a href="../row.hbs">a</a></script>
<script type="application/ld+json">{"image":"./a.pem"}</script>`;
    const art = '<svg xmlns="http://www.w3.org/2000/svg"><image href="./b.pem"/></svg>';
    const pages = { 'a.html': html, 'b.html': '<img src="./b.svg">', 'b.svg': art };
    const files = { ...inPages({ ...pages, 'a.pem': 'a', 'b.pem': 'b' }), 'src/row.hbs': 'row' };
    const site = await build(host, { files });
    expect(site.read('a.html')).toBe(html);
    expect(site.files().map(withoutHashes)).toEqual(['a.html', 'assets/b.svg', 'b.html']);
    const warnings = site.warnings.join('\n');
    expect(warnings).toMatch(/a\.html:1:\d+: .*not a page\. "\.\.\/row\.hbs" is left/);
    expect(warnings).toMatch(/a\.html:2:\d+: .*a\.pem is a private file/);
    expect(warnings).toMatch(/b\.svg:1:\d+: .*b\.pem is a private file/);
  });

  test('a page in a srcset of the option sources gives its URL, and not its source', async () => {
    const html = '<p data-set="./help.pug 1x, ./a.png 2x">';
    const files = inPages({ 'index.html': html, 'help.pug': '//- private', 'a.png': png(1) });
    const options = { sources: [{ attribute: 'data-set', type: 'srcset' }] };
    const site = await build(host, { files, options });
    expect(withoutHashes(site.read())).toBe('<p data-set="/help.html 1x, /assets/a.png 2x">');
    expect(site.files(/pug/)).toEqual([]);
  });

  test("an import map's scope moves with its module, and a narrow one warns", async () => {
    const names = { a: '/a.js', b: '/b.js' };
    const map = {
      imports: { old: './lib/old.js' },
      scopes: { './lib/old.js': names, './lib/': names },
    };
    const files = inPages({
      'index.html': doc(`<script type="importmap">${JSON.stringify(map)}</script>`),
      'lib/old.js': 'export default 1;',
    });
    const site = await build(host, { files });
    const { imports, scopes } = JSON.parse(site.elements('script')[0].text);
    expect(scopes).toEqual({ [imports.old]: names, './lib/': names });
    expect(site.warnings).toEqual([
      expect.stringContaining('"./lib/old.js" does not cover the whole site'),
      expect.stringContaining('"./lib/" does not cover the whole site'),
      expect.stringContaining('"./lib/" is a folder of sources'),
    ]);
  });

  test('an import map reaches JSON and CSS modules', async () => {
    const imports = { data: './data.json', look: './look.css' };
    const files = inPages({
      'index.html': doc(`<script type="importmap">${JSON.stringify({ imports })}</script>`),
      'data.json': '{"a":1}',
      'look.css': 'a { background: url(./a.png) }',
      'a.png': png(3),
    });
    const site = await build(host, { files });
    const built = JSON.parse(site.elements('script')[0].text).imports;
    expect(site.read(site.pathAt(built.data))).toBe('{"a":1}');
    expect(site.cssWidths(site.pathAt(built.look))).toEqual([3]);
    expect(site.sheets()).toEqual([]);
  });

  test("an SVG's xml-stylesheet and the HTML in it are followed", async () => {
    const files = inPages({
      'index.html': '<object data="./art/a.svg"></object>',
      'art/a.svg': `<?xml version="1.0"?><?xml-stylesheet type="text/css" href='a.css'?>
<svg xmlns="http://www.w3.org/2000/svg"><foreignObject>
<img xmlns="http://www.w3.org/1999/xhtml" src="b.png"/></foreignObject></svg>`,
      'art/a.css': 'a { background: url(a.png) }',
      'art/a.png': png(1),
      'art/b.png': png(2),
    });
    const site = await build(host, { files });
    const [path] = site.files(/svg$/);
    const [, sheet] = /href='(.*?)'\?>/.exec(site.read(path));
    expect(site.cssWidths(site.pathAt(sheet))).toEqual([1]);
    expect(site.widths(path)).toEqual([2]);
  });

  test('an SVG in UTF-16 keeps its bytes, with a warning of its references', async () => {
    const bytes = Buffer.from('\uFEFF<svg><image href="a.png"/></svg>', 'utf16le');
    const html = '<object data="./a.svg"></object>';
    const files = inPages({ 'index.html': html, 'a.svg': bytes, 'a.png': png(1) });
    const site = await build(host, { files });
    expect(site.bytesAt(site.elements('object')[0].data)).toEqual(bytes);
    expect(site.warnings.join()).toContain('"a.png" is left as it is: the SVG is not in UTF-8');
  });

  const SCRIPTS = `<script type="text/html"><img src="./a.png"></script>
<script type="application/ld+json">{"logo":"./a.png"}</script>`;
  const PUG_SCRIPTS = `script(type="text/html").\n  <img src="./a.png">
script(type="application/ld+json").\n  {"logo":"./a.png"}\n`;

  test.each([
    ['njk', SCRIPTS, '{% include "../parts/part.njk" %}'],
    ['pug', PUG_SCRIPTS, 'include ../parts/part.pug'],
  ])('a path in a script of a %s partial starts from the partial', async (type, text, include) => {
    const files = {
      [`src/pages/index.${type}`]: text + include,
      [`src/parts/part.${type}`]: text,
      'src/pages/a.png': png(1),
      'src/parts/a.png': png(2),
    };
    const site = await build(host, { files });
    const paths = site.read().match(/assets\/a[\w-]+\.png/g);
    const widths = paths.map((path) => readFileSync(join(site.dist, path)).readUInt32BE(16));
    expect(widths).toEqual([1, 1, 2, 2]);
  });
});

test.each([...HOSTS, 'rolldown'])('%s warns of the paths in a copied SVG', async (host) => {
  const art = (href) => `<svg xmlns="http://www.w3.org/2000/svg">\n<image href="${href}"/></svg>`;
  const linking = ['filter', 'small', 'script', 'lazy', 'text', 'page'];
  const files = inPages({
    'index.html': doc(
      '<link rel="stylesheet" href="./a.css"><script type="module" src="./a.js"></script>',
      '<img src="./page.svg">',
    ),
    'a.css': `a { filter: url(./filter.svg#f); mask: url(./small.svg), url(./server.svg) }
b { mask: url(/open.svg), url(./known.svg) }`,
    'a.js': `import url from './script.svg'; import text from './text.svg?raw';
console.log(url, text, import('./lazy.svg?url'));`,
    ...Object.fromEntries(linking.map((name) => [`${name}.svg`, art('a.png')])),
    'server.svg': art('none.png').replace('</svg>', '<a href="/home.html"/></svg>'),
    '../../home.html': 'home',
    'known.svg': art('b.png'),
    'a.png': png(1),
    'b.png': png(2),
    '../../public/open.svg': art('c.png'),
    '../../public/c.png': png(3),
  });
  const vite = { build: { assetsInlineLimit: 4096 } };
  const { warnings } = await build(host, { files, vite, options: { ignore: ['b.png'] } });
  const names = warnings.map((text) => /(\w+)\.svg:2:14: "a\.png" leads nowhere/.exec(text)?.[1]);
  expect(names.toSorted()).toEqual(['filter', 'lazy', 'script', 'small']);
});

test('the dev server follows an SVG and an import map', async () => {
  const files = inPages({
    'index.html': doc(
      '<script type="importmap">{"imports":{"n":"./n.ts"}}</script>',
      '<object data="./map.svg"></object>',
    ),
    'map.svg': '<svg xmlns="http://www.w3.org/2000/svg"><image href="a.png"/></svg>',
    'a.png': png(1),
    'n.ts': 'export const n: number = 1;',
  });
  const site = await dev({ files });
  const follow = (text, pattern) =>
    fetch(new URL(pattern.exec(text)[1], site.server.resolvedUrls.local[0]));
  try {
    const html = await (await fetch(site.server.resolvedUrls.local[0])).text();
    const drawing = await follow(html, /data="(.+?)"/);
    expect(drawing.headers.get('content-type')).toContain('image/svg+xml');
    const picture = await follow(await drawing.text(), /href="(.+?)"/);
    expect(picture.headers.get('content-type')).toBe('image/png');
    const script = await follow(html, /"n":"(.+?)"/);
    expect(await script.text()).toContain('export const n = 1');
  } finally {
    await site.close();
  }
});
