import { readFileSync } from 'node:fs';
import {
  createToolchain,
  hasPlaceholder,
  type HostInputs,
  progressLine,
} from '@pagewright/adapter-kit';
import { type AttributeSource, type Host, paths } from '@pagewright/core';
import type { InputOption } from 'rollup';
import type { BuildOptions, ResolvedConfig } from 'vite';
import { importMetaEnv } from './env.ts';

/** Vite 7 has no top-level `input`. */
type WithInput = { input?: InputOption };

/** Vite's default for `build.assetsInlineLimit`, in bytes. */
const DEFAULT_INLINE_LIMIT = 4096;

/** Translates Vite's config into the settings that core reads. */
export function createHost(config: ResolvedConfig, inputs: HostInputs): Host {
  const { root, logger } = config;
  // Vite adds aliases of its own, for `@vite/client` and `@vite/env`.
  const aliases = config.resolve.alias.filter(({ find }) => !String(find).includes('@vite'));
  const inlineLimit = config.build.assetsInlineLimit;
  return {
    root,
    base: config.base,
    publicDir: config.publicDir ? paths.slash(config.publicDir) : undefined,
    aliases,
    usesTsconfigPaths: 'tsconfigPaths' in config.resolve && !!config.resolve.tsconfigPaths,
    deny: config.server.fs.deny,
    matchesDeny: denyMatcherOf(config),
    allow: [root, ...config.server.fs.allow],
    // A getter, as other plugins may add inputs when a build starts.
    get inputs() {
      return inputs.files;
    },
    env: importMetaEnv(config),
    isDevServer: config.command === 'serve',
    inlinesAsset: (file, size) => viteWouldInline(file, size, inlineLimit),
    sources: additionalAssetSources(config),
    isPlaceholder: hasPlaceholder,
    toolchain: createToolchain({ root, aliases }),
    warn: (message) => logger.warn(`[pagewright] ${message}`),
    progress: progressLine(() => (config.logLevel ?? 'info') === 'info'),
  };
}

/** It is no part of Vite's API, so it is used only if it gives what is expected of it. */
function denyMatcherOf(config: ResolvedConfig): Host['matchesDeny'] {
  const { fsDenyGlob: matches } = config as { fsDenyGlob?: (file: string) => boolean };
  const isAsKnown = typeof matches === 'function' && matches('/.a/.ENV') && !matches('/a/env');
  return isAsKnown ? (file) => matches(file) : undefined;
}

/** The input that the user wrote, as opposed to Vite's default of `index.html`. */
export function getUserInput(config: ResolvedConfig): InputOption | undefined {
  return inputOf(config.environments.client ?? config) ?? (config as WithInput).input;
}

/** The input of a config, or of one of its environments. */
export function inputOf(options: Pick<ResolvedConfig, 'build'>): InputOption | undefined {
  const { build, input } = options as typeof options & WithInput;
  const bundlerOptions = build.rolldownOptions ?? build.rollupOptions;
  return bundlerOptions.input ?? input;
}

function viteWouldInline(
  file: string,
  size: number,
  limit: BuildOptions['assetsInlineLimit'],
): boolean {
  if (file.endsWith('.html')) return false;
  if (typeof limit !== 'function') return size < Number(limit);
  const decision = limit(file, readFileSync(file));
  return decision ?? size < DEFAULT_INLINE_LIMIT;
}

/** Vite's `html.additionalAssetSources`, as one source for each attribute. */
function additionalAssetSources({ html }: ResolvedConfig): AttributeSource[] {
  const sources: AttributeSource[] = [];
  for (const [tag, tagOptions] of Object.entries(html?.additionalAssetSources ?? {})) {
    const { srcAttributes = [], srcsetAttributes = [], filter } = tagOptions;
    for (const attribute of [...srcAttributes, ...srcsetAttributes]) {
      const type = srcAttributes.includes(attribute) ? 'url' : 'srcset';
      const source: AttributeSource = { tag, attribute, type };
      if (filter) {
        source.filter = ({ value, attributes }) => filter({ key: attribute, value, attributes });
      }
      sources.push(source);
    }
  }
  return sources;
}
