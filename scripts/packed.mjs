import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

/** The environment of a user's shell, without what the package manager adds for a script. */
export const cleanEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:NODE_PATH|NODE_ENV|VITEST.*|npm_(?!config_(?:registry|cache)).*)$/.test(name),
    ),
  );

export function npm(cwd, ...flags) {
  return execFileSync('npm', flags, {
    cwd,
    env: cleanEnv(),
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  });
}

/** Packs the built plugin into a folder, and gives the tarball's path. */
export function pack(folder) {
  const packs = join(folder, 'packs');
  rmSync(packs, { recursive: true, force: true });
  mkdirSync(packs, { recursive: true });
  npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', packs);
  return join(packs, readdirSync(packs)[0]);
}

/**
 * Makes `folder` a project that has the packed plugin and `packages` installed, as a user's would.
 */
export function installPacked(folder, packages, { checkPeers = false } = {}) {
  const tarball = pack(folder);
  for (const path of ['node_modules/pagewright', 'package-lock.json']) {
    rmSync(join(folder, path), { recursive: true, force: true });
  }
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(
    folder,
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...(checkPeers ? [] : ['--legacy-peer-deps']),
    tarball,
    ...packages,
  );
  return tarball;
}
