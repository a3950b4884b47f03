import { join } from 'node:path';
import fc from 'fast-check';
import pug from 'pug';
import { expect, test } from 'vitest';
import { build } from '../support/hosts.js';
import { makeSite } from '../support/site.js';

const DATA = {
  a: 'A<',
  n: 2,
  no: false,
  list: [1, 'x"'],
  object: { k: 'v' },
  block: 'data',
  Math: 'shadowed',
  é: 1,
};

// Names that are defined, undefined, global, shadowed, declared and assigned.
const expression = fc.constantFrom(
  ...'a n no list object.k missing typeof(missing) block Math é JSON.stringify(object) locals.a later set `${a}!` n+1 null 0'.split(
    ' ',
  ),
  "'text'",
  '"it\'s"',
  "'a\\u2028/<b>'",
  "no ? 'x' : a",
  'list.map((a) => a + a)',
);
const attributes = fc
  .uniqueArray(
    fc.tuple(
      fc.constantFrom('title', 'class', 'hidden', 'data-x', 'style', 'alt'),
      fc.constantFrom('=', '!='),
      expression,
    ),
    { maxLength: 3, selector: ([name]) => name },
  )
  .map((list) => (list.length > 0 ? `(${list.map((parts) => parts.join('')).join(', ')})` : ''));
const indent = (lines) => lines.map((line) => `  ${line}`);

const { nodes } = fc.letrec((tie) => {
  const children = fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((list) => list.flat());
  const over = (head) => fc.tuple(head, children).map(([line, inner]) => [line, ...indent(inner)]);
  const leaf = fc.oneof(
    fc
      .tuple(fc.constantFrom('p', 'b.c#d'), attributes, fc.constantFrom('=', '!='), expression)
      .map(([tag, list, sign, value]) => `${tag}${list}${sign} ${value}`),
    fc
      .tuple(
        fc.constantFrom('input', 'br', "a(href='#top' hidden)", 'i&attributes(object)'),
        attributes,
      )
      .map(([tag, list]) => (tag.includes('(') ? tag : tag + list)),
    expression.map((value) => `| text #{${value}} #[em x] \\#{no} $& "q"`),
    fc.constantFrom(
      '- var later = 1',
      '- var a = a || "again"',
      '- set = n',
      '- n++',
      '// comment',
      '//- silent',
      '<hr class="raw">',
      'ul: li.x(checked) fixed',
      "+box('y')",
      '#{a ? "h1" : "h2"} tag',
    ),
  );
  return {
    nodes: children,
    node: fc.oneof(
      { maxDepth: 3 },
      leaf.map((line) => [line]),
      over(attributes.map((list) => `div${list}`)),
      over(
        fc.constantFrom(
          'each a, at in list',
          'each item of list',
          '+box(a)(class="m")',
          'section.fixed',
          '- for (let i = 0; i < 2; i++)',
        ),
      ),
      fc
        .tuple(expression, expression, children, children)
        .map(([one, two, yes, no]) => [
          `if ${one}`,
          ...indent(yes),
          `else if ${two}`,
          ...indent(no),
        ]),
      fc
        .tuple(expression, children)
        .map(([value, inner]) => [
          `case ${value}`,
          '  when n',
          ...indent(indent(inner)),
          '  default: u other',
        ]),
    ),
  };
});

const DECLARATIONS = [
  '',
  '- const no = 1',
  '- let missing',
  '- function no() {}; no.toJSON = () => 1',
  '- class Math { static toJSON() { return 2 } }',
  '- var { k: é } = object',
];
const MIXIN = ['mixin box(x)', '  aside(title=x)&attributes(attributes)', '    block'];

test.each([{}, { pretty: true }, { doctype: 'xml' }])(
  'pages equal pug.render with the options %j',
  async (settings) => {
    const cases = fc.sample(fc.tuple(nodes, nodes, nodes), { seed: 7, numRuns: 120 });
    const files = cases.flatMap(([page, layout, partial], at) => [
      [`src/pages/${at}.pug`, [`extends ../parts/layout${at}`, 'append main', ...indent(page)]],
      [
        `src/parts/layout${at}.pug`,
        [
          ...MIXIN,
          DECLARATIONS[at % DECLARATIONS.length],
          ...layout,
          'block main',
          `  include partial${at}`,
          'include wrapper',
          '  p yielded',
        ],
      ],
      [`src/parts/partial${at}.pug`, partial],
    ]);
    const root = makeSite(
      Object.fromEntries(
        [...files, ['src/parts/wrapper.pug', ['nav', '  ul: li fixed']]].map(([path, lines]) => [
          path,
          lines.join('\n'),
        ]),
      ),
    );
    const site = await build('rollup', {
      root,
      options: { data: DATA, engines: { pug: settings } },
    });
    for (const at of cases.keys()) {
      const options = { doctype: 'html', ...settings };
      expect(site.read(`${at}.html`), `page ${at}`).toBe(
        pug.compileFile(`${root}/src/pages/${at}.pug`, options)(structuredClone(DATA)),
      );
    }
  },
);

test.each([
  '- if (0)\np a\np b',
  '- var list = []\n- [1, 2].forEach((it) => list.push(it))\np= list',
  '- var a = String\n- (function () { a = 1 })()\np= a',
  '- if (0)\n  p a\n- else\n  p b',
  '- var a = 0 // none\np= a',
  '- var a = 1, b = 2 // Swap them.\n- [a, b] = [b, a]\np #{a} #{b}',
  '- var a = [] /* none */\n- // Fill it:\n- [1].forEach((it) => a.push(it))\np= a',
  '- var a = /b/\n-\n  // Twice.\n  (a = a.source + a.source)\np= a',
  '- var a = 5\n- /b/.test(a)\np= a',
])('a line of code ends where it does in Pug: %j', async (text) => {
  const site = await build('rollup', { files: { 'src/pages/index.pug': text } });
  expect(site.read()).toBe(pug.render(text));

  const files = {
    'src/pages/index.pug': text,
    'src/pages/app.html': '<script type="module" src="./app.js"></script>',
    'src/pages/app.js': "import render from './index.pug'; globalThis.imported = render();",
  };
  const withSelf = await build('rollup', { files, options: { engines: { pug: { self: true } } } });
  await import(join(withSelf.dist, withSelf.files(/js$/)[0]));
  expect([withSelf.read(), globalThis.imported]).toEqual([site.read(), site.read()]);
});

test.each([
  '- var a = [\n- [1],\n- [2]\n- ]\np= a',
  '- try\n  - none()\n- catch (error)\n  p 1,2',
  "- var a = String('1,'\n-   + 2)\np= a",
])('a statement may go on over lines of code, as without compileDebug: %j', async (text) => {
  const site = await build('rollup', { files: { 'src/pages/index.pug': text } });
  expect(site.read()).toBe('<p>1,2</p>');
});
