import type { CssOutput, FileStore } from '@pagewright/adapter-kit';
import type { OutputChunk, PluginContext } from 'rollup';
import { isCssOnly } from './lazy-imports.ts';
import type { CssFiles } from './write.ts';

const URL_QUERY = '?url';

/** Tells the code that writes the pages which CSS files belong to each entry and chunk. */
export function createCssOutput(store: FileStore, cssFiles: CssFiles): CssOutput {
  const { bySheet, byImporter } = cssFiles;
  const chunks = new Map<string, OutputChunk>();
  for (const [path, file] of Object.entries(store.bundle)) {
    if (file.type === 'chunk') chunks.set(path, file);
  }

  return {
    removedChunks: findCssOnlyChunks(store.context, chunks),
    pathOf: ({ id }) => bySheet.get(id)!,
    cssOfEntry(id, chunkPath) {
      const facadeId = chunks.get(chunkPath)?.facadeModuleId ?? '';
      return byImporter.get(id) ?? byImporter.get(facadeId) ?? [];
    },
    cssOfChunk(chunkPath) {
      const moduleIds = moduleIdsOf(chunks.get(chunkPath));
      const cssPaths = moduleIds.flatMap((id) => byImporter.get(id) ?? []);
      return [...new Set(cssPaths)];
    },
    assetsOf: (chunkPath) => assetsOf(chunks.get(chunkPath), cssFiles),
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
    if (chunk.isDynamicEntry && isCssOnly(context, chunk.facadeModuleId)) chunkPaths.add(path);
  }
  return chunkPaths;
}

function moduleIdsOf(chunk: OutputChunk | undefined): string[] {
  if (!chunk) return [];
  if (!chunk.facadeModuleId) return chunk.moduleIds;
  return [chunk.facadeModuleId, ...chunk.moduleIds];
}

/** The files that Rollup knows a chunk to name, and the sheets that it imports with `?url`. */
function assetsOf(chunk: OutputChunk | undefined, cssFiles: CssFiles): string[] {
  if (!chunk) return [];
  const assets = [...chunk.referencedFiles];
  for (const id of moduleIdsOf(chunk)) {
    if (!id.endsWith(URL_QUERY)) continue;
    const sheetId = id.slice(0, -URL_QUERY.length);
    const cssPath = cssFiles.bySheet.get(sheetId);
    if (cssPath) assets.push(cssPath);
  }
  return assets;
}
