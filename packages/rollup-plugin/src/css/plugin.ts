import { isStyleId, type SiteBuilder, withHostErrors } from '@pagewright/adapter-kit';
import { paths } from '@pagewright/core';
import type { LoadResult, Plugin, PluginContext } from 'rollup';
import { AS_JAVASCRIPT, isRolldown } from '../rolldown/api.ts';
import { urlMarker } from '../script-urls.ts';
import type { RollupSession } from '../session.ts';
import { type RenderingChunk, renderLazyImport, renderUrlMarker } from './chunk-code.ts';
import type { ChunkLayout } from './groups.ts';
import { isCssOnly, mergedLazyModules } from './lazy-imports.ts';
import { parseSheetId, type SheetImport } from './sheet-id.ts';
import type { RollupStyles } from './styles.ts';
import type { CssFiles } from './write.ts';

/** Rollup has made no chunks yet when the CSS is written. */
const ROLLUP_LAYOUT: ChunkLayout = {
  isIncluded: ({ isIncluded }) => !!isIncluded,
  areInOneChunk: () => false,
};

/**
 * Rollup builds no CSS, so this plugin does. To Rollup a sheet is an empty module, and its CSS is
 * written beside the chunks.
 */
export function cssPlugin(
  session: RollupSession,
  styles: RollupStyles,
  builder: SiteBuilder,
): Plugin {
  const { host, files } = session.site.project;
  const { root } = host;
  /** By an output's plugin context, which is all that Rollup gives some hooks. */
  const cssFilesByContext = new WeakMap<PluginContext, CssFiles>();

  function renderingChunk(context: PluginContext, path: string): RenderingChunk {
    return { host, cssFiles: cssFilesByContext.get(context)!, path };
  }

  async function loadSheet(
    context: PluginContext,
    { file, form }: SheetImport,
  ): Promise<LoadResult> {
    if (form === 'style') return files.text(session.build.computation, paths.slash(file));
    if (form === 'inline') {
      const code = await styles.loadInlineSheet(paths.slash(file));
      return { code, moduleSideEffects: false, ...AS_JAVASCRIPT };
    }
    await styles.addEntry(context, { id: file, name: paths.stem(file) });
    const url = urlMarker({ kind: 'sheet', path: paths.relative(root, file) });
    return { code: `export default ${url};`, ...AS_JAVASCRIPT };
  }

  return {
    name: 'pagewright:css',

    buildStart: {
      order: 'pre',
      handler: () => styles.startBuild(),
    },

    // The host reads a sheet itself, but would take a query for a part of the file's name.
    load: {
      order: 'post',
      handler(id) {
        const sheet = parseSheetId(id);
        if (!sheet?.query) return undefined;
        return withHostErrors(root, () => loadSheet(this, sheet));
      },
    },

    // A sheet's URLs must be resolved in every build, so Rollup's cache is not used for it.
    // `StyleCompiler` has a cache of its own for the compiled CSS.
    shouldTransformCachedModule({ id }) {
      if (isStyleId(id)) return true;
      return undefined;
    },

    transform: {
      order: 'post',
      handler(text, id) {
        if (!isStyleId(id)) return undefined;
        return withHostErrors(root, async () => {
          const code = await styles.transformSheet(text, id);
          return { code, map: { mappings: '' }, moduleSideEffects: false, ...AS_JAVASCRIPT };
        });
      },
    },

    buildEnd: () => styles.endBuild(),

    // By default Rollup folds a lazy chunk that has no code into its importer. The `import()`
    // would then be gone, and with it the loading of the chunk's CSS.
    outputOptions: (options) => ({ experimentalMinChunkSize: 0, ...options }),

    // Under Rolldown, `rolldownPlugin` does the work of these three hooks.
    renderStart(options) {
      if (isRolldown(this)) return undefined;
      return withHostErrors(root, async () => {
        const store = builder.store(this, options);
        const cssFiles = await styles.writeOutput(this, store, () => ROLLUP_LAYOUT);
        cssFilesByContext.set(this, cssFiles);
      });
    },

    resolveImportMeta(property, { chunkId }) {
      return renderUrlMarker(renderingChunk(this, chunkId), property ?? '');
    },

    renderDynamicImport({ targetModuleId, chunk, targetChunk }) {
      if (!targetModuleId) return undefined;
      const hasCode = !isCssOnly(this, targetModuleId);
      const mergedIds = targetChunk ? mergedLazyModules(this, targetChunk) : [];
      const moduleIds = [targetModuleId, ...mergedIds];
      return renderLazyImport(renderingChunk(this, chunk.fileName), moduleIds, hasCode);
    },
  };
}
