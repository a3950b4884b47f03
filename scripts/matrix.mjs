// pnpm matrix [name ...] Installs the packed plugin beside the oldest and the newest peers that it
// claims, then builds the playground with both hosts and runs the build tests there. It also
// installs the plugin from git.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cleanEnv, installPacked, npm } from './packed.mjs';
import { ROOT, run } from './run.mjs';

const TOOLS =
  'vitest@4 fast-check@4 parse5 esbuild terser rolldown@1 rollup-plugin-esbuild @rollup/plugin-node-resolve @rollup/plugin-commonjs';
const SAME_IN_ALL = 'pug@3 handlebars@4 nunjucks@3 liquidjs@10 eta@4 prismjs@1 less@4 stylus@0.64';
const OLDER = 'ejs@3 twig@2 tempura@0.4 markdown-it@14 sharp@0.34';
const NEWER = 'ejs@7 twig@3 tempura@1 markdown-it@15 sharp@0.35';

const ROWS = {
  oldest: { node: 20, packages: `vite@7.3 rollup@4.50.0 sass@1 ${OLDER}` },
  'vite-8.0': { node: 20, packages: `vite@8.0 rollup@4 sass@1 ${OLDER}` },
  usual: { node: 20, packages: `vite@8 rollup@4 sass-embedded@1 ${OLDER}` },
  'sass-2': { node: 24, packages: `vite@7 rollup@5 sass@2 ${NEWER}` },
  newest: { node: 24, packages: `vite@8 rollup@5 sass-embedded@2 ${NEWER}` },
};
const SUITES = [
  'pages',
  'engines',
  'references',
  'styles',
  'imports',
  'production',
  'dev',
  'data',
  'equal-pieces',
  'held-data',
  'held-data-equality',
  'instances',
  'origins',
  'engine-equality',
  'engine-options',
  'engine-syntax',
  'stylus',
  'vite-settings',
  'module-queries',
];

function tryRow(name, { node, packages }) {
  const folder = join(tmpdir(), 'pagewright-matrix', name);
  const runtime = `node-${process.platform}-${process.arch}`;
  mkdirSync(folder, { recursive: true });
  installPacked(folder, [
    `${runtime}@${node}`,
    ...[TOOLS, SAME_IN_ALL, packages].join(' ').split(' '),
  ]);
  const copy = (from, to) => {
    rmSync(join(folder, to), { recursive: true, force: true });
    cpSync(join(ROOT, from), join(folder, to), {
      recursive: true,
      filter: (path) => !/(?:node_modules|dist[\w-]*|\.sites)$/.test(path),
    });
  };
  copy('playground', 'playground');
  copy('e2e', 'e2e');
  const succeeds = (cwd, bin, ...flags) => {
    const command = [join(folder, 'node_modules', bin), ...flags];
    const { status, stdout, stderr } = spawnSync(
      join(folder, 'node_modules', runtime, 'bin/node'),
      command,
      {
        cwd: join(folder, cwd),
        env: cleanEnv(),
        encoding: 'utf8',
      },
    );
    if (status !== 0) console.log(stdout + stderr);
    return status === 0;
  };
  const hasPage = (output) => existsSync(join(folder, 'playground', output, 'tides/index.html'));
  return {
    'playground, Vite': succeeds('playground', 'vite/bin/vite.js', 'build') && hasPage('dist'),
    'playground, Rollup':
      succeeds('playground', 'rollup/dist/bin/rollup', '-c') && hasPage('dist-rollup'),
    tests: succeeds(
      'e2e',
      'vitest/vitest.mjs',
      'run',
      ...SUITES.map((suite) => `builds/${suite}.test.js`),
    ),
  };
}

function tryGit() {
  const folder = join(tmpdir(), 'pagewright-matrix', 'git');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--allow-git=all', `git+${pathToFileURL(ROOT).href}`);
  return {
    installs:
      spawnSync(process.execPath, ['-e', "import('pagewright/vite')"], {
        cwd: folder,
        stdio: 'inherit',
      }).status === 0,
  };
}

run('.', 'node scripts/build.mjs');
const names = process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(ROWS), 'git'];
for (const name of names) {
  const row = ROWS[name];
  console.log(`\n${name}${row ? `: Node ${row.node}, ${row.packages}` : ''}`);
  for (const [what, isGood] of Object.entries(name === 'git' ? tryGit() : tryRow(name, row))) {
    console.log(`  ${isGood ? 'ok  ' : 'FAIL'} ${what}`);
    if (!isGood) process.exitCode = 1;
  }
}
