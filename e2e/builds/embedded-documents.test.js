import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const OBJECTS = '<object data="./a.svg"></object><embed src="./a.pdf"><embed src="./a.png">';
const assets = {
  'a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'a.pdf': '%PDF',
  'a.png': png(1),
};
const files = inPages({ ...assets, 'index.html': doc('', `${OBJECTS}<img src="./a.svg">`) });
const limit = {
  options: { inline: { assets: 4096 } },
  vite: { build: { assetsInlineLimit: 4096 } },
};

const config = (content) => `<meta name="msapplication-config" content="${content}">`;

function areInlined(site) {
  const urls = site.elements().flatMap(({ data, src }) => data ?? src ?? []);
  return urls.map((url) => url.startsWith('data:'));
}

describe.each(HOSTS)('%s', (host) => {
  test('a size limit leaves a document in an object a file', async () => {
    expect(areInlined(await build(host, { files, ...limit }))).toEqual([false, false, true, true]);
  });

  test('so it does in an imported template', async () => {
    const site = await build(host, {
      ...limit,
      files: inPages({
        ...assets,
        'index.html': '<script type="module" src="./m.js"></script>',
        'm.js': "import html from './_part.html'; document.write(html);",
        '_part.html': OBJECTS,
      }),
    });
    expect(
      site
        .files(/\.(?:svg|pdf|png)$/)
        .map((path) => path.slice(-3))
        .toSorted(),
    ).toEqual(['pdf', 'svg']);
  });

  test('inline: true takes a document in', async () => {
    const site = await build(host, { files, options: { inline: true } });
    expect(areInlined(site)).toEqual([true, true, true, true]);
  });

  test('msapplication-config is followed, if it names a file', async () => {
    const others = ['none', '/server.xml', './gone.xml'];
    const head = ['./tiles.xml', '/public.xml', ...others].map(config).join('');
    const site = await build(host, {
      ...limit,
      base: '/app/',
      files: {
        ...inPages({ 'index.html': head, 'tiles.xml': '<a/>' }),
        'public/public.xml': '<b/>',
      },
    });
    const [built, copied, ...kept] = site.elements('meta').map(({ content }) => content);
    expect([built, copied].map((url) => site.read(site.pathAt(url)))).toEqual(['<a/>', '<b/>']);
    expect(kept).toEqual(others);
    expect(site.warnings).toEqual([]);
  });
});
