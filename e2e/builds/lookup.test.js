// Each way of naming a file, against each place that can name one, in each kind of install.
import { execSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { elementsOf, inPages, makeSite, png, writeFiles } from '../support/site.js';

/** The files that a place can name. Each says which folder it is in. */
const targetsIn = (folder, width) => ({
  [`${folder}/dot.png`]: png(width),
  [`${folder}/word.pug`]: `p word-${width}`,
  [`${folder}/word.json`]: `"json-${width}"`,
  [`${folder}/look.css`]: `.css-${width} { top: 0 }`,
  [`${folder}/tint.styl`]: `.stylus-${width}\n  top: 0`,
  [`${folder}/_mix.scss`]: `.sass-${width} { top: 0 }`,
});

/** A template and a sheet that name each target, with `prefix` before its name. */
const placesFor = (path, prefix) => ({
  [`${path}.pug`]: `link(rel="stylesheet" href="./${path.split('/').at(-1)}.scss")
link(rel="stylesheet" href="./${path.split('/').at(-1)}-plain.css")
link(rel="stylesheet" href="./${path.split('/').at(-1)}-other.styl")
img(src="${prefix}dot.png")
img(src=asset("${prefix}dot.png"))
include ${prefix}word.pug
p= require("${prefix}word.json")`,
  [`${path}.scss`]: `@use "${prefix}mix"; a { background: url("${prefix}dot.png") }`,
  [`${path}-other.styl`]: `@import "${prefix}tint"`,
  [`${path}-plain.css`]: `@import "${prefix}look.css";`,
});

const PACKAGE_WIDTH = 4;
const DEPENDENCY_WIDTH = 5;
const packagesIn = (ui, tokens) => ({
  [`${ui}/package.json`]: JSON.stringify({
    name: 'ui',
    version: '1.0.0',
    dependencies: { tokens: 'file:../tokens' },
  }),
  ...targetsIn(ui, PACKAGE_WIDTH),
  ...placesFor(`${ui}/card`, 'tokens/'),
  [`${tokens}/package.json`]: '{ "name": "tokens", "version": "1.0.0" }',
  ...targetsIn(tokens, DEPENDENCY_WIDTH),
});

function link(root, path, target) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(join(root, target), join(root, path), 'junction');
}

const INSTALLS = {
  npm: (root) =>
    writeFiles(root, packagesIn('node_modules/ui', 'node_modules/ui/node_modules/tokens')),
  pnpm(root) {
    const manifest = { type: 'module', dependencies: { ui: 'file:vendor/ui' } };
    writeFiles(root, {
      ...packagesIn('vendor/ui', 'vendor/tokens'),
      'package.json': JSON.stringify(manifest),
      // Its own workspace, in which no package is hoisted to where the site could see it.
      'pnpm-workspace.yaml': 'hoist: false',
    });
    execSync('pnpm install --offline --no-frozen-lockfile', { cwd: root, stdio: 'pipe' });
  },
  workspace(root) {
    writeFiles(root, packagesIn('packages/ui', 'packages/tokens'));
    link(root, 'node_modules/ui', 'packages/ui');
    link(root, 'packages/ui/node_modules/tokens', 'packages/tokens');
  },
};

/** By the name of a page: what comes before a target's name, and the width that it leads to. */
const WAYS = {
  relative: ['../near/', 1],
  root: ['/top/', 2],
  alias: ['@kit/', 3],
  package: ['ui/', PACKAGE_WIDTH],
};

function siteWith(install) {
  const root = makeSite({
    ...targetsIn('src/near', 1),
    ...targetsIn('top', 2),
    ...targetsIn('src/kit', 3),
    'src/pages/dependency.pug': 'include ui/card.pug',
  });
  for (const [name, [prefix]] of Object.entries(WAYS)) {
    writeFiles(root, placesFor(`src/pages/${name}`, prefix));
  }
  INSTALLS[install](root);
  return root;
}

function expectTargets(site, page, width) {
  expect(site.widths(page)).toEqual([width, width]);
  expect(site.read(page)).toContain(`<p>word-${width}</p><p>json-${width}</p>`);
  expect(site.css(page)).toMatch(new RegExp(`sass-${width}.*css-${width}.*stylus-${width}`));
  expect(site.cssWidths(site.sheets(page)[0])).toEqual([width]);
}

describe.each(HOSTS)('%s', (host) => {
  test.each(Object.keys(INSTALLS))('every place reaches its file, with %s', async (install) => {
    const site = await build(host, { root: siteWith(install), alias: { '@kit': 'src/kit' } });
    for (const [name, [, width]] of Object.entries(WAYS)) {
      expectTargets(site, `${name}.html`, width);
    }
    expectTargets(site, 'dependency.html', DEPENDENCY_WIDTH);
    expect(site.warnings).toEqual([]);
  });

  test.each(['<embed src="{{ file }}">', '<script src="{{ file }}"></script>'])(
    'an absolute path from data cannot leave the project: %s',
    async (page) => {
      const outer = makeSite({ 'secret.js': 'self.secret = 1;', 'site/src/pages/index.njk': page });
      const setup = {
        root: join(outer, 'site'),
        options: { data: { file: join(outer, 'secret.js') } },
        vite: { server: { fs: { allow: ['.'] } } },
      };
      // Under Rollup the working directory counts as the project too.
      const previous = process.cwd();
      process.chdir(setup.root);
      const message = await failure(host, setup).finally(() => process.chdir(previous));
      expect(message).toMatch(/index\.njk:1.*leads out of the project/);
    },
  );
});

test.each(Object.keys(INSTALLS))('dev: every place reaches its file, with %s', async (install) => {
  const site = await dev({ root: siteWith(install), alias: { '@kit': 'src/kit' } });
  onTestFinished(site.close);
  const get = (url, accept) => fetch(site.origin + url, { headers: { accept } });
  const widthAt = async (url) =>
    Buffer.from(await (await get(url, 'image/png')).bytes()).readUInt32BE(16);

  for (const [name, [, width]] of Object.entries({ ...WAYS, dependency: ['', DEPENDENCY_WIDTH] })) {
    const html = await site.text(`${name}.html`);
    const sheets = elementsOf(html, 'link').map(async ({ href }) =>
      (await get(href, 'text/css')).text(),
    );
    const css = (await Promise.all(sheets)).join('');
    const images = [...elementsOf(html, 'img').map(({ src }) => src), /url\("(.*?)"/.exec(css)[1]];
    expect(await Promise.all(images.map(widthAt))).toEqual([width, width, width]);
    expect(html).toContain(`<p>word-${width}</p><p>json-${width}</p>`);
    expect(css).toMatch(new RegExp(`sass-${width}.*css-${width}.*stylus-${width}`, 's'));
  }
  expect(site.log).toEqual([]);
});

test('an include and require() take tsconfig paths, from a referenced config too', async () => {
  const files = {
    ...targetsIn('lib', 1),
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "compilerOptions": { "paths": { "$lib/*": ["./lib/*"] } } }',
    'src/pages/index.pug': 'include $lib/word.pug\np= require("$lib/word.json")',
  };
  const site = await build('vite', { files, vite: { resolve: { tsconfigPaths: true } } });
  expect(site.read()).toBe('<p>word-1</p><p>json-1</p>');
  expect(await failure('vite', { files })).toContain('Cannot find "$lib/word.pug"');
});

test.each(['css', 'scss', 'less'])('a %s sheet takes tsconfig paths', async (type) => {
  const paths = { '@lib/*': ['./src/lib/*'], '~/*': ['./src/*'] };
  const files = {
    'tsconfig.json': JSON.stringify({ include: ['src'], compilerOptions: { paths } }),
    'src/pages/index.html': `<link rel="stylesheet" href="./main.${type}">`,
    [`src/pages/main.${type}`]: `@${type === 'scss' ? 'use' : 'import'} "@lib/part.${type}";
a { background: url("~/b.png") }`,
    [`src/lib/part.${type}`]: 'b { background: url("@lib/a.png") }',
    'src/lib/a.png': png(1),
    'src/b.png': png(2),
  };
  const site = await build('vite', { files, vite: { resolve: { tsconfigPaths: true } } });
  expect(site.sheets().flatMap(site.cssWidths)).toEqual([1, 2]);
});

test("the dev server reloads after an edit of a workspace package's partial", async () => {
  const root = makeSite({ 'src/pages/index.pug': 'include ui/word.pug' });
  INSTALLS.workspace(root);
  const site = await dev({ root });
  onTestFinished(site.close);
  const send = vi.spyOn(site.server.environments.client.hot, 'send');

  expect(await site.text()).toContain('word-4');
  site.edit({ 'packages/ui/word.pug': 'p edited' });
  await vi.waitFor(() => expect(send).toHaveBeenCalled(), { timeout: 15_000 });
  expect(await site.text()).toContain('edited');
});

describe('an alias to a URL', () => {
  const alias = { cdn: 'https://cdn.example/v1' };
  const files = {
    'src/pages/index.pug': `link(rel="stylesheet" href="cdn/a.css")
script(src="cdn/a.js")
script(type="module" src="~cdn/b.js")
img(src="cdn/a%20b.png?w=1#top")
img(src=require("cdn/c.png"))
a(href="cdn/a.pdf")
style p { background: url(cdn/d.png) }`,
  };
  const names = ['a.css', 'a.js', 'b.js', 'a%20b.png?w=1#top', 'c.png', 'a.pdf', 'd.png'];
  const expected = names.map((name) => `${alias.cdn}/${name}`);
  const urlsIn = (html) => html.match(/https:[^")]+/g);
  const vite = { resolve: { alias } };

  test.each(HOSTS)('gives that URL under %s', async (host) => {
    const site = await build(
      host,
      host === 'vite' ? { files, vite } : { files, options: { alias } },
    );
    expect(urlsIn(site.read())).toEqual(expected);
    expect(site.warnings).toEqual([]);
  });

  const sheets = {
    'src/pages/index.html': '<link rel="stylesheet" href="./a.scss">',
    'src/pages/a.scss':
      '@use "parts/b"; @import url(cdn/a.css); a { background: url("cdn/a.png") }',
    'src/pages/parts/_b.scss': 'b { background: url("cdn/b.png") }',
  };
  const sheetUrls = ['a.css', 'b.png', 'a.png'].map((name) => `${alias.cdn}/${name}`);

  test.each(HOSTS)('gives that URL in a sheet and its partial under %s', async (host) => {
    const site = await build(host, {
      files: sheets,
      ...(host === 'vite' ? { vite } : { options: { alias } }),
    });
    expect(urlsIn(site.read(site.sheets()[0]))).toEqual(sheetUrls);
    expect(site.warnings).toEqual([]);
  });

  describe.each(['https://cdn.example/v1', '//cdn.example/v1'])('%s', (cdn) => {
    const COMPUTED = {
      scss: '$n: "cdn"; .n { background: url("#{$n}/n.png") }',
      less: '@n: "cdn"; .n { background: url("@{n}/n.png") }',
    };
    const filesFor = (type) => {
      const keyword = type === 'scss' ? '@use' : '@import';
      const imports = ['far/c', 'b', 'far/d'].map((name) => `${keyword} "./${name}.${type}";`);
      const computed = COMPUTED[type] ?? '.n { background: url("cdn/n.png") }';
      return inPages({
        'index.html': `<link rel="stylesheet" href="./a.${type}">`,
        [`a.${type}`]: imports.join('\n'),
        [`b.${type}`]: `@import url("cdn/b.css");\n.b { background: url("cdn/b.png") }\n${computed}`,
        [`far/c.${type}`]: '@import "cdn/c.css";',
        [`far/d.${type}`]: '.d { background: url("cdn/d.png") }',
      });
    };
    const all = ['b.css', 'b.png', 'c.css', 'd.png', 'n.png'].map((name) => `${cdn}/${name}`);
    const sortedUrls = (css) => css.match(/(?<=["(])[^"()]*cdn[^")]+/g).toSorted();
    const TYPES = ['css', 'scss', 'less', 'styl'];

    test.each([...HOSTS, 'rolldown'].flatMap((host) => TYPES.map((type) => [host, type])))(
      'holds in every imported sheet: %s, %s',
      async (host, type) => {
        const setup = { vite: { resolve: { alias: { cdn } } } };
        if (host !== 'vite') setup.options = { alias: { cdn } };
        const site = await build(host, { ...setup, files: filesFor(type) });
        expect([sortedUrls(site.read(site.sheets()[0])), site.warnings]).toEqual([all, []]);
      },
    );

    test.each(['postcss', 'lightningcss'].flatMap((tool) => TYPES.map((type) => [tool, type])))(
      'holds in every imported sheet in dev: %s, %s',
      async (transformer, type) => {
        const setup = { css: { transformer }, vite: { resolve: { alias: { cdn } } } };
        const site = await dev({ ...setup, files: filesFor(type) });
        onTestFinished(site.close);
        const response = await site.get(`src/pages/a.${type}`, { accept: 'text/css' });
        expect([sortedUrls(await response.text()), site.log]).toEqual([all, []]);
      },
    );
  });

  const forHost = (host) => (host === 'vite' ? { vite } : { options: { alias } });

  test.each(HOSTS)('may go on with variables, in any partial, under %s', async (host) => {
    const more = inPages({
      'index.html':
        '<link rel="stylesheet" href="./a.scss"><link rel="stylesheet" href="./b.less">',
      'a.scss': '@use "far/c"; @import "cdn/css2?family=Inter"; a { mask: url("cdn/#{ 1 + 1 }") }',
      'far/_c.scss': '$n: "c"; c { background: url("cdn/#{$n}/x.png?v=#{$n}") }',
      'b.less': '@import "far/d";',
      'far/d.less': '@n: "d"; d { background: url("~cdn/@{n}.png") }',
    });
    const site = await build(host, { files: more, ...forHost(host) });
    const paths = ['css2?family=Inter', 'c/x.png?v=c', '2', 'd.png'];
    expect(urlsIn(site.sheets().map(site.read).join())).toEqual(
      paths.map((it) => `${alias.cdn}/${it}`),
    );
  });

  test.each(HOSTS)("gives that URL in a script's import under %s", async (host) => {
    const more = inPages({
      'index.html': '<script type="module" src="./a.js"></script>',
      'a.js': 'import "cdn/x.js"; document.title = "a";',
    });
    const site = await build(host, { files: more, ...forHost(host) });
    expect(site.read(site.files(/\.js$/)[0])).toContain(`${alias.cdn}/x.js`);
  });

  test("holds for a sheet with a query, and still for a worker's import", async () => {
    const more = inPages({
      'index.html': '<script type="module" src="./a.js"></script>',
      'a.js': 'import css from "./a.scss?inline"; import("./b.js"); document.title = css;',
      'a.scss': '@use "c";',
      '_c.scss': 'c { background: url("cdn/c.png") }',
      'b.js': 'new Worker(new URL("./w.js", import.meta.url), { type: "module" });',
      'w.js': 'import "cdn/w.js";',
    });
    const site = await build('vite', { files: more, vite: { ...vite, worker: { format: 'es' } } });
    const code = site.files(/\.js$/).map(site.read).join();
    expect(code.match(/https:[\w/.]+/g)).toEqual([`${alias.cdn}/c.png`, `${alias.cdn}/w.js`]);
  });

  test('gives that URL in a sheet in dev', async () => {
    const site = await dev({ files: sheets, vite });
    onTestFinished(site.close);
    const css = await (await site.get('src/pages/a.scss', { accept: 'text/css' })).text();
    expect(urlsIn(css)).toEqual(sheetUrls);
  });

  test('gives that URL in dev', async () => {
    const site = await dev({ files, vite });
    onTestFinished(site.close);
    expect(urlsIn(await site.text())).toEqual(expected);
  });
});

test.each(HOSTS)('%s: a sheet and an include take the `imports` of package.json', async (host) => {
  const files = {
    ...targetsIn('lib', 1),
    'package.json': JSON.stringify({ type: 'module', imports: { '#lib/*': './lib/*' } }),
    'src/pages/index.pug': 'link(rel="stylesheet" href="./a.css")\ninclude #lib/word.pug',
    'src/pages/a.css': '@import "#lib/look.css";',
  };
  const site = await build(host, { files });
  expect(site.read()).toContain('word-1');
  expect(site.css()).toContain('css-1');
});
