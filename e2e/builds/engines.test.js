// Every engine is held to the same tests. Each row says the same things in its own language.
import { describe, expect, test } from 'vitest';
import { build, dev, failure } from '../support/hosts.js';
import { png } from '../support/site.js';

const html = { img: (path) => `<img src="${path}">` };
const ENGINES = {
  pug: {
    img: (path) => `img(src='${path}')`,
    imgOf: (name) => `img(src=${name})`,
    print: (name) => `p= ${name}`,
    include: (path) => `include ${path}`,
    asset: (path) => `i(data-url=asset('${path}'))`,
    broken: 'p(a=',
    throws: 'p= nobody.name',
  },
  hbs: {
    print: (name) => `<p>{{${name}}}</p>`,
    include: (path) => `{{> ${path.startsWith('@') ? `"${path}"` : path}}}`,
    asset: (path) => `<i data-url="{{asset "${path}"}}"></i>`,
    imgOf: (name) => `<img src="{{${name}}}">`,
    broken: '{{#if}',
    throws: '{{nothing 1}}',
  },
  njk: {
    print: (name) => `<p>{{ ${name} }}</p>`,
    include: (path) => `{% include "${path}" %}`,
    asset: (path) => `<i data-url="{{ asset('${path}') }}"></i>`,
    imgOf: (name) => `<img src="{{ ${name} }}">`,
    broken: '{% nothing %}',
    throws: '{{ nothing() }}',
  },
  eta: {
    print: (name) => `<p><%= it.${name} %></p>`,
    include: (path) => `<%~ include('${path}') %>`,
    asset: (path) => `<i data-url="<%= asset('${path}') %>"></i>`,
    imgOf: (name) => `<img src="<%= it.${name} %>">`,
    broken: '<% if ) %>',
    throws: '<%= it.nobody.name %>',
  },
  ejs: {
    print: (name) => `<p><%= ${name} %></p>`,
    include: (path) => `<%- include('${path}') %>`,
    asset: (path) => `<i data-url="<%= asset('${path}') %>"></i>`,
    imgOf: (name) => `<img src="<%= ${name} %>">`,
    broken: '<% if ) %>',
    throws: '<%= nobody.name %>',
  },
  liquid: {
    print: (name) => `<p>{{ ${name} }}</p>`,
    include: (path) => `{% render '${path}' %}`,
    asset: (path) => `<i data-url="{{ '${path}' | asset }}"></i>`,
    imgOf: (name) => `<img src="{{ ${name} }}">`,
    broken: '{% nothing %}',
    throws: '{{ 1 | nothing }}',
  },
  twig: {
    print: (name) => `<p>{{ ${name} }}</p>`,
    include: (path) => `{% include '${path}' %}`,
    asset: (path) => `<i data-url="{{ asset('${path}') }}"></i>`,
    imgOf: (name) => `<img src="{{ ${name} }}">`,
    broken: '{% nothing %}',
    throws: '{{ 1 | nothing }}',
  },
  tempura: {
    print: (name) => `<p>{{ ${name} }}</p>`,
    include: (path) => `{{#include src="${path}" }}`,
    asset: (path) => `<i data-url="{{ asset('${path}') }}"></i>`,
    imgOf: (name) => `<img src="{{ ${name} }}">`,
    broken: '{{#nothing }}',
    throws: '{{ nobody.name }}',
  },
};

const lines = (...parts) => `${parts.join('\n')}\n`;

describe.each(Object.entries(ENGINES))('%s', (ext, own) => {
  const { img, imgOf, print, include, asset, broken, throws } = { ...html, ...own };
  const page = `src/pages/index.${ext}`;
  const partial = `src/partials/part.${ext}`;
  const includePartial = include(`../partials/part.${ext}`);
  const run = (files, more) => build('rollup', { files, ...more });
  const fail = (files) => failure('rollup', { files });

  test('a literal path starts from its own file, and a computed one from the page', async () => {
    const site = await run(
      {
        [page]: lines(img('./a.png'), includePartial, img('./a.png')),
        [partial]: lines(
          img('./a.png'),
          imgOf('path'),
          include(`./deep/inner.${ext}`),
          img('./only-page.png'),
          asset('./a.png'),
        ),
        [`src/partials/deep/inner.${ext}`]: lines(img('./a.png')),
        'src/pages/a.png': png(1),
        'src/partials/a.png': png(2),
        'src/partials/deep/a.png': png(3),
        'src/pages/only-page.png': png(4),
      },
      { options: { data: { path: './a.png' } } },
    );
    expect(site.widths()).toEqual([1, 2, 1, 3, 4, 1]);
    expect(site.widthAt(site.elements('i')[0]['data-url'])).toBe(2);
  });

  test('includes take aliases and packages, and need no extension', async () => {
    const files = {
      [page]: lines(include('@ui/box'), include(`kit/card.${ext}`)),
      [`src/ui/box.${ext}`]: lines(img('./a.png')),
      'src/ui/a.png': png(1),
      [`node_modules/kit/card.${ext}`]: lines(img('./a.png')),
      'node_modules/kit/a.png': png(2),
    };
    expect((await run(files, { alias: { '@ui': 'src/ui' } })).widths()).toEqual([1, 2]);
  });

  test('escapes by default, and reads front matter', async () => {
    const text = `<b a="1">'&`;
    const site = await run({
      [page]: lines('---', `text: ${JSON.stringify(text)}`, '---', print('text'), includePartial),
      [partial]: lines(print('text')),
    });
    expect(site.elements('p').map((p) => p.text)).toEqual([text, text]);
  });

  test.each([
    ['a syntax error', broken],
    ['an error while rendering', throws],
    ['a missing include', include('./gone')],
    ['a missing picture', img('./gone.png')],
  ])('%s names the partial, its line and the page', async (_, mistake) => {
    const message = await fail({
      [page]: lines(includePartial),
      [partial]: `---\na: 1\n---\n${img('./a.png')}\n${mistake}`,
      'src/partials/a.png': png(1),
    });
    expect(message).toMatch(new RegExp(`src/partials/part\\.${ext}:5:\\d+: `));
    expect(message).toContain(`> 5 | ${mistake}`);
    expect(message).toContain(`In the page ${page}`);
    expect(message).not.toMatch(/pwm[\da-f]{10}/);
  });

  test('includes in a circle are refused', async () => {
    const message = await fail({
      [page]: lines(includePartial),
      [partial]: lines(include(`./other.${ext}`)),
      [`src/partials/other.${ext}`]: lines(include(`./part.${ext}`)),
    });
    expect(message).toMatch(
      /Circular include: src\/partials\/\w+\.\w+ -> src\/partials\/\w+\.\w+ -> /,
    );
  });

  test('many includes in a row are not nested ones', async () => {
    const site = await run(
      { [page]: lines(...Array(210).fill(includePartial)), [partial]: lines(print('word')) },
      { options: { data: { word: 'a' } } },
    );
    expect(site.elements('p')).toHaveLength(210);
  });

  test('a partial is a dependency of its page', async () => {
    const site = await dev({
      files: { [page]: lines(includePartial), [partial]: lines(print('a')) },
      options: { data: { a: 'first', b: 'second' } },
    });
    try {
      expect(await site.text()).toContain('first');
      site.edit({ [partial]: lines(print('b')) });
      expect(await site.text()).toContain('second');
    } finally {
      await site.close();
    }
  });
});

describe("each engine's own features", () => {
  const pictures = {
    'src/pages/a.png': png(1),
    'src/layouts/a.png': png(2),
    'src/partials/a.png': png(3),
  };
  const widths = async (files, options) =>
    (await build('rollup', { files: { ...pictures, ...files }, options })).widths();
  const text = async (files, options) => (await build('rollup', { files, options })).read();
  const A = '<img src="./a.png">';

  test.each([
    [
      'pug',
      {
        'src/pages/index.pug':
          "extends /src/layouts/base\ninclude ../partials/m\nblock main\n  +m('./a.png')\n    img(src='./a.png')",
        'src/layouts/base.pug': `| ${A}\nblock main`,
        'src/partials/m.pug':
          "mixin m(path)\n  img(src=true ? './a.png' : '')\n  img(src=path)\n  block",
      },
    ],
    [
      'handlebars',
      {
        'src/pages/index.hbs': `{{#> base}}{{#partial "main"}}{{> m path="./a.png"}}${A}{{/partial}}{{/base}}`,
        'src/layouts/base.hbs': `{{> @partial-block}}${A}{{#block "main"}}none{{/block}}`,
        'src/partials/m.hbs': '<img src="{{#if path}}./a.png{{/if}}"><img src="{{path}}">',
      },
    ],
    [
      'handlebars, by inline partials',
      {
        'src/pages/index.hbs': `{{#> base}}{{#*inline "main"}}{{> m path="./a.png"}}${A}{{/inline}}{{/base}}`,
        'src/layouts/base.hbs': `${A}{{#> main}}none{{/main}}`,
        'src/partials/m.hbs': `${A}<img src={{path}}>`,
      },
    ],
    [
      'nunjucks',
      {
        'src/pages/index.njk': `{% extends "base.njk" %}{% from "m.njk" import m %}{% block main %}{% call m(path="./a.png") %}${A}{% endcall %}{% endblock %}`,
        'src/layouts/base.njk': `${A}{% include "no.njk" ignore missing %}{% block main %}{% endblock %}`,
        'src/partials/m.njk': `{% macro m(path) %}${A}<img src="{{ path }}">{{ caller() }}{% endmacro %}`,
      },
    ],
    [
      'twig',
      {
        'src/pages/index.twig': `{% extends "base.twig" %}{% block main %}{% import "m.twig" as it %}{{ it.m("./a.png") }}${A}{% endblock %}`,
        'src/layouts/base.twig': `${A}{% include "no.twig" ignore missing %}{% block main %}{% endblock %}`,
        'src/partials/m.twig': `{% macro m(path) %}${A}<img src="{{ path }}">{% endmacro %}`,
      },
    ],
    [
      'liquid',
      {
        'src/pages/index.liquid': `{% layout "base" %}{% block main %}{% render "m", path: "./a.png" %}${A}{% endblock %}`,
        'src/layouts/base.liquid': `${A}{% block main %}{% endblock %}`,
        'src/partials/m.liquid': `${A}<img src="{{ path }}">`,
      },
    ],
    [
      'eta',
      {
        'src/pages/index.eta': `<% layout("base") %><%~ include("m", { path: "./a.png" }) %>${A}`,
        'src/layouts/base.eta': `${A}<%~ it.body %>`,
        'src/partials/m.eta': `${A}<img src="<%= it.path %>">`,
      },
    ],
  ])('%s: a layout, a block and a macro each keep their paths', async (_, files) => {
    expect(await widths(files)).toEqual([2, 3, 1, 1]);
  });

  test('a computed path falls back to a partial, unless two have it', async () => {
    const files = {
      'src/pages/index.hbs': '{{> one path="./x.png"}}{{> deep/two}}',
      'src/partials/one.hbs': '<img src="{{path}}">',
      'src/partials/deep/two.hbs': '',
      'src/partials/x.png': png(5),
    };
    expect(await widths(files)).toEqual([5]);
    expect(
      await failure('rollup', { files: { ...files, 'src/partials/deep/x.png': png(6) } }),
    ).toMatch(/could be src\/partials\/x\.png or src\/partials\/deep\/x\.png/);
  });

  test("a page's own literal path does not fall back to a partial", async () => {
    const files = {
      'src/pages/index.hbs': '{{> one}}<img src="./x.png">',
      'src/partials/one.hbs': '',
      'src/partials/x.png': png(5),
    };
    expect(await failure('rollup', { files })).toContain('index.hbs:1:20: Cannot find "./x.png"');
  });

  test('text that only looks like a reference is left as it is, whatever is done to it', async () => {
    const partial = `{% set s %}${A}{% endset %}{{ s }}|{{ s | upper }}|{{ s | urlencode }}|{{ s | dump | escape }}|{% set src="./a.png" %}{{ src | length }}|<!-- ${A} -->`;
    expect(
      await text({ 'src/pages/index.njk': '{% include "p.njk" %}', 'src/partials/p.njk': partial }),
    ).toBe(
      `&lt;img src=&quot;./a.png&quot;&gt;|&lt;IMG SRC=&quot;./A.PNG&quot;&gt;|%3Cimg%20src%3D%22.%2Fa.png%22%3E|&quot;&lt;img src=&#92;&quot;./a.png&#92;&quot;&gt;&quot;|7|<!-- ${A} -->`,
    );
  });

  test("Pug's raw includes, filters and style blocks start from their own file", async () => {
    const site = await build('rollup', {
      files: {
        ...pictures,
        'src/pages/index.pug':
          'include ../partials/raw.html\ninclude:markdown ../layouts/note.md\ninclude ../partials/p',
        'src/partials/raw.html': A,
        'src/layouts/note.md': '![](./a.png)',
        'src/partials/p.pug':
          'style.\n  b { color: red }\n  p { background: url(./a.png) }\n:markdown\n  ![](./a.png)',
      },
    });
    expect(site.widths()).toEqual([3, 2, 3]);
    expect(site.cssWidths('index.html')).toEqual([3]);
  });

  test("Pug's require() gives values, text and URLs", async () => {
    const site = await build('rollup', {
      files: {
        ...pictures,
        'src/pages/index.pug': 'include ../partials/p',
        'src/partials/p.pug':
          "p= [require('./n').n, require('./d.yaml').a, require('./t.txt?raw'), require('node:path').sep, 'require(1)']\nimg(src=require('./a.png'))\nscript(type='module' src=require('./m.js'))",
        'src/partials/n.ts': 'export const n: number = 1;',
        'src/partials/d.yaml': 'a: 2',
        'src/partials/t.txt': '3',
        'src/partials/m.js': 'document.title = 1;',
      },
    });
    expect([site.elements('p')[0].text, site.widths(), site.files(/\.js$/).length]).toEqual([
      '1,2,3,/,require(1)',
      [3],
      1,
    ]);
  });

  test("Pug's filters and plugins", async () => {
    const plugins = [
      {
        postLex: (tokens) =>
          tokens.map((token) => (token.val === 'old' ? { ...token, val: 'new' } : token)),
      },
    ];
    const files = { 'src/pages/index.pug': 'old\n:code(x) <a>\n:loud hi\n:highlight(python) def' };
    expect(
      await text(files, {
        engines: { pug: { plugins, filters: { loud: (it) => it.toUpperCase() } } },
      }),
    ).toBe(
      '<new></new><code class="x">&lt;a&gt;</code>HI<code class="language-python"><span class="token keyword">def</span></code>',
    );
  });

  test('a Pug syntax error in a code line has its line', async () => {
    expect(
      await failure('rollup', { files: { 'src/pages/index.pug': 'p\np\n- const = 1\np' } }),
    ).toContain('index.pug:3:1: ');
  });

  test('helpers and filters, as an object, a module or a folder', async () => {
    const files = {
      'src/fn/twice.cjs': 'module.exports = (n) => n * 2;',
      'src/fn/more.ts': 'export const next = (n: number) => n + 1;',
    };
    const cases = [
      ['hbs', '{{twice (next 1)}}', { handlebars: { helpers: 'src/fn' } }],
      ['hbs', '{{next 3}}', { handlebars: { helpers: 'src/fn/more.ts' } }],
      ['hbs', '{{four}}', { handlebars: { helpers: { four: () => 4 } } }],
      ['njk', '{{ one | next | twice }}', { nunjucks: { filters: 'src/fn', globals: { one: 1 } } }],
      ['liquid', '{{ 1 | next | twice }}', { liquid: { filters: 'src/fn' } }],
      ['twig', '{{ next(1) | twice }}', { twig: { filters: 'src/fn', functions: 'src/fn' } }],
    ];
    for (const [ext, page, engines] of cases) {
      expect(await text({ ...files, [`src/pages/index.${ext}`]: page }, { engines })).toBe('4');
    }
  });

  test("data named `asset` or `block` is the user's", async () => {
    expect(
      await text({ 'src/pages/index.hbs': '{{asset}}{{block}}' }, { data: { asset: 1, block: 2 } }),
    ).toBe('12');
    expect(
      await text({ 'src/pages/index.njk': '{{ asset(1) }}' }, { data: { asset: (n) => n + 1 } }),
    ).toBe('2');
  });

  test('a partial may include itself until it stops', async () => {
    const files = {
      'src/pages/index.hbs': '{{> tree}}',
      'src/partials/tree.hbs': '({{#each kids}}{{> tree}}{{/each}})',
    };
    expect(await text(files, { data: { kids: [{ kids: [{}] }, {}] } })).toBe('((())())');
  });

  test('Markdown links to pages, shows pictures, and highlights code', async () => {
    const site = await build('rollup', {
      files: {
        'src/pages/index.md':
          '[b](./b.md#x) ![](<./é a.png>)\n\n```ts\nlet a = "<img src=./no.png>"\n```',
        'src/pages/b.md': '',
        'src/pages/é a.png': png(7),
      },
    });
    expect([site.elements('a')[0].href, site.widths(), site.elements('span')[0].text]).toEqual([
      '/b.html#x',
      [7],
      'let',
    ]);
  });

  test.each(['pug', 'hbs', 'njk'])(
    '%s pages are the same when a second thread compiles them',
    async (ext) => {
      const { print, include } = ENGINES[ext];
      const numbers = Array.from({ length: 500 }, (_, n) => n);
      const files = Object.fromEntries(
        numbers.map((n) => [
          `src/pages/${n}.${ext}`,
          lines(`---\nn${n}: ${n}\n---`, print(`n${n}`), include(`../partials/p.${ext}`)),
        ]),
      );
      const site = await build('rollup', {
        files: {
          ...files,
          ...pictures,
          [`src/partials/p.${ext}`]: ENGINES[ext].img?.('./a.png') ?? A,
        },
      });
      for (const n of numbers) {
        expect([site.elements('p', `${n}.html`)[0].text, site.widths(`${n}.html`)]).toEqual([
          String(n),
          [3],
        ]);
      }
    },
  );
});
