import { pathToWatch } from '@pagewright/adapter-kit';
import { isInPackage, paths, type Site } from '@pagewright/core';
import type { ViteDevServer } from 'vite';

/** The watcher drops a file's events for 50 ms after one, so the last save of a burst is looked for afterwards. */
const SECOND_LOOK_MS = 120;

/** Passes the dev server's file events to the site, and has it watch what the site reads outside the root. */
export function watchSite(
  site: Site,
  { watcher }: ViteDevServer,
  update: (isEdit: boolean) => Promise<void>,
): void {
  const { graph, host, cacheFolder } = site.project;
  const added = new Set<string>();
  graph.onDependency = (dependency) => {
    if (dependency.path.startsWith(`${host.root}/`) || isInPackage(dependency.path)) return;
    const path = pathToWatch(dependency, host.root, [cacheFolder]);
    if (path && !added.has(path) && added.add(path)) watcher.add(path);
  };

  const timers = new Map<string, NodeJS.Timeout>();
  watcher.on('all', (event, given) => {
    const path = paths.slash(given);
    const isEdit = event === 'change';
    site.refreshPath(path, isEdit);
    void update(isEdit);
    clearTimeout(timers.get(path));
    const lookAgain = (): void => {
      timers.delete(path);
      if (site.refreshPath(path, isEdit)) void update(isEdit);
    };
    timers.set(path, setTimeout(lookAgain, SECOND_LOOK_MS).unref());
  });
}
