// Reads the module graph of Rollup or Rolldown.
import { cached, reachable } from '@pagewright/core';
import type { ModuleInfo, PluginContext, ResolvedId } from 'rollup';
import { crawl, specifiersIn } from './crawl.ts';

/** Marks a call of `this.resolve` as a question, rather than an import in a module. */
export const QUESTION = 'pagewright:question';

export class HostGraph {
  readonly #context: PluginContext;
  readonly #loadedIds = new Set<string>();
  /** By id. A module that is loaded by its id alone would lose its package's `sideEffects`. */
  readonly #resolutions = new Map<string, ResolvedId>();
  readonly #importers = new Map<string, string[]>();

  constructor(context: PluginContext) {
    this.#context = context;
  }

  /** What the host would make of an import if there were no import map. */
  resolve(specifier: string, importer?: string): Promise<ResolvedId | null> {
    const options = { isEntry: !importer, custom: { [QUESTION]: true } };
    return this.#context.resolve(specifier, importer, options).catch(() => null);
  }

  /** Waits until the host has resolved all that the entries lead to. Gives the modules' ids. */
  async loadFrom(entryIds: readonly string[]): Promise<string[]> {
    const entries = await Promise.all(entryIds.map((id) => this.resolve(id)));
    return crawl(this.#bundledIds(entries), (id) => this.#loadImportsOf(id), this.#loadedIds);
  }

  /** A module and all that lead to it. The graph must be complete. */
  withImporters(id: string): string[] {
    return reachable([id], (importedId) => this.#importersOf(importedId));
  }

  isEntry(id: string): boolean {
    return !!this.#context.getModuleInfo(id)?.isEntry;
  }

  #importersOf(id: string): string[] {
    return cached(this.#importers, id, () => {
      const module = this.#context.getModuleInfo(id);
      return module ? [...module.importers, ...module.dynamicImporters] : [];
    });
  }

  #bundledIds(resolutions: readonly (ResolvedId | null)[]): string[] {
    return resolutions.flatMap((resolved) => {
      if (!resolved || resolved.external) return [];
      this.#resolutions.set(resolved.id, resolved);
      return resolved.id;
    });
  }

  async #loadImportsOf(id: string): Promise<string[]> {
    const options = { ...this.#resolutions.get(id)!, resolveDependencies: true };
    // The host reports a module's failure by itself.
    const module = await this.#context.load(options).catch(() => undefined);
    if (!module) return [];
    return this.#bundledIds(await this.#resolutionsIn(module));
  }

  async #resolutionsIn(module: ModuleInfo): Promise<(ResolvedId | null)[]> {
    if (module.importedIdResolutions) {
      return [...module.importedIdResolutions, ...module.dynamicallyImportedIdResolutions];
    }
    // Rolldown gives just ids, and does not say which of them are external.
    const importedIds = new Set([...module.importedIds, ...module.dynamicallyImportedIds]);
    const specifiers = specifiersIn(module.code ?? '');
    const resolutions = await Promise.all(specifiers.map((name) => this.resolve(name, module.id)));
    return resolutions.filter((resolved) => resolved && importedIds.has(resolved.id));
  }
}
