import { backgroundWidth, BLACK, BLUE, expect, got, RED, test } from '../support/browser.js';
import { doc, inPages, makeSite, png } from '../support/site.js';

const UMD = `(function (root, make) {
  if (typeof module === 'object') module.exports = make(require('not-installed'));
  else root.Umd = make();
})(this, function () { return 'umd'; });`;

for (const host of ['vite', 'rollup', 'dev']) {
  test.describe(host, () => {
    test('classic scripts block, and keep their globals unless they import', async ({
      open,
      page,
    }) => {
      const files = inPages({
        'x/index.html': doc(
          `<script src="../old.ts"></script><script src="kit/umd.js"></script><script src="../imports.js"></script><script src="../requires.js"></script>
           <script lang="ts">const typed: string = 'block';</script><script>got = [early, sloppy, Umd, window.imported, window.required, typeof hidden, typed, picture]</script>`,
          '<p>x</p>',
        ),
        'old.ts': 'var early: number = 1; sloppy = this === window;',
        'imports.js':
          "import { n } from './n.js'; import './a.css'; import url from './a.png'; var hidden = n; window.imported = hidden; window.picture = url.length > 0; document.addEventListener('DOMContentLoaded', () => document.body.append(Object.assign(new Image(), { src: url })));",
        'requires.js': "window.required = require('./c.cjs').c;",
        'n.js': 'export const n = Date.now() > 0 ? 2 : 0;',
        'c.cjs': 'exports.c = 3;',
        'a.css': 'p { color: red }',
        'a.png': png(4),
      });
      await open(
        host,
        {
          base: './',
          files: {
            ...files,
            'node_modules/kit/umd.js': UMD,
            'node_modules/kit/package.json': '{"name":"kit"}',
          },
        },
        'x/index.html',
      );
      await got(page).toEqual([1, true, 'umd', 2, 3, 'undefined', 'block', true]);
      await expect(page.locator('p')).toHaveCSS('color', RED);
      await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 4);
    });

    test("a partial's inline module imports from the partial, and leaves the import map's names", async ({
      open,
      page,
    }) => {
      await open(host, {
        base: '/sub/',
        files: {
          'src/pages/index.njk': doc(
            '<script type="importmap">{"imports":{"mapped":"/sub/mapped.js"}}</script>',
            '{% include "p.njk" %}',
          ),
          'src/partials/p.njk': `<script type="module" lang="ts">import { n } from './n'; import m from 'mapped'; window.got = [n as number, m, {{ 1 + 2 }}, (await fetch("{{ asset('./n.txt') }}")).ok];</script>`,
          'src/partials/n.ts': 'export const n = 1;',
          'src/partials/n.txt': 'n',
          'public/mapped.js': 'export default 2;',
        },
      });
      await got(page).toEqual([1, 2, 3, true]);
    });

    for (const [how, query, more] of [
      ['linked', '', {}],
      ['inlined', '?inline', {}],
      ['self-contained', '', { options: { inline: true }, fromDisk: true }],
      [
        'as iife',
        '',
        {
          rollup: { output: { format: 'iife' } },
          vite: { build: { rollupOptions: { output: { format: 'iife' } } } },
        },
      ],
    ]) {
      for (const type of ['type="module"', 'defer']) {
        test(`a lazy chunk brings its CSS and pictures: ${how}, ${type}`, async ({
          open,
          page,
        }) => {
          const files = inPages({
            'x/index.html': doc(
              `<script ${type} src="../main.js${query}"></script>`,
              '<p>x</p><b>x</b><button></button>',
            ),
            'main.js': `import { state } from './state.js'; state.n++; document.querySelector('button').onclick = async () => {
              const [{ report }] = await Promise.all([import('./late.js'), import('./bare.css'), import('./styles.js')]); window.got = report(); };`,
            'state.js': 'export const state = { n: 0 };',
            'late.js':
              "import './late.css'; import { state } from './state.js'; import url from './a.png'; import css from './text.css?inline'; document.body.append(Object.assign(new Image(), { src: url })); export const report = () => [state.n, css.includes('top')];",
            'late.css': 'p { color: red; background: url(./b.png) }',
            'bare.css': 'b { color: blue }',
            'styles.js': "import './more.css';",
            'more.css': 'b { margin: 3px }',
            'text.css': 'i { top: 0 }',
            'a.png': png(4),
            'b.png': png(5),
          });
          const site = await open(host, { files, base: './', ...more }, 'x/index.html');
          await expect(page.locator('p')).toHaveCSS('color', BLACK);
          await page.waitForFunction(() => document.querySelector('button').onclick);
          await page.locator('button').dispatchEvent('click');
          await got(page).toEqual([1, true]);
          await expect(page.locator('p')).toHaveCSS('color', RED);
          await expect(page.locator('b')).toHaveCSS('color', BLUE);
          await expect(page.locator('b')).toHaveCSS('margin', '3px');
          await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 4);
          expect(await backgroundWidth(page.locator('p'))).toBe(5);
          if (host === 'dev') return;
          expect(site.files(/js$/).filter((path) => site.read(path).trim() === '')).toEqual([]);
          if (more.fromDisk) expect(site.files()).toEqual(['x/index.html']);
        });
      }
    }

    for (const [how, first, second, more] of [
      ['an inlined and a linked script', '?inline', '', {}],
      ['two inlined scripts', '?inline', '?inline', {}],
      [
        'the scripts of a self-contained page',
        '',
        '',
        { options: { inline: true, csp: true }, fromDisk: true },
      ],
    ]) {
      test(`a module shared by ${how} is one instance, and the order holds`, async ({
        open,
        page,
      }) => {
        const note = (name) =>
          `import { log } from './log.js'; log.push('${name}'); window.got = log; order.push('${name}');`;
        const files = inPages({
          'index.html': doc(
            `<script>order = []</script><script type="module" src="./a.js${first}"></script><script defer src="./d.js${first}"></script><script type="module" src="./b.js${second}"></script>`,
            '<script>order.push("body"); addEventListener("DOMContentLoaded", () => order.push("ready"))</script>',
          ),
          'a.js': note('a'),
          'b.js': note('b'),
          'd.js': "var global = 'deferred'; order.push(window.global);",
          'log.js': 'export const log = [];',
        });
        await open(host, { files, ...more });
        await got(page).toEqual(['a', 'b']);
        expect(await page.evaluate(() => window.order)).toEqual([
          'body',
          'a',
          'deferred',
          'b',
          'ready',
        ]);
      });
    }

    test('CSS modules, a PostCSS config, and an alias above the root', async ({ open, page }) => {
      const outer = makeSite({
        'app/package.json': '{"type":"module"}',
        'app/src/pages/index.html': doc(
          '<link rel="stylesheet" href="@up/a.css"><script type="module" src="@up/m.js"></script>',
          '<p>x</p><b>x</b><img src="@up/a.png">',
        ),
        'app/postcss.config.js':
          "export default { plugins: [{ postcssPlugin: 'brand', Declaration(it) { it.value = it.value.replace('brand', 'blue'); } }] };",
        'up/a.css': 'p { color: brand }',
        'up/m.js':
          "import names, { hot } from './b.module.scss'; document.querySelector('b').className = hot === names.hot ? hot : '';",
        'up/b.module.scss': ".hot { composes: base from './base.css'; }",
        'up/base.css': '.base { color: red }',
        'up/a.png': png(3),
      });
      await open(host, {
        root: `${outer}/app`,
        alias: { '@up': '../up' },
        vite: { server: { fs: { allow: [`${outer}/app`] } } },
      });
      await expect(page.locator('p')).toHaveCSS('color', BLUE);
      await expect(page.locator('b')).toHaveCSS('color', RED);
      await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 3);
    });
  });
}
