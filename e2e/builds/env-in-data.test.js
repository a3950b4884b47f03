import { expect, onTestFinished, test } from 'vitest';
import { build, dev } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const site = (text, data, more) => ({
  files: inPages({ 'index.njk': text }),
  options: { data, ...more },
  vite: { mode: 'm' },
});

test.each([
  ['data alone', '{{ a }}', { a: '%MODE% %VITE_GONE%' }, '%MODE% %VITE_GONE%'],
  ['front matter', '---\na: in %MODE%\n---\n{{ a }}', {}, 'in m'],
  ['both', '%MODE% {{ a }}', { a: 'Use %MODE% & more' }, 'm Use %MODE% &amp; more'],
  ['both, from a function', '{{ a }} %MODE%', () => ({ a: 'Use %MODE%' }), 'Use %MODE% m'],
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
  ['{{ a() }}', { a: () => '%MODE%' }, /index\.njk: %MODE% stays as text/],
])('%s gets a warning', async (text, data, warning) => {
  expect((await build('vite', site(text, data))).warnings[0]).toMatch(warning);
});

test('the dev server leaves data alone too', async () => {
  const server = await dev(site('<p>%MODE% {{ a }}</p>', { a: 'Use %MODE%' }));
  onTestFinished(server.close);
  expect(await server.text()).toContain('<p>m Use %MODE%</p>');
});
