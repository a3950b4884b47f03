import { runInNewContext } from 'node:vm';
import * as viteModule from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, preview } from '../support/hosts.js';
import { doc, elementsOf, inPages, png } from '../support/site.js';

const { rolldownVersion } = viteModule;
const script = '<script type="module" src="./m.js"></script>';
const files = inPages({ 'index.html': doc(script), 'm.js': 'document.title = "ran";' });

test('bundledDev is turned off with a warning, and scripts are served', async () => {
  const server = await dev({ files, vite: { experimental: { bundledDev: true } } });
  onTestFinished(server.close);
  const { src } = elementsOf(await server.text(), 'script').at(-1);
  expect(await (await server.get(src.slice(1), { accept: '*/*' })).text()).toContain('"ran"');
  expect(server.log).toEqual([expect.stringContaining('"experimental.bundledDev" has been')]);
});

test('only a polyfill that is asked for gets a warning, whose import adds it', async () => {
  const vite = { build: { modulePreload: { polyfill: true } } };
  const { warnings } = await build('vite', { files, vite });
  expect(warnings).toHaveLength(1);

  const [statement] = /import '.*';/.exec(warnings[0]);
  const site = await build('vite', { files: { ...files, ...inPages({ 'm.js': statement }) } });
  expect(site.read(site.files(/js$/)[0])).toContain('modulepreload');
  expect(site.warnings).toEqual([]);
});

test('renderBuiltUrl may give null', async () => {
  const site = await build('vite', {
    files: inPages({ 'index.html': '<img src="./i.png">', 'i.png': png(2) }),
    vite: { experimental: { renderBuiltUrl: () => null } },
  });
  expect(site.widths()).toEqual([2]);
});

describe.each([
  ['dev', dev],
  ['preview', preview],
])('%s', (_, start) => {
  const app = inPages({
    'index.html': doc('', '<p>home</p>'),
    'about.html': doc('', '<p>about</p>'),
    '404.html': doc('', '<p>lost</p>'),
    'ad min/index.html': doc(script, '<p>admin</p>'),
    'ad min/m.js': 'document.title = "ran";',
  });

  async function serve(setup) {
    const server = await start(setup);
    onTestFinished(server.close);
    async function visit(path) {
      const response = await server.get(path);
      return `${response.status} ${elementsOf(await response.text(), 'p')[0].text}`;
    }
    return { ...server, visit };
  }

  test.each(['/', '/b/c/', './'])("appType 'spa' under the base %s", async (base) => {
    const server = await serve({ files: app, base, vite: { appType: 'spa' } });
    const paths = [
      'ad%20min/users/7?a=b/c',
      'ad%20min/x/',
      'users/7',
      'x.html',
      'about',
      'about/x',
    ];
    expect(await Promise.all(paths.map(server.visit))).toEqual(
      ['admin', 'admin', 'home', 'home', 'about', 'home'].map((text) => `200 ${text}`),
    );

    const html = await server.text(paths[0]);
    const baseUrl = new URL(elementsOf(html, 'base')[0]?.href ?? '', server.url(paths[0]));
    const response = await fetch(new URL(elementsOf(html, 'script').at(-1).src, baseUrl));
    expect(await response.text()).toContain('document.title');
  });

  test('a URL with no index page above it is a 404', async () => {
    const { 'src/pages/index.html': _home, ...rest } = app;
    const server = await serve({ files: rest, vite: { appType: 'spa' } });
    expect(await server.visit('users/7')).toBe('404 lost');
  });

  test("Vite's default appType gives no fallback", async () => {
    expect(await (await serve({ files: app })).visit('ad%20min/users/7')).toBe('404 lost');
  });
});

test("a classic script's own `process.env`, and a module's mention of it, stay", async () => {
  const mention = '<script type="module">log( "process.env.A" ) // process.env</script>';
  const site = await build('vite', {
    files: inPages({
      'index.html': doc(`<script src="./shim.js?inline"></script>${mention}`),
      'shim.js': 'window.process = { env: { A: 1 } }; log(process.env.A);',
    }),
  });
  expect(site.read()).toContain('log(process.env.A)');
  expect(site.read()).toContain(mention);
});

describe('an inline module with no import', () => {
  async function run(code, vite) {
    const page = `<script type="module">${code}</script>`;
    const site = await build('vite', { files: inPages({ 'index.html': page }), vite });
    const logged = [];
    runInNewContext(site.elements('script')[0].text, { console: { log: (it) => logged.push(it) } });
    return { logged, warnings: site.warnings };
  }

  test.each([
    [undefined, undefined],
    ['{a:1}.a', 2],
    ['1+2', 6],
    ['new Date(4).getTime()', 8],
  ])('takes a `define` of %s', async (value, expected) => {
    const code = 'console.log(process.env.SIZE && process.env.SIZE * 2); console.log(__NEXT__);';
    const define = { 'process.env.SIZE': value, __NEXT__: '1' };
    expect(await run(code, { define })).toEqual({ logged: [expected, 1], warnings: [] });
  });

  test.runIf(rolldownVersion)(
    'gets a warning for a `define` that only Rolldown can do',
    async () => {
      const define = { 'typeof window': '"object"' };
      const { warnings } = await run('console.log(typeof window)', { define });
      expect(warnings).toEqual([expect.stringMatching(/index\.html:1 .*"typeof window"/)]);
    },
  );
});

test('scripts that are not bundled lose the calls and labels that Vite is told to drop', async () => {
  const output = { minify: { compress: { dropConsole: true } } };
  const vite = rolldownVersion
    ? { build: { rollupOptions: { output, transform: { dropLabels: ['TRIAL'] } } } }
    : { esbuild: { drop: ['console'], dropLabels: ['TRIAL'] } };
  const code = 'var {log}=console;console.log(1);TRIAL:log(2);log(3)';
  const page = `<script type="module">${code}</script><script src="./a.js"></script>`;
  const site = await build('vite', {
    files: inPages({
      'index.html': `${page}<script src="./b.min.js"></script>`,
      'a.js': code,
      'b.min.js': code,
    }),
    vite,
  });
  const [inline, classic, library] = site.elements('script');
  const logged = [];
  for (const built of [inline.text, site.read(site.pathAt(classic.src))]) {
    runInNewContext(built, { console: { log: (it) => logged.push(it) } });
  }
  expect(logged).toEqual([3, 3]);
  expect(site.read(site.pathAt(library.src))).toBe(code);
});

test.each([
  { drop_console: ['log'], drop_debugger: true },
  { pure_funcs: ['console.log'], drop_debugger: true },
])("an inline module loses what terser's %j names", async (compress) => {
  const page = '<script type="module">console.log(1); debugger; console.warn(2)</script>';
  const site = await build('vite', {
    files: inPages({ 'index.html': page }),
    vite: { build: { minify: 'terser', terserOptions: { compress } } },
  });
  expect(site.elements('script')[0].text.trim()).toBe('console.warn(2);');
});

test.each([
  [{ target: 'safari12' }, [expect.stringMatching(/index\.html:2:8: .* target \(safari12\)/)]],
  [{ cssTarget: 'chrome80' }, [expect.stringContaining('target (chrome80)')]],
  [
    { target: 'es2020', cssMinify: 'lightningcss' },
    [expect.stringContaining('(es2020, chrome80)')],
  ],
  [{ target: 'es2020', cssMinify: 'esbuild' }, []],
  [{}, []],
])("a <style> keeps its bytes, with a warning if the user's %j lacks them", async (set, said) => {
  const styles = ['.c  {  top: 0  }', '.a { .b { inset: 0 } }'];
  const page = styles.map((css) => `<style>${css}</style>`).join('\n');
  const site = await build('vite', {
    files: inPages({ 'index.html': page }),
    vite: { build: { cssMinify: true, ...set } },
  });
  expect(site.elements('style').map(({ text }) => text)).toEqual(styles);
  expect(site.warnings).toEqual(said);
});

describe("a late hook's `chunk`", () => {
  const link = '<link rel="stylesheet" href="./linked.css">';
  const sources = {
    'linked.css': 'a { background: url(./a.png) }',
    'a.png': png(2),
    'm.js': 'console.log(1);',
    'n.js': 'import "./imported.css"; console.log(2);',
    'imported.css': 'b { top: 0 }',
  };
  const listing = {
    name: 'listing',
    transformIndexHtml(_html, { chunk, bundle }) {
      if (!chunk) return [];
      chunk.code += 'console.log("added");';
      const { importedCss, importedAssets } = chunk.viteMetadata;
      const css = [...importedCss].map((path) => bundle[path].source).join('');
      return [
        { tag: 'p', children: JSON.stringify([css.match(/\w(?= {)/g), [...importedAssets]]) },
      ];
    },
  };

  test('has the sheets and assets of the whole page, as in plain Vite', async () => {
    const page = { 'index.html': doc(link + script + script.replace('m.js', 'n.js')), ...sources };
    const alone = await build('vite', { files: page, plugins: [listing], viteAlone: true });
    const site = await build('vite', { files: inPages(page), plugins: [listing] });
    expect(site.elements('p')[0].text).toMatch(/"a","b".*\.png/);
    expect(site.elements('p')).toEqual(alone.elements('p'));
    expect(site.read(site.files(/m-.*js$/)[0])).toContain('added');
  });

  test("has every module's lazy imports", async () => {
    const page = doc(script + script.replace('m.js', 'lazy.js'));
    const own = inPages({ 'index.html': page, 'lazy.js': 'import("./n.js");', ...sources });
    const transformIndexHtml = (_html, { chunk }) => chunk.dynamicImports.join();
    const site = await build('vite', {
      files: own,
      plugins: [{ name: 'lazy', transformIndexHtml }],
    });
    expect(site.read()).toMatch(/^assets\/n-[\w-]+\.js$/);
  });

  test('is missing where a module only imports CSS, with a warning', async () => {
    const own = inPages({
      ...sources,
      'index.html': doc(script),
      'm.js': 'import "./imported.css";',
    });
    const { warnings } = await build('vite', { files: own, plugins: [listing] });
    expect(warnings).toEqual([expect.stringContaining('hook reads "chunk"')]);
  });

  test('is missing on a page with sheets and no module, with one warning if it is read', async () => {
    const pages = inPages({ 'index.html': doc(link), 'b.html': doc(link), ...sources });
    const { warnings } = await build('vite', { files: pages, plugins: [listing] });
    expect(warnings).toEqual([expect.stringContaining('hook reads "chunk"')]);
    const plugins = [
      { name: 'copying', transformIndexHtml: (html, { chunk }) => chunk?.code ?? html },
    ];
    expect((await build('vite', { files: pages, plugins })).warnings).toEqual([]);
  });
});
