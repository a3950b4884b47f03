import { describe, expect, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { doc, png } from '../support/site.js';

const linking = (name) => ({
  'src/pages/index.html': doc(`<link rel="stylesheet" href="./${name}">`),
});
const alias = { Art: 'src/art' };
const LIBRARY = {
  'src/art/one.png': png(1),
  'src/art/tone.css': '.tone { top: 1px }',
  'node_modules/theme/package.json': '{ "name": "theme", "style": "main.css" }',
  'node_modules/theme/main.css': '.theme { top: 2px }',
  'node_modules/theme/two.png': png(2),
};
const URLS = '.a { background: url("~Art/one.png"), url("~theme/two.png?no-inline") }';

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test.each([
    ['theme.css', '@import "~Art/tone.css"; @import "~theme";'],
    ['theme.scss', '@use "~Art/tone"; @use "~theme" as theme;'],
    ['theme.less', '@import (less) "~Art/tone.css"; @import (less) "~theme/main.css";'],
  ])('~ stands before an alias or a package in %s', async (name, imports) => {
    const files = { ...LIBRARY, ...linking(name), [`src/pages/${name}`]: imports + URLS };
    const site = await build(host, { files, alias });
    expect(site.css()).toContain('.tone{top:1px}.theme{top:2px}');
    expect(site.cssWidths(site.sheets()[0])).toEqual([1, 2]);
    expect(site.warnings).toEqual([]);
  });

  test('~ works in a partial and in a style block', async () => {
    const block = `<style lang="scss">@use "~Art/part"; ${URLS}</style>`;
    const files = { ...LIBRARY, 'src/pages/index.html': doc(block), 'src/art/_part.scss': URLS };
    const site = await build(host, { files, alias });
    expect(site.cssWidths('index.html')).toEqual([1, 2, 1, 2]);
  });

  test.each(['', '?inline'])('a computed url() cannot publish a private file%s', async (query) => {
    const files = {
      ...linking('a.scss'),
      'src/pages/a.scss': `$name: "site.pem";\n.a { background: url("../#{$name}${query}") }`,
      'src/site.pem': 'not for the public',
    };
    const message = await failure(host, { files });
    expect(message).toContain('src/site.pem is a private file');
    expect(message).toMatch(/a\.scss:\d/);
  });

  test("a file's name may hold brackets and a dollar", async () => {
    const names = ['./a (1).png', 'b(2).png', './c$.png', './gone(1).png', 'var(--a)'];
    const files = {
      ...linking('a.css'),
      'src/pages/a.css': names.map((name) => `a { background: url("${name}") }`).join('\n'),
      'src/pages/a (1).png': png(1),
      'src/pages/b(2).png': png(2),
      'src/pages/c$.png': png(3),
    };
    const site = await build(host, { files });
    const built = [...site.read(site.sheets()[0]).matchAll(/url\("(.+)"/g)].map(([, url]) => url);
    expect(built.slice(0, 3).map((url) => site.widthAt(url.replaceAll('\\', '')))).toEqual([
      1, 2, 3,
    ]);
    expect(built.slice(3)).toEqual(names.slice(3));
    expect(site.warnings).toEqual([expect.stringMatching(/a\.css:4:.*Cannot find ".*gone\(1\)/)]);
  });

  test('the error for a url() that is put together has its line', async () => {
    const files = {
      ...linking('a.scss'),
      'src/pages/a.scss': '@use "b";',
      'src/pages/_b.scss':
        '$name: "site";\n$type: "pem";\n.b { mask: url("/#{$name}.svg") }\n.a { mask: url("#{$name}.#{$type}") }',
      'src/pages/site.pem': 'not for the public',
    };
    expect(await failure(host, { files })).toMatch(/_b\.scss:4:\d+: .*is a private file/);
  });

  test.each([
    ['styl', '.a\n  mask: url("one.png")'],
    ['scss', '.a { mask: image-set("one.png" 1x) }'],
  ])('a URL that Vite does not rebase starts from its %s partial', async (type, rule) => {
    const files = {
      ...LIBRARY,
      ...linking(`a.${type}`),
      [`src/pages/a.${type}`]: `@${type === 'scss' ? 'use' : 'import'} "../art/part"`,
      [`src/art/part.${type}`]: rule,
    };
    const site = await build(host, { files });
    expect(site.widthAt(/"(.+?)"/.exec(site.css())[1])).toBe(1);
  });

  test.each([
    ['scss', '"./tone.css"'],
    ['scss', 'url(tone.css)'],
    ['less', '"./tone.css"'],
    ['less', 'url(tone.css)'],
    ['styl', '"./tone.css"'],
  ])("a %s partial's import of %s starts from it", async (type, path) => {
    const files = {
      ...linking(`a.${type}`),
      [`src/pages/a.${type}`]: `@${type === 'scss' ? 'use' : 'import'} "../art/part";`,
      [`src/art/part.${type}`]: `@import ${path};`,
      'src/art/tone.css': '.near { top: 0 }',
      'src/pages/tone.css': '.namesake { top: 0 }',
    };
    expect((await build(host, { files })).css()).toBe('.near{top:0}');
  });

  test.each([
    ['a.scss', '@use "kit/k";'],
    ['a.less', '@import "kit/k";'],
  ])("a package's partial imports the CSS of its own dependency: %s", async (name, text) => {
    const files = {
      ...linking(name),
      [`src/pages/${name}`]: text,
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/k.scss': '@import "dep/e.css";',
      'node_modules/kit/k.less': '@import "dep/e.css";',
      'node_modules/kit/node_modules/dep/package.json': '{ "name": "dep" }',
      'node_modules/kit/node_modules/dep/e.css': '.dep { top: 0 }',
    };
    expect((await build(host, { files })).css()).toBe('.dep{top:0}');
  });

  test("a partial's missing CSS import has its line", async () => {
    const files = {
      ...linking('a.scss'),
      'src/pages/a.scss': '@use "../art/part";',
      'src/art/part.scss': '\n@import "./gone.css";',
    };
    expect(await failure(host, { files })).toMatch(/part\.scss:2:10: Cannot find ".\/gone/);
  });

  test("ignore silences a computed URL of the server's", async () => {
    const files = {
      ...linking('a.scss'),
      'src/pages/a.scss': '$n: a; a { mask: url("/api/#{$n}") }',
    };
    const site = await build(host, { files, options: { ignore: [/^\/api/] } });
    expect([site.css(), site.warnings]).toEqual(['a{mask:url("/api/a")}', []]);
  });

  test('ignore gets the URL that a partial has', async () => {
    const files = {
      ...linking('a.scss'),
      'src/pages/a.scss': '@use "../parts/b";',
      'src/parts/_b.scss': '.b { background: url("./later/b.png?v=1") }',
    };
    const site = await build(host, { files, options: { ignore: [/^\.\/later\//] } });
    expect(site.css()).toContain('url("./later/b.png?v=1")');
    expect(site.warnings).toEqual([]);
  });

  test.each(['a.css', 'a.scss', 'a.less', 'a.styl'])(
    'ignore holds for a file in %s',
    async (name) => {
      const urls = ['./keep.png', 'keep.png?v=1#a', '/keep.png', 'Art/keep.png', '../keep.pem'];
      const rules = urls.map((url) => `.a { background: url("${url}") }`).join('\n');
      const files = {
        ...linking(name),
        [`src/pages/${name}`]: `${rules}\n.b { background: url("./b.png") }`,
        'src/pages/keep.png': png(1),
        'src/pages/b.png': png(1),
        'src/art/keep.png': png(2),
        'src/keep.pem': 'not for the public',
        'public/keep.png': png(3),
      };
      const site = await build(host, {
        files,
        alias,
        base: '/app/',
        options: { ignore: [/keep/] },
      });
      const built = [...site.css().matchAll(/url\("?([^")]+)/g)].map(([, url]) => url);
      expect(built).toEqual([...urls, expect.stringMatching(/^\/app\/assets\/b-/)]);
      expect(site.files(/keep/)).toEqual(['keep.png']);
      expect(site.warnings).toEqual([]);
    },
  );

  test.each(['scss', 'less'])('ignore holds for the file of a %s partial', async (type) => {
    const files = {
      ...linking(`a.${type}`),
      [`src/pages/a.${type}`]: `@${type === 'scss' ? 'use' : 'import'} "../parts/keep";`,
      [`src/parts/keep.${type}`]: '.b { background: url("./keep.png?v=1") }',
      'src/parts/keep.png': png(1),
    };
    const site = await build(host, { files, options: { ignore: [/keep/] } });
    expect(site.css()).toContain('url("./keep.png?v=1")');
    expect(site.files(/png/)).toEqual([]);
    expect(site.warnings).toEqual([]);
  });

  test.each(['a.css', 'a.scss'])('%s keeps an import that only the server has', async (name) => {
    const files = {
      ...linking(name),
      [`src/pages/${name}`]: '@import "./b.css";\n.a { top: 0 }',
      'src/pages/b.css': '\n@import url("/old/print.css") print;\n.b { top: 0 }',
    };
    const site = await build(host, { files });
    expect(site.css()).toMatch(/^@importurl\("\/old\/print\.css"\)print;\.b/);
    expect(site.warnings).toEqual([expect.stringMatching(/b\.css:2/)]);

    const quiet = await build(host, { files, options: { ignore: [/^\/old\//] } });
    expect(quiet.css()).toBe(site.css());
    expect(quiet.warnings).toEqual([]);
  });
});

test('a private file that a PostCSS plugin only reads is no error', async () => {
  const reader = {
    postcssPlugin: 'reader',
    Once(root, { result }) {
      const file = root.source.input.file.replace('a.css', 'site.pem');
      result.messages.push({ type: 'dependency', file });
    },
  };
  const files = {
    ...linking('a.css'),
    'src/pages/a.css': '.a { background: url(./a.png?inline) }',
    'src/pages/a.png': png(1),
    'src/pages/site.pem': 'not for the public',
  };
  const site = await build('vite', { files, css: { postcss: { plugins: [reader] } } });
  expect(site.css()).toContain('data:image/png');
});

test("the dev server takes ~ and the server's imports, and inlines no private file", async () => {
  const files = {
    ...LIBRARY,
    ...linking('a.scss'),
    'src/pages/a.scss': `@use "~theme" as theme; @import url("/old/all.css"); ${URLS}`,
    'src/pages/b.scss': '$name: "site.pem"; .b { background: url("./#{$name}?inline") }',
    'src/pages/site.pem': 'not for the public',
  };
  const server = await dev({ files, alias });
  try {
    const { code } = await server.server.transformRequest('/src/pages/a.scss?direct');
    expect(code).toMatch(/url\("\/old\/all\.css"\)[^]*\.theme[^]*\/src\/art\/one\.png/);
    expect(code).toContain('/node_modules/theme/two.png');
    const refused = server.server.transformRequest('/src/pages/b.scss?direct');
    await expect(refused).rejects.toThrow('is a private file');
  } finally {
    await server.close();
  }
});

test.each(['postcss', 'lightningcss'])('ignore in dev, with %s', async (transformer) => {
  const files = {
    ...linking('a.css'),
    'src/pages/a.css': '@import "./b.css"; .a { background: url(./keep-a.png) }',
    'src/pages/b.css': '\n.b { background: url(./keep-b.png) }',
    'src/pages/keep-a.png': png(1),
    'src/pages/keep-b.png': png(2),
  };
  const server = await dev({ files, css: { transformer }, options: { ignore: [/keep/] } });
  const sheet = server.server.transformRequest('/src/pages/a.css?direct');
  const { code } = await sheet.finally(server.close);
  expect(code).toMatch(/url\("?\.\/keep-a\.png/);
  expect(server.log).toEqual([expect.stringMatching(/b\.css:2:.*though "ignore" matches it/)]);
});

test("Lightning CSS takes ~ and the server's imports", async () => {
  const sheet = `@import "/old/all.css"; @import "~theme"; ${URLS}`;
  const files = { ...LIBRARY, ...linking('a.css'), 'src/pages/a.css': sheet };
  const site = await build('vite', { files, alias, css: { transformer: 'lightningcss' } });
  expect(site.css()).toMatch(/^@import"\/old\/all\.css";\.theme/);
  expect(site.cssWidths(site.sheets()[0])).toEqual([1, 2]);
});

describe('a url() of what a template makes', () => {
  const files = {
    ...linking('a.css'),
    'src/pages/a.css': '\na { mask: url(./icon.svg.njk), url(/icon.svg#a) }',
    'src/pages/icon.svg.njk': '<svg xmlns="http://www.w3.org/2000/svg">{{ 1 + 1 }}</svg>',
  };

  test('is its URL under Rollup', async () => {
    const site = await build('rollup', { files, base: './' });
    expect(site.css()).toBe('a{mask:url(../icon.svg),url(../icon.svg#a)}');
  });

  test.each([0, 4096])('gets a warning under Vite, with a limit of %i', async (limit) => {
    const site = await build('vite', { files, vite: { build: { assetsInlineLimit: limit } } });
    expect(site.warnings.join()).toMatch(/a\.css:2:.*publishes the source of icon\.svg\.njk/);
  });
});

test.each([
  ['scss', '$name: "keep";\n.a { mask: url("./#{$name}.png"), url("./b.png") }'],
  ['less', '@name: "keep";\n.a { mask: url("./@{name}.png"), url("./b.png") }'],
])('Vite says that it has built an ignored url() with variables: %s', async (type, text) => {
  const files = {
    ...linking(`a.${type}`),
    [`src/pages/a.${type}`]: text,
    'src/pages/keep.png': png(1),
    'src/pages/b.png': png(2),
  };
  const { warnings } = await build('vite', { files, options: { ignore: [/^\.\/keep/] } });
  expect(warnings).toEqual([expect.stringMatching(/ss:2:12: .*"\.\/keep\.png", though "ignore"/)]);
});

test.each([
  ['image-set("one.png" 1x)', 1],
  ['url("#{$name}.png")', 1],
  ['url(string.slice("one.png", 1))', 1],
  ['url("one.png")', 0],
  ['image-set(url("one.png") 1x)', 0],
])("Vite says if a partial's %s gets the entry sheet's namesake", async (value, count) => {
  const files = {
    ...LIBRARY,
    ...linking('a.scss'),
    'src/pages/a.scss': '@use "../art/part";',
    'src/pages/one.png': png(3),
    'src/art/_part.scss': `@use "sass:string"; $name: "one";\n.a { mask: ${value} }`,
  };
  const site = await build('vite', { files });
  const warning = expect.stringMatching(/_part\.scss:2.*pages\/one\.png, and not for src\/art/);
  expect(site.warnings).toEqual(Array(count).fill(warning));
  expect(site.widthAt(/"(.+?)"/.exec(site.css())[1])).toBe(count ? 3 : 1);
});

test.each([
  ['scss', '$name: "one";', 'url("#{$name}.png")', 1],
  ['scss', '$name: "one";', 'url("./" + $name + ".png")', 1],
  ['scss', '$file: "one.png";', 'url($file)', 1],
  ['scss', '$dir: "."; $file: "#{$dir}/one.png";', 'url($file)', 1],
  ['less', '@name: "one";', 'url("@{name}.png")', 1],
  ['scss', '$name: "one";', 'url("./#{$name}.png")', 0],
  ['less', '@name: "one";', 'url("./@{name}.png")', 0],
])('it says so too if the entry sheet names its own: %s, %s %s', async (type, name, url, count) => {
  const keyword = type === 'scss' ? '@use' : '@import';
  const files = {
    ...LIBRARY,
    ...linking(`a.${type}`),
    [`src/pages/a.${type}`]: `${keyword} "../art/part"; .b { background: url("one.png") }`,
    'src/pages/one.png': png(3),
    [`src/art/part.${type}`]: `${name}\n.a { background: ${url} }`,
  };
  const site = await build('vite', { files });
  const warning = expect.stringMatching(/part\.\w+:2.*pages\/one\.png, and not for src\/art/);
  expect(site.warnings).toEqual(Array(count).fill(warning));
  expect(site.cssWidths(site.sheets()[0])).toEqual([count ? 3 : 1, 3]);
});

test.each([
  '.a { mask: url("one.png"), url("#{$dir}/two.png"), url("#{$dir}/#{$name}.png") }',
  '.a { mask: url($data), url(string.slice($data, 1)) }',
])("a partial's other computed URLs are not blamed: %s", async (rule) => {
  const variables = '$dir: "Art"; $name: "two"; $data: "data:,";';
  const files = {
    ...LIBRARY,
    ...linking('a.scss'),
    'src/pages/a.scss': '@use "../art/part"; .b { mask: url("one.png") }',
    'src/pages/one.png': png(3),
    'src/art/two.png': png(2),
    'src/art/_part.scss': `@use "sass:string"; ${variables} ${rule}`,
  };
  expect((await build('vite', { files, alias })).warnings).toEqual([]);
});

test("an unused mixin is not blamed for the entry sheet's own computed url()", async () => {
  const files = {
    ...LIBRARY,
    ...linking('a.scss'),
    'src/pages/a.scss': '@use "../art/part"; $name: "one"; .a { mask: url("#{$name}.png") }',
    'src/pages/one.png': png(3),
    'src/art/_part.scss': '@mixin spare($url) { mask: url($url) }',
  };
  expect((await build('vite', { files })).warnings).toEqual([]);
});

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['scss', '$name: "one"; .a { mask: url("#{$name}.png") }'],
    ['scss', '$name: "one"; .a { mask: url("./" + $name + ".png") }'],
    ['less', '@name: "one"; .a { mask: url("@{name}.png") }'],
    ['less', '@file: "one.png"; .a { mask: url(@file) }'],
  ])('a computed url() finds a file beside its partial: %s, %s', async (type, rule) => {
    const files = {
      ...LIBRARY,
      ...linking(`a.${type}`),
      [`src/pages/a.${type}`]: `@${type === 'scss' ? 'use' : 'import'} "../art/part";`,
      [`src/art/part.${type}`]: rule,
    };
    const site = await build(host, { files });
    expect([site.cssWidths(site.sheets()[0]), site.warnings]).toEqual([[1], []]);
  });

  test("a missing file is not blamed on a partial's valid URL", async () => {
    const files = {
      ...LIBRARY,
      ...linking('a.scss'),
      'src/pages/a.scss': '@use "../art/part";\n.b { mask: url(one.png) }',
      'src/art/_part.scss': '.a { mask: url(one.png) }',
    };
    expect(await failure(host, { files })).toMatch(/pages\/a\.scss:2:16: Cannot find "one/);
  });
});
