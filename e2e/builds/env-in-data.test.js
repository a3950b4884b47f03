import { expect, onTestFinished, test } from 'vitest';
import { build, dev } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const site = (text, data, more) => ({
  files: inPages({ 'index.njk': text }),
  options: { data, ...more },
  vite: { mode: 'm' },
});

/** A text that no code has, as if it were read from a file. */
const fetched = () => ['Try ', 'MODE', ' here'].join('%');

class Day {
  valueOf() {
    return 0;
  }
  year() {
    return 1970;
  }
}

class Guide {
  text() {
    return 'Use %MODE%';
  }
  load() {
    return fetched();
  }
  date() {
    return 'today';
  }
}

test.each([
  ['data alone', '{{ a }}', { a: '%MODE% %VITE_GONE%' }, '%MODE% %VITE_GONE%'],
  ['front matter', '---\na: in %MODE%\n---\n{{ a }}', {}, 'in m'],
  ['both', '%MODE% {{ a }}', { a: 'Use %MODE% & more' }, 'm Use %MODE% &amp; more'],
  ['both, from a function', '{{ a }} %MODE%', () => ({ a: 'Use %MODE%' }), 'Use %MODE% m'],
  [
    'both, in a proxy',
    '%MODE% {{ a.b }}',
    { a: new Proxy({ b: 'Use %MODE%' }, {}) },
    'm Use %MODE%',
  ],
  ['capitals', '%MODE%: {{ a | upper }}', { a: 'use %MODE% or %mode%' }, 'm: USE %MODE% OR %MODE%'],
  ['a cut text', '%MODE%: {{ a | truncate(12) }}', { a: 'Use %MODE% or more' }, 'm: Use %MODE%...'],
  [
    'a changed one',
    '%MODE%: {{ a | replace("Use", "Try") }}',
    { a: 'Use %MODE% now' },
    'm: Try %MODE% now',
  ],
  ['unprinted data', '{{ a }} %MODE%', { a: 'Go to', b: 'Turn to %MODE%' }, 'Go to m'],
  [
    'escaped tags',
    '<{{ tag }}>%MODE% {{ a }}',
    { tag: 'b', a: '<b>%MODE%</b>' },
    '<b>m &lt;b&gt;%MODE%&lt;/b&gt;',
  ],
  [
    'a filter of the template',
    '{% for n in [1, 2] %}{{ a("in %MODE%") }}{% endfor %}',
    { a: (text) => `${text}!` },
    'in m!in m!',
  ],
  [
    'a loop, beside a method',
    '{% for n in [1, 2] %}<i title="%MODE%{{ n }}">{{ a.date() }}</i>{% endfor %}',
    { a: new Guide() },
    '<i title="m1">today</i><i title="m2">today</i>',
  ],
  [
    'a variable, beside a date',
    '{% set b = "%MODE%" %}{{ b }} {{ b }} {{ a.year() }}',
    { a: new Day() },
    'm m 1970',
  ],
  [
    'a key',
    '%MODE% {% for key, _ in a %}{{ key }}{% endfor %}',
    { a: { 'Use %MODE%': 1 } },
    'm Use %MODE%',
  ],
  ['bare data that is not named', '%MODE%', { other: '%MODE%' }, 'm'],
  ['a variable', '{% set a = "%MODE%" %}<b>{{ a }}</b><i>{{ a }}</i>', {}, '<b>m</b><i>m</i>'],
  ['a loop', '{% for n in [1, 2] %}%MODE%{% endfor %}', {}, 'mm'],
])('%%MODE%% in %s', async (_, text, data, expected) => {
  const built = await build('vite', site(text, data));
  expect([built.read(), built.warnings]).toEqual([expected, []]);
});

test("a hook's is replaced", async () => {
  const hooks = { rendered: (html) => `${html} %MODE%` };
  const built = await build('vite', site('{{ a }}', { a: 'Use %MODE%' }, { hooks }));
  expect(built.read()).toBe('Use %MODE% m');
});

test.each([
  ['%MODE% {{ a }}', { a: '%MODE%' }, /index\.njk:1:1: %MODE% is in the data too/],
  ['{% if b %}<p>%MODE%</p>{% endif %}<p>{{ a }}</p>', { a: '%MODE%' }, /is in the data too/],
  ['<p>%MODE%</p><i>{{ a.toString() }}</i>', { a: Buffer.from('%MODE%') }, /is replaced in/],
  ['{{ a() }}', { a: () => '%MODE%' }, /index\.njk: %MODE% stays as text/],
  ['%MODE% {{ a() }}', { a: () => '%MODE%' }, /index\.njk:1:1: %MODE% is in the data too/],
  ...['%MODE% {{ a.load() }}', '<p>%MODE%</p><p>{{ a.load() }}</p>'].map((text) => [
    text,
    { a: new Guide() },
    /index\.njk:1:\d: %MODE% is replaced in text that a helper or the data/,
  ]),
  ['{% if b %}in %MODE%{% endif %}{{ a().load() }}', { a: () => new Guide() }, /is replaced in/],
])('%s gets a warning', async (text, data, warning) => {
  expect((await build('vite', site(text, data))).warnings[0]).toMatch(warning);
});

test.each([
  ['{{ a() }}', { a: () => 'Use %MODE%' }],
  ['{{ a().body }}', { a: () => ({ body: 'Use %MODE%' }) }],
  [
    '{{ a }}',
    {
      get a() {
        return 'Use %MODE%';
      },
    },
  ],
])("what a function gives stays text beside the template's own: %s", async (text, data) => {
  const built = await build('vite', site(`%MODE%: ${text}`, data));
  expect(built.read()).toBe('m: Use %MODE%');
  expect(built.warnings[0]).toContain('stays as text where a function gave it');
});

test("what a function gives stays text where the template's own is not printed", async () => {
  const page = '{% if b %}%MODE%{% endif %}{{ a() }}';
  expect((await build('vite', site(page, { a: () => 'Use %MODE%' }))).read()).toBe('Use %MODE%');
});

test('front matter that a helper reads by itself is replaced', async () => {
  const files = inPages({ 'index.hbs': '---\ntitle: A %MODE% build\n---\n{{heading}}' });
  function heading() {
    return `${this.title} | Shop`;
  }
  const options = { engines: { handlebars: { helpers: { heading } } } };
  const built = await build('vite', { files, options, vite: { mode: 'm' } });
  expect([built.read(), built.warnings]).toEqual(['A m build | Shop', []]);
});

test("what an async filter gives stays text, and a block's own text does not", async () => {
  const files = inPages({
    'index.njk': '%MODE%: {{ 1 | load }}',
    'block.hbs': '{{#twice}}in %MODE% {{n}} {{/twice}}',
  });
  const engines = {
    nunjucks: { filters: { load: async () => 'Use %MODE%' } },
    handlebars: { helpers: { twice: ({ fn }) => fn({ n: 1 }) + fn({ n: 2 }) } },
  };
  const built = await build('vite', { files, options: { engines }, vite: { mode: 'm' } });
  expect([built.read(), built.read('block.html')]).toEqual(['m: Use %MODE%', 'in m 1 in m 2 ']);
});

test("what a method has in its code stays text beside the template's own", async () => {
  const built = await build('vite', site('<b>%MODE%</b> {{ a.text() }}', { a: new Guide() }));
  expect(built.read()).toBe('<b>m</b> Use %MODE%');
  expect(built.warnings[0]).toContain('stays as text where a function gave it');
});

test('what a block helper adds stays text, or gets a warning', async () => {
  const files = inPages({
    'index.hbs': '{{#note}}<b>%MODE%</b>{{/note}}',
    'loaded.hbs': '{{#loaded}}<b>%MODE%</b>{{/loaded}}',
  });
  const helpers = {
    note: ({ fn }) => `${fn({})} Use %MODE%`,
    loaded: ({ fn }) => fn({}) + fetched(),
  };
  const options = { engines: { handlebars: { helpers } } };
  const built = await build('vite', { files, options, vite: { mode: 'm' } });
  expect(built.read()).toBe('<b>m</b> Use %MODE%');
  expect(built.warnings.join()).toMatch(/loaded\.hbs:1:15: %MODE% is replaced in text/);
});

test.each([
  ['{{#twice}}{{n}} %MODE%{{/twice}}', 0],
  ['{{#if b}}<p>%MODE%</p>{{/if}}{{#loaded}}{{/loaded}}', 1],
])('the blocks of a helper are counted: %s', async (page, warningCount) => {
  const helpers = {
    twice: ({ fn }) => fn({ n: 1 }) + fn({ n: 2 }),
    loaded: () => `<p>${fetched().slice(4, 10)}</p>`,
  };
  const options = { engines: { handlebars: { helpers } } };
  const built = await build('vite', { files: inPages({ 'index.hbs': page }), options });
  expect(built.warnings).toHaveLength(warningCount);
});

test("one in a Markdown link's URL is replaced", async () => {
  const page = '[a](https://a.test/%MODE%/a) [b][b]\n\n[b]: https://b.test%BASE_URL%x';
  const built = await build('vite', { files: inPages({ 'index.md': page }), vite: { mode: 'm' } });
  const urls = built.elements('a').map(({ href }) => href);
  expect([urls, built.warnings]).toEqual([['https://a.test/m/a', 'https://b.test/x'], []]);
});

test('the dev server leaves data alone too', async () => {
  const server = await dev(site('<p>%MODE% {{ a }}</p>', { a: 'Use %MODE%' }));
  onTestFinished(server.close);
  expect(await server.text()).toContain('<p>m Use %MODE%</p>');
});
