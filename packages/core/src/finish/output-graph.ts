import type { Chunk, Output } from '../host.ts';
import { cssUrls } from '../markup/css-urls.ts';
import type { Project } from '../project.ts';
import { cached, reachable } from '../utils/collections.ts';
import { integrityOf } from '../utils/hash.ts';

/** Captures a URL's query with its `?`. A `?` inside the fragment does not count. */
const URL_QUERY = /^[^#?]*(\?[^#]*)/;

/** The files of one output and the references between them, worked out once for all pages. */
export class OutputGraph {
  readonly project: Project;
  readonly output: Output;
  /** The URL query that each file is requested with. A preload of the file must repeat it. */
  readonly queries = new Map<string, string>();
  /** From each style, script and asset that a page names to its files in the output. */
  readonly filesBySource = new Map<string, readonly string[]>();
  /** The host's files that have become data URLs in a script. */
  readonly embeddedFiles = new Set<string>();
  readonly #results = new Map<string, unknown>();
  readonly #resultsByContent = new Map<string, unknown>();
  /** The references of the files that are not parsed here: web manifests and joined scripts. */
  readonly #declaredReferences = new Map<string, readonly string[]>();

  constructor(project: Project, output: Output) {
    this.project = project;
    this.output = output;
  }

  memo<T>(key: string, compute: () => T): T {
    return cached(this.#results, key, compute) as T;
  }

  /** As `memo`, for a result that depends on the content of files. */
  memoByContent<T>(key: string, compute: () => T): T {
    return cached(this.#resultsByContent, key, compute) as T;
  }

  /** Call this when other plugins may have changed the files. */
  forgetContents(): void {
    this.#resultsByContent.clear();
  }

  text(path: string): string {
    return this.memoByContent(`text:${path}`, () => {
      const content = this.output.read(path) ?? '';
      return Buffer.from(content).toString();
    });
  }

  size(path: string): number {
    return this.memoByContent(`size:${path}`, () => {
      const content = this.output.read(path) ?? '';
      return Buffer.byteLength(content);
    });
  }

  totalSize(paths: Iterable<string>): number {
    let bytes = 0;
    for (const path of paths) bytes += this.size(path);
    return bytes;
  }

  integrity(
    path: string,
    algorithm: string,
    read: () => string | Uint8Array | undefined,
  ): string | undefined {
    return this.memoByContent(`${algorithm}:${path}`, () => {
      const content = read();
      if (content === undefined) return undefined;
      return integrityOf(content, algorithm);
    });
  }

  setReferences(path: string, references: Iterable<string>): void {
    this.#declaredReferences.set(path, [...references]);
  }

  /** True for a chunk that has code and has not been joined into a classic script. */
  isModule(path: string): boolean {
    const chunk = this.output.chunk(path);
    return !!chunk?.code && !this.#declaredReferences.has(path);
  }

  /** The file that a URL in a style sheet names. The URL's query is recorded too. */
  resolveCssUrl(url: string, sheetPath: string): string | undefined {
    const path = this.output.pathOf(url, sheetPath);
    if (path !== undefined) this.recordQuery(path, url);
    return path;
  }

  recordQuery(path: string, url: string): void {
    const query = URL_QUERY.exec(url)?.[1];
    if (query) this.queries.set(path, query);
  }

  /** The CSS files of these chunks. */
  stylesOf(chunkPaths: readonly string[]): string[] {
    return chunkPaths.flatMap((path) => this.output.chunk(path)?.styles ?? []);
  }

  /** A chunk and all that it imports statically. Each chunk comes after its imports. */
  staticChunks(path: string): readonly string[] {
    return this.#chunks(path, false);
  }

  /** As `staticChunks`, but dynamic imports are followed too. */
  allChunks(path: string): readonly string[] {
    return this.#chunks(path, true);
  }

  /** These files, and all that they lead to. */
  reachableFrom(paths: Iterable<string>): Set<string> {
    return this.#reachableFrom(paths, true);
  }

  /** These files, and all that they lead to without a dynamic import. */
  staticallyReachableFrom(paths: Iterable<string>): Set<string> {
    return this.#reachableFrom(paths, false);
  }

  #chunks(entry: string, withDynamic: boolean): readonly string[] {
    return this.memo(`chunks:${withDynamic}:${entry}`, () =>
      reachable([entry], (path) => this.#importedChunks(path, withDynamic)),
    );
  }

  #importedChunks(path: string, withDynamic: boolean): string[] {
    const chunk = this.output.chunk(path);
    if (!chunk) return [];
    const { imports, dynamicImports } = chunk;
    const importedPaths = withDynamic ? [...imports, ...dynamicImports] : imports;
    return importedPaths.filter((imported) => this.output.chunk(imported));
  }

  #reachableFrom(starts: Iterable<string>, withDynamic: boolean): Set<string> {
    const files = new Set<string>();
    for (const start of starts) {
      const reached = this.memoByContent(`reach:${withDynamic}:${start}`, () =>
        reachable([start], (path) => this.#referencesOf(path, withDynamic)),
      );
      for (const path of reached) files.add(path);
    }
    return files;
  }

  #referencesOf(path: string, withDynamic: boolean): readonly string[] {
    const declared = this.#declaredReferences.get(path);
    if (declared) return declared;

    const chunk = this.output.chunk(path);
    if (chunk) {
      const lazyFiles = withDynamic ? this.#lazyFilesOf(path, chunk) : [];
      return [...chunk.imports, ...chunk.assets, ...lazyFiles];
    }

    if (!path.endsWith('.css')) return [];
    return this.memoByContent(`references:${path}`, () => {
      const urls = cssUrls(this.text(path));
      return urls.flatMap(({ url }) => this.resolveCssUrl(url, path) ?? []);
    });
  }

  /** A lazy chunk fetches its own CSS. The CSS of the other chunks is added by the page. */
  #lazyFilesOf(path: string, chunk: Chunk): string[] {
    const lazyChunks = chunk.dynamicImports.flatMap((imported) => this.staticChunks(imported));
    const otherChunks = lazyChunks.filter((lazyChunk) => lazyChunk !== path);
    return [...lazyChunks, ...this.stylesOf(otherChunks)];
  }
}
