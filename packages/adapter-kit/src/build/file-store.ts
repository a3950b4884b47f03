import { posix } from 'node:path';
import { cached, digest, paths, type ScriptCode } from '@pagewright/core';
import type {
  NormalizedOutputOptions,
  OutputBundle,
  PluginContext,
  PreRenderedAsset,
  PreRenderedChunk,
} from 'rollup';

export type Pattern<Info> = string | ((info: Info) => string);

/** What was asked of one output, before the plugin changed it to suit its entries. */
export interface OutputPlan {
  entryFileNames: Pattern<PreRenderedChunk>;
  /** The format that was asked for has no modules. */
  isIife: boolean;
}

function fill(pattern: string, name: string, content: string): string {
  const extension = paths.extension(name);
  const values: Record<string, string> = {
    name: paths.withoutExtension(name),
    ext: extension.slice(1),
    extname: extension,
    format: 'iife',
  };
  return pattern.replace(/\[(\w+)(?::(\d+))?\]/g, (whole, key: string, length = '8') =>
    key === 'hash' ? digest(content, Number(length)) : (values[key] ?? whole),
  );
}

/** The files that the plugin makes for one output. They are named by the host's patterns, and emitted only if needed. */
export class FileStore {
  readonly context: PluginContext;
  readonly options: NormalizedOutputOptions;
  readonly plan: OutputPlan;
  /** By path: the source files of what has been added. */
  readonly sources = new Map<string, readonly string[]>();
  /** The files that were handed to the host at once, and must be taken back if nothing needs them. */
  readonly emitted = new Set<string>();
  /** The host's own files, once they are known. */
  bundle: OutputBundle = {};
  readonly #texts = new Map<string, ScriptCode>();
  readonly #assets = new Map<string, string>();
  readonly #root: string;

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

  #patternFor(
    name: string,
    kind: 'asset' | 'script',
    source: string,
    files: readonly string[],
  ): string {
    const pattern = kind === 'script' ? this.plan.entryFileNames : this.options.assetFileNames;
    if (typeof pattern === 'string') return pattern;
    const originalFileNames = files.map((file) => paths.relative(this.#root, file));
    const asset = {
      type: 'asset',
      name,
      names: [name],
      originalFileName: originalFileNames[0] ?? null,
      originalFileNames,
      source,
    };
    const chunk = {
      type: 'chunk',
      name: paths.withoutExtension(name),
      isEntry: true,
      isDynamicEntry: false,
      facadeModuleId: files[0] ?? null,
      moduleIds: files,
      exports: [],
    };
    return pattern(
      (kind === 'script' ? chunk : asset) as unknown as PreRenderedAsset & PreRenderedChunk,
    );
  }

  /** A path in the folder where a file of this name will be, for working out its relative URLs. */
  provisionalPath(name: string, kind: 'asset' | 'script', files: readonly string[] = []): string {
    return fill(this.#patternFor(name, kind, '', files), name, '');
  }

  add(
    name: string,
    kind: 'asset' | 'script',
    content: ScriptCode,
    files: readonly string[] = [],
  ): string {
    const wanted = fill(this.#patternFor(name, kind, content.code, files), name, content.code);
    let path = wanted;
    const isFree = (): boolean =>
      this.#texts.get(path)?.code === this.#withComment(path, content) ||
      !(this.#texts.has(path) || path in this.bundle);
    for (let count = 2; !isFree(); count++) {
      path = paths.withoutExtension(wanted) + count + posix.extname(wanted);
    }
    this.put(path, content, files);
    return path;
  }

  /** Gives a path its content, in place of the host's if it has any. */
  put(path: string, content: ScriptCode, files: readonly string[]): void {
    this.#texts.set(path, { ...content, code: this.#withComment(path, content) });
    this.sources.set(path, files);
  }

  #withComment(path: string, { code, map }: ScriptCode): string {
    const { sourcemap } = this.options;
    if (!map || !sourcemap || sourcemap === 'hidden') return code;
    const url =
      sourcemap === 'inline'
        ? `data:application/json;base64,${Buffer.from(map).toString('base64')}`
        : `${encodeURI(posix.basename(path))}.map`;
    return `${code.trimEnd()}\n${path.endsWith('.css') ? `/*# sourceMappingURL=${url} */` : `//# sourceMappingURL=${url}`}\n`;
  }

  /** Has the host emit and name a file, or reuses the `reference` that it has for it already. */
  addAsset(file: string, read: () => Uint8Array, source = file, reference?: string): string {
    return cached(this.#assets, file, () => {
      const originalFileName = paths.relative(this.#root, source);
      const path = this.context.getFileName(
        reference ??
          this.context.emitFile({
            type: 'asset',
            name: paths.basename(file),
            originalFileName,
            source: read(),
          }),
      );
      this.emitted.add(path);
      this.sources.set(path, [source]);
      this.#readers.set(path, read);
      return path;
    });
  }

  readonly #readers = new Map<string, () => Uint8Array>();

  read(path: string): string | Uint8Array | undefined {
    return this.#texts.get(path)?.code ?? this.#readers.get(path)?.();
  }

  flush(context: PluginContext, needed: ReadonlySet<string>): void {
    const { bundle } = this;
    const write = (fileName: string, source: string): void => {
      const own = bundle[fileName];
      if (!own) context.emitFile({ type: 'asset', fileName, source });
      else if (own.type === 'asset') own.source = source;
      else Object.assign(own, { code: source, imports: [], dynamicImports: [] });
    };
    for (const [path, { code, map }] of this.#texts) {
      if (!needed.has(path)) continue;
      write(path, code);
      if (map && this.options.sourcemap !== 'inline') write(`${path}.map`, map);
    }
  }
}
