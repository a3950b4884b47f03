import { type ScriptSettings, VirtualModules } from '@pagewright/adapter-kit';
import { type ResolvedOptions, Site, toArray } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { defineValueToCode } from './env.ts';
import { createHost } from './host.ts';

/** The state that the sub-plugins share. `config` and `site` are set in `configResolved`. */
export class ViteSession {
  readonly options: ResolvedOptions;
  readonly virtualModules = new VirtualModules();
  /** The names of the plugins in the user's config. */
  userPluginNames: ReadonlySet<string> = new Set();
  config!: ResolvedConfig;
  site!: Site;

  constructor(options: ResolvedOptions) {
    this.options = options;
  }

  start(config: ResolvedConfig): void {
    this.config = config;
    this.site = new Site(this.options, createHost(config));
  }

  get hasOtherPlugins(): boolean {
    const { rollupOptions } = this.config.build;
    const hasBundlerPlugins = toArray(rollupOptions.plugins).length > 0;
    return (
      hasBundlerPlugins || [...this.userPluginNames].some((name) => !name.startsWith('pagewright'))
    );
  }

  /** Vite's settings, for the scripts that Pagewright compiles itself. */
  get scriptSettings(): ScriptSettings {
    const { build, command } = this.config;
    const settings: ScriptSettings = {
      minify: command === 'build' && !!build.minify,
      define: defineAsCode(this.config),
      warn: (message) => this.site.project.host.warn(message),
    };
    if (command === 'build' && build.target) settings.target = build.target;
    return settings;
  }
}

function defineAsCode({ define = {}, mode }: ResolvedConfig): Record<string, string> {
  const replacements: Record<string, string> = {
    'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? mode),
  };
  for (const [key, value] of Object.entries(define)) {
    replacements[key] = defineValueToCode(value);
  }
  return replacements;
}
