import { readFileSync } from 'node:fs';
import {
  type BuiltScript,
  cached,
  type Chunk,
  type ClassicScript,
  type CodeWithMap,
  type Entry,
  isEmptyScript,
  type JoinOptions,
  type Output,
  paths,
} from '@pagewright/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { compileClassicScript, settingsForModule } from '../compile/classic.ts';
import { BundleScripts } from './bundle-scripts.ts';
import type { FileStore } from './file-store.ts';
import type { CssOutput, EmittedFiles, HostAdapter } from './host-adapter.ts';
import { OutputUrls } from './output-urls.ts';

/** Implements core's `Output` for a finished bundle. */
export class BundleOutput implements Output {
  readonly hasModules: boolean;
  readonly url: Output['url'];
  readonly filterPreloads: Output['filterPreloads'];
  readonly #context: PluginContext;

  readonly #store: FileStore;
  readonly #styles: CssOutput;
  readonly #adapter: HostAdapter;
  readonly #emitted: EmittedFiles;
  readonly #urls: OutputUrls;
  readonly #scripts: BundleScripts;
  readonly #chunks = new Map<string, Chunk | undefined>();
  readonly #results = new Map<string, unknown>();

  constructor(
    context: PluginContext,
    store: FileStore,
    styles: CssOutput,
    adapter: HostAdapter,
    emitted: EmittedFiles,
  ) {
    this.#context = context;

    this.#store = store;
    this.#styles = styles;
    this.#adapter = adapter;
    this.#emitted = emitted;
    this.#urls = new OutputUrls(store, adapter);
    this.#scripts = new BundleScripts(this, store, adapter);
    this.hasModules = !store.plan.isIife;
    this.url = this.#urls.urlOf;
    this.filterPreloads = adapter.filterPreloads;
  }

  /**
   * Each hook gets a bundle object of its own from Rolldown, so the store holds the current one.
   */
  get #bundle(): OutputBundle {
    return this.#store.bundle;
  }

  /** Records the chunks' imports, before the later plugins rewrite or remove any. */
  describeAllChunks(): void {
    for (const path of [...Object.keys(this.#bundle), ...this.#styles.removedChunks]) {
      this.chunk(path);
    }
  }

  /** Takes in what other plugins have done to the chunks' code. */
  async refresh(): Promise<void> {
    let hasChanged = false;
    for (const [path, chunk] of this.#chunks) {
      const code = this.#outputChunk(path)?.code;
      if (!chunk?.code || code === undefined || code === chunk.code) continue;
      chunk.code = code;
      hasChanged = true;
    }
    if (hasChanged) await this.#scripts.joinAgain();
  }

  isUnfinished(code: string): boolean {
    return this.#adapter.isUnfinished?.(code) ?? false;
  }

  pathOf(url: string, from: string): string | undefined {
    return this.#urls.pathOf(url, from);
  }

  pluginPath(reference: string): string {
    return this.#context.getFileName(reference);
  }

  addFile(file: string, source?: string): string {
    const reference = this.#emitted.assets.get(file);
    return this.#store.addAsset(file, () => readFileSync(file), source, reference);
  }

  addText(name: string, write: (path: string) => string): string {
    const provisionalPath = this.#store.provisionalPath(name, 'asset');
    const code = write(provisionalPath);
    return this.#store.add(name, 'asset', { code });
  }

  addNamedText(path: string, code: string, source: string): void {
    this.#store.put(path, { code }, [source]);
  }

  addClassic(script: ClassicScript, prelude?: JoinOptions): Promise<string> {
    const key = `classic:${!!prelude}:${script.path ?? script.file}`;
    return this.#memo(key, () => this.#scripts.addClassic(script, prelude));
  }

  classicCode(code: string, file: string, isModule = false): Promise<string> {
    return this.#memo(`code:${isModule}:${code}`, async () => {
      const hostSettings = this.#adapter.scriptSettings();
      const settings = isModule ? settingsForModule(hostSettings) : hostSettings;
      const script = await compileClassicScript(code, file, settings);
      return script.code;
    });
  }

  addJoined(
    { id, name }: Pick<Entry, 'id' | 'name'>,
    options: JoinOptions,
    globalName?: string,
  ): Promise<string> {
    const [chunkPath = ''] = options.entries;
    // The hash in the chunk's name covers its imports, so the name suits the joined script too.
    const freeChunkPath = this.#isNeededAsModule(id, chunkPath) ? undefined : chunkPath;
    const path = options.file ?? freeChunkPath;
    return this.#scripts.addJoined({ id, name, path, globalName }, options);
  }

  join(options: JoinOptions): Promise<CodeWithMap> {
    return this.#scripts.join(options);
  }

  stylePath(entry: Entry): string {
    return this.#memo(`style:${entry.id}`, () => this.#styles.pathOf(entry));
  }

  async styleText(entry: Entry): Promise<string> {
    const content = this.read(this.stylePath(entry));
    return Buffer.from(content ?? '').toString();
  }

  script({ id }: Pick<Entry, 'id'>): BuiltScript {
    return this.#memo(`script:${id}`, () => {
      const { reference } = this.#emitted.scripts.get(id)!;
      const path = this.#context.getFileName(reference);
      const hasCode = !!this.chunk(path)?.code;
      return {
        path: hasCode ? path : undefined,
        styles: this.#styles.cssOfEntry(id, path),
      };
    });
  }

  chunk(path: string): Chunk | undefined {
    return cached(this.#chunks, path, () => this.#describeChunk(path));
  }

  isImported(chunk: string): boolean {
    const importedChunks = this.#memo('imported', () => this.#findImportedChunks());
    return importedChunks.has(chunk);
  }

  read(path: string): string | Uint8Array | undefined {
    const content = this.#store.read(path);
    if (content !== undefined) return content;
    if (!Object.hasOwn(this.#bundle, path)) return undefined;
    const file = this.#bundle[path];
    return file?.type === 'chunk' ? file.code : file?.source;
  }

  sourcesOf(path: string): readonly string[] {
    return this.#memo(`sources:${path}`, () => {
      const sources = this.#styles.sourcesOf(path) ?? this.#store.sources.get(path);
      return sources ?? this.#sourcesInBundle(path);
    });
  }

  #memo<T>(key: string, compute: () => T): T {
    return cached(this.#results, key, compute) as T;
  }

  #outputChunk(path: string): OutputChunk | undefined {
    const file = this.#bundle[path];
    return file?.type === 'chunk' ? file : undefined;
  }

  /** A chunk that the host removed for holding only CSS still counts, as it leads to that CSS. */
  #isChunk(path: string): boolean {
    return !!this.#outputChunk(path) || this.#styles.removedChunks.has(path);
  }

  #isNeededAsModule(id: string, chunkPath: string): boolean {
    if (!this.hasModules) return false;
    return this.#emitted.scripts.get(id)?.isModule || this.isImported(chunkPath);
  }

  #describeChunk(path: string): Chunk | undefined {
    if (!this.#isChunk(path)) return undefined;
    const chunk = this.#outputChunk(path);
    const hasCode = chunk && !isEmptyScript(chunk.code);
    const imports = chunk?.imports ?? [];
    const dynamicImports = this.#styles.lazyImportsOf(path) ?? chunk?.dynamicImports ?? [];
    return {
      path,
      code: hasCode ? chunk.code : '',
      imports: imports.filter((imported) => this.#isChunk(imported)),
      dynamicImports: dynamicImports.filter((imported) => this.#isChunk(imported)),
      styles: this.#styles.cssOfChunk(path),
      assets: this.#styles.assetsOf(path),
    };
  }

  #findImportedChunks(): Set<string> {
    const importedChunks = Object.keys(this.#bundle).flatMap((path) => {
      const chunk = this.chunk(path);
      return chunk ? [...chunk.imports, ...chunk.dynamicImports] : [];
    });
    return new Set(importedChunks);
  }

  /** The source files that the host itself has recorded for a file. */
  #sourcesInBundle(path: string): string[] {
    const file = this.#bundle[path];
    if (!file) return [];
    if (file.type === 'chunk') return file.moduleIds.map(paths.slash);

    const { root } = this.#adapter.site().project.host;
    const sourceFiles = file.originalFileNames.map((name) => paths.resolve(root, name));
    return sourceFiles.map(paths.slash);
  }
}
