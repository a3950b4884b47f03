import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as core from '@pagewright/core';
import {
  type BuiltScript,
  cached,
  type Chunk,
  type Entry,
  type JoinOptions,
  type Output,
  paths,
  type ScriptCode,
} from '@pagewright/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { finishClassic } from '../compile/classic.ts';
import { type ChunkSource, joinChunks, type JoinSettings } from '../compile/join.ts';
import type { FileStore } from './file-store.ts';
import type { CssOutput, EmittedFiles, HostAdapter } from './host-adapter.ts';

/** Core's `Output` on a finished bundle. */
export class BundleOutput implements Output {
  readonly hasModules: boolean;
  readonly url: Output['url'];
  readonly preloads: Output['preloads'];
  readonly #context: PluginContext;
  readonly #bundle: OutputBundle;
  readonly #store: FileStore;
  readonly #styles: CssOutput;
  readonly #adapter: HostAdapter;
  readonly #emitted: EmittedFiles;
  readonly #results = new Map<string, unknown>();
  /** For a URL that a function of the user's made, which cannot be read backwards. */
  readonly #pathsByUrl = new Map<string, string>();

  constructor(
    context: PluginContext,
    store: FileStore,
    styles: CssOutput,
    adapter: HostAdapter,
    emitted: EmittedFiles,
  ) {
    this.#context = context;
    this.#bundle = store.bundle;
    this.#store = store;
    this.#styles = styles;
    this.#adapter = adapter;
    this.#emitted = emitted;
    this.hasModules = !store.plan.isIife;
    this.preloads = adapter.preloads;
    this.url = (path, from, kind) => {
      // Assets may lie on a CDN while the pages do not. A relative link is right either way.
      const isOnCdn = kind === 'page' && core.isExternal(adapter.site().project.host.base);
      const url = isOnCdn ? core.urlFor('./', path, from) : adapter.url(path, from, kind);
      if (core.isExternal(url)) this.#pathsByUrl.set(url, path);
      return url;
    };
  }

  #once<T>(key: string, make: () => T): T {
    return cached(this.#results, key, make) as T;
  }

  #own(path: string): OutputChunk | undefined {
    const file = this.#bundle[path];
    return file?.type === 'chunk' ? file : undefined;
  }

  pathOf(url: string, from: string): string | undefined {
    const plain = url.replace(/[?#].*/s, '');
    const path =
      this.#pathsByUrl.get(plain) ??
      core.pathFor(this.#adapter.site().project.host.base, plain, from);
    if (path !== undefined || !/^(?:https?:)?\//.test(plain)) return path;
    const byName = this.#once(
      'names',
      () => new Map(Object.keys(this.#bundle).map((it) => [posix.basename(it), it])),
    );
    const guess = byName.get(core.decodePercents(posix.basename(plain)));
    return guess && this.#adapter.url(guess, from, 'asset') === plain ? guess : undefined;
  }

  pluginPath(reference: string): string {
    return this.#context.getFileName(reference);
  }

  addFile(file: string, source?: string): string {
    return this.#store.addAsset(
      file,
      () => readFileSync(file),
      source,
      this.#emitted.assets.get(file),
    );
  }

  addText(name: string, write: (path: string) => string): string {
    return this.#store.add(name, 'asset', {
      code: write(this.#store.provisionalPath(name, 'asset')),
    });
  }

  addClassic(name: string, code: string, file: string): Promise<string> {
    return this.#once(`classic:${file}`, async () => {
      const { options } = this.#store;
      const folder = paths.resolve(
        options.dir ?? '.',
        posix.dirname(this.#store.provisionalPath(`${name}.js`, 'script', [file])),
      );
      const script = await finishClassic(
        code,
        paths.relative(folder, file),
        this.#adapter.scripts(),
        !!options.sourcemap,
      );
      return this.#store.add(`${name}.js`, 'script', script, [file]);
    });
  }

  classicCode(code: string, file: string): Promise<string> {
    return this.#once(
      `code:${code}`,
      async () => (await finishClassic(code, file, this.#adapter.scripts())).code,
    );
  }

  async addJoined(
    { id, name }: Pick<Entry, 'id' | 'name'>,
    request: JoinOptions,

    globalName?: string,
  ): Promise<string> {
    const [chunk = ''] = request.entries;
    const script = await this.#join(request, {
      sourcemap: !!this.#store.options.sourcemap,
      ...(globalName && { globalName }),
    });
    const isNeededAsModule =
      this.hasModules && (this.#emitted.scripts.get(id)?.isModule || this.isImported(chunk));
    if (isNeededAsModule) return this.#store.add(`${name}.js`, 'script', script, [id]);
    // The chunk's name, whose hash covers its imports, serves for the joined script too.
    this.#store.put(chunk, script, [id]);
    return chunk;
  }

  join(request: JoinOptions): Promise<ScriptCode> {
    const { entries, page = '', external, lazyStyles, registry, format } = request;
    const chunk = this.chunk(entries[0]!);
    const standsAlone =
      chunk &&
      format === 'module' &&
      !registry &&
      chunk.imports.length + chunk.dynamicImports.length === 0;
    if (standsAlone && !chunk.code.includes('import.meta')) {
      return Promise.resolve({ code: chunk.code });
    }
    const key = JSON.stringify([
      entries,
      format,
      registry,
      this.url(entries[0]!, page, 'asset'),
      [...external],
      [...lazyStyles],
    ]);
    return this.#once(`join:${key}`, () => this.#join(request, {}));
  }

  #join(request: JoinOptions, settings: JoinSettings): Promise<ScriptCode> {
    const { root } = this.#adapter.site().project.host;
    const { globals } = this.#store.options;
    const { withoutPreloads } = this.#adapter;
    const source: ChunkSource = {
      root,
      resolve: (specifier, importer) => {
        const path = posix.join(posix.dirname(importer), specifier);
        return paths.isRelative(specifier) && this.chunk(path) ? path : undefined;
      },
      read: (path) => {
        const { code } = this.chunk(path)!;
        const map = settings.sourcemap && this.#own(path)?.map;
        return {
          code: withoutPreloads && !request.hasLazyFiles ? withoutPreloads(code) : code,
          ...(map && { map: JSON.stringify(map) }),
        };
      },
      url: (path, page) => this.url(path, page, 'asset'),
      folderOf: (path) =>
        paths.dirname(this.sourcesOf(path).findLast(paths.isAbsolute) ?? `${root}/.`),
      globalFor: (name) =>
        this.hasModules ? undefined : typeof globals === 'function' ? globals(name) : globals[name],
    };
    // Code that the user's own minifier has been over should not be spread out again.
    const [first = ''] = request.entries;
    const isDense =
      /^\S.{200}/.test(this.chunk(first)?.code ?? '') ||
      !/\n\s|;\n./.test(core.withoutMapComment(this.chunk(first)?.code ?? '').trim());
    const { minify = isDense, target } = this.#adapter.scripts();
    return joinChunks(request, source, { minify, ...(target && { target }), ...settings });
  }

  stylePath(entry: Entry): string {
    return this.#once(`style:${entry.id}`, () => this.#styles.pathOf(entry));
  }

  async styleText(entry: Entry): Promise<string> {
    return this.#once(`text:${entry.id}`, () =>
      Buffer.from(this.read(this.stylePath(entry)) ?? '').toString(),
    );
  }

  script({ id }: Pick<Entry, 'id'>): BuiltScript {
    return this.#once(`script:${id}`, () => {
      const path = this.#context.getFileName(this.#emitted.scripts.get(id)!.reference);
      return {
        path: this.chunk(path)?.code ? path : undefined,
        styles: this.#styles.ofEntry(id, path),
      };
    });
  }

  chunk(path: string): Chunk | undefined {
    return this.#once(`chunk:${path}`, () => {
      const own = this.#own(path);
      if (!own && !this.#styles.removed.has(path)) return undefined;
      const isChunk = (it: string): boolean => !!this.#own(it) || this.#styles.removed.has(it);
      return {
        path,
        code: own && !core.isEmptyScript(own.code) ? own.code : '',
        imports: (own?.imports ?? []).filter(isChunk),
        dynamicImports: (this.#styles.lazyImportsOf(path) ?? own?.dynamicImports ?? []).filter(
          isChunk,
        ),
        styles: this.#styles.ofChunk(path),
        assets: this.#styles.assetsOf(path),
      };
    });
  }

  isImported(chunk: string): boolean {
    const importsOf = (path: string): string[] => [
      ...(this.chunk(path)?.imports ?? []),
      ...(this.chunk(path)?.dynamicImports ?? []),
    ];
    return this.#once('imported', () => new Set(Object.keys(this.#bundle).flatMap(importsOf))).has(
      chunk,
    );
  }

  read(path: string): string | Uint8Array | undefined {
    const file = Object.hasOwn(this.#bundle, path) ? this.#bundle[path] : undefined;
    return this.#store.read(path) ?? (file?.type === 'chunk' ? file.code : file?.source);
  }

  sourcesOf(path: string): readonly string[] {
    return this.#once(`sources:${path}`, () => {
      const { root } = this.#adapter.site().project.host;
      const file = this.#bundle[path];
      const own =
        file?.type === 'chunk'
          ? file.moduleIds
          : file?.originalFileNames.map((name) => paths.resolve(root, name));
      return (
        this.#styles.sourcesOf(path) ?? this.#store.sources.get(path) ?? own?.map(paths.slash) ?? []
      );
    });
  }
}
