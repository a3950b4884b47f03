// Templates in scripts. Each bundle is run here, and leaves what it made in `globalThis.got`.
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { png } from '../support/site.js';

const DATA = { name: `<"a" & 'b'>`, list: [1, 2] };
const CARDS = {
  pug: {
    card: "include ../partials/part\np(class=list)= name\neach n in list\n  +pic('./a.png')\ninclude ../partials/raw.html\nstyle= require('./s.css?inline')\n:escape <b>\ni(data-u=asset('./a.png'))= require('./n.json').n",
    part: "img(src='./a.png' srcset='./a.png 1x, /p.png 2x' style='background: url(./a.png)')\nmixin pic(path)\n  img(src=path)",
  },
  hbs: {
    card: '{{#> ../partials/part path="./a.png"}}<p>{{shout name}}</p>{{/../partials/part}}{{#each list}}{{twice this}}{{/each}}<i data-u="{{asset "./a.png"}}"></i>',
    part: '<img src="./a.png" srcset="./a.png 1x, /p.png 2x"><img src="{{path}}">{{> @partial-block}}',
  },
  njk: {
    card: '{% extends "../partials/part.njk" %}{% block b %}<p>{{ name | shout }}</p>{% for n in list %}{{ n | twice }}{% endfor %}<img src=./a.png>{% include "no.njk" ignore missing %}{% endblock %}',
    part: `<img src='./a.png'><i data-u="{{ asset('./a.png') }}"></i>{% block b %}{% endblock %}`,
  },
  eta: {
    card: `<% layout('../partials/part') %><p><%= it.name %></p><% for (const n of it.list) { %><img src="./a.png"><% } %>`,
    part: `<img src="./a.png"><i data-u="<%= asset('./a.png') %>"></i><%~ it.body %>`,
  },
  ejs: {
    card: `<p><%= name %><%= locals.no %></p><% for (const n of list) { %><%- include('../partials/part', { n, path: './a.png' }) %><% } %>`,
    part: `<img src="./a.png" alt="<%= n %>"><img src="<%= path %>"><i data-u="<%= asset('./a.png') %>"></i>`,
  },
};
const SHARED = {
  'src/ui/a.png': png(1),
  'src/ui/s.css': 'a > b { top: 0 }',
  'src/ui/n.json': '{"n":7}',
  'src/partials/a.png': png(2),
  'src/partials/raw.html': '<img src="./a.png">',
  'public/p.png': png(3),
  'src/helpers/shout.ts':
    "import { mark } from '../mark.js';\nexport default (text: string) => text.toUpperCase() + mark;",
  'src/helpers/twice.cjs':
    "const { two } = require('../two.cjs');\nmodule.exports = (n) => n * two;",
  'src/helpers/unused.js': "export default () => 'NEVER USED';",
  'src/mark.js': "export const mark = '!';",
  'src/two.cjs': 'exports.two = 2;',
  'src/app.html': '<script type="module" src="./app.js"></script>',
};
const engines = { handlebars: { helpers: 'src/helpers' }, nunjucks: { filters: 'src/helpers' } };

describe.each(HOSTS)('%s', (host) => {
  const setup = (app, files, options) => ({
    base: '/site/',
    files: { ...SHARED, 'src/app.js': app, ...files },
    options: { engines, pages: { app: 'src/app.html' }, ...options },
  });

  async function run(app, files, options) {
    const site = await build(host, setup(app, files, options));
    await import(
      pathToFileURL(`${site.dist}/${site.pathAt(site.elements('script', 'app.html')[0].src)}`).href
    );
    return {
      ...site,
      got: globalThis.got,
      code: site
        .files(/js$/)
        .map((path) => site.read(path))
        .join(),
    };
  }

  test.each(Object.entries(CARDS))(
    'a .%s template gives the same HTML as a page, a function and a string',
    async (ext, { card, part }) => {
      const app = `import card from './ui/card.${ext}'; import html from './ui/card.${ext}?render'; globalThis.got = [card(${JSON.stringify(DATA)}), html];`;
      const options = { data: DATA, pages: { app: 'src/app.html', index: `src/ui/card.${ext}` } };
      const site = await run(
        app,
        { [`src/ui/card.${ext}`]: card, [`src/partials/part.${ext}`]: part },
        options,
      );
      expect(new Set(site.widths())).toEqual(new Set([1, 2]));
      expect(site.got).toEqual([site.read(), site.read()]);
      expect(site.code).not.toMatch(/NEVER USED|Parse error on line|parseAggregate|unclosed tag/);
    },
  );

  test('queries give data, and other forms of the query are accepted', async () => {
    const app = `import a from './t.pug?render&x=1 2'; import b from './t.pug?pug-render&{"x":3}'; import c from './t.pug?pug-compile'; import raw from './t.pug?raw'; import d from './d.md?render';
globalThis.got = [a, b, c(), c({ x: 4 }), raw.length, d];`;
    const { got } = await run(app, { 'src/t.pug': '---\nx: 0\n---\np= x', 'src/d.md': '*a*' });
    expect(got).toEqual([
      '<p>1 2</p>',
      '<p>3</p>',
      '<p>0</p>',
      '<p>4</p>',
      17,
      '<p><em>a</em></p>\n',
    ]);
  });

  test('an HTML string has its URLs, embeds and resized pictures', async () => {
    const files = {
      'src/row.html': '<td><img src="./ui/b.png?w=5"><img src="./i.svg?embed"></td>',
      'src/ui/b.png': png(10, 10),
      'src/i.svg': '<svg><g/></svg>',
    };
    const site = await run("import row from './row.html'; globalThis.got = row;", files);
    const [, url] = /^<td><img src="(.*?)"><svg><g><\/g><\/svg><\/td>$/.exec(site.got);
    expect([site.widthAt(url), site.files(/^assets.*(?:png|svg)$/).length]).toEqual([5, 1]);
  });

  test('a folder is one module, and what is unused is shaken out', async () => {
    const files = {
      'src/mail/welcome/sub-ject.hbs': 'Hi {{a}}',
      'src/mail/default.html': 'plain',
      'src/mail/other.pug': 'p SHAKEN OUT',
      'src/mail/_part.pug': 'p',
    };
    const site = await run(
      "import * as mail from './mail?templates'; globalThis.got = [mail.welcomeSubJect({ a: 1 }), mail.default];",
      files,
    );
    expect(site.got).toEqual(['Hi 1', 'plain']);
    expect(site.code).not.toContain('SHAKEN OUT');
  });

  test.each(['', '?render'])('a block with a lang gets a warning: t.pug%s', async (query) => {
    const files = {
      'src/t.pug': "p(lang='ts')\nstyle(lang='scss') a { b { top: 0 } }\ninclude part.html",
      'src/part.html': '<style>a { top: 0 }</style>\n<script lang="ts">let a: number;</script>',
    };
    const site = await build(host, setup(`import t from './t.pug${query}'; alert(t);`, files));
    expect(site.warnings).toEqual([
      expect.stringContaining('t.pug:2:13: <style lang="scss"> is not compiled'),
      expect.stringContaining('part.html:2:15: <script lang="ts"> is not compiled'),
    ]);
  });

  test.each([
    ['an engine that cannot precompile', 'src/t.liquid', 'x', {}, 'Import it with "?render"'],
    [
      'a helper in the config',
      'src/t.hbs',
      '\n{{own 1}}',
      { engines: { handlebars: { helpers: { own: () => 1 } } } },
      't.hbs:2:3: "own" is a function in the config',
    ],
    [
      'a missing picture',
      'src/t.njk',
      '\n<img src="./no.png">',
      {},
      't.njk:2:11: Cannot find "./no.png"',
    ],
    ['a missing partial', 'src/t.hbs', '\n{{> no}}', {}, /t\.hbs:2:\d+: Cannot find "no"/],
  ])('%s is an error', async (_, path, text, options, expected) => {
    expect(
      await failure(
        host,
        setup(`import t from '../${path}'; alert(t());`, { [path]: text }, options),
      ),
    ).toMatch(expected);
  });
});
