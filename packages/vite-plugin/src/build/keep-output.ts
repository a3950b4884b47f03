import { type CopiedFiles, isBlocked, type SiteBuilder } from '@pagewright/adapter-kit';
import { paths, toArray } from '@pagewright/core';
import type { Plugin as RollupPlugin } from 'rollup';
import type { ResolvedBuildOptions, Rollup } from 'vite';
import type { ViteSession } from '../session.ts';

/** Whether the user's code may write files by itself. */
function mayWriteOwnFiles({ config, options, hasOtherPlugins }: ViteSession): boolean {
  const outputs = toArray(config.build.rollupOptions.output);
  const hasOutputPlugins = outputs.some(({ plugins }) => toArray(plugins).length > 0);
  return hasOtherPlugins || hasOutputPlugins || options.hooks.some(({ done }) => done);
}

/** With another plugin, every page is written anyway. Only `outDir` is cleared of unknown files. */
function isWorthKeeping(session: ViteSession): boolean {
  const { config, options, hasOtherPlugins } = session;
  if (options.copy.length > 0) return true;
  const hasOwnFolders = toArray(config.build.rollupOptions.output).some(({ dir }) => dir);
  return !hasOtherPlugins && !(hasOwnFolders && mayWriteOwnFiles(session));
}

function buildOptionsOf(context: unknown): ResolvedBuildOptions {
  return (context as Rollup.PluginContext).environment.config.build;
}

/**
 * Vite empties the output folder for each build of its watch mode, so that every page would be
 * written, and every copy made, again. After the first build, the files that go out of use are
 * removed one by one instead.
 */
export function keepOutputPlugin(
  session: ViteSession,
  copiedFiles: CopiedFiles,
  { folders }: SiteBuilder,
): RollupPlugin {
  let ownSetting: Pick<ResolvedBuildOptions, 'emptyOutDir'> | undefined;
  let hasChanged = false;
  return {
    name: 'pagewright:keep-output',
    watchChange() {
      hasChanged = true;
    },
    buildStart() {
      if (!ownSetting) return;
      const build = buildOptionsOf(this);
      const folder = paths.resolve(session.config.root, build.outDir);
      // Vite copies its public folder before any old file is removed.
      const isInTheWay = copiedFiles.public().some((path) => isBlocked(paths.join(folder, path)));
      build.emptyOutDir = isInTheWay ? ownSetting.emptyOutDir : false;
    },
    renderStart() {
      if (!this.meta.watchMode || !isWorthKeeping(session)) return;
      const { root } = session.config;
      const build = buildOptionsOf(this);
      ownSetting ??= { emptyOutDir: build.emptyOutDir };

      // By default, Vite empties only a folder that is below the root.
      const folder = paths.resolve(root, build.outDir);
      const wouldBeEmptied = ownSetting.emptyOutDir ?? folder.startsWith(`${root}/`);
      if (hasChanged && wouldBeEmptied && mayWriteOwnFiles(session)) {
        folders.removeUnknownFiles(folder);
      }
      hasChanged = false;
    },
  };
}
