import type { Build } from '@pagewright/core';
import { lazyFunction } from '@pagewright/core';
import type { NormalizedOutputOptions, Plugin } from 'rollup';
import type { BuildBundler } from './bundler.ts';
import type { HostAdapter } from './host-adapter.ts';
import { injectedCopyWarnings } from './injected-copies.ts';

const missedChunkHooks = lazyFunction(
  () => import('../transforms/chunk-hooks.ts'),
  'missedChunkHooks',
);

/** The hooks that warn of what the scripts outside the chunks go without. */
export function checkUnbundledScripts(
  adapter: HostAdapter,
  getCurrent: () => { build: Build; bundler: BuildBundler },
): Pick<Plugin, 'renderStart' | 'closeBundle'> {
  const outputs: NormalizedOutputOptions[] = [];
  return {
    renderStart(options) {
      const { build, bundler } = getCurrent();
      if (bundler.emitted.unbundledScripts.size > 0) outputs.push(options);
      const hasInjections = bundler.scriptQueue.entries.some(
        ({ injectedIds }) => injectedIds?.length,
      );
      if (hasInjections) adapter.site().warn(injectedCopyWarnings(this, build.scriptUsers()));
    },
    // The last hook of all, as a plugin may act on the chunks that it has been asked about.
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        for (const options of outputs.splice(0)) {
          const scripts = [...getCurrent().bundler.emitted.unbundledScripts.values()];
          const plugins = await adapter.userPlugins(this);
          adapter.site().warn(await missedChunkHooks(this, options, plugins, scripts));
        }
      },
    },
  };
}
