import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { elementsOf, png } from '../support/site.js';

const files = {
  'src/pages/shop/index.pug': `link(rel='stylesheet' href='styles/main.scss')
link(rel='stylesheet' href='styles/plain.css')
img(src='img/near.png')
img(src='./img/a.png')
img(src='top.png')
img(src=asset('img/a.png'))
img(src='public/open.png')
a(href='pages/help.pug#faq')
a(href='pages/shop/')
a(href='nothing.html')`,
  'src/pages/help.pug': 'p help',
  'src/pages/shop/img/near.png': png(1),
  'src/img/near.png': png(9),
  'src/img/a.png': png(2),
  'img/a.png': png(9),
  'top.png': png(3),
  'public/open.png': png(4),
  'src/styles/main.scss': '@use "parts/card"; a { background: url(img/a.png) }',
  'src/parts/_card.scss': 'b { background: url("top.png") }',
  'src/styles/plain.css': '@import "parts/row.css";',
  'src/parts/row.css': 'i { background: url(./img/a.png) }',
};
const options = { searchPaths: ['src', '.'] };
const PAGE = 'shop/index.html';
const LINKS = ['/help.html#faq', '/shop/', 'nothing.html'];

describe.each(HOSTS)('%s', (host) => {
  test('a path that nothing else has starts from each folder in turn', async () => {
    const site = await build(host, { files, options });
    expect(site.widths(PAGE)).toEqual([1, 2, 3, 2, 4]);
    expect(site.elements('img', PAGE).at(-1).src).toBe('/open.png');
    expect(site.elements('a', PAGE).map(({ href }) => href)).toEqual(LINKS);
    expect(site.sheets(PAGE).flatMap(site.cssWidths)).toEqual([3, 2, 2]);
    expect(site.warnings).toEqual([]);
  });

  test("a partial's url() starts from the entry sheet first", async () => {
    const site = await build(host, { files: { ...files, 'src/styles/top.png': png(5) }, options });
    expect(site.sheets(PAGE).flatMap(site.cssWidths)).toEqual([5, 2, 2]);
  });

  test('without it, the error names the folder to add', async () => {
    const message = await failure(host, { files });
    expect(message).toContain("searchPaths: ['src']");
    expect(message).toContain("searchPaths: ['.']");
  });

  test.each([
    [{ searchPaths: '/src/img' }, 'src/img'],
    [{ copy: { img: '/src/img' } }, 'src/img'],
    [{ entries: { 'row.css': '/src/parts/row.css' } }, 'src/parts/row.css'],
    [{ entries: '/src/parts/*.css' }, 'src/parts/*.css'],
  ])('%j is shown as written, with the value that works', async (wrong, value) => {
    const message = await failure(host, { files, options: { ...options, ...wrong } });
    expect(message).toContain(`has "/${value}"`);
    expect(message).toContain(`Write "${value}"`);
  });

  test('a folder that is not there is an error', async () => {
    const message = await failure(host, { files, options: { searchPaths: 'scr' } });
    expect(message).toMatch(/"searchPaths" has "scr", which is not a folder[^]*Did you mean src/);
  });
});

test('the dev server finds the same files', async () => {
  const site = await dev({ files, options });
  onTestFinished(site.close);
  const html = await site.text(PAGE);
  expect(elementsOf(html, 'img')[1].src).toBe('/src/img/a.png');
  expect(elementsOf(html, 'a').map(({ href }) => href)).toEqual(LINKS);
  const sheet = await site.get('src/styles/main.scss', { accept: 'text/css' });
  expect((await sheet.text()).match(/[\w/]+\.png/g)).toEqual(['/top.png', '/src/img/a.png']);
  expect(site.log).toEqual([]);
});
