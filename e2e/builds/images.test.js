// The option `images`.
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import url from '@rollup/plugin-url';
import sharp from 'sharp';
import { imagetools } from 'vite-imagetools';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { doc, elementsOf, inPages, listFiles, png } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });
const IMAGES = { widths: [30, 10, 900], format: 'webp', dimensions: true };
const VARIANTS = ['10w webp 10x5', '30w webp 30x15', '60w webp 60x30'];
const IMG = '<img src="./a.png">';

const siteOf = (body, pages, { options, ...more } = {}) => ({
  files: inPages({ 'index.njk': body, 'a.png': png(60, 30), ...pages }),
  options: { images: IMAGES, ...options },
  ...more,
});

const flat = (background, height = 30) =>
  sharp({ create: { width: 60, height, channels: 4, background } });

async function describePicture(bytes) {
  const { format, width, height, pages = 1 } = await sharp(bytes).metadata();
  return `${format} ${width}x${height}${pages > 1 ? ' animated' : ''}`;
}

/** Each descriptor, with what its file really holds. */
function candidatesOf({ srcset }, bytesAt) {
  const candidates = srcset?.split(', ').map((it) => it.split(' ')) ?? [];
  return Promise.all(
    candidates.map(async ([at, width]) => `${width} ${await describePicture(await bytesAt(at))}`),
  );
}

const allCandidates = (site, page) =>
  Promise.all(
    site.elements('img', page).map((img) => candidatesOf(img, (at) => site.bytesAt(at, page))),
  );

/** A PNG that declares itself an animation of one frame. */
function animatedPng() {
  const content = Buffer.from('acTL\0\0\0\x01\0\0\0\0', 'latin1');
  const chunk = Buffer.concat([Buffer.from([0, 0, 0, 8]), content, Buffer.alloc(4)]);
  chunk.writeUInt32BE(crc32(content), 16);
  const still = png(60, 30);
  return Buffer.concat([still.subarray(0, 33), chunk, still.subarray(33)]);
}

describe.each(HOSTS)('%s', (host) => {
  test('every way to write an img gets the same variants, and the source is not written', async () => {
    const tags = `<img src=./a.png><IMG SRC='./a.png' alt=""/><img src="{{ asset('./a.png') }}">
<template>${IMG}</template><noscript>${IMG}</noscript>`;
    const pages = { 'deep/post.md': '![](../a.png)' };
    const vite = { build: { assetsInlineLimit: 4096 } };
    const site = await build(host, siteOf(tags, pages, { base: './', vite }));
    expect(await allCandidates(site)).toEqual(Array(5).fill(VARIANTS));
    expect(await allCandidates(site, 'deep/post.html')).toEqual([VARIANTS]);
    expect(site.read()).toContain('height="30"/>');
    const [{ src }] = site.elements('img');
    expect(await describePicture(site.bytesAt(src))).toBe('webp 60x30');
    expect([site.files(/^assets/).length, site.warnings]).toEqual([3, []]);
  });

  test("the defaults keep the format, and the picture's own file", async () => {
    const wide = png(500, 250);
    const pages = { 'sea view, 2@x.png': wide, 'big.png': png(2000, 10) };
    const body = '<img src="./sea view, 2@x.png"><img src="./big.png">';
    const site = await build(host, siteOf(body, pages, { options: { images: true } }));
    const [small, big] = await allCandidates(site);
    expect(small).toEqual(['400w png 400x200', '500w png 500x250']);
    expect(big.map((it) => parseInt(it))).toEqual([400, 800, 1200, 1600]);
    const [img] = site.elements('img');
    expect([site.bytesAt(img.src).equals(wide), img.width]).toEqual([true, undefined]);
  });

  test('what the author wrote stays, and the ratio with it', async () => {
    const written = ['width="20"', 'height=5', 'width="50%"', 'width=7 height=7', 'sizes="9vw"'];
    const body = written.map((it) => `<img ${it} src="./a.png">`).join('');
    const site = await build(host, siteOf(body));
    expect(site.elements('img').map(({ width, height, sizes }) => [width, height, sizes])).toEqual([
      ['20', '10', '(max-width: 20px) 100vw, 20px'],
      ['10', '5', '(max-width: 10px) 100vw, 10px'],
      ['50%', undefined, '(max-width: 60px) 100vw, 60px'],
      ['7', '7', '(max-width: 7px) 100vw, 7px'],
      ['60', '30', '9vw'],
    ]);
  });

  test('other images are built as they are without the option', async () => {
    const body = `<img src="./a.png?w=9"><img src="./a.png?no-inline"><img src="./a.png?inline">
<img src="./a.png" srcset="./a.png 2x"><picture>${IMG}</picture><img src="./a.png" bundle-ignore>
<img src="./a.png" data-src="./a.png"><img src="./a.png" :src="next"><img src="./b.svg">
<img src="/open.png"><img src="../kept/c.png"><img src="https://example.com/a.png">
<img src="./skip.png"><video poster="./a.png"></video>`;
    const setup = siteOf(body, { 'b.svg': '<svg/>', 'skip.png': png(61) });
    Object.assign(setup.files, { 'public/open.png': png(62), 'src/kept/c.png': png(63) });
    const copy = { kept: 'src/kept' };
    const images = { ...IMAGES, test: /(?<!skip)\.\w+$/g };
    const site = await build(host, { ...setup, options: { copy, images } });
    const without = await build(host, { ...setup, options: { copy } });
    expect([site.read(), site.files()]).toEqual([without.read(), without.files()]);
  });

  test('orientation, animation and transparency survive', async () => {
    const frames = await Promise.all(['red', 'blue'].map((it) => flat(it).png().toBuffer()));
    const pictures = {
      'turned.jpg': await flat('red', 120).jpeg().withMetadata({ orientation: 6 }).toBuffer(),
      'moving.gif': await sharp(frames, { join: { animated: true } })
        .gif()
        .toBuffer(),
      'moving.png': animatedPng(),
      'clear.png': await flat('#f008').png().toBuffer(),
      'solid.png': frames[0],
    };
    const body = Object.keys(pictures).map((name) => `<img src="./${name}">`);
    const options = { images: { widths: [20], format: 'jpeg', dimensions: true } };
    const site = await build(host, siteOf(body.join(''), pictures, { options }));
    expect(await allCandidates(site)).toEqual([
      ['20w jpeg 20x10'],
      ['20w gif 20x10 animated'],
      [],
      ['20w png 20x10'],
      ['20w jpeg 20x10'],
    ]);
    const sizes = site.elements('img').map(({ width, height }) => `${width}x${height}`);
    expect(sizes).toEqual(['120x60', '60x30', '60x30', '60x30', '60x30']);
  });

  test("another page's content has a srcset, but not in a feed", async () => {
    const each = (filter) =>
      `{% for p in pages %}{% if p.data.isPost %}{{ p.content ${filter} }}{% endif %}{% endfor %}`;
    const pages = {
      'log/post.md': '---\nisPost: true\n---\n![](../a.png)',
      'feed.xml.njk': `<feed>${each('')}${each('| safe')}${IMG}</feed>`,
    };
    const options = { site: 'https://example.com' };
    const site = await build(host, siteOf(each('| safe'), pages, { options }));
    expect(await allCandidates(site)).toEqual([VARIANTS]);
    expect(site.read('feed.xml')).not.toMatch(/srcset|width/);
  });

  test.each([true, { assets: 9999 }, { assets: /a\.png/ }])('inline: %o wins', async (inline) => {
    const site = await build(host, siteOf(IMG, {}, { options: { inline } }));
    const src = expect.stringMatching(/^data:image\/png/);
    expect(site.elements('img')).toEqual([
      { tag: 'img', text: '', src, width: '60', height: '30' },
    ]);
  });

  test('with no widths there is no srcset', async () => {
    const options = { images: { ...IMAGES, widths: [] } };
    const site = await build(host, siteOf(IMG, {}, { options }));
    expect(site.read()).toMatch(/^<img src="\S+\.webp" width="60" height="30">$/);
  });

  test('one preload offers the whole srcset', async () => {
    const options = { preload: [{ test: /a\.png$/ }] };
    const site = await build(host, siteOf(doc('', IMG), {}, { options }));
    const [{ srcset, sizes }] = site.elements('img');
    expect(site.elements('link')).toMatchObject([{ imagesrcset: srcset, imagesizes: sizes }]);
  });

  test('a plugin that loads every picture keeps those that test leaves out', async () => {
    const plugin =
      host === 'vite' ? imagetools({ defaultDirectives: new URLSearchParams('w=4') }) : url();
    const options = { images: { ...IMAGES, test: /a\.png$/ } };
    const body = `${IMG}<img src="./b.png">`;
    const site = await build(
      host,
      siteOf(body, { 'b.png': png(8) }, { options, plugins: [plugin] }),
    );
    expect(await allCandidates(site)).toEqual([VARIANTS, []]);
    expect(site.elements('img')[1].src).toMatch(host === 'vite' ? /b-/ : /^data:/);
  });

  test('a template that is imported as a function warns', async () => {
    const pages = {
      'main.js': 'import card from "./_card.hbs"; window.card = card;',
      '_card.hbs': IMG,
    };
    const site = await build(
      host,
      siteOf('<script type="module" src="./main.js"></script>', pages),
    );
    expect(site.warnings).toEqual([expect.stringMatching(/_card\.hbs:1:11[^]*"\?render"/)]);
  });

  test.each([
    ['empty', ''],
    ['cut short', png(60, 30).subarray(0, 50)],
  ])('a picture that is %s is an error at its img', async (_name, bytes) => {
    const message = await failure(host, siteOf(`\n${IMG}`, { 'a.png': bytes }));
    expect(message).toMatch(/index\.njk:2:11[^]*a\.png cannot be read as an image/);
  });

  test('a watch mode follows an edit of the picture', async () => {
    const site = await watch(host, siteOf(IMG));
    onTestFinished(site.close);
    await eventually(async () => expect(await allCandidates(site)).toEqual([VARIANTS]));
    await eventually(async () => {
      if (!site.state.isBusy) site.edit(inPages({ 'a.png': png(20, 20) }));
      expect(await allCandidates(site)).toEqual([['10w webp 10x10', '20w webp 20x20']]);
    });
  });
});

test.each([
  [{ widths: 400 }, /"images\.widths" must be an array/],
  [{ widths: [400, 0.5] }, /"images\.widths\[1\]" must be a whole number from 1/],
  [{ format: 'wepb' }, /"images\.format"[^]*Did you mean "webp"/],
  [{ width: [400] }, /Unknown option "images\.width"[^]*"widths"/],
  [{ test: '*.png' }, /"images\.test" must be a regular expression/],
])('images: %o is refused', async (images, message) => {
  expect(await failure('rollup', siteOf(IMG, {}, { options: { images } }))).toMatch(message);
});

describe('the dev server', () => {
  async function serve(setup) {
    const site = await dev(setup);
    onTestFinished(site.close);
    const cache = join(site.root, 'node_modules/.cache/pagewright');
    return {
      ...site,
      img: async () => elementsOf(await site.text(), 'img')[0],
      bytesAt: async (at) => Buffer.from(await (await fetch(site.origin + at)).arrayBuffer()),
      made: () => listFiles(cache).filter((name) => name.endsWith('.webp')),
    };
  }

  test('makes a variant when it is requested, and follows an edit', async () => {
    const site = await serve(siteOf(IMG, {}, { base: '/sub/' }));
    const img = await site.img();
    expect([img.width, site.made()]).toEqual(['60', []]);
    await site.bytesAt(img.src);
    expect(site.made()).toHaveLength(1);
    expect(await candidatesOf(img, site.bytesAt)).toEqual(VARIANTS);

    site.edit(inPages({ 'a.png': png(20, 20) }));
    const edited = await candidatesOf(await site.img(), site.bytesAt);
    expect(edited).toEqual(['10w webp 10x10', '20w webp 20x20']);
  });

  test('reports a picture whose pixels are damaged, at its img', async () => {
    const site = await serve(siteOf(IMG, { 'a.png': png(60, 30).subarray(0, 50) }));
    const response = await fetch(site.origin + (await site.img()).src);
    expect(response.status).toBe(500);
    expect(site.log.join()).toMatch(/index\.njk:1:11[^]*a\.png cannot be read as an image/);
  });
});

test('a picture that is too high for WebP keeps its format, and a query for it says why', async () => {
  const tall = { 'a.png': png(12, 17_000) };
  const site = await build('rollup', siteOf(IMG, tall));
  expect(site.elements('img')[0].srcset).toMatch(/\.png 10w, .*\.png 12w$/);
  const message = await failure('rollup', siteOf('<img src="./a.png?format=webp">', tall));
  expect(message).toMatch(/a.png is too large for the WebP format[^]*smaller width/);
});
