import {
  HostInputs,
  readInput,
  type ScriptSettings,
  VirtualModules,
} from '@pagewright/adapter-kit';
import { type ResolvedOptions, Site, toArray } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { createHost, getUserInput } from './host.ts';
import { scriptSettingsOf } from './script-settings.ts';

/** The state that the sub-plugins share. `config` and `site` are set in `configResolved`. */
export class ViteSession {
  readonly options: ResolvedOptions;
  readonly virtualModules = new VirtualModules();
  /** The names of the plugins in the user's config. */
  userPluginNames: ReadonlySet<string> = new Set();
  /** Whether one of them has a `resolveId` hook, or may bring one for an environment. */
  hasUserResolvers = false;
  /** What the user's config said, before Vite filled in its defaults. */
  userSettings = { base: '/', isSpa: false, hasTarget: false };
  config!: ResolvedConfig;
  site!: Site;
  inputs!: HostInputs;

  constructor(options: ResolvedOptions) {
    this.options = options;
  }

  start(config: ResolvedConfig): void {
    this.config = config;
    this.inputs = new HostInputs(this.options);
    this.inputs.start(readInput(getUserInput(config), config.root));
    this.site = new Site(this.options, createHost(config, this.inputs));
  }

  /** A session that has yet to start, for a site whose only pages are those in its input. */
  forInputAlone(): ViteSession {
    const session = new ViteSession({ ...this.options, pages: [], entries: [] });
    session.userPluginNames = this.userPluginNames;
    session.userSettings = this.userSettings;
    session.hasUserResolvers = this.hasUserResolvers;
    return session;
  }

  get hasOtherPlugins(): boolean {
    const { rollupOptions } = this.config.build;
    const hasBundlerPlugins = toArray(rollupOptions.plugins).length > 0;
    return (
      hasBundlerPlugins || [...this.userPluginNames].some((name) => !name.startsWith('pagewright'))
    );
  }

  get mayHaveExternals(): boolean {
    const { build } = this.config.environments.client ?? this.config;
    const { external, plugins } = build.rollupOptions;
    return !!external || this.hasUserResolvers || toArray(plugins).length > 0;
  }

  get scriptSettings(): ScriptSettings {
    const warn = (message: string): void => this.site.project.host.warn(message);
    return { ...scriptSettingsOf(this.config), warn };
  }
}
