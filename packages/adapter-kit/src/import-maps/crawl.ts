import { readFile } from 'node:fs/promises';
import { cached, createLimiter, paths } from '@pagewright/core';

/** Gives the id of a module that would be bundled. */
type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/** Captures the string after `from`, `import`, `import(` or `require(`, past any comments. */
const SPECIFIER =
  /\b(?:from|import|require)\s*(?:\(\s*)?(?:\/\*.*?\*\/\s*){0,3}["'`]([^"'`\n]+)["'`]/g;
const COMMENT_LINE = /^[ \t]*\/\/.*/gm;
const FILE_WITH_IMPORTS = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;
const MAX_OPEN_FILES = 32;

/** What code seems to import. It needs no parser, so the code may be in any dialect. */
export function specifiersIn(code: string): string[] {
  const matches = code.replace(COMMENT_LINE, '').matchAll(SPECIFIER);
  return [...new Set(Array.from(matches, (match) => match[1]!))];
}

/** Adds the modules that `roots` lead to to `seen`, and gives those that were not in it. */
export async function crawl(
  roots: readonly string[],
  importsOf: (id: string) => Promise<readonly string[]>,
  seen = new Set<string>(),
): Promise<string[]> {
  const found: string[] = [];
  async function visit(id: string): Promise<void> {
    if (seen.has(id)) return;
    seen.add(id);
    found.push(id);
    const imports = await importsOf(id);
    await Promise.all(imports.map(visit));
  }
  await Promise.all(roots.map(visit));
  return found;
}

/**
 * Follows imports through source files, without having the host load them. It misses what a plugin
 * would add, such as the files of `import.meta.glob`.
 */
export class SourceCrawler {
  readonly #resolve: Resolve;
  readonly #specifiers = new Map<string, Promise<string[]>>();
  readonly #resolvedIds = new Map<string, Promise<string | undefined>>();
  readonly #limit = createLimiter(MAX_OPEN_FILES);

  constructor(resolve: Resolve) {
    this.#resolve = resolve;
  }

  /** For a module that is no file. */
  setCode(id: string, code: string): void {
    this.#specifiers.set(id, Promise.resolve(specifiersIn(code)));
  }

  specifiersOf(id: string): Promise<string[]> {
    return cached(this.#specifiers, id, async () => {
      const [file] = paths.splitQuery(id);
      if (!FILE_WITH_IMPORTS.test(file)) return [];
      const code = await this.#limit(() => readFile(file, 'utf8')).catch(() => '');
      return specifiersIn(code);
    });
  }

  modulesFrom(
    roots: readonly string[],
    shouldFollow: (specifier: string) => boolean,
  ): Promise<string[]> {
    return crawl(roots, async (id) => {
      const specifiers = await this.specifiersOf(id);
      const pendingIds = specifiers.filter(shouldFollow).map((name) => this.#resolveOnce(name, id));
      const ids = await Promise.all(pendingIds);
      return ids.filter((importedId) => importedId !== undefined);
    });
  }

  #resolveOnce(specifier: string, importer: string): Promise<string | undefined> {
    const key = `${paths.dirname(importer)}\0${specifier}`;
    return cached(this.#resolvedIds, key, () => {
      return this.#resolve(specifier, importer).catch(() => undefined);
    });
  }
}
