import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { build, dev, HOSTS } from '../support/hosts.js';
import { doc, elementsOf, inPages } from '../support/site.js';

const hashOf = (bytes, algorithm = 'sha256') =>
  `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`;
const mapOf = (html) => {
  const { text } = elementsOf(html, 'script').find(({ type }) => type === 'importmap');
  return JSON.parse(text);
};

const SUM = 'export const two: number = 2;';
const KEPT = { '/open.js': hashOf('open'), 'https://cdn.test/a.js': hashOf('a') };
const MAP = {
  integrity: { './sum.ts': hashOf(SUM), ...KEPT },
  imports: { sum: './sum.ts', open: '/open.js' },
};
const files = inPages({
  'index.html': doc(`<script type="importmap">${JSON.stringify(MAP)}</script>
<link rel="stylesheet" href="./a.css" integrity="${hashOf('a { top: 0 }')}">`),
  'sum.ts': SUM,
  'a.css': 'a { top: 0 }',
  '../../public/open.js': 'open',
});

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['/', false, 'sha256'],
    ['./', true, 'sha384'],
  ])("an import map's hashes follow its modules, under %s", async (base, integrity, algorithm) => {
    const site = await build(host, { files, base, options: { integrity } });
    const { imports, integrity: hashes } = mapOf(site.read());
    expect(hashes).toEqual({
      [imports.sum]: hashOf(site.bytesAt(imports.sum), algorithm),
      [imports.open]: KEPT['/open.js'],
      'https://cdn.test/a.js': hashOf('a'),
    });
  });
});

test('the dev server takes out the hashes of the files that it transforms', async () => {
  const server = await dev({ files });
  const html = await server.text().finally(server.close);
  const { imports, integrity } = mapOf(html);
  expect(integrity).toEqual({ [imports.sum]: '', ...KEPT });
  expect(elementsOf(html, 'link')[0]).not.toHaveProperty('integrity');
});
