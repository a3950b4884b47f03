// The progress line is for a terminal, so each build runs in a process that is told it has one.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HOSTS } from '../support/hosts.js';
import { inPages, makeSite } from '../support/site.js';

const CLEAR_LINE = '\r\u001B[K';

const BUILDS = {
  vite: `const { build } = await import('vite');
await build({ configFile: false, plugins: [pagewright(options)] });`,
  rollup: `const { rollup } = await import('rollup');
const bundle = await rollup({ plugins: [pagewright(options)] });
await bundle.write({ dir: 'dist' });`,
};

function linesDrawn(host, { isTerminal, pause }) {
  const cwd = makeSite({
    ...inPages({ 'a.html': 'a', 'b.html': 'b', 'c.html': 'c' }),
    'build.js': `import pagewright from 'pagewright/${host}';
process.stderr.isTTY = ${isTerminal};
const options = { hooks: { rendered: () => new Promise((done) => setTimeout(done, ${pause})) } };
${BUILDS[host]}`,
  });
  const { status, stderr } = spawnSync(process.execPath, ['build.js'], { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const drawings = stderr.split(CLEAR_LINE).slice(1);
  return drawings.map((text) => text.split('\r')[0]);
}

test.each(HOSTS)(
  '%s: a slow build counts its pages on a terminal, then clears the line',
  (host) => {
    const lines = linesDrawn(host, { isTerminal: true, pause: 600 });
    expect(lines.slice(0, 3)).toEqual(['Pages: 1 of 3', 'Pages: 2 of 3', '']);
    expect(lines.at(-1)).toBe('');
  },
);

test('nothing is drawn in a log file', () => {
  expect(linesDrawn('rollup', { isTerminal: false, pause: 600 })).toEqual([]);
});
