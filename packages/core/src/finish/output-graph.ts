import type { Output } from '../host.ts';
import { cssUrls } from '../markup/css-urls.ts';
import type { Project } from '../project.ts';
import { cached, reachable } from '../utils/collections.ts';
import { integrityOf } from '../utils/hash.ts';

/** One output of a build, and what is worked out about it once for all pages. */
export class OutputGraph {
  readonly project: Project;
  readonly output: Output;
  /** The query that a file is asked for with. A preload must repeat it. */
  readonly queries = new Map<string, string>();
  /** From each style, script and asset that a page names to its files. */
  readonly filesBySource = new Map<string, readonly string[]>();
  readonly #results = new Map<string, unknown>();
  /** For files that name others in a way that is not read here: a web manifest, a joined script. */
  readonly #named = new Map<string, readonly string[]>();

  constructor(project: Project, output: Output) {
    this.project = project;
    this.output = output;
  }

  memo<T>(key: string, make: () => T): T {
    return cached(this.#results, key, make) as T;
  }

  text(path: string): string {
    return this.memo(`text:${path}`, () => Buffer.from(this.output.read(path) ?? '').toString());
  }

  size(path: string): number {
    return this.memo(`size:${path}`, () => Buffer.byteLength(this.output.read(path) ?? ''));
  }

  integrity(
    key: string,
    algorithm: string,
    read: () => string | Uint8Array | undefined,
  ): string | undefined {
    return this.memo(`${algorithm}:${key}`, () => {
      const content = read();
      return content === undefined ? undefined : integrityOf(content, algorithm);
    });
  }

  setReferences(path: string, named: Iterable<string>): void {
    this.#named.set(path, [...named]);
  }

  /** A chunk that has not been made into a classic script. */
  isModule(path: string): boolean {
    return !!this.output.chunk(path)?.code && !this.#named.has(path);
  }

  /** The file that a URL in a style sheet names. */
  pathOf(url: string, sheet: string): string | undefined {
    const path = this.output.pathOf(url, sheet);
    if (path !== undefined) this.noteQuery(path, url);
    return path;
  }

  noteQuery(path: string, url: string): void {
    const query = /^[^#?]*(\?[^#]*)/.exec(url)?.[1];
    if (query) this.queries.set(path, query);
  }

  /** A chunk and the chunks that it imports, those first. */
  chunks(path: string, withLazy = false): readonly string[] {
    return this.memo(`chunks:${withLazy}:${path}`, () =>
      reachable([path], (it) => {
        const { imports = [], dynamicImports = [] } = this.output.chunk(it) ?? {};
        return (withLazy ? [...imports, ...dynamicImports] : imports).filter((next) =>
          this.output.chunk(next),
        );
      }),
    );
  }

  #namedBy(path: string, withLazy: boolean): readonly string[] {
    const { output } = this;
    const declared = this.#named.get(path);
    if (declared) return declared;
    const chunk = output.chunk(path);
    if (chunk) {
      const lazy = withLazy ? chunk.dynamicImports.flatMap((next) => this.chunks(next)) : [];
      // A lazy chunk fetches its own CSS. That of the others is the page's business.
      const lazyStyles = lazy
        .filter((next) => next !== path)
        .flatMap((next) => output.chunk(next)?.styles ?? []);
      return [...chunk.imports, ...chunk.assets, ...lazy, ...lazyStyles];
    }
    if (!path.endsWith('.css')) return [];
    return this.memo(`named:${path}`, () =>
      cssUrls(this.text(path)).flatMap(({ url }) => this.pathOf(url, path) ?? []),
    );
  }

  /** These files, and all that they lead to. */
  reachableFrom(paths: Iterable<string>, withLazy: boolean): Set<string> {
    const all = new Set<string>();
    for (const path of paths) {
      const found = this.memo(`reach:${withLazy}:${path}`, () =>
        reachable([path], (it) => this.#namedBy(it, withLazy)),
      );
      for (const it of found) all.add(it);
    }
    return all;
  }
}
