// A page that has to wait is rendered again. The user's functions must not show it.
import ejs from 'ejs';
import pug from 'pug';
import { describe, expect, test } from 'vitest';
import { build } from '../support/hosts.js';

function createData() {
  let count = 0;
  const next = () => ++count;
  return {
    next,
    ticket: () => ({ number: next() }),
    label: () => `<i>${next()}</i>`,
    fresh: () => [{ uses: 0 }],
    add: (state) => state.list.push(0),
    first: (list) => list[0],
    posts: [{}, {}],
    till: {
      get ticket() {
        return next();
      },
    },
    steps: {
      count: 0,
      seen: new Set(),
      next() {
        return ++this.count;
      },
      isNew(key) {
        return !this.seen.has(key) && !!this.seen.add(key);
      },
    },
  };
}

describe("across Pug's require()", () => {
  test.each([
    ['', 'next()'],
    ['', 'ticket().number + label()'],
    ['', 'steps.next()'],
    ['', 'till.ticket'],
    ['', 'steps.isNew(1)'],
    ['const list = fresh()', '++list[0].uses'],
    ['const state = { list: [] }', 'add(state)'],
    ['const post = first(posts)', 'posts.indexOf(post)'],
  ])('functions in the data give what Pug alone gives: %s %s', async (setup, value) => {
    const page = `- ${setup};
p= ${value}
p= require('./a.js')
p= ${value}
p= require('./' + 'b.js')
p= ${value}`;
    const files = {
      'src/pages/index.pug': page,
      'src/pages/a.js': 'export default "./a.js";',
      'src/pages/b.js': 'export default "./b.js";',
    };
    const site = await build('rollup', { files, options: { data: createData() } });
    expect(site.read()).toBe(pug.render(page, { ...createData(), require: String }));
    expect(site.warnings).toEqual([]);
  });
});

describe('with `pages` and a `data` function', () => {
  function buildWith(page, data) {
    const { next } = createData();
    const options = { data, engines: { handlebars: { helpers: { next } } } };
    return build('rollup', { files: { 'src/pages/index.hbs': page }, options });
  }

  test('a helper counts on', async () => {
    const site = await buildWith('{{next}} {{pages.length}} {{next}}', async () => ({}));
    expect([site.read(), site.warnings]).toEqual(['1 1 2', []]);
  });

  test('a block helper counts on, or else gets a warning', async () => {
    const page = '{{#next}}{{/next}} {{pages.length}} {{next}}';
    expect((await buildWith(page, () => ({}))).read()).toBe('1 1 2');
    const { warnings } = await buildWith(page, async () => ({}));
    expect(warnings).toEqual([expect.stringMatching(/index\.hbs:1.*"next" then gave another/)]);
  });
});

test('a function counts on across a partial that clones', async () => {
  const files = {
    'src/pages/index.ejs': "<%= next() %> <%- include('copy') %> <%= next() %>",
    'src/partials/copy.ejs': '<%= next() %> <%= structuredClone(posts).length %>',
  };
  const site = await build('rollup', { files, options: { data: createData() } });
  expect(site.read()).toBe('1 2 2 3');
});

test('a function counts on across async Nunjucks filters, and inside them', async () => {
  const files = {
    'src/pages/index.njk': '{% for _ in posts %}{% include "row.njk" %}{% endfor %}{{ next() }}',
    'src/partials/row.njk': '{{ next() | slow }}{{ next | twice }}',
  };
  const filters = {
    slow: async (value) => value,
    twice: async (next) => `${await next()}${next()}`,
  };
  const options = { data: createData(), engines: { nunjucks: { filters } } };
  expect((await build('rollup', { files, options })).read()).toBe('1234567');
});

test("a function in the data is still the user's", async () => {
  function Point(x) {
    this.x = x;
  }
  const double = Object.assign((value) => value * 2, { unit: 'px' });
  const data = { Point, double, tools: { double }, all: [double], type: String };
  const page = `<%- [double === tools.double, all.indexOf(double), double.unit, double.name,
    double.length, double, double.toString(), double.call(null, 2), [1].map(double),
    new Point(1).constructor === Point, type === String].join('|') %>`;
  const files = { 'src/pages/index.ejs': page };
  expect((await build('rollup', { files, options: { data } })).read()).toBe(ejs.render(page, data));
});

test("an item's function is not taken for another's, when contents change the way", async () => {
  const files = {
    'src/pages/index.ejs': `<% if (pages.find(({ url }) => url === '/post.html').content) { -%>
<%= items[0].name() %><% } %><%= items[1].name() %>`,
    'src/pages/post.md': 'Text',
  };
  const items = ['first', 'second'].map((word) => ({ name: () => word }));
  const site = await build('rollup', { files, options: { data: { items } } });
  expect([site.read(), site.warnings]).toEqual(['firstsecond', []]);
});

describe('what is shared as it is', () => {
  class Till {
    count = 0;
    seen = {};
    lines = [];
    names = new Set();
    uses = new Map([['a', 0]]);
    #tickets = 0;
    ticket() {
      return ++this.#tickets;
    }
    stamp = () => ++this.#tickets;
    serve() {
      this.#tickets = this.#tickets + 1;
    }
    #seen = new Map();
    tally(word) {
      this.#seen.set(word, (this.#seen.get(word) ?? 0) + 1);
    }
    #start = { add: (days) => days };
    get end() {
      return this.#start.add(2);
    }
    use(word) {
      this.uses.set(word, this.uses.get(word) + 1);
    }
    sumOf(list) {
      let sum = this.#tickets;
      for (const item of list) sum += item;
      return sum;
    }
    next() {
      return ++this.count;
    }
    slug(word) {
      this.seen[word] = (this.seen[word] ?? 0) + 1;
    }
    get total() {
      return (this.sum ??= 4);
    }
  }

  async function warningsFor(before, after = '') {
    const till = new Till();
    const kept = ['a', 'b'];
    const shop = new (class Shop {
      till = new Till();
    })();
    const data = { till, shop, letter: /b/g, next: () => till.next(), all: () => kept };
    const files = {
      'src/pages/index.pug': `- ${before};\np= require('./a.js')\n- ${after};`,
      'src/pages/a.js': 'export default 1;',
    };
    return (await build('rollup', { files, options: { data } })).warnings;
  }

  test.each([
    ['till.next()', 'Till.count'],
    ["till.slug('a')", 'Till.seen.a'],
    ['till.lines.push(1)', 'Till.lines.length'],
    ['till.names.add(till.names.size)', 'Till.names.size'],
    ["till.use('a')", 'Till.uses.values'],
    ['shop.till.next()', 'Shop.till.count'],
    ["letter.test('abc')", 'RegExp.lastIndex'],
    ['all().reverse()', 'the result of the function "all"'],
  ])('gets a warning if a page that starts again changes it twice: %s', async (code, name) => {
    expect(await warningsFor(code)).toEqual([expect.stringContaining(`changed ${name} each`)]);
  });

  test.each(['ticket', 'stamp', 'serve', 'tally'])(
    'gets a warning if such a page names a method that counts in a private field: %s',
    async (name) => {
      const warning = expect.stringContaining(`may have counted twice in Till.${name}`);
      expect(await warningsFor(`till.${name}()`)).toEqual([warning]);
    },
  );

  test.each([
    ['till.sumOf([1])', ''],
    ['till.end', ''],
    ['', 'till.next()'],
    ['next()', 'next()'],
    ['till.total', 'till.total'],
    ['till.count = 2', ''],
    ['till.lines = [1]', ''],
  ])('gets none if the result is right: %j, %j', async (before, after) => {
    expect(await warningsFor(before, after)).toEqual([]);
  });
});

describe('before an async Nunjucks filter', () => {
  const filters = { load: async () => ({ list: ['a', 'b', 'c'] }) };

  function buildWith(page, run, kind = 'CallExtension') {
    const own = {
      tags: ['own'],
      parse(parser, nodes) {
        const { value: name } = parser.nextToken();
        const parameters = parser.parseSignature(null, true);
        parser.advanceAfterBlockEnd(name);
        return new nodes[kind](this, 'run', parameters);
      },
      run,
    };
    const files = { 'src/pages/index.njk': `${page} {{ (0 | load).list | length }}` };
    return build('rollup', {
      files,
      options: { engines: { nunjucks: { filters, extensions: { own } } } },
    });
  }

  test('an awaited result is changed once', async () => {
    const site = await buildWith(
      '{% set it = 0 | load %}{{ it.list.reverse() }} {{ it.list.shift() }}',
    );
    expect([site.read(), site.warnings]).toEqual(['c,b,a c 3', []]);
  });

  test("a custom tag changes the template's variables", async () => {
    const site = await buildWith(
      '{% set all = [] %}{% own %}{{ all }}',
      ({ ctx }) => void ctx.all.push('x'),
    );
    expect([site.read(), site.warnings]).toEqual(['x 3', []]);
  });

  test('a custom tag that counts gets a warning', async () => {
    const { warnings } = await buildWith('{% own %}', createData().next);
    expect(warnings).toEqual([expect.stringMatching(/index\.njk:1.*extension "own" then gave/)]);
  });

  test('a custom tag may call back from a timer', async () => {
    const run = (_context, text, done) => void setTimeout(() => done(null, text));
    const site = await buildWith('{% own "late" %}', run, 'CallExtensionAsync');
    expect([site.read(), site.warnings]).toEqual(['late 3', []]);
  });
});
