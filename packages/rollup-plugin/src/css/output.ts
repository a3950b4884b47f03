import type { CssOutput, FileStore } from '@pagewright/adapter-kit';
import { reachable } from '@pagewright/core';
import type { OutputChunk, PluginContext } from 'rollup';
import { isCssOnlyChunk, mergedLazyModules } from './lazy-imports.ts';
import { parseSheetId } from './sheet-id.ts';
import type { CssFiles } from './write.ts';

/** By module id: the output files whose URLs it holds, where the host's chunks do not say. */
export type AssetsByModule = Map<string, Set<string>>;

/** Tells the code that writes the pages which CSS files belong to each entry and chunk. */
export function createCssOutput(
  store: FileStore,
  cssFiles: CssFiles,
  assetsByModule: AssetsByModule,
): CssOutput {
  const { bySheet, byImporter } = cssFiles;
  const chunks = new Map<string, OutputChunk>();
  for (const [path, file] of Object.entries(store.bundle)) {
    if (file.type === 'chunk') chunks.set(path, file);
  }

  function cssOfMergedModules(entryPath: string): string[] {
    const staticPaths = reachable([entryPath], (path) => chunks.get(path)?.imports ?? []);
    const staticChunks = staticPaths.flatMap((path) => chunks.get(path) ?? []);
    const lazyIds = staticChunks.flatMap((chunk) => mergedLazyModules(store.context, chunk));
    return lazyIds.flatMap((id) => byImporter.get(id) ?? []);
  }

  return {
    removedChunks: findCssOnlyChunks(store.context, chunks),
    pathOf: ({ id }) => bySheet.get(id)!,
    cssOfEntry(id, chunkPath) {
      const facadeId = chunks.get(chunkPath)?.facadeModuleId ?? '';
      const ownCss = byImporter.get(id) ?? byImporter.get(facadeId) ?? [];
      if (byImporter.size === 0) return ownCss;
      return [...new Set([...ownCss, ...cssOfMergedModules(chunkPath)])];
    },
    cssOfChunk(chunkPath) {
      const moduleIds = moduleIdsOf(chunks.get(chunkPath));
      const cssPaths = moduleIds.flatMap((id) => byImporter.get(id) ?? []);
      return [...new Set(cssPaths)];
    },
    assetsOf: (chunkPath) => assetsOf(chunks.get(chunkPath), cssFiles, assetsByModule),
    sourcesOf: () => undefined,
    lazyImportsOf: () => undefined,
  };
}

function findCssOnlyChunks(
  context: PluginContext,
  chunks: ReadonlyMap<string, OutputChunk>,
): Set<string> {
  const chunkPaths = new Set<string>();
  for (const [path, chunk] of chunks) {
    if (isCssOnlyChunk(context, chunk)) chunkPaths.add(path);
  }
  // Only an `import()` of such a chunk is taken out of the code.
  for (const chunk of chunks.values()) {
    if (chunkPaths.has(chunk.fileName)) continue;
    for (const path of chunk.imports) chunkPaths.delete(path);
  }
  return chunkPaths;
}

function moduleIdsOf(chunk: OutputChunk | undefined): string[] {
  if (!chunk) return [];
  if (!chunk.facadeModuleId) return chunk.moduleIds;
  return [chunk.facadeModuleId, ...chunk.moduleIds];
}

/** The emitted files that a chunk names, and the sheets that it imports with `?url`. */
function assetsOf(
  chunk: OutputChunk | undefined,
  cssFiles: CssFiles,
  assetsByModule: AssetsByModule,
): string[] {
  if (!chunk) return [];
  const assets = [...(chunk.referencedFiles ?? [])];
  for (const id of moduleIdsOf(chunk)) {
    assets.push(...(assetsByModule.get(id) ?? []));
    const sheet = parseSheetId(id);
    const cssPath = sheet?.form === 'url' && cssFiles.bySheet.get(sheet.file);
    if (cssPath) assets.push(cssPath);
  }
  return assets;
}
