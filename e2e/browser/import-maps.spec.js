import { expect, got, RED, test } from '../support/browser.js';
import { doc, inPages } from '../support/site.js';

const map = (imports) => `<script type="importmap">${JSON.stringify({ imports })}</script>`;
const script = (src) => `<script type="module" src="${src}"></script>`;
const LIB = map({ lib: '/lib.js' });
const USES_LIB = "export { default } from 'lib';";
const shows = (from) => `import value from '${from}'; window.got = value;`;

function installed(name, code, type = 'module') {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type, main: 'index.js' }),
    [`node_modules/${name}/index.js`]: code,
  };
}

/** `lib` says whether the browser or the host resolved it. */
const site = (pages, more) => ({
  files: {
    ...inPages(pages),
    ...installed('lib', "export default 'installed';"),
    'public/lib.js': "export default 'mapped';",
    ...more,
  },
});

/** Rolldown also warns when a busy machine makes plugins slow. */
const warningsOf = ({ warnings, log }) =>
  (warnings ?? log).filter((text) => !text.includes('PLUGIN_TIMINGS')).join('\n');

for (const host of ['vite', 'rollup', 'rolldown', 'dev']) {
  test.describe(host, () => {
    for (const [base, scope, value, warning] of [
      ['/', '/', 'mapped', /^$/],
      ['/site/', '/site/', 'mapped', /^$/],
      ['./', '../', 'mapped', /^$/],
      ['/', 'https://cdn.example/', 'installed', /^$/],
      ['/', '/vendor/', 'installed', /^$/],
      ['/', '/src/', 'installed', /index\.html:2:\d+: The import map's scope "\/src\/"/],
    ]) {
      test(`the scope ${scope} under ${base} gives what is ${value}`, async ({ open, page }) => {
        const scopes = JSON.stringify({ scopes: { [scope]: { lib: '/lib.js' } } });
        const inline = `<script type="module">import lib from 'lib'; got = [got, lib];</script>`;
        const pages = {
          'x/index.html': doc(
            `<script type="importmap">${scopes}</script>`,
            script('./a') + inline,
          ),
          'x/a.js': shows('lib'),
        };
        const setup = { ...site(pages, { 'public/vendor/b.js': '' }), base };
        const running = await open(host, setup, 'x/index.html');
        await got(page).toEqual([value, value]);
        expect(warningsOf(running)).toMatch(warning);
      });
    }

    test('names and prefixes are left in all that a module imports', async ({ open, page }) => {
      const pages = {
        'index.html': doc(map({ lib: '/lib.js', 'kit/': '/kit/' }) + script('./a'), '<p>x</p>'),
        'a.ts': `import lib from './deep.js'; import far from 'kit/far.js'; import 'kit/a.css';
          import viaPackage from 'wrapper';
          Promise.all([import('./lazy.js'), import('lib')]).then(([lazy, direct]) => {
            window.got = [lib, far, viaPackage, lazy.default, direct.default];
          });`,
        'deep.js': USES_LIB,
        'lazy.js': USES_LIB,
      };
      const running = await open(
        host,
        site(pages, {
          ...installed('wrapper', "export { default } from './inner.js';"),
          ...installed('old', "module.exports = '!';", 'commonjs'),
          ...installed('kit', ''),
          'node_modules/wrapper/inner.js':
            "import lib from 'lib'; import old from 'old'; export default lib + old;",
          'node_modules/kit/a.css': 'p { color: red }',
          'public/kit/far.js': "export default 'far';",
        }),
      );
      await got(page).toEqual(['mapped', 'far', 'mapped!', 'mapped', 'mapped']);
      await expect(page.locator('p')).toHaveCSS('color', RED);
      expect(warningsOf(running)).toBe('');
    });

    test('a page with no map gets the package', async ({ open, page }) => {
      const pages = { 'index.html': doc(LIB + script('./index.js')), 'index.js': shows('lib') };
      for (const name of ['before', 'later']) {
        pages[`${name}.html`] = doc(script(`./${name}.js`));
        pages[`${name}.js`] = shows('lib');
      }
      const running = await open(host, site(pages), 'before.html');
      await got(page).toBe('installed');
      await page.goto(running.url('index.html'));
      await got(page).toBe('mapped');
      await page.goto(running.url('later.html'));
      await got(page).toBe('installed');
      expect(warningsOf(running)).toBe('');
    });

    for (const [other, head, code] of [
      ['a page with no map', script('./b.js'), shows('./shared.js')],
      ['a page with another map', map({ x: '/x.js' }) + script('./b.js'), shows('./shared.js')],
      ['a classic script', `${LIB}<script src="./b.js"></script>`, shows('./shared.js')],
      ['a package', script('./b.js'), shows('wrapper')],
      [
        'a glob',
        script('./b.js'),
        "window.got = import.meta.glob('./sh*.js', { eager: true })['./shared.js'].default;",
      ],
    ]) {
      if (other === 'a glob' && host.startsWith('roll')) continue;
      test(`a shared module is bundled, with a warning: ${other}`, async ({ open, page }) => {
        const pages = {
          'index.html': doc(LIB + script('./a.js')),
          'other.html': doc(head),
          'a.js': `import own from 'lib'; import shared from './shared.js';
            window.got = [own, shared];`,
          'b.js': code,
          'shared.js': other === 'a package' ? "export { default } from 'wrapper';" : USES_LIB,
        };
        const running = await open(host, site(pages, installed('wrapper', USES_LIB)));
        await got(page).toContain('mapped');
        await page.goto(running.url('other.html'));
        await got(page).toBe('installed');
        await page.goto(running.url('index.html'));
        await got(page).toEqual(['mapped', 'installed']);
        expect(warningsOf(running)).toMatch(/\.js:1:25: "lib" is bundled.*index.html.*other.html/);
      });
    }

    test('two pages with unlike maps each get their own', async ({ open, page }) => {
      const both = "import a from 'lib'; import b from 'two'; window.got = [a, b];";
      const pages = {
        'index.html': doc(LIB + script('./a.js')),
        'other.html': doc(map({ two: '/lib.js' }) + script('./b.js')),
        'a.js': "import './a2.js';",
        'b.js': "import './b2.js';",
        'a2.js': both,
        'b2.js': both,
      };
      const running = await open(host, site(pages, installed('two', 'export default 2;')));
      await got(page).toEqual(['mapped', 2]);
      await page.goto(running.url('other.html'));
      await got(page).toEqual(['installed', 'mapped']);
      expect(warningsOf(running)).toBe('');
    });

    test("a classic script's import() uses the map", async ({ open, page }) => {
      const pages = {
        'index.html': doc(`${LIB}<script src="./a.js"></script>`),
        'a.js': `Promise.all([import('lib'), import('./deep.js')]).then((modules) => {
          window.got = modules.map((module) => module.default);
        });`,
        'deep.js': USES_LIB,
      };
      await open(host, site(pages));
      await got(page).toEqual(['mapped', 'mapped']);
    });

    test("a layout's inline module follows each page's map", async ({ open, page }) => {
      const inline = `<script type="module">import './n.js'; ${shows('lib')}</script>`;
      const pages = {
        'index.njk': doc(`${LIB}{% include "p.njk" %}`),
        'other.njk': doc('{% include "p.njk" %}'),
      };
      const partials = { 'src/partials/p.njk': inline, 'src/partials/n.js': 'window.n = 1;' };
      const running = await open(host, site(pages, partials));
      await got(page).toBe('mapped');
      await page.goto(running.url('other.html'));
      await got(page).toBe('installed');
    });
  });
}

test('in dev, a map takes effect as it is added, edited and removed', async ({ open, page }) => {
  const pageWith = (head) => inPages({ 'index.html': doc(head + script('./a.js')) });
  const pages = { 'a.js': shows('./deep.js'), 'deep.js': USES_LIB };
  const running = await open('dev', site(pages, pageWith('')));
  await got(page).toBe('installed');
  for (const [head, value] of [
    [LIB, 'mapped'],
    [map({ other: '/lib.js' }), 'installed'],
    [LIB, 'mapped'],
    ['', 'installed'],
  ]) {
    running.edit(pageWith(head));
    await got(page).toBe(value);
  }
  expect(running.log).toEqual([]);
});

for (const host of ['vite', 'dev']) {
  test(`a worker has no import map, so it gets the package: ${host}`, async ({ open, page }) => {
    const pages = {
      'index.html': doc(LIB + script('./a.js')),
      'a.js': `import lib from 'lib'; import Job from './job.js?worker';
        new Job().onmessage = ({ data }) => { window.got = [lib, data]; };`,
      'job.js': "import lib from './deep.js'; postMessage(lib);",
      'deep.js': USES_LIB,
    };
    await open(host, site(pages));
    await got(page).toEqual(['mapped', 'installed']);
  });
}
