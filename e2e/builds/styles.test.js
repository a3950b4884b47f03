import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { doc, inPages, makeSite, png } from '../support/site.js';

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const script = (src) => `<script type="module" src="${src}"></script>`;

describe.each(HOSTS)('%s', (host) => {
  const site = (files, more) =>
    build(host, { files: { ...inPages(files), ...more?.outside }, ...more });

  test.each([
    ['scss', "@use 'parts/p';", '_p.scss', "a { b { background: url('./i.png') } }"],
    ['sass', "@use 'parts/p'", '_p.sass', "a\n  b\n    background: url('./i.png')"],
    ['less', "@import 'parts/p';", 'p.less', "a { b { background: url('./i.png') } }"],
    ['css', "@import 'parts/p.css';", 'p.css', 'a b { background: url(i.png) }'],
  ])('a url() in a %s partial starts from the partial', async (ext, entry, name, partial) => {
    const built = await site(
      {
        'x/index.html': link(`../a.${ext}`),
        [`a.${ext}`]: entry,
        [`parts/${name}`]: partial,
        'parts/i.png': png(2),
        'i.png': png(9),
      },
      { base: './' },
    );
    expect(built.css('x/index.html')).toMatch(/^ab\{background/);
    expect(built.cssWidths(built.sheets('x/index.html')[0])).toEqual([2]);
  });

  test('and then from the entry sheet, with no warning', async () => {
    const built = await site({
      'index.html': link('./css/a.scss'),
      'css/a.scss': "@use 'parts/p';",
      'css/parts/_p.scss': "a { background: url('../i.png#x') }",
      'i.png': png(3),
    });
    expect([built.cssWidths(built.sheets()[0]), built.warnings]).toEqual([[3], []]);
  });

  test('a url() that names nothing is an error at its line', async () => {
    const files = inPages({
      'index.html': link('./a.scss'),
      'a.scss': "@use 'parts/p';",
      'parts/_p.scss': "a {\n  background: url('./gone.png');\n}",
    });
    expect(await failure(host, { files })).toMatch(
      /parts\/_p\.scss:2:\d+: Cannot find "(\.\/)?gone\.png"/,
    );
  });

  test('a Sass error names the partial', async () => {
    const files = inPages({
      'index.html': link('./a.scss'),
      'a.scss': "@use 'p';",
      '_p.scss': 'a {\n  top: $nothing;\n}',
    });
    expect(await failure(host, { files })).toMatch(/_p\.scss[ :]2/);
  });

  test('Stylus, additionalData, aliases and packages', async () => {
    const built = await site(
      {
        'index.html': link('./a.styl') + link('./b.scss') + link('kit'),
        'a.styl': 'a\n  top 1px + 1',
        'b.scss': "@use '@s/v'; @use 'kit/extra'; b { top: $n + v.$m }",
      },
      {
        alias: { '@s': 'src/styles' },
        css: { preprocessorOptions: { scss: { additionalData: '$n: 1px;' } } },
        outside: {
          'src/styles/_v.scss': '$m: 2px;',
          'node_modules/kit/package.json':
            '{"name":"kit","exports":{".":{"style":"./k.css","default":"./k.js"},"./extra":{"sass":"./_e.scss"}}}',
          'node_modules/kit/k.css': 'k { top: 0 }',
          'node_modules/kit/_e.scss': 'e { top: 0 }',
        },
      },
    );
    expect(built.css()).toBe('a{top:2px}e{top:0}b{top:3px}k{top:0}');
  });

  test('each link has its own file, even with the same name or the same content', async () => {
    const built = await site({
      'index.html': link('./a/s.css') + link('./b/s.css') + link('./c.css'),
      'a/s.css': 'a{top:0}',
      'b/s.css': 'b{top:0}',
      'c.css': 'a{top:0}',
    });
    expect([built.css(), built.files(/js$/)]).toEqual(['a{top:0}b{top:0}a{top:0}', []]);
  });

  test('imported CSS comes in import order, once, and a script of CSS alone leaves no file', async () => {
    const built = await site({
      'index.html': doc(script('./one.js') + script('./only.js')),
      'two.html': doc(script('./two.js')),
      'one.js': "import './first.css'; import './shared.js';",
      'two.js': "import './shared.js'; import './last.css';",
      'only.js': "import './only.css';",
      'shared.js': "import './shared.css'; document.title = 1;",
      ...Object.fromEntries(
        ['first', 'shared', 'last', 'only'].map((name) => [`${name}.css`, `${name}{top:0}`]),
      ),
    });
    expect([built.css(), built.css('two.html')]).toEqual([
      'first{top:0}shared{top:0}only{top:0}',
      'shared{top:0}last{top:0}',
    ]);
    expect(built.elements('script')).toHaveLength(1);
    expect(built.files(/only.*js$/)).toEqual([]);
  });

  test("a style element's @import and lang", async () => {
    const built = await site({
      'index.html':
        '<style>@import "./a.scss" print;</style><style lang="scss" media="screen">\n  @use "./a"; c { d { background: url(./i.png) } }</style>',
      'a.scss': 'a { b { top: 0 } }',
      'i.png': png(4),
    });
    const [first, second] = built.elements('style');
    expect(built.read(built.pathAt(/"(.*)" print/.exec(first.text)[1]))).toContain('a b');
    expect([
      second.lang,
      second.media,
      built.cssWidths('index.html'),
      built.files(/css$/).length,
    ]).toEqual([undefined, 'screen', [4], 1]);
    expect(second.text).toMatch(/a b[^]*c d/);
  });

  test('output name patterns', async () => {
    const output = {
      entryFileNames: 'js/[name].js',
      chunkFileNames: 'lazy/[name].js',
      assetFileNames: ({ names }) =>
        names[0].endsWith('.css') ? 'css/[name][extname]' : 'img/[name][extname]',
    };
    const built = await site(
      {
        'index.html': `${link('./a.scss')}${script('./m.js')}<script src="./old.js"></script><script src="./iife.js"></script>`,
        'a.scss': 'a { background: url(./i.png) }',
        'i.png': png(1),
        'm.js': "import('./late.js');",
        'late.js': 'document.title = 1;',
        'old.js': 'var a;',
        'iife.js': 'export {}; document.title = 2;',
      },
      { base: './', rollup: { output }, vite: { build: { rollupOptions: { output } } } },
    );
    expect(built.files()).toEqual([
      'css/a.css',
      'img/i.png',
      'index.html',
      'js/iife.js',
      'js/m.js',
      'js/old.js',
      'lazy/late.js',
    ]);
    expect(built.cssWidths('css/a.css')).toEqual([1]);
  });

  test('source maps lead to the sources, and none is left without its file', async () => {
    const built = await site(
      {
        'index.html': `${link('./a.scss')}${script('./m.ts')}<script src="./c.js"></script>${script('./in.js?inline')}`,
        'a.scss': 'a { top: 0 }',
        'm.ts': 'document.title = "m" as string;',
        'c.js': "import { n } from './n.js'; document.title = n();",
        'n.js': 'export const n = () => Date.now();',
        'in.js': 'document.title = 3;',
      },
      { sourcemap: true },
    );
    const sources = built.files(/\.map$/).flatMap((path) => JSON.parse(built.read(path)).sources);
    expect(sources).toEqual(
      expect.arrayContaining([
        '../../src/pages/m.ts',
        '../../src/pages/n.js',
        ...(host === 'rollup' ? ['../../src/pages/a.scss'] : []),
      ]),
    );
    for (const path of built.files(/\.map$/)) {
      expect(built.read(path.slice(0, -4))).toContain(`sourceMappingURL=${path.split('/').pop()}`);
    }
    expect(built.read()).not.toContain('sourceMappingURL');
  });

  test("a style sheet in the host's input, and `entries`, give CSS with no script", async () => {
    const root = makeSite({
      'src/theme.scss': 'a { top: 0 }',
      'src/assets/a/index.scss': 'b { top: 0 }',
      'src/assets/b/index.css': 'c { top: 0 }',
      'src/assets/_no.scss': '',
      'src/assets/app.js': "import './b/more.less'; document.title = 1;",
      'src/assets/b/more.less': 'd { top: 0 }',
    });
    const settings = {
      input: [`${root}/src/theme.scss`],
      output: { assetFileNames: '[name][extname]', entryFileNames: '[name].js' },
    };
    let entries;
    const options = {
      entries: ['src/assets', '!**/*.less'],
      hooks: { done: (result) => (entries = result.entries) },
    };
    const built = await build(host, {
      root,
      options,
      rollup: settings,
      vite: { build: { rollupOptions: settings } },
    });
    expect(built.files()).toEqual(['a/index.css', 'app.css', 'app.js', 'b/index.css', 'theme.css']);
    expect(entries).toEqual({
      'src/assets/a/index.scss': ['a/index.css'],
      'src/assets/app.js': ['app.js', 'app.css'],
      'src/assets/b/index.css': ['b/index.css'],
      'src/theme.scss': ['theme.css'],
    });
  });
});
