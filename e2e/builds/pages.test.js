import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { doc, makeSite, png } from '../support/site.js';

const pagesOf = async (host, setup) => (await build(host, setup)).files(/^(?!assets)/);

describe.each(HOSTS)('%s', (host) => {
  const views = {
    'src/views/a.pug': 'p a',
    'src/views/x/b.hbs': 'b',
    'src/views/includes/c.pug': 'p',
    'src/views/_d.pug': 'p',
    'src/views/.e/f.pug': 'p',
  };

  test.each([
    ['a folder', 'src/views', ['a.html', 'includes/c.html', 'x/b.html']],
    [
      'a glob with an exclusion',
      ['./src/views/**/*.{pug,hbs}', '!**/includes/**'],
      ['a.html', 'x/b.html'],
    ],
    [
      'a folder with an excluded folder',
      ['src/views', '!src/views/includes'],
      ['a.html', 'x/b.html'],
    ],
    ['one file', 'src/views/x/b.hbs', ['b.html']],
    [
      'a record',
      { home: 'src/views/a.pug', 'de/': 'src/views/a.pug', 'feed.xml': 'src/views/x/b.hbs' },
      ['de/index.html', 'feed.xml', 'home.html'],
    ],
    [
      'entries',
      [{ template: 'src/views/a.pug', output: 'one/two.html' }, { template: 'src/views/_d.pug' }],
      ['_d.html', 'one/two.html'],
    ],
    ['a function', async () => ({ z: 'src/views/a.pug' }), ['z.html']],
  ])('pages as %s', async (_, pages, expected) => {
    expect(await pagesOf(host, { files: views, options: { pages } })).toEqual(expected);
  });

  test('pages as a glob that starts with the project folder', async () => {
    const root = makeSite(views);
    expect(await pagesOf(host, { root, options: { pages: `${root}/src/views/*.pug` } })).toEqual([
      'a.html',
    ]);
  });

  test("without a pages folder, the host's input, and else the root's index", async () => {
    const root = makeSite({ 'about/us.pug': 'p us', 'index.njk': 'home' });
    const input = [`${root}/about/us.pug`];
    expect(
      await pagesOf(host, {
        root,
        out: 'one',
        rollup: { input },
        vite: { build: { rollupOptions: { input } } },
      }),
    ).toEqual(['about/us.html']);
    expect(await pagesOf(host, { root, out: 'two' })).toEqual(['index.html']);
  });

  test.each([
    ['directory', ['404.html', 'a/index.html', 'b/index.html', 'index.html']],
    [
      (page) => `x/${page.data.slug ?? page.output}`,
      ['x/404.html', 'x/b/index.html', 'x/first.html', 'x/index.html'],
    ],
  ])('output %s', async (output, expected) => {
    const files = {
      'src/pages/index.html': '',
      'src/pages/404.html': '',
      'src/pages/a.md': '---\nslug: first\n---\n',
      'src/pages/b/index.pug': '',
    };
    expect(await pagesOf(host, { files, options: { output } })).toEqual(expected);
  });

  test('data merges in order', async () => {
    const site = await build(host, {
      files: { 'src/t.njk': '---\nd: matter\n---\n{{ a }} {{ b }} {{ c }} {{ d }} {{ n + 1 }}' },
      options: {
        data: async (page) => ({ a: page.url, b: 'site', c: 'site', d: 'site' }),
        pages: {
          index: {
            template: 'src/t.njk?{"c":"query","d":"query","n":1}',
            data: { b: 'entry', c: 'entry' },
          },
        },
      },
    });
    expect(site.read()).toBe('/ entry query matter 2');
  });

  test('a data folder of JSON, YAML, CommonJS and async TypeScript', async () => {
    const files = {
      'src/pages/index.njk': '{{ a.x }} {{ b[0] }} {{ c }} {{ team.ana.age }} {{ e.here }}',
      'src/data/a.json': '{"x":1}',
      'src/data/b.yml': '- two',
      'src/data/c.cjs': "module.exports = require('node:path').basename(__filename);",
      'src/data/team/ana.ts':
        "import { n } from '../_n.js'; await 0; export default async (): Promise<object> => ({ age: n });",
      'src/data/_n.js': 'export const n = 4;',
      'src/data/e.mjs': "export const here = import.meta.url.endsWith('/data/e.mjs');",
    };
    expect((await build(host, { files })).read()).toBe('1 two c.cjs 4 true');
  });

  test('`page` and `pages`, unless the data has those keys', async () => {
    const site = await build(host, {
      files: {
        'src/pages/index.njk':
          '{{ page.source }}{% for p in pages %} {{ p.url }}:{{ p.data.title }}:{{ p.data.size }}{% endfor %}',
        'src/pages/b/index.md': '---\ntitle: B\n---\n',
        'src/pages/own.hbs': '---\npage: 3\n---\n{{page}}',
      },
      options: { data: (page) => ({ size: page.output.length }) },
    });
    expect(site.read()).toBe('src/pages/index.njk /b/:B:12 /::10 /own.html::8');
    expect(site.read('own.html')).toBe('3');
  });

  test("one page's changes to its data do not reach another", async () => {
    const page =
      '- list.push(1); deep.a.n++; when.setFullYear(1); pages.reverse()\n= [list.length, deep.a.n, pages[0].url, JSON.stringify(deep)]';
    const data = { list: [0], deep: { a: { n: 1 } }, when: new Date(2020, 1) };
    const site = await build(host, {
      files: { 'src/pages/a.pug': page, 'src/pages/b.pug': page },
      options: { data },
    });
    expect([site.read('a.html'), site.read('b.html')]).toEqual(
      Array(2).fill('2,2,/b.html,{&quot;a&quot;:{&quot;n&quot;:2}}'),
    );
    expect(data).toEqual({ list: [0], deep: { a: { n: 1 } }, when: new Date(2020, 1) });
  });

  test('layouts chain across engines, each with its own paths and data', async () => {
    const site = await build(host, {
      files: {
        'src/pages/index.md': '---\nlayout: post\ntitle: Mine\n---\n![](./a.png)',
        'src/layouts/post.pug':
          "---\nlayout: ../shell/base.liquid\ntitle: Default\nkind: post\n---\nimg(src='./a.png')\n!= content",
        'src/shell/base.liquid': '<h1>{{ title }} {{ kind }}</h1><img src="./a.png">{{ content }}',
        'src/pages/a.png': png(1),
        'src/layouts/a.png': png(2),
        'src/shell/a.png': png(3),
      },
    });
    expect(site.widths()).toEqual([3, 2, 1]);
    expect(site.elements('h1')[0].text).toBe('Mine post');
  });

  test('pagination numbers its pages, and links them under the base', async () => {
    const site = await build(host, {
      base: '/site/',
      files: {
        'src/pages/list.njk':
          '---\npagination: { data: shop.items, size: 2 }\n---\n{{ pagination.items }}<a href="{{ pagination.href.previous }}"></a><a href="{{ pagination.href.next }}"></a>',
      },
      options: { data: { shop: { items: [1, 2, 3, 4, 5] } } },
    });
    expect(site.files()).toEqual(['list.html', 'list/1.html', 'list/2.html']);
    expect(site.read('list/1.html')).toBe(
      '3,4<a href="/site/list.html"></a><a href="/site/list/2.html"></a>',
    );
  });

  test('pagination can list other pages', async () => {
    const list =
      '---\npagination: { data: pages, prefix: /blog/, size: 2, reverse: true }\n---\n{% for p in pagination.items %}{{ p.data.n }}{% endfor %}';
    const posts = Object.fromEntries(
      [1, 2, 3].map((n) => [`src/pages/blog/p${n}.md`, `---\nn: ${n}\n---\n`]),
    );
    const site = await build(host, {
      files: {
        ...posts,
        'src/pages/blog/index.njk': list,
        'src/pages/other.md': '---\nn: 9\n---\n',
      },
    });
    expect([site.read('blog/index.html'), site.read('blog/1.html')]).toEqual(['32', '1']);
  });

  test('a permalink takes expressions and filters, and data in it is not evaluated', async () => {
    const files = {
      'src/pages/a.pug':
        '---\npagination: { data: names, alias: name }\npermalink: "{{ pagination.pageNumber + 1 }}-{{ name | slugify }}/"\n---\np',
      'src/pages/b.pug': '---\npermalink: "{{ odd }}"\n---\np',
      'src/pages/draft.pug': '---\npermalink: false\n---\np',
    };
    const options = { data: { names: ['Crème Brûlée!', '../up'], odd: '{{ 1 + 1 }}' } };
    expect(await pagesOf(host, { files, options })).toEqual([
      '1-creme-brulee/index.html',
      '2-up/index.html',
      '{{ 1 + 1 }}.html',
    ]);
  });

  test('one template over many items is compiled once', async () => {
    let compiles = 0;
    const site = await build(host, {
      files: {
        'src/pages/item.pug': '---\npagination: { data: items, alias: item }\n---\np= item\n:count',
      },
      options: {
        data: { items: Array.from({ length: 300 }, (_, n) => n) },
        engines: { pug: { filters: { count: () => String(++compiles) } } },
      },
    });
    expect([site.files().length, site.read('item/299.html'), compiles]).toEqual([
      300,
      '<p>299</p>1',
      1,
    ]);
  });

  test('hooks run in order, and keep the origin of the paths that they do not touch', async () => {
    const results = [];
    const site = await build(host, {
      files: {
        'src/pages/index.hbs': '{{> nav}}<img src="./a.png">',
        'src/partials/nav.hbs': '<img src="./a.png">',
        'src/partials/a.png': png(1),
        'src/pages/a.png': png(2),
        'src/pages/b.png': png(3),
      },
      options: {
        hooks: [
          { rendered: (html) => void results.push(html), emit: async (html) => `${html}1` },
          {
            rendered: async (html) => `<img src="./b.png">${html}`,
            emit: (html, page) => html + page.url,
            done: ({ pages }) => results.push(pages[0].files.length),
          },
        ],
      },
    });
    expect(site.widths()).toEqual([3, 1, 2]);
    expect(site.read()).toMatch(/>1\/$/);
    expect(results).toEqual(['<img src="./a.png"><img src="./a.png">', 3]);
  });

  test('`replace` reaches partials, and a string is taken literally on both sides', async () => {
    const site = await build(host, {
      files: { 'src/pages/index.hbs': '$v. $v. {{> p}}', 'src/partials/p.hbs': '$v. 7' },
      options: {
        replace: [
          ['$v.', '$&'],
          [/\d/, (digit) => String(digit * 2)],
        ],
      },
    });
    expect(site.read()).toBe('$& $& $& 14');
  });

  test('`extensions` maps to an engine or to a function', async () => {
    const site = await build(host, {
      files: {
        'src/pages/index.html': '{{> nav}}',
        'src/partials/nav.html': '{{word}}',
        'src/pages/b.up': 'x',
      },
      options: {
        data: { word: 'hi' },
        extensions: {
          '.html': 'handlebars',
          '.up': async (source, { data, file }) => source + data.word + file.slice(-4),
        },
      },
    });
    expect([site.read(), site.read('b.html')]).toEqual(['hi', 'xhib.up']);
  });

  test('links between pages follow the base, and the nearest of several pages', async () => {
    const pages = {
      index: 'src/home.hbs',
      about: 'src/about.hbs',
      'de/index': 'src/home.hbs',
      'de/about': 'src/about.hbs',
    };
    const files = {
      'src/home.hbs':
        '<a href="./about.hbs#x"></a><a href="home.hbs"></a><a href="nowhere.html"></a><a href="/about.html"></a>',
      'src/about.hbs': '',
    };
    const site = await build(host, { files, base: './', options: { pages, output: 'directory' } });
    expect(site.elements('a', 'de/index.html').map(({ href }) => href)).toEqual([
      './about/#x',
      './',
      'nowhere.html',
      '/about.html',
    ]);
    expect(site.elements('a')[0].href).toBe('./about/#x');
    expect(
      await failure(host, { files: { 'src/pages/index.html': doc('', '<a href="./gone.pug">') } }),
    ).toMatch(/index\.html:2:\d+: Cannot find "\.\/gone\.pug"/);
  });
});
