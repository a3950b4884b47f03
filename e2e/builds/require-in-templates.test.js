// EJS and Eta have Pug's `require()`, in a page and in an imported function.
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { elementsOf, png } from '../support/site.js';

const PARTS = {
  'src/ui/n.json': '{"n":1}',
  'src/ui/word.js': "export default 'two';",
  'src/ui/note.txt': 'three',
  'src/ui/a.png': png(4),
};
const PART = `<img src="<%= require('./a.png') %>"
  alt="<%= [require('./n.json').n, require('./word.js'), require('./note.txt?raw')] %>">`;
const INCLUDES = { ejs: "<%- include('../ui/part') %>", eta: "<%~ include('../ui/part') %>" };

describe.each(HOSTS)('%s', (host) => {
  test.each(['ejs', 'eta'])('require() in %s gives values, text and URLs', async (extension) => {
    const script = `<script type="module" src="<%= require('../app.js') %>"></script>`;
    const site = await build(host, {
      files: {
        ...PARTS,
        [`src/ui/part.${extension}`]: PART,
        [`src/pages/index.${extension}`]: INCLUDES[extension] + script,
        'src/app.js': `import part from './ui/part.${extension}'; globalThis.got = part();`,
      },
    });
    const [inPage] = site.elements('img');
    expect(inPage.alt).toBe('1,two,three');
    expect(inPage.src).toMatch(/^\/assets\/a-.*png$/);

    await import(pathToFileURL(`${site.dist}/${site.pathAt(site.elements('script')[0].src)}`).href);
    expect(elementsOf(globalThis.got, 'img')).toEqual([inPage]);
    expect(site.warnings).toEqual([]);
  });
});

test.each(['ejs', 'eta'])('a missing module in %s has its line', async (extension) => {
  const files = { [`src/pages/index.${extension}`]: "<p>\n<%= require('./no.json') %>" };
  expect(await failure('rollup', { files })).toMatch(/index\.\w+:2:5[^]*no\.json/);
});

test("a require of the user's own wins", async () => {
  const site = await build('rollup', {
    files: { 'src/pages/a.eta': "<%= require('x') %>", 'src/pages/b.ejs': "<%= require('y') %>" },
    options: {
      data: { require: (name) => `${name}?` },
      engines: { eta: { functionHeader: 'const require = (name) => `${name}!`;' } },
    },
  });
  expect([site.read('a.html'), site.read('b.html')]).toEqual(['x!', 'y?']);
});
