// What has no equal here is said at build time, and not left to throw in the browser.
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { png } from '../support/site.js';

const MODULE = '<script type="module" src="./a.js"></script>';
const inPages = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/pages/${name}`, text]));
const withScript = (code, files, options) => ({
  files: { ...inPages({ 'index.html': MODULE, 'a.js': code }), ...files },
  options,
});

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test("each of webpack's own features gets its line and a fix", async () => {
    const code = `export {};
      window.a = () => require.context('./flags', false, /png$/);
      window.b = () => require.resolve('./a.js');
      window.c = () => require.ensure([], () => {});
      window.d = () => module.hot.accept();
      window.e = (name) => require('./flags/' + name);
      window.f = (name) => require(\`./words/\${name}.js\`);
      window.g = (name) => require(\`./no/\${name}.png\`);`;
    const warnings = (await build(host, withScript(code))).warnings.join('\n');
    expect(warnings).toMatch(/a.js:2:24: require.context[^]*import.meta.glob/);
    expect(warnings).toMatch(/a.js:3:24: require.resolve/);
    expect(warnings).toMatch(/a.js:4:24: require.ensure[^]*import\(\)/);
    expect(warnings).toMatch(/a.js:5:24: module.hot[^]*import.meta.hot/);
    expect(warnings).toMatch(/a.js:6:28: .*cannot be followed/);
    expect(warnings).toMatch(/a.js:7:28: .*computed path/);
    expect(warnings).toMatch(/a.js:8:28: No file matches/);
  });

  test("a member of responsive-loader's object gets a warning wherever it is read", async () => {
    const call = "require('./a.png?size=2')";
    const pages = inPages({
      'a.png': png(4),
      'b.pug': `img(src=${call}.src)`,
      'c.ejs': `<% const it = ${call} %>\n<img srcset="<%= it.srcSet %>">`,
      'd.eta': `<% const { width } = ${call} %>`,
      'e.pug': `img(src=${call})\n- const url = ${call}\n= url.length`,
      'g.pug': "img(src=require('./a.png').default)",
      '_f.pug': `img(height=${call}.height)`,
    });
    const code = `import f from './_f.pug'; // ${call}.src
      window.a = [f, require('./a.png').placeholder];
      new Image().src = require('./a.png');`;
    const { warnings } = await build(host, withScript(code, pages));
    const found = warnings.map((it) =>
      /(\w+\.\w+:\d+):\d+: .*has no "(\w+)"/.exec(it)?.slice(1).join(' '),
    );
    expect(found.toSorted()).toEqual([
      '_f.pug:1 height',
      'a.js:2 placeholder',
      'b.pug:1 src',
      'c.ejs:1 srcSet',
      'd.eta:1 width',
      'g.pug:1 default',
    ]);
  });

  test('so do scripts that are not bundled, but not one with a require of its own', async () => {
    const files = inPages({
      'index.html': `<script src="./a.js"></script><script src="./own.js"></script>
        <script>require('!!raw-loader!./a.txt'); require('./no.png');</script>
        <script type="module">require.ensure([]);</script>
        <script>require(['jquery'], () => {}); require('app');</script>`,
      'a.js': "\nrequire.context('./flags');",
      'own.js': `(function (require) { require.context('./a.png'); })(window.load);
        if (typeof module === 'object' && module.hot) module.hot.accept();`,
    });
    const site = await build(host, { files });
    expect(site.warnings.toSorted()).toEqual([
      expect.stringMatching(/a.js:2:1: require.context/),
      expect.stringMatching(/index.html:2:\d+: .*webpack loader[^]*\?raw/),
      expect.stringMatching(/index.html:2:\d+: Cannot find ".\/no.png"/),
      expect.stringMatching(/index.html:3:\d+: require.ensure/),
    ]);
    expect(site.read('index.html')).toContain("require(['jquery'], () => {}); require('app');");
  });
});

test('a require() of a script that Rollup leaves in a module', async () => {
  const files = inPages({ 'b.js': 'exports.b = 1;' });
  const site = await build(
    'rollup',
    withScript("export {};\nwindow.b = require('./b.js');", files),
  );
  expect(site.warnings.join()).toMatch(/a.js:2:\d+: require\(".\/b.js"\) is left[^]*Import it/);
});

test.each([
  ['pug', "p\n- require.context('./a')"],
  ['ejs', "\n<% require.context('./a') %>"],
  ['eta', "\n<% require.context('./a') %>"],
])('require.context() in %s', async (extension, text) => {
  const message = /\.\w+:2\b.*require.context is webpack's[^]*Compute the path/;
  const files = inPages({ [`index.${extension}`]: text });
  expect(await failure('rollup', { files })).toMatch(message);

  const code = `import t from '../t.${extension}'; window.t = t;`;
  const site = await build('rollup', withScript(code, { [`src/t.${extension}`]: text }));
  expect(site.warnings).toEqual([expect.stringMatching(message)]);
});

test.each(['twig', 'liquid'])('a .%s function stops the build at its import', async (extension) => {
  const code = `\nwindow.t = require('../t.${extension}');`;
  const message = await failure('rollup', withScript(code, { [`src/t.${extension}`]: 'a' }));
  expect(message).toMatch(/a.js:2:\d+: .*cannot be compiled to a function[^]*\?render/);
});

describe("the site's data in a function", () => {
  const data = { site: { name: 'S' }, title: 'T' };
  const warningsOf = async (extension, text, call, host = 'rollup') => {
    const code = `import t from '../t.${extension}'; window.run = (item) => ${call};`;
    const files = { [`src/t.${extension}`]: text, 'src/p.ejs': '<%= site %>' };
    return (await build(host, withScript(code, files, { data }))).warnings;
  };

  test.each([
    ['pug', 'p site\np= site.name'],
    ['ejs', '<p>site\n<%= site.name %>'],
    ['eta', '<p>site\n<%= it.site.name %>'],
    ['njk', '<p>site\n{{ site.name }}'],
    ['hbs', '<p>site\n{{#each list}}{{../site.name}}{{/each}}'],
  ])('is warned of in %s', async (extension, text) => {
    expect(await warningsOf(extension, text, 't(item)')).toEqual([
      expect.stringMatching(/t\.\w+:2:\d+: "site" is the site's data[^]*Pass it in[^]*\?render/),
    ]);
  });

  test.each([
    ['pug', 'each site in list\n  p= site.name + item.title'],
    ['ejs', "<% for (const title of list) { %><%- include('p', { site: title }) %><% } %>"],
    ['eta', '<%= it.item.site %>'],
    ['njk', '{% set site = 1 %}{{ site }}{% for title in list %}{{ title }}{% endfor %}'],
    ['hbs', '{{#each list}}{{site.name}}{{/each}}'],
    ['pug', '---\nsite: 1\n---\np= site'],
  ])("is not mistaken for a template's own in %s", async (extension, text) => {
    expect(await warningsOf(extension, text, 't()')).toEqual([]);
  });

  test.each([
    ['p= site.name', 't({ site: item })', 0],
    ['p= title', 't(item)', 0],
    ['p= title', 't({ item })', 1],
  ])('%j, called as %s', async (text, call, count) => {
    expect(await warningsOf('pug', text, call, 'vite')).toHaveLength(count);
  });
});
