import type { NormalizedOutputOptions, Plugin } from 'rollup';
import { missedChunkHooks } from '../transforms/chunk-hooks.ts';
import type { EmittedFiles, HostAdapter } from './host-adapter.ts';

/** The hooks that warn of what the scripts outside the chunks go without. */
export function checkUnbundledScripts(
  adapter: HostAdapter,
  getEmitted: () => EmittedFiles,
): Pick<Plugin, 'renderStart' | 'closeBundle'> {
  const outputs: NormalizedOutputOptions[] = [];
  return {
    renderStart(options) {
      if (getEmitted().unbundledScripts.size > 0) outputs.push(options);
    },
    // The last hook of all, as a plugin may act on the chunks that it has been asked about.
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        for (const options of outputs.splice(0)) {
          const scripts = [...getEmitted().unbundledScripts.values()];
          const plugins = await adapter.userPlugins(this);
          adapter.site().warn(await missedChunkHooks(this, options, plugins, scripts));
        }
      },
    },
  };
}
