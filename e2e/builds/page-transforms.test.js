import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import pagewright from 'pagewright/rollup';
import { rolldown } from 'rolldown';
import { and, code, exclude, id as idIs, include, not } from 'rolldown/filter';
import { replacePlugin } from 'rolldown/plugins';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages, makeSite, png } from '../support/site.js';

const isPage = (id) => id.endsWith('.html');
const onPages = (name, edit, more) => ({
  name,
  transform(text, id) {
    return isPage(id) ? edit.call(this, text, id) : null;
  },
  ...more,
});

test('a page meets the hooks that it meets in plain Vite, in the same order', async () => {
  const append = (word) => (html) => html.replace('</p>', ` ${word}</p>`);
  const hook = (word, more) => ({ handler: append(word), ...more });
  const plugins = () => [
    onPages('vite:users-own', append('normal')),
    onPages('late', append('post'), { enforce: 'post' }),
    onPages('early', append('pre'), { enforce: 'pre' }),
    { name: 'tags', transformIndexHtml: hook('index', { order: 'pre' }) },
    { name: 'first', enforce: 'post', transform: hook('first', { order: 'pre' }) },
    { name: 'last', enforce: 'pre', transform: hook('last', { order: 'post' }) },
    { name: 'server', applyToEnvironment: () => false, transform: hook('server') },
    { name: 'made', applyToEnvironment: () => onPages('inner', append('inner')) },
    { name: 'glob', transform: hook('glob', { filter: { id: '**/*.{html,vue}' } }) },
    { name: 'not', transform: hook('not', { filter: { id: { exclude: /\.html$/g } } }) },
    { name: 'code', transform: hook('code', { filter: { code: ['nowhere', /glob/] } }) },
    { name: 'absent', transform: hook('absent', { filter: { code: 'nowhere' } }) },
    { name: 'type', transform: hook('type', { filter: { moduleType: ['tsx'] } }) },
  ];
  const files = { 'index.html': doc('', '<p>start</p>') };
  const root = makeSite(files);
  await vite.build({ root, configFile: false, logLevel: 'silent', plugins: plugins() });
  const [expected] = /<p>.*<\/p>/.exec(readFileSync(join(root, 'dist/index.html'), 'utf8'));

  const site = await build('vite', { files: inPages(files), plugins: plugins() });
  expect(expected).toContain('first pre normal inner glob code index');
  expect(site.read()).toContain(expected);
});

test('a placeholder gets its URL, whichever early hook wrote it', async () => {
  function emit(context, name) {
    return `__VITE_ASSET__${context.emitFile({ type: 'asset', name, source: name })}__`;
  }
  const plugin = onPages('emit', function (html) {
    return html.replace('ONE', emit(this, 'one.txt'));
  });
  plugin.transformIndexHtml = {
    order: 'pre',
    handler(html) {
      return html.replace('TWO', emit(this, 'two.txt'));
    },
  };
  const files = inPages({ 'a/index.html': doc('', '<embed src="ONE"><embed src="TWO">') });
  const site = await build('vite', { files, base: './', plugins: [plugin] });
  const urls = site.elements('embed', 'a/index.html').map(({ src }) => src);
  const texts = urls.map((url) => String(site.bytesAt(url, 'a/index.html')));
  expect(texts).toEqual(['one.txt', 'two.txt']);
  expect(site.warnings).toEqual([]);
});

test("Rolldown's filter expressions apply to a page", async () => {
  const replacer = (word, ...filter) => ({
    name: word,
    transform: { filter, handler: (html) => html.replace(word, 'seen') },
  });
  const root = makeSite(inPages({ 'index.html': '<p>ONE TWO SIX</p>' }));
  const plugins = [
    pagewright({ root }),
    replacer('ONE', include(and(idIs(/html$/), code('ONE')))),
    replacer('TWO', include(not(idIs(/html$/)))),
    replacer('SIX', exclude(code('seen')), include(idIs(/html$/))),
  ];
  const bundle = await rolldown({ plugins });
  const { output } = await bundle.generate({ dir: join(root, 'dist') });
  await bundle.close();
  expect(output.find(({ fileName }) => isPage(fileName)).source).toBe('<p>seen TWO SIX</p>');
});

describe.each(HOSTS)('%s', (host) => {
  test('each HTML page is seen once, under an .html id', async () => {
    const ids = [];
    const plugins = [onPages('spy', (_html, id) => void ids.push(basename(id)))];
    const files = inPages({
      'a.html': doc(),
      'b.pug': 'p b',
      'feed.njk': '---\npermalink: feed.xml\n---\n<feed/>',
    });
    await build(host, { files, plugins });
    expect(ids.toSorted()).toEqual(['a.html', 'b.pug.html']);
  });

  test("a partial's paths stay its own when a hook moves or changes them", async () => {
    const edit = (html) =>
      `<img src="./i.png?first">${html}`.replace('b.png', 'b.png?v=2').replaceAll('WORD', 'red');
    const files = {
      'src/pages/index.hbs': '{{> part}}',
      'src/partials/part.hbs':
        '<img src="./i.png"><img src="./b.png">' +
        '<style>p { color: WORD; background: url(./i.png) }</style>' +
        '<script type="module">import { n } from "./n.js"; alert(n + "WORD");</script>',
      'src/partials/n.js': 'export const n = "partial";',
      'src/partials/i.png': png(2),
      'src/partials/b.png': png(3),
      ...inPages({ 'i.png': png(1), 'b.png': png(9), 'n.js': 'export const n = "page";' }),
    };
    const site = await build(host, { files, plugins: [onPages('edit', edit)] });
    expect(site.widths()).toEqual([1, 2, 3]);
    expect(site.cssWidths('index.html')).toEqual([2]);
    expect(site.read()).toContain('partial');
  });

  test('plugins that take everything for a script are ignored', async () => {
    const always = (name, transform) => ({
      name,
      transform(text, id) {
        return /\.(?:html|css)$/.test(id) ? transform.call(this, text) : null;
      },
    });
    const plugins = [
      always('string', (text) => `export default ${JSON.stringify(text)};`),
      always('literal', (text) => ({ code: `const t = \`${text}\`;\nexport { t as default };` })),
      always('import', (text) => `import "polyfill";\n${text}`),
      always('extract', () => ''),
      always('parse', function (text) {
        this.parse(text);
      }),
      always('try', function (text) {
        try {
          this.parse(text);
        } catch {
          this.warn('failed to parse');
        }
      }),
      onPages('banner', (text) => `/* (c) us */\n${text}`),
    ];
    const html = doc('<style>p { color: red }</style>', '<p>x</p>');
    const site = await build(host, { files: inPages({ 'index.html': html }), plugins });
    expect(site.read()).toBe(html);
    expect(site.warnings).toEqual([]);
  });

  test('a failure is one warning with its line, and later hooks still run', async () => {
    const plugins = [
      onPages('strict', function (html) {
        this.error('No blinking.', html.indexOf('<blink>'));
      }),
      onPages('next', (html) => html.replace('old', 'new')),
    ];
    const files = {
      ...inPages({ 'a.hbs': 'old\n{{> part}}', 'b.hbs': '{{> part}}' }),
      'src/partials/part.hbs': '<p>\n<b>x</b>\n<blink>\n',
    };
    const site = await build(host, { files, plugins });
    expect(site.read('a.html')).toContain('new');
    expect(site.warnings).toHaveLength(1);
    expect(site.warnings[0]).toMatch(/part\.hbs:3:1: The plugin "strict" failed: No blinking/);
  });

  test('a URL that a hook writes is a warning only if no file has it', async () => {
    const plugin = onPages('icons', function (html) {
      this.emitFile({ type: 'asset', fileName: 'made.svg', source: '<svg/>' });
      return html.replace('<p>', '<img src="/made.svg#a"><img src="made.svg"><img src="no.svg">');
    });
    const files = inPages({ 'index.html': doc('', '<p>') });
    const site = await build(host, { files, plugins: [plugin] });
    expect(site.files()).toContain('made.svg');
    expect(site.warnings).toEqual([expect.stringContaining('Cannot find "no.svg"')]);
  });
});

// Vite 7 runs on Rollup, which has no native plugins.
const NATIVE_HOSTS = vite.rolldownVersion ? ['vite', 'rolldown'] : ['rolldown'];

test.each(NATIVE_HOSTS)('%s: a native plugin changes a page and its CSS', async (host) => {
  const files = inPages({ 'index.html': doc('<style>p{color:SHADE}</style>', '<p>SHADE</p>') });
  const site = await build(host, { files, plugins: [replacePlugin({ SHADE: 'teal' })] });
  expect(site.read()).toMatch(/color:teal.*<p>teal<\/p>/s);
  expect(site.warnings).toEqual([]);
});

test("a plugin's `load` that would replace an HTML page gets a warning", async () => {
  const loading = (name, load) => ({ name, load: (id) => (isPage(id) ? load(id) : null) });
  const plugins = [
    loading('reader', (id) => readFileSync(id, 'utf8')),
    loading('importer', () => 'export default "";'),
    loading('maker', () => ({ code: '<p>made</p>' })),
  ];
  const files = inPages({ 'index.html': '<p>own</p>', 'other.pug': 'p other' });
  const site = await build('vite', { files, plugins });
  expect(site.read()).toBe('<p>own</p>');
  expect(site.warnings).toEqual([expect.stringMatching(/index\.html.*"maker".*"load" hook/)]);
});
