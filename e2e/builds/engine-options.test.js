import { readFileSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ejs from 'ejs';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { describe, expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { inPages, makeSite, png } from '../support/site.js';

const setupOf = (extension, page, options, files) => ({
  options,
  files: { [`src/pages/index.${extension}`]: page, ...files },
});
const run = (...parameters) => build('rollup', setupOf(...parameters));
const html = async (...parameters) => (await run(...parameters)).read();
const fail = (...parameters) => failure('rollup', setupOf(...parameters));
const slow = async (value) => `${value}!`;

describe('Liquid', () => {
  const files = {
    'a/x.html': 'A',
    'b/x.html': 'B[{% block %}{% endblock %}]',
    'a/x.liquid': 'L',
    'src/pages/x.txt': 'near',
    'a/x.txt': 'far',
    'a/y.txt': 'only',
    'a/j.html': '{{ include.n }}',
  };
  test.each([
    [{ root: ['a'], extname: '.html' }, '{% render "x" %}'],
    [{ partials: 'a', layouts: 'b', extname: '.html' }, '{% layout "x" %}{% include "x" %}'],
    [{ root: 'a', relativeReference: false }, '{% render "./x.txt" %}'],
    [{ root: 'a' }, '{% render "./y.txt" %}'],
    [{ root: 'a', dynamicPartials: false }, '{% include x.html %}'],
    [{ root: 'a', jekyllInclude: true }, '{% include j.html n="1" %}'],
    [{ templates: { t: 'T{% render "u" %}', u: 'U' } }, '{% render "t" %}'],
    [{ outputDelimiterLeft: '[[', outputDelimiterRight: ']]' }, '[[ 1 ]]{{ 2 }}'],
  ])('%j', async (liquid, page) => {
    const site = await run('liquid', page, { engines: { liquid } }, files);
    const own = { ...liquid };
    for (const key of ['root', 'partials', 'layouts']) {
      if (own[key]) own[key] = join(site.root, String(own[key]));
    }
    expect(site.read()).toBe(await new Liquid(own).parseAndRender(page));
  });

  test('fs may make up a file, and one that it reads unchanged keeps its paths', async () => {
    const root = makeSite({
      'src/pages/index.liquid': '{% render "made" %}{% render "ui/card.liquid" %}',
      'ui/card.liquid': '<img src="./a.png">',
      'ui/a.png': png(7),
    });
    const fs = {
      resolve: (_folder, name) => resolve(root, name),
      exists: async (file) => file.endsWith('made') || existsSync(file),
      readFile: async (file) => (file.endsWith('made') ? 'up' : readFileSync(file, 'utf8')),
    };
    const engines = { liquid: { fs, relativeReference: false } };
    const site = await build('rollup', { root, options: { engines } });
    expect([site.read().slice(0, 2), site.widths()]).toEqual(['up', [7]]);
  });
});

describe('Eta', () => {
  test('defaultExtension and plugins', async () => {
    const plugins = [{ processTemplate: (text) => text.replace('old', 'new') }];
    const engines = { eta: { defaultExtension: '.tpl', plugins } };
    const files = { 'src/partials/p.tpl': 'old' };
    expect(await html('eta', '<%~ include("p") %>', { engines }, files)).toBe('new');
  });

  const files = {
    'src/partials/waits.eta': '<%= await 1 %><%~ it.body ?? "" %>',
    'src/partials/outer.eta': '(<%~ include("waits") %>)',
    'src/partials/plain.eta': 'await',
  };
  const loop = (name) => `<% [1, 2].forEach(() => { %><%~ include("${name}") %><% }) %>`;
  test.each([
    ['<% layout("waits") %>B', '1B'],
    ['<%~ include("outer") %>', '(1)'],
    [`${loop('plain')}<%~ include("waits") %>`, 'awaitawait1'],
    ['<% if (0) { %>a<% } %><% else { %>b<% } %>', 'b'],
    ['await <%~ include("plain").length %>', 'await 5'],
  ])('%s', async (page, expected) => {
    expect(await html('eta', page, {}, files)).toBe(expected);
  });

  test('an include that cannot be awaited is an error', async () => {
    expect(await fail('eta', loop('waits'), {}, files)).toMatch(/waits\.eta:1[^]*includeAsync/);
  });
});

test("EJS's includer, outputFunctionName, client and delimiters", async () => {
  const includer = (name) => (name === 'file' ? { filename: 'a/b.ejs' } : { template: name });
  const options = { includer, outputFunctionName: 'echo', delimiter: '?' };
  const page = '<? echo(1) ?><?- include("x") ?><?- include("y") ?>';
  const engines = { ejs: { ...options, client: true } };
  const files = { 'a/b.ejs': 'B' };
  expect(await html('ejs', `${page}<?- include("file") ?>`, { engines }, files)).toBe(
    `${ejs.render(page, {}, options)}B`,
  );
});

test("Twig's base, allowInlineIncludes and source()", async () => {
  const engines = { twig: { base: 'ui', allowInlineIncludes: true } };
  const page = '{% include "p.twig" %}{{ source("ui/p.twig") }}{{ source("no", true) }}';
  const files = { 'ui/p.twig': '{{ 1 }}' };
  expect(await html('twig', page, { engines }, files)).toBe('1{{ 1 }}');
  expect((await run('twig', '\n{{ source("no") }}')).warnings.join()).toMatch(/twig:2.*"no"/);
});

test("Tempura's async", async () => {
  const engines = { tempura: { async: true, blocks: { slow: ({ n }) => slow(n) } } };
  const files = { 'src/partials/p.tempura': '{{#slow n=2}}' };
  const page = '{{#slow n=1}}{{#include src="p"}}{{#include src="p"}}';
  expect(await html('tempura', page, { engines }, files)).toBe('1!2!2!');
});

test('a Pug site that is large enough for a second thread keeps its options', async () => {
  const names = Array.from({ length: 400 }, (_, index) => `p${index}`);
  const text = `// note\n${'p text\n'.repeat(100)}`;
  const files = inPages(Object.fromEntries(names.map((name) => [`${name}.pug`, text])));
  const engines = { pug: { stripBuffered: true, filters: { own: String } } };
  const site = await build('rollup', { files, options: { engines } });
  const pages = new Set(names.map((name) => site.read(`${name}.html`)));
  expect([...pages]).toEqual(['<p>text</p>'.repeat(100)]);
});

describe('Handlebars', () => {
  test('runtime options apply, in partials too', async () => {
    const handlebars = { allowProtoPropertiesByDefault: true, data: { site: 'S' } };
    const data = { url: new URL('https://example.com/') };
    const text = '{{url.host}}{{@site}}';
    const helpers = { url: () => data.url };
    const engines = { handlebars: { ...handlebars, helpers } };
    const files = { 'src/partials/p.hbs': '{{#with (url)}}{{host}}{{/with}}{{@site}}' };
    const expected = Handlebars.compile(text)(data, handlebars);
    expect(await html('hbs', '{{> p}}', { engines }, files)).toBe(expected);
  });

  test('an option that cannot apply is named', async () => {
    const site = await run('hbs', 'a', { engines: { handlebars: { views: 'ui' } } });
    expect(site.warnings.join()).toContain('"engines.handlebars.views"');
  });

  test.each(['{{shuot a=1}}', '{{#shuot a=1}}x{{else}}y{{/shuot}}'])('%s warns', async (call) => {
    const engines = { handlebars: { helpers: { shout: String } } };
    const files = { 'src/partials/p.hbs': `a\n${call}`, 'src/pages/two.hbs': '{{> p}}' };
    const site = await run('hbs', '{{> p}}', { engines }, files);
    expect(site.read()).toBe(Handlebars.compile(`a\n${call}`)({}));
    expect(site.warnings).toEqual([expect.stringMatching(/p\.hbs:2.*shuot[^]*"shout"/)]);
  });

  test.each(['{{broken}}', '{{#if}}{{/if}}', '{{#each list}}{{../broken}}{{/each}}'])(
    'the error in %s has its line',
    async (tag) => {
      const data = { list: [1], broken: () => JSON.parse('{') };
      const files = { 'src/partials/p.hbs': `{{#each list}}a{{else}}b{{/each}}\n\n${tag}` };
      expect(await fail('hbs', '{{> p}}', { data }, files)).toContain('p.hbs:3');
    },
  );
});

describe('Nunjucks', () => {
  function functions(finish) {
    let count = 0;
    const next = () => ++count;
    const slowNext = (value = '') => finish(`${value}${next()}`);
    function remember(value) {
      this.ctx.kept = value;
    }
    const put = (object, value) => void (object.key = value);
    return { filters: { slowNext, put }, globals: { next, slowNext, remember } };
  }

  const partial = '{{ "p" | slowNext }}{% block b %}{{ slowNext() }}{% endblock %}';
  test.each([
    '{{ next() }}{% for n in [1, 2] %}{{ n | slowNext }}{% include "p.njk" %}{% endfor %}',
    '{% if slowNext() == "1" %}yes{% endif %}{% set a %}{{ 1 | slowNext }}{% endset %}{{ a }}',
    '{% macro m(n) %}{{ n | slowNext }}{{ caller() }}{% endmacro %}' +
      '{% call m(1) %}{{ slowNext() | slowNext }}{% endcall %}',
    '{% extends "p.njk" %}{% block b %}{{ super() }}{{ next() }}{{ 1 | slowNext }}{% endblock %}',
    '{{ list.push(1) }}{{ list | slowNext }}{{ list.push(2) }}{{ list | slowNext }}',
    '{% set o = {} %}{{ o | put(5) }}{{ remember(6) }}{{ slowNext() }}{{ o.key }}{{ kept }}',
  ])('async functions give what plain ones give: %s', async (page) => {
    const engines = { nunjucks: functions((value) => Promise.resolve(value)) };
    const files = { 'src/partials/p.njk': partial };
    const site = await run('njk', page, { engines, data: { list: [] } }, files);

    const loader = new nunjucks.FileSystemLoader(join(site.root, 'src/partials'));
    const env = new nunjucks.Environment(loader);
    const { filters, globals } = functions((value) => value);
    for (const [name, filter] of Object.entries(filters)) env.addFilter(name, filter);
    for (const [name, value] of Object.entries(globals)) env.addGlobal(name, value);
    expect(site.read()).toBe(env.renderString(page, { list: [] }));
  });

  test('namesakes in captured HTML keep their files through an async filter', async () => {
    const page =
      '{{ slowNext() }}{% set a %}{% include "a/p.njk" %}{% include "b/p.njk" %}{% endset %}' +
      '{{ a | slow | safe }}{{ slowNext() }}';
    const files = {
      'src/a/p.njk': '<img src="./i.png">',
      'src/b/p.njk': '<img src="./i.png">',
      'src/a/i.png': png(1),
      'src/b/i.png': png(2),
    };
    const { globals } = functions((value) => Promise.resolve(value));
    const engines = { nunjucks: { globals, filters: { slow } } };
    const site = await run('njk', page, { engines }, files);
    expect([site.read().replace(/<.*>/, ''), site.widths()]).toEqual(['1!2', [1, 2]]);
  });

  test('a rejection has its line', async () => {
    const engines = { nunjucks: { filters: { bad: () => Promise.reject(new Error('No luck')) } } };
    expect(await fail('njk', '\n{{ 1 | bad }}', { engines })).toMatch(/index\.njk:2.*No luck/);
  });

  test('a page that cannot be repeated is an error', async () => {
    let count = 0;
    // An instance is shared as it is, so its getter runs in each attempt.
    const counter = Object.create(Object.defineProperty({}, 'next', { get: () => ++count }));
    const options = { data: { counter }, engines: { nunjucks: { filters: { slow } } } };
    expect(await fail('njk', '{{ counter.next | slow }}', options)).toMatch(
      /njk:1.*rendered again/,
    );
  });
});

describe('a promise that nothing awaits', () => {
  const options = {
    data: { later: slow, words: '[object Promise]' },
    engines: {
      pug: { filters: { slow } },
      handlebars: { helpers: { slow } },
      tempura: { blocks: { slow } },
    },
  };
  test.each([
    ['hbs', '{{words}}\n{{slow 1}}'],
    ['hbs', '{{words}}\n{{{slow 1}}}{{words}}'],
    ['hbs', '{{words}}\n{{#slow}}\n{{/slow}}'],
    ['pug', 'p= words\np= "a" + later(1)'],
    ['pug', 'p= words\na(title=later(1))'],
    ['pug', 'p= words\na(class=later(1))'],
    ['pug', 'p= words\n:slow a'],
    ['ejs', '<%= words %>\n<%- later(1) %>'],
    ['eta', '<%= it.words %>\n<%= it.later(1) %>'],
    ['njk', '{{ words }}\n{{ later(1) }}'],
    ['tempura', '{{ words }}\n{{#slow n=1}}'],
    ['tempura', '{{ words }}\n{{ later(1) }}'],
  ])('is an error in %s: %j', async (extension, page) => {
    expect(await fail(extension, page, options)).toMatch(/index\.\w+:2.*A promise is printed/);
    expect(Object.hasOwn(Promise.prototype, 'toString')).toBe(false);
  });

  test.each([
    ['hbs', '{{#if (slow 1)}}{{words}}{{/if}}'],
    ['pug', '- later(1)\n= words'],
    ['ejs', '<% later(1) %><%= words %>'],
  ])('may go unused in %s, and its words may be text', async (extension, page) => {
    expect(await html(extension, page, options)).toBe('[object Promise]');
  });
});

test("a promise is no condition for Handlebars' blocks", async () => {
  const options = { engines: { handlebars: { helpers: { slow } } } };
  const { warnings } = await run('hbs', 'a\n{{#if (slow 1)}}b{{/if}}', options);
  expect(warnings.join()).toMatch(/index\.hbs:2:1: "#if" is given a promise/);
});

describe("Nunjucks' jinjaCompatibility", () => {
  const options = { engines: { nunjucks: { jinjaCompatibility: true } } };
  const text =
    '{% macro m(l) %}{{ l[1:] }}{% endmacro %}{{ m([1, 2, 3]) }}{{ True }}' +
    '{% block a %}{% for k, v in { a: 1 }.items() %}{{ k }}{{ v }}{% endfor %}{% endblock %}';

  test('gives what the engine gives, and leaves the package as it was', async () => {
    const uninstall = nunjucks.installJinjaCompat();
    const expected = nunjucks.renderString(text);
    uninstall();
    for (const it of [text, '{% include "../a.njk" %}', '{% extends "../a.njk" %}']) {
      expect(await html('njk', it, options, { 'src/a.njk': text })).toBe(expected);
    }
    expect(nunjucks.renderString('{{ True }}')).toBe('');
  });

  test('warns of an imported function', async () => {
    const site = await run('html', '<script type="module" src="../a.js"></script>', options, {
      'src/a.js': "import card from './card.njk'; console.log(card());",
      'src/card.njk': '{{ True }}',
    });
    expect(site.warnings.join()).toContain('"jinjaCompatibility" does not apply');
  });
});
