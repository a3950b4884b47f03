import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages } from '../support/site.js';

const pageWith = (...urls) =>
  doc(urls.map((url) => `\n<script type="module" src="${url}"></script>`).join(''));
const scripts = { 'a.js': 'console.log("a");', 'b.js': 'import "./a.js"; console.log("b");' };

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['another script imports it', ['./a.js?n=1', './b.js'], {}],
    ['it is inlined', ['./a.js?n=1', './a.js'], { inline: { js: true } }],
  ])('a module with a query runs once, with a warning, if %s', async (_, urls, options) => {
    const files = inPages({ ...scripts, 'index.html': pageWith(...urls) });
    const { warnings } = await build(host, { files, options });
    expect(warnings).toHaveLength(1);
    expect(warnings[0]).toMatch(/index\.html:3:28: The page also loads ".\/a.js\?n=1" without/);
  });

  test('there is no warning if only another page imports it', async () => {
    const pages = { 'index.html': pageWith('./a.js?n=1'), 'b.html': pageWith('./b.js') };
    const { warnings } = await build(host, { files: inPages({ ...scripts, ...pages }) });
    expect(warnings).toEqual([]);
  });
});
