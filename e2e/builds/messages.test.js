import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { makeSite } from '../support/site.js';

const PAGE = 'src/pages/index.html';
const LINK = '<link rel="stylesheet" href="./a.css">';
const many = (line) => Array.from({ length: 40 }, (_, index) => line(index)).join('\n');
const DEAD_URLS = {
  page: { [PAGE]: many((n) => `<img src="./gone/${n}.png">`) },
  sheet: { [PAGE]: LINK, 'src/pages/a.css': many((n) => `.a${n} { mask: url(./gone/${n}.png) }`) },
};

describe.each(HOSTS)('%s', (host) => {
  test.each(['page', 'sheet'])('many dead URLs in a %s are one message', async (kind) => {
    const files = DEAD_URLS[kind];
    const { warnings } = await build(host, { files, options: { missing: 'warn' } });
    expect(warnings).toHaveLength(1);
    for (const message of [warnings[0], await failure(host, { files })]) {
      expect(message).toContain('40 problems of this kind');
      expect(message).toContain('line 5: Cannot find "./gone/4.png"');
      expect(message).not.toContain('gone/5.png');
    }
  });

  test.each([
    ['art/a.svg', 'src/art/a.svg', '/src/art/a.svg'],
    ['./art/a.svg', 'art/a.svg', '/art/a.svg'],
    ['public/a.svg', 'public/a.svg', '/a.svg'],
  ])('the hint for %s is a path that works', async (written, file, working) => {
    const inPage = (url) => ({ [PAGE]: `<img src="${url}">` });
    const inSheet = (url) => ({ [PAGE]: LINK, 'src/pages/a.css': `p { mask: url(${url}) }` });
    for (const filesWith of [inPage, inSheet]) {
      const setupWith = (url) => ({ files: { ...filesWith(url), [file]: '<svg/>' } });
      expect(await failure(host, setupWith(written))).toContain(`Did you mean "${working}"?`);
      expect((await build(host, setupWith(working))).warnings).toEqual([]);
    }
  });

  test.each(['/x/../gone.png', '../art/gone.png', 'site.css'])(
    '%s from data is not blamed on a valid link',
    async (photo) => {
      const files = {
        'src/pages/index.njk':
          '{% extends "../base.njk" %}\n{% block a %}{{ tag | safe }}{% endblock %}',
        'src/base.njk':
          '<link rel="stylesheet" href="../src/art/site.css">\n{% block a %}{% endblock %}',
        'src/art/site.css': 'p { color: red }',
      };
      const options = { missing: 'warn', data: { tag: `<img src="${photo}">` } };
      const { warnings } = await build(host, { files, options });
      expect(warnings).toEqual([expect.stringContaining(photo)]);
      expect(warnings[0]).not.toContain('base.njk:1');
    },
  );

  test('a path from data is put at the one attribute that can have printed it', async () => {
    const files = { 'src/pages/index.njk': '<p>a</p>\n<img src="{{ photo }}">' };
    const options = { data: { photo: './gone.png' } };
    expect(await failure(host, { files, options })).toContain('index.njk:2:11');
  });

  test('a pattern with no page warns, and only a spelt underscore matches', async () => {
    const files = { [PAGE]: 'a', 'src/news/_one.html': 'b', 'src/news/_old/_two.txt': 'c' };
    files['src/pages/_part.html'] = 'd';
    const options = { pages: ['src/pages', 'src/news/**/_*.html', 'src/nwes/*.html'] };
    const root = makeSite({ ...files, 'src/news/_old/_three.html': 'e' });
    const { warnings } = await build(host, { root, options });
    const names = ['_one.html', '_part.html', '_old/_three.html'];
    expect(names.filter((name) => existsSync(join(root, 'dist', name)))).toEqual(['_one.html']);
    expect(warnings).toEqual([expect.stringMatching(/src\/nwes.*\nDid you mean src\/news\?/)]);
  });

  test('a copied HTML file warns only if it has references that break', async () => {
    const files = {
      [PAGE]: '<a href="../broken.html">a</a><a href="../whole.html">b</a>',
      'src/broken.html': '<img src="./a.svg">',
      'src/whole.html': '<a href="#top">a</a><a href="/">b</a><a href="https://example.com">c</a>',
    };
    const { warnings } = await build(host, { files });
    expect(warnings).toEqual([expect.stringMatching(/src\/broken\.html[^]*"pages"/)]);
  });

  test('an asset name that its hash makes too long is refused', async () => {
    const name = `${'a'.repeat(250)}.svg`;
    const root = makeSite({ [PAGE]: `<img src="./${name}">`, [`src/pages/${name}`]: '<svg/>' });
    expect(await failure(host, { root })).toContain('too long for the disk');
    expect(existsSync(join(root, 'dist'))).toBe(false);
  });

  test('a page name too long for the disk is refused before anything is written', async () => {
    const withName = (length) => ({
      [PAGE]: 'a',
      'src/pages/z.njk': `---\npermalink: ${'z'.repeat(length - 5)}.html\n---\nb`,
    });
    await build(host, { files: withName(255) });
    const root = makeSite(withName(256));
    expect(await failure(host, { root })).toMatch(/z\.njk.*too long/);
    expect(existsSync(join(root, 'dist'))).toBe(false);
  });
});

test.each([
  [
    'a template',
    { extensions: { '.html': 'nunjucks' } },
    { 'index.html': '<script type="module">{% if a %}b(){% endif %}</script>' },
  ],
  [
    'a partial',
    {},
    { 'index.html': 'a', 'src/_foot.html': '<script type="module" src="{{ a }}"></script>' },
  ],
])("Vite's dependency scan does not read %s", async (_, options, files) => {
  const server = await dev({ files, options });
  await server.server.environments.client.depsOptimizer.scanProcessing;
  await server.close();
  expect(server.log).toEqual([]);
});

test("a place on an inline script's first line has the template's column", async () => {
  const page = '<p>x</p>\n<p>y</p><script> import("./gone.js")</script>';
  const { warnings } = await build('vite', { files: { 'src/pages/index.html': page } });
  expect(warnings).toEqual([expect.stringContaining('index.html:2:26: Cannot find "./gone.js"')]);
});
