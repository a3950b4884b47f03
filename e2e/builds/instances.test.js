// An instance of a class is shared by all pages, and holds the originals of their data.
import { expect, test } from 'vitest';
import { build } from '../support/hosts.js';
import { inPages } from '../support/site.js';

class Shelf {
  #posts;
  constructor(posts) {
    this.#posts = posts;
    this.first = posts[0];
    this.some = posts.slice(0, 2);
    this.box = { inner: { post: posts[0] } };
    this.title = 'Shelf';
  }
  get top() {
    return this.#posts[0];
  }
  rename() {
    this.first.name = 'new';
  }
  rankOf(post) {
    return this.#posts.indexOf(post);
  }
  named(name) {
    return this.#posts.find((post) => post.name === name);
  }
  *[Symbol.iterator]() {
    yield* this.#posts;
  }
}

class Review {
  constructor(post) {
    this.about = post;
  }
}

const HELPERS = {
  same: (a, b) => a === b,
  pair: ({ hash }) => hash.a === hash.b,
  is(other) {
    return this === other;
  },
};

function buildPage(type, page) {
  const posts = ['a', 'b'].map((name) => ({ name, tags: ['new'] }));
  const reviews = [null, null, null, null, null, posts[1]].map((post) => new Review(post));
  const has = (list, item) => list.includes(item);
  const isAbout = (review, post) => review.about === post;
  const countOf = (list, post) => list.filter((it) => it.about === post).length;
  const plain = { posts, latest: posts[1], site: { best: posts[0] }, tag: 'x' };
  const data = { ...plain, reviews, shelf: new Shelf(posts), has, isAbout, countOf };
  data.weak = new WeakMap([[posts[1], 5]]);
  data.heir = Object.create({ kept: posts[0] });
  data.series = class Series extends Array {}.from(posts);
  data.Registry = class Registry {
    static all = posts;
    add() {}
  };
  data.stars = new Map([[posts[1], 5]]);
  const options = { data, engines: { handlebars: { helpers: HELPERS } } };
  return build('rollup', { files: inPages({ [`index.${type}`]: page }), options });
}

test.each([
  ['njk', '{% macro same(a, b) %}{{ a == b }}{% endmacro %}{{ same(shelf.first, posts[0]) }}'],
  ['njk', '{% set o = { a: shelf.top, b: posts[0] } %}{{ o.a == o.b }}'],
  ['njk', '{% set found = posts[0] in shelf.some %}{{ found }}'],
  ['njk', '{{ shelf["first"] is sameas(site.best) }}'],
  ['njk', '{{ posts | select("sameas", shelf.first) | length }}'],
  ['njk', '{{ shelf.box.inner.post == site.best }}'],
  ['njk', '{% for it in reviews %}{{ it.about == posts[1] }}{% endfor %}'],
  ['njk', '{{ shelf.rankOf(site.best) }}'],
  ['njk', '{{ shelf.named("a") != site.best }}'],
  ['liquid', '{% assign it = shelf.first %}{% if posts contains it %}yes{% endif %}'],
  ['liquid', '{% case posts[0] %}{% when shelf.first %}yes{% endcase %}'],
  ['liquid', '{{ posts | concat: shelf.some | uniq | size }}'],
  ['twig', '{{ shelf.first is same as(posts[0]) }}'],
  ['ejs', '<% const { first } = shelf %><%= posts.findIndex((it) => it === first) %>'],
  ['ejs', '<%= new Set([...posts, ...shelf.some]).size %>'],
  ['ejs', '<% for (const it of shelf) { %><%= posts.indexOf(it) %><% } %>'],
  ['ejs', '<%= posts["includes"](shelf.first) %>'],
  ['ejs', '<%= heir.kept === site.best %>'],
  ['ejs', '<%= series.includes(latest) %>'],
  ['ejs', '<%= Registry.all[1] === latest %>'],
  ['ejs', '<%= weak.get(latest) %>'],
  ['njk', '{{ shelf.first == site.best }}'],
  ['eta', '<%= Object.is(it.shelf.first, it.posts[0]) %>'],
  ['pug', 'mixin same(a, b)\n  = a === b\n+same(shelf.first, posts[0])'],
  ['pug', '-\n  const isFirst = shelf.first ===\n    posts[0]\n= isFirst'],
  ['pug', 'case posts[0]\n  when shelf.first\n    | yes'],
])('gets a warning where its data may meet a copy: %s %s', async (type, page) => {
  const { warnings } = await buildPage(type, page);
  expect(warnings).toEqual([
    expect.stringMatching(/index\.\w+:1?\d:\d+: [A-Z]\w+(?:\.\w+)? .*page's cop/),
  ]);
});

test.each([
  ['njk', '{{ shelf.first.name }} {{ site.best == posts[0] }}', 'a true'],
  ['njk', '{{ shelf.title }} {{ posts.indexOf(site.best) }}', 'Shelf 0'],
  ['njk', '{% for it in shelf.some %}{{ it.name == posts[0].name }} {% endfor %}', 'true false '],
  ['njk', '{% for it in shelf.some %}{{ it == shelf.first }} {% endfor %}', 'true false '],
  [
    'njk',
    '{% for it in shelf.some %}{{ tag in it.tags }}{% endfor %}{{ posts | length }}',
    'falsefalse2',
  ],
  [
    'njk',
    '{% set it = shelf.top %}{{ page.url == it.url }} {{ posts.length != 2 }}',
    'false false',
  ],
  [
    'njk',
    'It is in the first case: {{ shelf.named(posts[1].name).name }}',
    'It is in the first case: b',
  ],
  ['ejs', '<%= has(shelf.some, posts[1]) %>', 'true'],
  ['ejs', '<%= [isAbout(reviews[5], posts[1]), countOf(reviews, latest)] %>', 'true,1'],
  ['ejs', '<%= [reviews.filter((it) => it !== reviews[0]).length, posts.length] %>', '5,2'],
  ['ejs', '<% const it = shelf.top %><%= it.tags.includes(tag) || posts.length %>', '2'],
  [
    'ejs',
    '<% const it = shelf.top %><%= JSON.stringify(it) == JSON.stringify(posts[0]).trim() %>',
    'true',
  ],
  ['hbs', '{{same shelf.first posts.[0]}}', 'true'],
  ['hbs', '{{pair a=shelf.first b=posts.[0]}}', 'true'],
  ['hbs', '{{#each posts}}{{is ../shelf.first}} {{/each}}', 'true false '],
  ['hbs', '{{#each shelf.some}}{{is ../site.best}} {{/each}}', 'true false '],
  ['pug', 'each it in shelf.some\n  | #{it.name} is in #{posts.length}.', 'a is in 2.b is in 2.'],
])('gets none where it cannot: %s %s', async (type, page, expected) => {
  const site = await buildPage(type, page);
  expect([site.read(), site.warnings]).toEqual([expected, []]);
});

test('gets a warning where a function cannot be lent its data', async () => {
  const { warnings } = await buildPage('ejs', '<%= countOf([...reviews], latest) %>');
  expect(warnings).toEqual([expect.stringContaining('"countOf" searches')]);
});

test("finds its data among a map's keys", async () => {
  const site = await buildPage('ejs', '<%= [stars.get(reviews[5].about), stars.has(latest)] %>');
  expect(site.read()).toBe('5,true');
});

test.each([
  'shelf.first.name = "new"',
  'shelf.top.name = "new"',
  'shelf.rename()',
  'const it = shelf.named("b"); it.tags.length = 0',
  'reviews[5].about.tags.push("old")',
])('gets a warning where a page changes its data: %s', async (code) => {
  const { warnings } = await buildPage('ejs', `\n<% ${code} %>`);
  expect(warnings).toEqual([expect.stringMatching(/index\.ejs:2:.* reaches all pages/)]);
});
