// What is code, and what is a call, is for the engine to say. The oracle is the engine alone.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import pug from 'pug';
import * as tempura from 'tempura';
import Twig from 'twig';
import { describe, expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { png } from '../support/site.js';

const ENGINES = {
  ejs: {
    name: 'ejs',
    alone: (text, data, options) => ejs.render(text, data, { ...options }),
    page: `<%- include('../ui/part') %>`,
  },
  eta: {
    name: 'eta',
    alone: (text, data, options) => new Eta(options).renderString(text, data),
    page: `<%~ include('../ui/part') %>`,
  },
  hbs: {
    name: 'handlebars',
    alone: (text, data) => Handlebars.compile(text)(data),
    page: '{{> ../ui/part}}',
  },
  liquid: {
    name: 'liquid',
    alone: (text, data, options) => new Liquid(options).parseAndRenderSync(text, data),
    page: `{% include '../ui/part' %}`,
  },
  njk: {
    name: 'nunjucks',
    alone: (text, data, options) =>
      new nunjucks.Environment([], { ...options }).renderString(text, data),
    page: `{% include '../ui/part.njk' %}`,
  },
  pug: {
    name: 'pug',
    alone: (text, data, options) => pug.compile(text, { doctype: 'html', ...options })(data),
    page: 'include ../ui/part',
  },
  tempura: {
    name: 'tempura',
    alone: (text, data) => tempura.compile(text, { props: Object.keys(data) })(data),
    page: '{{#include src="../ui/part"}}',
  },
  twig: {
    name: 'twig',
    alone: (text, data) => Twig.twig({ data: text, autoescape: true, rethrow: true }).render(data),
    page: `{% include '../ui/part.twig' %}`,
  },
};

const IMG = '<img src="./a.png">';
const own = (...parameters) => `own ${parameters.join('+')}`;

/** A page that includes `part`. Each of the two has an `a.png`: the partial's is 11 wide. */
function siteOf(extension, part, { data = {}, options = {}, page } = {}) {
  const engine = ENGINES[extension];
  return {
    files: {
      [`src/pages/index.${extension}`]: page ?? engine.page,
      [`src/ui/part.${extension}`]: part,
      'src/pages/a.png': png(22),
      'src/ui/a.png': png(11),
      'src/ui/b.png': png(11),
    },
    options: { data, engines: { [engine.name]: options } },
  };
}

/** Writes each picture's URL as its width. */
function withWidths(site, html) {
  const url = /data:image\/png;base64,[\w+/=]+|\/assets\/[\w-]+\.png/g;
  return html.replace(url, (match) => `width-${site.widthAt(match)}`).trim();
}

function expectedOf(extension, part, { data = {}, options = {}, oracle = part } = {}) {
  const functions = { asset: () => 'width-11', require: () => 'width-11' };
  const html = ENGINES[extension].alone(oracle, { ...functions, ...data }, options);
  return String(html).replaceAll(IMG, '<img src="width-11">').trim();
}

/** Each has the extension, the partial, and settings. `oracle` is the partial for the engine. */
const CASES = [
  ['njk', `{% raw %}{{ asset('no.png') }} {{ {% endraw %}${IMG}{{ asset('./a.png') }}`],
  ['njk', `{% verbatim %}{# {% endverbatim %}${IMG}{# <!-- asset('no.png') #}${IMG}`],
  ['njk', `{{ "}} <!-- asset('no.png')" | length }}${IMG}{{ r/"asset(1)/.test('') }}`],
  ['njk', `{% macro asset(a) %}own {{ a }}{% endmacro %}{{ asset(1) }}`],
  ['njk', `{{ asset('a', 'b') }}`, { data: { asset: own } }],
  ['njk', `runtime.handleError(e, (lineno = 1, colno = 2, runtime.callWrap( {{ 'a' | upper }}`],
  [
    'njk',
    `{{ ${IMG}[[ "<!--" | length ]]${IMG}[[ asset('./a.png') ]]`,
    { options: { tags: { variableStart: '[[', variableEnd: ']]' } } },
  ],
  ['twig', `{% verbatim %}{{ asset('no.png') }} {{ {% endverbatim %}${IMG}{{ asset('./a.png') }}`],
  ['twig', `{{ "}} <!-- asset('no.png')" | length }}${IMG}{# <!-- #}${IMG}`],
  ['twig', `{% macro m() %}{{ asset('./a.png') }}{% endmacro %}{% import _self as s %}{{ s.m() }}`],
  ['twig', `{% set a = [asset('./a' ~ '.png')] %}{{ a[0] }}`],
  [
    'twig',
    `{% macro asset(a) %}own {{ a }}{% endmacro %}{% from _self import asset %}{{ asset(1) }}`,
  ],
  ['twig', `{{ asset('a', 'b') }}`, { data: { asset: own } }],
  ['liquid', `{% raw %}{{ {% endraw %}${IMG}{{ "}} <!--" | size }}${IMG}`],
  ['liquid', `{% comment %}<script>{% endcomment %}${IMG}`],
  [
    'liquid',
    `{{ ${IMG}[[ "<!--" | size ]]${IMG} }}`,
    { options: { outputDelimiterLeft: '[[', outputDelimiterRight: ']]' } },
  ],
  ['hbs', `\\{{ ${IMG}{{to}}<a href={{{to}}}>a</a>`, { data: { to: 'https://example.com/' } }],
  ['hbs', `{{#if "}} <!--"}}${IMG}{{/if}}{{!-- }} <!-- --}}${IMG}{{~! <!-- ~}}${IMG}`],
  ['hbs', `{{{{no}}}}{{{{/no}}}}${IMG}{{to}}`],
  ['ejs', `<%% asset('no.png') ${IMG}<%= 1 %> %%> <%# it's asset('no.png') <!-- %>${IMG}`],
  ['ejs', `<% // it's asset( %><%= asset('./a.png') %><%= /asset('a')/.source %>`],
  ['ejs', `<% /* %> it's <%= asset('no.png') %><% */ %><%= asset('./a.png') %>`],
  ['ejs', "<%- `asset('no.png') '${asset('./a.png')}'` %>"],
  ['ejs', `<% const o = { asset(a) { return a; } } %><%= o.asset(1) %><%= o?.asset(2) %>`],
  ['ejs', `<% function asset(...all) { return all.length } %><%= asset() %><%= asset(1, 2) %>`],
  ['ejs', `<%= asset('a', 'b') %>`, { data: { asset: own } }],
  ...[{ strict: true }, { _with: false }, { strict: true, destructuredLocals: ['asset'] }].map(
    (options) => [
      'ejs',
      `<%= asset('./a.png') %> <%= locals.asset('./a.png') %>`,
      { options, oracle: 'width-11 width-11' },
    ],
  ),
  [
    'ejs',
    `<% ${IMG}<?= asset('./a.png') ?>`,
    { options: { delimiter: '?' }, page: `<?- include('../ui/part') ?>` },
  ],
  ['eta', `<%= "%> <!-- asset('no.png')".length %>${IMG}<% /* %> <!-- */ %>${IMG}`],
  ['eta', "<%~ `'${asset('./a.png')}'` %>", { options: { useWith: true } }],
  ['eta', `<%= asset('a', 'b') %>`, { options: { useWith: true }, data: { asset: own } }],
  ['eta', `<% const asset = (a) => a %><%= asset(1) %>`],
  ['tempura', `{{! it's <!-- }}${IMG}{{{ asset('./a.png') }}}{{ "asset('no.png')".length }}`],
  [
    'tempura',
    `{{ x }} {{#if x > 1}}{{ [{ x }, { x: 1 } ].map((o) => o.x) }}{{/if}}`,
    { data: { x: 5 }, oracle: '5 5,1' },
  ],
  [
    'tempura',
    `{{#show list=[asset('./a.png')] x=x one=asset('./a.png')}}`,
    {
      data: { x: 5 },
      options: { blocks: { show: (parameters) => Object.entries(parameters).join(' ') } },
      oracle: 'list,width-11 x,5 one,width-11',
    },
  ],
  ['pug', "p(title=`'${require('./a.png')}' asset('no.png')`)= /asset('a')/.source"],
  ['pug', `- const o = { asset(a) { return a; } } // it's\np= o.asset(1) + asset('./a.png')`],
  ['pug', `mixin asset(a)\n  p= a\n+asset(asset('./a.png'))`],
  ['pug', `p= asset('a', 'b')`, { data: { asset: own } }],
  ['pug', `- const a = 'pagewright_text_0_'\np= a`],
  [
    'pug',
    `- const a = './b.png'\nimg(src=a)\n` +
      `a(href=self.no)= self.asset('./a.png') + ' ' + asset('./a.png')`,
    { options: { self: true }, oracle: `img(src='./a.png')\na width-11 width-11` },
  ],
];

describe('a partial gives what its engine gives', () => {
  test.each(CASES)('%s: %s', async (extension, part, settings) => {
    const site = await build('rollup', siteOf(extension, part, settings));
    expect(withWidths(site, site.read())).toBe(expectedOf(extension, part, settings));
  });
});

describe('and so it does in a template that a script imports', () => {
  const importable = CASES.filter(([extension]) => /ejs|eta|hbs|njk|pug/.test(extension));
  test.each(importable)('%s: %s', async (extension, part, settings = {}) => {
    // The paths given to a function in the data cannot be told from those for `asset()`.
    const text = part.replace(`asset('a', 'b')`, 'asset(1, 2)');
    const { files, options } = siteOf(extension, text, settings);
    const { [`src/pages/index.${extension}`]: page, ...others } = files;
    const site = await build('rollup', {
      options: { engines: options.engines },
      files: {
        ...others,
        'package.json': '{ "type": "module" }',
        [`src/pages/_view.${extension}`]: page,
        'src/pages/index.html': '<script type="module" src="./main.js"></script>',
        'src/pages/main.js': `import view from './_view.${extension}'; globalThis.view = view;`,
      },
    });
    const [script] = site.files(/\.js$/);
    await import(pathToFileURL(join(site.dist, script)).href);
    const html = globalThis.view(settings.data ?? {});
    expect(withWidths(site, html)).toBe(expectedOf(extension, text, settings));
  });
});

test.each([
  ['ejs', `<%= Object.keys(locals) %> <%= typeof pagewrightAt %>`],
  ['eta', `<%= Object.keys(it) %> <%= typeof pagewrightAt %>`],
  ['pug', `p= Object.keys(locals) + typeof pagewrightAt`],
  ['pug', `p= Object.keys(self)`, { options: { self: true } }],
  ['njk', `{{ 'pagewright' if pagewrightAt else 'none' }}`],
  ['twig', `{{ _context | keys | join(',') }}`],
])('%s shows none of our names: %s', async (extension, part, settings) => {
  const site = await build('rollup', siteOf(extension, part, settings));
  expect(site.read()).not.toMatch(/pagewright|asset|require|function/);
});

test.each([
  ['ejs', `\n<%= asset('a') %>`, /not a function/],
  ['pug', `\np= asset('a')`, /not a function/],
  ['njk', `\n{{ asset('a') }}`, /Unable to call `asset`/],
  ['ejs', `\n<%= asset('a) %>`, /Invalid or unexpected token/],
  ['ejs', `\n__line = 9 <% ) %>`, /Unexpected token/],
  ['eta', `\n<%= asset('a) %>`, /unclosed string/],
  ['pug', `p pug_debug_line = 9;\n- )`, /Unexpected token/],
])("%s fails in the engine's words, at the line: %s", async (extension, part, reason) => {
  const message = await failure('rollup', siteOf(extension, part, { data: { asset: 1 } }));
  expect(message).toMatch(reason);
  expect(message).toContain(`part.${extension}:2`);
  expect(message).not.toMatch(/pagewrightAt|pwm/);
});
