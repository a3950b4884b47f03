import { appendFileSync } from 'node:fs';
import {
  backgroundWidth,
  BLACK,
  BLUE,
  expect,
  got,
  RED,
  serveFolder,
  test,
} from '../support/browser.js';
import { doc, inPages, makeSite, png } from '../support/site.js';

/** As a design tool exports it. Every copy has the same ids and class names. */
const exported = (color) => `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- Generator: a design tool -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
  <!ENTITY ns "http://www.w3.org/2000/svg">
]>
<svg xmlns="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" id="layer" width="10" height="5" aria-labelledby="name" onload="got = 'ran'">
  <title id="name">Own &amp; name</title>
  <style type="text/css"><![CDATA[ .st0, p { color: ${color} } #layer > #box { fill: url(#paint) } ]]></style>
  <script>got = 'ran'</script>
  <linearGradient id="stops"><stop stop-color="${color}"/></linearGradient><linearGradient id="paint" xlink:href="#stops"/>
  <rect id="box" class="st0" width="10" height="5"/>
</svg>`;

for (const host of ['vite', 'rollup', 'dev']) {
  test(`${host}: embedded SVGs keep their own ids and styles`, async ({ open, page }) => {
    const body =
      '<p id="box">x</p><img src="./red.svg?embed" width="40"><img src="./blue.svg?embed" id="mine" alt="Blue"><img src="./red.svg?embed" alt="">';
    await open(host, {
      files: inPages({
        'index.html': doc('', body),
        'red.svg': exported('red'),
        'blue.svg': exported('blue'),
      }),
    });
    const seen = await page.evaluate(() => {
      const target = (url) => document.getElementById(/#([^"]*)/.exec(url)[1]);
      const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
      const copies = [...document.querySelectorAll('rect')].map((rect) => {
        const { color, fill } = getComputedStyle(rect);
        const stops = target(target(fill).href.baseVal);
        return [color, stops.closest('svg') === rect.closest('svg')];
      });
      return { copies, repeats: ids.length - new Set(ids).size, got: window.got };
    });
    expect(seen).toEqual({
      copies: [
        [RED, true],
        [BLUE, true],
        [RED, true],
      ],
      repeats: 0,
      got: undefined,
    });
    await expect(page.locator('p#box')).toHaveCSS('color', BLACK);
    await expect(page.getByRole('img', { name: 'Blue' })).toHaveId('mine');
    expect(await page.locator('svg').first().boundingBox()).toMatchObject({
      width: 40,
      height: 20,
    });
  });

  test(`${host}: inlined CSS keeps its place, its media and its switch`, async ({ open, page }) => {
    const files = inPages({
      'x/index.pug': `doctype html
link(rel='stylesheet' href='../red.css?inline')
link(rel='stylesheet' href='../blue.css')
link(rel='stylesheet' href='../all.css?inline' media='print')
link(rel='alternate stylesheet' title='Other' href='../all.css?inline')
style= require('../last.scss?inline')
style @import '../import.css?inline';
p x
b x
i x
u x`,
      'red.css':
        '@charset "utf-8"; p, b { color: red } p { background: url(./a.png) } p::after { content: "é</style>" }',
      'blue.css': 'b, i { color: blue }',
      'all.css': '* { color: green !important }',
      'last.scss': 'body { > i { color: red } }',
      'import.css': 'u { color: blue }',
      'a.png': png(6),
    });
    await open(host, { files, base: './' }, 'x/index.html');
    for (const [name, color] of Object.entries({ p: RED, b: BLUE, i: RED, u: BLUE })) {
      await expect(page.locator(name)).toHaveCSS('color', color);
    }
    expect(await backgroundWidth(page.locator('p'))).toBe(6);
    expect(
      await page.evaluate(() => getComputedStyle(document.querySelector('p'), '::after').content),
    ).toBe('"é</style>"');
  });
}

const EVERYTHING = {
  ...inPages({
    'x/index.html': doc(
      `<link rel="icon" href="../i.png"><link rel="stylesheet" href="../a.css"><link rel="stylesheet" href="/public.css"><link rel="stylesheet" href="../in.css?inline">
       <script type="module" src="../main.js"></script><script type="module" src="../in.js?inline"></script><script defer src="../old.js?inline"></script><script src="/public.js"></script>`,
      `<p style="top: 0" onclick="window.clicked = true">x</p><b>x</b><i>x</i><img src="../i.png?w=8"><img src="/public.png"><svg><use href="../set.svg#tick"/></svg><a href="../two.html">two</a>
       <script>\n  window.own = 1;\n</script>`,
    ),
    'two.html': doc('<script type="module" src="./in.js"></script>', '<h1>Two</h1>'),
    'a.css': 'p { background: url(./i.png) }',
    'in.css': 'p { color: red } b { background: url(/public.png) }',
    'main.js':
      "import { n } from './shared.js'; import('./late.js').then(({ m }) => (window.got = [n, m, window.own, window.inlined, window.old, window.open1]));",
    'in.js': "import { n } from './shared.js'; window.inlined = n;",
    'shared.js': 'export const n = Date.now() > 0 ? 2 : 0;',
    'late.js':
      "import './late.css'; await new Promise((done) => setTimeout(done, 50)); export const m = 3;",
    'late.css': 'b { color: blue }',
    'old.js': 'var old = 4;',
    'i.png': png(16, 16),
    'set.svg':
      '<svg xmlns="http://www.w3.org/2000/svg"><symbol id="tick"><rect width="7" height="7"/></symbol></svg>',
  }),
  'public/public.css': 'i { color: blue; background: url(public.png) }',
  'public/public.js': 'var open1 = 5;',
  'public/public.png': png(9),
};
const PRODUCTION = {
  integrity: true,
  csp: true,
  minify: true,
  favicons: true,
  site: 'https://example.com',
  preload: [{ test: /\/i\.png$/ }],
};

async function expectEverything(page) {
  await got(page).toEqual([2, 3, 1, 2, 4, 5]);
  for (const [name, color] of Object.entries({ p: RED, b: BLUE, i: BLUE })) {
    await expect(page.locator(name)).toHaveCSS('color', color);
  }
  expect([
    await backgroundWidth(page.locator('p')),
    await backgroundWidth(page.locator('i')),
  ]).toEqual([16, 9]);
  expect(await backgroundWidth(page.locator('b'))).toBe(9);
  await page.locator('p').click();
  expect(
    await page.evaluate(() => [
      window.clicked,
      ...[...document.images].map((image) => image.naturalWidth),
    ]),
  ).toEqual([true, 8, 9]);
}

for (const host of ['vite', 'rollup']) {
  for (const [how, setup] of [
    ['under a relative base', { base: './', options: PRODUCTION }],
    ['self-contained, from disk', { options: { ...PRODUCTION, inline: true }, fromDisk: true }],
  ]) {
    test(`${host}: every production feature at once, ${how}`, async ({ open, page }) => {
      const site = await open(host, { files: EVERYTHING, ...setup }, 'x/index.html');
      await expectEverything(page);
      await expect.poll(() => page.locator('use').evaluate((use) => use.getBBox().width)).toBe(7);
      if (setup.fromDisk) expect(site.files(/^(?!public)/)).toEqual(['two.html', 'x/index.html']);
      await page.getByRole('link').click();
      await expect(page.locator('h1')).toHaveText('Two');
    });
  }

  test(`${host}: every production feature at once, from a CDN`, async ({ open, page }) => {
    // Browsers take no sprite from another origin.
    const root = makeSite({
      ...EVERYTHING,
      'src/pages/x/index.html': EVERYTHING['src/pages/x/index.html'].replace(
        'set.svg',
        'set.svg?inline',
      ),
    });
    const cdn = await serveFolder(() => `${root}/dist`, '/cdn/');
    await open(host, { root, base: `${cdn.origin}/cdn/`, options: PRODUCTION }, 'x/index.html');
    await expectEverything(page);
    await expect(page.getByRole('link')).toHaveAttribute('href', '../two.html');
    await cdn.close();
  });

  for (const name of ['main', 'late']) {
    test(`${host}: the browser refuses ${name}.js once it is altered`, async ({
      open,
      page,
      problems,
    }) => {
      const site = await open(host, { files: EVERYTHING, options: PRODUCTION }, 'x/index.html');
      await got(page).toBeTruthy();
      appendFileSync(`${site.dist}/${site.files(new RegExp(`${name}.*js$`))[0]}`, '\n// altered');
      await page.reload();
      await expect.poll(() => problems.join()).toMatch(/integrity/);
      expect(await page.evaluate(() => window.got)).toBeUndefined();
      await page.goto('about:blank');
      problems.length = 0;
    });
  }
}
