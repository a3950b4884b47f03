// What sites from other tools write.
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { inPages, png } from '../support/site.js';

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['file', ['v1.2.html', 'vue.js.html']],
    ['directory', ['v1.2/index.html', 'vue.js/index.html']],
  ])('a second extension names the output, with output: %s', async (output, others) => {
    const names = ['a/feed.xml.njk', 'a/index.html.njk', 'mail.php.pug', 'v1.2.njk', 'vue.js.md'];
    const files = inPages({
      ...Object.fromEntries(names.map((name) => [name, 'p x'])),
      'list.json.njk': '---\npagination: { data: items, size: 1 }\nitems: [1, 2]\n---\n[]',
    });
    const site = await build(host, { files, options: { output } });
    const named = ['a/feed.xml', 'a/index.html', 'list.json', 'list/1.json', 'mail.php'];
    expect(site.files()).toEqual([...named, ...others]);
    expect(site.warnings).toEqual([]);
  });

  test("a plain page under an engine's extension warns, unless it has a permalink", async () => {
    const files = inPages({
      'a.twig.html': '{{ a }}',
      'b.liquid.md': 'b',
      'c.twig.html': '---\npermalink: c.twig\n---\n{{ c }}',
      'd.php.html': '<?= 1 ?>',
      'e.twig.pug': 'p {{ e }}',
    });
    const site = await build(host, { files });
    expect(site.files()).toEqual(['a.twig', 'b.liquid', 'c.twig', 'd.php', 'e.twig']);
    expect(site.warnings).toEqual([
      expect.stringMatching(/a\.twig\.html[^]*"permalink: a\.twig"/),
      expect.stringMatching(/b\.liquid\.md[^]*"permalink: b\.liquid\.html"/),
    ]);
  });

  test("vituum's JSON files get a warning, until something reads them", async () => {
    const files = inPages({
      'a.njk': '{{ title }}',
      'a.njk.json': '{ "title": "A" }',
      'b.njk': '{{ title }}',
      'b.njk.json': '{ "title": "B" }',
      'c.json': '{ "template": "src/pages/a.njk", "title": "C" }',
      'own.pug': "= require('./own.pug.json').title",
      'own.pug.json': '{ "title": "Own" }',
      'other.json': '{ "template": "Dear {name}" }',
      'broken.json': '{ "template": ',
    });
    const before = await build(host, { files });
    expect(before.warnings).toEqual([
      expect.stringMatching(/a\.njk\.json[^]*does not get this data\. There are 2/),
      expect.stringMatching(/c\.json[^]*makes no page/),
    ]);

    const entry = (name, template, data) => ({
      output: name,
      template: `src/pages/${template}`,
      data: `src/pages/${data}`,
    });
    const entries = [
      entry('a', 'a.njk', 'a.njk.json'),
      entry('b', 'b.njk', 'b.njk.json'),
      entry('c', 'a.njk', 'c.json'),
    ];
    const after = await build(host, {
      files,
      options: { pages: ['src/pages', '!*.njk', ...entries] },
    });
    expect(after.warnings).toEqual([]);
    expect(after.files().map(after.read)).toEqual(['A', 'B', 'C', 'Own']);
  });

  test('a page reaches what a second extension names, by its output or its template', async () => {
    const head = `<link rel="manifest" href="../app.webmanifest"><link rel="icon" href="../i.svg.njk">
<link rel="stylesheet" href="/look.css?v=1"><script src="../conf.js.njk"></script>`;
    const files = {
      'src/pages/shop/index.html': head,
      'src/pages/app.webmanifest.njk': '{ "name": "{{ 1 + 1 }}" }',
      'src/pages/i.svg.njk': '<svg/>',
      'src/pages/look.css.njk': 'a { top: {{ 0 }} }',
      'src/pages/conf.js.njk': 'var a = {{ 1 }};',
    };
    const site = await build(host, { files, base: '/b/' });
    const urls = site
      .elements(undefined, 'shop/index.html')
      .flatMap((it) => it.href ?? it.src ?? []);
    expect(urls).toEqual(['/b/app.webmanifest', '/b/i.svg', '/b/look.css?v=1', '/b/conf.js']);
    expect(site.files(/^assets/)).toEqual([]);
    expect(site.warnings).toEqual([]);
  });

  test.each([
    [{ integrity: true }, 'z.css is made by a template, so it gets no integrity hash'],
    [{ inline: true }, 'z.css (in index.html)'],
  ])('%j warns of a sheet that a template makes', async (options, warning) => {
    const files = {
      'src/pages/index.html': '<link rel="stylesheet" href="z.css">',
      'src/pages/z.css.njk': 'a { top: 0 }',
    };
    const site = await build(host, { files, options });
    expect(site.read()).not.toContain('integrity');
    expect(site.warnings.join()).toContain(warning);
  });

  test('HTML under the name of a script gets a warning', async () => {
    const site = await build(host, { files: inPages({ 'node.js.pug': 'doctype html\np x' }) });
    expect(site.warnings.join()).toContain('permalink: node.js.html');
  });

  test('sizes as JSON get a warning', async () => {
    const files = inPages({ 'index.html': '<img src="./a.png?{sizes:[20]}">', 'a.png': png(100) });
    const site = await build(host, { files });
    expect(site.warnings).toEqual([expect.stringMatching(/index\.html:1:11: .*not resized/)]);
  });

  test("the webpack loaders' queries", async () => {
    const files = inPages({
      'index.pug': `link(rel='stylesheet' href='./a.css?inline=false')
script(src='./a.js?inline=auto')
style(media='print')= require('./b.scss?include')
img(src='./a.png?size=20')
img(src=require('./a.png?sizes[]=10,sizes[]=30') srcset=require('./a.png?sizes[]=10,sizes[]=30'))
img(src='./a.png?size=large' srcset='./a.png?sizes[]=10&sizes[]=30&format=webp')
a(href='./a.png?include')`,
      'a.css': 'a { top: 0 }',
      'a.js': 'var a = 1;',
      'b.scss': '$at: 7px; b { top: $at }',
      'a.png': png(100),
    });
    const site = await build(host, { files, options: { inline: { css: true, js: true } } });
    expect(site.elements('link')[0].href).toMatch(/\.css$/);
    expect(site.elements('script')[0].src).toMatch(/\.js$/);
    expect(site.elements('style')).toMatchObject([
      { media: 'print', text: expect.stringContaining('7px') },
    ]);
    expect(site.widths()).toEqual([20, 30, 100]);
    const [, several, other] = site.elements('img');
    expect(several.srcset).toMatch(/^\S+\.png 10w, \S+\.png 30w$/);
    expect(other.srcset).toMatch(/^\S+\.webp 10w, \S+\.webp 30w$/);
    expect([other.src, site.elements('a')[0].href].map((url) => url.split('?')[1])).toEqual([
      'size=large',
      'include',
    ]);
  });
});

test("under Vite, a sheet's ?inline=false keeps the file, and a query that is lost warns", async () => {
  const site = await build('vite', {
    files: {
      'src/pages/index.html': '<link rel="stylesheet" href="../a.scss">',
      'src/a.scss': '@use "b";\na { background: url(a.png?inline=false) }',
      'src/_b.scss': 'b { background: url(b.png?inline=false), url(b.png?size=2) }',
      'src/a.png': png(3),
      'src/b.png': png(4),
    },
    vite: { build: { assetsInlineLimit: 4096 } },
  });
  expect(site.css()).toMatch(/a\{background:url\(\/assets\/a-[\w-]+\.png\)/);
  expect(site.warnings).toEqual([
    expect.stringMatching(/_b\.scss:1:21[^]*no-inline/),
    expect.stringContaining('b.png?size=2'),
  ]);
});
