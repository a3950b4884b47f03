import { createLazyCopy } from './lazy-copy.ts';
import { copyMembers, createEmpty, outlineOf } from './members.ts';

/** How many members one render may copy before it reads them. */
const MAX_EAGER_MEMBERS = 64;

/**
 * Gives one render its own copy of shared data, with one copy for each original. The first small
 * values are copied at once. The rest get a proxy that copies them piece by piece, as a full copy
 * for each of 10,000 pages would take quadratic time.
 */
export class Isolation {
  /** Maps an original to its copy, and a copy to itself. */
  readonly #copies = new Map<object, object>();
  #membersLeft = MAX_EAGER_MEMBERS;

  readonly copy = <T>(value: T): T => {
    if (typeof value !== 'object' || value === null) return value;
    return (this.#copies.get(value) ?? this.#createCopy(value)) as T;
  };

  /** From now on `copy` makes no proxy, however large the value. */
  copyInFull(): void {
    this.#membersLeft = Infinity;
  }

  /**
   * Makes the copy of `value` one that calls `onUse` when the page first looks inside it. `onUse`
   * gives what to copy. For anything but a plain object or an array, it is called at once.
   */
  watch(value: object, onUse: () => object): void {
    const empty = createEmpty(value);
    if (empty) this.#remember(value, createLazyCopy(empty, this.copy, onUse));
    else onUse();
  }

  /** Makes `twin` stand for `original`, so that the two have one copy. */
  unite(twin: object, original: object): void {
    this.#copies.set(twin, this.copy(original));
  }

  #remember<T extends object>(original: object, copy: T): T {
    this.#copies.set(original, copy);
    this.#copies.set(copy, copy);
    return copy;
  }

  #createCopy(value: object): object {
    const empty = createEmpty(value);
    if (!empty) return this.#copyInstance(value);

    const { size } = outlineOf(value);
    if (size > this.#membersLeft) {
      const lazyCopy = createLazyCopy(empty, this.copy, () => value);
      return this.#remember(value, lazyCopy);
    }
    this.#membersLeft -= size;
    // The copy is known before it is filled, as a member may lead back to it.
    this.#remember(value, empty);
    copyMembers(empty, value, this.copy);
    return empty;
  }

  #copyInstance(instance: object): object {
    const prototype: unknown = Object.getPrototypeOf(instance);
    const { copy } = this;
    if (prototype === Date.prototype) return this.#remember(instance, new Date(instance as Date));
    if (prototype === Map.prototype) {
      const map = this.#remember(instance, new Map());
      for (const [key, value] of instance as typeof map) map.set(copy(key), copy(value));
      return map;
    }
    if (prototype === Set.prototype) {
      const set = this.#remember(instance, new Set());
      for (const value of instance as typeof set) set.add(copy(value));
      return set;
    }
    // An instance of any other class cannot be copied, and is shared.
    return instance;
  }
}
