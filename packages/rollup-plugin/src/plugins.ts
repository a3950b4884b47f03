import {
  type CopiedFiles,
  createCopiedFiles,
  createWatcher,
  type HostAdapter,
  SiteBuilder,
  templateImports,
  VirtualModules,
} from '@pagewright/adapter-kit';
import { paths, urlFor } from '@pagewright/core';
import type { Plugin } from 'rollup';
import { assetsPlugin, isAssetId, isPlainAsset } from './assets.ts';
import { cssPlugin } from './css/plugin.ts';
import { RollupStyles } from './css/styles.ts';
import { addedInputPlugins, inputPlugin } from './input.ts';
import { missingPluginHints } from './missing-plugins.ts';
import { resolvePlugin } from './resolver.ts';
import { rolldownPlugin } from './rolldown/plugin.ts';
import type { RollupSession } from './session.ts';
import { userTransforms } from './user-transforms.ts';

/** Ours, and the one that Rollup's command adds. */
const OWN_PLUGIN = /^(?:pagewright\b|stdin$)/;

export function createPlugins(session: RollupSession): Plugin[] {
  const virtualModules = new VirtualModules();
  const watcher = createWatcher(() => session.site);
  const styles = new RollupStyles(session);
  const copiesPublicFolder = true;
  const hasCopies = session.options.copy.length > 0;
  const copiedFiles = createCopiedFiles(() => session.site, hasCopies, copiesPublicFolder);
  const adapter = createHostAdapter(session, styles, copiedFiles);
  const builder = new SiteBuilder(adapter, virtualModules, watcher);
  const builderPlugins = builder.plugins();

  const plugins = [
    inputPlugin(session, builderPlugins),
    rolldownPlugin(session, styles, builder),
    ...addedInputPlugins(session),
    watcher.plugin,
    virtualModules.plugin(() => session.root),
    builder.importMaps.plugin,
    ...templateImports({
      options: session.options,
      site: () => session.site,
      bundler: (context) => builder.bundler(context),
    }),
    resolvePlugin(session),
    cssPlugin(session, styles, builder),
    assetsPlugin(session),
    missingPluginHints(session),
    builderPlugins.collect,
    builderPlugins.share,
    builderPlugins.write,
    copiedFiles.plugin,
    builderPlugins.last,
  ];
  for (const plugin of plugins) removeHookFilters(plugin);
  return plugins;
}

function createHostAdapter(
  session: RollupSession,
  styles: RollupStyles,
  copiedFiles: CopiedFiles,
): HostAdapter {
  return {
    site: () => session.site,
    scriptSettings: () => session.scriptSettings,
    mayHaveExternals() {
      const resolvers = session.plugins.filter(({ resolveId }) => resolveId);
      return session.hasExternalOption || resolvers.some(({ name }) => !OWN_PLUGIN.test(name));
    },
    hasOtherPlugins: () => session.plugins.some(({ name }) => !OWN_PLUGIN.test(name)),
    userTransforms: () => userTransforms(session),
    userPlugins: () => session.plugins.filter(({ name }) => !OWN_PLUGIN.test(name)),
    onStart(build) {
      session.build = build;
    },
    styleInputs: () => session.inputs.styleEntries,
    addStyle: (context, entry) => styles.addEntry(context, entry),
    readCss: (_context, _bundle, store) => styles.describeOutput(store),
    canLoadAsAsset(id) {
      if (!paths.isAbsolute(id)) return true;
      const [file] = paths.splitQuery(id);
      return isAssetId(file) && !session.isLoadedByHost(id);
    },
    isPlainAsset,
    url: (path, from) => urlFor(session.site.project.host.base, path, from),
    filterPreloads: (_path, imports) => imports,
    copiedFiles,
    info: (context, message) => context.info(message),
  };
}

/**
 * The hooks that are shared with the Vite plugin have filters, to spare Vite a call. In Rollup 5,
 * those filters would hide every virtual module from the hooks.
 */
function removeHookFilters(plugin: Plugin): void {
  for (const hook of [plugin.resolveId, plugin.load, plugin.transform]) {
    if (typeof hook === 'object') delete hook.filter;
  }
}
