// Each URL is read as a browser reads it: by the URL standard, against the page's `<base href>`.
import { describe, expect, test } from 'vitest';
import { build, dev, HOSTS } from '../support/hosts.js';
import { doc, elementsOf, inPages, png } from '../support/site.js';

const SITE = 'https://shop.test/app/';
const PAGE = 'a/b/page.html';
const HEAD = `<link rel="stylesheet" href="./linked.css">
<link rel="stylesheet" href="./inlined.css?inline"><script type="module" src="./main.js"></script>`;
const BODY = '<img src="./dot.png?no-inline"><a href="../../index.html"></a>';

const filesWith = (href) =>
  inPages({
    'index.html': doc(),
    [PAGE]: doc(`<base href="${href}">${HEAD}`, BODY),
    'a/b/linked.css': 'a { top: 0 }',
    'a/b/inlined.css': 'b { background: url(./dot.png?no-inline) }',
    'a/b/imported.css': 'i { top: 0 }',
    'a/b/main.js': "import './imported.css'; document.title = 1;",
    'a/b/dot.png': png(3),
  });

function expectUrlsToWork(site, href) {
  const base = new URL(href, SITE + PAGE);
  const html = site.read(PAGE).replace(/<base.*?>/, '');
  const urls = [...html.matchAll(/(?:href="|src="|url\("?)([^")]+)/g)];
  const served = [SITE, ...site.files().map((file) => SITE + file)];
  expect(urls).toHaveLength(7);
  for (const [, url] of urls) expect(served).toContain(new URL(url, base).href);
  expect(html.match(/<(?:link|script)[^>]* integrity=/g).length).toBeGreaterThanOrEqual(3);
}

const OPTIONS = { integrity: true, preload: [{ test: /\.png$/ }] };
const LOOKUP_FILES = {
  [`src/pages/${PAGE}`]: doc('<base href="/app/media/">', '<img src="dot.png">'),
  'public/media/dot.png': png(3),
};

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['..', undefined],
    ['../../x/y.html', undefined],
    ['/app/', undefined],
    ['/app/a/', undefined],
    ['/app/x/', SITE],
    ['/', SITE],
    ['https://other.test/', SITE],
  ])('relative URLs work under %s, with the site %s', async (href, url) => {
    const options = { ...OPTIONS, site: url };
    const site = await build(host, { files: filesWith(href), base: './', options });
    expectUrlsToWork(site, href);
    expect(site.warnings).toEqual([]);
  });

  test('an origin that may not be the site gives a warning', async () => {
    const site = await build(host, { files: filesWith(SITE), base: './', options: OPTIONS });
    expectUrlsToWork(site, SITE);
    expect(site.warnings.join()).toMatch(/page\.html:2[^]*"site"/);
  });

  test('a public file is found from the element', async () => {
    const site = await build(host, { files: LOOKUP_FILES, base: '/app/' });
    expect(site.widths(PAGE)).toEqual([3]);
  });
});

test('the dev server finds a public file from the element', async () => {
  const server = await dev({ files: LOOKUP_FILES, base: '/app/' });
  const [image] = elementsOf(await server.text(PAGE), 'img');
  await server.close();
  expect(image.src).toBe('/app/media/dot.png');
});
