import { type ChangedMember, createLazyCopy } from './lazy-copy.ts';
import { copyItems, copyMembers, createEmpty, isCopyable, type Members } from './members.ts';
import { SharedObjects } from './shared-objects.ts';

/**
 * Gives one render its own copy of shared data, with one copy for each original. It is made piece
 * by piece as the page looks at it, as a full copy for each of 10,000 pages takes quadratic time.
 */
export class Isolation {
  /** Maps an original to its copy, and a copy to itself. */
  readonly #copies = new Map<object, object>();
  /** From a copy to its original. Few renders need it. */
  #originals: Map<object, object> | undefined;
  /** The copies that `watch` has made. */
  readonly watched = new Set<object>();
  readonly shared = new SharedObjects();
  #isLazy = true;
  /** How often the page has changed a lazy copy. */
  writeCount = 0;
  /** What it has changed, until that is taken out. */
  readonly changedMembers: ChangedMember[] = [];
  /** The originals whose copies are not lazy, so that their changes are not counted. */
  readonly unwatched = new Set<object>();
  /** Some of those hold other values. */
  hasUnwatchedCopies = false;
  /** From what a function was given in place of an object that the page made, to that object. */
  readonly ownObjects = new Map<object, object>();

  /** Records of variables: the template's data, and the modules that it has loaded. */
  roots: object[] = [];

  /** Gives what stands for a function. */
  copyFunction = (original: Function): Function => original;

  /** May give the copy of a plain object a member that is made when it is read. */
  addMembers = (_original: object, _copy: object): void => {};

  readonly copy = <T>(value: T): T => {
    if (!isCopyable(value)) return value;
    return (this.#copies.get(value) ?? this.ownObjects.get(value) ?? this.#createCopy(value)) as T;
  };

  hasCopyOf(original: unknown): boolean {
    return this.#copies.has(original as object);
  }

  isCopy(value: unknown): boolean {
    return this.#copies.get(value as object) === value;
  }

  /** Gives `value` itself if it is no copy. */
  originalOf(value: object): object {
    this.#originals ??= this.#listOriginals();
    return this.#originals.get(value) ?? value;
  }

  #listOriginals(): Map<object, object> {
    const originals = new Map<object, object>();
    // An original comes before its copy, and before any twin.
    for (const [key, copy] of this.#copies) if (!originals.has(copy)) originals.set(copy, key);
    return originals;
  }

  /** From now on `copy` makes no proxy. */
  copyInFull(): void {
    this.#isLazy = false;
    this.hasUnwatchedCopies = true;
  }

  /**
   * Makes the copy of `value` one that calls `onUse` when the page first looks inside it. `onUse`
   * gives what to copy. For anything but a plain object or an array, it is called at once.
   */
  watch(value: object, onUse: () => object): void {
    const empty = createEmpty(value);
    if (empty) this.watched.add(this.#remember(value, createLazyCopy(empty, this, onUse)));
    else onUse();
  }

  /** Makes `twin` stand for `original`, so that the two have one copy. */
  unite(twin: object, original: object): void {
    this.#copies.set(twin, this.copy(original));
  }

  #remember<T extends object>(original: object, copy: T): T {
    this.#copies.set(original, copy);
    this.#copies.set(copy, copy);
    this.#originals?.set(copy, original);
    return copy;
  }

  #createCopy(value: object): object {
    if (typeof value === 'function') {
      this.shared.addFunction(value);
      return this.#remember(value, this.copyFunction(value));
    }
    const empty = createEmpty(value);
    if (!empty) return this.#copyInstance(value);
    const load = (): object => {
      this.addMembers(value, empty);
      return value;
    };
    if (this.#isLazy) return this.#remember(value, createLazyCopy(empty, this, load));
    // The copy is known before it is filled, as a member may lead back to it.
    this.#remember(value, empty);
    this.unwatched.add(value);
    copyMembers(empty, load(), this.copy);
    return empty;
  }

  #copyInstance(instance: object): object {
    const builtIn = this.#copyBuiltIn(instance);
    if (builtIn) {
      this.unwatched.add(instance);
      copyMembers(builtIn as Members, instance, this.copy);
      return builtIn;
    }
    // An instance of any other class cannot be copied, and is shared.
    this.shared.add(instance);
    return instance;
  }

  #copyBuiltIn(instance: object): object | undefined {
    const prototype: unknown = Object.getPrototypeOf(instance);
    if (prototype === Date.prototype) return this.#remember(instance, new Date(instance as Date));
    if (prototype !== Map.prototype && prototype !== Set.prototype) return undefined;
    this.hasUnwatchedCopies = true;
    const collection = this.#remember(
      instance,
      prototype === Map.prototype ? new Map() : new Set(),
    );
    copyItems(collection, instance, this.copy);
    if ([...collection.keys()].some((key) => this.isCopy(key))) this.#acceptOriginals(collection);
    return collection;
  }

  /** An instance gives the page originals, which must find the keys that are their copies. */
  #acceptOriginals(collection: Map<unknown, unknown> | Set<unknown>): void {
    const has = collection.has.bind(collection);
    const keyFor = (key: object): unknown => (has(key) ? key : (this.#copies.get(key) ?? key));
    for (const name of ['get', 'has']) {
      const search: unknown = Reflect.get(collection, name);
      if (typeof search !== 'function') continue;
      const value = (key: object): unknown => search.call(collection, keyFor(key));
      Object.defineProperty(collection, name, { value, configurable: true, writable: true });
    }
  }
}
