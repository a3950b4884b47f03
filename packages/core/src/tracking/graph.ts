import { isDeepStrictEqual } from 'node:util';
import { reachable, toArray, cached } from '../utils/collections.ts';
import { Computation, Dependency, type DependencyKind } from './computation.ts';

type ByKind<T> = Record<DependencyKind, Map<string, T>>;

function mapsByKind<T>(): ByKind<T> {
  return {
    exists: new Map(),
    content: new Map(),
    listing: new Map(),
    symlinks: new Map(),
    frontMatter: new Map(),
    catalog: new Map(),
  };
}

interface Result {
  computation: Computation;
  value: unknown;
}

/** Remembers results and their inputs, so that an edit repeats only the work that it affects. */
export class Graph {
  /** Called for each path on the disk as it is first read, so that it can be watched. */
  onDependency?: (dependency: Dependency) => void;
  readonly #results = new Map<string, Result>();
  readonly #dependencies = mapsByKind<Dependency>();
  /** What was read while nothing was tracked. A large site has too many for an object each. */
  #untrackedValues = mapsByKind<unknown>();
  #isTracking = true;

  get isTracking(): boolean {
    return this.#isTracking;
  }

  /** Starts a build. Outside a watch mode no inputs are tracked, which saves time and memory. */
  restart(isTracking: boolean): void {
    // With no record of their inputs, there is no telling if the last build's results still hold.
    if (!this.#isTracking) {
      this.#results.clear();
      this.#untrackedValues = mapsByKind();
      for (const dependencies of Object.values(this.#dependencies)) dependencies.clear();
    }
    this.#isTracking = isTracking;
  }

  /** Makes `computation` go stale when `input` does. */
  addInput(computation: Computation, input: Computation): void {
    if (!this.#isTracking || computation.isStale) return;
    // The input may have changed while an async caller was waiting for it.
    if (input.isStale) return computation.invalidate(input.staleBecause);
    computation.inputs ??= new Set();
    computation.inputs.add(input);
    input.dependents ??= new Set();
    input.dependents.add(computation);
  }

  /** Hands the inputs of `child` to `parent`, so that `child` need not stay in memory. */
  mergeInto(parent: Computation, child: Computation): void {
    for (const input of child.inputs ?? []) this.addInput(parent, input);
    parent.inputs?.delete(child);
    child.dependents = undefined;
    child.invalidate();
  }

  /** Reads a value from outside the graph, once for each `key`, as an input of `computation`. */
  track<T>(
    computation: Computation,
    kind: DependencyKind,
    path: string,
    read: () => T,
    key = path,
  ): T {
    if (!this.#isTracking) return cached(this.#untrackedValues[kind], key, read) as T;

    const dependencies = this.#dependencies[kind];
    let dependency = dependencies.get(key);
    if (!dependency) {
      dependency = new Dependency(kind, path, read, () => dependencies.delete(key));
      dependencies.set(key, dependency);
      const isToWatch = kind === 'exists' || kind === 'content' || kind === 'listing';
      if (isToWatch) this.onDependency?.(dependency);
    }
    this.addInput(computation, dependency);
    return dependency.value as T;
  }

  /**
   * Keeps the result of `compute` under `key` until one of its inputs changes. A failure is not
   * kept, but `parent` still depends on its inputs, so that mending one of them is noticed.
   */
  memo<T>(parent: Computation, key: string, compute: (computation: Computation) => T): T {
    const known = this.#results.get(key);
    if (known) {
      this.addInput(parent, known.computation);
      return known.value as T;
    }
    const dropResult = (): void => {
      if (this.#results.get(key)?.computation === computation) this.#results.delete(key);
    };
    const computation = new Computation(dropResult);
    this.addInput(parent, computation);
    const value = compute(computation);
    if (!computation.isStale) this.#results.set(key, { computation, value });
    if (value instanceof Promise) value.catch(dropResult);
    return value;
  }

  /** Makes the result under `key` stale, for a change that no dependency can see. */
  forget(key: string): void {
    this.#results.get(key)?.computation.invalidate();
  }

  /** Frees the result under `key`, unless a rebuild in a watch mode may use it. */
  release(key: string): void {
    const result = this.#results.get(key);
    if (this.#isTracking || !result) return;
    this.#results.delete(key);
    // V8 may have put the record among its old objects, where it would keep the value alive.
    result.value = undefined;
  }

  dependencies(...kinds: DependencyKind[]): Dependency[] {
    return kinds.flatMap((kind) => [...this.#dependencies[kind].values()]);
  }

  /** The dependencies of a computation, and those of its inputs. */
  dependenciesOf(computation: Computation): Dependency[] {
    const inputs = reachable([computation], (current) => current.inputs ?? []);
    return inputs.filter((input) => input instanceof Dependency);
  }

  /** The dependency of one kind on a file, or none if nothing has read it. */
  dependenciesAt(kind: DependencyKind, file: string): readonly Dependency[] {
    return toArray(this.#dependencies[kind].get(file));
  }

  /** As `refresh`, for all that has been read of these kinds. */
  refreshAll(...kinds: DependencyKind[]): void {
    for (const kind of kinds) this.#untrackedValues[kind].clear();
    this.refresh(this.dependencies(...kinds));
  }

  /** Reads the dependencies again, invalidates those that changed, and says if there were any. */
  refresh(dependencies: readonly Dependency[]): boolean {
    const changed = dependencies.filter(
      ({ isStale, value, read }) => !isStale && !isDeepStrictEqual(value, read()),
    );
    for (const dependency of changed) dependency.invalidate(dependency);
    return changed.length > 0;
  }
}
