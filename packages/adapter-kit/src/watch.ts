import { existsSync } from 'node:fs';
import { type Dependency, isInPackage, paths, type Site, toArray } from '@pagewright/core';
import type { OutputOptions, Plugin, PluginContext } from 'rollup';

/**
 * The path to watch for a fact. Watchers cannot wait for a file that is not there, so its nearest folder stands in,
 * unless the build writes into that folder, which would start it again for ever.
 */
export function pathToWatch(
  { kind, path, value }: Dependency,
  root: string,
  written: readonly string[],
): string | undefined {
  const isSafe = (folder: string): boolean =>
    ![root, ...written].some((it) => paths.isInside(folder, it));
  if (kind === 'exists' && value === 'folder') return undefined;
  if (written.some((folder) => paths.isInside(folder, path))) return undefined;
  if (kind === 'exists' ? value : existsSync(path)) {
    return kind !== 'listing' || isSafe(path) ? path : undefined;
  }
  if (isInPackage(path)) return undefined;
  let missing = path;
  while (!existsSync(paths.dirname(missing)) && paths.dirname(missing) !== missing) {
    missing = paths.dirname(missing);
  }
  const folder = paths.dirname(missing);
  if (isSafe(folder) && (missing === path || paths.isInside(root, folder))) return folder;
  return paths.isInside(root, missing) ? missing : undefined;
}

export interface Watcher {
  plugin: Plugin;
  /** Tells the host of all that has been read so far. */
  flush(context: PluginContext): void;
}

/** Brings the site up to date as a build starts, and has the host watch what the build read. */
export function createWatcher(site: () => Site): Watcher {
  let outputFolders: string[] = [];
  let told = new Set<Dependency>();
  let watched = new Set<string>();

  function flush(context: PluginContext): void {
    if (!context.meta.watchMode) return;
    const { graph, host, cacheFolder } = site().project;
    for (const dependency of graph.dependencies('content', 'exists', 'listing')) {
      if (told.has(dependency) || !dependency.dependents?.size) continue;
      told.add(dependency);
      const path = pathToWatch(dependency, host.root, [...outputFolders, cacheFolder]);
      if (path && !watched.has(path) && watched.add(path)) context.addWatchFile(path);
    }
  }

  const plugin: Plugin = {
    name: 'pagewright:watch',
    options(options) {
      const outputs = toArray((options as { output?: OutputOptions | OutputOptions[] }).output);
      outputFolders = outputs.flatMap(({ dir }) => (dir ? paths.resolve(dir) : []));
    },
    buildStart: {
      order: 'pre',
      sequential: true,
      handler() {
        told = new Set();
        watched = new Set();
        site().restart(this.meta.watchMode);
      },
    },
    buildEnd() {
      flush(this);
    },
  };
  return { plugin, flush };
}
