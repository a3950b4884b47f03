import type { Source } from '../../../load/source.ts';
import type { Project } from '../../../project.ts';
import { cached } from '../../../utils/collections.ts';
import { createDebug } from '../../../utils/debug.ts';
import { readCacheEntry, writeCacheEntry } from '../../../utils/disk-cache.ts';
import { digest } from '../../../utils/hash.ts';
import { join, relative } from '../../../utils/paths.ts';
import { markAsUsed } from '../../../utils/prune-cache.ts';
import { needsMarks } from '../../annotate.ts';
import type { Scope } from '../../scope.ts';
import type { PugCompiler } from './compile.ts';
import type { ResolvedInclude } from './load.ts';
import { settingsKeyOf } from './settings-key.ts';

const debug = createDebug('cache');

interface PugCacheEntry {
  /** A digest of the settings, the template and each file that it includes. */
  key: string;
  includes: ResolvedInclude[];
  code: string;
}

/**
 * Keeps compiled templates on the disk. One is used only if all that went into it is the same,
 * and its includes still resolve to the same files.
 */
export class PugCache {
  readonly #project: Project;
  readonly #compiler: PugCompiler;
  readonly #settingsKey: string;
  readonly #isEnabled: boolean;
  readonly #digests = new WeakMap<Source, string>();

  constructor(project: Project, compiler: PugCompiler) {
    const plugins = project.options.engines?.pug?.plugins;
    this.#project = project;
    this.#compiler = compiler;
    this.#settingsKey = settingsKeyOf(project);
    this.#isEnabled = !(plugins as unknown[] | undefined)?.length;
  }

  /** The code of a template, from the cache if it is there. */
  compile(template: Source, scope: Scope): string {
    const cacheFile = this.#cacheFileOf(template, scope);
    const cachedCode = this.#read(cacheFile, template, scope);
    const name = relative(this.#project.host.root, template.file);
    if (cachedCode) {
      markAsUsed(cacheFile);
      debug?.(`${name}: the compiled template is taken from the cache`);
      return cachedCode;
    }

    const { code, includes, filters } = this.#compiler.compile(template, scope, 'fast');
    // A filter can read anything, so its result may change while the sources stay the same.
    if (!this.#isEnabled || filters.length > 0) {
      debug?.(`${name}: compiled, and not stored, as it uses a filter or a plugin`);
      return code;
    }
    debug?.(`${name}: compiled, and stored`);
    const key = this.#keyOf(template, includes, scope);
    const entry: PugCacheEntry = { key, includes, code };
    writeCacheEntry(cacheFile, JSON.stringify(entry));
    return code;
  }

  /** In a tracing render a file's includes have marks, and as a layout it has them too. */
  #cacheFileOf(template: Source, scope: Scope): string {
    const role = [
      !!scope.settings.playback,
      needsMarks(scope, template),
      !!scope.settings.isLayout,
      scope.settings.playback?.markedFile,
    ].join();
    const name = digest(`${role}${template.file}`);
    return join(this.#project.cacheFolder, 'pug', name);
  }

  #read(cacheFile: string, template: Source, scope: Scope): string | undefined {
    if (!this.#isEnabled) return undefined;
    const json = readCacheEntry(cacheFile);
    if (!json) return undefined;

    const idsBefore = new Set(scope.sources.keys());
    const entry = JSON.parse(json) as PugCacheEntry;
    if (this.#isFresh(entry, template, scope)) return entry.code;

    // The check added the entry's files to the scope, and the template may no longer use them.
    for (const id of scope.sources.keys()) {
      if (!idsBefore.has(id)) scope.sources.delete(id);
    }
    return undefined;
  }

  #isFresh({ key, includes }: PugCacheEntry, template: Source, scope: Scope): boolean {
    try {
      for (const [importer, request, cachedFile] of includes) {
        const file = this.#compiler.loader.locate(request, scope.readSource(importer), scope);
        if (file !== cachedFile) return false;
      }
      return key === this.#keyOf(template, includes, scope);
    } catch {
      // Whatever is wrong, compiling the template will report it better.
      return false;
    }
  }

  #keyOf(template: Source, includes: readonly ResolvedInclude[], scope: Scope): string {
    const includedSources = includes.map(([, , file]) => scope.readSource(file));
    const digests = [template, ...includedSources].map((source) => this.#digestOf(source));
    return digest(this.#settingsKey + digests.join());
  }

  #digestOf(source: Source): string {
    return cached(this.#digests, source, () => source.id + digest(source.text));
  }
}
