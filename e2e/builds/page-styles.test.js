import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwind from '@tailwindcss/vite';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS, watch } from '../support/hosts.js';
import { doc, elementsOf, inPages, makeSite, png } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });
const styleOf = (html) => elementsOf(html, 'style')[0].text;
const pageWith = (css, body) => inPages({ 'index.html': doc(`<style>${css}</style>`, body) });

/** `@let name value;` defines a word, and a value of `bad` is an error. */
const words = {
  postcssPlugin: 'words',
  Once(root) {
    const values = { ink: 'teal' };
    root.walkAtRules('let', (rule) => {
      const [name, value] = rule.params.split(' ');
      values[name] = value;
      rule.remove();
    });
    root.walkDecls((declaration) => {
      if (declaration.value === 'bad') throw declaration.error('A bad value.');
      declaration.value = values[declaration.value] ?? declaration.value;
    });
  },
};
const css = { postcss: { plugins: [words] } };

const onSheets = (name, edit, more) => ({
  name,
  transform(text, id) {
    return id.endsWith('.css') ? edit.call(this, text, id) : null;
  },
  ...more,
});

/** Each reads a colour from a file, and says that it did. */
function readers(root) {
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const hook = onSheets('reader', function (text) {
    this.addWatchFile(join(root, 'hook.txt'));
    return text.replace('HOOK', read('hook.txt'));
  });
  const plugin = {
    postcssPlugin: 'reader',
    Once(sheet, { result }) {
      result.messages.push({ type: 'dir-dependency', dir: join(root, 'theme'), glob: '*.txt' });
      sheet.replaceValues('FOLDER', read('theme/_a.txt'));
    },
  };
  return { root, plugins: [hook], css: { postcss: { plugins: [plugin] } } };
}
const READ_FILES = {
  ...pageWith('p { color: HOOK; fill: FOLDER }'),
  'hook.txt': 'red',
  'theme/_a.txt': 'tan',
};

describe.each(HOSTS)('%s', (host) => {
  test("a PostCSS config reaches elements and attributes, from a partial's folder", async () => {
    const files = {
      'postcss.config.js': `export default { plugins: [{ postcssPlugin: 'art', Once(root) {
        root.walkDecls('art', (d) => d.assign({ prop: 'background', value: 'url("./i.png")' }));
        root.append('.added { top: 0 }');
      } }] };`,
      'src/pages/index.hbs': '{{> part}}<img src="./i.png">',
      'src/partials/part.hbs':
        '<style>p { art: 1 }</style><p style="art: 1; mask: url(#m)"></p><img src="./i.png">',
      'src/partials/i.png': png(2),
      'src/pages/i.png': png(1),
    };
    const site = await build(host, { files });
    const urlIn = (text) => /url\("(.*?)"\)/.exec(text)[1];
    const { style } = site.elements('p')[0];
    expect(site.widthAt(urlIn(styleOf(site.read())))).toBe(2);
    expect(site.widthAt(urlIn(style))).toBe(2);
    expect(style).not.toContain('added');
    expect(site.widths()).toEqual([2, 1]);
    expect(site.warnings).toEqual([]);
  });

  test('CSS that plugins leave alone, or must not see, keeps its bytes', async () => {
    const kept = [
      '<style>\r\n  /* note */ @import url(https://example.com/a.css);\n a{*zoom:1 ;;}\n</style>',
      '<style>a { color: ink; top: {{ top }} }</style>',
      '<style>a { color: ink; top: <?= $top ?> }</style>',
      '<style>a { color: ink</style>',
      '<style type="text/less">a { color: ink }</style>',
      '<svg><style><![CDATA[ a > b { color: red } ]]> a &gt; i {}</style></svg>',
      '<p style="color: ink"></p>',
    ].join('');
    const ignored = '<style vite-ignore>a { color: ink }</style>';
    const files = inPages({ 'index.html': doc('', kept + ignored) });
    const site = await build(host, { files, css });
    expect(site.read()).toBe(doc('', kept + ignored.replace(' vite-ignore', '')));
    expect(site.warnings).toEqual([]);
  });

  test('the CSS of an SVG is read as a browser reads it', async () => {
    const style = `<![CDATA[ a > b { color: ink } ]]> a &gt; i { content: "&amp;lt;&lt;"; color: ink }`;
    const files = inPages({ 'index.html': doc('', `<svg><style>${style}</style></svg>`) });
    const site = await build(host, { files, css });
    expect(styleOf(site.read())).toBe(
      ' a > b { color: teal }  a > i { content: "&lt;<"; color: teal }',
    );
    expect(site.warnings).toEqual([]);
  });

  test('an import is taken in only if the plugins need it', async () => {
    const style = (text) => `<style>${text}</style>`;
    const files = inPages({
      'needs.html': style('@import "./lib/defs.css"; p { color: sea }'),
      'pair.html': style('@import "./lib/defs.css"; @import "./lib/uses.css";'),
      'spare.html': style('@import "./lib/defs.css"; p { color: red }'),
      'sass.html': style('@import "./lib/a.scss"; p { color: ink }'),
      'lib/defs.css': '@let sea navy; b { background: url(./i.png?v=1) }',
      'lib/uses.css': 'i { color: sea }',
      'lib/a.scss': 'a { b { top: 0 } }',
      'lib/i.png': png(4),
      'i.png': png(1),
    });
    const site = await build(host, { files, css });
    expect(site.read('needs.html')).toContain('p { color: navy }');
    expect(site.cssWidths('needs.html')).toEqual([4]);
    expect(site.read('pair.html')).toContain('i { color: navy }');
    expect(site.read('spare.html')).toMatch(/^<style>@import "\/assets\/defs.*color: red }/);
    expect(site.read('sass.html')).toMatch(/^<style>@import "\/assets\/a.*color: teal }/);
  });

  test('a missing file is still an error at its line', async () => {
    const files = pageWith('\n@import "./no.css";\np { color: ink;\n mask: url(./no.png) }');
    const message = await failure(host, { files, css });
    expect(message).toMatch(/index\.html:3:\d+: Cannot find "\.\/no\.css"/);
    expect(message).toMatch(/index\.html:5:\d+: Cannot find "\.\/no\.png"/);
  });

  test("a plugin's error is a warning at the template's line", async () => {
    const files = {
      ...inPages({ 'a.pug': 'include ../partials/part', 'b.pug': 'include ../partials/part' }),
      'src/partials/part.pug':
        'p\nstyle.\n  a { color: ink }\n  b { color: bad }\nstyle i { x: y }',
    };
    const thrower = onSheets('thrower', (text) => {
      if (text.includes('x: y')) throw new Error('No x.');
    });
    const site = await build(host, { files, css, plugins: [thrower] });
    expect(site.read('a.html')).toContain('a { color: ink }');
    expect(site.warnings).toEqual([
      expect.stringMatching(/part\.pug:4:3: The PostCSS plugin "words" failed: A bad value/),
      expect.stringMatching(/part\.pug:5:7: The plugin "thrower" failed: No x/),
    ]);
  });

  test('a block is transformed once, and cannot close its element', async () => {
    const edit = vi.fn((text) => text.replace('TEXT', '"</style>"'));
    const files = {
      ...inPages({ 'a.hbs': '{{> part}}', 'b/c.hbs': '{{> part}}' }),
      'src/partials/part.hbs': '<style>p { content: TEXT }</style>',
    };
    const site = await build(host, { files, plugins: [onSheets('text', edit)] });
    expect(edit).toHaveBeenCalledOnce();
    expect(styleOf(site.read('b/c.html'))).toBe('p { content: "<\\/style>" }');
  });

  test('minify takes only what a plugin has changed', async () => {
    const files = pageWith('p { color: ink }', '<style>b { top: 0 }</style>');
    const site = await build(host, { files, css, options: { minify: true } });
    const texts = site.elements('style').map(({ text }) => text);
    expect(texts).toEqual(['p{color:teal}', 'b { top: 0 }']);
  });

  test("a watch mode follows the plugins' files", async () => {
    const site = await watch(host, readers(makeSite(READ_FILES)));
    onTestFinished(site.close);
    const shows = (text) =>
      eventually(() => {
        expect(site.state.isBusy).toBe(false);
        expect(site.read()).toContain(text);
      });
    await shows('color: red; fill: tan');
    await eventually(() => {
      if (!site.state.isBusy) site.edit({ 'hook.txt': 'blue' });
      expect(site.read()).toContain('color: blue');
    });
    await shows('color: blue');
    site.edit({ 'theme/_a.txt': 'gold' });
    await shows('fill: gold');
  });
});

describe('vite', () => {
  async function plainStyle(files, config) {
    const root = makeSite(files);
    const settings = { root, configFile: false, logLevel: 'silent', build: { cssMinify: false } };
    await vite.build({ ...settings, ...config });
    return styleOf(readFileSync(join(root, 'dist/index.html'), 'utf8')).trim();
  }
  const atRoot = { pages: '*.html' };

  test('hooks come before and after PostCSS as in plain Vite', async () => {
    const files = { 'index.html': doc('<style>p { color: first }</style>') };
    const plugins = [
      onSheets('after', (text) => text.replace('teal', 'olive')),
      onSheets('before', (text) => text.replace('first', 'ink'), { enforce: 'pre' }),
    ];
    const site = await build('vite', { files, css, plugins, options: atRoot });
    expect(styleOf(site.read())).toBe(await plainStyle(files, { css, plugins }));
    expect(site.read()).toContain('olive');
  });

  test('Lightning CSS gives what it gives in plain Vite, if it has anything to do', async () => {
    const lightning = {
      ...css,
      transformer: 'lightningcss',
      lightningcss: { drafts: { customMedia: true }, targets: { chrome: 100 << 16 } },
    };
    const files = {
      'index.html': doc('<style>@import "./m.css"; @media (--s) { p { & b { top: 0 } } }</style>'),
      'same.html': doc('<style>p{color:ink}</style>'),
      'm.css': '@custom-media --s (max-width: 9px);',
    };
    const site = await build('vite', { files, css: lightning, options: atRoot });
    expect(styleOf(site.read())).toBe(await plainStyle(files, { css: lightning }));
    expect(site.read('same.html')).toBe(files['same.html']);
  });

  test('Tailwind works in a build, and follows new classes in the dev server', async () => {
    const source = '@import "tailwindcss" source("../pages"); h1 { @apply underline; }';
    const files = {
      'src/pages/index.hbs': '{{> head}}<p class="italic">',
      'src/partials/head.hbs': `<style>${source}</style>`,
    };
    const built = await build('vite', { files, plugins: [tailwind()] });
    expect(styleOf(built.read())).toMatch(/\.italic[^]*h1 \{\s*text-decoration-line: underline/);
    expect(built.warnings).toEqual([]);

    const site = await dev({ files, plugins: [tailwind()] });
    onTestFinished(site.close);
    expect(styleOf(await site.text())).toContain('.italic');
    site.edit({ 'src/pages/new.hbs': '{{> head}}<p class="uppercase">' });
    await eventually(async () => expect(await site.text('new.html')).toContain('.uppercase'));
  });

  test("the dev server reloads a page after an edit of a plugin's file", async () => {
    const site = await dev(readers(makeSite(READ_FILES)));
    onTestFinished(site.close);
    const send = vi.spyOn(site.server.environments.client.hot, 'send');
    expect(await site.text()).toContain('color: red; fill: tan');
    for (const file of ['hook.txt', 'theme/_a.txt']) {
      send.mockClear();
      site.edit({ [file]: 'blue' });
      await eventually(() => expect(send).toBeCalledWith('pagewright:stale', expect.anything()));
      await site.text();
    }
    expect(await site.text()).toContain('color: blue; fill: blue');
  });
});

test("a plugin's at-rule beside server code gets a warning", async () => {
  const files = pageWith('a { top: {{ top }} }\nb { @apply italic }');
  const site = await build('vite', { files, plugins: [tailwind()] });
  expect(site.warnings).toEqual([expect.stringMatching(/index\.html:3:5: "@apply" is left/)]);
});

test('a rule that Tailwind leaves in a <style lang> gets one warning', async () => {
  const files = {
    ...inPages({ 'a.hbs': '{{> part}}', 'b.hbs': '{{> part}}' }),
    'src/partials/part.hbs': '<style lang="scss">\nb { @apply italic }</style>',
  };
  const site = await build('vite', { files, plugins: [tailwind()] });
  expect(site.warnings).toEqual([expect.stringMatching(/part\.hbs:2:5: No plugin has handled/)]);
});
