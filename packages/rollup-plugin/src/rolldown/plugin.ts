import { modulesInOrder, type SiteBuilder, withHostErrors } from '@pagewright/adapter-kit';
import { Problem } from '@pagewright/core';
import type { Plugin, PluginContext, RenderedChunk } from 'rollup';
import type { ChunkLayout } from '../css/groups.ts';
import { isCssOnly } from '../css/lazy-imports.ts';
import type { RollupStyles } from '../css/styles.ts';
import type { RollupSession } from '../session.ts';
import { editChunk, isRolldown, transformSettings, typedExtensions } from './api.ts';
import { editLazyImports, editUrlMarkers } from './chunk-edits.ts';

/** Makes up for the hooks and fields of Rollup's that Rolldown lacks. Does nothing under Rollup. */
export function rolldownPlugin(
  session: RollupSession,
  styles: RollupStyles,
  builder: SiteBuilder,
): Plugin {
  const { host } = session.site.project;
  let isBuilding = false;

  return {
    name: 'pagewright:rolldown',

    options(inputOptions) {
      if (!isRolldown(this)) return;
      session.typedExtensions = typedExtensions(inputOptions);
      session.scriptSettings = { ...transformSettings(inputOptions), warn: host.warn };
    },

    buildStart: {
      order: 'pre',
      handler() {
        if (!isRolldown(this)) return undefined;
        return withHostErrors(host.root, () => {
          if (isBuilding) refuseSecondBuild();
          isBuilding = true;
        });
      },
    },

    buildEnd: {
      order: 'pre',
      handler(error) {
        isBuilding = false;
        if (isRolldown(this) && !error) keepLazyImports(this, styles);
      },
    },

    // Rolldown's chunks have no `referencedFiles`.
    resolveFileUrl: {
      order: 'pre',
      handler({ moduleId, fileName }) {
        if (isRolldown(this)) styles.recordAsset(moduleId, fileName);
        return undefined;
      },
    },

    // Only now does Rolldown tell which modules it has kept, so only now can the CSS be written.
    renderChunk: {
      order: 'pre',
      handler(code, { fileName }, options, meta) {
        if (!isRolldown(this)) return undefined;
        return withHostErrors(host.root, async () => {
          const store = builder.store(this, options);
          const cssFiles = await styles.writeOutput(this, store, () => layoutOf(meta.chunks));
          const chunk = { host, cssFiles, path: fileName };
          const edits = [
            ...editUrlMarkers(chunk, code),
            ...editLazyImports(this, chunk, code, meta.chunks),
          ];
          return edits.length > 0 ? editChunk(meta, edits, !!options.sourcemap) : undefined;
        });
      },
    },
  };
}

/** Rolldown builds anew for each output, and two builds would share the state of one plugin. */
function refuseSecondBuild(): never {
  throw new Problem('Under Rolldown, one pagewright() cannot build two outputs at the same time.', {
    hint: 'Await each write() or generate() before the next, or give each build its own plugin.',
  });
}

/**
 * Rolldown drops an `import()` whose result is unused, if the module has no code with side effects.
 * The module's CSS would go with it.
 */
function keepLazyImports(context: PluginContext, styles: RollupStyles): void {
  if (!styles.hasSheets) return;
  const importsCache = new Map<string, readonly string[]>();
  for (const id of context.getModuleIds()) {
    const info = context.getModuleInfo(id);
    if (!info?.dynamicImporters.length) continue;
    // A package that calls itself free of side effects may still be shaken out.
    if (info.moduleSideEffects === false && !isCssOnly(context, id)) continue;

    const moduleIds = modulesInOrder(context, id, importsCache);
    const hasCss = moduleIds.some((moduleId) => styles.isSheet(moduleId));
    if (hasCss) info.moduleSideEffects = 'no-treeshake';
  }
}

function layoutOf(chunks: Record<string, RenderedChunk>): ChunkLayout {
  const chunksByModule = new Map<string, RenderedChunk>();
  const facadeIds = new Set<string | null>();
  for (const chunk of Object.values(chunks)) {
    facadeIds.add(chunk.facadeModuleId);
    for (const id of chunk.moduleIds) chunksByModule.set(id, chunk);
  }
  return {
    isIncluded: ({ id }) => chunksByModule.has(id) || facadeIds.has(id),
    areInOneChunk(firstId, secondId) {
      const chunk = chunksByModule.get(firstId);
      return !!chunk && chunk === chunksByModule.get(secondId);
    },
  };
}
