import * as kit from '@pagewright/adapter-kit';
import { paths, urlFor } from '@pagewright/core';
import type { InputPluginOption, Plugin } from 'rollup';
import { assets, isAssetId, isPlainAsset } from './assets.ts';
import { RollupStyles } from './css/plugin.ts';
import { missingPlugins } from './missing-plugins.ts';
import { publicFolder } from './public-folder.ts';
import { resolver } from './resolver.ts';
import type { Session } from './session.ts';

/** Rollup's own default would use up a usual limit of 1,024 open files. */
const MAX_OPEN_FILES = 128;

async function flatten(option: InputPluginOption): Promise<Plugin[]> {
  const plugins = await option;
  if (Array.isArray(plugins)) return (await Promise.all(plugins.map(flatten))).flat();
  return plugins ? [plugins] : [];
}

/** The shared hooks have filters to spare Vite a call. Rollup 5's filters would hide every virtual module from them. */
function withoutFilters(plugin: Plugin): Plugin {
  for (const hook of [plugin.resolveId, plugin.load, plugin.transform]) {
    if (typeof hook === 'object') delete hook.filter;
  }
  return plugin;
}

export function rollupPlugins(session: Session): Plugin[] {
  const { options } = session;
  const site = (): Session['site'] => session.site;
  const virtual = new kit.VirtualModules();
  const watcher = kit.createWatcher(site);
  const styles = new RollupStyles(session, (context, output) => builder.store(context, output));
  const publicFiles = publicFolder(session);

  const builder: kit.SiteBuilder = new kit.SiteBuilder(
    {
      site,
      scripts: () => ({}),
      onStart: (build) => void (session.build = build),
      entries: () => kit.styleEntries(session.inputs),
      addStyle: (context, entry) => styles.add(context, entry),
      styles: (_context, _bundle, store) => styles.read(store),
      canLoad: (id) => !paths.isAbsolute(id) || isAssetId(paths.splitQuery(id)[0]),
      isPlainAsset,
      url: (path, from) => urlFor(site().project.host.base, path, from),
      preloads: (_path, imports) => imports,
      publicFiles: publicFiles.list,
      info: (context, message) => context.info(message),
    },
    virtual,
    watcher,
  );
  const { collect, write } = builder.plugins();

  const input: Plugin = {
    name: 'pagewright:input',
    async options(given) {
      session.inputs = kit.readInput(given.input, '.');
      const plugins = await flatten(given.plugins);
      return {
        ...given,
        input: kit.scriptInput(session.inputs, options),
        maxParallelFileOps: given.maxParallelFileOps ?? MAX_OPEN_FILES,
        // A hash must be of the final bytes, so with `integrity` no plugin comes after.
        plugins: options.integrity ? [...plugins.filter((it) => it !== write), write] : plugins,
      };
    },
    buildStart: {
      order: 'pre',
      handler() {
        session.context = this;
      },
    },
  };

  return [
    input,
    watcher.plugin,
    virtual.plugin(() => session.root),
    kit.templateImports({ options, site, bundler: (context) => builder.bundler(context) }),
    resolver(session),
    styles.plugin(),
    assets(session),
    missingPlugins(session),
    publicFiles.plugin,
    collect,
    write,
  ].map(withoutFilters);
}
