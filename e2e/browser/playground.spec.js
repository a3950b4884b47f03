// One set of tests, run against the dev server and against each host's build.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/browser.js';

test('every page is linked, styled and whole', async ({ page }) => {
  const queue = new Set(['/']);
  for (const path of queue) {
    expect((await page.goto(path)).status(), path).toBe(200);
    await expect(page.locator('h1')).toHaveCSS('font-family', /Georgia/);
    const { links, broken } = await page.evaluate(() => ({
      links: [...document.links].map(({ pathname }) => pathname),
      broken: [...document.images]
        .filter((image) => image.complete && image.naturalWidth === 0)
        .map(({ src }) => src),
    }));
    expect(broken, path).toEqual([]);
    for (const link of links) queue.add(link);
  }
  expect(queue.size).toBe(14);
});

test('icons are embedded, and take the colour of their text', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('.features svg.icon[aria-hidden]')).toHaveCount(4);
  await expect(page.locator('.button svg')).toHaveCSS('stroke', 'rgb(253, 250, 243)');
});

test('the journal is paginated, and its code is highlighted', async ({ page }) => {
  await page.goto('/blog/');
  await page.getByRole('link', { name: 'Older' }).click();
  await expect(page.locator('.post-card h2')).toHaveText(['The geese go', 'A northerly']);
  await page.getByRole('link', { name: 'Newer' }).click();
  await page.getByRole('link', { name: 'The rule of twelfths' }).click();
  await expect(page.locator('pre .token.keyword').first()).toHaveText('const');
});

test('an entry leads to its tags, which list their entries by date', async ({ page }) => {
  await page.goto('/blog/01-a-northerly/');
  await expect(page.locator('time')).toHaveText('14 January');
  await page.locator('.tags').getByRole('link', { name: 'Weather' }).click();
  await expect(page).toHaveTitle('On weather · Saltmarsh');
  await expect(page.locator('.post-card h2')).toHaveText(['Out to the light', 'A northerly']);
});

test("an entry's picture comes in the width that the screen needs", async ({ page }) => {
  await page.setViewportSize({ width: 380, height: 800 });
  await page.goto('/blog/04-last-boat/');
  const picture = page.getByAltText('The harbour wall');
  await expect(picture).toHaveAttribute('width', '1200');
  await expect
    .poll(() => picture.evaluate(({ currentSrc }) => currentSrc))
    .toMatch(/-400.*\.webp$/);
  await expect(picture).not.toHaveJSProperty('naturalWidth', 0);
});

/** The texts of some elements of an XML file, as a browser parses it. */
const textsIn = (page, path, selector) =>
  page.evaluate(
    async ([url, elements]) => {
      const xml = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/xml');
      return [...xml.querySelectorAll(`parsererror, ${elements}`)].map((it) => it.textContent);
    },
    [path, selector],
  );

async function expectServed(request, urls) {
  for (const url of urls) {
    expect(url).toMatch(/^https:\/\/example\.com\//);
    expect((await request.get(new URL(url).pathname)).status(), url).toBe(200);
  }
}

test('the feed has each entry, with URLs that a reader can follow', async ({ page, request }) => {
  await page.goto('/');
  const feed = await page.locator('link[rel=alternate]').getAttribute('href');
  const contents = await textsIn(page, feed, 'content');
  expect(contents).toHaveLength(5);
  expect(contents[0]).toContain('<p>The lamp was lit');
  const urls = contents.join().match(/(?<=(?:src|href)=")[^"]+/g);
  expect(urls).toHaveLength(5);
  await expectServed(request, urls);
});

test('the sitemap lists every page', async ({ page, request }) => {
  await page.goto('/');
  const urls = await textsIn(page, '/sitemap.xml', 'loc');
  expect(urls).toHaveLength(14);
  await expectServed(request, urls);
});

test('the gallery offers each picture in three widths', async ({ page }) => {
  await page.setViewportSize({ width: 690, height: 800 });
  await page.goto('/gallery/');
  await expect(page.locator('figure img').first()).toHaveJSProperty('complete', true);
  expect(
    await page
      .locator('figure img')
      .first()
      .evaluate((image) => image.currentSrc),
  ).toMatch(/first-light-800.*\.webp$/);
});

test('a template is rendered in the browser', async ({ page }) => {
  await page.goto('/tides/');
  await page.getByLabel('Day').selectOption('Tuesday');
  await expect(page.getByRole('status')).toContainText('Set out at 09:00 on Tuesday');
  await expect(page.locator('.advice img')).not.toHaveJSProperty('naturalWidth', 0);
  await expect(page.locator('.planner')).toHaveCSS('display', 'grid');
});

test('the postcard works, from disk once it is built', async ({ page }, { project }) => {
  const { folder } = project.metadata;
  await page.goto(
    folder
      ? pathToFileURL(join(import.meta.dirname, '../../playground', folder, 'postcard.html')).href
      : '/postcard.html',
  );
  await page.getByRole('button').click();
  await expect(page.locator('#message')).toHaveText('Tide out. Boots full.');
  await expect(page.getByRole('img', { name: 'A stamp' })).toHaveCSS('float', 'right');
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1200);
});

test('no page is wider than a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of [
    '/',
    '/blog/',
    '/blog/03-twelfths/',
    '/gallery/',
    '/tides/',
    '/postcard.html',
  ]) {
    await page.goto(path);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
      path,
    ).toBeLessThanOrEqual(360);
  }
});
