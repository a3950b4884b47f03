import { describe, expect, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { doc, elementsOf, inPages } from '../support/site.js';

const tagsFor = (stem) =>
  `<script type="module" src="${stem}.js"></script><script src="${stem}.js"></script>` +
  `<link rel="stylesheet" href="${stem}.css">`;
const withExternal = (external) => ({
  rollup: { external },
  vite: { build: { rollupOptions: { external } } },
});
const FILES = inPages({ 'here.js': 'go();', 'here.css': 'p { top: 0 }', 'own.js': 'own();' });
const pageWith = (head) => ({ ...FILES, ...inPages({ 'index.html': doc(head) }) });

async function serve(host, setup) {
  if (host !== 'dev') {
    const site = await build(host, setup);
    return { html: site.read(), warnings: site.warnings };
  }
  const server = await dev(setup);
  const html = await server.text().finally(server.close);
  return { html, warnings: server.log };
}

describe.each([...HOSTS, 'rolldown', 'dev'])('%s', (host) => {
  const stems = ['/served/gone', './gone', '../gone', 'kit/gone', './here', '/src/pages/here'];

  test.each([
    ['strings', stems.flatMap((stem) => [`${stem}.js`, `${stem}.css`])],
    ['a RegExp', /(?:gone|here)\.\w+$/],
    ['a function', (id) => /(?:gone|here)\.\w+$/.test(id)],
  ])('"external" leaves scripts and sheets as written: %s', async (_name, external) => {
    const tags = stems.map(tagsFor).join('');
    const files = pageWith(`${tags}<script type="module" src="./own.js"></script>`);
    const { html, warnings } = await serve(host, { files, base: '/b/', ...withExternal(external) });
    expect(html).toContain(tags);
    expect(elementsOf(html, 'script').at(-1).src).toMatch(/^\/b\/.*own/);
    expect(warnings).toEqual([]);
  });

  test('"external" may match the file that a URL resolves to', async () => {
    const tags = tagsFor('./here');
    const setup = { files: pageWith(tags), ...withExternal([/pages\/here/]) };
    expect((await serve(host, setup)).html).toContain(tags);
  });

  test("a plugin's external URL is written", async () => {
    function resolveId(id) {
      if (id.startsWith('/served/')) return { id, external: true };
      if (!/gone|here/.test(id)) return undefined;
      return { id: `https://cdn.example/${id.split('/').at(-1)}`, external: true };
    }
    const plugins = [{ name: 'cdn', resolveId: { order: 'pre', handler: resolveId } }];
    const files = pageWith(['/served/a', 'kit/gone', './here'].map(tagsFor).join(''));
    const { html, warnings } = await serve(host, { files, plugins });
    const expected = ['/served/a', 'https://cdn.example/gone', 'https://cdn.example/here'];
    expect(html).toContain(expected.map(tagsFor).join(''));
    expect(warnings).toEqual([]);
  });

  test('a public file gets the base, as in plain Vite', async () => {
    const files = { ...pageWith('<script src="/p.js"></script>'), 'public/p.js': 'go();' };
    const { html } = await serve(host, { files, base: '/b/', ...withExternal(['/p.js']) });
    expect(html).toContain('src="/b/p.js"');
  });
});

test.each(HOSTS)('a missing script that is not external is still an error: %s', async (host) => {
  const setup = { files: pageWith(tagsFor('./gone')), ...withExternal(['./other.js']) };
  expect(await failure(host, setup)).toContain('Cannot find "./gone.js"');
});
