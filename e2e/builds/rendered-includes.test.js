// An include with `?render` is rendered by its own engine, in every engine that has includes.
import MarkdownIt from 'markdown-it';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { inPages, png } from '../support/site.js';

const INCLUDE = {
  pug: (name) => `include ${name}`,
  hbs: (name) => `{{> "${name}"}}`,
  njk: (name) => `{% include "${name}" %}`,
  eta: (name) => `<%~ include('${name}') %>`,
  ejs: (name) => `<%- include('${name}') %>`,
  liquid: (name) => `{% include "${name}" %}`,
  twig: (name) => `{% include "${name}" %}`,
  tempura: (name) => `{{#include src="${name}"}}`,
};
const PRINT = {
  pug: (name) => `#{${name}}`,
  eta: (name) => `<%= it.${name} %>`,
  ejs: (name) => `<%= ${name} %>`,
};
/** Includes `name` for each number in `list`, as the variable `item`. */
const LOOP = {
  pug: (name) => `mixin row(item)\n  include ${name}\neach n in list\n  +row(n)`,
  hbs: (name) => `{{#each list}}{{> "${name}" item=this}}{{/each}}`,
  njk: (name) => `{% for item in list %}{% include "${name}" %}{% endfor %}`,
  eta: (name) => `<% it.list.forEach((item) => { %><%~ include('${name}', { item }) %><% }) %>`,
  ejs: (name) => `<% for (const item of list) { %><%- include('${name}', { item }) %><% } %>`,
  liquid: (name) => `{% for n in list %}{% render "${name}", item: n %}{% endfor %}`,
  twig: (name) => `{% for n in list %}{% include "${name}" with { item: n } %}{% endfor %}`,
  tempura: (name) => `{{#each list as n}}{{#include src="${name}" item=n }}{{/each}}`,
};
const ENGINES = Object.keys(INCLUDE);
const PAIRS = ENGINES.flatMap((outer) => ENGINES.map((inner) => [outer, inner]));
const IMG = '<img src="./a.png">';

const print = (engine, name) => PRINT[engine]?.(name) ?? `{{ ${name} }}`;
const forEngines = (toFile) => Object.fromEntries(ENGINES.map(toFile));
const forPairs = (toText) =>
  Object.fromEntries(
    PAIRS.map(([outer, inner]) => [`src/pages/${outer}-${inner}.${outer}`, toText(outer, inner)]),
  );
const textsIn = (site, page) => site.elements('p', page).map(({ text }) => text);

describe.each(HOSTS)('under %s', (host) => {
  test('each engine includes each other one, with its data and its own paths', async () => {
    const names = ['site', 'title', 'size'];
    const site = await build(host, {
      files: {
        'src/pages/a.png': png(1),
        'src/parts/a.png': png(2),
        ...forEngines((inner) => [
          `src/parts/card.${inner}`,
          `---\ntitle: own\nsize: own\n---\n<p>${names.map((name) => print(inner, name))}</p>${IMG}`,
        ]),
        ...forPairs((outer, inner) => {
          const include = INCLUDE[outer](`../parts/card.${inner}?render&size=query`);
          return `---\ntitle: page\n---\n${IMG}\n${include}\n${IMG}`;
        }),
      },
      options: { data: { site: '{{x}}<%x%>#{x}' } },
    });
    for (const [outer, inner] of PAIRS) {
      const page = `${outer}-${inner}.html`;
      expect(textsIn(site, page), page).toEqual(['{{x}}<%x%>#{x},own,query']);
      expect(site.widths(page), page).toEqual([1, 2, 1]);
    }
    expect(site.warnings).toEqual([]);
  });

  test('Markdown and HTML reach the page as they are', async () => {
    const note = '# Note\n\n    {{ a }} <%= b %>\n    #{c} {% d %}\n';
    const site = await build(host, {
      files: {
        'src/pages/a.png': png(1),
        'src/text/a.png': png(2),
        'src/text/note.md': `${note}\n![](./a.png)`,
        'src/text/plain.html': `<p>{{ e }}</p>${IMG}`,
        ...forEngines((outer) => {
          const includes = ['note.md', 'plain.html'].map((name) => `../text/${name}?render`);
          const indent = outer === 'hbs' ? '  ' : '';
          const lines = includes.map((name) => indent + INCLUDE[outer](name));
          return [`src/pages/${outer}.${outer}`, [IMG, ...lines].join('\n')];
        }),
      },
    });
    for (const outer of ENGINES) {
      expect(site.read(`${outer}.html`)).toContain(new MarkdownIt().render(note));
      expect(site.read(`${outer}.html`)).toContain('<p>{{ e }}</p>');
      expect(site.widths(`${outer}.html`), outer).toEqual([1, 2, 2]);
    }
  });

  test('a watch mode follows an edit of the included file', async () => {
    const files = {
      'src/pages/index.pug': INCLUDE.pug('../a.liquid?render'),
      'src/a.liquid': 'one',
    };
    const site = await watch(host, { files });
    onTestFinished(site.close);
    await vi.waitFor(() => expect(site.state.builds).toBe(1), 10_000);
    await vi.waitFor(
      () => {
        site.edit({ 'src/a.liquid': 'two' });
        expect(site.read()).toBe('two');
      },
      { timeout: 10_000, interval: 500 },
    );
  });
});

test('an include gets the variables of a loop, and its arguments', async () => {
  const site = await build('rollup', {
    files: {
      ...forEngines((inner) => [
        `src/row.${inner}`,
        `---\nitem: none\n---\n<p>${print(inner, 'item')}</p>`,
      ]),
      ...forPairs((outer, inner) => LOOP[outer](`../row.${inner}?render`)),
    },
    options: { data: { list: [1, 2, 3] } },
  });
  for (const [outer, inner] of PAIRS) {
    const page = `${outer}-${inner}.html`;
    expect(textsIn(site, page), page).toEqual(['1', '2', '3']);
  }
});

test('an argument that equals the data of the page wins over front matter', async () => {
  const outers = ['hbs', 'njk', 'eta', 'ejs', 'liquid', 'tempura'];
  const pages = outers.map((it) => [`src/pages/${it}.${it}`, LOOP[it]('../row.hbs?render')]);
  const site = await build('rollup', {
    files: { 'src/row.hbs': '---\nitem: none\n---\n<p>{{item}}</p>', ...Object.fromEntries(pages) },
    options: { data: { list: [1], item: 1 } },
  });
  for (const outer of outers) expect(textsIn(site, `${outer}.html`), outer).toEqual(['1']);
});

test('a page that waits for its includes calls each function once', async () => {
  const calls = [];
  const count = (name) => calls.push(name);
  const later = async (name) => count(name);
  const includes = ['a.liquid', 'b.njk', 'c.eta', 'd.txt', 'e.twig'];
  const site = await build('rollup', {
    files: {
      'src/pages/index.pug': includes
        .map((name) => `p= count('page')\ninclude ../${name}?render`)
        .join('\n'),
      'src/a.liquid': '<p>{{ "liquid" | later }}</p>',
      'src/b.njk': '<p>{{ "njk" | later }}</p>',
      'src/c.eta': `<p><%= it.count('eta') %></p><p><%= await it.later('eta') %></p>`,
      'src/d.txt': 'custom',
      'src/e.twig': '{% include "./b.njk?render" %}',
    },
    options: {
      data: { count, later },
      engines: { liquid: { filters: { later } }, nunjucks: { filters: { later } } },
      extensions: { '.txt': async (text) => `<p>${await later(text)}</p>` },
    },
  });
  expect(calls.join(' ')).toBe('page liquid page njk page eta eta page custom page njk');
  expect(textsIn(site)).toEqual(calls.map((_, index) => String(index + 1)));
});

test('the async modes of EJS and Tempura, and the `self` of Pug, take such includes', async () => {
  const site = await build('rollup', {
    files: {
      'src/pages/index.pug': 'each n in [1]\n  include ../a.ejs?render',
      'src/a.ejs': `<%- await include('./b.tempura?render') %>`,
      'src/b.tempura': INCLUDE.tempura('./c.liquid?render'),
      'src/c.liquid': '<p>{{ n }}</p>',
    },
    options: { engines: { ejs: { async: true }, tempura: { async: true }, pug: { self: true } } },
  });
  expect(textsIn(site)).toEqual(['1']);
});

test('the dev server follows an edit of the included file', async () => {
  const pages = forEngines((it) => [`src/pages/${it}.${it}`, INCLUDE[it]('../note.md?render')]);
  const site = await dev({ files: { ...pages, 'src/note.md': 'one' } });
  onTestFinished(site.close);
  for (const outer of ENGINES) expect(await site.text(outer)).toContain('<p>one</p>');
  site.edit({ 'src/note.md': 'two' });
  for (const outer of ENGINES) {
    await vi.waitFor(async () => expect(await site.text(outer)).toContain('<p>two</p>'), 5000);
  }
});

describe.each(ENGINES)('a mistake in %s', (outer) => {
  const failureOf = (name, files) =>
    failure('rollup', {
      files: { [`src/pages/index.${outer}`]: `<hr>\n${INCLUDE[outer](name)}`, ...files },
    });

  test.each([
    ['ejs', '<%= no.such %>'],
    ['pug', 'p= no.such'],
    ['liquid', '{{ 1 | nothing }}'],
  ])('has its line in an included %s file', async (inner, code) => {
    const files = { [`src/bad.${inner}`]: `---\na: 1\n---\n<hr>\n${code}` };
    expect(await failureOf(`../bad.${inner}?render`, files)).toContain(`src/bad.${inner}:5`);
  });

  test.each([
    ['../none.md?render', 'Cannot find "../none.md"'],
    ['../a.txt?render', 'No engine is set for ".txt"'],
  ])('is at the line of the include %s', async (name, reason) => {
    const message = await failureOf(name, { 'src/a.txt': '' });
    expect(message).toContain(reason);
    expect(message).toContain(`index.${outer}:2`);
  });

  test.each(['pug', 'twig'])('is a circle through %s', async (inner) => {
    const message = await failureOf(`../a.${outer}?render`, {
      [`src/a.${outer}`]: INCLUDE[outer](`./b.${inner}?render`),
      [`src/b.${inner}`]: INCLUDE[inner](`./a.${outer}?render`),
    });
    expect(message).toMatch(/Circular include: src\/(\S+) -> src\/\S+ -> src\/\1\./);
  });
});

test.each(['pug', 'hbs', 'njk', 'eta', 'ejs'])('a %s function cannot have one', async (outer) => {
  const message = await failure('rollup', {
    files: {
      'src/pages/index.html': '<script type="module" src="../app.js"></script>',
      'src/app.js': `import card from './card.${outer}'; console.log(card());`,
      [`src/card.${outer}`]: `<hr>\n${INCLUDE[outer]('./note.md?render')}`,
      'src/note.md': 'text',
    },
  });
  expect(message).toContain('as a function cannot render "./note.md?render"');
  expect(message).toContain(`card.${outer}:2`);
});

test('the option `replace` can add the query to includes of Markdown', async () => {
  const quoting = ENGINES.filter((outer) => outer !== 'pug');
  const pages = quoting.map((it) => [`src/pages/${it}.${it}`, `"a.md"${INCLUDE[it]('../a.md')}`]);
  const site = await build('rollup', {
    files: { ...Object.fromEntries(pages), 'src/a.md': '*a*' },
    options: {
      replace: [[/((?:include\w*|\{\{>)[\s(]*(?:src=)?["'][^"']+\.md)(?=["'])/g, '$1?render']],
    },
  });
  for (const outer of quoting) {
    expect(site.read(`${outer}.html`)).toBe('"a.md"<p><em>a</em></p>\n');
  }
});

test("an include gets its context's getters, and its front matter wins over the site's", async () => {
  const person = {
    name: 'Ann',
    get full() {
      return `Dr ${this.name}`;
    },
  };
  const data = {
    people: [person],
    full: 'the site',
    get title() {
      return 'Site';
    },
  };
  const files = inPages({
    'index.hbs': '{{#each people}}{{> "./_a.njk?render"}}{{/each}}',
    'other.njk': '{% include "./_a.njk?render" %}',
    '_a.njk': '---\ntitle: Own\n---\n{{ title }}, {{ full }}',
  });
  const site = await build('rollup', { files, options: { data } });
  expect([site.read(), site.read('other.html')]).toEqual(['Own, Dr Ann', 'Own, the site']);
});
