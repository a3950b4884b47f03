// A template that is imported as a function gives what its engine alone gives, but for URLs.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ENGINES_ALONE } from '../support/engines-alone.js';
import { build, HOSTS } from '../support/hosts.js';
import { elementsOf, png } from '../support/site.js';

const FUNCTIONS = {
  size: (html) => String(html).length,
  encode: (html) => btoa(String(html)),
  cut: (html) => String(html).slice(0, 26),
  lazy: (html) => String(html).replace(' src=', ' data-src='),
  rename: (html) => String(html).replace('src="./a.png', 'title="a" src="./a.png'),
  twice: (html) => `${html}${html}`,
  same: (html) => html,
};
const IMG = '<img src="./a.png">';
const PICTURES = { 'src/a.png': png(1), 'src/parts/a.png': png(2) };
const HELPERS = Object.fromEntries(
  Object.entries(FUNCTIONS).map(([name, run]) => [
    `src/helpers/${name}.js`,
    `export default function (value) { return (${run})(value.fn ? value.fn(this) : value); }`,
  ]),
);
const engines = { handlebars: { helpers: 'src/helpers' }, nunjucks: { filters: 'src/helpers' } };
/** An image whose `src` is the variable `url`. */
const IMG_FROM_DATA = {
  pug: 'img(src=url)',
  hbs: '<img src="{{url}}">',
  njk: '<img src="{{ url }}">',
  ejs: '<img src="<%= url %>">',
  eta: '<img src="<%= it.url %>">',
};
const EXTENSIONS = Object.keys(IMG_FROM_DATA);

/** Builds a script that imports each of `requests`, and runs it. */
async function importAll(host, files, requests) {
  const imports = requests.map((request, index) => `import t${index} from './${request}';`);
  const names = requests.map((_, index) => `t${index}`);
  const site = await build(host, {
    files: {
      ...PICTURES,
      ...HELPERS,
      ...files,
      'src/app.js': `${imports.join('')} globalThis.templates = [${names}];`,
      'src/app.html': '<script type="module" src="./app.js"></script>',
    },
    options: { engines, pages: { index: 'src/app.html' } },
  });
  await import(pathToFileURL(join(site.dist, site.pathAt(site.elements('script')[0].src))).href);
  const urlsIn = (html) => html.match(/\/assets\/[\w-]+\.png/g) ?? [];
  return {
    ...site,
    templates: globalThis.templates,
    widthsIn: (html) => urlsIn(html).map((url) => site.widthAt(url)),
  };
}

const withPaths = (html) => html.replace(/\/assets\/a-[\w-]+\.png/g, './a.png');

function renderAlone(site, name, data) {
  const { render } = ENGINES_ALONE[name.split('.').at(-1)];
  return render(join(site.root, 'src', name), data, FUNCTIONS);
}

describe.each(HOSTS)('%s', (host) => {
  test.each(EXTENSIONS.slice(1))('.%s filters see namesakes as they are written', async (ext) => {
    const { capture } = ENGINES_ALONE[ext];
    const widths = {
      size: [1],
      encode: [1],
      cut: [2, 1],
      lazy: [2, 1],
      rename: [2, 1],
      twice: [2, 2, 1],
    };
    const names = Object.keys(widths).map((name) => `${name}.${ext}`);
    const files = { [`src/parts/p.${ext}`]: `${IMG} and some more text` };
    for (const name of Object.keys(widths)) {
      files[`src/${name}.${ext}`] = capture(name, `./parts/p.${ext}`) + IMG;
    }
    const site = await importAll(host, files, names);
    const results = site.templates.map((template) => template(FUNCTIONS));
    expect(results.map(withPaths)).toEqual(names.map((name) => renderAlone(site, name, {})));
    expect(results.map(site.widthsIn)).toEqual(Object.values(widths));
    expect(site.warnings.join()).toMatch(/:1:\d+.*"\.\/a\.png" names another file[^]*asset\(/);
  });

  test.each(EXTENSIONS)('.%s leaves data that equals one of its paths', async (ext) => {
    const { include, capture, call, text = String, separator = '' } = ENGINES_ALONE[ext];
    const own = [
      ext === 'pug' ? 'doctype html' : '',
      IMG_FROM_DATA[ext],
      call('same', 'html'),
      text(IMG),
    ];
    const files = {
      [`src/plain.${ext}`]: [...own, include(`./parts/p.${ext}`)].join(separator),
      [`src/captures.${ext}`]: [...own, capture?.('size', `./b.${ext}`) ?? ''].join(separator),
      [`src/parts/p.${ext}`]: text(IMG),
      [`src/b.${ext}`]: text(IMG),
    };
    const names = [`plain.${ext}`, `captures.${ext}`];
    const site = await importAll(host, files, names);
    const data = { url: './a.png', html: IMG };
    const results = site.templates.map((template) => template({ ...data, ...FUNCTIONS }));
    expect(results.map(withPaths)).toEqual(names.map((name) => renderAlone(site, name, data)));
    for (const html of results) {
      const [first, second] = elementsOf(html, 'img');
      expect([first.src, second.src]).toEqual(['./a.png', './a.png']);
    }
    expect(results.map(site.widthsIn)).toEqual([[1, 2], [1]]);
    expect(site.warnings).toEqual([]);
  });

  test('a template runs once, unless it captures HTML and has namesakes', async () => {
    const files = {
      'src/namesakes.ejs': `<%= next() %>${IMG}<%- include('./parts/p.ejs', { a: f(1) }); -%>`,
      'src/captures.ejs': `<%= next() %><%- include('./parts/p.ejs').trim() %>`,
      'src/parts/p.ejs': IMG + IMG,
    };
    const site = await importAll(host, files, ['namesakes.ejs', 'captures.ejs']);
    let count = 0;
    const results = site.templates.map((template) => template({ next: () => ++count, f: String }));
    expect(results.map(site.widthsIn)).toEqual([
      [1, 2, 2],
      [2, 2],
    ]);
    expect([count, site.warnings]).toEqual([2, []]);
  });

  test('namesakes that a filter has put out of order are reported as it runs', async () => {
    const files = {
      'src/t.ejs': `<%- [include('./b.ejs'), include('./parts/p.ejs')].sort().join('') %>`,
      'src/b.ejs': `${IMG}z`,
      'src/parts/p.ejs': `${IMG}a`,
    };
    const site = await importAll(host, files, ['t.ejs']);
    const script = join(site.dist, site.pathAt(site.elements('script')[0].src));
    const url = JSON.stringify(pathToFileURL(script));
    const code = `await import(${url}); console.log(templates[0]());`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code]);
    expect(withPaths(String(stdout).trim())).toBe(renderAlone(site, 't.ejs', {}));
    expect(String(stderr)).toMatch(/"\.\/a\.png" may have got the wrong file's URL.*asset\(\)/);
  });

  test('namesakes stay apart in a template that uses its data up', async () => {
    const files = {
      'src/t.ejs': `${IMG}<% while (list.pop()) { %><%- include('./parts/p.ejs').trim() %><% } %>`,
      'src/parts/p.ejs': IMG,
    };
    const site = await importAll(host, files, ['t.ejs']);
    expect(site.widthsIn(site.templates[0]({ list: [1, 2] }))).toEqual([1, 2, 2]);
  });

  test('a template sees no variable of the module that holds it', async () => {
    const files = { 'src/t.pug': 'p= [typeof urls, typeof render, typeof data].join()' };
    const site = await importAll(host, files, ['t.pug']);
    expect(site.templates[0]()).toBe(renderAlone(site, 't.pug', {}));
  });

  test('script templates, JSON-LD and SVG elements are followed', async () => {
    const json =
      '{ "name": "./a.png", "image": ["./a.png", "./no.png"], "logo": { "url": "./a.png" } }';
    const svg =
      '<svg><feImage href="./a.png"/><a xlink:href="./a.png"></a><feImage href="./no.png"/></svg>';
    const html = `<script type="text/template">${IMG}<img src="./no.png"></script>
<script type="application/ld+json">${json}</script>${svg}`;
    const pug = `script(type='text/template').\n  ${IMG}
script(type='application/ld+json').\n  ${json}
svg\n  feImage(href='./a.png')\n  a(xlink:href='./a.png')\n  feImage(href='./no.png')`;
    const files = { 'src/parts/t.pug': pug };
    for (const ext of EXTENSIONS.slice(1)) files[`src/parts/t.${ext}`] = html;
    const names = EXTENSIONS.map((ext) => `parts/t.${ext}`);
    const site = await importAll(host, files, [...names, 'parts/t.ejs?render']);
    const rendered = site.templates.pop();
    for (const [index, template] of site.templates.entries()) {
      expect(withPaths(template())).toBe(renderAlone(site, names[index], {}));
      expect(site.widthsIn(template())).toEqual([2, 2, 2, 2, 2]);
    }
    expect(rendered).toBe(site.templates.at(-1)());
  });

  test('the paths in an SVG file are followed if it is embedded, or else reported', async () => {
    const svg = '<svg>\n<image href="./a.png"/><g style="fill: url(./a.png)"/></svg>';
    const files = {
      'src/embeds.html': '<img src="./parts/embedded.svg?embed">',
      'src/links.html': '<object data="./parts/string.svg"></object>',
      'src/links.hbs': '<object data="./parts/function.svg"></object>',
      'src/parts/embedded.svg': svg,
      'src/parts/string.svg': svg,
      'src/parts/function.svg': svg,
    };
    const site = await importAll(host, files, ['embeds.html', 'links.html', 'links.hbs']);
    expect(site.widthsIn(site.templates[0])).toEqual([2, 2]);
    const warnings = site.warnings.join();
    expect(warnings).toMatch(/string\.svg:2:14.*"\.\/a\.png" is left as it is/);
    expect(warnings).toMatch(/function\.svg:2:14.*"\.\/a\.png" is left as it is/);
    expect(warnings).not.toContain('embedded.svg');
  });
});
