// Core's look-up works on a project, which a preprocessor must put together with no host's help.
import { existsSync } from 'node:fs';
import { createToolchain, PRIVATE_FILES } from '@pagewright/adapter-kit';
import {
  type Alias,
  is,
  type Options,
  paths,
  type ResolvedOptions,
  resolveOptions,
} from '@pagewright/core';
import { OPTIONS, Project } from '@pagewright/core/pug-parts';

/** The part of Vite's resolved config that says what a path means. */
export interface ViteSettings {
  root: string;
  publicDir: string;
  resolve: { alias: readonly Alias[] };
  server: { fs: { deny: readonly string[] } };
}

const PUG_OPTIONS = is.shape({
  data: is.anyOf(is.object, is.string),
  basedir: is.string,
  filters: is.object,
  replace: OPTIONS.replace,
});

/** Vite's name for the public folder, and SvelteKit's. */
const PUBLIC_FOLDERS = ['public', 'static'];

export function resolvePugOptions(
  options: Pick<Options, 'data' | 'replace'> & { basedir?: string; filters?: object },
): ResolvedOptions {
  is.check(PUG_OPTIONS, options, '');
  const { data, basedir, filters, replace } = options;
  return resolveOptions({
    data: typeof data === 'string' ? paths.resolve(data) : data,
    engines: { pug: { basedir: basedir && paths.resolve(basedir), filters } },
    replace,
  });
}

function findPackageRoot(path: string): string {
  const folder = paths.dirname(path);
  if (folder === path) return paths.resolve('.');
  const hasManifest = existsSync(paths.join(folder, 'package.json'));
  return hasManifest ? folder : findPackageRoot(folder);
}

/** A project remembers what it has read, and no watcher tells it of edits. So use it once. */
export function createProject(
  options: ResolvedOptions,
  component: string,
  vite: ViteSettings | undefined,
): Project {
  const root = vite?.root ?? findPackageRoot(component);
  const aliases = vite?.resolve.alias ?? [];
  const usualPublicFolders = PUBLIC_FOLDERS.map((name) => paths.join(root, name));
  return new Project(options, {
    root,
    base: '/',
    publicDir: vite?.publicDir || usualPublicFolders.find(existsSync),
    aliases,
    usesTsconfigPaths: true,
    deny: vite?.server.fs.deny ?? PRIVATE_FILES,
    allow: [root],
    inputs: [],
    env: {},
    isDevServer: false,
    toolchain: createToolchain({ root, aliases }),
    warn: (message) => console.warn(`[pagewright] ${message}`),
  });
}
