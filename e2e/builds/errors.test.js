import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { inspect, makeSite, png } from '../support/site.js';

const PAGE = 'src/pages/index.njk';
const chain = Object.fromEntries(
  Array.from({ length: 205 }, (_, n) => [
    `src/partials/${n}.njk`,
    `{% include "./${n + 1}.njk" %}`,
  ]),
);

describe.each(HOSTS)('%s', (host) => {
  test('an error has the file, line, column, frame, page and fix', async () => {
    const files = {
      [PAGE]: '{% include "nav.njk" %}',
      'src/partials/nav.njk': '<nav>\n  <img src="./Images/logo.png">\n</nav>',
      'src/partials/images/logo.png': png(1),
    };
    expect(await failure(host, { files }))
      .toContain(`src/partials/nav.njk:2:13: Cannot find "./Images/logo.png".
  1 | <nav>
> 2 |   <img src="./Images/logo.png">
    |             ^
  3 | </nav>
In the page src/pages/index.njk.
Did you mean src/partials/images/logo.png?`);
  });

  test('one build reports every missing reference once, and writes no page', async () => {
    const root = makeSite({
      [PAGE]: '<img src="./a.png">\n<img src="./a.png">{% include "p.njk" %}',
      'src/pages/b.njk': '<script src="b.js"></script>{% include "p.njk" %}',
      'src/pages/good.html': '',
      'src/partials/p.njk': '<img src="./c.png">',
    });
    const message = await failure(host, { root });
    expect(message.match(/\w+\.njk:\d+:\d+: Cannot find "[^"]+"/g).toSorted()).toEqual([
      'b.njk:1:14: Cannot find "b.js"',
      'index.njk:1:11: Cannot find "./a.png"',
      'index.njk:2:11: Cannot find "./a.png"',
      'p.njk:1:11: Cannot find "./c.png"',
    ]);
    expect(inspect(root).files()).toEqual([]);
  });

  test.each([
    [{ minfy: true }, 'Unknown option "minfy".\nDid you mean "minify"?'],
    [
      { inline: { scripts: true } },
      'Unknown option "inline.scripts".\nThe options here are css, js, assets, svg.',
    ],
    [{ engines: { handelbars: {} } }, 'Did you mean "handlebars"?'],
    [
      { output: 'directroy' },
      `The option "output" must be a function, "file" or "directory", not 'directroy'.\nDid you mean "directory"?`,
    ],
    [
      { preload: [{ as: 'font' }] },
      'The option "preload[0].test" must be a regular expression, not undefined.',
    ],
    [{ site: 'example.com' }, 'must be a URL such as https://example.com'],
    [
      { pages: 'src/page' },
      'No pages were found for the option "pages" ("src/page").\nDid you mean src/pages?',
    ],
    [{ pages: { a: 'src/pages/indx.njk' } }, 'Did you mean src/pages/index.njk?'],
    [{ pages: { '../a': PAGE } }, 'The output "../a.html" is outside the output folder.'],
    [{ pages: { a: PAGE, A: PAGE } }, 'would both be written to A.html'],
    [{ data: 'src/no.json' }, 'The option "data" is "src/no.json"'],
    [{ data: () => 1 }, 'The "data" function must return an object'],
    [{ hooks: { emit: () => JSON.parse('x') } }, 'src/pages/index.njk: The "emit" hook failed'],
    [{ csp: { 'img-src': 'a; script-src *' } }, 'not one directive or one source'],
  ])('the options %j', async (options, expected) => {
    expect(await failure(host, { files: { [PAGE]: '' }, options })).toContain(expected);
  });

  test.each([
    ['no pages', { [PAGE]: null }, 'No pages were found in src/pages.'],
    ['bad front matter', { [PAGE]: '---\na: 1\nb: [\n---\n' }, /index\.njk:[34]:\d+: Invalid YAML/],
    [
      'front matter that is not closed',
      { [PAGE]: '---\na: 1\n' },
      'index.njk:1:1: The front matter is never closed.',
    ],
    [
      'bad JSON',
      { 'src/data/a.json': '{\n  "a": 1,\n  "b": oops\n}' },
      'src/data/a.json:3:8: Invalid JSON',
    ],
    ['bad YAML', { 'src/data/a.yaml': 'a: 1\na: 2\n' }, 'src/data/a.yaml:2:1: Invalid YAML'],
    [
      'a data module that does not parse',
      { 'src/data/a.ts': '\nexport default {;' },
      'src/data/a.ts:2:17: ',
    ],
    [
      'a data module that throws',
      { 'src/data/a.js': "import './_b.js';", 'src/data/_b.js': '\nnull.a;' },
      'src/data/_b.js:2:',
    ],
    [
      'two data files with one name',
      { 'src/data/a.json': '1', 'src/data/a.yaml': '1' },
      'both give the data "a"',
    ],
    [
      'a missing layout',
      { [PAGE]: '---\na: 1\nlayout: bsae\n---\n', 'src/layouts/base.html': '' },
      /index\.njk:3:1: Cannot find "bsae"[^]*Did you mean src\/layouts\/base\.html/,
    ],
    [
      'layouts in a circle',
      {
        [PAGE]: '---\nlayout: a\n---\n',
        'src/layouts/a.njk': '---\nlayout: b\n---\n',
        'src/layouts/b.njk': '---\nlayout: a\n---\n',
      },
      'Circular layouts: src/layouts/a.njk -> src/layouts/b.njk -> src/layouts/a.njk',
    ],
    [
      'includes nested too deep',
      { ...chain, [PAGE]: '{% include "0.njk" %}' },
      'nested more than 200 deep',
    ],
    [
      'pagination over nothing',
      { [PAGE]: '---\npagination: { data: item }\n---\n', 'src/data/items.json': '[]' },
      /index\.njk:2:1: There is no data "item"[^]*Did you mean "items"/,
    ],
    [
      'a permalink with a hole',
      { [PAGE]: '---\npermalink: "{{ page.slug }}/"\n---\n' },
      "index.njk:2:1: The permalink's {{ page.slug }} is undefined",
    ],
    [
      '?embed on a PNG',
      { [PAGE]: '\n<img src="./a.png?embed">', 'src/pages/a.png': png(1) },
      'index.njk:2:11: Only an SVG can be embedded',
    ],
    [
      'a broken SVG',
      { [PAGE]: '\n<img src="./a.svg?embed">', 'src/pages/a.svg': '<svg>\n<g></svg>' },
      'index.njk:2:11: src/pages/a.svg is not a valid SVG: <g> is never closed (line 2)',
    ],
    [
      'a damaged image',
      { [PAGE]: '\n<img src="./a.png?w=5">', 'src/pages/a.png': 'not a picture' },
      'index.njk:2:11: src/pages/a.png cannot be read as an image',
    ],
    [
      'a width that is no number',
      { [PAGE]: '<img src="./a.png?w=big">', 'src/pages/a.png': png(1) },
      '"w" must be a whole number',
    ],
    [
      "a manifest's missing icon",
      {
        [PAGE]: '<link rel="manifest" href="./m.json">',
        'src/pages/m.json': '{\n"icons":[{"src":"no.png"}]}',
      },
      'm.json:2:18: Cannot find "no.png"',
    ],
    [
      'a module that does not parse',
      { [PAGE]: '\n<script type="module">\nimport {;\n</script>' },
      'index.njk:3:9: The script does not parse',
    ],
    [
      'a layout in plain HTML',
      { [PAGE]: '---\nlayout: a\n---\n', 'src/layouts/a.html': '' },
      'index.njk:2:1: The layout src/layouts/a.html has no way',
    ],
    [
      'a link to a partial',
      { [PAGE]: '<a href="./_p.njk">', 'src/pages/_p.njk': '' },
      'a template that is not a page',
    ],
    [
      'bytes in no known encoding',
      { [PAGE]: Buffer.from('a\nCaf\xe9', 'latin1') },
      'index.njk:2:4: The file is not valid UTF-8',
    ],
  ])('%s', async (_, files, expected) => {
    const all = Object.fromEntries(
      Object.entries({ [PAGE]: '', ...files }).filter(([, content]) => content !== null),
    );
    expect(await failure(host, { files: all })).toMatch(expected);
  });

  test('likely slips that are still valid get a warning', async () => {
    const files = {
      'src/pages/index.hbs': '{{#> layuot}}a{{/layuot}}{{#> sidebar}}b{{/sidebar}}',
      'src/layouts/layout.hbs': '',
      'public/index.html': '',
    };
    const site = await build(host, { files });
    expect([site.read(), ...site.warnings]).toEqual([
      'ab',
      expect.stringContaining("over the public folder's index.html"),
      expect.stringContaining('Did you mean src/layouts/layout.hbs?'),
    ]);
  });

  test('a template over 50 MB', async () => {
    const root = makeSite({ [PAGE]: '' });
    truncateSync(`${root}/${PAGE}`, 51 * 2 ** 20);
    expect(await failure(host, { root })).toContain(
      'index.njk: The template is over the limit of 50 MB.',
    );
  });
});

describe('files as people save them', () => {
  const files = {
    'src/pages/index.pug': '---\ntitle: Café\nlayout: base\n---\nh1= title\ninclude ../partials/p',
    'src/partials/p.pug': 'p= a.name + b.name + c.name\npre.\n  one\n  two',
    'src/layouts/base.hbs': '<!DOCTYPE html>\n{{#if content}}\n{{{content}}}\n{{/if}}',
    'src/data/a.json': '{\n"name": "Zoë"\n}',
    'src/data/b.yaml': 'x: 1\nname: €\n',
    'src/data/c.js': '// a comment\nexport default { name: "ü" };',
  };

  test.each([
    ['clean', (text) => text],
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('%s', async (_, save) => {
    const site = await build('rollup', {
      files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])),
    });
    expect(site.read()).toBe(
      '<!DOCTYPE html><meta charset="utf-8">\n<h1>Café</h1><p>Zoë€ü</p><pre>one\ntwo</pre>\n',
    );
  });

  test('a declared legacy encoding is read, and the page then declares UTF-8', async () => {
    const site = await build('rollup', {
      files: {
        'src/pages/a.html': Buffer.from(
          '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">\x93\xfa\x96\x7b',
          'latin1',
        ),
        'src/pages/b.pug': Buffer.from("meta(charset='iso-8859-1')\np \xe9\x80", 'latin1'),
      },
    });
    expect(site.read('a.html')).toBe(
      '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">日本',
    );
    expect(site.read('b.html')).toBe('<meta charset="utf-8"><p>é€</p>');
  });
});
