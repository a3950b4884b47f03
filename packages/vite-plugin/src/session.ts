import { readFileSync } from 'node:fs';
import {
  createToolchain,
  progressLine,
  readInput,
  type ScriptSettings,
  VirtualModules,
} from '@pagewright/adapter-kit';
import {
  type AttributeSource,
  type Host,
  paths,
  type ResolvedOptions,
  Site,
} from '@pagewright/core';
import type { InputOption } from 'rollup';
import type { ResolvedConfig } from 'vite';

/** The input that the user wrote, as opposed to Vite's default of `index.html`. */
export function givenInput(config: ResolvedConfig): InputOption | undefined {
  const build = config.environments.client?.build ?? config.build;
  return (
    (build.rolldownOptions ?? build.rollupOptions).input ??
    (config as { input?: InputOption }).input
  );
}

function assetSources({ html }: ResolvedConfig): AttributeSource[] {
  return Object.entries(html?.additionalAssetSources ?? {}).flatMap(
    ([tag, { srcAttributes = [], srcsetAttributes = [], filter }]) =>
      [...srcAttributes, ...srcsetAttributes].map((attribute) => ({
        tag,
        attribute,
        type: srcAttributes.includes(attribute) ? ('url' as const) : ('srcset' as const),
        ...(filter && {
          filter: ({ value, attributes }) => filter({ key: attribute, value, attributes }),
        }),
      })),
  );
}

function hostOf(config: ResolvedConfig): Host {
  const { root, logger, command } = config;
  const aliases = config.resolve.alias.filter(({ find }) => !String(find).includes('@vite'));
  const limit = config.build.assetsInlineLimit;
  return {
    root,
    base: config.base,
    publicDir: config.publicDir ? paths.slash(config.publicDir) : undefined,
    aliases,
    deny: config.server.fs.deny,
    allow: [root, ...config.server.fs.allow],
    inputs: readInput(givenInput(config), root).map(({ file }) => file),
    isDevServer: command === 'serve',
    inlinesAsset: (file, size) =>
      !file.endsWith('.html') &&
      (typeof limit === 'function'
        ? (limit(file, readFileSync(file)) ?? size < 4096)
        : size < Number(limit)),
    sources: assetSources(config),
    toolchain: createToolchain({ root, aliases }),
    warn: (message) => logger.warn(`[pagewright] ${message}`),
    progress: progressLine(() => (config.logLevel ?? 'info') === 'info'),
  };
}

/** What the plugin's parts share. */
export class Session {
  readonly options: ResolvedOptions;
  readonly virtual = new VirtualModules();
  config!: ResolvedConfig;
  site!: Site;

  constructor(options: ResolvedOptions) {
    this.options = options;
  }

  start(config: ResolvedConfig): void {
    this.config = config;
    this.site = new Site(this.options, hostOf(config));
  }

  get scripts(): ScriptSettings {
    const { build, define = {}, command, mode } = this.config;
    const values = {
      'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? mode),
      ...define,
    };
    const asCode = Object.entries(values).map(([key, value]) => [
      key,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
    return {
      minify: command === 'build' && !!build.minify,
      ...(build.target && { target: build.target }),
      define: Object.fromEntries(asCode),
    };
  }
}
