import { inspect } from 'node:util';
import {
  assignMembers,
  copyMember,
  type CopyValue,
  isCopyable,
  isSimple,
  type Members,
} from './members.ts';

const { propertyIsEnumerable: isEnumerable } = Object.prototype;

export interface ChangedMember {
  original: object;
  key: PropertyKey;
}

/** What all the copies of one render share. */
interface Owner {
  copy: CopyValue;
  writeCount: number;
  changedMembers: ChangedMember[];
}

function isAccessor(object: object, key: PropertyKey): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
  return !!descriptor && !('value' in descriptor);
}

/**
 * `util.inspect` goes round a proxy's traps and prints its target. But it first calls this method
 * of the target on the proxy, and goes on as usual if that returns `this`.
 */
function completeForInspect(this: Members, ...parameters: unknown[]): unknown {
  // Reading this key through the proxy completes the target.
  const usersMethod = this[inspect.custom];
  return typeof usersMethod === 'function' ? usersMethod.apply(this, parameters) : this;
}

/**
 * The handler of a proxy whose target starts empty. It reads from the original for as long as that
 * will do, and then fills the target with its members. Each of those is copied as it is read.
 */
class LazyCopy implements ProxyHandler<Members> {
  readonly proxy: object;
  readonly #owner: Owner;
  readonly #load: () => object;
  #original: Members | undefined;
  #isFilled = false;
  #isSimple = true;
  #isComplete = false;
  #hasChanged = false;
  /** The keys that the page has written. Their values are its own, and need no copy. */
  #writtenKeys: Set<PropertyKey> | undefined;

  constructor(empty: Members, owner: Owner, load: () => object) {
    this.proxy = new Proxy(empty, this);
    this.#owner = owner;
    this.#load = load;
  }

  #loadOnce(): Members {
    if (this.#original) return this.#original;
    this.#original = this.#load() as Members;
    this.#isSimple = isSimple(this.#original);
    return this.#original;
  }

  #fillOnce(target: Members): void {
    const original = this.#loadOnce();
    if (this.#isFilled) return;
    this.#isFilled = true;
    assignMembers(target, original, this.#owner.copy);
    // The original may have a method of that name, which has then replaced the hook.
    if (Object.hasOwn(original, inspect.custom)) this.#complete(target);
  }

  /**
   * A function of the user's may change the original. That shows until the page writes the same
   * member of the copy, or any item of a list.
   */
  #followsOriginal(key: PropertyKey): boolean {
    if (this.#isComplete || key === inspect.custom) return false;
    if (Array.isArray(this.#original)) return this.#isSimple && !this.#hasChanged;
    if (this.#writtenKeys?.has(key)) return false;
    return this.#isSimple || !isAccessor(this.#original!, key);
  }

  #refresh(target: Members, key: PropertyKey): void {
    if (!this.#isFilled || !this.#followsOriginal(key)) return;
    if (Object.hasOwn(this.#original!, key)) target[key] = this.#original![key];
    else if (isEnumerable.call(target, key)) delete target[key];
  }

  #fill(target: Members): void {
    const wasFilled = this.#isFilled;
    this.#fillOnce(target);
    if (!wasFilled) return;
    if (!Array.isArray(target)) {
      for (const key of Object.keys(target)) this.#refresh(target, key);
      for (const key of Object.keys(this.#original!)) this.#refresh(target, key);
    } else if (this.#followsOriginal('length')) {
      assignMembers(target, this.#original!, this.#owner.copy);
    }
  }

  #startChange(target: Members, key: PropertyKey): void {
    if (!this.#hasChanged) this.#fill(target);
    // A sort writes every item of a list, and one stands for them all.
    const isItem = Array.isArray(target) && key !== 'length';
    const isKnown = isItem ? this.#hasChanged : this.#writtenKeys?.has(key);
    if (!isKnown) this.#owner.changedMembers.push({ original: this.#original!, key });
    this.#hasChanged = true;
    this.#owner.writeCount++;
  }

  #noteWritten(key: PropertyKey): void {
    this.#writtenKeys ??= new Set();
    this.#writtenKeys.add(key);
  }

  #prepare(target: Members, key: PropertyKey): void {
    this.#fillOnce(target);
    this.#refresh(target, key);
    // From here on the target shows what the user's object has under that key.
    if (key === inspect.custom) this.#complete(target);
    if (this.#isShared(key)) copyMember(target, key, this.#owner.copy);
  }

  /** Whether the target may still hold the original's value. */
  #isShared(key: PropertyKey): boolean {
    return !this.#isComplete && !this.#writtenKeys?.has(key);
  }

  /** Makes the target a whole copy, with nothing of ours in it. */
  #complete(target: Members): void {
    this.#fill(target);
    if (this.#isComplete) return;
    if (target[inspect.custom] === completeForInspect) delete target[inspect.custom];
    for (const key of Reflect.ownKeys(target)) {
      if (this.#isShared(key)) copyMember(target, key, this.#owner.copy);
    }
    this.#isComplete = true;
  }

  get(target: Members, key: PropertyKey, receiver: unknown): unknown {
    const original = this.#loadOnce();
    if (!this.#isSimple || key === inspect.custom) {
      this.#prepare(target, key);
      return Reflect.get(target, key, receiver);
    }
    // The usual case, with no need for a descriptor.
    const holder = this.#isFilled && !this.#followsOriginal(key) ? target : original;
    const value = holder[key];
    // The target may have had a member from the start.
    if (value === undefined) {
      this.#refresh(target, key);
      return Reflect.get(target, key, receiver);
    }
    const needsCopy = isCopyable(value) && Object.hasOwn(holder, key);
    return needsCopy && this.#isShared(key) ? this.#owner.copy(value) : value;
  }

  set(target: Members, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    this.#fillOnce(target);
    const isUsual = this.#isSimple && receiver === this.proxy && typeof key === 'string';
    // This calls a setter on the proxy, or else `defineProperty`, and takes several times as long.
    if (!isUsual) return Reflect.set(target, key, value, receiver);
    this.#startChange(target, key);
    this.#noteWritten(key);
    return Reflect.set(target, key, value);
  }

  has(target: Members, key: PropertyKey): boolean {
    if (key === inspect.custom) this.#complete(target);
    this.#refresh(target, key);
    const original = this.#loadOnce();
    return (!this.#isFilled && key in original) || key in target;
  }

  ownKeys(target: Members): (string | symbol)[] {
    this.#fill(target);
    const keys = Reflect.ownKeys(target);
    return this.#isComplete ? keys : keys.filter((key) => key !== inspect.custom);
  }

  getOwnPropertyDescriptor(target: Members, key: PropertyKey): PropertyDescriptor | undefined {
    this.#prepare(target, key);
    return Reflect.getOwnPropertyDescriptor(target, key);
  }

  defineProperty(target: Members, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.#startChange(target, key);
    this.#prepare(target, key);
    this.#noteWritten(key);
    if (descriptor.get || descriptor.set) this.#isSimple = false;
    return Reflect.defineProperty(target, key, descriptor);
  }

  deleteProperty(target: Members, key: PropertyKey): boolean {
    this.#startChange(target, key);
    this.#noteWritten(key);
    return Reflect.deleteProperty(target, key);
  }

  /** A proxy must return the very members of a frozen target, so every one is copied first. */
  preventExtensions(target: Members): boolean {
    this.#complete(target);
    return Reflect.preventExtensions(target);
  }
}

/** Makes `empty` a copy of what `load` gives, which is called when a page first looks inside. */
export function createLazyCopy(empty: Members, owner: Owner, load: () => object): object {
  empty[inspect.custom] = completeForInspect;
  return new LazyCopy(empty, owner, load).proxy;
}
