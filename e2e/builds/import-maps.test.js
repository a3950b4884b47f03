import { join } from 'node:path';
import nodeResolve from '@rollup/plugin-node-resolve';
import pagewright from 'pagewright/rollup';
import { rollup } from 'rollup';
import { describe, expect, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { contentsOf, doc, elementsOf, inPages, inspect, makeSite } from '../support/site.js';

const map = (name) => `<script type="importmap">{"imports":{"${name}":"/x.js"}}</script>`;
const script = (src) => `<script type="module" src="${src}"></script>`;
const uses = (from) => `import value from '${from}'; console.log(value);`;
const USES_LIB = "export { default } from 'lib';";
const LIB = {
  'node_modules/lib/package.json': '{ "name": "lib", "type": "module", "main": "index.js" }',
  'node_modules/lib/index.js': "export default 'installed';",
};
const SHARING = { 'a.js': uses('./shared.js'), 'b.js': uses('./shared.js'), 'shared.js': USES_LIB };

const codeOf = (site) => site.files(/\.js$/).map(site.read).join('\n');
const typesOf = (html) => elementsOf(html, 'script').map(({ type }) => type);

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test.each([
    ['before.html', ''],
    ['later.html', ''],
    ['later.html', map('other')],
  ])('a name that nothing resolves is an error that names the page: %s %s', async (name, head) => {
    const files = inPages({
      ...SHARING,
      'index.html': doc(map('lib') + script('./a.js')),
      [name]: doc(head + script('./b.js')),
    });
    const message = await failure(host, { files });
    expect(message).toContain('shared.js:1:25: Cannot resolve the import "lib"');
    expect(message).toContain(`the page src/pages/${name}`);
  });

  test.each([
    ['./old.js', '{ a }', 'only a default export'],
    ['./old.js', '* as a', 'only a default export'],
    ['./old.js', 'a', undefined],
    ['/old.js', 'a', 'no export'],
    ['./new.js', '{ a }', undefined],
  ])('a map that gives %s for an import of %s warns of: %s', async (value, names, said) => {
    const head = map('lib').replace('/x.js', value) + script('./a.js');
    const pages = {
      'index.html': doc(head),
      'a.js': `import ${names} from 'lib'; console.log(a);`,
      'old.js': 'exports.a = 1;',
      'new.js': 'export const a = "exports";',
    };
    const files = { ...inPages(pages), 'public/old.js': pages['old.js'] };
    const { warnings } = await build(host, { files });
    const message = new RegExp(`index\\.html:2:\\d+: .* CommonJS, so a browser finds ${said}`);
    expect(warnings).toEqual(said ? [expect.stringMatching(message)] : []);
  });

  test("an inline module's import of mapped CommonJS is checked too", async () => {
    const page = doc(`${map('lib')}<script type="module">${uses('lib')}</script>`);
    const files = { ...inPages({ 'index.html': page }), 'public/x.js': 'exports.a = 1;' };
    const { warnings } = await build(host, { files });
    expect(warnings).toEqual([expect.stringContaining('public/x.js for "lib". It is CommonJS')]);
  });

  test.each([
    ['lib', '/x.js', 'lib', 1],
    ['lib/', 'https://cdn.test/', 'lib/index.js', 1],
    ['lib', '../lib/index.js', 'lib', 0],
    ['lib', '/x.js', '../lib/index.js', 0],
  ])('an alias that the map hides: %s to %s, imported as %s', async (name, value, from, count) => {
    const head = map(name).replace('/x.js', value) + script('./a.js');
    const pages = inPages({ 'index.html': doc(head), 'a.js': uses(from) });
    const files = { ...pages, 'src/lib/index.js': 'export default 1;' };
    const { warnings } = await build(host, { files, alias: { lib: 'src/lib' } });
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('is both an alias and')));
  });

  test("a module's own error is still reported", async () => {
    const files = inPages({
      'index.html': doc(map('lib') + script('./a.js')),
      'later.html': doc(script('./b.js')),
      'a.js': uses('lib'),
      'b.js': "import './bad.js';",
      'bad.js': 'const = ;',
    });
    expect(await failure(host, { files })).toContain('bad.js');
  });

  test.each(['entries', 'input'])('a module shared with %s is bundled', async (option) => {
    const root = makeSite({
      ...LIB,
      ...inPages({ ...SHARING, 'index.html': doc(map('lib') + script('./a.js')) }),
    });
    const input = `${root}/src/pages/b.js`;
    const setups = {
      entries: { options: { entries: ['src/pages/b.js'] } },
      input: {
        options: { pages: 'src/pages' },
        rollup: { input },
        vite: { build: { rollupOptions: { input } } },
      },
    };
    const site = await build(host, { root, ...setups[option] });
    expect(codeOf(site)).toContain('installed');
    expect(site.warnings.join()).toMatch(/"lib" is bundled.*the entry src\/pages\/b.js/);
  });

  test('a name in "external" may be shared with no warning', async () => {
    const files = inPages({
      ...SHARING,
      'index.html': doc(map('lib') + script('./a.js')),
      'later.html': doc(script('./b.js')),
    });
    const options = { external: ['lib'] };
    const vite = { build: { rollupOptions: options } };
    const site = await build(host, { files, rollup: options, vite });
    expect(site.warnings).toEqual([]);
  });

  test('a require() is bundled, with a warning', async () => {
    const pages = {
      'index.html': doc(map('lib') + script('./a.js')),
      'a.js': uses('./old.cjs'),
      'old.cjs': "module.exports = require('lib');",
    };
    const site = await build(host, { files: { ...LIB, ...inPages(pages) } });
    expect(codeOf(site)).toContain('installed');
    expect(site.warnings.join()).toMatch(/old.cjs:1:26: "lib" is bundled[^]*require\(\)/);
  });

  test('a format with no modules bundles the name', async () => {
    const pages = { 'index.html': doc(map('lib') + script('./a.js')), 'a.js': uses('lib') };
    const options = { output: { format: 'iife' } };
    const vite = { build: { rollupOptions: options } };
    const site = await build(host, { files: { ...LIB, ...inPages(pages) }, rollup: options, vite });
    expect(codeOf(site)).toContain('installed');
  });

  test('the result does not depend on which module loads first', async () => {
    const pages = {
      ...SHARING,
      'index.html': doc(map('lib') + script('./a.js')),
      'later.html': doc(map('other') + script('./b.js')),
    };
    const root = makeSite({ ...LIB, ...inPages(pages) });
    const results = [];
    for (const slowFile of ['a.js', 'b.js']) {
      const load = (id) =>
        id.endsWith(`/${slowFile}`) ? new Promise((done) => setTimeout(done, 100)) : undefined;
      const site = await build(host, { root, plugins: [{ name: 'slow', load }] });
      results.push([contentsOf(site.dist), site.warnings]);
      expect(codeOf(site)).toContain('installed');
    }
    expect(results[0]).toEqual(results[1]);
  });

  test('watch mode follows a map that comes and goes', async () => {
    const pageWith = (head) => inPages({ 'index.html': doc(head + script('./a.js')) });
    const files = { ...LIB, ...inPages({ ...SHARING, 'before.html': doc() }), ...pageWith('') };
    const site = await watch(host, { files });
    const expectBundled = (isBundled) =>
      vi.waitFor(() => {
        expect(site.state).toMatchObject({ isBusy: false, error: undefined });
        expect(codeOf(site).includes('installed')).toBe(isBundled);
      }, 10_000);
    try {
      await expectBundled(true);
      site.edit(pageWith(map('lib')));
      await expectBundled(false);
      site.edit(inPages({ 'before.html': doc(script('./b.js')) }));
      await expectBundled(true);
      site.edit(inPages({ 'before.html': doc(map('lib') + script('./b.js')) }));
      await expectBundled(false);
    } finally {
      await site.close();
    }
  });

  test("the author's late map is moved, with a warning", async () => {
    const preload = '<link rel="modulepreload" href="https://example.com/m.js">';
    const inert = `<template>${script('./a.js')}</template>`;
    const html = doc(`${inert}${preload}\n${map('one')}`, script('./a.js') + map('two'));
    const site = await build(host, { files: inPages({ 'index.html': html, 'a.js': 'go();' }) });
    expect(site.read()).toContain(`</template>${map('one')}${map('two')}${preload}`);
    expect(site.warnings).toEqual([
      expect.stringContaining('index.html:3:9: The import map comes after a module'),
    ]);
  });

  test("a map is not moved into a server's condition", async () => {
    const head = `<?php if ($a): ?>${script('//example.com/a.js')}<?php endif ?>${map('one')}`;
    const site = await build(host, { files: inPages({ 'index.html': doc(head) }) });
    expect(site.read()).toContain(head);
    expect(site.warnings).toHaveLength(1);
  });

  test.each(['rendered', 'emit'])('a map from the hook %s is moved quietly', async (name) => {
    const hooks = { [name]: (html) => html.replace('</body>', `${map('lib')}</body>`) };
    const files = inPages({ 'index.html': doc(script('./a.js')), 'a.js': 'go();' });
    const site = await build(host, { files, options: { hooks } });
    expect(typesOf(site.read())).toEqual(['importmap', 'module']);
    expect(site.warnings).toEqual([]);
  });
});

test.each(['pre', undefined, 'post'])("a Vite plugin's map comes first: %s", async (order) => {
  const tag = { tag: 'script', attrs: { type: 'importmap' }, children: '{}', injectTo: 'body' };
  const plugins = [{ name: 'map', transformIndexHtml: { order, handler: () => [tag, tag] } }];
  const files = inPages({ 'index.html': doc(script('./a.js')), 'a.js': 'go();' });
  const site = await build('vite', { files, plugins });
  expect(typesOf(site.read())).toEqual(['importmap', 'importmap', 'module']);

  const server = await dev({ files, plugins });
  const html = await server.text().finally(server.close);
  expect(typesOf(html).slice(0, 3)).toEqual(['importmap', 'importmap', 'module']);
  expect([...site.warnings, ...server.log]).toEqual([]);
});

test("Vite's dependency scan does not miss a mapped name, but does another", async () => {
  const logs = [];
  for (const name of ['lib', 'typo']) {
    const files = { 'index.html': doc(map('lib') + script('./a.js')), 'a.js': uses(name) };
    const server = await dev({ files, options: { pages: 'index.html' } });
    await server.server.environments.client.depsOptimizer.scanProcessing;
    await server.close();
    logs.push(server.log.join());
  }
  expect(logs).toEqual(['', expect.stringContaining('typo')]);
});

test('the dev server names the page that lacks the map', async () => {
  const files = inPages({
    ...SHARING,
    'index.html': doc(map('lib') + script('./a.js')),
    'later.html': doc(script('./b.js')),
  });
  const server = await dev({ files });
  const getModule = (name) => server.get(`src/pages/${name}.js`, { accept: '*/*' });
  await server.text();
  await getModule('a');
  expect(await (await getModule('shared')).text()).toContain('from "lib"');
  await server.text('later.html');
  await getModule('b');
  expect((await getModule('shared')).status).toBe(500);
  await server.close();
  expect(server.log.join()).toContain('"lib" for the page src/pages/later.html');
});

test('a format with no modules that only write() names bundles the name', async () => {
  const pages = { 'index.html': doc(map('lib') + script('./a.js')), 'a.js': uses('lib') };
  const root = makeSite({ ...LIB, ...inPages(pages) });
  const bundle = await rollup({ plugins: [pagewright({ root }), nodeResolve()] });
  await bundle.write({ dir: join(root, 'dist'), format: 'iife' });
  await bundle.write({ dir: join(root, 'modules') });
  expect(codeOf(inspect(root))).toContain('installed');
  expect(codeOf(inspect(root, '/', 'modules'))).toContain("from 'lib'");
});
