import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Problem } from '../errors/problem.ts';
import { join, slash } from '../utils/paths.ts';

const PACKAGE_MANAGERS = [
  { lockfile: 'pnpm-lock.yaml', command: 'pnpm add -D' },
  { lockfile: 'yarn.lock', command: 'yarn add -D' },
  { lockfile: 'bun.lock', command: 'bun add -D' },
];

/** The command that installs a package with the project's package manager. */
export function installCommand(packageName: string, root: string): string {
  for (const { lockfile, command } of PACKAGE_MANAGERS) {
    if (existsSync(join(root, lockfile))) {
      return `${command} ${packageName}`;
    }
  }
  return `npm install -D ${packageName}`;
}

/**
 * The path of an optional peer dependency: the project's copy, or else one that the package manager
 * put beside the plugin.
 */
export function findPeer(specifier: string, root: string): string | undefined {
  const packageFile = join(root, 'package.json');
  return tryResolve(specifier, packageFile) ?? tryResolve(specifier, import.meta.url);
}

function tryResolve(specifier: string, importer: string): string | undefined {
  try {
    const path = createRequire(importer).resolve(specifier);
    return slash(path);
  } catch {
    return undefined;
  }
}

/** As `findPeer`, but throws if there is none. `neededBy` starts the message: "A .pug template". */
export function resolvePeer(specifier: string, root: string, neededBy: string): string {
  const path = findPeer(specifier, root);
  if (path) return path;

  const packageName = specifier.split('/')[0]!;
  const reason = `${neededBy} needs the package "${packageName}", which is not installed.`;
  const hint = `Install it: ${installCommand(packageName, root)}`;
  throw new Problem(reason, { hint });
}

export function loadPeer<T>(specifier: string, root: string, neededBy: string): T {
  const path = resolvePeer(specifier, root, neededBy);
  const requirePeer = createRequire(path);
  return requirePeer(path) as T;
}
