import { existsSync } from 'node:fs';
import { flattenPlugins, withHostErrorsSync } from '@pagewright/adapter-kit';
import { paths, Problem, type ResolvedOptions, shouldInline } from '@pagewright/core';
import type { ConfigEnv, Plugin, ResolvedConfig, UserConfig } from 'vite';
import type { ViteSession } from './session.ts';

/** Packages that need Vite's own HTML build, by the name of one of their plugins. */
const INCOMPATIBLE_PLUGINS: Record<string, { packageName: string; hint: string }> = {
  'vite:legacy-config': {
    packageName: '@vitejs/plugin-legacy',
    hint: 'Remove it, and set "build.target" to the oldest browsers that you support.',
  },
  'vite:singlefile': {
    packageName: 'vite-plugin-singlefile',
    hint: 'Remove it, and set the option "inline: true".',
  },
};

/** Adjusts Vite's config, and starts the session once the config is resolved. */
export function configPlugin(session: ViteSession): Plugin {
  return {
    name: 'pagewright:config',
    enforce: 'pre',
    async config(config, env) {
      const plugins = await flattenPlugins<Plugin>(config.plugins);
      session.userPluginNames = new Set(plugins.map(({ name }) => name));
      session.hasUserResolvers = plugins.some(isOtherResolver);
      return configOverrides(session.options, config, env);
    },
    configResolved(config) {
      session.start(config);
      if (config.command === 'build' && buildsPages(config)) {
        withHostErrorsSync(() => assertCompatible(config));
      }
    },
  };
}

function isOtherResolver({ name = '', resolveId, applyToEnvironment }: Plugin): boolean {
  return !name.startsWith('pagewright') && !!(resolveId ?? applyToEnvironment);
}

function configOverrides(
  options: ResolvedOptions,
  config: UserConfig,
  { command }: ConfigEnv,
): UserConfig {
  const { base = '/', optimizeDeps } = config;
  const overrides: UserConfig = {};

  // A self-contained page is opened from the disk, where only relative URLs work.
  if (options.selfContained && command === 'build' && base === '/') {
    overrides.base = './';
  }

  const inlineRule = options.inline.assets;
  if (inlineRule !== undefined) {
    overrides.build = {
      assetsInlineLimit: (file, content) => shouldInline(inlineRule, [file], () => content.length),
    };
  }

  const entries = optimizeDeps?.entries ? undefined : scanEntries(options, config);
  if (entries) overrides.optimizeDeps = { entries };

  return overrides;
}

/**
 * Vite's dependency scan reads its `input`, or else every HTML file, as a plain page, and fails on
 * a template or a partial. What it does not scan, it finds as the pages ask for it instead.
 */
function scanEntries(options: ResolvedOptions, config: UserConfig): string[] | undefined {
  const { root = '.', build } = config;
  const isHtmlPlain = options.extensions.get('.html') === 'html' && options.replace.length === 0;
  if (!isHtmlPlain || !existsSync(paths.join(root, 'index.html'))) return [];

  const bundlerInput = build?.rolldownOptions?.input ?? build?.rollupOptions?.input;
  const hasInput = 'input' in config || bundlerInput !== undefined;
  return hasInput ? undefined : ['index.html'];
}

function assertCompatible(config: ResolvedConfig): void {
  for (const plugin of config.plugins) {
    const incompatible = INCOMPATIBLE_PLUGINS[plugin.name];
    if (!incompatible) continue;
    const { packageName, hint } = incompatible;
    const reason = `${packageName} cannot be used with Pagewright: it needs Vite's own HTML build.`;
    throw new Problem(reason, { hint });
  }

  const { chunkImportMap } = config.build as { chunkImportMap?: unknown };
  if (chunkImportMap) {
    throw new Problem('"build.chunkImportMap" cannot be used with Pagewright.', {
      hint: 'Turn it off.',
    });
  }
}

export function buildsPages({ build }: Pick<ResolvedConfig, 'build'>): boolean {
  return !build.lib && !build.ssr;
}

/** Vite orders plugins only by `enforce`, but a few hooks need a place that it cannot give. */
export function movePlugin(
  config: ResolvedConfig,
  name: string,
  to: 'start' | 'end' | { after: string },
): void {
  const plugins = config.plugins as Plugin[];
  const indexOf = (wanted: string): number => plugins.findIndex((plugin) => plugin.name === wanted);
  const isAnchorMissing = typeof to === 'object' && indexOf(to.after) < 0;
  if (indexOf(name) < 0 || isAnchorMissing) return;

  const removed = takePlugin(config, indexOf(name));
  if (to === 'start') plugins.unshift(...removed);
  else if (to === 'end') plugins.push(...removed);
  else plugins.splice(indexOf(to.after) + 1, 0, ...removed);
}

/** From a stand-in to the plugin whose place it keeps. */
const movedPlugins = new WeakMap<Plugin, Plugin>();

/**
 * With `builder.sharedPlugins`, Vite matches each environment's plugins with this list, by name and
 * in their first order. So a stand-in keeps the place, and has the plugin moved in that list too.
 */
function takePlugin(config: ResolvedConfig, index: number): Plugin[] {
  const plugins = config.plugins as Plugin[];
  if (!config.builder?.sharedPlugins) return plugins.splice(index, 1);
  const plugin = movedPlugins.get(plugins[index]!) ?? plugins[index]!;
  const standIn: Plugin = { name: plugin.name, configResolved: plugin.configResolved };
  movedPlugins.set(standIn, plugin);
  plugins[index] = standIn;
  return [plugin];
}
