import { cached } from '../files/collections.ts';

/** The traps through which a value can be seen or changed. */
const TRAPS = ['has', 'ownKeys', 'getOwnPropertyDescriptor', 'defineProperty', 'deleteProperty'] as const;

/**
 * Gives one page its own copy of shared data, made piece by piece as the page looks at it. A full copy for each of
 * 10,000 pages would take quadratic time.
 */
export class Isolation {
  readonly #copies = new Map<object, unknown>();
  readonly #own = new WeakSet<object>();

  /** `onUse` is called when the page first looks inside the value, and may give the value to use instead. */
  copy<T>(value: T, onUse?: () => T): T {
    if (typeof value !== 'object' || value === null || this.#own.has(value)) return value;
    // A value that is watched under two names needs a watcher for each.
    return (onUse ? this.#make(value, onUse) : cached(this.#copies, value, () => this.#make(value))) as T;
  }

  #make(value: object, onUse?: () => unknown): unknown {
    const prototype: unknown = Object.getPrototypeOf(value);
    const isPlain = prototype === Object.prototype || prototype === null || prototype === Array.prototype;
    if (!isPlain) onUse?.();
    const copy = isPlain ? this.#lazyCopy(() => (onUse?.() ?? value) as object, value) : this.#eagerCopy(value);
    this.#own.add(copy);
    return copy;
  }

  /** An instance of any other class cannot be copied, and is shared. */
  #eagerCopy(value: object): object {
    if (value instanceof Date) return new Date(value);
    if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, this.copy(item)]));
    return value instanceof Set ? new Set([...value].map((item) => this.copy(item))) : value;
  }

  #lazyCopy(original: () => object, like: object): object {
    const shell = (Array.isArray(like) ? [] : Object.create(Object.getPrototypeOf(like))) as Record<
      PropertyKey,
      unknown
    >;
    let isFilled = false;
    const fill = (): void => {
      if (isFilled) return;
      isFilled = true;
      const source = original();
      if (!Array.isArray(source)) Object.assign(shell, source);
      else for (let index = 0; index < source.length; index++) shell[index] = source[index];
    };
    const handler: ProxyHandler<typeof shell> = {
      get: (_, key) => {
        fill();
        const item = shell[key];
        return typeof item === 'object' && Object.hasOwn(shell, key) ? this.copy(item) : item;
      },
      set: (_, key, item: unknown) => {
        fill();
        if (typeof item === 'object' && item !== null && !this.#copies.has(item)) this.#own.add(item);
        return Reflect.set(shell, key, item);
      },
    };
    for (const trap of TRAPS) {
      handler[trap] = (...parameters: unknown[]) => {
        fill();
        return Reflect.apply(Reflect[trap], undefined, parameters) as never;
      };
    }
    return new Proxy(shell, handler);
  }
}
