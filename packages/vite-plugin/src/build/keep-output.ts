import { type CopiedFiles, isBlocked } from '@pagewright/adapter-kit';
import { paths, toArray } from '@pagewright/core';
import type { Plugin as RollupPlugin } from 'rollup';
import type { ResolvedBuildOptions, Rollup } from 'vite';
import type { ViteSession } from '../session.ts';

/** Whether the user's code may write files by itself, which only an emptying would remove. */
function mayWriteOwnFiles({ config, options, hasOtherPlugins }: ViteSession): boolean {
  const outputs = toArray(config.build.rollupOptions.output);
  const hasOutputPlugins = outputs.some(({ plugins }) => toArray(plugins).length > 0);
  return hasOtherPlugins || hasOutputPlugins || options.hooks.some(({ done }) => done);
}

function buildOptionsOf(context: unknown): ResolvedBuildOptions {
  return (context as Rollup.PluginContext).environment.config.build;
}

/**
 * Vite empties the output folder for each build of its watch mode, so that every page would be
 * written, and every copy made, again. After the first build, the files that go out of use are
 * removed one by one instead.
 */
export function keepOutputPlugin(session: ViteSession, copiedFiles: CopiedFiles): RollupPlugin {
  let ownSetting: Pick<ResolvedBuildOptions, 'emptyOutDir'> | undefined;
  return {
    name: 'pagewright:keep-output',
    buildStart() {
      if (!ownSetting) return;
      const build = buildOptionsOf(this);
      const folder = paths.resolve(session.config.root, build.outDir);
      // Vite copies its public folder before any old file is removed.
      const isInTheWay = copiedFiles.public().some((path) => isBlocked(paths.join(folder, path)));
      build.emptyOutDir = isInTheWay ? ownSetting.emptyOutDir : false;
    },
    renderStart() {
      const isWorthKeeping = session.options.copy.length > 0 || !mayWriteOwnFiles(session);
      if (!this.meta.watchMode || !isWorthKeeping) return;
      ownSetting ??= { emptyOutDir: buildOptionsOf(this).emptyOutDir };
    },
  };
}
