import { pathToWatch } from '@pagewright/adapter-kit';
import { isInPackage, paths, type Site } from '@pagewright/core';
import type { ViteDevServer } from 'vite';

type ViteWatcher = ViteDevServer['watcher'];
/** `isEdit` is false when the file came or went. */
type OnFileEvent = (isEdit: boolean) => Promise<void>;

/**
 * Vite's watcher drops a file's events for 50 ms after one. So as not to miss the last save of a
 * burst, the file is checked again after this long.
 */
const RECHECK_DELAY_MS = 120;

/** Keeps the site up to date with the disk, and calls `onFileEvent` after each event. */
export function watchSite(site: Site, { watcher }: ViteDevServer, onFileEvent: OnFileEvent): void {
  watchFilesOutsideRoot(site, watcher);
  forwardFileEvents(site, watcher, onFileEvent);
}

/** Vite watches the root by itself. This adds what the site reads elsewhere, but for packages. */
function watchFilesOutsideRoot(site: Site, watcher: ViteWatcher): void {
  const { graph, host, cacheFolder } = site.project;
  const watchedPaths = new Set<string>();
  graph.onDependency = (dependency) => {
    const isInRoot = dependency.path.startsWith(`${host.root}/`);
    if (isInRoot || isInPackage(dependency.path)) return;
    const path = pathToWatch(dependency, host.root, [cacheFolder]);
    if (!path || watchedPaths.has(path)) return;
    watchedPaths.add(path);
    watcher.add(path);
  };
}

function forwardFileEvents(site: Site, watcher: ViteWatcher, onFileEvent: OnFileEvent): void {
  const recheckTimers = new Map<string, NodeJS.Timeout>();

  function recheck(path: string, isEdit: boolean): void {
    recheckTimers.delete(path);
    const hasChanged = site.refreshPath(path, isEdit);
    if (hasChanged) void onFileEvent(isEdit);
  }

  watcher.on('all', (event, nativePath) => {
    const path = paths.slash(nativePath);
    const isEdit = event === 'change';
    site.refreshPath(path, isEdit);
    void onFileEvent(isEdit);

    clearTimeout(recheckTimers.get(path));
    const timer = setTimeout(() => recheck(path, isEdit), RECHECK_DELAY_MS);
    timer.unref();
    recheckTimers.set(path, timer);
  });
}
