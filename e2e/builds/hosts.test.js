import terser from '@rollup/plugin-terser';
import pagewright from 'pagewright/rollup';
// What only one host has.
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { doc, inspect, makeSite, png, writeFiles } from '../support/site.js';

const files = {
  'src/pages/a/index.html': doc(
    '<link rel="stylesheet" href="../s.css"><script type="module" src="../m.js"></script>',
    '<img src="../i.png"><img src="/p.png">',
  ),
  'src/pages/b.html': doc('<script type="module" src="./n.js"></script>'),
  'src/pages/s.css': 's { top: 0 }',
  'src/pages/m.js': "import { say } from './shared.js'; import './m.css'; say(1);",
  'src/pages/n.js': "import { say } from './shared.js'; say(2);",
  'src/pages/shared.js': 'export const say = (n) => console.log(n);',
  'src/pages/m.css': 'm { top: 0 }',
  'src/pages/i.png': png(1),
  'public/p.png': png(2),
};
const A = 'a/index.html';

describe('Vite', () => {
  const withVite = (vite, more) => build('vite', { files, vite, ...more });

  test("other plugins' HTML hooks run once, in Vite's order, with its context", async () => {
    const calls = [];
    const hook = (name, order) => ({
      name,
      transformIndexHtml: {
        order,
        handler: (html, { path, filename, bundle, chunk }) =>
          void (
            path === `/${A}` &&
            calls.push([
              name,
              html.includes('../m.js'),
              filename.endsWith(A),
              !!bundle,
              chunk?.name,
            ])
          ),
      },
    });
    await withVite({}, { plugins: [hook('post', 'post'), hook('normal'), hook('pre', 'pre')] });
    expect(calls).toEqual([
      ['pre', true, true, false, undefined],
      ['normal', false, true, true, 'm'],
      ['post', false, true, true, 'm'],
    ]);
  });

  test('build.manifest lists pages, scripts and styles, and only files that exist', async () => {
    const site = await withVite({ build: { manifest: true } });
    const manifest = JSON.parse(site.read('.vite/manifest.json'));
    expect(manifest['src/pages/a/index.html']).toMatchObject({
      file: A,
      isEntry: true,
      imports: expect.arrayContaining(['src/pages/m.js']),
    });
    expect(Object.keys(manifest)).toEqual(
      expect.arrayContaining(['src/pages/s.css', 'src/pages/i.png', 'src/pages/b.html']),
    );
    for (const [key, { file }] of Object.entries(manifest)) {
      expect([key.startsWith('/'), site.files().includes(file)]).toEqual([false, true]);
    }
  });

  test('cssCodeSplit, modulePreload, cspNonce, additionalAssetSources and renderBuiltUrl', async () => {
    const rels = (site) => site.elements('link', A).map(({ rel }) => rel);
    expect(rels(await withVite({}))).toEqual(['stylesheet', 'modulepreload', 'stylesheet']);
    const site = await build('vite', {
      files: { ...files, 'src/pages/c.html': '<x-y z="./i.png">' },
      vite: {
        build: { cssCodeSplit: false, modulePreload: false },
        html: { cspNonce: 'N', additionalAssetSources: { 'x-y': { srcAttributes: ['z'] } } },
      },
    });
    expect([rels(site), site.css(A), site.widthAt(site.elements('x-y', 'c.html')[0].z)]).toEqual([
      ['stylesheet', 'stylesheet'],
      's{top:0}m{top:0}',
      1,
    ]);
    expect(
      site
        .elements(undefined, A)
        .filter(({ nonce }) => nonce === 'N')
        .map(({ tag }) => tag),
    ).toEqual(['link', 'script', 'meta', 'link']);
    const custom = await withVite(
      { experimental: { renderBuiltUrl: (file, { type }) => `https://${type}.example/${file}` } },
      { options: { integrity: true } },
    );
    expect(custom.elements('img', A).map(({ src }) => new URL(src).host)).toEqual([
      'asset.example',
      'public.example',
    ]);
    expect(custom.elements('script', A)[0].integrity).toMatch(/^sha384-/);
  });

  test('small assets are inlined by assetsInlineLimit', async () => {
    const site = await withVite({ build: { assetsInlineLimit: 4096 } });
    expect([site.elements('img', A)[0].src.slice(0, 5), site.files(/^assets.*png$/)]).toEqual([
      'data:',
      [],
    ]);
  });

  test('define and env reach classic scripts and pages', async () => {
    const site = await build('vite', {
      files: {
        'index.html': '<p>%VITE_A% %MODE% 5%6%</p><script src="./old.js"></script>',
        'old.js': 'var v = __V__;',
        '.env': 'VITE_A=a',
      },
      vite: { define: { __V__: '"1.0"' } },
    });
    expect(site.elements('p')[0].text).toBe('a production 5%6%');
    expect(site.read(site.files(/js$/)[0])).toBe('var v="1.0";\n');
  });

  test('tsconfig paths, where they are switched on', async () => {
    const site = await build('vite', {
      files: {
        'index.html': '<script type="module" src="$lib/m.ts"></script><img src="$lib/i.png">',
        'lib/m.ts': 'document.title = "a";',
        'lib/i.png': png(3),
        'tsconfig.json': '{"compilerOptions":{"paths":{"$lib/*":["./lib/*"]}}}',
      },
      vite: { resolve: { tsconfigPaths: true } },
    });
    expect([site.widths(), site.files(/js$/).length]).toEqual([[3], 1]);
  });

  test("an app's src/pages and src/data are its own", async () => {
    const site = await build('vite', {
      files: {
        'index.html': '<script type="module" src="/src/pages/Home.js"></script>',
        'src/pages/Home.js': 'document.title = 1;',
        'src/data/store.js': 'window.x = 1;',
      },
    });
    expect(site.files()).toEqual([expect.stringMatching(/Home.*js$/), 'index.html']);
  });

  test.each([
    ['SSR', { ssr: 'src/pages/shared.js' }],
    ['library', { lib: { entry: 'src/pages/shared.js', formats: ['es'], fileName: 'shared' } }],
  ])('an %s build is left alone', async (_, settings) => {
    expect((await withVite({ build: settings })).files(/html$|js$/)).toEqual(['shared.js']);
  });
});

describe('Rollup', () => {
  test('several outputs, as es and as iife, with the public folder in each', async () => {
    const { root } = await build('rollup', {
      files,
      rollup: { output: [{ dir: 'es' }, { dir: 'iife', format: 'iife' }] },
    });
    const [es, iife] = ['es', 'iife'].map((out) => inspect(root, '/', out));
    for (const site of [es, iife]) {
      expect([site.widths(A), site.css(A)]).toEqual([[1, 2], 's{top:0}m{top:0}']);
    }
    expect([es.files(/js$/).length, es.elements('script', A)[0].type]).toEqual([3, 'module']);
    expect([iife.files(/js$/).length, iife.elements('script', A)[0].defer]).toEqual([2, '']);
  });

  test("the user's own input is built beside the pages, with its CSS and its exports", async () => {
    const root = makeSite({
      ...files,
      'src/lib.js': "import './lib.css'; export { say } from './pages/shared.js';",
      'src/lib.css': 'l { top: 0 }',
    });
    const site = await build('rollup', {
      root,
      rollup: { input: `${root}/src/lib.js`, output: { format: 'iife', name: 'Lib' } },
    });
    expect(Object.keys(new Function(`${site.read('lib.js')}; return Lib;`)())).toEqual(['say']);
    expect(site.files(/lib.*css$/)).toHaveLength(1);
  });

  test('imported CSS keeps its order round a shared sheet', async () => {
    const more = {
      'src/pages/m.js': "import './a.css'; import './m.css'; import './z.css'; alert();",
      'src/pages/n.js': "import './m.css'; alert();",
      'src/pages/a.css': 'a{top:0}',
      'src/pages/z.css': 'z{top:0}',
    };
    expect((await build('rollup', { files: { ...files, ...more } })).css(A)).toBe(
      's{top:0}a{top:0}m{top:0}z{top:0}',
    );
  });

  test('minify covers CSS, and terser covers scripts but spares globals', async () => {
    const site = await build('rollup', {
      files: {
        ...files,
        'src/pages/c.html': '<script src="./old.js"></script>',
        'src/pages/old.js': 'var unused = 1;',
      },
      options: { minify: true },
      plugins: [terser()],
    });
    expect(site.read(site.sheets(A)[0])).toBe('s{top:0}\n');
    expect(site.read(site.files(/shared/)[0])).toMatch(/^const \w=\w=>console/);
    expect(site.read(site.files(/old/)[0])).toBe('var unused = 1;');
  });

  test('generate() writes nothing, and a second build with the same plugin and cache sees an edit', async () => {
    const root = makeSite(files);
    const plugins = [pagewright({ root })];
    const generate = async (cache) => {
      const bundle = await rollup({ plugins, cache, onLog() {} });
      const { output } = await bundle.generate({});
      return [bundle.cache, output.map(({ source }) => source).join()];
    };
    const [cache] = await generate();
    writeFiles(root, { 'src/pages/b.html': 'edited', 'src/pages/m.css': 'changed { top: 0 }' });
    const [, text] = await generate(cache);
    for (const word of ['changed', 'edited']) expect(text).toContain(word);
    expect(inspect(root).files()).toEqual([]);
  });

  test.each([
    [
      'TypeScript',
      { 'src/pages/m.js': "import './t.ts';", 'src/pages/t.ts': 'let a: number = 1;' },
      'rollup-plugin-esbuild',
    ],
    [
      'a package',
      { 'src/pages/m.js': "import 'kit';", 'node_modules/kit/index.js': '' },
      '@rollup/plugin-node-resolve',
    ],
    [
      'CommonJS',
      { 'src/pages/m.js': "import a from './c.js'; a();", 'src/pages/c.js': 'module.exports = 1;' },
      '@rollup/plugin-commonjs',
    ],
    [
      'JSON',
      { 'src/pages/m.js': "import './d.json';", 'src/pages/d.json': '{"a":1}' },
      '@rollup/plugin-json',
    ],
  ])('%s with no plugin names the plugin', async (_, more, name) => {
    expect(await failure('rollup', { files: { ...files, ...more }, bare: true })).toContain(
      `npm install -D ${name}`,
    );
  });

  test('a format that no page can load is refused', async () => {
    expect(await failure('rollup', { files, rollup: { output: { format: 'cjs' } } })).toContain(
      'Use "es" or "iife"',
    );
  });
});
