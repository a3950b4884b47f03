// `pages[i].content`, and the paths of one page in another.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { elementsOf, inPages, png } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });
const listing = (body) => `---\npagination: { data: pages, prefix: /log/, size: 9 }\n---\n${body}`;
const POSTS = {
  'src/layouts/frame.njk': '<main>{{ content | safe }}</main>',
  'src/partials/badge.njk': '<img src="./dot.png">',
  'src/partials/dot.png': png(3),
  ...inPages({
    'log/a/index.md': `---\nlayout: frame\ncover: ./dot.png\n---
![](./dot.png) [b](../b/index.njk?x=1&y=2#top) [route](../old/) [root](/about/) [note](#note)`,
    'log/a/dot.png': png(1),
    'log/b/index.njk': `---\ncover: ./dot.png\n---
<img src="./dot.png" srcset="./dot.png?w=1;2">{% include "badge.njk" %}<img src="{{ asset('./dot.png') }}">`,
    'log/b/dot.png': png(2),
    'dot.png': png(9),
  }),
};
const withPages = (pages, more) => ({ files: { ...POSTS, ...inPages(pages) }, ...more });

const READERS = {
  njk: '{% for p in pagination.items %}{{ p.content | safe }}{% endfor %}',
  pug: 'each p in pagination.items\n  != p.content',
  hbs: '{{#each pagination.items}}{{{content}}}{{/each}}',
  liquid: '{% for p in pagination.items %}{{ p.content | raw }}{% endfor %}',
  twig: '{% for p in pagination.items %}{{ p.content | raw }}{% endfor %}',
  ejs: '<% for (const p of pagination.items) { %><%- p.content %><% } %>',
  eta: '<% for (const p of it.pagination.items) { %><%~ p.content %><% } %>',
  tempura: '{{#each pagination.items as p}}{{{ p.content }}}{{/each}}',
};

/** Each shows the covers, then the slug of `name`. */
const CALLERS = {
  njk: '{% for p in pagination.items %}<img src="{{ asset(p.data.cover, p) }}">{% endfor %}{{ slugify(name) }} {{ name | slugify }}',
  pug: 'each p in pagination.items\n  img(src=asset(p.data.cover, p))\n| #{slugify(name)} #{slugify(name)}',
  hbs: '{{#each pagination.items}}<img src="{{asset data.cover this}}">{{/each}}{{slugify name}} {{slugify name}}',
  liquid:
    '{% for p in pagination.items %}<img src="{{ p.data.cover | asset: p }}">{% endfor %}{{ name | slug }} {{ name | slugify: "latin" }}',
  twig: '{% for p in pagination.items %}<img src="{{ asset(p.data.cover, p) }}">{% endfor %}{{ slugify(name) }} {{ name | slugify }}',
  ejs: '<% for (const p of pagination.items) { %><img src="<%= asset(p.data.cover, p) %>"><% } %><%= slugify(name) %> <%= slugify(name) %>',
  eta: '<% for (const p of it.pagination.items) { %><img src="<%= asset(p.data.cover, p) %>"><% } %><%= slugify(it.name) %> <%= slugify(it.name) %>',
  tempura:
    '{{#each pagination.items as p}}<img src="{{ asset(p.data.cover, p) }}">{{/each}}{{ slugify(name) }} {{ slugify(name) }}',
};

/** An engine that notes each file that it renders. */
function countingEngine() {
  const renders = [];
  function note(source, { file }) {
    renders.push(file.split('/').at(-1));
    return source;
  }
  return { renders, extensions: { '.note': note } };
}

describe.each(HOSTS)('%s', (host) => {
  test('every engine shows a content, with its own files and no layout', async () => {
    const readers = Object.entries(READERS).map(([name, body]) => [
      `${name}.${name}`,
      listing(body),
    ]);
    const site = await build(host, withPages(Object.fromEntries(readers), { base: './' }));
    for (const name of Object.keys(READERS)) {
      const page = `${name}.html`;
      expect(site.widths(page)).toEqual([1, 2, 3, 2]);
      expect(site.elements('img', page)[1].srcset).toMatch(/^\S+ 1w, \S+ 2w$/);
      const links = site.elements('a', page).map(({ href }) => href);
      expect(links).toEqual(['./log/b/?x=1&y=2#top', './log/old/', '/about/', '#note']);
      expect(site.elements('main', page)).toEqual([]);
    }
    expect(site.warnings).toEqual([]);
  });

  test.each([
    ['feed.xml', '{{ p.content }}', (text) => elementsOf(text, 'body')[0].text],
    ['feed.xml', '<![CDATA[{{ p.content | safe }}]]>', (text) => text.replaceAll('<![CDATA[', '')],
    ['feed.xml', '<div>{{ p.content | safe }}</div>', (text) => text],
    ['feed.json', '{{ p.content | dump | safe }},', (text) => JSON.parse(`[${text}""]`).join('')],
  ])('URLs are absolute in %s: %s', async (name, item, toHtml) => {
    const feed = listing(`{% for p in pagination.items %}${item}{% endfor %}`);
    const options = { site: 'https://example.com', inline: { assets: true, svg: true } };
    const site = await build(
      host,
      withPages({ [`${name}.njk`]: feed }, { options, base: '/app/' }),
    );
    const html = toHtml(site.read(name));
    const paths = elementsOf(html, 'img').map(({ src }) => src.replace('https://example.com', ''));
    expect(paths.map((path) => site.widthAt(path))).toEqual([1, 2, 3, 2]);
    expect(html).not.toContain('data:');
    expect(elementsOf(html, 'img')[1].srcset).toMatch(/^https:\S+ 1w, https:\S+ 2w$/);
    expect(elementsOf(html, 'a').map(({ href }) => href)).toEqual([
      'https://example.com/app/log/b/?x=1&y=2#top',
      'https://example.com/app/log/old/',
      'https://example.com/about/',
      '#note',
    ]);
    expect(site.warnings).toEqual([]);
  });

  test('a feed with no site gets a warning', async () => {
    const site = await build(host, withPages({ 'feed.xml.njk': listing(READERS.njk) }));
    expect(site.warnings).toEqual([expect.stringMatching(/feed.xml.njk[^]*option "site"/)]);
  });

  test('it is made once if it is read, and no function sees it unfinished', async () => {
    const { renders, extensions } = countingEngine();
    const seen = [];
    let count = 0;
    const filters = {
      next: () => ++count,
      note: (text) => seen.push(text) && text,
      noteOf: (page) => seen.push(page.content) && '',
    };
    const files = inPages({
      'a.note': 'A',
      'b.note': 'B',
      'c.note': 'C',
      'd.note': 'D',
      'x.njk': '{% for p in pages.slice(0, 2) %}{{ 1 | next }}{{ p.content | note }}{% endfor %}',
      'y.njk': '{{ pages[2] | noteOf }}{{ pages[0].content }}{{ pages[3] | dump | length > 0 }}',
    });
    const site = await build(host, {
      files,
      options: { extensions, engines: { nunjucks: { filters } } },
    });
    expect([site.read('x.html'), site.read('y.html')]).toEqual(['1A2B', 'Atrue']);
    expect(seen).toEqual(['A', 'B', 'C']);
    expect(renders.join(' ')).toBe('a.note b.note c.note d.note a.note b.note c.note');
    expect(site.warnings).toEqual([]);
  });

  test("a layout may read every page's content, and its own", async () => {
    const files = {
      'src/layouts/all.njk': '{{ page.content }}:{% for p in pages %}{{ p.content }}{% endfor %}',
      ...inPages({ 'a.njk': 'A', 'b.njk': 'B{{ pages[0].content }}' }),
    };
    const site = await build(host, { files, options: { defaults: { src: { layout: 'all' } } } });
    expect(site.read('b.html')).toBe('BA:ABA');
  });

  test.each([
    [
      { 'a.njk': '\n{{ page.content }}' },
      /a.njk:2.*Circular content: src.pages.a.njk -> src.pages.a.njk/,
    ],
    [
      {
        'a.njk': '{{ pages[1].content }}',
        'b.njk': '{{ pages[2].content }}',
        'c.pug': '= pages[0].content',
      },
      /Circular content: \S+a.njk -> \S+b.njk -> \S+c.pug -> \S+a.njk/,
    ],
    [{ 'a.njk': '{{ pages[1].content }}', 'b.md': '\n![](./none.png)' }, /b.md:2:5: Cannot find/],
    [
      {
        'a.njk': '{{ pages[1].content | truncate(28, true) }}',
        'b.md': '![](./dot.png)',
        'dot.png': png(1),
      },
      /b.md:1:5: A page that shows this content has cut/,
    ],
  ])('%j is an error', async (pages, message) => {
    expect(await failure(host, { files: inPages(pages) })).toMatch(message);
  });

  test("an inline module's imports start from its own page", async () => {
    const files = inPages({
      'index.njk': '{{ pages[1].content | safe }}',
      'log/a.html': '<script type="module">import "./word.js";</script>',
      'log/word.js': 'self.word = "post";',
      'word.js': 'self.word = "index";',
    });
    const site = await build(host, { files });
    expect(site.files().map(site.read).join()).not.toContain('"index"');
  });

  test('every engine has asset(path, page) and slugify', async () => {
    const callers = Object.entries(CALLERS).map(([name, body]) => [
      `${name}.${name}`,
      listing(body),
    ]);
    const options = { data: { name: 'Crème brûlée!' } };
    const site = await build(host, withPages(Object.fromEntries(callers), { options }));
    for (const name of Object.keys(CALLERS)) {
      expect(site.widths(`${name}.html`)).toEqual([1, 2]);
      expect(site.read(`${name}.html`)).toMatch(/>creme-brulee creme-brulee$/);
    }
  });

  test("a slugify of the user's wins", async () => {
    const own = { slugify: () => 'own' };
    const files = inPages({
      'a.njk': '{{ 1 | slugify }} {% macro slugify(a) %}own{% endmacro %}{{ slugify(1) }}',
      'b.pug': "- const slugify = () => 'own'\n| #{slugify(1)} own",
      'c.hbs': '---\nslugify: own\n---\n{{slugify}} own',
      'd.twig':
        '{% macro slugify(a) %}own{% endmacro %}{% from _self import slugify %}{{ slugify(1) }} {{ 1 | slugify }}',
      'e.ejs': "<% const slugify = () => 'own' %><%= slugify(1) %> own",
      'f.eta': '<%= slugify(1) %> own',
    });
    const eta = { functionHeader: "const slugify = () => 'own';" };
    const engines = { nunjucks: { filters: own }, twig: { filters: own }, eta };
    const site = await build(host, { files, options: { engines } });
    expect(site.files().map(site.read)).toEqual(Array(6).fill('own own'));
  });

  test('an imported function has slugify', async () => {
    const templates = {
      'a.njk': '{{ slugify(name) }}{{ name | slugify }}',
      'b.pug': '= slugify(name)',
      'c.hbs': '{{slugify name}}',
      'd.ejs': '<%= slugify(name) %>',
      'e.eta': '<%= slugify(it.name) %>',
    };
    const imports = Object.keys(templates).map((name) => `import ${name[0]} from '../../${name}';`);
    const pages = inPages({
      'index.html': '<script type="module" src="./main.js"></script>',
      'main.js': `${imports.join('')} console.log([a, b, c, d, e].map((it) => it({ name: 'É b' })).join());`,
    });
    const site = await build(host, { files: { ...templates, ...pages } });
    const script = join(site.dist, site.files(/main.*js$/)[0]);
    expect(String(execFileSync(process.execPath, [script]))).toBe('e-be-b,e-b,e-b,e-b,e-b\n');
  });

  test('asset() starts from the page that it is given, and from nowhere else', async () => {
    const index = listing(CALLERS.njk);
    const lacking = withPages({ 'index.njk': index, 'log/c.md': '---\ncover: ./dot.png\n---\n' });
    expect(await failure(host, lacking)).toMatch(/log\/c.md:2:8: Cannot find ".\/dot.png"/);
  });

  test.each([
    ['njk', "\n{{ asset('./no.png', pages[1]) }}", 'index.njk:2:11'],
    ['njk', "\n{{ asset('./no' + '.png', pages[1]) }}", 'index.njk:2:4'],
    ['hbs', "\n{{asset './no.png' pages.[1]}}", 'index.hbs:2:10'],
    ['liquid', "\n{{ './no' | append: '.png' | asset: pages[1] }}", 'index.liquid'],
  ])('a missing path that the page does not hold is at the call: %s %j', async (type, call, at) => {
    const message = await failure(host, withPages({ [`index.${type}`]: call }));
    expect(message).toContain(`${at}: Cannot find "./no.png"`);
  });

  test('a second argument that is no page warns, unless the engine or map() gave it', async () => {
    const files = inPages({
      'dot.png': png(1),
      'a.njk': "\n{{ asset('./dot.png', page.data) }}",
      'b.hbs': "{{asset './dot.png' page.url}}",
      'c.hbs': "{{asset './dot.png'}}",
      'd.pug': "= ['./dot.png', './dot.png'].map(asset).join(' ')",
      'e.liquid': "{{ './dot.png' | asset }}",
      'f.twig': "{{ asset('./dot.png') }}",
    });
    const { warnings } = await build(host, { files });
    expect(warnings.toSorted()).toEqual([
      expect.stringMatching(/a.njk:2:4: The second argument of asset\(\) is not a page/),
      expect.stringMatching(/b.hbs: The second argument/),
    ]);
  });

  test("a path from another page's front matter is explained there", async () => {
    const index = listing('<img src="{{ pagination.items[0].data.cover }}">');
    const explanation = /log\/a\/index.md:3:8[^]*asset\(path, page\)/;
    expect(await failure(host, withPages({ 'other/index.njk': index }))).toMatch(explanation);
    const site = await build(host, withPages({ 'index.njk': index }));
    expect(site.warnings).toEqual([expect.stringMatching(explanation)]);
  });

  test('an edit renders that page and those that show it, and no others', async () => {
    const { renders, extensions } = countingEngine();
    const rendered = (_html, { output }) => void renders.push(output);
    const files = inPages({
      'a.note': 'A',
      'b.note': 'B',
      'x.njk': '{{ pages[0].content }}',
      'y.njk': '{{ pages[1].content }}',
    });
    const site = await watch(host, { files, options: { extensions, hooks: { rendered } } });
    onTestFinished(site.close);
    await eventually(() => expect(site.state.builds).toBe(1));
    renders.length = 0;
    await eventually(() => {
      if (renders.length === 0) site.edit(inPages({ 'a.note': 'edited' }));
      expect(site.read('x.html')).toBe('edited');
    });
    expect(new Set(renders)).toEqual(new Set(['a.note', 'a.html', 'x.html']));
  });
});

test('the dev server has a feed, and follows an edit and a mended circle', async () => {
  const pages = { 'feed.xml.njk': listing(READERS.njk), 'log/c.njk': '{{ page.content }}' };
  const site = await dev(withPages(pages, { options: { site: 'https://example.com' } }));
  onTestFinished(site.close);
  expect(await site.text('feed.xml')).toContain('Circular content');
  site.edit(inPages({ 'log/c.njk': 'mended' }));
  await eventually(async () =>
    expect(await site.text('feed.xml')).toMatch(/log\/a\/dot.png[^]*mended/),
  );
});
