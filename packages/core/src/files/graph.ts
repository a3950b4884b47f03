import { isDeepStrictEqual } from 'node:util';
import { reachable, toArray } from './collections.ts';

/** A piece of work. It goes stale when anything that it read changes. */
export class Computation {
  isStale = false;
  inputs: Set<Computation> | undefined;
  dependents: Set<Computation> | undefined;
  readonly #onStale: (() => void) | undefined;

  constructor(onStale?: () => void) {
    this.#onStale = onStale;
  }

  invalidate(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#onStale?.();
    for (const input of this.inputs ?? []) input.dependents?.delete(this);
    for (const dependent of this.dependents ?? []) dependent.invalidate();
    this.inputs = undefined;
  }
}

/** What is seen of the disk (a file's existence, its content, a folder's listing), of a page's front matter, or of the
 * list of pages. */
export type DependencyKind = 'exists' | 'content' | 'listing' | 'frontMatter' | 'catalog';

/** Something outside the graph, which can be looked at again to see whether it changed. */
export class Dependency extends Computation {
  readonly kind: DependencyKind;
  readonly path: string;
  readonly probe: () => unknown;
  readonly value: unknown;

  constructor(kind: DependencyKind, path: string, probe: () => unknown, onStale: () => void) {
    super(onStale);
    this.kind = kind;
    this.path = path;
    this.probe = probe;
    this.value = probe();
  }
}

/** Remembers work and what it read, so that an edit repeats only the work that depends on it. */
export class Graph {
  readonly #results = new Map<string, { computation: Computation; value: unknown }>();
  readonly #dependencies: Record<DependencyKind, Map<string, Dependency>> = {
    exists: new Map(),
    content: new Map(),
    listing: new Map(),
    frontMatter: new Map(),
    catalog: new Map(),
  };
  /** Told of each path as it is first looked at. */
  onDependency?: (dependency: Dependency) => void;

  #isTracking = true;

  /** A single build has no use for knowing what depends on what. What was done without knowing cannot be kept. */
  restart(isTracking: boolean): void {
    if (!this.#isTracking)
      for (const known of [this.#results, ...Object.values(this.#dependencies)]) known.clear();
    this.#isTracking = isTracking;
  }

  /** Makes `reader` go stale when `input` does. */
  addInput(computation: Computation, input: Computation): void {
    if (!this.#isTracking || computation.isStale) return;
    (computation.inputs ??= new Set()).add(input);
    (input.dependents ??= new Set()).add(computation);
  }

  /** Makes `parent` depend straight on what `reader` read, so that `reader` can be let go. */
  mergeInto(parent: Computation, computation: Computation): void {
    for (const input of computation.inputs ?? []) this.addInput(parent, input);
    parent.inputs?.delete(computation);
    computation.dependents = undefined;
    computation.invalidate();
  }

  track<T>(
    computation: Computation,
    kind: DependencyKind,
    path: string,
    probe: () => T,
    key = path,
  ): T {
    const dependencies = this.#dependencies[kind];
    let dependency = dependencies.get(key);
    if (!dependency) {
      dependency = new Dependency(kind, path, probe, () => dependencies.delete(key));
      dependencies.set(key, dependency);
      if (kind !== 'catalog' && kind !== 'frontMatter') this.onDependency?.(dependency);
    }
    this.addInput(computation, dependency);
    return dependency.value as T;
  }

  /** A failure is not remembered, though what it read is, so that its mending is noticed. */
  memo<T>(parent: Computation, key: string, compute: (computation: Computation) => T): T {
    const known = this.#results.get(key);
    if (known) {
      this.addInput(parent, known.computation);
      return known.value as T;
    }
    const forget = (): void => {
      if (this.#results.get(key)?.computation === computation) this.#results.delete(key);
    };
    const computation = new Computation(forget);
    this.addInput(parent, computation);
    const value = compute(computation);
    this.#results.set(key, { computation, value });
    if (value instanceof Promise) value.catch(forget);
    return value;
  }

  forget(key: string): void {
    this.#results.get(key)?.computation.invalidate();
  }

  /** Lets a result go that only a later build would use, if there is to be none. */
  release(key: string): void {
    if (!this.#isTracking) this.#results.delete(key);
  }

  dependencies(...kinds: DependencyKind[]): Dependency[] {
    return kinds.flatMap((kind) => [...this.#dependencies[kind].values()]);
  }

  /** The facts that some work rests on. */
  dependenciesOf(computation: Computation): Dependency[] {
    return reachable([computation], ({ inputs }) => inputs ?? []).filter(
      (input) => input instanceof Dependency,
    );
  }

  /** The fact of one kind about a file, if it has been looked at. */
  dependenciesAt(kind: DependencyKind, file: string): readonly Dependency[] {
    return toArray(this.#dependencies[kind].get(file));
  }

  /** Looks at the facts again, and says whether any has changed. */
  refresh(dependencies: readonly Dependency[]): boolean {
    const changed = dependencies.filter(
      (dependency) =>
        !dependency.isStale && !isDeepStrictEqual(dependency.value, dependency.probe()),
    );
    for (const dependency of changed) dependency.invalidate();
    return changed.length > 0;
  }
}
