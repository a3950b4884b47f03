import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const withoutHashes = (text) => text.replace(/-[\w-]{8}\.(png|svg|js)/g, '.$1');

describe.each(HOSTS)('%s', (host) => {
  test('every URL of a manifest leads where it did', async () => {
    const manifest = {
      id: 'app',
      share_target: { action: 'send?from=os' },
      protocol_handlers: [{ url: 'call/%s' }],
      note_taking: { new_note_url: 'notes/new' },
      file_handlers: [{ action: './', icons: [{ src: 'kind.png' }, { src: 'served.png' }] }],
      icons_localized: { de: [{ src: 'kind.png' }] },
    };
    const files = inPages({
      'index.html': doc('<link rel="manifest" href="./app.webmanifest">'),
      'app.webmanifest': JSON.stringify(manifest),
      'kind.png': png(1),
    });
    const site = await build(host, { files });
    const [, path] = /href="\/(.+?)"/.exec(site.read());
    expect(JSON.parse(withoutHashes(site.read(path)))).toEqual({
      id: 'app',
      share_target: { action: '/send?from=os' },
      protocol_handlers: [{ url: '/call/%s' }],
      note_taking: { new_note_url: '/notes/new' },
      file_handlers: [
        { action: '/', icons: [{ src: '/assets/kind.png' }, { src: '/served.png' }] },
      ],
      icons_localized: { de: [{ src: '/assets/kind.png' }] },
    });
  });

  test('in a script template, only the URLs of files change', async () => {
    const html = `<script type="text/template"><% if (a<b) { %><img src="URL" srcset="URL 2x">
<% } %><img src="none.png"><img src="<%= u %>"><p style="background:url(URL)"></script>
<script type="text/html"><a href="URL"></a></script>
<script type="text/plain"><img src="./a.png"></script>`;
    const files = inPages({ 'index.html': html.replaceAll('URL', './a.png'), 'a.png': png(1) });
    const site = await build(host, { files });
    expect(withoutHashes(site.read())).toBe(html.replaceAll('URL', '/assets/a.png'));
  });

  test('in JSON-LD, only the URLs of media change', async () => {
    const html = `<script type="application/ld+json">{ "@graph": [{ "name": "a \\" } b",
  "image" : ["URL", { "url": "URL", "author": { "url": "a.png" } }, "URL", "none.png"],
  "url": "a.png", "video": { "thumbnailUrl": "URL", "n": 1.0 }, "logo": "//cdn.test/a.png" }] }
</script>`;
    const files = inPages({ 'index.html': html.replaceAll('URL', '.\\/a.png'), 'a.png': png(1) });
    const site = await build(host, { files, options: { site: 'https://shop.test' } });
    const expected = html.replaceAll('URL', 'https://shop.test/assets/a.png');
    expect(withoutHashes(site.read())).toBe(expected);
  });

  const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`;
  const readLinked = (site, text, name) =>
    site.read(new RegExp(`assets/${name}-[\\w-]+.svg`).exec(text)[0]);

  test('the references of an SVG file start from it', async () => {
    const drawing = svg(`<style><![CDATA[ a { fill: url(DIRa.png) } ]]></style><!-- a.png -->
<filter><feImage xlink:href="DIRa.png"/></filter><script href="DIRrun.js"/><image href="no.png"/>
<path mask="url(DIRinner.svg#m)"/><use href="SELF#b"/><a href="PAGE"></a>`);
    const fill = (dir, self, page) =>
      drawing.replaceAll('DIR', dir).replace('SELF', self).replace('PAGE', page);
    const files = {
      'src/pages/index.html': `<object data="../art/map.svg"></object><img src="../art/inner.svg?embed">`,
      'src/art/map.svg': fill('./', 'map.svg', '../pages/index.html'),
      'src/art/inner.svg': svg('<image href="a.png"></image>'),
      'src/art/a.png': png(1),
      'src/art/run.js': 'var ran = 1;',
    };
    const site = await build(host, { files });
    const map = readLinked(site, site.read(), 'map');
    expect(withoutHashes(map)).toBe(fill('/assets/', '', '/'));
    const image = '<image href="/assets/a.png">';
    expect(withoutHashes(readLinked(site, map, 'inner'))).toContain(image);
    expect(withoutHashes(site.read())).toContain(image);
  });

  test('SVGs that name each other are built, with a warning', async () => {
    const files = inPages({
      'index.html': '<object data="./a.svg"></object>',
      'a.svg': svg('<a href="b.svg"/>'),
      'b.svg': svg('<a href="a.svg"/>'),
    });
    const site = await build(host, { files });
    expect(site.warnings.join()).toContain('leads back');
  });

  test('feImage, script and a are followed in the SVG of a page', async () => {
    const html = svg('<feImage href="URL"/><a xlink:href="URL"/><script href="none.js"></script>');
    const files = inPages({ 'index.html': html.replaceAll('URL', './a.png'), 'a.png': png(1) });
    const site = await build(host, { files });
    expect(withoutHashes(site.read())).toBe(html.replaceAll('URL', '/assets/a.png'));
  });

  const SCRIPTS = `<script type="text/html"><img src="./a.png"></script>
<script type="application/ld+json">{"logo":"./a.png"}</script>`;
  const PUG_SCRIPTS = `script(type="text/html").\n  <img src="./a.png">
script(type="application/ld+json").\n  {"logo":"./a.png"}\n`;

  test.each([
    ['njk', SCRIPTS, '{% include "../parts/part.njk" %}'],
    ['pug', PUG_SCRIPTS, 'include ../parts/part.pug'],
  ])('a path in a script of a %s partial starts from the partial', async (type, text, include) => {
    const files = {
      [`src/pages/index.${type}`]: text + include,
      [`src/parts/part.${type}`]: text,
      'src/pages/a.png': png(1),
      'src/parts/a.png': png(2),
    };
    const site = await build(host, { files });
    const paths = site.read().match(/assets\/a[\w-]+\.png/g);
    const widths = paths.map((path) => readFileSync(join(site.dist, path)).readUInt32BE(16));
    expect(widths).toEqual([1, 1, 2, 2]);
  });
});
