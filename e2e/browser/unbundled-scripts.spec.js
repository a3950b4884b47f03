// Classic scripts and inline modules, which the host does not bundle, and must still transform.
import { babel } from '@rollup/plugin-babel';
import { BLACK, expect, got, RED, test } from '../support/browser.js';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages } from '../support/site.js';

const replacer = (seen = []) => ({
  name: 'replacer',
  transform(code, id) {
    if (!/\.js\b/.test(id) || !code.includes('__WORD__')) return undefined;
    seen.push(id);
    return { code: code.replaceAll('__WORD__', '"word"'), map: null };
  },
});

const LAZY = {
  'lazy.js':
    "import './lazy.css'; import { state } from './state.js'; export const read = () => ['heavy', state.n];",
  'lazy.css': 'p { color: red }',
  'state.js': 'export const state = { n: 0 };',
  'module.js': "import { state } from './state.js'; state.n = 5;",
};
const OPEN =
  "var mode = (function () { return this ? 'sloppy' : 'strict'; })(); function show() { import('../lazy.js').then(function (m) { window.got = [mode].concat(m.read()); }); }";

for (const host of [...HOSTS, 'dev']) {
  test.describe(host, () => {
    for (const [how, tag, setup, shared] of [
      ['in a file', '<script src="./open.js"></script>', { base: '/site/' }, 5],
      [
        'in a file, under a relative base',
        '<script src="./open.js"></script>',
        { base: './', options: { integrity: true } },
        5,
      ],
      ['in a file that is inlined', '<script src="./open.js?inline"></script>', { base: './' }, 5],
      ['inline', `<script>${OPEN}</script>`, { base: './' }, 5],
    ]) {
      test(`import() ${how} keeps the script classic, and its chunk lazy and shared`, async ({
        open,
        page,
      }) => {
        const bodies = [];
        page.on('response', (response) => bodies.push(response.text().catch(() => '')));
        const files = inPages({
          ...LAZY,
          'x/index.html': doc(
            `${tag}<script type="module" src="../module.js"></script>`,
            '<p onclick="show()">x</p>',
          ),
          'x/open.js': OPEN,
        });
        const site = await open(host, { files, ...setup }, 'x/index.html');
        await expect(page.locator('p')).toHaveCSS('color', BLACK);
        expect((await Promise.all(bodies)).join()).not.toContain('heavy');
        await page.click('p');
        await got(page).toEqual(['sloppy', 'heavy', shared]);
        await expect(page.locator('p')).toHaveCSS('color', RED);
        expect(site.warnings ?? site.log).toEqual([]);
      });
    }

    test('import() in a partial starts from the partial, and finds a public file', async ({
      open,
      page,
    }) => {
      const script =
        "Promise.all([import('./a.js'), import('/b.js')]).then((all) => { window.got = [...(window.got ?? []), all.map((m) => m.default)]; });";
      const files = {
        'src/pages/index.pug':
          'doctype html\ninclude ../partials/p.pug\ninclude ../partials/q.html',
        'src/pages/a.js': 'export default "page";',
        'src/partials/p.pug': `script.\n  ${script}`,
        'src/partials/q.html': `<script>${script} </script>`,
        'src/partials/a.js': 'export default "partial";',
        'public/b.js': 'export default "public";',
      };
      await open(host, { files, base: '/site/' });
      await got(page).toEqual([
        ['partial', 'public'],
        ['partial', 'public'],
      ]);
    });

    test('a plugin transforms an inline module, a UMD library and a script with two names, once each', async ({
      open,
      page,
    }) => {
      const seen = [];
      const files = inPages({
        'index.html': doc(
          '<script src="./a.js"></script><script src="./a.js?inline"></script><script src="./umd.js"></script><script type="module">window.got = [window.all, window.lib, __WORD__];</script>',
        ),
        'a.js': 'var all = (window.all || []).concat(__WORD__);',
        'umd.js':
          "(function (root) { if (typeof module === 'object') module.exports = __WORD__; else root.lib = __WORD__; })(this);",
      });
      await open(host, { files, plugins: [replacer(seen)] });
      await got(page).toEqual([['word', 'word'], 'word', 'word']);
      expect(seen.filter((id) => id.includes('/a.js'))).toHaveLength(1);
    });

    test("Babel's helpers reach a classic script, which keeps its globals", async ({
      open,
      page,
    }) => {
      const presets = [['@babel/preset-env', { targets: 'ie 11' }]];
      const plugins = [
        babel({
          babelHelpers: 'bundled',
          presets,
          include: /pages\/shop\.js/,
          cwd: import.meta.dirname,
        }),
      ];
      const files = inPages({
        'index.html': doc(
          '<script src="./shop.js"></script><script>window.got = total();</script>',
        ),
        'shop.js':
          'class Cart { sum(...all) { return all.length; } }\nfunction total() { return new Cart().sum(...[1, 2]); }',
      });
      const site = await open(host, { files, plugins });
      await got(page).toBe(2);
      if (host === 'rollup') {
        expect(site.files(/\.js$/).map(site.read).join()).not.toMatch(/=>|\bclass Cart|\?\./);
      }
    });
  });
}

for (const host of HOSTS) {
  test(`${host}: a single-file page takes in what a classic script imports lazily`, async ({
    open,
    page,
  }) => {
    const files = inPages({
      ...LAZY,
      'x/index.html': doc(`<script>${OPEN}</script>`, '<p onclick="show()">x</p>'),
    });
    const site = await open(
      host,
      { files, options: { inline: true }, fromDisk: true },
      'x/index.html',
    );
    await page.click('p');
    await got(page).toEqual(['sloppy', 'heavy', 0]);
    await expect(page.locator('p')).toHaveCSS('color', RED);
    expect(site.files()).toEqual(['x/index.html']);
    expect(site.read('x/index.html')).toContain(OPEN.split('import')[0]);
  });

  test(`${host}: scripts that nothing changes keep their bytes, and a missing import() warns`, async () => {
    const html = doc(
      "<script type=\"module\">\n  /* why */ let  a = await 'x'\n</script><script>/* import('./no.js') */ import( './gone.js' )</script>",
    );
    const printer = {
      name: 'printer',
      transform: (code, id) => (/\.js\b/.test(id) ? code.replace('let  a', 'let a') : undefined),
    };
    const site = await build(host, { files: inPages({ 'index.html': html }), plugins: [printer] });
    expect(site.read()).toBe(html);
    expect(site.warnings).toEqual([
      expect.stringMatching(/index\.html:4:\d+: Cannot find "\.\/gone\.js"/),
    ]);
  });
}

test('import() of a pattern in a classic script is bundled, as Vite does in a module', async ({
  open,
  page,
}) => {
  const files = inPages({
    'index.html': doc(
      '<script>var lang = "de"; import(`./words/${lang}.js`).then((m) => { window.got = m.default; });</script>',
    ),
    'words/de.js': 'export default "Hallo";',
  });
  await open('vite', { files });
  await got(page).toBe('Hallo');
});

test('define and the target reach inline modules and classic scripts, which share no helper', async ({
  open,
  page,
}) => {
  const counter = (name, start) =>
    `class ${name} { #n = ${start}; async next() { return this?.#n ?? 0; } }`;
  const files = inPages({
    'index.html': doc(
      '<script src="./a.js"></script><script>var a = new A();</script><script src="./b.js"></script><script type="module">Promise.all([a.next(), new B().next(), window.none?.x ?? __V__]).then((all) => { window.got = all; });</script>',
    ),
    'a.js': counter('A', 1),
    'b.js': counter('B', 2),
  });
  const site = await open('vite', {
    files,
    vite: { define: { __V__: '3' }, build: { target: 'es2015' } },
  });
  await got(page).toEqual([1, 2, 3]);
  expect(site.files().map(site.read).join()).not.toMatch(/\?\.|\?\?|async next|#n/);
});

test('an inline module with server code keeps its text, and says what it then lacks', async () => {
  const html = doc('<script type="module">start("{{ user }}", __V__)</script>');
  const site = await build('vite', {
    files: inPages({ 'index.html': html }),
    vite: { define: { __V__: '3' } },
  });
  expect([site.read(), site.warnings]).toEqual([
    html,
    [expect.stringContaining('holds server code')],
  ]);
});

for (const host of ['vite', 'dev', 'rollup', 'rolldown']) {
  test(`${host}: each file of a pattern is lazy, and goes through the plugins`, async ({
    open,
    page,
  }) => {
    const files = inPages({
      'index.html': doc('<script src="./old.js"></script>'),
      'old.js':
        'var lang = "_de"; import(`./words (all)/${lang}.js`).then((m) => { window.got = m.default; });',
      'words (all)/_de.js': 'export default "GREETING";',
      'words (all)/fr.js': 'export default "Salut";',
    });
    const greet = { name: 'greet', transform: (code) => code.replace('GREETING', 'Hallo') };
    const site = await open(host, { files, plugins: [greet] });
    await got(page).toBe('Hallo');
    if (host !== 'dev') expect(site.read(site.files(/old/)[0])).not.toMatch(/Hallo|Salut/);
  });
}

test('the CommonJS plugin leaves inline scripts that only mention a module', async ({
  open,
  page,
}) => {
  const load = "import('./module.js').then((m) => { (window.got ??= []).push(m.word); });";
  const files = inPages({
    'index.html': doc(`<script>${load}</script><script type="module">${load}</script>`),
    'module.js': 'export const word = "ran";',
  });
  await open('rollup', { files });
  await got(page).toEqual(['ran', 'ran']);
});

for (const host of ['vite', 'dev', 'rollup', 'rolldown']) {
  test(`${host}: import() of a path with + or an alias works inline`, async ({ open, page }) => {
    const code = (name) => `const ${name} = "de"
      Promise.all([import("./words/" + ${name} + ".js"), import(\`@words/\${${name}}.js\`)])
        .then((all) => { window.got = [...(window.got ?? []), ...all.map((m) => m.default)]; });`;
    const files = inPages({
      'index.html': doc(`<script>${code('a')}</script><script type="module">${code('b')}</script>`),
      'words/de.js': 'export default "Hallo";',
    });
    await open(host, { files, alias: { '@words': 'src/pages/words' } });
    await got(page).toEqual(Array(4).fill('Hallo'));
  });
}

test('dev: an inline module has import.meta.hot', async ({ open, page }) => {
  const html = doc('<script type="module">window.got = typeof import.meta.hot?.on;</script>');
  await open('dev', { files: inPages({ 'index.html': html }) });
  await got(page).toBe('function');
});

for (const host of [...HOSTS, 'dev']) {
  test(`${host}: classic scripts do not share Babel's variables`, async ({ open, page }) => {
    const script = (
      name,
      key,
    ) => `function ${name}(all) { const { ${key}, ...rest } = all; return rest; }
var ${name}Tag = () => ((texts) => texts[0])\`${name}\`;`;
    const files = inPages({
      'index.html': doc(
        '<script src="./a.js"></script><script src="./b.js"></script>',
        '<script>got = [a({ x: 1, y: 2 }), b({ x: 1, y: 2 }), aTag(), bTag(), note]</script>',
      ),
      'a.js': script('a', 'x'),
      'b.js': `${script('b', 'y')} var note = { _excluded: '_excluded' }; // _templateObject`,
    });
    const presets = [['@babel/preset-env', { targets: 'ie 11' }]];
    await open(host, { files, plugins: [babel({ babelHelpers: 'bundled', presets })] });
    await got(page).toEqual([{ y: 2 }, { x: 1 }, 'a', 'b', { _excluded: '_excluded' }]);
  });
}
