// The same `.html` pages and plugins, under Vite alone and with Pagewright.
import spritemap from '@spiriit/vite-plugin-svg-spritemap';
import tailwind from '@tailwindcss/vite';
import presetMini from '@unocss/preset-mini';
import unocss from '@unocss/vite';
import { createHtmlPlugin } from 'vite-plugin-html';
import purgecss from 'vite-plugin-purgecss';
import { viteWebfontDownload } from 'vite-plugin-webfont-dl';
import { BLUE, expect, RED, test } from '../support/browser.js';
import { listen } from '../support/hosts.js';
import { observe } from '../support/observe.js';
import { doc, png } from '../support/site.js';

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z"/></svg>';
const sheet = (href) => `<link rel="stylesheet" href="${href}">`;
const module = (src) => `<script type="module" src="${src}"></script>`;
const htmlHook = (transformIndexHtml) => ({ name: 'html-hook', transformIndexHtml });
const hasColor = (color) => (page) => expect(page.locator('p')).toHaveCSS('color', color);
const hasGot = (value) => (page) =>
  expect.poll(() => page.evaluate(() => window.got)).toEqual(value);

let fontHost;
test.beforeAll(async () => {
  fontHost = await listen(({ url }, response) => {
    const face = `@font-face { font-family: Harbour; src: url(${fontHost.origin}/harbour.woff2) }`;
    response.end(url.endsWith('.woff2') ? 'not a real font' : face);
  });
});
test.afterAll(() => fontHost.close());

/**
 * `ready` proves that the case shows something, and waits for it. `built` looks at the files.
 * A case with `buildOnly` uses a plugin that does nothing in the dev server.
 */
const CASES = {
  'inline modules that name files in other ways than a plain import': {
    files: {
      'index.html': doc(
        '<script>var all = []; function add(it) { all.push(it); window.got = all.toSorted(); }</script>',
        [
          'import(`./words/de.js`).then((it) => add(it.default));',
          'import(`@words/fr.js`).then((it) => add(it.default));',
          'const id = "it"; import(`@words/${id}.js`).then((it) => add(it.default));',
          'fetch(new URL(\n"./dot.png",\nimport.meta.url,\n)).then(({ ok }) => add(`png ${ok}`));',
        ]
          .map((code) => `<script type="module">${code}</script>`)
          .join('') +
          '<script type="module">import "./words/de.js"; add("twice");</script>'.repeat(2),
      ),
      'words/de.js': 'export default "de";',
      'words/fr.js': 'export default "fr";',
      'words/it.js': 'export default "it";',
      'dot.png': png(5, 5),
    },
    alias: { '@words': 'words' },
    ready: hasGot(['de', 'fr', 'it', 'png true', 'twice', 'twice']),
  },
  'one module under several queries': {
    files: {
      'index.html': doc(['./a.js?n=1', './a.js?n=2', './a.js'].map(module).join('')),
      'a.js': `import { state } from './state.js'; state.runs++;
import('./late.js').then(({ read }) => (window.got = [state.runs, read()]));`,
      'late.js': "import { state } from './state.js'; export const read = () => state.runs;",
      'state.js': 'export const state = { runs: 0 };',
    },
    ready: hasGot([3, 3]),
  },
  'a plugin that reads the queries of its own scripts and sheets': {
    files: {
      'index.html': doc(
        ['/@greet?word=a', '/@greet?word=b', './a.js'].map(module).join('') +
          sheet('/@tone.css?word=red'),
        '<p>x</p>',
      ),
      'a.js': 'window.got = [...window.got, "c"];',
    },
    plugins: () => [
      {
        name: 'words',
        enforce: 'pre',
        resolveId: (id) => (/^\/@(?:greet|tone)/.test(id) ? id : undefined),
        load(id) {
          if (id.startsWith('/@tone')) return 'p { color: WORD }';
          return id.startsWith('/@greet') ? '(window.got ??= []).push("WORD");' : undefined;
        },
        transform(code, id) {
          const word = /[?&]word=(\w+)/.exec(id)?.[1];
          return word && code.replace('WORD', word);
        },
      },
    ],
    async ready(page) {
      await hasGot(['a', 'b', 'c'])(page);
      await hasColor(RED)(page);
    },
  },
  'sheets, images and modules, with no plugin': {
    files: {
      'index.html': doc(
        `${sheet('/a.css')}<style>b { background: url(./dot.png) }</style>${module('./a.js')}`,
        '<p>x</p><b>y</b><i style="background: url(/dot.png)">z</i>' +
          '<img src="dot.png"><img srcset="/public.png 2x">',
      ),
      'a.css': '@import "./b.css"; p { color: red }',
      'b.css': 'p { color: blue; margin-top: 7px }',
      'a.js': "import('./late.js');",
      'late.js': "import './late.css'; window.got = 'late';",
      'late.css': 'i { display: block }',
      'dot.png': png(5, 5),
      'public/public.png': png(12, 12),
    },
    ready: hasGot('late'),
  },
  '`define`, and variables of the environment': {
    files: {
      'index.html': doc(
        '<meta name="shop" content="%VITE_SHOP%">' +
          '<script type="module">window.got = [__RELEASE__, import.meta.env.VITE_SHOP]</script>',
      ),
      '.env': 'VITE_SHOP=Corner',
    },
    vite: { define: { __RELEASE__: '"7.1"' } },
    ready: hasGot(['7.1', 'Corner']),
  },
  '`process.env` in inline modules, and `define` for the client alone': {
    files: {
      'index.html': doc(
        '<script>var all = []</script>' +
          ['process.env.SHOP', 'globalThis.process.env.NODE_ENV', 'process?.env?.TILL', '__AISLE__']
            .map((code) => `<script type="module">all.push(typeof ${code})</script>`)
            .join('') +
          '<script type="module">window.got = all</script>',
      ),
    },
    vite: {
      define: { 'process.env.TILL': '4' },
      environments: { client: { define: { __AISLE__: 'true' } } },
    },
    buildOnly: true,
    ready: hasGot(['undefined', 'string', 'number', 'boolean']),
  },
  'PostCSS on a sheet, a <style> and a style attribute': {
    files: {
      'index.html': doc(
        `${sheet('./a.css')}<style>p { color: brand }</style>`,
        '<p>x</p><b>y</b><i style="color: brand; background: url(./dot.png)">z</i>',
      ),
      'a.css': 'b { color: brand }',
      'dot.png': png(5, 5),
    },
    css: {
      postcss: {
        plugins: [
          {
            postcssPlugin: 'brand',
            Declaration(declaration) {
              declaration.value = declaration.value.replace('brand', 'red');
            },
          },
        ],
      },
    },
    ready: hasColor(RED),
  },
  'hooks that add a module first, and an import map last': {
    files: {
      'index.html': doc(module('./a.js')),
      'a.js': "const name = 'mapped'; import(/* @vite-ignore */ name).then((it) => it.run());",
      'first.js': "window.first = 'first';",
      'public/mapped.js': "export const run = () => (window.got = [window.first, 'mapped']);",
    },
    plugins: () => [
      htmlHook({
        order: 'pre',
        handler: () => [{ tag: 'script', attrs: { type: 'module', src: '/first.js' } }],
      }),
      htmlHook(() => [
        {
          tag: 'script',
          attrs: { type: 'importmap' },
          children: '{ "imports": { "mapped": "/mapped.js" } }',
          injectTo: 'head',
        },
      ]),
    ],
    buildOnly: true,
    ready: hasGot(['first', 'mapped']),
  },
  'a sheet that a preload turns on': {
    files: {
      'index.html': doc(
        `<link rel="preload" as="style" href="./a.css" onload="this.rel='stylesheet'">`,
        '<p>x</p>',
      ),
      'a.css': 'p { color: blue }',
    },
    ready: hasColor(BLUE),
  },
  'Tailwind, with @apply in a <style>': {
    files: {
      'index.html': doc(
        `${sheet('./a.css')}<style>@reference "./a.css"; p { @apply text-[red] }</style>`,
        '<p class="pt-3">x</p>',
      ),
      'a.css': '@import "tailwindcss" source(none); @source "./index.html";',
    },
    plugins: () => [tailwind()],
    ready: hasColor(RED),
  },
  'UnoCSS, with a class that only the page uses': {
    files: {
      'index.html': doc(module('./a.js'), '<p class="c-[blue] pt-3">x</p>'),
      'a.js': "import 'virtual:uno.css';",
    },
    plugins: () => [unocss({ configFile: false, inspector: false, presets: [presetMini()] })],
    ready: hasColor(BLUE),
  },
  'vite-plugin-purgecss': {
    files: {
      'index.html': doc(sheet('./a.css'), '<p class="kept">x</p>'),
      'a.css': '.kept { color: red } .spare { color: blue }',
    },
    plugins: () => [purgecss()],
    buildOnly: true,
    ready: hasColor(RED),
    built: (site) => expect(site.files(/css$/).map(site.read).join()).not.toContain('spare'),
  },
  'vite-plugin-html': {
    files: {
      'index.html': doc(module('./a.js'), '<p>\n    <%- greeting %>\n</p><!-- aside -->'),
      'a.js': 'window.got = document.body.innerText;',
    },
    plugins: () => [createHtmlPlugin({ minify: true, inject: { data: { greeting: 'Hello' } } })],
    buildOnly: true,
    ready: hasGot('Hello'),
    built: (site) => expect(site.read('index.html')).toContain('<p>Hello</p></body>'),
  },
  'vite-plugin-webfont-dl': {
    files: { 'index.html': doc('', '<p>x</p>') },
    plugins: () => [viteWebfontDownload([`${fontHost.origin}/faces.css`], { cache: false })],
    buildOnly: true,
    ready: (page) => expect.poll(() => page.evaluate(() => document.fonts.size)).toBe(1),
    built: (site) => expect(site.read('index.html')).not.toContain(fontHost.origin),
  },
  '@spiriit/vite-plugin-svg-spritemap': {
    files: {
      'index.html': doc(
        '',
        '<svg width="8" height="8"><use href="/__spritemap#sprite-box"/></svg>',
      ),
      'icons/box.svg': SQUARE,
    },
    plugins: () => [spritemap('icons/*.svg', { svgo: false })],
    ready: (page) =>
      expect
        .poll(() =>
          page
            .locator('svg')
            .first()
            .evaluate((it) => it.getBBox().width),
        )
        .toBe(8),
  },
};

for (const [name, { plugins, ready, built, buildOnly, ...settings }] of Object.entries(CASES)) {
  for (const host of buildOnly ? ['vite'] : ['vite', 'dev']) {
    test(`${host}: ${name}`, async ({ open, page }) => {
      const visit = async (viteAlone) => {
        const options = { pages: '*.html' };
        const setup = { ...settings, viteAlone, options, plugins: plugins?.() };
        const site = await open(host, setup);
        await ready(page);
        built?.(site);
        return observe(page);
      };
      const underViteAlone = await visit(true);
      expect(await visit(false)).toEqual(underViteAlone);
    });
  }
}
