// What a template does to the result of asset() is held against the same done to the real URL.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ejs from 'ejs';
import { describe, expect, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { elementsOf, inPages, png } from '../support/site.js';

const SITE = 'https://example.com';
const USES = [
  'url',
  "url.endsWith('.png')",
  `new URL(url, '${SITE}/blog/')`,
  `encodeURIComponent(new URL(url, '${SITE}'))`,
  'encodeURIComponent(url)',
  'encodeURIComponent(encodeURIComponent(url))',
  "JSON.stringify({ url }).replaceAll('/', '\\\\/')",
  "url.replaceAll('/', '&#x2F;')",
  "url.replace(/^\\//, '')",
  "url + '#top'",
];
const BODY = [
  ...USES.map((use) => `<p><%- ${use} %></p>`),
  `<meta property="og:image" content="<%= new URL(url, '${SITE}') %>">`,
  '<a href="https://share.example/?u=<%= encodeURIComponent(url) %>&amp;t=1">/pwa/ /pwa2024/</a>',
].join('\n');
const TEMPLATE = `<% const url = asset('./a.png') %>${BODY}`;
const FILES = inPages({ 'index.ejs': TEMPLATE, 'a.png': png(11) });

function expectAsEngine(html) {
  const url = elementsOf(html, 'p')[0].text;
  expect(url).toMatch(/\/a(?:-[\w-]+)?\.png$/);
  expect(html).toContain(ejs.render(BODY, { url }));
}

async function importTemplate(host, files, path) {
  const site = await build(host, {
    files: {
      'src/pages/index.html': '<script type="module" src="../main.js"></script>',
      'src/main.js': `import template from '${path}'; globalThis.template = template;`,
      ...files,
    },
  });
  await import(pathToFileURL(join(site.dist, site.pathAt(site.elements('script')[0].src))));
  return { site, template: globalThis.template };
}

describe.each(HOSTS)('%s', (host) => {
  test.each(['/', '/docs/', 'https://cdn.example/x/'])('is a URL with base %s', async (base) => {
    const site = await build(host, { files: FILES, base });
    expectAsEngine(site.read());
  });

  test('is a file from the root after an origin, with a relative base', async () => {
    const site = await build(host, {
      base: './',
      options: { inline: { assets: true } },
      files: inPages({
        'deep/index.ejs': `<img src="${SITE}<%= asset('./a.png') %>">`,
        'deep/a.png': png(11),
      }),
    });
    const [file] = site.files(/\.png$/);
    expect(site.elements('img', 'deep/index.html')[0].src).toBe(`${SITE}/${file}`);
  });

  test('has the final extension and its fragment', async () => {
    const paths = ['./a.scss', './a.ts', './a.png?format=webp', './a.svg#id'];
    const page = paths.map((path) => `<p><%= asset('${path}').split('.').pop() %></p>`).join('');
    const site = await build(host, { files: inPages({ 'index.ejs': page }) });
    expect(site.elements('p').map(({ text }) => text)).toEqual(['css', 'js', 'webp', 'svg#id']);
  });

  test('comes through compiled blocks, and stands in the query of a link', async () => {
    const page = `<% const url = asset('./a.png') %><p><%= url %></p>
<style lang="scss">$u: <%= url %>; a { background: url(<%= url %>) } b { mask: url($u) }</style>
<script type="module" lang="ts">console.log("${SITE}<%= url %>" as string)</script>
<a href="./other.ejs?u=<%= encodeURIComponent(url) %>"></a>`;
    const files = inPages({ 'index.ejs': page, 'other.ejs': '', 'a.png': png(11) });
    const site = await build(host, { files, base: '/docs/' });
    const url = site.elements('p')[0].text;
    expect(site.elements('style')[0].text.split(url)).toHaveLength(3);
    expect(site.elements('script')[0].text).toContain(SITE + url);
    expect(site.elements('a')[0].href).toBe(`/docs/other.html?u=${encodeURIComponent(url)}`);
    expect(site.warnings).toEqual([]);
  });

  test('is a URL in a template that is imported with ?render', async () => {
    const card = TEMPLATE.replace('a.png', 'a.png?no-inline');
    const files = { 'src/card.ejs': card, 'src/a.png': png(11) };
    const { template } = await importTemplate(host, files, './card.ejs?render');
    expectAsEngine(template);
  });

  test('a function sees the text that its partials hold, and keeps namesakes apart', async () => {
    const part = '<img src="./b.png?no-inline">';
    const { site, template } = await importTemplate(
      host,
      {
        'src/card.ejs': `<% const html = include('./parts/b.ejs') %><p><%= html.length %></p>
<p><%= html.slice(0, 14) %></p><p title="<%= text %>"><%= text %></p><%- html %>
<img src="./a.png?no-inline"><%- include('./parts/a.ejs') %>
<i><%= include('./parts/a.ejs').slice(0, 16) %></i>
<style><%= asset('./a-b.css?inline') %><%= asset('./ab.css?inline') %></style>`,
        'src/parts/a.ejs': '<img src="./a.png?no-inline">',
        'src/parts/b.ejs': part,
        'src/a.png': png(11),
        'src/parts/a.png': png(12),
        'src/parts/b.png': png(13),
        'src/a-b.css': '.one { top: 0 }',
        'src/ab.css': '.two { top: 0 }',
      },
      './card.ejs',
    );
    const text = './b.png?no-inline';
    const html = template({ text });
    const paragraphs = elementsOf(html, 'p');
    expect(paragraphs.map((p) => p.text)).toEqual([`${part.length}`, part.slice(0, 14), text]);
    expect(paragraphs[2].title).toBe(text);
    expect(elementsOf(html, 'img').map(({ src }) => site.widthAt(src))).toEqual([13, 11, 12]);
    expect(html).toMatch(/\.one[^]*\.two/);
    expect(html).not.toContain('pwm');
  });
});

test('is a URL in the dev server', async () => {
  const server = await dev({ files: FILES, base: '/docs/' });
  expectAsEngine(await server.text().finally(server.close));
});

test.each([
  'url.slice(0, 6)',
  'url.slice(0, 20)',
  'url.slice(-9)',
  "url.replace('.png', '.webp')",
  "url.split('/').pop()",
  "url.replace(/\\W+/g, '-')",
  "url.replaceAll('/', '')",
  'btoa(url)',
  "btoa('a' + url)",
  "btoa('ab' + url)",
])('%s stops the build', async (use) => {
  const page = `<p>\n<% const url = asset('./a.png') %>\n<img src="<%= ${use} %>">`;
  const error = await failure('rollup', { files: { ...FILES, 'src/pages/index.ejs': page } });
  expect(String(error)).toMatch(/index\.ejs:2/);
  expect(String(error)).toContain('asset(');
});
