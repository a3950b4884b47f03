import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { doc, makeSite, png } from '../support/site.js';

const INDEX = 'src/pages/index.html';

describe.each(HOSTS)('%s', (host) => {
  const page = (html, files, more) =>
    build(host, { files: { [INDEX]: html, 'src/pages/a.png': png(1), ...files }, ...more });
  /** The page with the one picture's URL put back, so that nothing else may differ. */
  const restored = (site) => site.read().replace(/\/assets\/a-[\w-]+\.png/g, 'URL');

  test('every built-in place is resolved, and only its URL changes', async () => {
    const html = `<link rel=icon href=URL><link rel="preload" as="image" imagesrcset="URL 1x,URL 2x">
<meta property="og:image" content='URL'><META NAME="twitter:image" CONTENT="URL"><meta name="msapplication-TileImage" content="URL">
<style>/* url(no.png) */a{background:URL(URL);content:"url(no.png)"}b{background:image-set("URL" 1x, url( 'URL' ) 2x)}</style>
<img src=" URL " data-src="URL#x" srcset="URL, URL 2x" data-srcset="URL?v=1&amp;u=2 9w"><picture><source srcset="URL"></picture>
<video src="URL" poster="URL"><track src="URL"></video><audio src="URL"></audio><embed src="URL"><input src="URL"><object data="URL"></object>
<svg><use href="URL"/><title><image xlink:href="URL"/></title></svg><a href="URL"></a><area href="URL"><iframe src="URL"><img src="no.png"></iframe>
<p style="background:url(&quot;URL&quot;), url(URL)"></p><noscript><img src="URL"></noscript><template><img src="URL"></template>`;
    expect(restored(await page(html.replace(/URL(?!\()/g, './a.png')))).toBe(html);
  });

  test('what is no reference keeps every byte', async () => {
    const html = `<!-- <img src="no.png"> -->\r\n<img src=""><img src="#x"><img src="//h/a.png"><img src="data:,a"><img src="blob:x">
<img src="{{ a }}"><img src="{% static "a.png" %}"><img src="\${a}"><img src="<%= a %>"><img src=<?= $a ?> alt=no.png><img :src="no.png">
<script>'<img src="no.png">'</script><textarea><img src="no.png"></textarea><title><img src="no.png"></title>
<script type="module">console.log( "as written" )</script><link rel="canonical" href="/about"><a href="../up/"></a><a href="?q"></a>`;
    expect((await page(html)).read()).toBe(html);
  });

  test('the order of look-up: alias, public, root, file, package', async () => {
    const site = await page(
      '<img src="~img/a.png"><img src="/p.png"><img src="/src/r.png"><img src="kit/a.png"><img src="kit/b.png"><img src="~kit/b.png">',
      {
        'src/images/a.png': png(2),
        'src/pages/img/a.png': png(9),
        'public/p.png': png(3),
        'p.png': png(9),
        'src/r.png': png(4),
        'src/pages/kit/a.png': png(5),
        'node_modules/kit/a.png': png(9),
        'node_modules/kit/b.png': png(6),
        'node_modules/kit/package.json': '{"name":"kit"}',
      },
      { alias: { img: 'src/images' }, base: 'https://cdn.example/x/' },
    );
    expect(site.widths()).toEqual([2, 3, 4, 5, 6, 6]);
  });

  test('a root path that names nothing stays, with one warning', async () => {
    const site = await page(
      '<img src="/api/a.png">',
      { 'src/pages/b.html': '<img src="/api/a.png">' },
      { base: '/x/' },
    );
    expect(site.read()).toBe('<img src="/api/a.png">');
    expect(site.warnings).toEqual([expect.stringContaining('"/api/a.png" is in neither')]);
  });

  test("a path written as a public file's URL is kept working", async () => {
    const site = await page(
      '<img src="p.png"><img src="/x/p.png">',
      { 'public/p.png': png(3) },
      { base: '/x/' },
    );
    expect([site.widths(), site.warnings]).toEqual([[3, 3], []]);
  });

  test('`missing: warn` leaves the reference', async () => {
    const site = await page('<img src="./no.png">', {}, { options: { missing: 'warn' } });
    expect([site.read(), site.warnings]).toEqual([
      '<img src="./no.png">',
      [expect.stringContaining('index.html:1:11')],
    ]);
  });

  test('`sources`, `ignore` and the ignore marks', async () => {
    const options = {
      sources: [
        { attribute: 'data-bg' },
        {
          tag: 'x-a',
          attribute: 'set',
          type: 'srcset',
          filter: ({ attributes }) => !attributes.off,
        },
      ],
      ignore: ['**/*.gif', 'live/**', /^\.\/r/g, (url) => url.includes('fn')],
    };
    const kept =
      '<x-a set="no.png" off="1"></x-a><img src="../x/no.gif?v"><img src="./live/no.png"><img src="./r1"><img src="./r2"><img src="fn.png">';
    const site = await page(
      `<p data-bg="a.png"></p><x-a set="a.png 1x"></x-a>${kept}<img vite-ignore src="no.png"><script src="no.js" bundle-ignore></script>`,
      {},
      { options },
    );
    expect(restored(site)).toBe(
      `<p data-bg="URL"></p><x-a set="URL 1x"></x-a>${kept}<img src="no.png"><script src="no.js"></script>`,
    );
  });

  test('any file name can be named', async () => {
    const names = [
      'a b.png',
      '100%.png',
      'n#1.png',
      '[x] (y).png',
      "it's,&.png",
      'e\u0301.png',
      '日本.png',
    ];
    const files = Object.fromEntries(names.map((name, at) => [`src/pages/${name}`, png(at + 2)]));
    const urls = names.map((name) => encodeURIComponent(name.normalize('NFC')));
    const site = await page(urls.map((url) => `<img src="./${url}">`).join(''), {
      ...files,
      'src/pages/é #[1] 5%.html': '',
    });
    expect(site.widths()).toEqual(names.map((_, at) => at + 2));
    expect(site.files(/html$/)).toContain('é #[1] 5%.html');
  });

  test('a linked folder holds pages and partials, whose paths start where they really are', async () => {
    const root = makeSite({
      'theme/parts/nav.hbs': '<img src="../logo.png">',
      'theme/logo.png': png(2),
      'more/b.hbs': '{{> nav}}',
      'src/pages/index.hbs': '<a href="../../more/b.hbs"></a>',
    });
    symlinkSync(`${root}/theme/parts`, `${root}/src/partials`, 'junction');
    symlinkSync(`${root}/more`, `${root}/src/pages/more`, 'junction');
    const site = await build(host, { root });
    expect([site.widths('more/b.html'), site.elements('a')[0].href]).toEqual([[2], '/more/b.html']);
  });

  test('an asset passes through other plugins', async () => {
    const plugin = {
      name: 'shout',
      enforce: 'pre',
      resolveId: (id) => (id === 'logo-of-plugin' ? '\0logo' : undefined),
      load(id) {
        if (id === '\0logo') {
          return 'const url = "https://example.com/" + "logo.png"; export default url;';
        }
        if (!id.endsWith('?wide')) return undefined;
        return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'wide.png', source: png(50) })}`;
      },
    };
    const site = await page(
      '<img src="./a.png?wide"><video poster="logo-of-plugin">',
      {},
      { plugins: [plugin] },
    );
    expect([site.widths(), site.files(/png$/).length, site.elements('video')[0].poster]).toEqual([
      [50],
      1,
      'https://example.com/logo.png',
    ]);
  });

  test('asset() gives a URL anywhere', async () => {
    const files = {
      'src/pages/index.njk': `<script>f("{{ asset('./a.png') }}")</script><p data-x="{{ asset('./a.png') }}#y" data-css="{{ asset('./a.scss') }}">`,
      'src/pages/a.png': png(1),
      'src/pages/a.scss': 'a { b { top: 0 } }',
    };
    const site = await build(host, { files });
    expect(restored(site)).toMatch(/^<script>f\("URL"\)<\/script><p data-x="URL#y" /);
    expect(site.read(site.pathAt(site.elements('p')[0]['data-css']))).toContain('a b');
  });

  test("another plugin's id can be a script or a style sheet", async () => {
    const modules = { '\0virtual:a': 'alert("made")', '\0virtual:s.css': 'v { top: 0 }' };
    const plugin = {
      name: 'made',
      resolveId: (id) => (id.startsWith('virtual:') ? `\0${id}` : null),
      load: (id) => modules[id],
    };
    const html =
      '<link rel="stylesheet" href="virtual:s.css"><script type="module" src="virtual:a"></script>';
    const site = await build(host, { files: { [INDEX]: html }, plugins: [plugin] });
    expect(site.css()).toBe('v{top:0}');
    expect(site.files(/js$/).map(site.read)).toEqual([expect.stringContaining('made')]);
  });

  test('a classic script may be sloppy, and one of comments alone is not written', async () => {
    const files = {
      [INDEX]: '<script src="./a.js"></script><script src="./b.js"></script>',
      'src/pages/a.js': 'var a = {}; with (a) { b = 010; }',
      'src/pages/b.js': '/* later */',
    };
    const site = await build(host, { files });
    expect(site.files(/js$/).map(site.read)).toEqual([expect.stringMatching(/with ?\(a\)/)]);
  });

  test.each([
    ['<a href="../../.env">', '.env'],
    ['<img src="/keys/site.pem">', 'keys/site.pem'],
    ['<a href="../../.git/config">', '.git/config'],
    ['<script src="../../.env.local?inline"></script>', '.env.local'],
  ])('%s cannot publish a private file', async (html, file) => {
    expect(await failure(host, { files: { [INDEX]: html, [file]: 'secret' } })).toContain(
      `${file} is a private file`,
    );
  });

  test.each([0, 4096])(
    'nor can a url() in a partial of a style sheet, with an inline limit of %i',
    async (assetsInlineLimit) => {
      const files = {
        [INDEX]: '<link rel="stylesheet" href="../a.scss">',
        'src/a.scss': "@use 'b';",
        'src/_b.scss': '\na { background: url(../.env) }',
        '.env': 'secret',
      };
      expect(await failure(host, { files, vite: { build: { assetsInlineLimit } } })).toMatch(
        /_b.scss:2:\d+: .env is a private file/,
      );
    },
  );

  test('nor can a link to one, or a path from data that leaves the project', async () => {
    const root = makeSite({ [INDEX]: '<a href="./notes.txt">', '.env': 'secret' });
    symlinkSync(`${root}/.env`, `${root}/src/pages/notes.txt`);
    expect(await failure(host, { root })).toContain('is a private file');
    const options = { data: { path: `${'../'.repeat(30)}${process.execPath}` } };
    expect(
      await failure(host, { files: { 'src/pages/index.hbs': '<a href="{{path}}">' }, options }),
    ).toContain('leads out of the project');
  });

  test('server code keeps every byte, with quotes and angle brackets inside a tag', async () => {
    const views = {
      'a.php': `<?php $s = "?> <img src='no.png'>"; // it's ?><img <?= $a > 1 ? 'class="b"' : '' ?> src="URL"><img src="./x/<?= $n ?>.png"><?php echo "<img src='no.png'>";`,
      'b.twig': `{# <img src="no.png"> #}<img {% if a > 1 %}alt="{{ t("x>y") }}"{% endif %} src="URL">`,
      'c.cshtml': `@* <img src="no.png"> *@<img alt="@T("a>b")" src="URL"><img src="~/img/no.png"><img src="@Url.Content("~/no.png")"><img src="img/@Model.Id.png">`,
      'd.erb': `<img alt="<%= a > b ? "c" : "d" %>" src="URL">`,
    };
    const files = Object.fromEntries(
      Object.entries(views).map(([name, html]) => [
        `src/${name}.html`,
        html.replaceAll('URL', './a.png'),
      ]),
    );
    const pages = Object.fromEntries(Object.keys(views).map((name) => [name, `src/${name}.html`]));
    const site = await build(host, {
      files: { ...files, 'src/a.png': png(1) },
      options: { pages, minify: true },
    });
    for (const [name, html] of Object.entries(views)) {
      expect(site.read(name).replace(/\/assets\/a-[\w-]+\.png/, 'URL')).toBe(html);
    }
  });

  test('tags are added inside the head, written or not', async () => {
    const files = {
      'src/pages/m.js': "import './m.css'; document.title = 1;",
      'src/pages/m.css': 'a { top: 0 }',
    };
    const script = '<script type="module" src="./m.js"></script>';
    const site = await page(`<!DOCTYPE html><title>t</title><!-- </head> --><p>${script}`, {
      ...files,
      'src/pages/b.html': doc('<noscript><img></noscript>', script),
    });
    expect(site.read()).toMatch(/--><link rel="stylesheet" href="[^"]+"><p>/);
    expect(site.read('b.html')).toMatch(/<\/noscript><link rel="stylesheet" href="[^"]+"><\/head>/);
  });
});

test.each(HOSTS)('%s: scripts of one name in two folders stay apart', async (host) => {
  const page = '<script type="module" src="./main.js"></script>';
  const files = {
    'src/pages/a/index.html': page,
    'src/pages/a/main.js': 'self.word = "first";',
    'src/pages/b/index.html': page,
    'src/pages/b/main.js': 'self.word = "second";',
  };
  const site = await build(host, { files });
  const scriptOf = (path) => site.read(/src="\/(.*?)"/.exec(site.read(path))[1]);
  expect(scriptOf('a/index.html')).toContain('first');
  expect(scriptOf('b/index.html')).toContain('second');
});
