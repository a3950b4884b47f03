import { posix } from 'node:path';
import { cached, paths, type CodeWithMap } from '@pagewright/core';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import { updateCompressedCopies } from './bundle-files.ts';
import { assetInfo, chunkInfo, fillPattern } from './file-names.ts';
import type { OutputPlan } from './output-options.ts';

/** Whether a file is named by `assetFileNames` or by `entryFileNames`. */
type OutputFileKind = 'asset' | 'script';

function sourceMapUrl(path: string, map: string, isInline: boolean): string {
  if (isInline) return `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  const name = posix.basename(path);
  return `${encodeURI(name)}.map`;
}

function sourceMapComment(path: string, url: string): string {
  if (path.endsWith('.css')) return `/*# sourceMappingURL=${url} */`;
  return `//# sourceMappingURL=${url}`;
}

/**
 * The files that the plugin makes for one output. They are named by the host's patterns, and
 * written only if something needs them.
 */
export class FileStore {
  readonly context: PluginContext;
  readonly options: NormalizedOutputOptions;
  readonly plan: OutputPlan;
  /** By output path: the source files of what has been added. */
  readonly sources = new Map<string, readonly string[]>();
  /** Assets are emitted at once, so those that nothing needs must be taken out of the bundle. */
  readonly emittedAssets = new Set<string>();
  /** The host's own files, once they are known. */
  bundle: OutputBundle = {};
  /** By output path: text that is held back until `flush`. */
  readonly #texts = new Map<string, CodeWithMap>();
  /** From a file on the disk to its output path. */
  readonly #assetPaths = new Map<string, string>();
  /** By output path. */
  readonly #assetReaders = new Map<string, () => Uint8Array>();
  readonly #root: string;
  /** The paths of the texts that are made from chunks, and so cannot be final before those are. */
  readonly joinedPaths = new Set<string>();

  constructor(
    context: PluginContext,
    options: NormalizedOutputOptions,
    plan: OutputPlan,
    root: string,
  ) {
    this.context = context;
    this.options = options;
    this.plan = plan;
    this.#root = root;
  }

  /** A path in the folder where a file of this name will be, for working out its relative URLs. */
  provisionalPath(name: string, kind: OutputFileKind, sourceFiles: readonly string[] = []): string {
    const pattern = this.#patternFor(name, kind, '', sourceFiles);
    return fillPattern(pattern, name, '');
  }

  /** Adds text as a file, and returns its path. A path that is taken gets a number. */
  add(
    name: string,
    kind: OutputFileKind,
    content: CodeWithMap,
    sourceFiles: readonly string[] = [],
  ): string {
    const pattern = this.#patternFor(name, kind, content.code, sourceFiles);
    const preferredPath = fillPattern(pattern, name, content.code);

    let path = preferredPath;
    for (let count = 2; !this.#isAvailable(path, content); count++) {
      path = paths.withoutExtension(preferredPath) + count + posix.extname(preferredPath);
    }
    this.put(path, content, sourceFiles);
    return path;
  }

  /** Sets the content of a path, in place of the host's if it has any. */
  put(path: string, content: CodeWithMap, sourceFiles: readonly string[]): void {
    const code = this.#withMapComment(path, content);
    this.#texts.set(path, { ...content, code });
    this.sources.set(path, sourceFiles);
  }

  /** Has the host emit and name a file, unless it already has a `reference` for that file. */
  addAsset(file: string, read: () => Uint8Array, sourceFile = file, reference?: string): string {
    return cached(this.#assetPaths, file, () => {
      const referenceId = reference ?? this.#emitAsset(file, sourceFile, read());
      const path = this.context.getFileName(referenceId);
      this.emittedAssets.add(path);
      this.sources.set(path, [sourceFile]);
      this.#assetReaders.set(path, read);
      return path;
    });
  }

  read(path: string): string | Uint8Array | undefined {
    const text = this.#texts.get(path);
    if (text) return text.code;
    const readAsset = this.#assetReaders.get(path);
    return readAsset?.();
  }

  /** Hands the needed texts, and their source maps, to the host. */
  flush(context: PluginContext, neededPaths: ReadonlySet<string>): void {
    for (const [path, text] of this.#texts) {
      if (neededPaths.has(path)) this.#writeText(context, path, text);
    }
  }

  /** Hands the texts to the host early, for other plugins to read and change. */
  share(context: PluginContext): void {
    for (const [path, text] of this.#texts) {
      if (this.joinedPaths.has(path)) continue;
      this.#writeText(context, path, text);
      this.#texts.delete(path);
      this.emittedAssets.add(path);
    }
  }

  #writeText(context: PluginContext, path: string, { code, map }: CodeWithMap): void {
    this.#writeToBundle(context, path, code);
    updateCompressedCopies(this.bundle, path, code);
    if (map && this.options.sourcemap !== 'inline') {
      this.#writeToBundle(context, `${path}.map`, map);
    }
  }

  #patternFor(
    name: string,
    kind: OutputFileKind,
    content: string,
    sourceFiles: readonly string[],
  ): string {
    if (kind === 'script') {
      const { entryFileNames } = this.plan;
      if (typeof entryFileNames === 'string') return entryFileNames;
      return entryFileNames(chunkInfo(name, sourceFiles));
    }
    const { assetFileNames } = this.options;
    if (typeof assetFileNames === 'string') return assetFileNames;
    return assetFileNames(assetInfo(name, content, sourceFiles, this.#root));
  }

  /** A path is available if no file has it, or if it holds this very content. */
  #isAvailable(path: string, content: CodeWithMap): boolean {
    const existing = this.#texts.get(path);
    if (existing) return existing.code === this.#withMapComment(path, content);
    return !(path in this.bundle);
  }

  #withMapComment(path: string, { code, map }: CodeWithMap): string {
    const { sourcemap } = this.options;
    if (!map || !sourcemap || sourcemap === 'hidden') return code;
    const url = sourceMapUrl(path, map, sourcemap === 'inline');
    const comment = sourceMapComment(path, url);
    return `${code.trimEnd()}\n${comment}\n`;
  }

  #emitAsset(file: string, sourceFile: string, source: Uint8Array): string {
    return this.context.emitFile({
      type: 'asset',
      name: paths.basename(file),
      originalFileName: paths.relative(this.#root, sourceFile),
      source,
    });
  }

  #writeToBundle(context: PluginContext, fileName: string, source: string): void {
    const existing = this.bundle[fileName];
    if (!existing) {
      context.emitFile({ type: 'asset', fileName, source });
    } else if (existing.type === 'asset') {
      existing.source = source;
    } else {
      // A chunk is replaced only by a joined script, which holds all that the chunk imported.
      existing.code = source;
      existing.imports = [];
      existing.dynamicImports = [];
    }
  }
}
