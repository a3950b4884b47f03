import { existsSync } from 'node:fs';
import { type Dependency, isInPackage, paths, type Site, toArray } from '@pagewright/core';
import type { Plugin, PluginContext, RollupOptions } from 'rollup';

/** Watching a folder that holds the root or the output would restart the build for ever. */
function isSafeToWatch(folder: string, root: string, outputFolders: readonly string[]): boolean {
  if (paths.isInside(folder, root)) return false;
  return !outputFolders.some((outputFolder) => paths.isInside(folder, outputFolder));
}

/** The outermost part of a missing path that does not exist either. */
function outermostMissing(path: string): string {
  let missing = path;
  let parent = paths.dirname(missing);
  while (!existsSync(parent) && parent !== missing) {
    missing = parent;
    parent = paths.dirname(missing);
  }
  return missing;
}

/** Watchers cannot wait for a file that is not there, so its nearest folder stands in, if safe. */
function standInForMissing(
  path: string,
  root: string,
  outputFolders: readonly string[],
): string | undefined {
  if (isInPackage(path)) return undefined;
  const missing = outermostMissing(path);
  const folder = paths.dirname(missing);

  const isNearby = missing === path || paths.isInside(root, folder);
  if (isNearby && isSafeToWatch(folder, root, outputFolders)) return folder;
  return paths.isInside(root, missing) ? missing : undefined;
}

/** The path to watch for a dependency, if any. The build writes into `outputFolders`. */
export function pathToWatch(
  { kind, path, value }: Dependency,
  root: string,
  outputFolders: readonly string[],
): string | undefined {
  if (kind === 'exists' && value === 'folder') return undefined;
  const isOutput = outputFolders.some((folder) => paths.isInside(folder, path));
  if (isOutput) return undefined;

  // A file's dependency knows if the file is there, which spares a look at each page of a site.
  const isKnown = kind === 'exists' || (kind === 'content' && !!value);
  const exists = isKnown ? !!value : existsSync(path);
  if (!exists) return standInForMissing(path, root, outputFolders);
  if (kind === 'listing' && !isSafeToWatch(path, root, outputFolders)) return undefined;
  return path;
}

export interface Watcher {
  plugin: Plugin;
  /** Has the host watch all that has been read so far. */
  addWatchFiles(context: PluginContext): void;
}

/** Brings the site up to date as a build starts, and has the host watch what the build read. */
export function createWatcher(getSite: () => Site): Watcher {
  let outputFolders: string[] = [];
  const handledDependencies = new Set<Dependency>();
  const watchedPaths = new Set<string>();
  /** Rollup ignores a path that it has stopped watching, even when that comes back in a folder. */
  const deletedPaths = new Set<string>();

  function flush(context: PluginContext): void {
    if (!context.meta.watchMode) return;
    const { graph, host, cacheFolder } = getSite().project;
    const writtenFolders = [...outputFolders, cacheFolder];

    for (const dependency of graph.dependencies('content', 'exists', 'listing')) {
      const isInUse = !!dependency.dependents?.size;
      if (!isInUse || handledDependencies.has(dependency)) continue;
      handledDependencies.add(dependency);

      const path = pathToWatch(dependency, host.root, writtenFolders);
      if (!path || watchedPaths.has(path)) continue;
      watchedPaths.add(path);
      context.addWatchFile(path);
    }
    for (const path of deletedPaths) context.addWatchFile(path);
  }

  const plugin: Plugin = {
    name: 'pagewright:watch',
    options(options: RollupOptions) {
      const outputs = toArray(options.output);
      outputFolders = outputs.flatMap(({ dir }) => (dir ? paths.resolve(dir) : []));
    },
    watchChange(path, { event }) {
      if (event === 'delete' && watchedPaths.has(paths.slash(path))) deletedPaths.add(path);
      if (event !== 'delete') deletedPaths.delete(path);
    },
    buildStart: {
      order: 'pre',
      sequential: true,
      handler() {
        handledDependencies.clear();
        watchedPaths.clear();
        getSite().startBuild(this.meta.watchMode);
      },
    },
    buildEnd() {
      flush(this);
    },
  };
  return { plugin, addWatchFiles: flush };
}
