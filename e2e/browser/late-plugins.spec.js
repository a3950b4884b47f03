// Plugins that come after the pages have joined the bundle.
import { gunzipSync, gzipSync } from 'node:zlib';
import { BLUE, expect, got, RED, test } from '../support/browser.js';
import { HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const late = (generateBundle, order) => ({
  name: 'late',
  enforce: 'post',
  generateBundle: {
    order,
    handler(_, bundle) {
      return generateBundle.call(this, bundle);
    },
  },
});
const filesOf = (bundle, pattern) =>
  Object.values(bundle).filter(({ fileName }) => pattern.test(fileName));
const textOf = (file) => Buffer.from(file.code ?? file.source).toString();

const SITE = inPages({
  'index.html': doc(
    '<link rel="stylesheet" href="./a.css"><script type="module" src="./a.js"></script><script src="./old.js"></script>',
    '<p class="used">x</p><b>x</b>',
  ),
  'a.css': '.used { color: red } .unused { top: 0 }',
  'a.js': "import('./lazy.js').then(({ word }) => { window.got = [word, 'WORD', window.old]; });",
  'lazy.js': "import './lazy.css'; export const word = 'lazy';",
  'lazy.css': 'b { color: blue }',
  'old.js': "import { old } from './lib.js'; window.old = old; import('./lib2.js');",
  'lib.js': "export const old = 'WORD';",
  'lib2.js': 'window.lib2 = 1;',
});

/** Drops the rules of the classes that no page names, and rewrites a word in the scripts. */
const purge = late((bundle) => {
  const pages = filesOf(bundle, /\.html$/)
    .map(textOf)
    .join();
  for (const sheet of filesOf(bundle, /\.css$/)) {
    sheet.source = textOf(sheet).replace(/\.(\w+)\s*\{[^}]*\}/g, (rule, name) =>
      pages.includes(name) ? rule : '',
    );
  }
  for (const chunk of filesOf(bundle, /\.js$/)) {
    chunk.code &&= chunk.code.replaceAll('WORD', 'changed');
  }
  bundle['index.html'].source = textOf(bundle['index.html']).replace(
    '</body>',
    '<script>window.added = 1</script></body>',
  );
});

const OPTIONS = {
  linked: { integrity: true, csp: true },
  inlined: { inline: { css: true, js: true }, csp: true },
  'in one file': { inline: true, minify: true },
};

for (const host of HOSTS) {
  for (const [how, options] of Object.entries(OPTIONS)) {
    test(`${host}: what a late plugin changes is kept, ${how}`, async ({ open, page }) => {
      const site = await open(host, { files: SITE, options, plugins: [purge] });
      await got(page).toEqual(['lazy', 'changed', 'changed']);
      await expect(page.locator('p')).toHaveCSS('color', RED);
      await expect(page.locator('b')).toHaveCSS('color', BLUE);
      expect(await page.evaluate(() => window.added)).toBe(1);
      expect(site.files().map(site.read).join()).not.toMatch(/unused|data-pagewright|__VITE_/);
      expect(site.warnings).toEqual([]);
      if (how === 'in one file') expect(site.files()).toEqual(['index.html']);
    });
  }

  test(`${host}: a copy of a page, and a compressed one, are final too`, async ({ open, page }) => {
    const copy = late(function (bundle) {
      const source = textOf(bundle['index.html']);
      this.emitFile({ type: 'asset', fileName: '404.html', source });
      for (const file of filesOf(bundle, /\.(?:html|css)$/)) {
        this.emitFile({
          type: 'asset',
          fileName: `${file.fileName}.gz`,
          source: gzipSync(textOf(file)),
        });
        this.emitFile({ type: 'asset', fileName: `${file.fileName}.zst`, source: 'stale' });
      }
    });
    const site = await open(
      host,
      { files: SITE, options: { inline: true }, plugins: [copy] },
      '404.html',
    );
    await got(page).toEqual(['lazy', 'WORD', 'WORD']);
    expect(site.read('404.html')).toBe(site.read());
    expect(gunzipSync(site.bytesAt('/index.html.gz')).toString()).toBe(site.read());
    expect(site.files(/zst/).map(site.read)).not.toContain('stale');
    expect(site.files(/css/)).toEqual([]);
  });

  test(`${host}: a plugin with order "post" sees the final page, and the policy covers its change`, async ({
    open,
    page,
  }) => {
    let seen;
    let policy;
    const last = late((bundle) => {
      seen = textOf(bundle['index.html']);
      bundle['index.html'].source = `${seen}<script>window.got = 'last'</script>`;
    }, 'post');
    const hooks = {
      emit: (html) => `${html}<!--emitted-->`,
      done: ({ pages }) => void (policy = pages[0].csp),
    };
    const files = inPages({
      'index.html': doc('<link rel="stylesheet" href="./a.css?inline">'),
      'a.css': 'p{top:0}',
    });
    const site = await open(host, { files, options: { csp: true, hooks }, plugins: [last] });
    await got(page).toBe('last');
    expect(seen).toMatch(/<style>p\s*\{\s*top:\s*0[^]*<!--emitted-->/);
    expect(site.elements('meta').find(({ content }) => content).content).toBe(policy);
  });

  test(`${host}: a page that a plugin takes away before it is final is named`, async ({ open }) => {
    const remove = late((bundle) => void delete bundle['gone.html']);
    const files = inPages({ 'index.html': doc(), 'gone.html': doc('', 'x') });
    const { warnings } = await open(host, { files, options: { minify: true }, plugins: [remove] });
    expect(warnings).toEqual([
      expect.stringContaining('A plugin took gone.html out of the bundle'),
    ]);
  });

  for (const inline of [{ css: true }, true]) {
    test(`${host}: a preload that switches itself on still styles the page, with ${JSON.stringify(inline)}`, async ({
      open,
      page,
    }) => {
      const files = inPages({
        'index.html': doc(
          '<link rel="preload" as="style" href="./a.css" onload="this.onload=null;this.rel=\'stylesheet\'">',
          '<p>x</p>',
        ),
        'a.css': 'p { color: red }',
      });
      const site = await open(host, { files, options: { inline } });
      await expect(page.locator('p')).toHaveCSS('color', RED);
      expect(site.files(/css/)).toHaveLength(inline === true ? 0 : 1);
    });
  }

  test(`${host}: what a single-file page still loads is named once`, async ({ open, page }) => {
    await page.route('https://cdn.example/**', (route) => route.fulfill({ body: '' }));
    const html = doc(
      '<script src="https://cdn.example/a.js"></script>',
      '<img src="./a.png?no-inline"><a href="https://example.com">x</a>',
    );
    const files = inPages({ 'index.html': html, 'two.html': html, 'a.png': png(3) });
    const { warnings } = await open(host, { files, options: { inline: true } });
    expect(warnings).toHaveLength(1);
    expect(warnings[0].split('\n').slice(1)).toEqual([
      expect.stringMatching(/^ {2}assets\/a-.*\.png \(in index\.html\)$/),
      '  https://cdn.example/a.js (in index.html)',
    ]);
  });
}

test('a late hook that minifies an inlined module does not leave it unfinished', async ({
  open,
  page,
}) => {
  const squeeze = {
    name: 'squeeze',
    transformIndexHtml: (html) => html.replaceAll('<script type="module">', '$&;'),
  };
  await open('vite', { files: SITE, options: { inline: { js: true } }, plugins: [squeeze] });
  await got(page).toEqual(['lazy', 'WORD', 'WORD']);
  await expect(page.locator('b')).toHaveCSS('color', BLUE);
});

for (const base of ['/', '/app/']) {
  test(`a single-file page holds its workers and the public files that it imports, under ${base}`, async ({
    open,
    page,
  }) => {
    const files = {
      ...inPages({
        'index.html': doc('<script type="module" src="./a.js"></script>'),
        'a.js': `import First from './first.js?worker'; import logo from '/logo.png';
          const second = new Worker(new URL('./second.js', import.meta.url), { type: 'module' });
          const answer = (worker) => new Promise((done) => { worker.onmessage = ({ data }) => done(data); });
          const image = Object.assign(new Image(), { src: logo });
          Promise.all([answer(new First()), answer(second), image.decode().then(() => image.width)]).then((all) => { window.got = all; });`,
        'first.js': "import { n } from './n.js'; postMessage(n);",
        'second.js': "import { n } from './n.js'; postMessage(n + 1);",
        'n.js': 'export const n = 1;',
      }),
      'public/logo.png': png(9),
    };
    const site = await open('vite', { files, base, options: { inline: true }, fromDisk: true });
    await got(page).toEqual([1, 2, 9]);
    expect([site.files(), site.warnings]).toEqual([['index.html', 'logo.png'], []]);
  });
}
