import { cached } from '../utils/collections.ts';

type Shell = Record<PropertyKey, unknown>;

/** Fills an empty object with the original's members when it is first looked at, and copies those as they are read. */
class LazyCopy implements ProxyHandler<Shell> {
  readonly #isolation: Isolation;
  #original: object | (() => object) | undefined;

  constructor(isolation: Isolation, original: object | (() => object)) {
    this.#isolation = isolation;
    this.#original = original;
  }

  #filled(shell: Shell): Shell {
    if (!this.#original) return shell;
    const original: object =
      typeof this.#original === 'function' ? this.#original() : this.#original;
    this.#original = undefined;
    if (!Array.isArray(original)) return Object.assign(shell, original);
    for (let index = 0; index < original.length; index++) shell[index] = original[index];
    return shell;
  }

  get(shell: Shell, key: PropertyKey): unknown {
    const item = this.#filled(shell)[key];
    return typeof item === 'object' && Object.hasOwn(shell, key)
      ? this.#isolation.copy(item)
      : item;
  }

  set(shell: Shell, key: PropertyKey, item: unknown): boolean {
    this.#isolation.adopt(item);
    return Reflect.set(this.#filled(shell), key, item);
  }

  has(shell: Shell, key: PropertyKey): boolean {
    return key in this.#filled(shell);
  }

  ownKeys(shell: Shell): (string | symbol)[] {
    return Reflect.ownKeys(this.#filled(shell));
  }

  getOwnPropertyDescriptor(shell: Shell, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#filled(shell), key);
  }

  defineProperty(shell: Shell, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#filled(shell), key, descriptor);
  }

  deleteProperty(shell: Shell, key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.#filled(shell), key);
  }

  /** Freezing would fix the originals in place, so every member is copied first. */
  preventExtensions(shell: Shell): boolean {
    for (const key of Object.keys(this.#filled(shell))) shell[key] = this.get(shell, key);
    return Reflect.preventExtensions(shell);
  }
}

/**
 * Gives one page its own copy of shared data, made piece by piece as the page looks at it. A full copy for each of
 * 10,000 pages would take quadratic time.
 */
export class Isolation {
  /** From an original to its copy. What is the page's own already leads to itself. */
  readonly #copies = new Map<object, object>();

  /** `onUse` is called when the page first looks inside the value, and gives the value to copy. */
  copy<T>(value: T, onUse?: () => T): T {
    if (typeof value !== 'object' || value === null) return value;
    // A value that is watched under two names needs a watcher for each.
    if (onUse) return this.#make(value, onUse as () => object) as T;
    return (this.#copies.get(value) ?? cached(this.#copies, value, () => this.#make(value))) as T;
  }

  /** For a value that the page made itself. */
  adopt(value: unknown): void {
    if (typeof value === 'object' && value !== null && !this.#copies.has(value)) {
      this.#copies.set(value, value);
    }
  }

  #make(value: object, onUse?: () => object): object {
    const prototype = Object.getPrototypeOf(value) as object | null;
    const isPlain =
      prototype === Object.prototype || prototype === Array.prototype || prototype === null;
    const copy = isPlain
      ? new Proxy(
          Array.isArray(value) ? [] : prototype ? {} : Object.create(null),
          new LazyCopy(this, onUse ?? value),
        )
      : this.#eagerCopy(onUse?.() ?? value);
    this.#copies.set(copy, copy);
    return copy;
  }

  /** An instance of any other class cannot be copied, and is shared. */
  #eagerCopy(value: object): object {
    if (value instanceof Date) return new Date(value);
    if (value instanceof Map) {
      return new Map([...value].map(([key, item]) => [key, this.copy(item)]));
    }
    return value instanceof Set ? new Set([...value].map((item) => this.copy(item))) : value;
  }
}
