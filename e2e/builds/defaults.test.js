// `defaults`, `computed`, and the order of a pagination's items.
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const page = (frontMatter, body = '') => `---\n${frontMatter}\n---\n${body}`;
const LAYOUTS = {
  'src/layouts/post.njk': 'post {{ title }}: {{ content }}',
  'src/layouts/wide.njk': 'wide: {{ content }}',
};
const ITEMS = [
  { id: 'a', date: '2026-03-01T23:00:00-05:00', rank: 10, tags: ['sea', 'Boat', 'sea'] },
  { id: 'b', date: '2026-03-02', rank: 9, tags: 'sea' },
  { id: 'c', tags: [] },
  { id: 'd', date: new Date('2025-01-01'), rank: -1, tags: [2026, 'Ant'] },
];

describe.each(HOSTS)('%s', (host) => {
  test("a later glob wins, and the page's own wins over all", async () => {
    const defaults = {
      'src/pages/**': { layout: 'post', title: 'Site' },
      './src/pages/log': { title: 'Log', permalink: 'x/{{ page.output }}' },
      '**/wide.njk': { layout: './src/layouts/wide.njk' },
    };
    const pages = inPages({
      'a.njk': '{{ pages[2].data.title }}',
      'bare.njk': page('layout: false', '{{ title }}'),
      'log/b.njk': 'b',
      'log/own.njk': page('title: Own', 'c'),
      'wide.njk': 'd',
    });
    const site = await build(host, { files: { ...LAYOUTS, ...pages }, options: { defaults } });
    expect(Object.fromEntries(site.files().map((name) => [name, site.read(name)]))).toEqual({
      'a.html': 'post Site: Log',
      'bare.html': 'Site',
      'wide.html': 'wide: d',
      'x/log/b.html': 'post Log: b',
      'x/log/own.html': 'post Own: c',
    });
    expect(site.warnings).toEqual([]);
  });

  test('what would have no effect gets one warning each', async () => {
    const files = {
      ...LAYOUTS,
      'src/layouts/odd.njk': page('computed: { a: b }'),
      ...inPages({
        'a.njk': '',
        'b.njk': '',
        'own.njk': '{% extends "src/layouts/" + layout + ".njk" %}',
        'z.njk': page('layout: odd'),
      }),
    };
    const options = { data: { layout: 'post' }, defaults: { 'src/pgaes/**': {} } };
    const site = await build(host, { files, options });
    expect(site.warnings).toEqual([
      expect.stringMatching(
        /"src\/pgaes\/\*\*" in the option "defaults" matches no page[^]*src\/pages/,
      ),
      expect.stringMatching(/"layout: post"[^]*defaults/),
      expect.stringMatching(/odd.njk:2.*"computed" is not applied/),
    ]);
  });

  test('a missing default layout is an error', async () => {
    const files = { ...LAYOUTS, ...inPages({ 'a.njk': '' }) };
    const message = await failure(host, {
      files,
      options: { defaults: { '**': { layout: 'psot' } } },
    });
    expect(message).toMatch(/layout "psot" of the option "defaults"[^]*src\/layouts\/post.njk/);
  });

  test.each([
    ['gone', 'Cannot find the layout "gone"'],
    ['./src/gone.njk', 'Cannot find the layout "src/gone.njk"'],
    [7, 'must be a name or a path'],
    ['plain', 'has no way to print'],
  ])('the default layout %j is one error for all the pages', async (layout, reason) => {
    const pages = inPages({ 'a.njk': '', 'b.md': '', 'c.pug': '' });
    const files = { 'src/layouts/plain.html': '', ...pages };
    const message = await failure(host, { files, options: { defaults: { '**': { layout } } } });
    expect(message.split(reason)).toHaveLength(2);
  });

  test('computed values reach the permalink, the layouts and other pages', async () => {
    const computed = `computed:
  title: '{{ title }} of {{ name }}'
  name: '{{ item | upper }}'
  meta: { at: ['{{ page.url }}'], all: '{{ items }}' }`;
    const pages = inPages({
      'index.njk': '{% for p in pages %}[{{ p.data.title }}]{% endfor %}',
      'item.njk': page(
        `layout: post\ntitle: Tale\nitems: [a, b]\npagination: { data: items, alias: item }\npermalink: '{{ name }}/'\n${computed}`,
        '{{ meta.at[0] }} {{ meta.all.length }}',
      ),
      'own.njk': page('title: Own'),
    });
    const defaults = { '**': { computed: { title: 'At {{ page.url }}' } } };
    const site = await build(host, { files: { ...LAYOUTS, ...pages }, options: { defaults } });
    expect(site.read('B/index.html')).toBe('post Tale of B: /B/ 2');
    expect(site.read()).toBe('[At /][Tale of A][Tale of B][Own]');
  });

  test('an output function reads computed values, and the page has its final URL', async () => {
    const computed = `computed: { slug: '{{ title | slugify }}-{{ item }}', at: '{{ page.url }}' }`;
    const list = 'items: [a, b]\npagination: { data: items, alias: item }';
    const files = inPages({
      'list.njk': page(`title: Sea Log\n${list}\n${computed}`, '{{ at }}'),
      'one.njk': page(`title: One\nitem: c\n${computed}`, '{{ at }}'),
    });
    const site = await build(host, { files, options: { output: ({ data }) => data.slug } });
    expect(site.files()).toEqual(['one-c.html', 'sea-log-a.html', 'sea-log-b.html']);
    expect(site.read('sea-log-b.html')).toBe('/sea-log-b.html');
  });

  test.each([
    ['sort: date', 'd b a c'],
    ['sort: date, reverse: true', 'a b d c'],
    ['sort: rank', 'd b a c'],
    ['groupBy: tags', '2026=d Ant=d Boat=a sea=ab'],
    ['groupBy: tags, sort: rank', '2026=d Ant=d Boat=a sea=ba'],
    ['groupBy: tags, reverse: true', '2026=d Ant=d Boat=a sea=ba'],
  ])('%s', async (keys, expected) => {
    const body =
      "= pagination.items.map((it) => it.id || `${it.key}=${it.items.map(({ id }) => id).join('')}`).join(' ')";
    const files = inPages({
      'index.pug': page(`pagination: { data: items, size: 9, ${keys} }`, body),
    });
    const site = await build(host, { files, options: { data: { items: ITEMS } } });
    expect(site.read()).toBe(expected);
  });

  test.each([
    ['pagination:\n  data: items\n  sortBy: date', /:4:3: Unknown option "pagination.sortBy"/],
    ['pagination:\n  data: items\n  sort: [date]', /:4:3: .*"pagination.sort" must be a string/],
    [
      'pagination:\n  data: items\n  sort: dates',
      /:4:3: No item has "dates"[^]*Did you mean "date"/,
    ],
    ['pagination:\n  data: pages\n  groupBy: tags', /:4:3: No item has "tags"[^]*"data.tags"/],
    ['pagination:\n  data: pages\n  groupBy: data', /:4:3: .*cannot be a group's key/],
    ["computed:\n  a: '{{ b }}'\n  b: '{{ a }}'", /:3:3: Circular computed values: a -> b -> a/],
    ["computed:\n  a: x\n  b: '{{ b }}'", /:4:3: Circular computed values: b -> b/],
    ["computed:\n  a: '{{ b }}'\n  b: '{{ nope }}'", /:4:3: The computed "b".*nope is not defined/],
    ['computed:\n  a: {{ b }}', /:3:3: [^]*Put it in quotes/],
    ["name: '?!'\npermalink: '{{ name | slug }}/'", /:3:1: .*empty slug of "\?!"/],
    [
      "computed:\n  id: \"{{ '?!' | slug }}\"\npermalink: 'a/{{ id }}/'",
      /:3:3: The computed "id".*empty slug/,
    ],
  ])('%j is an error at its line', async (frontMatter, message) => {
    const files = inPages({ 'a.njk': page('tags: [x]'), 'index.njk': page(frontMatter) });
    expect(await failure(host, { files, options: { data: { items: ITEMS } } })).toMatch(message);
  });

  test.each(['permalink', 'layout'])('a computed %s, which sets nothing, warns', async (key) => {
    const pages = inPages({ 'index.njk': page(`computed:\n  ${key}: wide`) });
    const { warnings } = await build(host, { files: { ...LAYOUTS, ...pages } });
    expect(warnings.join()).toContain(`index.njk:3:3: A computed "${key}" is only data`);
  });

  test('a function in computed is an error', async () => {
    const defaults = { 'src/pages': { computed: { name: ({ title }) => title } } };
    const setup = { files: inPages({ 'index.njk': '{{ name }}' }), options: { defaults } };
    expect(await failure(host, setup)).toContain('The computed "name" is a function');
  });

  test('a prefix that leaves no item warns, as the page is then missing', async () => {
    const index = page('pagination:\n  data: pages\n  prefix: log/');
    const site = await build(host, { files: inPages({ 'log/a.md': 'a', 'index.njk': index }) });
    expect(site.files()).toEqual(['log/a.html']);
    expect(site.warnings.join()).toMatch(/index.njk:4:3: No item has a URL that starts with "log/);
  });

  test('two tags with one slug are named in the error', async () => {
    const pagination = 'pagination: { data: pages, groupBy: data.tags, alias: tag }';
    const files = inPages({
      'a.md': page('tags: [C, C++]'),
      'tag.njk': page(`${pagination}\npermalink: '{{ tag.key | slugify }}/'`),
    });
    expect(await failure(host, { files })).toContain('the groups "C" and "C++"');
  });
});
