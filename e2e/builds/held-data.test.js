// A page has copies of the data, while the user's functions and instances hold the originals.
import ejs from 'ejs';
import handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import pug from 'pug';
import { describe, expect, test } from 'vitest';
import { createBlog } from '../support/blog-data.js';
import { build } from '../support/hosts.js';
import { inPages } from '../support/site.js';

test.each([
  "= [posts.indexOf(find('b')), all() === posts, around().ends[1] === posts[2]]",
  '= [indexIn(posts, posts[1]), mark(posts[1]), posts.map((it) => isMarked(it))]',
  "= JSON.stringify([JSON.stringify(notes), note('x'), notes, 'old' in notes.byName])",
  '= [isMarked(posts[0]), mark(posts[0]), isMarked(posts[0]), title(posts[0])]',
  '- notes.list.push(1)\n= [count(), indexIn(posts, posts[1])]',
  '= JSON.stringify(posts.map((it) => [next(it), others(it)]))',
  '= posts.map((it) => [listed(it), newest(it), loop(it), sameTags(it), link(it)])',
  '= [next(posts[0]) === posts[1], others(posts[0])[1] === posts[2]]',
  '= [isSelected(posts[0]), select(posts[0]), posts.map((it) => isSelected(it))]',
  "= [say('Bye', posts[0]), holds(posts, posts[1]), holds([], posts[1])]",
  "- posts.reverse(); posts[0].url = '/'\n= [count(), find('a').name, tagCount()]",
  '- markAll(posts.slice(0, 2))\n= posts.map((it) => isMarked(it))',
  '= pair(posts[1])[1] === posts[1]',
  '= posts.map((it) => [isFeatured(it), isDraft(it)])',
  '= [Object.keys(words), words.nope, day, day.tags]',
  '= [place(posts[1]), rank(posts[1]), ranksOf(posts), ranksOf(posts.slice(1))]',
  '= [bound(posts[1]), boundMethod(posts[1]), partial(posts[1]), wrapped(posts[1])]',
  '= [spread(posts[1]), old(posts[1]), named({ post: posts[1] })]',
  '= [unique(posts[1]), same(posts[1]), renamed(posts[1]), maybe(posts[1])]',
  '- posts.pop()\n= [count(), twice()]',
  "- posts[0].tags.push('x')\n= tagCount()",
  '- posts.reverse()\n= [first(), bound(posts[0]), next(posts[0]) === posts[1]]',
  "- site.title = 'New'; site.first = posts[0]\n= [heading(), setting('first') === posts[0]]",
  '- const mine = { post: posts[1] }; posts.push(mine)\n= [bound(mine), next(posts[2]) === mine]',
  '- drafts.push(posts[0])\n= posts.map((it) => isDraft(it))',
  '= [related(posts[0]), related(posts[0]), once(posts[0]), once(posts[0])]',
  '= [isCurrent(posts[0]), visitNow(posts[0]), isCurrent(posts[0]), isCurrent(posts[1])]',
  "= [where((post) => post === posts[1]), byName().get('b') === posts[1]]",
  "- posts.reverse(); site.title = 'New'\n= countedSize()",
  "= [archive.named(posts[1].name).name == posts[1].name, archive.total, hasId('x')]",
  "- site.title = 'New'; visitSite()\n= [site.visits, JSON.stringify(site)]",
  '= [meter.count, tick(), meter.count, meter.double]',
  '= [after(posts[1]).name, unseen(new Set([posts[0]])), withTags(posts[1].tags, posts[0])]',
  "= [sameIn('name', posts[1]), sharesTag(posts[1])]",
  '- posts.reverse()\n= JSON.stringify(tagCounts())',
  '- posts.reverse()\n= byTag().all',
  '- meter.count = 4\n= doubles()',
  '= isPinned(posts[1], { pinned: posts[1] })',
  '= configured(posts[1])',
])('gives what Pug alone gives: %s', async (page) => {
  const options = { data: createBlog() };
  const site = await build('rollup', { files: inPages({ 'index.pug': page }), options });
  expect([site.read(), site.warnings]).toEqual([pug.render(page, createBlog()), []]);
});

test("does not carry one page's changes to another", async () => {
  const page =
    "- all().reverse(); find('a').name += '?'; rename(posts[1])\n= posts.map((it) => it.name)";
  const files = inPages({ 'index.pug': page, 'later.pug': page });
  const site = await build('rollup', { files, options: { data: createBlog() } });
  expect([site.read(), site.read('later.html')]).toEqual(['c,b!,a?', 'c,b!,a?']);
});

test.each([
  ['- posts.pop()\n= countedSize()', /index\.pug:2:.* "countedSize" has its own "posts"/],
  ['- delete site.title\n= heading()', /"heading" has its own "site"/],
  ["- ids.add('y')\n= hasId('y')", /"hasId" has its own "ids"/],
  ['- structuredClone(posts); posts.pop()\n= count()', /"count" has its own "posts"/],
  ['= memoized(posts[1])', /searches a list of its own/],
  ["= computed('search', posts[1])", /"computed" searches a list of its own/],
  ['= placeOn(shelf)', /"placeOn" searches a list of its own/],
  ['- posts.reverse()\n= shareTags()', /"shareTags" has its own/],
  ['= lateRank(posts[1])', /"lateRank" searches a list of its own/],
  ['= arrow(posts[1])', /"arrow" searches a list of its own/],
  ['p\n= archive.placeOf(posts[1])', /index\.pug:2:.*Archive\.placeOf searches a list/],
  ['- posts.pop()\n= archive.total', /Archive\.total has its own "posts"/],
  ['- posts.pop()\n= archive.items.length', /Archive\.items has its own "posts"/],
  ['= archive.items.indexOf(posts[1])', /Archive\.items gives the data's own objects/],
  ["= posts[1] == archive.named('b')", /Archive\.named gives the data's own objects/],
  ['each it in archive.items\n  = it == posts[1]', /Archive\.items gives the data's own/],
  ['p\n= visit(posts[1])', /index\.pug:2:.*"visit" searches a list of its own/],
  ['= tagged(posts[1])', /"tagged" searches a list of its own/],
])('gets a warning where a copy may change its result: %s', async (page, warning) => {
  const files = inPages({ 'index.pug': page });
  const { warnings } = await build('rollup', { files, options: { data: createBlog() } });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('finds an item of a list that its module imports', async () => {
  const files = {
    ...inPages({ 'index.njk': '{{ placeOf(posts[1]) }}' }),
    'posts.json': '[{}, {}]',
    'site.js': `import posts from './posts.json';
      export default { posts, placeOf: (post) => posts.indexOf(post) };`,
  };
  const site = await build('rollup', { files, options: { data: 'site.js' } });
  expect([site.read(), site.warnings]).toEqual(['1', []]);
});

test('finds `this` among them', async () => {
  const { posts } = createBlog();
  function position() {
    return posts.indexOf(this);
  }
  const files = inPages({ 'index.hbs': '{{#each posts}}{{position}}{{/each}}' });
  const options = { data: { posts }, engines: { handlebars: { helpers: { position } } } };
  const site = await build('rollup', { files, options });
  expect([site.read(), site.warnings]).toEqual(['012', []]);
});

test.each([
  ['- visit(posts[0]); tagged(posts[0]); remember(posts[1])\n= isMarked(posts[1])', 'true'],
  ['- trail(posts[1])\n= "place" in posts[1]', 'true'],
  ["- pair(posts[1])[1].name = 'new'\n= posts[1].name", 'new'],
  ["- posts.reverse(); posts[0].name = 'z'; posts[0].x = 1\n= first() + card(posts[0]).x", 'z1'],
  ["- posts[1].url = '/b'\n= card(posts[1]).url", '/b'],
  [
    "- posts.reverse(); for (const [, it] of numbered(posts)) it.name += '!'\n= posts[0].name",
    'c!',
  ],
  ["- posts.reverse()\n= listWhere({ items: posts, test: (it) => (it.name += '!') })", 'c!,b!,a!'],
  ['- append(posts[0])\n= posts[0].tags.length', '2'],
  ['- posts.reverse()\n= newestOn(shelf)[0]', 'c'],
])("keeps the page's changes, and keeps them to the page: %s", async (page, expected) => {
  const data = createBlog();
  const site = await build('rollup', {
    files: inPages({ 'index.pug': page }),
    options: { data },
  });
  expect([site.read(), data.posts]).toEqual([expected, createBlog().posts]);
  expect(data.shelf.known).toBeUndefined();
});

test.each([
  ['njk', '{{ next(post).name }}'],
  ['twig', '{{ next(post).name }}'],
  ['ejs', '<%= next(post)?.name %>'],
])("finds each page's own item: %s", async (type, text) => {
  const pagination = 'pagination: { data: posts, size: 1, alias: post }';
  const files = inPages({ [`index.${type}`]: `---\n${pagination}\n---\n${text}` });
  const site = await build('rollup', { files, options: { data: createBlog() } });
  const texts = site.files(/html$/).map(site.read).toSorted();
  expect([texts, site.warnings]).toEqual([['', 'b', 'c'], []]);
});

test("what an async function gives is the page's copy", async () => {
  const page = "<%= await later('b') === posts[1] %>";
  const options = { data: createBlog(), engines: { ejs: { async: true } } };
  const site = await build('rollup', { files: inPages({ 'index.ejs': page }), options });
  expect(site.read()).toBe(await ejs.render(page, createBlog(), { async: true }));
});

test('a change to frozen data that a function holds gets a warning', async () => {
  const list = Object.freeze([1, 2]);
  const files = inPages({ 'index.pug': '- list.pop()\n= count()' });
  const options = { data: { list, count: () => list.length } };
  const { warnings } = await build('rollup', { files, options });
  expect(warnings).toEqual([expect.stringContaining('"count" has its own "list"')]);
});

test('the originals are put back when a function throws', async () => {
  const list = [1, 2];
  const data = { list, last: () => list.at(-1).none.deeper };
  const page = '- list.pop(); try { last() } catch {}';
  await build('rollup', { files: inPages({ 'index.pug': page }), options: { data } });
  expect(list).toEqual([1, 2]);
});

describe('a module with a load of the data of its own gets a warning', () => {
  test.each([
    ['{{ posts[1] | place }}', /"place" searches a list of its own/],
    ['{{ posts.pop() | count }}', /"count" has its own "posts"/],
  ])('%s', async (page, warning) => {
    const files = {
      ...inPages({ 'index.njk': page }),
      'src/data/posts.json': '[{ "id": 1 }, { "id": 2 }]',
      'filters.js': `import posts from './src/data/posts.json';
        export const place = (post) => posts.indexOf(post);
        export const count = () => posts.length;`,
    };
    const options = { engines: { nunjucks: { filters: 'filters.js' } } };
    const { warnings } = await build('rollup', { files, options });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });
});

test('Handlebars finds a named argument, and what a block was given', async () => {
  const page = '{{place of=featured}} {{#all}}{{equals this ../featured}}{{/all}}';
  const { posts, featured } = createBlog();
  const helpers = {
    place: ({ hash }) => posts.indexOf(hash.of),
    all: ({ fn }) => posts.map((post) => fn(post)).join(),
    equals: (first, second) => first === second,
  };
  const options = { data: { posts, featured }, engines: { handlebars: { helpers } } };
  const site = await build('rollup', { files: inPages({ 'index.hbs': page }), options });
  const expected = handlebars.compile(page)({ posts, featured }, { helpers });
  expect([site.read(), site.warnings]).toEqual([expected, []]);
});

test('Nunjucks finds an item of a global, and what a `call` block was given', async () => {
  const page = '{{ place(posts[1]) }} {% call(it) each() %}{{ it == posts[1] }}{% endcall %}';
  const { posts, place } = createBlog();
  const globals = { posts, place, each: ({ caller }) => posts.map((it) => caller(it)).join() };
  const options = { engines: { nunjucks: { globals } } };
  const site = await build('rollup', { files: inPages({ 'index.njk': page }), options });
  expect([site.read(), site.warnings]).toEqual([nunjucks.renderString(page, globals), []]);
});

test("an item of Liquid's globals equals the data's", async () => {
  const { posts, featured, place } = createBlog();
  const page = '{% if posts contains featured %}{{ posts[1] | place }}{% endif %}';
  const options = {
    data: { featured },
    engines: { liquid: { globals: { posts }, filters: { place } } },
  };
  const site = await build('rollup', { files: inPages({ 'index.liquid': page }), options });
  const alone = new Liquid({ globals: { posts } });
  alone.registerFilter('place', place);
  const expected = await alone.parseAndRender(page, { featured });
  expect([site.read(), site.warnings]).toEqual([expected, []]);
});

test("a filter compares its argument with a variable that Liquid's context gives", async () => {
  const { posts, featured } = createBlog();
  function mark(post) {
    const current = this.context.get(['featured']);
    return `${post === current}${posts.findIndex(({ name }) => name === post.name)}`;
  }
  function place() {
    return posts.indexOf(this.context.get(['featured']));
  }
  const files = inPages({ 'index.liquid': '{{ posts[1] | mark }}', 'b.liquid': '{{ 0 | place }}' });
  const options = { data: { posts, featured }, engines: { liquid: { filters: { mark, place } } } };
  const site = await build('rollup', { files, options });
  expect(site.read()).toBe('true1');
  expect(site.warnings).toEqual([expect.stringContaining('"place" searches a list of its own')]);
});

test('a helper that changes the original which a block was given gets a warning', async () => {
  const { posts } = createBlog();
  const helpers = {
    all: ({ fn }) => posts.map((post) => fn(post)).join(''),
    visit() {
      this.seen = true;
    },
  };
  const files = inPages({ 'index.hbs': '{{#all}}{{visit}}{{/all}}' });
  const options = { data: { posts }, engines: { handlebars: { helpers } } };
  const { warnings } = await build('rollup', { files, options });
  expect(warnings).toEqual([expect.stringContaining('"visit" changes an item of "posts"')]);
});
