import { mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { doc, elementsOf, inPages, listFiles, makeSite, png } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });

const KIT = 'var  kit = 1 // as it is';
const HEAD = `<script src="/lib/kit/kit.js"></script><script src="kit/kit.js?v=2"></script>
<link rel="stylesheet" href="./main.css"><link rel="stylesheet" href="../../media/look.scss">`;
const BODY = `<img src="../../media/a%20b.png"><img src="../lib/kit/skin/dot.png"><a href="../../terms.txt"></a>`;
const SITE = {
  files: {
    ...inPages({
      'shop/index.html': doc(HEAD, BODY),
      'shop/main.css': 'a { background: url(/lib/kit/skin/dot.png#x), url("../../media/a b.png") }',
    }),
    'node_modules/kit/package.json': '{ "name": "kit" }',
    'node_modules/kit/kit.js': KIT,
    'node_modules/kit/skin/dot.png': png(3),
    'src/media/a b.png': png(4),
    'src/media/look.scss': 'a { b { top: 0 } }',
    'src/media/.htaccess': 'Deny',
    'src/media/_redirects': '/a /b',
    'src/media/.env': 'KEY=1',
    'src/terms.txt': 'Terms',
  },
  options: {
    copy: { 'lib/kit': 'node_modules/kit', '/m/': 'src/media', 'legal/': 'src/terms.txt' },
  },
};
const PAGE = 'shop/index.html';
const PATHS = [
  'lib/kit/kit.js',
  'lib/kit/kit.js?v=2',
  'm/a%20b.png',
  'lib/kit/skin/dot.png',
  'legal/terms.txt',
];
const urlsOf = (html) =>
  ['script', 'img', 'a']
    .flatMap((name) => elementsOf(html, name))
    .map((it) => it.src ?? it.href)
    .filter((url) => !url.includes('@'));

const withCopy = (copy, files) => ({
  files: { 'src/pages/index.html': doc(), 'src/f/a.txt': 'a', ...files },
  options: { copy },
});

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test.each([
    ['/site/', '/site/'],
    ['./', '../'],
  ])(
    'files keep their bytes and names, and references lead to them: base %s',
    async (base, start) => {
      const site = await build(host, { ...SITE, base });
      expect(site.files(/^(?!assets|shop)/)).toEqual([
        'legal/terms.txt',
        'lib/kit/kit.js',
        'lib/kit/package.json',
        'lib/kit/skin/dot.png',
        'm/.htaccess',
        'm/_redirects',
        'm/a b.png',
        'm/look.scss',
      ]);
      expect(site.read('lib/kit/kit.js')).toBe(KIT);
      expect(urlsOf(site.read(PAGE))).toEqual(PATHS.map((path) => start + path));
      expect(site.css(PAGE)).toContain('ab{top:0}');
      expect(site.cssWidths(site.sheets(PAGE)[0])).toEqual([3, 4]);
      expect(site.files(/^assets.*png/)).toEqual([]);
      expect(site.warnings).toEqual([]);
    },
  );

  test('a sheet may name a file of a copied package that is a link', async () => {
    const root = makeSite({
      ...inPages({
        'index.html': doc('<link rel="stylesheet" href="./main.css">'),
        'main.css': 'a { background: url(../../node_modules/kit/dot.png) }',
      }),
      'node_modules/.store/kit/dot.png': png(3),
    });
    symlinkSync(join(root, 'node_modules/.store/kit'), join(root, 'node_modules/kit'), 'junction');
    const site = await build(host, { root, options: { copy: { lib: 'node_modules/kit' } } });
    expect(site.css()).toBe('a{background:url(/lib/dot.png)}');
    expect(site.files(/png$/)).toEqual(['lib/dot.png']);
  });

  test('a copied script gets its integrity', async () => {
    const site = await build(host, { ...SITE, options: { ...SITE.options, integrity: true } });
    expect(site.elements('script', PAGE)[0].integrity).toMatch(/^sha384-/);
  });

  test.each([
    [{ '../up': 'src/f' }, '"../up" in the option "copy" is outside the output folder'],
    [{ f: 'src/ff' }, /"src\/ff", which does not exist[^]*Did you mean src\/f/],
    [{ all: '.' }, 'holds the whole project'],
    [{ f: ['src/f'] }, '"copy.f" must be a string'],
    [{ 'Index.html': 'src/f/a.txt' }, 'index.html and src/f/a.txt would both be written to'],
    [{ f: 'src/f', 'f/a.txt': 'src/b.txt' }, 'src/f/a.txt and src/b.txt would both be written'],
    [{ f: 'src/b.txt', 'f/g': 'src/f' }, 'would both be written to f.'],
    [{ open: 'src/f' }, 'public/open/a.txt and src/f/a.txt would both'],
  ])('%j is refused', async (copy, message) => {
    const setup = withCopy(copy, { 'src/b.txt': 'b', 'public/open/a.txt': '' });
    expect(await failure(host, setup)).toMatch(message);
  });

  test('a file of the build is not copied over', async () => {
    const generateBundle = function () {
      this.emitFile({ type: 'asset', fileName: 'a.txt', source: '' });
    };
    const setup = { ...withCopy({ '.': 'src/f' }), plugins: [{ name: 'emit', generateBundle }] };
    expect(await failure(host, setup)).toContain('copied over a.txt, which the build also makes');
  });

  test('a link in the output folder does not lead a copy out of it', async () => {
    const { files, options } = withCopy({ f: 'src/f' }, { 'elsewhere/b.txt': '' });
    const root = makeSite(files);
    mkdirSync(join(root, 'dist'));
    symlinkSync(join(root, 'elsewhere'), join(root, 'dist/f'), 'junction');
    const message = await failure(host, { root, options, vite: { build: { emptyOutDir: false } } });
    expect(message).toContain('leads out of it');
    expect(listFiles(join(root, 'elsewhere'))).toEqual(['b.txt']);
  });

  test('a watch mode copies what changed, and removes what is gone', async () => {
    const site = await watch(
      host,
      withCopy({ f: 'src/f' }, { 'src/f/deep/b.txt': 'b', 'src/f/c.txt': 'c' }),
    );
    onTestFinished(site.close);
    await eventually(() => expect(site.state.builds).toBe(1));
    const stampOfA = () => statSync(join(site.dist, 'f/a.txt')).ctimeMs;
    const before = stampOfA();

    await eventually(() => {
      if (!site.state.isBusy) site.edit({ 'src/f/deep/b.txt': 'edited', 'src/f/new.txt': '' });
      expect(site.read('f/deep/b.txt')).toBe('edited');
    });
    site.edit({ 'src/f/c.txt': null });
    await eventually(() =>
      expect(site.files(/^f/)).toEqual(['f/a.txt', 'f/deep/b.txt', 'f/new.txt']),
    );
    expect(stampOfA()).toBe(before);
  });
});

test('the dev server serves the files, and nothing beside them', async () => {
  const site = await dev({ ...SITE, base: '/site/' });
  onTestFinished(site.close);
  expect(urlsOf(await site.text(PAGE))).toEqual(PATHS.map((path) => `/site/${path}`));
  expect(await site.text('lib/kit/kit.js?v=2')).toBe(KIT);
  expect(await (await site.get('legal/terms.txt', { range: 'bytes=1-2' })).text()).toBe('er');
  const picture = Buffer.from(await (await site.get('m/a%20b.png')).bytes());
  expect(picture).toEqual(readFileSync(join(site.root, 'src/media/a b.png')));
  const css = await (await site.get('src/pages/shop/main.css', { accept: 'text/css' })).text();
  expect(css).toContain('/site/lib/kit/skin/dot.png#x');

  // `fetch` would take the dots out of the path.
  const statusOf = (path) =>
    new Promise((done) =>
      get(site.origin, { path }, (response) => done(response.resume().statusCode)),
    );
  for (const path of ['m/.env', 'm/../terms.txt', 'm/%2e%2e%2fterms.txt']) {
    expect(await statusOf(`/site/${path}`)).toBe(404);
  }
});

test.each(['/', '/site/'])('the dev server serves a file of any name: base %s', async (base) => {
  const names = ['a#1.txt', '100%.txt', '%23.txt', 'a&b+c;é.txt', 'in#side/a.txt'];
  if (process.platform !== 'win32') names.push('why?.txt');
  const files = Object.fromEntries(names.map((name) => [`src/f/${name}`, name]));
  const site = await dev({ ...withCopy({ f: 'src/f' }, files), base });
  onTestFinished(site.close);
  for (const name of names) {
    const path = name.split('/').map(encodeURIComponent).join('/');
    expect(await site.text(`f/${path}?v=1`)).toBe(name);
  }
});
