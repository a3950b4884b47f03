import { type CssOutput, isStyleId, modulesInOrder } from '@pagewright/adapter-kit';
import { type Entry, paths, Problem, reachable } from '@pagewright/core';
import type { OutputBundle, OutputChunk, Plugin, PluginContext } from 'rollup';
import type { ResolvedConfig } from 'vite';
import type { ViteSession } from '../session.ts';
import { isVirtualEntry } from '../virtual-entry.ts';
import { viteMetadataOf } from './chunk-metadata.ts';
import { cssOrderProblem } from './css-order.ts';
import { SheetCarriers, specifierOf } from './sheet-carriers.ts';
import { SingleCssFile } from './single-css-file.ts';

/** A chunk as it was before Vite's CSS plugin changed the bundle. */
interface ChunkSnapshot {
  isEntry: boolean;
  imports: readonly string[];
  dynamicImports: readonly string[];
  cssFiles: readonly string[];
  styleModules: readonly string[];
}

/** By the file name of the chunk. */
type ChunkSnapshots = ReadonlyMap<string, ChunkSnapshot>;

/** Has Vite build the style entries, and reads back which files their CSS went to. */
export class ViteStyles {
  readonly #carriers = new SheetCarriers();
  readonly #singleCssFile = new SingleCssFile();
  /** By id: the reference of a chunk that holds the sheet, or imports it. */
  readonly #sheetChunkReferences = new Map<string, string>();
  readonly #loggedWarnings = new Set<string>();
  #chunks = new Map<string, ChunkSnapshot>();

  plugins(getConfig: () => ResolvedConfig): Plugin[] {
    const outputPlugin: Plugin = {
      name: 'pagewright:styles',
      outputOptions: (options) => {
        return getConfig().build.cssCodeSplit ? undefined : this.#singleCssFile.observe(options);
      },
    };
    return [this.#carriers.plugin(), outputPlugin];
  }

  reset(): void {
    this.#carriers.reset();
    this.#loggedWarnings.clear();
    this.#sheetChunkReferences.clear();
  }

  async add(context: PluginContext, entry: Entry, config: ResolvedConfig): Promise<void> {
    const { id, name, isStandalone } = entry;
    if (!isStandalone && !isVirtualEntry(entry)) return this.#carriers.load(context, id);

    // With no `cssCodeSplit`, Vite refuses a sheet as an entry.
    const reference =
      isStandalone || config.build.cssCodeSplit
        ? context.emitFile({ type: 'chunk', id: specifierOf(id), name })
        : this.#carriers.import(context, id);
    this.#sheetChunkReferences.set(id, reference);
  }

  /**
   * Records the chunks, as Vite is about to fold those that hold only CSS into their importers,
   * and lose their order. Also deletes the carriers that no other chunk imports.
   */
  snapshot(context: PluginContext, bundle: OutputBundle, { build }: ResolvedConfig): void {
    const carrierChunks = this.#carriers.record(context, bundle);
    this.#singleCssFile.snapshot(bundle);
    this.#chunks = new Map();
    for (const [path, file] of Object.entries(bundle)) {
      if (file.type === 'chunk') this.#chunks.set(path, snapshotChunk(file, build.cssCodeSplit));
    }

    for (const { imports } of this.#chunks.values()) {
      for (const path of imports) carrierChunks.delete(path);
    }
    for (const path of carrierChunks) {
      deleteFromBundle(bundle, path);
      deleteFromBundle(bundle, `${path}.map`);
    }
  }

  read(context: PluginContext, bundle: OutputBundle, { config, site }: ViteSession): CssOutput {
    const loggedWarnings = this.#loggedWarnings;
    const chunks = this.#chunks;
    const sheetChunkReferences = this.#sheetChunkReferences;
    const carriedFiles = this.#carriers.filesBySheet(bundle);
    const modulesByCss = indexModulesByCss(chunks);
    const singleCssFile = config.build.cssCodeSplit ? undefined : this.#singleCssFile.find(bundle);
    const removed = new Set([...chunks.keys()].filter((path) => !Object.hasOwn(bundle, path)));
    const importsCache = new Map<string, readonly string[]>();

    function findCssFile(id: string): string | undefined {
      const reference = sheetChunkReferences.get(id);
      if (!reference || carriedFiles.has(id)) return carriedFiles.get(id);
      const loadedChunks = withStaticImports(chunks, context.getFileName(reference));
      return singleCssFile ?? cssFilesOf(loadedChunks).at(-1);
    }

    function cssOfEntry(id: string, entryChunk: string): string[] {
      const loadedChunks = withStaticImports(chunks, entryChunk);
      let chunksWithCss = loadedChunks.filter(hasCss);
      const sharesCss = chunksWithCss.some((chunk) => chunk !== chunks.get(entryChunk));
      if (sharesCss && styleModulesOf(chunksWithCss).length > 1) {
        const moduleIds = modulesInOrder(context, id, importsCache);
        chunksWithCss = singleCssFile
          ? inSingleFileOrder(chunks)
          : sortByImportOrder(chunksWithCss, moduleIds);
        const problem = cssOrderProblem(config.root, id, moduleIds, styleModulesOf(chunksWithCss));
        if (problem) site.warn([problem], loggedWarnings);
      }
      return singleCssFile ? [singleCssFile] : unique(cssFilesOf(chunksWithCss));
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

function snapshotChunk(chunk: OutputChunk, splitsCss: boolean): ChunkSnapshot {
  const cssFiles = [...(viteMetadataOf(chunk)?.importedCss ?? [])];
  const mayHaveCss = cssFiles.length > 0 || !splitsCss;
  return {
    isEntry: chunk.isEntry,
    imports: [...chunk.imports],
    dynamicImports: [...chunk.dynamicImports],
    cssFiles,
    styleModules: mayHaveCss ? chunk.moduleIds.filter(isStyleId) : [],
  };
}

function deleteFromBundle(bundle: OutputBundle, path: string): void {
  if (Object.hasOwn(bundle, path)) delete bundle[path];
}

/** From a chunk's CSS file to the style modules that went into it. */
function indexModulesByCss(chunks: ChunkSnapshots): Map<string, readonly string[]> {
  const modulesByCss = new Map<string, readonly string[]>();
  for (const { cssFiles, styleModules } of chunks.values()) {
    for (const path of cssFiles) modulesByCss.set(path, styleModules);
  }
  return modulesByCss;
}

/** Chunks and all that they import statically, each after its own imports. */
function withStaticImports(chunks: ChunkSnapshots, ...entryChunks: string[]): ChunkSnapshot[] {
  const chunkPaths = reachable(entryChunks, (path) => chunks.get(path)?.imports ?? []);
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

/** The order in which Vite joins the CSS of the chunks when `cssCodeSplit` is off. */
function inSingleFileOrder(chunks: ChunkSnapshots): ChunkSnapshot[] {
  const entryChunks = [...chunks.keys()].filter((path) => chunks.get(path)!.isEntry);
  return withStaticImports(chunks, ...entryChunks);
}

function hasCss({ cssFiles, styleModules }: ChunkSnapshot): boolean {
  return cssFiles.length > 0 || styleModules.length > 0;
}

function styleModulesOf(chunks: readonly ChunkSnapshot[]): string[] {
  return chunks.flatMap(({ styleModules }) => styleModules);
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
