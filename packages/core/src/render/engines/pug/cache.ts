import type { Source } from '../../../load/source.ts';
import type { Project } from '../../../project.ts';
import { cached } from '../../../utils/collections.ts';
import { createDebug } from '../../../utils/debug.ts';
import { readCacheEntry, writeCacheEntry } from '../../../utils/disk-cache.ts';
import { digest } from '../../../utils/hash.ts';
import { join, relative } from '../../../utils/paths.ts';
import type { Scope } from '../../scope.ts';
import type { PugCompiler, ResolvedInclude } from './compile.ts';

const debug = createDebug('cache');

interface Stored {
  key: string;
  links: ResolvedInclude[];
  code: string;
}

/** Keeps compiled pages on disk. One is used only if all that went into it, and how its includes resolve, is the same. */
export class PugCache {
  readonly #project: Project;
  readonly #compiler: PugCompiler;
  readonly #settings: string;
  readonly #isUsable: boolean;
  readonly #digests = new WeakMap<Source, string>();

  constructor(project: Project, compiler: PugCompiler, version: string) {
    const { plugins, ...options } = project.options.engines?.pug ?? {};
    this.#project = project;
    this.#compiler = compiler;
    this.#settings = JSON.stringify([PAGEWRIGHT_BUILD, version, options, project.sources]);
    this.#isUsable = !(plugins as unknown[] | undefined)?.length;
  }

  #keyOf(template: Source, links: readonly ResolvedInclude[], scope: Scope): string {
    const sources = [template, ...links.map(([, , file]) => scope.use(file))];
    const digests = sources.map((source) =>
      cached(this.#digests, source, () => source.id + digest(source.text)),
    );
    return digest(this.#settings + digests.join());
  }

  #read(file: string, template: Source, scope: Scope): string | undefined {
    const text = readCacheEntry(file);
    if (!text) return undefined;
    const before = new Map(scope.sources);
    const { key, links, code } = JSON.parse(text) as Stored;
    try {
      const isSame = links.every(
        ([from, request, path]) => this.#compiler.locate(request, scope.use(from), scope) === path,
      );
      if (isSame && key === this.#keyOf(template, links, scope)) return code;
    } catch {
      // Whatever is wrong, compiling will say it better.
    }
    for (const id of scope.sources.keys()) if (!before.has(id)) scope.sources.delete(id);
    return undefined;
  }

  code(template: Source, scope: Scope): string {
    const role = scope.needsMarks(template) ? 'layout' : 'page';
    const file = join(this.#project.cacheFolder, 'pug', digest(`${role}${template.file}`));
    const known = this.#isUsable ? this.#read(file, template, scope) : undefined;
    const name = relative(this.#project.host.root, template.file);
    if (known) {
      debug?.(`${name}: the compiled template is taken from the cache`);
      return known;
    }
    const { code, links, filters } = this.#compiler.compile(template, scope, 'fast');
    // A filter can read anything, so its result is not known to be a function of the sources.
    const canStore = this.#isUsable && filters.length === 0;
    const outcome = canStore ? 'and stored' : 'and not stored, as it uses a filter or a plugin';
    debug?.(`${name}: compiled, ${outcome}`);
    if (canStore) {
      writeCacheEntry(
        file,
        JSON.stringify({ key: this.#keyOf(template, links, scope), links, code } satisfies Stored),
      );
    }
    return code;
  }
}
