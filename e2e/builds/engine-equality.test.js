// Generated pages, partials and layouts pass captured HTML through filters. Each must give what its
// engine alone gives, but for the URLs, and each picture must be the one beside its own file.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENGINES_ALONE } from '../support/engines-alone.js';
import { build } from '../support/hosts.js';
import { makeSite, png } from '../support/site.js';

const SEED = 7;
const SITE_COUNT = 40;
/** A file includes only later ones. The picture beside a file is as wide as its place here. */
const PATHS = ['index', '_layout/file', '_one/file', '_two/file', '_three/file'];
const FIRST_PARTIAL = 2;

const asText = (html) => html.replace(/[<>"]/g, '_');

function createFunctions() {
  let count = 0;
  const functions = {
    localize: (html) => html.replaceAll('href="/', 'href="/de/'),
    flag: (html) => html.replace(/src="\.\/\w\.png"/, '$& data-first'),
    measure: (html) => `${html}(${html.length})`,
    excerpt: (html) => asText(html.slice(0, 17)),
    encode: (html) => btoa(html),
    twice: (html) => html + html,
    numbered: (html) => `${++count}. ${html}`,
  };
  const entries = Object.entries(functions);
  return Object.fromEntries(entries.map(([name, run]) => [name, (html) => run(String(html))]));
}

const functionName = fc.constantFrom(...Object.keys(createFunctions()));
const HTML = [
  '<img src="./a.png">',
  '<img alt="own" src="./OWN.png">',
  '<i style="background: url(./a.png)"></i>',
  '<a href="/about">about</a>',
  '<p>words</p>',
];

function fileArbitrary(index) {
  const parts = [fc.record({ html: fc.constantFrom(...HTML) })];
  const min = Math.max(index + 1, FIRST_PARTIAL);
  if (min < PATHS.length) {
    const target = fc.integer({ min, max: PATHS.length - 1 });
    parts.push(fc.record({ target }), fc.record({ target, name: functionName }));
  }
  return fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 4 });
}

const siteArbitrary = fc.record({
  files: fc.tuple(...PATHS.map((_, index) => fileArbitrary(index))),
  layoutFunction: fc.option(functionName, { freq: 3 }),
});

/** With `isSpeltOut`, a path holds its file's width, so the engine alone shows who wrote it. */
function writeFiles(type, { files, layoutFunction }, folder, isSpeltOut) {
  const { separator = '', text = String, include, capture, call } = ENGINES_ALONE[type];
  const written = {};
  for (const [index, parts] of files.entries()) {
    const width = index + 1;
    const pieces = parts.map(({ html, target, name }) => {
      const ownHtml = html
        ?.replace('OWN', width)
        .replace('a.png', isSpeltOut ? `${width}.png` : '$&');
      if (html) return text(ownHtml);
      const path = `${index === 0 ? '.' : '..'}/${PATHS[target]}.${type}`;
      return name && capture ? capture(name, path) : include(path);
    });
    if (index === 1 && layoutFunction) pieces.splice(1, 0, call(layoutFunction, 'content'));

    const path = `${folder}/${PATHS[index]}.${type}`;
    written[path] = pieces.join(separator);
    for (const name of ['a', width]) written[join(path, `../${name}.png`)] = png(width);
  }
  return written;
}

const folderOf = (index) => `src/pages/${String(index).padStart(2, '0')}`;

function renderAlone(type, sites, isSpeltOut) {
  const { render } = ENGINES_ALONE[type];
  const files = sites.map((site, index) => writeFiles(type, site, folderOf(index), isSpeltOut));
  const root = makeSite(Object.assign({}, ...files));
  const functions = createFunctions();
  return sites.map(({ layoutFunction }, index) => {
    const folder = join(root, folderOf(index));
    const content = render(join(folder, `index.${type}`), {}, functions);
    if (!layoutFunction) return content;
    // An engine alone reads only below its root, which for a layout is still the page's folder.
    return render(join(folder, `${PATHS[1]}.${type}`), { content }, functions, folder);
  });
}

const urlsOf = (html) =>
  [...html.matchAll(/(?:src="|style="background: url\()([^")]*)/g)].map(([, url]) => url);
const withoutUrls = (html) => html.replace(/(src="|style="background: url\()[^")]*/g, '$1');

test.each(Object.keys(ENGINES_ALONE))(
  '.%s pages give what the engine alone gives',
  async (type) => {
    const sites = fc.sample(siteArbitrary, { seed: SEED, numRuns: SITE_COUNT });
    const files = {};
    for (const [index, site] of sites.entries()) {
      Object.assign(files, writeFiles(type, site, folderOf(index), false));
      const page = `${folderOf(index)}/index.${type}`;
      if (site.layoutFunction) {
        files[page] = `---\nlayout: ./${PATHS[1]}.${type}\n---\n${files[page]}`;
      }
    }
    const options = ENGINES_ALONE[type].options(createFunctions());
    const built = await build('rollup', { files, options, bare: true });

    const expectedPages = renderAlone(type, sites, false);
    const speltOutPages = renderAlone(type, sites, true);
    for (const [index, expected] of expectedPages.entries()) {
      const html = built.read(`${folderOf(index).slice(-2)}/index.html`);
      expect(withoutUrls(html)).toBe(withoutUrls(expected));
      const expectedWidths = urlsOf(speltOutPages[index]).map((url) => Number(url.at(2)));
      expect(urlsOf(html).map((url) => built.widthAt(url))).toEqual(expectedWidths);
    }
    expect(built.warnings).toEqual([]);
  },
);
