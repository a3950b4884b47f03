import { cached } from '../files/collections.ts';
import type { ScriptImports } from '../render/engine.ts';

/** The ids that generated code imports. The host gives each its meaning. */
export interface ModuleIds {
  runtime: string;
  /** A module that may be CommonJS, as ESM. */
  asEsm(file: string, without: readonly string[]): string;
  /** A module whose default export is a file's URL. */
  url(file: string): string;
}

/** Gathers the imports of a generated module. */
export class ModuleCode implements ScriptImports {
  readonly ids: ModuleIds;
  readonly #names = new Map<string, string>();

  constructor(ids: ModuleIds) {
    this.ids = ids;
  }

  /** An expression for all that a module exports. */
  namespace(id: string): string {
    return cached(this.#names, id, () => `$${this.#names.size}`);
  }

  module(file: string, without: readonly string[] = []): string {
    return this.namespace(this.ids.asEsm(file, without));
  }

  runtime(name: string): string {
    return `${this.namespace(this.ids.runtime)}.${name}`;
  }

  write(body: string): string {
    return [
      ...[...this.#names].map(([id, name]) => `import * as ${name} from ${JSON.stringify(id)};`),
      body,
    ].join('\n');
  }
}
