import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Problem } from '../errors/problem.ts';
import { join, slash } from '../utils/paths.ts';

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm add -D',
  'yarn.lock': 'yarn add -D',
  'bun.lock': 'bun add -D',
};

export function installCommand(name: string, root: string): string {
  const [, command = 'npm install -D'] =
    Object.entries(LOCKFILES).find(([lockfile]) => existsSync(join(root, lockfile))) ?? [];
  return `${command} ${name}`;
}

/** The path of an optional peer: the user's copy, or else one that the package manager put beside the plugin. */
export function findPeer(specifier: string, root: string): string | undefined {
  for (const from of [join(root, 'package.json'), import.meta.url]) {
    try {
      return slash(createRequire(from).resolve(specifier));
    } catch {
      continue;
    }
  }
  return undefined;
}

/** `purpose` starts the sentence of the error: "A .pug template". */
export function peerPath(specifier: string, root: string, purpose: string): string {
  const path = findPeer(specifier, root);
  if (path) return path;
  const [name = specifier] = specifier.split('/');
  throw new Problem(`${purpose} needs the package "${name}", which is not installed.`, {
    hint: `Install it: ${installCommand(name, root)}`,
  });
}

export function loadPeer<T>(specifier: string, root: string, purpose: string): T {
  const path = peerPath(specifier, root, purpose);
  return createRequire(path)(path) as T;
}
