import { renameSync, writeFileSync } from 'node:fs';
import { BLUE, expect, got, RED, test } from '../support/browser.js';
import { doc, png } from '../support/site.js';

/**
 * Marks a tab, so that a reload shows as a lost mark. Its connection to the server is awaited
 * first.
 */
async function mark(page) {
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => (window.kept = true));
}
const isKept = (page) => page.evaluate(() => window.kept === true);

test('an edit reloads only the tabs that depend on it', async ({ open, page, context }) => {
  const site = await open('dev', {
    base: '/sub/',
    files: {
      'src/pages/index.hbs': doc(
        '<script src="./old.js"></script><script src="./imports.js"></script>',
        '{{> note}}<i>{{site.word}}</i><img src="./a.png">',
      ),
      'src/pages/two.html': doc('', '<p>two</p>'),
      'src/partials/note.hbs': '<p>before</p>',
      'src/data/site.json': '{"word":"one"}',
      'src/pages/a.png': png(1),
      'src/pages/old.js': 'var got = [1];',
      'src/pages/imports.js': "import { n } from './n.js'; window.got.push(n);",
      'src/pages/n.js': 'export const n = 1;',
    },
  });
  const other = await context.newPage();
  await other.goto(site.url('two.html'));
  await mark(other);
  site.edit({ 'src/partials/note.hbs': '<p>after</p>' });
  await expect(page.locator('p')).toHaveText('after');
  site.edit({ 'src/data/site.json': '{"word":"two"}' });
  await expect(page.locator('i')).toHaveText('two');
  site.edit({ 'src/pages/a.png': png(2) });
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 2);
  site.edit({ 'src/pages/old.js': 'var got = [2];' });
  await got(page).toEqual([2, 1]);
  site.edit({ 'src/pages/n.js': 'export const n = 2;' });
  await got(page).toEqual([2, 2]);
  expect(await isKept(other)).toBe(true);

  await mark(page);
  site.edit({ 'src/pages/two.html': doc('', '<p>changed</p>') });
  await expect(other.locator('p')).toHaveText('changed');
  expect(await isKept(page)).toBe(true);
  await other.close();
});

test('linked styles and modules update with no reload, and styles in the page with one', async ({
  open,
  page,
}) => {
  const site = await open('dev', {
    files: {
      'src/pages/index.html': doc(
        '<link rel="stylesheet" href="../a.scss?inline"><style lang="scss">@use "../own"; b { color: own.$c }</style><script type="module" src="../m.js"></script>',
        '<p>x</p><b>x</b>',
      ),
      'src/a.scss': "@use 'v'; p { color: v.$c }",
      'src/_v.scss': '$c: red;',
      'src/_own.scss': '$c: red;',
      'src/m.js': 'window.got = 1; import.meta.hot.accept();',
    },
  });
  await mark(page);
  site.edit({
    'src/_v.scss': '$c: blue;',
    'src/m.js': 'window.got = 2; import.meta.hot.accept();',
  });
  await expect(page.locator('p')).toHaveCSS('color', BLUE);
  await got(page).toBe(2);
  expect(await isKept(page)).toBe(true);
  await expect(page.locator('b')).toHaveCSS('color', RED);
  site.edit({ 'src/_own.scss': '$c: blue;' });
  await expect(page.locator('b')).toHaveCSS('color', BLUE);
});

test("an edit of an imported template's partial, or of its helper, reaches the browser", async ({
  open,
  page,
}) => {
  const site = await open('dev', {
    options: { engines: { handlebars: { helpers: 'src/helpers' } } },
    files: {
      'src/pages/index.html': doc('<script type="module" src="../app.js"></script>'),
      'src/app.js':
        "import * as ui from './ui?templates'; window.got = Object.values(ui).map((render) => render()).join();",
      'src/ui/card.hbs': '{{> badge}}{{word}}',
      'src/partials/badge.hbs': 'a',
      'src/helpers/word.cjs': "module.exports = () => 'b';",
    },
  });
  for (const [files, expected] of [
    [{}, 'ab'],
    [{ 'src/partials/badge.hbs': 'A' }, 'Ab'],
    [{ 'src/helpers/word.cjs': "module.exports = () => 'B';" }, 'AB'],
    [{ 'src/ui/new.pug': '| C' }, 'AB,C'],
  ]) {
    await page.waitForLoadState('networkidle');
    site.edit(files);
    await got(page).toBe(expected);
  }
});

test("errors show in the overlay at the partial's line, from the first load, and clear when mended", async ({
  open,
  page,
  problems,
}) => {
  const site = await open('dev', {
    files: {
      'src/pages/index.pug': 'doctype html\ninclude ../partials/note',
      'src/partials/note.pug': 'p ok\np= nobody.name',
      'src/data/a.json': '{}',
    },
  });
  const overlay = page.locator('vite-error-overlay');
  for (const [files, place] of [
    [{}, 'note.pug:2'],
    [{ 'src/partials/note.pug': "p ok\n\nimg(src='./a.png')" }, 'note.pug:3'],
    [{ 'src/partials/a.png': png(1) }],
    [{ 'src/data/a.json': '{\n,}' }, 'a.json:2'],
    [{ 'src/data/a.json': '{}' }],
  ]) {
    site.edit(files);
    if (place) await expect(overlay.locator('.file')).toContainText(place);
    else await expect(page.locator('p')).toHaveText('ok');
    await expect(overlay).toHaveCount(place ? 1 : 0);
  }
  problems.splice(0, Infinity, ...problems.filter((problem) => !problem.includes('status of 500')));
});

test('a page that appears, is saved by a rename or in a burst, and goes, needs no restart', async ({
  open,
  page,
  problems,
}) => {
  const site = await open('dev', { files: { 'src/pages/index.html': '' } }, 'new');
  const file = `${site.root}/src/pages/new.njk`;
  site.edit({ 'src/pages/new.njk': '<p>here</p>' });
  await expect(page.locator('p')).toHaveText('here');
  writeFileSync(`${file}~`, '<p>renamed</p>');
  renameSync(`${file}~`, file);
  await expect(page.locator('p')).toHaveText('renamed');
  for (let count = 0; count < 20; count++) {
    writeFileSync(file, `<p>${count}</p>`);
    await new Promise((done) => setTimeout(done, 7));
  }
  await expect(page.locator('p')).toHaveText('19');
  site.edit({ 'src/pages/new.njk': null });
  await expect(page).toHaveTitle('Not found');
  problems.splice(0, Infinity, ...problems.filter((problem) => !problem.includes('status of 404')));
});
