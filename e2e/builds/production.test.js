import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { contentsOf, doc, inPages, listFiles, makeSite, png, writeFiles } from '../support/site.js';

const sri = (bytes, algorithm) =>
  `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`;
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle r="4" fill="red"/></svg>';

describe.each(HOSTS)('%s', (host) => {
  const site = (files, options, more) =>
    build(host, { files: { ...inPages(files), ...more?.outside }, options, ...more });

  test('what one page inlines and another links is still written, and nothing else', async () => {
    const tags = (query) =>
      `<link rel="stylesheet" href="./a.css${query}"><script type="module" src="./a.js${query}"></script><img src="./a.png${query}">`;
    const files = {
      'index.html': tags('?inline'),
      'a.css': 'a{top:0}',
      'a.js': 'document.title = 1;',
      'a.png': png(1),
    };
    expect((await site(files)).files()).toEqual(['index.html']);
    expect((await site({ ...files, 'b.html': tags('') })).files(/^assets/)).toHaveLength(3);
  });

  test('`inline` by size and by path, for imported CSS too', async () => {
    const built = await site(
      {
        'index.html': doc(
          '<link rel="stylesheet" href="./small.css"><link rel="stylesheet" href="./big.css"><script type="module" src="./boot.js"></script><script src="./old.js"></script>',
          '<img src="./i.svg"><img src="./a.png"><img src="./a.png?no-inline">',
        ),
        'small.css': 'a{top:0}',
        'big.css': `b{content:"${'x'.repeat(300)}";background:url(./b.png)}`,
        'boot.js': "import './imported.css'; document.title = 1;",
        'imported.css': 'c{top:0}',
        'old.js': 'var a;',
        'i.svg': SVG,
        'a.png': png(1),
        'b.png': png(2),
      },
      { inline: { css: 200, js: /boot/, svg: true, assets: /\.png$/ } },
    );
    expect(
      built
        .elements()
        .map(({ tag, src, href }) => tag + (src ?? href ?? '').slice(0, 5))
        .slice(3),
    ).toEqual([
      'style',
      'link/asse',
      'script',
      'script/asse',
      'style',
      'body',
      'svg',
      'circle',
      'imgdata:',
      'img/asse',
    ]);
    expect(built.files(/^assets/).map((path) => path.replace(/-.*\./, '.'))).toEqual([
      'assets/a.png',
      'assets/big.css',
      'assets/old.js',
    ]);
  });

  test.each(['minify', 'pretty'])('%s leaves what matters as it was', async (option) => {
    const kept = [
      '<pre>\n\n a  b</pre>',
      '<textarea> a\n  b</textarea>',
      '<svg viewBox="0 0 1 1"><text>a  <tspan>b</tspan></text><path d="M0  0"/></svg>',
      '<b>a</b> <i>b</i><x-y>c</x-y>',
      '<?php echo  "a>b" ?>',
      '{{ a  |  b }}',
      'const s = `a\n  b`;',
    ];
    const html = doc(
      '\n\n    <!-- note -->',
      `<div><div>${kept.slice(0, -1).join('')}</div>\n\n\n</div><script>${kept.at(-1)}</script>`,
    );
    const written = (await site({ 'index.html': html }, { [option]: true })).read();
    for (const text of kept) expect(written).toContain(text);
    expect(written).toMatch(
      option === 'minify' ? /utf-8"> ?<\/head>/ : /\n {2}<body>\n {4}<div>\n {6}<div>/,
    );
  });

  test('integrity is of the written bytes, after late plugins, and joins the import map', async () => {
    const late = {
      name: 'late',
      enforce: 'post',
      generateBundle: {
        order: 'post',
        handler: (_, bundle) =>
          Object.values(bundle).forEach((file) => file.code && (file.code += '\n// late')),
      },
    };
    const built = await site(
      {
        'index.html': doc(
          '<script type="importmap">{"imports":{"a":"/a.js"}}</script><link rel="stylesheet" href="./a.css"><script type="module" src="./m.js"></script><script src="./c.js"></script><script src="./old.js"></script><script src="/p.js"></script><script src="https://example.com/x.js"></script>',
        ),
        'a.css': 'a{top:0}',
        'm.js': "import('./late.js');",
        'late.js': 'alert();',
        'c.js': 'export {}; alert(2);',
        'old.js': 'var a;',
      },
      { integrity: 'sha512' },
      { sourcemap: true, plugins: [late], outside: { 'public/p.js': 'var p;' } },
    );
    const tags = built.elements().filter(({ src, href }) => (src ?? href)?.startsWith('/'));
    expect(tags).toHaveLength(5);
    for (const { src, href, integrity, crossorigin } of tags) {
      expect([integrity, crossorigin]).toEqual([
        sri(built.bytesAt(src ?? href), 'sha512'),
        'anonymous',
      ]);
    }
    const map = JSON.parse(built.elements('script')[0].text);
    const [url] = Object.keys(map.integrity);
    expect(map).toEqual({
      imports: { a: '/a.js' },
      integrity: { [url]: sri(built.bytesAt(url), 'sha512') },
    });
  });

  test("csp merges with the user's directives, follows the emit hook, and reaches `done`", async () => {
    let header;
    const built = await site(
      {
        'index.html': doc('<script>\r\none()</script><script type="application/json">{}</script>'),
      },
      {
        csp: {
          'default-src': "'none'",
          'script-src': ['https://a.example'],
          'frame-ancestors': "'none'",
        },
        hooks: {
          emit: (html) => html.replace('one(', 'two('),
          done: ({ pages }) => (header = pages[0].csp),
        },
      },
    );
    const script = `script-src https://a.example '${sri('\ntwo()', 'sha256')}'`;
    expect(built.elements('meta').map(({ content }) => content)).toEqual([
      undefined,
      `default-src 'none'; ${script}; style-src 'none'`,
    ]);
    expect(header).toBe(`default-src 'none'; ${script}; frame-ancestors 'none'; style-src 'none'`);
  });

  test('preloads have the right attributes and query, and are never repeated', async () => {
    const built = await site(
      {
        'index.html': doc(
          '<link rel="preload" as="image" href="./own.png"><link rel="stylesheet" href="./a.css?inline">',
          '<img src="./own.png"><img src="./a.png"><img src="./a.png"><a href="./linked.png"></a>',
        ),
        'a.css': '@font-face{src:url(./f.woff2?v=1)}a{background:url(/p.png)}',
        'f.woff2': 'f',
        'own.png': png(1),
        'a.png': png(2),
        'linked.png': png(3),
      },
      {
        preload: [{ test: /\.woff2$/ }, { test: /\.png$/, attributes: { fetchpriority: 'high' } }],
      },
      { outside: { 'public/p.png': png(4) } },
    );
    expect(
      built
        .elements('link')
        .slice(1)
        .map(({ href, as, type, crossorigin, fetchpriority }) => [
          href.replace(/-[\w-]{8}\./, '.'),
          as,
          type,
          crossorigin,
          fetchpriority,
        ]),
    ).toEqual([
      ['/assets/f.woff2?v=1', 'font', 'font/woff2', '', undefined],
      ['/p.png', 'image', 'image/png', undefined, 'high'],
      ['/assets/a.png', 'image', 'image/png', undefined, 'high'],
    ]);
  });

  test('a srcset is preloaded as a whole', async () => {
    const files = {
      'index.html': '<img src="./a.png" srcset="./a.png 1x, ./b.png 2x">',
      'a.png': png(1),
      'b.png': png(2),
    };
    const built = await site(files, { preload: [{ test: /\.png$/ }] });
    expect(built.elements('link').map(({ href, imagesrcset }) => [href, imagesrcset])).toEqual([
      [undefined, built.elements('img')[0].srcset],
    ]);
  });

  test('images are resized upright, never enlarged, and made once', async () => {
    const turned = await sharp(png(40, 20)).jpeg().withMetadata({ orientation: 6 }).toBuffer();
    const root = makeSite(
      inPages({
        'index.html':
          '<img src="./t.jpg?w=10&format=webp&quality=50"><img srcset="./t.jpg?w=10;20;99, https://example.com/a.jpg 999w">',
        't.jpg': turned,
      }),
    );
    const built = await build(host, { root });
    const [one, many] = built.elements('img');
    expect(await sharp(built.bytesAt(one.src)).metadata()).toMatchObject({
      format: 'webp',
      width: 10,
      height: 20,
    });
    expect([many.srcset.match(/ \d+w/g), built.files(/^assets/).length]).toEqual([
      [' 10w', ' 20w', ' 999w'],
      3,
    ]);

    const cache = `${root}/node_modules/.cache/pagewright`;
    const images = listFiles(cache).filter((name) => /\.(?:jpg|webp)$/.test(name));
    const times = () => images.slice(1).map((name) => statSync(`${cache}/${name}`).mtimeMs);
    const before = times();
    truncateSync(`${cache}/${images[0]}`, 9);
    expect(contentsOf((await build(host, { root, out: 'again' })).dist)).toEqual(
      contentsOf(built.dist),
    );
    expect(times()).toEqual(before);
  });

  test('favicons from an SVG', async () => {
    const built = await site(
      { 'x/index.html': doc('<link rel="icon" href="../i.svg">'), 'i.svg': SVG },
      { favicons: { name: 'Mine' } },
      { base: './' },
    );
    const page = 'x/index.html';
    const [ico, , apple, link] = built.elements('link', page);
    const path = built.pathAt(link.href, page);
    const manifest = JSON.parse(built.read(path));
    expect([...built.bytesAt(ico.href, page).subarray(0, 7)]).toEqual([0, 0, 1, 0, 3, 0, 16]);
    expect([
      built.widthAt(apple.href, page),
      manifest.name,
      manifest.icons.map(({ src }) => built.widthAt(src, path)),
    ]).toEqual([180, 'Mine', [192, 512]]);
  });

  test.each([
    ['/', 'https://example.com', 'https://example.com/assets/'],
    ['/sub/', 'https://example.com/sub/', 'https://example.com/sub/assets/'],
    ['./', 'https://example.com/sub', 'https://example.com/sub/assets/'],
    ['https://cdn.example/', 'https://example.com', 'https://cdn.example/assets/'],
  ])('`site` under the base %s', async (base, origin, expected) => {
    const built = await site(
      { 'x/index.html': '<meta property="og:image" content="../a.png">', 'a.png': png(1) },
      { site: origin },
      { base },
    );
    expect(built.elements('meta', 'x/index.html')[0].content.replace(/a-[\w-]+\.png$/, '')).toBe(
      expected,
    );
  });

  test("a manifest's start_url still starts at the site's root", async () => {
    const built = await site(
      {
        'index.html': '<link rel="manifest" href="./m.webmanifest">',
        'm.webmanifest': '{"start_url":"./?a","scope":"/x/"}',
      },
      {},
      { base: './' },
    );
    expect(JSON.parse(built.read(built.files(/manifest/)[0]))).toEqual({
      start_url: '../?a',
      scope: '/x/',
    });
  });

  test('a summary names the heaviest pages', async () => {
    const messages = [];
    await site(
      {
        'light.html': '',
        'heavy.html': '<script src="./a.js"></script>',
        'a.js': `var a = "${'x'.repeat(5000)}";`,
      },
      {},
      { onInfo: (message) => messages.push(message) },
    );
    expect(messages.join('\n')).toMatch(/2 pages\..*\n {2}heavy\.html +5\.\d kB\n {2}light\.html/);
  });

  test('two builds are equal byte for byte, wherever they lie, and leave the sources alone', async () => {
    const files = inPages({
      'index.pug':
        "doctype html\nlink(rel='icon' href='./i.svg')\nlink(rel='stylesheet' href='./a.scss')\nscript(src='./c.js')\nscript(type='module').\n  import card from './_card.hbs'; import names from './a.module.css'; document.title = card() + names.a;\nimg(src='./a.png?w=2')\nimg(src='./same.png')\nimg(src='./a.png')",
      '_card.hbs': '<img src="./a.png">',
      'a.scss': 'a { background: url(./a.png) }',
      'a.module.css': '.a { top: 0 }',
      'c.js': "import './n.js';",
      'n.js': 'alert();',
      'i.svg': SVG,
      'a.png': png(4),
      'same.png': png(4),
    });
    const options = { integrity: true, csp: true, favicons: true, minify: true };
    const [one, two] = [
      await build(host, { files, options }),
      await build(host, { files, options }),
    ];
    expect(contentsOf(one.dist)).toEqual(contentsOf(two.dist));
    expect(listFiles(`${one.root}/src`)).toHaveLength(Object.keys(files).length);
  });
});

test('a cached Pug build equals a cold one, and a stale or damaged cache is rebuilt in silence', async () => {
  const pages = Object.fromEntries(
    ['a', 'b', 'c', 'd'].map((name) => [
      `src/pages/${name}.pug`,
      `p ${name}\ninclude ../partials/p`,
    ]),
  );
  const root = makeSite({
    ...pages,
    'src/partials/p.pug': "img(src='./a.png')",
    'src/partials/a.png': png(1),
  });
  const run = async (options, out) => {
    const { dist, warnings } = await build('rollup', { root, options, out });
    return { ...contentsOf(dist), warnings };
  };
  const cold = await run();
  const folder = `${root}/node_modules/.cache/pagewright/v1/pug`;
  const entries = readdirSync(folder).map((name) => `${folder}/${name}`);
  const times = entries.map((file) => statSync(file).mtimeMs);
  expect([await run(), entries.map((file) => statSync(file).mtimeMs)]).toEqual([cold, times]);

  truncateSync(entries[0], 100);
  writeFileSync(entries[1], readFileSync(entries[1], 'utf8').replace('<p>', '<b>'));
  writeFileSync(entries[2], readFileSync(entries[3]));
  // In one folder, each build could read a page that the other is halfway through writing.
  expect(await Promise.all([run({}, 'one'), run({}, 'two')])).toEqual([cold, cold]);

  writeFiles(root, { 'src/partials/p.pug': 'input(checked)' });
  expect((await run())['a.html']).toBe('<p>a</p><input checked>');
  expect((await run({ engines: { pug: { doctype: 'xml' } } }))['a.html']).toBe(
    '<p>a</p><input checked="checked"></input>',
  );
});
