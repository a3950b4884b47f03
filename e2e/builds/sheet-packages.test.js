import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, HOSTS, watch } from '../support/hosts.js';
import { doc, makeSite, png } from '../support/site.js';

const PAGE = { 'src/pages/index.html': doc('<link rel="stylesheet" href="./a.scss">') };
const SKIN = 'node_modules/.pnpm/skin@2/node_modules';
const GRID = 'node_modules/.pnpm/grid@3/node_modules';

function linkedSite(files, links) {
  const root = makeSite({ ...PAGE, ...files });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, link)), { recursive: true });
    symlinkSync(join(root, target), join(root, link), 'junction');
  }
  return root;
}

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test.each(['', '~'])("under pnpm, a package's Sass reaches its own %sgrid", async (tilde) => {
    const rule = `.a { gap: sizes.$gap; background: url("${tilde}grid/line.png") }`;
    const files = {
      'src/pages/a.scss': '@use "skin/all";',
      [`${SKIN}/skin/package.json`]: '{ "name": "skin" }',
      [`${SKIN}/skin/_all.scss`]: `@use "${tilde}grid/sizes"; ${rule}`,
      [`${GRID}/grid/package.json`]: '{ "name": "grid" }',
      [`${GRID}/grid/_sizes.scss`]: '$gap: 7px;',
      [`${GRID}/grid/line.png`]: png(3),
    };
    const links = { 'node_modules/skin': `${SKIN}/skin`, [`${SKIN}/grid`]: `${GRID}/grid` };
    const site = await build(host, { root: linkedSite(files, links) });
    expect(site.css()).toContain('gap:7px');
    expect(site.cssWidths(site.sheets()[0])).toEqual([3]);
  });

  test("a linked package's sheet is watched", async () => {
    const files = {
      'src/pages/a.scss': '@use "~skin/all";',
      'libs/skin/package.json': '{ "name": "skin" }',
      'libs/skin/_all.scss': '.a { top: 1px }',
    };
    const root = linkedSite(files, { 'node_modules/skin': 'libs/skin' });
    const site = await watch(host, { root });
    try {
      await expect.poll(() => site.css(), { timeout: 20_000 }).toContain('top:1px');
      // A watcher misses what is written before it has started, so the edit is repeated.
      const editAndRead = () => {
        site.edit({ 'libs/skin/_all.scss': '.a { top: 2px }' });
        return site.css();
      };
      await expect.poll(editAndRead, { timeout: 20_000, interval: 1000 }).toContain('top:2px');
    } finally {
      await site.close();
    }
  });
});
