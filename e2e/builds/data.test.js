import { ok } from 'node:assert';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect, promisify } from 'node:util';
import { Eta } from 'eta';
import handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import pug from 'pug';
import twig from 'twig';
import { describe, expect, test, vi, onTestFinished } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { inPages, makeSite } from '../support/site.js';

const runNode = (root, ...parameters) =>
  promisify(execFile)(process.execPath, parameters, { cwd: root }).catch((error) => error);

function createData() {
  const shared = { name: 'shared' };
  const hidden = { list: [1] };
  const sparse = Object.assign([shared], { note: 'named' });
  sparse[3] = 'last';
  const box = {
    items: [1],
    shared,
    sparse,
    get count() {
      return this.items.length;
    },
    set first(value) {
      this.items[0] = value;
    },
    get outside() {
      return hidden;
    },
    [Symbol.for('tag')]: { on: true },
    bare: Object.assign(Object.create(null), { a: 1 }),
    parsed: JSON.parse('{ "__proto__": { "a": 1 } }'),
    frozen: Object.freeze({ inner: Object.freeze([1]) }),
    date: new Date(0),
    map: new Map([[shared, shared]]),
    set: new Set([shared]),
  };
  Object.defineProperty(box, 'quiet', { value: { a: 1 } });
  const ring = {};
  ring.self = ring;
  const stamp = new (class Stamp extends Date {})(0);
  const tools = { show: (value) => inspect(value, { depth: 9 }), clone: (v) => structuredClone(v) };
  return { box, twin: box, shared, ring, stamp, ...tools };
}

const CHANGES = `
- box.items.push(2); box.first = 7; box.outside.list.push(2); box.quiet.a++; box.date.setTime(5)
- Object.getOwnPropertyDescriptor(box, 'shared').value.name += '!'; delete box.bare.a
- const mine = {}; box.mine = mine; box[Symbol.for('tag')].on = !box[Symbol.for('tag')].on`;

const EXPRESSIONS = [
  '[box === twin, box.shared === shared, box.sparse.indexOf(shared), ring.self === ring]',
  '[box.map.get(shared) === shared, box.set.has(shared), box.mine === mine]',
  '[box.count, box.outside.list, box.quiet, 1 in box.sparse, stamp.constructor.name]',
  '[Reflect.ownKeys(box), Object.keys(box.sparse), JSON.stringify(box), box.frozen.inner]',
  '[box, ring, Object.freeze(shared), Object.getOwnPropertySymbols(ring)]',
];

describe('data is as with Pug alone', () => {
  test.each([
    ['reading and printing', EXPRESSIONS],
    ['structuredClone', ['structuredClone(box)', 'structuredClone(ring)']],
    ['a function that clones', ['clone(box)', 'clone(locals["ri" + "ng"])']],
  ])('%s', async (_name, expressions) => {
    const text = [CHANGES, ...expressions.map((code) => `pre= show(${code})`)].join('\n');
    const files = inPages({ 'a.pug': text, 'b.pug': text });
    const site = await build('rollup', { files, options: { data: createData() } });
    const expected = pug.render(text, createData());
    expect(site.read('a.html')).toContain(expected);
    expect(site.read('b.html')).toContain(expected);
  });
});

test('a value that cannot be cloned is still an error', async () => {
  const files = inPages({ 'a.pug': 'p= structuredClone({ run() {} })' });
  expect(await failure('rollup', { files })).toMatch(/could not be cloned/);
});

test('one object is one under every name', async () => {
  const site = await build('vite', {
    files: {
      'src/data/rows.json': '[{ "n": 1 }, { "n": 2 }]',
      ...inPages({
        'row.pug':
          '---\npagination: { data: rows, alias: row }\n---\n' +
          "p= [rows.indexOf(row), require('../data/rows.json') === rows, pages.includes(page)]",
        'list.pug':
          '---\npagination: { data: pages, size: 9 }\n---\n' +
          'p= pagination.items.map((item) => pages.includes(item))',
      }),
    },
  });
  const texts = site.files(/html$/).map((name) => site.elements('p', name)[0].text);
  expect(texts.toSorted()).toEqual(['0,true,true', '1,true,true', 'true,true']);
});

test('`page` is in `pages` with a data function too', async () => {
  const text = '<p>{{ pages.indexOf(page) }}{% for p in pages %}{{ p.data.x }}{% endfor %}</p>';
  const files = inPages({ 'a.njk': text, 'b.njk': text });
  const site = await build('vite', { files, options: { data: async () => ({ x: 'x' }) } });
  expect(site.read('b.html')).toContain('<p>1xx</p>');
});

const PLACED_MODULES = {
  'src/lib/node_modules/near/package.json':
    '{ "exports": { "import": "./esm.mjs", "require": "./common.cjs" } }',
  'src/lib/node_modules/near/esm.mjs': 'export default "imported";',
  'src/lib/node_modules/near/common.cjs': 'module.exports = "required";',
  'src/lib/late.js': 'export default import.meta.url;',
  'src/lib/late.cjs': 'module.exports = "first";',
  'src/lib/old.cjs': `const names = ['near', './late.cjs'];
    module.exports = [__dirname, __filename, require.resolve('near'), names.map((n) => require(n))];`,
  'src/lib/new.js': `const { url, dirname, filename } = import.meta;
    const load = async (name) => (await import(name)).default;
    const shop = { import(name) { return name; } };
    export default [url, dirname, filename, import.meta.resolve('near'), import.meta.resolve('./x'),
      await load('near'), await load('./late.js'), shop.import(url), 'import(a) import.meta', \`
import(b)\`, { ...import.meta }.url];`,
  'src/data/found.js': `import a from '../lib/new.js'; import b from '../lib/old.cjs';
    export default JSON.stringify([import.meta.url, a, b]);`,
  'src/pages/index.njk': '<p>{{ found }}</p>',
};

test.each(HOSTS)('%s: each file of a data module resolves as in Node', async (host) => {
  const site = await build(host, { files: PLACED_MODULES });
  const url = pathToFileURL(join(site.root, 'src/data/found.js'));
  const { stdout } = await runNode(
    site.root,
    '-e',
    `import("${url}").then((m) => console.log(m.default))`,
  );
  expect(site.elements('p')[0].text).toBe(stdout.trim());
});

test('the dev server sees an edit of a file with a computed name', async () => {
  const server = await dev({ files: PLACED_MODULES });
  try {
    expect(await server.text()).toContain('first');
    server.edit({ 'src/lib/late.js': 'export default "second";' });
    await vi.waitFor(async () => expect(await server.text()).toContain('second'), 10_000);
    server.edit({ 'src/lib/late.cjs': 'module.exports = "third";' });
    await vi.waitFor(async () => expect(await server.text()).toContain('third'), 10_000);
  } finally {
    await server.close();
  }
});

test("renders that overlap do not see each other's changes", async () => {
  const text =
    '<% rows.push(page.url); rows[0].n++; await meet() %><p><%= [rows.length, rows[0].n] %></p>';
  const waiting = [];
  const meet = () =>
    new Promise((done) => waiting.push(done) >= 2 && waiting.forEach((release) => release()));
  const server = await dev({
    files: inPages({ 'a.ejs': text, 'b.ejs': text }),
    options: { data: { rows: [{ n: 0 }], meet }, engines: { ejs: { async: true } } },
  });
  const pages = await Promise.all(['a.html', 'b.html'].map(server.text)).finally(server.close);
  for (const html of pages) expect(html).toContain('<p>2,1</p>');
});

const NEVER = 'new Promise(() => {})';
const buildScript = (options) => `import { rollup } from 'rollup';
  import pagewright from 'pagewright/rollup';
  await (await rollup({ plugins: [pagewright(${options})] })).write({ dir: 'dist' });`;

// Rolldown keeps Node's loop alive, so under Vite 8 there is only the warning.
describe('what never settles is named', () => {
  test.each([
    ['Loading src/data/a.js', '{}', `export default await ${NEVER};`],
    ['The data file (src/data/a.js)', '{}', `export default () => ${NEVER};`],
    ['The "pages" function', `{ pages: () => ${NEVER} }`],
    ['The "data" function, for src/pages/index.njk,', `{ data: () => ${NEVER} }`],
    ['The "done" hook', `{ hooks: { done: () => ${NEVER} } }`],
  ])('%s', async (name, options, module = '') => {
    const root = makeSite({
      'build.js': buildScript(options),
      'src/data/a.js': module,
      'src/pages/index.njk': '<p>a</p>',
    });
    const { code, stderr } = await runNode(root, 'build.js');
    expect(stderr).toContain(`${name} never finished.`);
    expect(code).toBe(1);
  });

  test.each([
    ['nunjucks', 'njk'],
    ['liquid', 'liquid'],
    ['twig', 'twig'],
  ])('a filter of %s', async (engine, type) => {
    const root = makeSite({
      'build.js': buildScript(`{ engines: { ${engine}: { filters: { stuck: () => ${NEVER} } } } }`),
      [`src/pages/index.${type}`]: '{{ 1 | stuck }}',
    });
    const { code, stderr } = await runNode(root, 'build.js');
    expect(stderr).toContain(`The filter "stuck" in src/pages/index.${type} never finished.`);
    expect(code).toBe(1);
  });
});

describe.each(HOSTS)("%s: an entry's data", (host) => {
  const files = {
    'src/home.njk': '---\nc: own\n---\n{{ a }} {{ b }} {{ c }}',
    'src/home.yaml': 'a: file\nb: file\nc: file',
  };
  const withData = (data) => ({
    files,
    options: { pages: { index: { template: 'src/home.njk?b=query', data } } },
  });

  test('may be a file, under its query and its front matter', async () => {
    const site = await build(host, withData('src/home.yaml'));
    expect(site.read()).toBe('file query own');
  });

  test('that names no file is an error', async () => {
    const message = await failure(host, withData('src/home.yml'));
    expect(message).toMatch(
      /"data" of the page src\/home.njk is "src\/home.yml"[^]*src\/home.yaml/,
    );
  });
});

describe('a getter at the top of the data', () => {
  function createShop() {
    let count = 0;
    return {
      name: 'shop',
      get ticket() {
        return `${this.name}${++count}`;
      },
      get broken() {
        throw new Error('It was read.');
      },
    };
  }
  const PAGES = {
    hbs: ['{{ticket}} {{ticket}}', (text, data) => handlebars.compile(text)(data)],
    liquid: ['{{ ticket }} {{ ticket }}', (text, data) => new Liquid().parseAndRender(text, data)],
    eta: ['<%= it.ticket %> <%= it.ticket %>', (text, data) => new Eta().renderString(text, data)],
    pug: ['| #{ticket} #{ticket}', (text, data) => pug.compile(text)(data)],
    twig: ['{{ ticket }} {{ ticket }}', (text, data) => twig.twig({ data: text }).render(data)],
  };
  const WAYS = {
    option: (data) => ({ data }),
    function: (data) => ({ data: () => data }),
    entry: (data, type) => ({ pages: { index: { template: `src/pages/index.${type}`, data } } }),
  };
  const cases = Object.keys(PAGES).flatMap((type) => Object.keys(WAYS).map((way) => [type, way]));

  test.each(cases)('is read as by the engine alone: %s, from the %s', async (type, way) => {
    const [page, renderAlone] = PAGES[type];
    const frontMatter = '---\npermalink: index.html\ncomputed: { a: b }\n---\n';
    const files = inPages({ [`index.${type}`]: frontMatter + page });
    const site = await build('rollup', { files, options: WAYS[way](createShop(), type) });
    expect([site.read(), site.warnings]).toEqual([
      String(await renderAlone(page, createShop())),
      [],
    ]);
  });

  test('follows an edit of its file in the dev server', async () => {
    const module = (word) => `export default { get word() { return '${word}'; } };`;
    const files = { ...inPages({ 'index.hbs': '{{word}}' }), 'site.js': module('old') };
    const server = await dev({ files, options: { data: 'site.js' } });
    onTestFinished(server.close);
    expect(await server.text()).toContain('old');
    server.edit({ 'site.js': module('fresh') });
    await vi.waitFor(async () => expect(await server.text()).toContain('fresh'), 10_000);
  });

  test('is not read twice by a page that starts again, and shares nothing', async () => {
    let count = 0;
    const data = {
      list: [],
      get ticket() {
        this.list.push(0);
        return ++count;
      },
      get counter() {
        return ++count;
      },
    };
    const files = inPages({
      'index.pug': "= [counter, require('./a.js')]",
      'later.hbs': '{{ticket}} {{list.length}}',
      'more.hbs': '{{ticket}} {{list.length}}',
      'a.js': 'export default 0;',
    });
    const site = await build('rollup', { files, options: { data } });
    expect(['index', 'later', 'more'].map((name) => site.read(`${name}.html`))).toEqual([
      '1,0',
      '2 1',
      '3 1',
    ]);
  });
});

describe('a setter at the top of the data', () => {
  function createForm() {
    return {
      first: 'Ada',
      last: 'King',
      get name() {
        return `${this.first} ${this.last}`;
      },
      set name(value) {
        ok(value);
        const [first, last] = value.split(' ');
        Object.assign(this, { first, last });
      },
      set note(value) {
        this.notes.push(value);
      },
      notes: [],
    };
  }

  test.each([
    "<% it.name = 'Mary Somerville' %><%= [it.name, it.first, it.last] %>",
    "<% it.first = 'Lady' %><%= it.name %><% it.name += '!' %> <%= [it.name, it.last] %>",
    "<% it.note = 'seen' %><%= [it.note, it.notes] %>",
  ])('runs as with Eta alone: %s', async (page) => {
    const expected = new Eta().renderString(page, createForm());
    const files = inPages({ 'index.eta': page });
    const entry = { template: 'src/pages/index.eta', data: createForm() };
    for (const options of [{ data: createForm() }, { pages: { index: entry } }]) {
      const site = await build('rollup', { files, options });
      expect([site.read(), site.warnings]).toEqual([expected, []]);
    }
  });

  test('changes nothing for another page, and is not run for front matter', async () => {
    const files = inPages({
      'index.eta': "<% it.name = 'Mary Somerville' %>",
      'later.eta': '---\nnote: own\n---\n<%= [it.name, it.note, it.notes] %>',
    });
    const site = await build('rollup', { files, options: { data: createForm() } });
    expect(site.read('later.html')).toBe('Ada King,own,');
  });
});

test.each(['it.title', 'it.meta.title'])(
  'a setter that would change the data of all pages is not run: %s',
  async (member) => {
    const site = { title: 'Old' };
    const meta = {
      get title() {
        return site.title;
      },
      set title(value) {
        site.title = value;
      },
    };
    const data = Object.defineProperties({ meta }, Object.getOwnPropertyDescriptors(meta));
    const print = `<%= ${member} %>`;
    const files = inPages({ 'index.eta': `<% ${member} = 'New' %>${print}`, 'later.eta': print });
    const built = await build('rollup', { files, options: { data } });
    expect([built.read(), built.read('later.html')]).toEqual(['New', 'Old']);
    expect(built.warnings).toEqual([expect.stringMatching(/index\.eta:1:.*"title" is not run/)]);
  },
);
