// Two partials give the same text, but name different pictures. A template then compares them.
import { expect, test } from 'vitest';
import { build } from '../support/hosts.js';
import { IMG, siteOf } from '../support/namesakes.js';

const tagsFor = (type, open, close) =>
  `{% ${open} a %}{% include "two/card${type}" %}{% ${close} %}` +
  `{% ${open} b %}{% include "three/card${type}" %}{% ${close} %}`;
const pugCapture = (name, folder) =>
  `- const ${name}Start = pug_html.length\ninclude ../partials/${folder}/card\n` +
  `- const ${name} = pug_html.slice(${name}Start); pug_html = pug_html.slice(0, ${name}Start)\n`;

/** `a` has the picture of width 2, and `b` that of width 3. The page's own has width 1. */
const CAPTURES = {
  njk: tagsFor('.njk', 'set', 'endset'),
  liquid: tagsFor('', 'capture', 'endcapture'),
  twig: tagsFor('.twig', 'set', 'endset'),
  ejs: `<% const a = include('two/card'), b = include('three/card') %>`,
  eta: `<% const a = await includeAsync('two/card'), b = await includeAsync('three/card') %>`,
  pug: pugCapture('a', 'two') + pugCapture('b', 'three'),
};
const isSame = (a, b) => a === b;
const data = {
  isSame,
  choose: (a, b) => (a === b ? a : b),
  chooseBy: (a, b) => (isSame(a, b) ? a : b),
  chooseTrimmed: (a, b) => (a.trim() === b.trim() ? a : b),
  join: (a, b) => b + a,
  missing: undefined,
};

const buildWith = (type, page) =>
  build('rollup', { files: siteOf(type, CAPTURES[type] + page), options: { data } });

test.each([
  ['njk', '{% if a == b %}{{ a | safe }}{% else %}{{ b | safe }}{% endif %}', [2]],
  ['njk', '{% if a == b %}same {{ a | safe }}{% else %}{{ b | safe }}{% endif %}', [2]],
  ['njk', '{% if a == b %}same{% else %}other{% endif %}{{ a | safe }}{{ b | safe }}', [2, 3]],
  ['njk', '{% if x == y %}{{ a | safe }}{{ b | safe }}{% else %}{{ b | safe }}{% endif %}', [2, 3]],
  ['njk', '{{ a | safe if a | trim == b | trim else b | safe }}', [2]],
  ['njk', '{{ (a if a in [b] else b) | safe }}', [2]],
  ['njk', '{{ (a if a is sameas(b) else b) | safe }}', [2]],
  ['njk', '{% macro m(x, y) %}{{ (x if x == y else y) | safe }}{% endmacro %}{{ m(a, b) }}', [2]],
  ['njk', '{% switch 1 %}{% case 1 %}{{ b | safe }}{% endswitch %}{{ a | safe }}', [3, 2]],
  ['liquid', '{% unless a == b %}{{ b | raw }}{% else %}{{ a | raw }}{% endunless %}', [2]],
  ['liquid', '{% if a contains "./a.png" %}{{ a | raw }}{% else %}{{ b | raw }}{% endif %}', [2]],
  ['liquid', '{% if a contains b %}yes{{ b | raw }}{% endif %}{{ a | raw }}', [3, 2]],
  ['liquid', '{% case 1 %}{% when 1 %}{{ b | raw }}{% endcase %}{{ a | raw }}', [3, 2]],
  ['twig', '{{ (a | trim == b | trim ? a : b) | raw }}', [2]],
  ['twig', '{% set o = { a: a | trim, b: b | trim } %}{{ (o.a in [o.b] ? a : b) | raw }}', [2]],
  ['ejs', '<%- a === b ? a + b : b + a %>', [2, 3]],
  ['ejs', `<%= a === b ? 'same' : 'other' %><%- a + b %>`, [2, 3]],
  ['ejs', '<% if (a !== b) { %><%- b %><% } else { %><%- a %><% } %>', [2]],
  ['ejs', '<% const o = { a, b } %><%- o.a === o.b ? o.a : o.b %>', [2]],
  ['ejs', '<%- b <= a ? b + a : a + b %>', [3, 2]],
  ['ejs', '<%- !(a < b) ? b + a : a + b %>', [3, 2]],
  ['ejs', '<%- [a, b].find((it) => it === b) %>', [2]],
  ['ejs', '<%- [b].includes(a) ? a : b %>', [2]],
  ['ejs', '<%- [b, a][+Object.is(a, b)] %>', [2]],
  ['ejs', `<%- Buffer.from(a).toString('hex') === Buffer.from(b).toString('hex') ? a : b %>`, [2]],
  ['ejs', `<%- a === '${IMG}' ? a : '${IMG}' %>`, [2]],
  ['ejs', '<%- isSame(a, b) ? a : b %>', [2]],
  ['ejs', '<%- join(a, b) %>', [3, 2]],
  ['ejs', '<%- missing?.trim().at(0) ?? [a, b]?.toReversed().join("") %>', [3, 2]],
  ['eta', '<% const o = { a, b } %><%~ o.a === o.b ? o.a : o.b %>', [2]],
  ['pug', '!= a === b ? a : b', [2]],
])('keeps the picture of the piece that it chose: %s %s', async (type, page, widths) => {
  const site = await buildWith(type, page);
  expect([site.widths(), site.warnings]).toEqual([widths, []]);
});

test.each([
  ['njk', '{% switch a %}{% case b %}{{ a | safe }}{% default %}{{ b | safe }}{% endswitch %}'],
  ['liquid', '{% case a %}{% when b %}{{ a | raw }}{% else %}{{ b | raw }}{% endcase %}'],
  ['liquid', '{{ nil | push: a | push: b | uniq | last | raw }}'],
  ['twig', '{{ { (a): a, (b): b } | first | raw }}'],
  ['ejs', "<%- `<b>${a}</b><i>${b}</i>`.replace(b, '') %>"],
  ['njk', '{{ ("<b>" ~ a ~ "</b>" ~ b) | replace(b, "", 1) | safe }}'],
  ['liquid', '{{ a | append: "|" | append: b | remove_first: b | raw }}'],
  ['ejs', '<%- choose(a, b) %>'],
  ['ejs', '<%- chooseTrimmed(a, b) %>'],
  ['ejs', '<%- chooseBy(a, b) %>'],
  ['ejs', '<%- [...new Set([a, b])].at(-1) %>'],
  ['ejs', '<%- new Map([[a, a], [b, b]]).get(a) %>'],
  ['ejs', '<% const byText = { [a]: a, [b]: b } %><%- byText[a] %>'],
  ['ejs', '<%- [a, b].at([a, b].indexOf(b)) %>'],
  ['ejs', '<%- a.localeCompare(b) ? b : a %>'],
  ['ejs', `<%- a.replace(b, '') ? b : a %>`],
])('says so where it cannot follow the choice: %s %s', async (type, page) => {
  const { warnings } = await buildWith(type, page);
  expect(warnings).toEqual([expect.stringMatching(/"\.\/a\.png" could be .* or compared/)]);
});

test('follows a layout that looks for a path in its content', async () => {
  const files = siteOf(
    'njk',
    '---\nlayout: partials/three/card.njk\n---\n{% include "two/card.njk" %}',
    {
      'src/partials/three/card.njk': `{% if "./a.png" in content %}{{ content | safe }}{% else %}${IMG}{% endif %}`,
    },
  );
  const site = await build('rollup', { files });
  expect([site.widths(), site.warnings]).toEqual([[2], []]);
});

test.each([
  ['njk', '{% import "two/card.njk" as two %}{% import "three/card.njk" as three %}', '~ ""'],
  ['twig', '{% import "two/card.twig" as two %}{% import "three/card.twig" as three %}', '| trim'],
])('follows a choice between the results of two macros in %s', async (type, imports, toText) => {
  const choice = `{% if two.card() ${toText} == three.card() ${toText} %}`;
  const page = `${imports}${choice}{{ two.card() }}{% else %}{{ three.card() }}{% endif %}`;
  const macro = `{% macro card() %}${IMG}{% endmacro %}`;
  const files = siteOf(type, page, {
    [`src/partials/two/card.${type}`]: macro,
    [`src/partials/three/card.${type}`]: macro,
  });
  const site = await build('rollup', { files });
  expect([site.widths(), site.warnings]).toEqual([[2], []]);
});

test('renders a page only twice if it just prints its pieces', async () => {
  const page = `{% macro m(n) %}${IMG}{{ caller() }}{% endmacro %}{% set a %}b{% endset %}
    {% call m(1) %}{% include "two/card.njk" %}{% endcall %}{{ a | safe }}{{ note() }}`;
  let count = 0;
  const options = { data: { note: () => void count++ } };
  const site = await build('rollup', { files: siteOf('njk', page), options });
  expect([site.widths(), count]).toEqual([[1, 2], 2]);
});

test('says so where a Handlebars helper compares them', async () => {
  const page = '{{#same (include "two/card") (include "three/card")}}{{> two/card}}{{/same}}';
  const choose = (a, b) => (String(a) === String(b) ? a : b);
  const options = { engines: { handlebars: { helpers: { same: choose } } } };
  const { warnings } = await build('rollup', { files: siteOf('hbs', page), options });
  expect(warnings).toEqual([expect.stringContaining('or compared')]);
});

test('says so where a Handlebars helper compares its blocks', async () => {
  function pick({ fn, inverse }) {
    const [first, second] = [fn(this), inverse(this)];
    return first === second ? second : first;
  }
  const files = siteOf('hbs', '{{#pick}}{{> two/card}}{{else}}{{> three/card}}{{/pick}}');
  const options = { engines: { handlebars: { helpers: { pick } } } };
  const { warnings } = await build('rollup', { files, options });
  expect(warnings).toEqual([expect.stringContaining('or compared')]);
});
