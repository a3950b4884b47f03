// Which file wrote a path, where several have a file of that name. Each picture has its own width.
import nunjucks from 'nunjucks';
import { describe, expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { IMG, siteOf } from '../support/namesakes.js';
import { elementsOf, png } from '../support/site.js';

/** Its calls cannot be repeated, as an instance is shared as it is. */
class Counter {
  count = 0;
  next() {
    return ++this.count;
  }
}
const withHelpers = (helpers) => ({ engines: { handlebars: { helpers } } });

function counter() {
  let count = 0;
  return () => ++count;
}

describe('a page with no namesakes', () => {
  test('is rendered once', async () => {
    const next = counter();
    const files = {
      'src/pages/index.hbs': '{{next}}{{> top}}<img src="./b.png">',
      'src/pages/b.png': png(1),
      'src/partials/top.hbs': `${IMG}<a href="../pages/index.hbs"></a><script type="module">import './m.js'</script>`,
      'src/partials/a.png': png(2),
      'src/partials/m.js': 'self.ran = 1;',
    };
    const site = await build('rollup', { files, options: withHelpers({ next }) });
    expect(site.widths()).toEqual([2, 1]);
    expect(next()).toBe(2);
  });

  test("does not take a path from data for the end of a partial's", async () => {
    const files = siteOf('hbs', '{{> two/card}}<img src="{{picture}}">', {
      'src/partials/two/card.hbs': '<img src="../three/a.png">',
    });
    const next = counter();
    files['src/pages/index.hbs'] += '{{#next}}{{/next}}';
    const options = { ...withHelpers({ next }), data: { picture: 'a.png' } };
    expect((await build('rollup', { files, options })).widths()).toEqual([3, 1]);
    expect(next()).toBe(2);
  });

  test("does not find a partial's picture for a path of its own", async () => {
    const files = siteOf('hbs', `{{> two/card}}\n${IMG}`);
    delete files['src/pages/a.png'];
    expect(await failure('rollup', { files })).toMatch(/index\.hbs:2:11: Cannot find/);
  });
});

describe('a second render', () => {
  test('does not change what a counting helper gives this page or a later one', async () => {
    const page = `[{{next}} {{#block-next}}{{/block-next}}]{{> two/card}}${IMG}`;
    const files = siteOf('hbs', page, { 'src/pages/later.hbs': page });
    const next = counter();
    const options = withHelpers({ next, 'block-next': next });
    const site = await build('rollup', { files, options });
    expect(site.read()).toContain('[1 2]');
    expect(site.read('later.html')).toContain('[3 4]');
    expect(site.widths('later.html')).toEqual([2, 1]);
  });

  test('includes the partials that a counting helper chose in the first', async () => {
    const next = counter();
    const pick = () => (next() % 2 ? 'two/card' : 'three/card');
    const files = siteOf('hbs', '{{> (pick)}}{{> (pick)}}{{> (pick)}}');
    const site = await build('rollup', { files, options: withHelpers({ pick }) });
    expect(site.widths()).toEqual([2, 3, 2]);
  });

  test('draws the random numbers of the first', async () => {
    const page = `- const picks = Array.from({ length: 30 }, () => Math.random() < 0.5 ? 2 : 3)
each pick in picks
  if pick === 2
    include ../partials/two/card
  else
    include ../partials/three/card
- seen(picks)`;
    const drawn = [];
    const options = { data: { seen: (picks) => drawn.push([...picks]) } };
    const { random } = Math;
    const site = await build('rollup', { files: siteOf('pug', page), options });
    expect(site.widths()).toEqual(drawn[0]);
    expect(Math.random).toBe(random);
  });

  test('takes the same sample as the first did in Liquid', async () => {
    const page = `{% assign names = "two,three" | split: "," %}{% for _ in (1..20) %}
      {% assign name = names | sample %}<b>{{ name }}</b>{% render "{{ name }}/card" %}{% endfor %}`;
    const site = await build('rollup', { files: siteOf('liquid', IMG + page) });
    const widths = site.elements('b').map(({ text }) => (text === 'two' ? 2 : 3));
    expect(site.widths()).toEqual([1, ...widths]);
  });

  test('follows pieces that a filter has sorted', async () => {
    const capture = (name) => `{% set ${name} %}{% include "${name}/card.njk" %}{% endset %}`;
    const sorted = "{{ [two | string, three | string] | sort(REVERSE) | join('') | safe }}";
    const page = (reverse) =>
      capture('two') + capture('three') + sorted.replace('REVERSE', reverse);
    const files = siteOf('njk', page(false), {
      'src/pages/back.njk': page(true),
      'src/partials/two/card.njk': `${IMG}b`,
      'src/partials/three/card.njk': `${IMG}a`,
    });
    const site = await build('rollup', { files });
    expect([site.widths(), site.widths('back.html')]).toEqual([
      [3, 2],
      [2, 3],
    ]);
  });

  test.each([
    ['ejs', `<%- [include('three/card'), include('two/card')].sort().join('') %>`],
    ['ejs', `<%- [include('two/card'), include('three/card')].sort().join('') %>`],
    ['ejs', `<%- [include('two/card'), '${IMG}'].sort().join('') %>`],
    [
      'ejs',
      `<%- [include('two/card') + 'z', include('three/card'), include('two/card')].sort().join('') %>`,
    ],
    ['ejs', `<%- arrange(include('three/card'), include('two/card')) %>`],
    [
      'njk',
      `{% set a %}{% include "two/card.njk" %}{% endset %}
       {% set b %}{% include "three/card.njk" %}{% endset %}{{ [b, a] | sort | join | safe }}`,
    ],
    [
      'njk',
      `{% set a %}${IMG}{% endset %}{% set b %}{% include "two/card.njk" %}{% endset %}
       {{ [b, a] | sort | join | safe }}`,
    ],
  ])('that cannot tell equal pieces apart after a sort says so: %s %s', async (type, page) => {
    const options = { data: { arrange: (a, b) => (a <= b ? a + b : b + a) } };
    const { warnings } = await build('rollup', { files: siteOf(type, page), options });
    expect(warnings).toEqual([expect.stringMatching(/"\.\/a\.png" could be .* are sorted/)]);
  });

  test.each([
    [
      'ejs',
      `<% for (const n of ['two', 'three'].sort()) { %><%- include(n + '/card') %><% } %>${IMG}`,
    ],
    ['pug', `- [].sort()\ninclude ../partials/three/card\ninclude ../partials/two/card\n${IMG}`],
  ])('has no doubt where only data is sorted: %s', async (type, page) => {
    const site = await build('rollup', { files: siteOf(type, page) });
    expect([site.widths(), site.warnings]).toEqual([[3, 2, 1], []]);
  });

  test('that takes another way is an error that names both files', async () => {
    const page = `${IMG}<%- include(counter.next() === 1 ? 'two/card' : 'three/card') %>`;
    const options = { data: { counter: new Counter() } };
    expect(await failure('rollup', { files: siteOf('ejs', page), options })).toMatch(
      /card\.ejs:1:11: "\.\/a\.png" could be src\/pages\/a\.png or src\/partials\/two\/a\.png/,
    );
  });

  test.each([
    ['once', (seen) => (options) => (seen.has(1) ? '' : seen.add(1) && options.fn({}))],
    ['cache', (seen) => (options) => (seen.html ??= options.fn({}))],
  ])('renders the block that a helper such as `%s` would not', async (_, create) => {
    const files = siteOf('hbs', `${IMG}{{> two/card}}`, {
      'src/partials/two/card.hbs': `{{#keep}}${IMG}{{/keep}}`,
    });
    const site = await build('rollup', {
      files,
      options: withHelpers({ keep: create(new Set()) }),
    });
    expect(site.widths()).toEqual([1, 2]);
    expect(site.warnings).toEqual([]);
  });

  test('includes the partials that a function in the data chose in the first', async () => {
    const page = IMG + "<%- include(next() % 2 ? 'two/card' : 'three/card') %>".repeat(3);
    const options = { data: { next: counter() } };
    const site = await build('rollup', { files: siteOf('ejs', page), options });
    expect(site.widths()).toEqual([1, 2, 3, 2]);
  });

  test('gets the lists that functions gave the first, as they were then', async () => {
    const [names, noted] = [['two', 'three'], []];
    const data = { all: () => names, note: (name) => void noted.push(name), notes: () => noted };
    const page = `<% note('two'); for (const name of [...all().reverse(), ...notes()]) { -%>
<%- include(name + '/card') %><% } %>`;
    const site = await build('rollup', { files: siteOf('ejs', page), options: { data } });
    expect([site.widths(), site.warnings]).toEqual([[3, 2, 2], []]);
  });

  const captured = '{% set it %}{% include "two/card.njk" %}{% endset %}';
  test.each([
    ['as it is', '| keep | safe', (html) => html],
    ['changed', '| keep | safe', (html) => html.replace('>', ' alt="">')],
    ['as a safe string', '| keep', (html) => new nunjucks.runtime.SafeString(html)],
  ])('sees through a filter that caches HTML %s', async (_, filters, change) => {
    let kept;
    const keep = (html) => (kept ??= change(html));
    const files = siteOf('njk', `${IMG}${captured}{{ it ${filters} }}${IMG}`);
    const options = { engines: { nunjucks: { filters: { keep } } } };
    const site = await build('rollup', { files, options });
    expect([site.widths(), site.warnings]).toEqual([[1, 2, 1], []]);
  });

  test('that a helper gives HTML from before gets a warning', async () => {
    let kept;
    const filters = { keep: (html) => void (kept ??= html), kept: () => kept };
    const files = siteOf('njk', `${captured}{{ it | keep }}{{ 0 | kept | safe }}`);
    const site = await build('rollup', { files, options: { engines: { nunjucks: { filters } } } });
    expect(site.widths()).toEqual([2]);
    expect(site.warnings).toEqual([expect.stringContaining('A helper may hide which file')]);
  });

  test.each([
    [`{% if it | length < 25 %}{{ it | safe }}{% else %}${IMG}{% endif %}`, [2]],
    [`{% if it | length < 25 %}${IMG}{% else %}{{ it | safe }}{% endif %}`, [1]],
    [`${IMG}{{ (it + it) | truncate(19, true, "") | safe }}${IMG}`, [1, 2, 1]],
  ])('measures HTML as the first did: %s', async (page, widths) => {
    const site = await build('rollup', { files: siteOf('njk', captured + page) });
    expect([site.widths(), site.warnings]).toEqual([widths, []]);
  });

  test('follows three sorted pieces that start with the same tag', async () => {
    const pieces = `[include('two/card') + 2, include('three/card') + 1, '${IMG}' + 0]`;
    const files = siteOf('ejs', `<%- ${pieces}.sort().join('') %>`);
    expect((await build('rollup', { files })).widths()).toEqual([1, 3, 2]);
  });

  test('leaves the paths of included CSS with the file that has the element', async () => {
    const files = siteOf('njk', '<style>{% include "two/look.css" %}</style>', {
      'src/partials/two/look.css': 'a { background: url(./a.png) }',
    });
    const site = await build('rollup', { files });
    const [, url] = /url\("?([^")]+)/.exec(site.read());
    expect([site.widthAt(url), site.warnings]).toEqual([1, []]);
  });

  test('that cuts a tag off leaves the path with the one file that holds it', async () => {
    const page =
      '{% capture it %}{% render "two/card" %}{% endcapture %}{{ it | truncate: 24, "" | raw }}';
    const site = await build('rollup', { files: siteOf('liquid', page) });
    expect(site.widths()).toEqual([2]);
  });

  test('that lacks a tag which two files hold is an error', async () => {
    const files = siteOf('ejs', `${IMG}<%- include('two/card') %>`, {
      'src/partials/two/card.ejs': `<% if (counter.next() === 1) { %>${IMG}<% } %>`,
    });
    const options = { data: { counter: new Counter() } };
    expect(await failure('rollup', { files, options })).toContain('gave another page');
  });

  test("tells a page's computed import from a partial's written one", async () => {
    const style = (name) => `<style lang="scss">@use "./${name}";</style>`;
    const files = siteOf('hbs', `${style('{{name}}')}{{> two/card}}`, {
      'src/pages/_look.scss': 'first { top: 0 }',
      'src/partials/two/card.hbs': style('look'),
      'src/partials/two/_look.scss': 'second { top: 0 }',
    });
    const site = await build('rollup', { files, options: { data: { name: 'look' } } });
    expect(site.read()).toMatch(/first[^]*second/);
  });

  test("tells one folder's inline module from another's", async () => {
    const script = `<script type="module">import './m.js'</script>`;
    const files = siteOf('hbs', '{{> three/card}}{{> two/card}}', {
      'src/partials/two/card.hbs': script,
      'src/partials/two/m.js': 'self.word = "second";',
      'src/partials/three/card.hbs': script,
      'src/partials/three/m.js': 'self.word = "third";',
    });
    const site = await build('rollup', { files });
    const codes = elementsOf(site.read(), 'script').map(({ text }) => /second|third/.exec(text)[0]);
    expect(codes).toEqual(['third', 'second']);
  });
});

describe('a hook', () => {
  const page = `<header>The first picture: {{> two/card}} and more words</header><main>${IMG}</main>`;
  const buildWith = (rendered) =>
    build('rollup', { files: siteOf('hbs', page), options: { hooks: { rendered } } });

  test('that removes one namesake leaves the other its own file', async () => {
    const site = await buildWith((html) => html.replace(IMG, ''));
    expect(site.widths()).toEqual([1]);
    expect(site.warnings).toEqual([]);
  });

  test('that copies namesakes gets a warning', async () => {
    const site = await buildWith((html) => html.replaceAll(IMG, '$&<b>$&</b>'));
    expect(site.warnings.join()).toContain('A hook has removed or copied such tags');
  });
});

test('two calls of asset() for one path give equal strings', async () => {
  const files = siteOf('ejs', "<%= asset('./a.png') === asset('./a.png') %>");
  expect((await build('rollup', { files })).read()).toBe('true');
});
