type ProxyTarget = Record<PropertyKey, unknown>;

/**
 * The handler of a proxy whose target starts empty. It fills the target with the members of the
 * original on first use, and copies each of those as it is read.
 */
class LazyCopy implements ProxyHandler<ProxyTarget> {
  readonly #isolation: Isolation;
  /** The original, or a function that returns it. It is dropped once the target is filled. */
  #original: object | (() => object) | undefined;

  constructor(isolation: Isolation, original: object | (() => object)) {
    this.#isolation = isolation;
    this.#original = original;
  }

  #fillOnce(target: ProxyTarget): void {
    let original = this.#original;
    if (!original) return;
    if (typeof original === 'function') original = original() as object;
    this.#original = undefined;

    if (!Array.isArray(original)) {
      Object.assign(target, original);
      return;
    }
    for (let index = 0; index < original.length; index++) {
      target[index] = original[index];
    }
  }

  get(target: ProxyTarget, key: PropertyKey): unknown {
    this.#fillOnce(target);
    const value = target[key];
    const needsCopy = typeof value === 'object' && Object.hasOwn(target, key);
    return needsCopy ? this.#isolation.copy(value) : value;
  }

  set(target: ProxyTarget, key: PropertyKey, value: unknown): boolean {
    this.#isolation.adopt(value);
    this.#fillOnce(target);
    return Reflect.set(target, key, value);
  }

  has(target: ProxyTarget, key: PropertyKey): boolean {
    this.#fillOnce(target);
    return key in target;
  }

  ownKeys(target: ProxyTarget): (string | symbol)[] {
    this.#fillOnce(target);
    return Reflect.ownKeys(target);
  }

  getOwnPropertyDescriptor(target: ProxyTarget, key: PropertyKey): PropertyDescriptor | undefined {
    this.#fillOnce(target);
    return Reflect.getOwnPropertyDescriptor(target, key);
  }

  defineProperty(target: ProxyTarget, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.#fillOnce(target);
    return Reflect.defineProperty(target, key, descriptor);
  }

  deleteProperty(target: ProxyTarget, key: PropertyKey): boolean {
    this.#fillOnce(target);
    return Reflect.deleteProperty(target, key);
  }

  /** A proxy must return the very members of a frozen target, so every one is copied first. */
  preventExtensions(target: ProxyTarget): boolean {
    this.#fillOnce(target);
    for (const key of Object.keys(target)) {
      target[key] = this.get(target, key);
    }
    return Reflect.preventExtensions(target);
  }
}

/** An empty array or object of the same kind as `value`, or nothing for an instance of a class. */
function createProxyTarget(value: object): object | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain =
    prototype === Object.prototype || prototype === Array.prototype || prototype === null;
  if (!isPlain) return undefined;
  if (Array.isArray(value)) return [];
  return prototype ? {} : Object.create(null);
}

/**
 * Gives one page its own copy of shared data, made piece by piece as the page looks at it. A full
 * copy for each of 10,000 pages would take quadratic time.
 */
export class Isolation {
  /** Maps an original to its copy, and an object that already belongs to the page to itself. */
  readonly #copies = new Map<object, object>();

  /** `onUse` is called when the page first looks inside the value. It returns the value to copy. */
  copy<T>(value: T, onUse?: () => T): T {
    if (typeof value !== 'object' || value === null) return value;
    // Such a copy is not reused: one value under two names needs its own `onUse` for each name.
    if (onUse) return this.#createCopy(value, onUse as () => object) as T;

    let copy = this.#copies.get(value);
    if (!copy) {
      copy = this.#createCopy(value);
      this.#copies.set(value, copy);
    }
    return copy as T;
  }

  /** Notes that the page made `value` itself, so that it needs no copy. */
  adopt(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    if (!this.#copies.has(value)) this.#copies.set(value, value);
  }

  #createCopy(value: object, onUse?: () => object): object {
    const target = createProxyTarget(value);
    let copy: object;
    if (target) {
      const handler = new LazyCopy(this, onUse ?? value);
      copy = new Proxy(target, handler);
    } else {
      copy = this.#copyInstance(onUse?.() ?? value);
    }
    this.#copies.set(copy, copy);
    return copy;
  }

  #copyInstance(instance: object): object {
    if (instance instanceof Date) return new Date(instance);
    if (instance instanceof Map) {
      const entries = [...instance].map(([key, value]) => [key, this.copy(value)] as const);
      return new Map(entries);
    }
    if (instance instanceof Set) {
      const values = [...instance].map((value) => this.copy(value));
      return new Set(values);
    }
    // An instance of any other class cannot be copied, and is shared.
    return instance;
  }
}
