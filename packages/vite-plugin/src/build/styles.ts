import { type CssOutput, isStyleId, modulesInOrder } from '@pagewright/adapter-kit';
import { type Entry, paths, Problem, reachable } from '@pagewright/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { ResolvedConfig } from 'vite';
import { addQuery } from '../query.ts';

/** A chunk as it was before Vite's CSS plugin changed the bundle. */
interface ChunkSnapshot {
  imports: readonly string[];
  dynamicImports: readonly string[];
  cssFiles: readonly string[];
  styleModules: readonly string[];
}

/** By the file name of the chunk. */
type ChunkSnapshots = ReadonlyMap<string, ChunkSnapshot>;

interface ViteChunkMetadata {
  importedCss: Set<string>;
  importedAssets: Set<string>;
}

/** Has Vite build the style entries, and reads back which files their CSS went to. */
export class ViteStyles {
  /** References to the `?url` chunks, which only carry a linked sheet through the build. */
  #urlChunkReferences: string[] = [];
  /** References to the chunks of the sheets that are emitted without `?url`, by id. */
  #sheetChunkReferences = new Map<string, string>();
  #chunks = new Map<string, ChunkSnapshot>();

  reset(): void {
    this.#urlChunkReferences = [];
    this.#sheetChunkReferences = new Map();
  }

  add(context: PluginContext, { id, name, isStandalone }: Entry): void {
    // An id that is not a path belongs to another plugin, which would not load it with a query.
    if (isStandalone || !paths.isAbsolute(id)) {
      const sheetChunk = context.emitFile({ type: 'chunk', id, name });
      this.#sheetChunkReferences.set(id, sheetChunk);
      return;
    }

    // With `?url`, a sheet gets a file of its own, whatever `cssCodeSplit` and the chunking say.
    const urlChunk = context.emitFile({
      type: 'chunk',
      id: addQuery(id, 'url'),
      name: 'style',
      preserveSignature: 'strict',
    });
    this.#urlChunkReferences.push(urlChunk);
  }

  /**
   * Records the chunks, as Vite is about to fold those that hold only CSS into their importers,
   * and lose their order. Also deletes the `?url` chunks that no other chunk imports.
   */
  snapshot(context: PluginContext, bundle: OutputBundle): void {
    const urlChunks = new Set(
      this.#urlChunkReferences.map((reference) => context.getFileName(reference)),
    );
    this.#chunks = new Map();
    for (const [path, file] of Object.entries(bundle)) {
      if (file.type === 'chunk' && !urlChunks.has(path)) {
        this.#chunks.set(path, snapshotChunk(file));
      }
    }

    for (const { imports } of this.#chunks.values()) {
      for (const path of imports) urlChunks.delete(path);
    }
    for (const path of urlChunks) {
      deleteFromBundle(bundle, path);
      deleteFromBundle(bundle, `${path}.map`);
    }
  }

  read(context: PluginContext, bundle: OutputBundle, config: ResolvedConfig): CssOutput {
    const chunks = this.#chunks;
    const sheetChunkReferences = this.#sheetChunkReferences;
    const cssBySource = indexCssBySource(bundle);
    const modulesByCss = indexModulesByCss(chunks);
    const singleCssFile = config.build.cssCodeSplit ? undefined : cssBySource.get('style.css');
    const removed = new Set([...chunks.keys()].filter((path) => !Object.hasOwn(bundle, path)));
    const importsCache = new Map<string, readonly string[]>();

    function findCssFile(id: string): string | undefined {
      const reference = sheetChunkReferences.get(id);
      if (reference) {
        const loadedChunks = withStaticImports(chunks, context.getFileName(reference));
        return cssFilesOf(loadedChunks).at(-1);
      }
      // Vite records an absolute path for a `?url` sheet, and a relative one for a chunk's CSS.
      const [file] = paths.splitQuery(id);
      return cssBySource.get(file) ?? cssBySource.get(paths.relative(config.root, file));
    }

    function cssOfEntry(id: string, entryChunk: string): string[] {
      if (singleCssFile) return [singleCssFile];
      const loadedChunks = withStaticImports(chunks, entryChunk);
      let chunksWithCss = loadedChunks.filter(({ cssFiles }) => cssFiles.length > 0);
      if (chunksWithCss.length > 1) {
        const moduleIds = modulesInOrder(context, id, importsCache);
        chunksWithCss = sortByImportOrder(chunksWithCss, moduleIds);
      }
      return unique(cssFilesOf(chunksWithCss));
    }

    /** A chunk's own CSS, after that of the CSS-only chunks that Vite folded into it. */
    function cssOfChunk(chunk: string): string[] {
      const imports = chunks.get(chunk)?.imports ?? [];
      const foldedChunks = imports.filter((path) => removed.has(path));
      const cssFiles = [...foldedChunks, chunk].flatMap((path) => chunks.get(path)?.cssFiles ?? []);
      return unique(cssFiles);
    }

    return {
      removedChunks: removed,
      pathOf({ id }) {
        const path = findCssFile(id);
        if (!path) throw noCssFileProblem(id);
        return path;
      },
      cssOfEntry,
      cssOfChunk,
      assetsOf: (chunk) => [...(viteMetadataOf(bundle[chunk])?.importedAssets ?? [])],
      sourcesOf: (path) => modulesByCss.get(path),
      lazyImportsOf: (chunk) => chunks.get(chunk)?.dynamicImports,
    };
  }
}

function viteMetadataOf(file: object | undefined): ViteChunkMetadata | undefined {
  return (file as { viteMetadata?: ViteChunkMetadata } | undefined)?.viteMetadata;
}

function snapshotChunk(chunk: OutputChunk): ChunkSnapshot {
  const cssFiles = [...(viteMetadataOf(chunk)?.importedCss ?? [])];
  return {
    imports: [...chunk.imports],
    dynamicImports: [...chunk.dynamicImports],
    cssFiles,
    styleModules: cssFiles.length > 0 ? chunk.moduleIds.filter(isStyleId) : [],
  };
}

function deleteFromBundle(bundle: OutputBundle, path: string): void {
  if (Object.hasOwn(bundle, path)) delete bundle[path];
}

/** From a source file to the CSS file that Vite made of it. */
function indexCssBySource(bundle: OutputBundle): Map<string, string> {
  const cssBySource = new Map<string, string>();
  for (const path of Object.keys(bundle)) {
    if (!path.endsWith('.css')) continue;
    const file = bundle[path]!;
    if (file.type !== 'asset') continue;
    for (const source of file.originalFileNames) cssBySource.set(paths.slash(source), path);
  }
  return cssBySource;
}

/** From a chunk's CSS file to the style modules that went into it. */
function indexModulesByCss(chunks: ChunkSnapshots): Map<string, readonly string[]> {
  const modulesByCss = new Map<string, readonly string[]>();
  for (const { cssFiles, styleModules } of chunks.values()) {
    for (const path of cssFiles) modulesByCss.set(path, styleModules);
  }
  return modulesByCss;
}

/** A chunk and all that it imports statically, each after its own imports. */
function withStaticImports(chunks: ChunkSnapshots, entryChunk: string): ChunkSnapshot[] {
  const chunkPaths = reachable([entryChunk], (path) => chunks.get(path)?.imports ?? []);
  return chunkPaths.flatMap((path) => chunks.get(path) ?? []);
}

/** Sorts chunks by where the last of their style modules comes in `moduleIds`. */
function sortByImportOrder(
  chunks: readonly ChunkSnapshot[],
  moduleIds: readonly string[],
): ChunkSnapshot[] {
  const positionsById = new Map(moduleIds.map((id, position) => [id, position]));
  function lastPosition({ styleModules }: ChunkSnapshot): number {
    const positions = styleModules.map((id) => positionsById.get(id) ?? -1);
    return Math.max(-1, ...positions);
  }
  return chunks.toSorted((a, b) => lastPosition(a) - lastPosition(b));
}

function cssFilesOf(chunks: readonly ChunkSnapshot[]): string[] {
  return chunks.flatMap(({ cssFiles }) => cssFiles);
}

function unique(items: readonly string[]): string[] {
  return [...new Set(items)];
}

function noCssFileProblem(id: string): Problem {
  const [file] = paths.splitQuery(id);
  return new Problem('Vite made no CSS file of this style sheet.', {
    place: { file },
    hint: 'Another plugin may have taken it over.',
  });
}
