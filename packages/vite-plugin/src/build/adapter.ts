import { type CopiedFiles, flattenPlugins, type HostAdapter } from '@pagewright/adapter-kit';
import { Problem, urlFor } from '@pagewright/core';
import type { ResolvedConfig, Rollup } from 'vite';
import { canLoadAsAsset } from '../assets.ts';
import type { ViteSession } from '../session.ts';
import { userTransforms, isUserPlugin } from '../user-transforms.ts';
import { earlyHtmlTransform, lateHtmlTransform } from './html-transforms.ts';
import { updateManifest } from './manifest.ts';
import type { ViteStyles } from './styles.ts';

/** The line in a chunk that lists the files which Vite preloads for its dynamic imports. */
const PRELOAD_LIST = /^const __vite__mapDeps=.*/m;
const EMPTY_PRELOAD_LIST = 'const __vite__mapDeps=()=>[];';

/** What `SiteBuilder`, which is shared with the Rollup plugin, needs to know of Vite's build. */
export function viteAdapter(
  session: ViteSession,
  styles: ViteStyles,
  copiedFiles: CopiedFiles,
): HostAdapter {
  return {
    site: () => session.site,
    scriptSettings: () => session.scriptSettings,
    userTransforms(context) {
      const { environment } = context as unknown as Rollup.PluginContext;
      return userTransforms(session, environment.plugins);
    },
    async userPlugins(context) {
      const { environment } = context as unknown as Rollup.PluginContext;
      const bundlerPlugins = await flattenPlugins<Rollup.Plugin>(
        environment.config.build.rollupOptions.plugins,
      );
      const plugins = [...environment.plugins, ...bundlerPlugins];
      return plugins.filter(({ name = '' }) => isUserPlugin(session, name));
    },
    onStart: () => styles.reset(),

    styleInputs: () => session.inputs.styleEntries,
    addStyle: (context, entry) => styles.add(context, entry, session.config),
    readCss: (context, bundle) => styles.read(context, bundle, session),

    canLoadAsAsset: (id) => canLoadAsAsset(session.config, id),
    isPlainAsset: ({ meta }) => !!meta['vite:asset'],
    url: (path, from, kind) => builtUrl(session, path, from, kind),

    filterPreloads: (path, imports, page) => importsToPreload(session.config, path, imports, page),
    isUnfinished: (code) => code.includes('__VITE_PRELOAD__'),
    mayHaveExternals: () => session.mayHaveExternals,
    hasOtherPlugins: () => session.hasOtherPlugins,
    takesQueries: () => session.hasOtherPlugins,
    withoutPreloads: (code) => code.replace(PRELOAD_LIST, EMPTY_PRELOAD_LIST),

    earlyHtmlTransform: (context) => earlyHtmlTransform(session.config, context),
    lateHtmlTransform(context, bundle, output) {
      return lateHtmlTransform(session.config, context, bundle, output);
    },

    onWritten(bundle, writeResult, output) {
      updateManifest(session.config, bundle, writeResult, output);
    },
    copiedFiles,
    info: (_context, message) => session.config.logger.info(`\n${message}`),
  };
}

/** The URL of `path` in the output file `from`, heeding `experimental.renderBuiltUrl`. */
function builtUrl(
  { site, config }: ViteSession,
  path: string,
  from: string,
  kind: 'asset' | 'public' | 'page',
): string {
  const { base } = site.project.host;
  if (kind === 'page') return urlFor(base, path, from);

  const customUrl = config.experimental.renderBuiltUrl?.(path, {
    type: kind,
    hostId: from,
    hostType: from.endsWith('.css') ? 'css' : 'html',
    ssr: false,
  });
  if (typeof customUrl === 'string' && customUrl) return customUrl;
  if (!customUrl || typeof customUrl !== 'object') return urlFor(base, path, from);
  if (customUrl.runtime) {
    throw new Problem(`"renderBuiltUrl" gave { runtime } for ${path}, which ${from} cannot run.`);
  }
  return urlFor(customUrl.relative ? './' : base, path, from);
}

function importsToPreload(
  config: ResolvedConfig,
  chunk: string,
  imports: readonly string[],
  page: string,
): readonly string[] {
  const { modulePreload } = config.build;
  if (modulePreload === false) return [];
  const chosenImports = modulePreload.resolveDependencies?.(chunk, [...imports], {
    hostId: page,
    hostType: 'html',
  });
  return chosenImports ?? imports;
}
