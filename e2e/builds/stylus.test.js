import { preprocessCSS } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const linking = (...names) =>
  doc(names.map((it) => `<link rel="stylesheet" href="./${it}">`).join(''));
const rule = (name) => `.${name}\n  top: 0\n`;
const alias = { Art: 'src/art' };
const ALIASED = {
  ...inPages({ 'index.html': linking('a.styl'), 'a.styl': '@import "Art/outer"' }),
  'src/art/outer.styl': '@import "inner"',
  'src/art/inner.styl': rule('before'),
};

const withEmptyFile = (keyword) => ({
  ...ALIASED,
  'src/pages/a.styl': `${keyword} "../art/inner"\n${rule('before')}`,
  'src/art/inner.styl': '',
});
const WATCHED = [
  ['what an aliased file imports', ALIASED],
  ['an imported file that was empty', withEmptyFile('@import')],
  ['a required file that was empty', withEmptyFile('@require')],
];

describe.each(HOSTS)('%s', (host) => {
  test('an import takes an alias, ~, searchPaths and a computed name', async () => {
    const imports = ['"Art/one"', '"~Art/two.styl"', '"~theme"', '"lib/four"', '"Art/" + name'];
    const files = {
      ...inPages({
        'index.html': linking('a.styl'),
        'a.styl': `name = "five"\n${imports.map((it) => `@import ${it}`).join('\n')}
@require "Art/six"\n@require "Art/six"`,
      }),
      'src/art/one.styl': rule('one'),
      'src/art/two.styl': rule('two'),
      'node_modules/theme/package.json': '{ "name": "theme", "stylus": "src/all.styl" }',
      'node_modules/theme/src/all.styl': rule('three'),
      'src/lib/four/index.styl': rule('four'),
      'src/art/five.styl': rule('five'),
      'src/art/six.styl': rule('six'),
    };
    const site = await build(host, { files, alias, options: { searchPaths: ['src'] } });
    expect(site.css().match(/\.\w+/g).join('')).toBe('.one.two.three.four.five.six');
    expect(site.warnings).toEqual([]);
  });

  test('a missing import of an aliased file has its own line', async () => {
    const files = { ...ALIASED, 'src/art/outer.styl': '\n@import "Art/gone"' };
    expect(await failure(host, { files, alias })).toMatch(/outer\.styl:2:.*Art\/gone/);
  });

  test.each([
    ['"a.png"', '"a.png"'],
    ['a.png', './a.png?v=1#top'],
    ['"./" + name', 'name + "?v=1"'],
  ])('a url() starts from its partial: %s, %s', async (first, second) => {
    const files = inPages({
      'index.html': linking('a.styl'),
      'a.styl': 'name = "a.png"\n@import "b/p"\n@import "c/p"\n.a\n  mask: url("a.png")',
      'b/p.styl': `.p\n  mask: url(${first})`,
      'c/p.styl': `.p\n  mask: url(${second})`,
      'b/a.png': png(1),
      'c/a.png': png(2),
      'a.png': png(3),
    });
    const site = await build(host, { files });
    expect([site.cssWidths(site.sheets()[0]), site.warnings]).toEqual([[1, 2, 3], []]);
  });

  test.each([
    ["a mixin's argument", 'bg(u)\n  mask: url(u)', '.a\n  bg("i.png")', 1],
    ['a url() that is passed', 'bg(u)\n  mask: u', '.a\n  bg(url("i.png"))', 1],
    ['a path that a mixin makes', 'bg(n)\n  mask: url(n + ".png")', '.a\n  bg("i")', 1],
    ["a mixin's own path", 'bg()\n  mask: url("i.png")', '.a\n  bg()', 2],
    ['a variable', '$u = url("i.png")', '.a\n  mask: $u', 2],
    ['a variable that is passed', '$u = url(i.png)\nbg(u)\n  mask: u', '.a\n  bg($u)', 2],
    ['a plain sheet', '@import "./d.css"', '', 2],
  ])('%s starts from where it is written', async (_, partial, rules, width) => {
    const files = inPages({
      'index.html': linking('a.styl'),
      'a.styl': `@import "p/v"\n${rules}`,
      'p/v.styl': partial,
      'd.css': '.d { mask: url(i.png) }',
      'p/d.css': '.d { mask: url(i.png) }',
      'i.png': png(1),
      'p/i.png': png(2),
      'p/p/i.png': png(3),
    });
    const site = await build(host, { files });
    expect([site.cssWidths(site.sheets()[0]), site.warnings]).toEqual([[width], []]);
  });

  test('an alias may lead to a glob, plain CSS or a folder with brackets', async () => {
    const files = {
      ...inPages({
        'index.html': linking('a.styl'),
        'a.styl': '@import "Odd/parts/*"\n@import "Odd/c.css"\n@import "Odd/d"',
      }),
      'src/[x]/parts/a.styl': rule('a'),
      'src/[x]/parts/b.styl': rule('b'),
      'src/[x]/c.css': '.c { top: 0 }',
      'src/[x]/d.styl': rule('d'),
    };
    const css = { preprocessorOptions: { styl: { 'include css': true } } };
    const site = await build(host, { files, css, alias: { Odd: 'src/[x]' } });
    expect(site.css().match(/\.\w+/g).join('')).toBe('.a.b.c.d');
  });

  test('two sheets with the same text each have their own files', async () => {
    const sheet = '.twin\n  mask: url("a.png")';
    const files = inPages({
      'index.html': linking('b/s.styl', 'c/s.styl'),
      'b/s.styl': sheet,
      'c/s.styl': sheet,
      'b/a.png': png(1),
      'c/a.png': png(2),
    });
    const site = await build(host, { files });
    expect(site.sheets().flatMap(site.cssWidths)).toEqual([1, 2]);
  });

  test("ignore holds for a partial's computed url(), and the user's plugins run", async () => {
    const files = inPages({
      'index.html': linking('a.styl'),
      'a.styl': '@import "b/p"',
      'b/p.styl': '.p\n  mask: url("./" + name + ".png")',
      'b/keep.png': png(1),
    });
    const styl = { use: [(stylus) => stylus.define('name', 'keep')] };
    const setup = { files, css: { preprocessorOptions: { styl } }, options: { ignore: [/keep/] } };
    const site = await build(host, setup);
    expect([site.css(), site.files(/png$/)]).toEqual(['.p{mask:url("./keep.png")}', []]);
  });

  test.each(WATCHED)('a watch mode sees %s', async (_, files) => {
    const site = await watch(host, { files, alias });
    onTestFinished(site.close);
    const waitFor = (name) => vi.waitFor(() => expect(site.css()).toContain(name), 15_000);
    await waitFor('before');
    await vi.waitFor(() => expect(site.state.isBusy).toBe(false), 15_000);
    await vi.waitFor(
      () => {
        if (site.state.builds === 1) site.edit({ 'src/art/inner.styl': rule('after') });
        expect(site.css()).toContain('after');
      },
      { timeout: 15_000, interval: 300 },
    );
  });
});

test.each(WATCHED)('the dev server sees %s', async (_, files) => {
  const site = await dev({ files, alias });
  onTestFinished(site.close);
  const read = async () => (await site.get('src/pages/a.styl', { accept: 'text/css' })).text();
  expect(await read()).toContain('before');
  site.edit({ 'src/art/inner.styl': rule('after') });
  await vi.waitFor(async () => expect(await read()).toContain('after'), 15_000);
});

test('another plugin that runs Stylus through Vite gets an ignored URL as it is', async () => {
  let config;
  let compiled;
  const plugin = {
    name: 'component',
    configResolved: (resolved) => void (config = resolved),
    async buildEnd() {
      const file = `${config.root}/App.svelte.styl`;
      compiled = await preprocessCSS('.a\n  mask: url("/api/" + "i.png")', file, config);
    },
  };
  const files = inPages({ 'index.html': '<p>x</p>' });
  await build('vite', { files, plugins: [plugin], options: { ignore: [/^\/api/] } });
  expect(compiled.code).toContain('url("/api/i.png")');
});

test.each([
  ['part.styl', '@css {\n.a { mask: url("one.png") }\n}'],
  ['part.css', '\n.a { mask: url("one.png") }'],
])("Vite says if CSS that Stylus passes on gets the entry's namesake: %s", async (name, text) => {
  const files = inPages({
    'index.html': linking('a.styl'),
    'a.styl': `@import "./far/${name}"`,
    'one.png': png(3),
    [`far/${name}`]: text,
    'far/one.png': png(1),
  });
  const css = { preprocessorOptions: { styl: { 'include css': true } } };
  const { warnings } = await build('vite', { files, css });
  expect(warnings).toEqual([expect.stringMatching(/part\.\w+:2:.*not for src\/pages\/far\/one/)]);
});
