import url from '@rollup/plugin-url';
import { backgroundWidth, BLUE, expect, got, RED, test } from '../support/browser.js';
import { doc, inPages, png } from '../support/site.js';

const script = '<script type="module" src="../m.js"></script>';
const showImage = "document.querySelector('#shown').src = logo;";
const widthsOf = (page) =>
  expect.poll(() => page.evaluate(() => [...document.images].map((it) => it.naturalWidth)));

const publicFiles = {
  ...inPages({
    'sub/index.html': doc(script, '<img id="shown">'),
    'm.js': `import logo from '/img/a b.png'; import text from '/note.txt?raw';
      ${showImage} window.got = [text, logo.startsWith('data:')];`,
  }),
  'public/img/a b.png': png(5),
  'public/note.txt': 'note',
};

const pluginFiles = inPages({
  'sub/index.html': doc(
    '<link rel="stylesheet" href="../a.css">',
    '<img src="../a.png"><img src="../b.png?inline"><p>x</p>',
  ),
  'a.css': 'p { background: url(./a.png) }',
  'a.png': png(3),
  'b.png': png(4),
});

const imported = (name) => `@import url("https://sheets.invalid/${name}.css") layer(${name});`;
const layerFiles = inPages({
  'sub/index.html': doc(script, '<p>x</p><b>x</b>'),
  'm.js': "import './a.css'; import './b.css';",
  'a.css': `@layer reset, kit; ${imported('kit')}
    @layer reset { p { color: blue } } @layer own { b { color: red } }`,
  'b.css': imported('last'),
});

for (const host of ['rollup', 'rolldown']) {
  for (const base of ['/app/', './']) {
    test(`${host}, ${base}: a script imports a public file`, async ({ open, page }) => {
      const options = { inline: { assets: 4096 } };
      const site = await open(host, { files: publicFiles, base, options }, 'sub/index.html');
      await widthsOf(page).toEqual([5]);
      await got(page).toEqual(['note', false]);
      expect(site.files(/\.png$/)).toEqual(['img/a b.png']);
    });

    test(`${host}, ${base}: @rollup/plugin-url's paths work`, async ({ open, page }) => {
      const plugins = [url({ limit: 0, fileName: 'media/[name][extname]' })];
      const site = await open(host, { files: pluginFiles, base, plugins }, 'sub/index.html');
      await widthsOf(page).toEqual([3, 4]);
      expect(await backgroundWidth(page.locator('p'))).toBe(3);
      expect(site.files(/\.png$/)).toEqual(['media/a.png']);
    });
  }

  test(`${host}: inline: true takes in a public file of a script`, async ({ open, page }) => {
    await open(host, { files: publicFiles, options: { inline: true } }, 'sub/index.html');
    await widthsOf(page).toEqual([5]);
    await got(page).toEqual(['note', true]);
  });

  test(`${host}: inline: true wins over @rollup/plugin-url`, async ({ open, page }) => {
    const files = {
      ...pluginFiles,
      ...inPages({
        'sub/index.html': `${pluginFiles['src/pages/sub/index.html']}<img id="shown">${script}`,
        'm.js': `import logo from './c.png'; ${showImage}`,
        'c.png': png(6),
      }),
    };
    const setup = { files, plugins: [url({ limit: 0 })], options: { inline: true } };
    const site = await open(host, setup, 'sub/index.html');
    await widthsOf(page).toEqual([3, 4, 6]);
    expect(site.read('sub/index.html')).not.toContain('.png"');
  });
}

// The dev server gives each sheet an element of its own, so the browser ranks the layers itself.
for (const host of ['dev', 'rollup']) {
  test(`${host}: layers keep their order round an @import that stays`, async ({ open, page }) => {
    const serve = (body) => (route) => route.fulfill({ contentType: 'text/css', body });
    await page.route('https://sheets.invalid/kit.css', serve('p { color: red }'));
    await page.route('https://sheets.invalid/last.css', serve('b { color: blue }'));
    await open(host, { files: layerFiles }, 'sub/index.html');
    await expect(page.locator('p')).toHaveCSS('color', RED);
    await expect(page.locator('b')).toHaveCSS('color', BLUE);
  });
}
