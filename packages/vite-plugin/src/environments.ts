// A client environment with an `input` of its own is another site. Vite may give all environments
// the same plugin objects, so in such an environment each sub-plugin is swapped for a new one.
import { isDeepStrictEqual } from 'node:util';
import { readInput } from '@pagewright/adapter-kit';
import { cached } from '@pagewright/core';
import type { Plugin, ResolvedConfig } from 'vite';
import { getUserInput, inputOf } from './host.ts';
import type { ViteSession } from './session.ts';

type Environment = Parameters<NonNullable<Plugin['applyToEnvironment']>>[0];
type CreatePlugins = (session: ViteSession) => Plugin[];

/** Creates the sub-plugins, and again for each environment that needs its own. */
export function withOwnSites(session: ViteSession, createPlugins: CreatePlugins): Plugin[] {
  const pluginsByEnvironment = new WeakMap<Environment, Plugin[]>();

  function createFor(environment: Environment): Plugin[] {
    const plugins = createPlugins(session.forInputAlone());
    const config = asOnlyClient(environment);
    return plugins.map((plugin) => configure(plugin, config));
  }

  return createPlugins(session).map((plugin, index) => ({
    ...plugin,
    applyToEnvironment(environment) {
      const applies = plugin.applyToEnvironment?.(environment) ?? true;
      if (!applies || !hasOwnSite(environment)) return applies;
      return cached(pluginsByEnvironment, environment, () => createFor(environment))[index];
    },
  }));
}

function hasOwnSite(environment: Environment): boolean {
  const config = environment.getTopLevelConfig();
  const options = config.environments[environment.name]!;
  if (config.command !== 'build' || options.consumer !== 'client') return false;
  const input = inputOf(options);
  if (!input) return false;
  const clientEntries = readInput(getUserInput(config), config.root);
  return !isDeepStrictEqual(readInput(input, config.root), clientEntries);
}

/** The config as it would be if this environment were the client. */
function asOnlyClient(environment: Environment): ResolvedConfig {
  const config = environment.getTopLevelConfig();
  const client = config.environments[environment.name]!;
  return {
    ...config,
    build: { ...config.build, ...client.build },
    define: client.define ?? config.define,
    environments: { ...config.environments, client },
    // The sub-plugins reorder this list, which Vite is now going through.
    plugins: [...config.plugins],
  };
}

/** Vite calls no config hook of a plugin that comes from `applyToEnvironment`, and warns of each. */
function configure(plugin: Plugin, config: ResolvedConfig): Plugin {
  const { config: _config, configResolved, ...buildHooks } = plugin;
  const isForBuild = plugin.apply !== 'serve';
  if (isForBuild && typeof configResolved === 'function') {
    void Reflect.apply(configResolved, undefined, [config]);
  }
  return buildHooks;
}
