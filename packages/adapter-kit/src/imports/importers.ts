import { readFileSync } from 'node:fs';
import {
  cached,
  paths,
  type Problem,
  type SiteDataRead,
  siteDataWarnings,
  type TemplateImporter,
  sourceFileOf,
} from '@pagewright/core';

/** Knows which scripts import each template, for the messages that depend on the script. */
export class Importers {
  /** By the template's id: the specifier that each importer has used. */
  readonly #specifiers = new Map<string, Map<string, string>>();
  readonly #reads = new Map<string, readonly SiteDataRead[]>();

  /** Gives the warnings for an importer that comes after the template has been loaded. */
  add(id: string, importer: string, specifier: string): Problem[] {
    const specifiers = cached(this.#specifiers, id, () => new Map<string, string>());
    const isKnown = specifiers.has(importer);
    specifiers.set(importer, specifier);
    const reads = this.#reads.get(id) ?? [];
    if (isKnown || reads.length === 0) return [];
    return this.#read(importer, specifier).flatMap((script) => siteDataWarnings(reads, script));
  }

  /** Gives the warnings for the importers so far. */
  setReads(id: string, reads: readonly SiteDataRead[]): Problem[] {
    this.#reads.set(id, reads);
    if (reads.length === 0) return [];
    return this.of(id).flatMap((script) => siteDataWarnings(reads, script));
  }

  of(id: string): TemplateImporter[] {
    const specifiers = [...(this.#specifiers.get(id) ?? [])];
    return specifiers.flatMap(([importer, specifier]) => this.#read(importer, specifier));
  }

  #read(importer: string, specifier: string): TemplateImporter[] {
    // The module of a folder or of a pattern passes its templates on to its own importers.
    if (this.#specifiers.has(importer)) return this.of(importer);
    const file = paths.slash(sourceFileOf(importer));
    try {
      return [{ file, text: readFileSync(file, 'utf8'), specifier }];
    } catch {
      // Another plugin's virtual module has no file to read.
      return [];
    }
  }
}
