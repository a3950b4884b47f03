// The debug log reads DEBUG as it loads, so these run in a process of their own.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { makeSite, png } from '../support/site.js';

const BUILD_TWICE = `import { writeFileSync } from 'node:fs';
import pagewright from 'pagewright/vite';
import { build, createServer } from 'vite';

const config = () => ({ configFile: false, logLevel: 'silent', plugins: [pagewright()] });
await build(config());
await build(config());`;

const EDIT_IN_DEV = `${BUILD_TWICE.split('await')[0]}
const server = await createServer({ ...config(), server: { host: '127.0.0.1', port: 0 } });
await server.listen();
const load = () => fetch(server.resolvedUrls.local[0]).then((response) => response.text());
await load();
writeFileSync('src/pages/_nav.pug', 'nav edited');
await load();
await server.close();`;

function logOf(script, DEBUG) {
  const cwd = makeSite({
    'run.js': script,
    'src/pages/index.pug': "include _nav\nimg(src='./a.png?w=2')\nimg(src='/b.png')",
    'src/pages/_nav.pug': 'nav',
    'src/pages/a.png': png(4),
    'b.png': png(5),
  });
  const env = { ...process.env, DEBUG, DEBUG_COLORS: 'no' };
  const { status, stderr } = spawnSync(process.execPath, ['run.js'], {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  return stderr;
}

test('it says where paths were looked for, what the cache did, and how long each stage took', () => {
  const log = logOf(BUILD_TWICE, 'pagewright:*');
  expect(log).toContain('"_nav.pug" in src/pages/index.pug is src/pages/_nav.pug');
  expect(log).toContain('"/b.png" in src/pages/index.pug is b.png (not at public/b.png)');
  expect(log).toMatch(/index\.pug: compiled, and stored[^]*index\.pug: .* taken from the cache/);
  expect(log).toMatch(/a-2\.png is made, and stored[^]*a-2\.png is taken from the cache/);
  for (const stage of ['find', 'render', 'scan and resolve', 'bundle', 'finish']) {
    expect(log).toMatch(new RegExp(`pagewright:time build: ${stage} took [\\d.]+ ms`));
  }
});

test('it says why a page is rendered again, and keeps to the topics that are asked for', () => {
  const lines = logOf(EDIT_IN_DEV, 'pagewright:render').trim().split('\n');
  expect(lines.map((line) => line.replace(/^\S+ /, ''))).toEqual([
    'pagewright:render index.html is rendered for the first time',
    'pagewright:render index.html is rendered again, as src/pages/_nav.pug changed',
  ]);
});

test("another tool's DEBUG leaves it silent", () => {
  expect(logOf(BUILD_TWICE, 'other:*')).toBe('');
});
