import { cached, type Entry } from '@pagewright/core';

/**
 * Passes script entries to the host at once, until some page has an import map. From then on it
 * holds them, as how their imports resolve depends on all the pages that load them.
 */
export class ScriptQueue {
  /** Every entry that was added, held or not. */
  readonly entries: Entry[] = [];
  isHolding = false;
  readonly #emit: (entry: Entry) => void;
  /** By id. One file may be both a module and a classic script. */
  readonly #held = new Map<string, Entry[]>();

  constructor(emit: (entry: Entry) => void) {
    this.#emit = emit;
  }

  hold(): void {
    this.isHolding = true;
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    if (this.isHolding) cached(this.#held, entry.id, () => []).push(entry);
    else this.#emit(entry);
  }

  release(id: string): void {
    const entries = this.#held.get(id) ?? [];
    // A chunk with exports serves every other use of the file too.
    const withExports = entries.filter(({ keepsExports }) => keepsExports);
    for (const entry of new Set([...withExports, ...entries])) this.#emit(entry);
    this.#held.delete(id);
  }

  releaseAll(): void {
    this.isHolding = false;
    for (const id of this.#held.keys()) this.release(id);
  }
}
