import { isDeepStrictEqual } from 'node:util';
import { reachable, toArray } from './collections.ts';

/** A piece of work. It goes stale when anything that it read changes. */
export class Reader {
  stale = false;
  inputs: Set<Reader> | undefined;
  dependents: Set<Reader> | undefined;
  readonly #onStale: (() => void) | undefined;

  constructor(onStale?: () => void) {
    this.#onStale = onStale;
  }

  invalidate(): void {
    if (this.stale) return;
    this.stale = true;
    this.#onStale?.();
    for (const input of this.inputs ?? []) input.dependents?.delete(this);
    for (const dependent of this.dependents ?? []) dependent.invalidate();
    this.inputs = undefined;
  }
}

/** What is seen of the disk (a file's existence, its content, a folder's listing), of a page's front matter, or of the
 * list of pages. */
export type FactKind = 'exists' | 'content' | 'listing' | 'frontMatter' | 'catalog';

/** Something outside the graph, which can be looked at again to see whether it changed. */
export class Fact extends Reader {
  readonly kind: FactKind;
  readonly path: string;
  readonly probe: () => unknown;
  readonly value: unknown;

  constructor(kind: FactKind, path: string, probe: () => unknown, onStale: () => void) {
    super(onStale);
    this.kind = kind;
    this.path = path;
    this.probe = probe;
    this.value = probe();
  }
}

/** Remembers work and what it read, so that an edit repeats only the work that depends on it. */
export class Graph {
  readonly #results = new Map<string, { reader: Reader; value: unknown }>();
  readonly #facts: Record<FactKind, Map<string, Fact>> = {
    exists: new Map(),
    content: new Map(),
    listing: new Map(),
    frontMatter: new Map(),
    catalog: new Map(),
  };
  /** Told of each path as it is first looked at. */
  onFact?: (fact: Fact) => void;

  #isTracking = true;

  /** A single build has no use for knowing what depends on what. What was done without knowing cannot be kept. */
  restart(isTracking: boolean): void {
    if (!this.#isTracking)
      for (const known of [this.#results, ...Object.values(this.#facts)]) known.clear();
    this.#isTracking = isTracking;
  }

  /** Makes `reader` go stale when `input` does. */
  link(reader: Reader, input: Reader): void {
    if (!this.#isTracking || reader.stale) return;
    (reader.inputs ??= new Set()).add(input);
    (input.dependents ??= new Set()).add(reader);
  }

  /** Makes `parent` depend straight on what `reader` read, so that `reader` can be let go. */
  absorb(parent: Reader, reader: Reader): void {
    for (const input of reader.inputs ?? []) this.link(parent, input);
    parent.inputs?.delete(reader);
    reader.dependents = undefined;
    reader.invalidate();
  }

  observe<T>(reader: Reader, kind: FactKind, path: string, probe: () => T, key = path): T {
    const facts = this.#facts[kind];
    let fact = facts.get(key);
    if (!fact) {
      fact = new Fact(kind, path, probe, () => facts.delete(key));
      facts.set(key, fact);
      if (kind !== 'catalog' && kind !== 'frontMatter') this.onFact?.(fact);
    }
    this.link(reader, fact);
    return fact.value as T;
  }

  /** A failure is not remembered, though what it read is, so that its mending is noticed. */
  memo<T>(parent: Reader, key: string, compute: (reader: Reader) => T): T {
    const known = this.#results.get(key);
    if (known) {
      this.link(parent, known.reader);
      return known.value as T;
    }
    const forget = (): void => {
      if (this.#results.get(key)?.reader === reader) this.#results.delete(key);
    };
    const reader = new Reader(forget);
    this.link(parent, reader);
    const value = compute(reader);
    this.#results.set(key, { reader, value });
    if (value instanceof Promise) value.catch(forget);
    return value;
  }

  forget(key: string): void {
    this.#results.get(key)?.reader.invalidate();
  }

  /** Lets a result go that only a later build would use, if there is to be none. */
  release(key: string): void {
    if (!this.#isTracking) this.#results.delete(key);
  }

  facts(...kinds: FactKind[]): Fact[] {
    return kinds.flatMap((kind) => [...this.#facts[kind].values()]);
  }

  /** The facts that some work rests on. */
  factsOf(reader: Reader): Fact[] {
    return reachable([reader], ({ inputs }) => inputs ?? []).filter(
      (input) => input instanceof Fact,
    );
  }

  /** The fact of one kind about a file, if it has been looked at. */
  factsAt(kind: FactKind, file: string): readonly Fact[] {
    return toArray(this.#facts[kind].get(file));
  }

  /** Looks at the facts again, and says whether any has changed. */
  refresh(facts: readonly Fact[]): boolean {
    const changed = facts.filter(
      (fact) => !fact.stale && !isDeepStrictEqual(fact.value, fact.probe()),
    );
    for (const fact of changed) fact.invalidate();
    return changed.length > 0;
  }
}
