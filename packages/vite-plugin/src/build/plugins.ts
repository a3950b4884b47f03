import {
  createCopiedFiles,
  createWatcher,
  SiteBuilder,
  templateImports,
} from '@pagewright/adapter-kit';
import type { Site } from '@pagewright/core';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Plugin } from 'vite';
import { buildsPages, movePlugin } from '../configure.ts';
import type { ViteSession } from '../session.ts';
import { viteAdapter } from './adapter.ts';
import { inputPlugin, snapshotPlugin } from './input.ts';
import { keepOutputPlugin } from './keep-output.ts';
import { ViteStyles } from './styles.ts';

/** The sub-plugins of `vite build`. */
export function buildPlugins(session: ViteSession): Plugin[] {
  const { options } = session;
  const getSite = (): Site => session.site;
  const styles = new ViteStyles();
  const watcher = createWatcher(getSite);
  const copiesPublicFolder = false;
  const copiedFiles = createCopiedFiles(getSite, options.copy.length > 0, copiesPublicFolder);
  const adapter = viteAdapter(session, styles, copiedFiles);
  const builder = new SiteBuilder(adapter, session.virtualModules, watcher);
  const { collect, share, write, last } = builder.plugins();
  const input = inputPlugin(session);
  const importPlugins = templateImports({
    options,
    site: getSite,
    bundler: (context) => builder.bundler(context),
  });

  return [
    forEveryBuild(watcher.plugin),
    forPageBuilds(builder.importMaps.plugin),
    ...importPlugins.map(forEveryBuild),
    { ...forPageBuilds(input), configResolved: (config) => movePlugin(config, input.name, 'end') },
    forPageBuilds(snapshotPlugin(session, styles)),
    ...styles.plugins(() => session.config).map((plugin) => forPageBuilds(plugin)),
    forPageBuilds(collect),
    forPageBuilds(share),
    forPageBuilds(write),
    forPageBuilds(copiedFiles.plugin),
    forPageBuilds(keepOutputPlugin(session, copiedFiles, builder)),
    {
      // For each hook that gets the bundle, Rolldown makes an object of every page.
      ...forPageBuilds(last, () => builder.needsLastPlugin),
      configResolved(config) {
        // Pages join the bundle where Vite's own do, so that `enforce: 'post'` plugins see them.
        movePlugin(config, share.name, { after: 'vite:build-html' });
        // Hashes must be of the final bytes, so no other plugin may come after.
        if (options.integrity) movePlugin(config, write.name, 'end');
        if (options.integrity || options.csp) movePlugin(config, last.name, 'end');
      },
    },
  ];
}

function forEveryBuild(plugin: RollupPlugin): Plugin {
  return { ...(plugin as Plugin), apply: 'build' };
}

function forPageBuilds(plugin: RollupPlugin, isNeeded = (): boolean => true): Plugin {
  return {
    ...forEveryBuild(plugin),
    applyToEnvironment: ({ config }) =>
      config.consumer === 'client' && buildsPages(config) && isNeeded(),
  };
}
