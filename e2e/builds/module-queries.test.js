import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages } from '../support/site.js';

const pageWith = (...urls) =>
  doc(urls.map((url) => `\n<script type="module" src="${url}"></script>`).join(''));
const scripts = { 'a.js': 'console.log("a");', 'b.js': 'import "./a.js"; console.log("b");' };

describe.each(HOSTS)('%s', (host) => {
  test('a module with a query that is also imported runs once, with a warning', async () => {
    const files = inPages({ ...scripts, 'index.html': pageWith('./a.js?v=1', './b.js') });
    const { warnings } = await build(host, { files });
    expect(warnings).toHaveLength(1);
    expect(warnings[0]).toMatch(/index\.html:3:28: The page also imports ".\/a.js\?v=1"/);
  });

  test('there is no warning if only another page imports it', async () => {
    const pages = { 'index.html': pageWith('./a.js?v=1'), 'b.html': pageWith('./b.js') };
    const { warnings } = await build(host, { files: inPages({ ...scripts, ...pages }) });
    expect(warnings).toEqual([]);
  });

  test('a module runs for each query, and what it imports once', async () => {
    const files = inPages({ ...scripts, 'index.html': pageWith('./b.js?n=1', './b.js?n=2') });
    const site = await build(host, { files });
    const imports = site.elements('script').map(({ src }) => `import ".${src}";`);
    const code = imports.join('');
    const options = { cwd: site.dist, encoding: 'utf8' };
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], options);
    expect([printed, site.warnings]).toEqual(['a\nb\nb\n', []]);
  });
});

test("a file's query that a Vite plugin may be waiting for gets a warning", async () => {
  const files = inPages({
    'index.html': pageWith('./a.ts?tone=1.2', './b.ts?v=1.2'),
    'a.ts': 'console.log("a" as string);',
    'b.ts': 'console.log("b" as string);',
  });
  const { warnings } = await build('vite', { files, plugins: [{ name: 'other' }] });
  expect(warnings).toEqual([expect.stringMatching(/index\.html:3:28: "\?tone=1\.2" stays/)]);
  expect((await build('vite', { files })).warnings).toEqual([]);
});

test("a module that Vite imports with its tag's query runs twice, with a warning", async () => {
  const page = pageWith('./a.js?v=1', './b.js');
  const files = inPages({ ...scripts, 'index.html': page, 'b.js': 'import "./a.js?v=1";' });
  const { warnings } = await build('vite', { files });
  expect(warnings).toEqual([expect.stringMatching(/index\.html:3:28: .* It runs twice/)]);
});
