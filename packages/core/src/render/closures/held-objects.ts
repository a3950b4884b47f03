// All the objects that a variable of the user's leads to. No getter or proxy is run to find them.
import { types } from 'node:util';
import { cached, isObject } from '../../utils/collections.ts';
import { getterOf } from '../../utils/merge-data.ts';
import { isContainer, isPartOfData, isPlain } from '../identity.ts';
import { entriesOf, type Entry, isCollection, isSimple } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import { codeOf, isNative } from './function-traits.ts';
import { hiddenMembersOf } from './hidden-members.ts';

/** An instance may lead to a whole library. */
const MAX_INSTANCE_DEPTH = 2;
const PRINT_LENGTH = 40;

function privateEntriesOf(instance: object): Entry[] {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  const ownClass = prototype && memberOf(prototype, 'constructor');
  const mayHaveSome = typeof ownClass === 'function' && codeOf(ownClass).includes('.#');
  return mayHaveSome ? [...(hiddenMembersOf(instance) ?? [])] : [];
}

export function isWeak(value: object): boolean {
  return types.isWeakMap(value) || types.isWeakSet(value);
}

/** The getters that `object` has, from its classes too, by key. */
export function gettersOf(object: object | null): [string, Function][] {
  if (!object || object === Object.prototype || Array.isArray(object)) return [];
  if (isPlain(object) && isSimple(object)) return [];
  const own = Object.getOwnPropertyNames(object).flatMap((key): [string, Function][] => {
    const getter = getterOf(object, key);
    return getter && !isNative(getter) ? [[key, getter]] : [];
  });
  return [...own, ...gettersOf(Object.getPrototypeOf(object) as object | null)];
}

const fingerprints = new WeakMap<object, string>();

/** Equal for the objects that two loads of one file give. Empty if there is too little to go by. */
function fingerprintOf(object: object): string {
  if (!isPlain(object) || Array.isArray(object)) return '';
  return cached(fingerprints, object, () => {
    const texts = entriesOf(object).filter(([, value]) => /string|number/.test(typeof value));
    return texts.map(([key, value]) => `${key}=${String(value).slice(0, PRINT_LENGTH)}`).join();
  });
}

/** Tells whether some objects include a twin of an item: its like from another load of the data. */
export function createTwinTest(objects: Iterable<unknown>): (original: object) => boolean {
  const strangers = [...objects].filter(isObject).filter((object) => !isPartOfData(object));
  const known = new Set(strangers.map(fingerprintOf));
  known.delete('');
  return (original) => known.size > 0 && known.has(fingerprintOf(original));
}

const objectsByRoot = new WeakMap<object, HeldObjects>();

export class HeldObjects {
  /** Each with the key that it was first found under. */
  readonly keys = new Map<object, string>();
  /** Those that an instance leads to, and that a page so gets with no copy. */
  readonly shared = new Set<object>();
  hasData = false;
  #getters: [string, Function][] | undefined;
  readonly #objectKeys = new Set<string>();
  readonly #primitiveKeys = new Set<string>();
  readonly #keysOfListsOfObjects = new Set<string>();
  #twinTest: ((original: object) => boolean) | undefined;

  /** As they were when `root` was first looked at. */
  static of(root: object): HeldObjects {
    return cached(objectsByRoot, root, () => new HeldObjects().#collect(root));
  }

  #collect(root: object): HeldObjects {
    const queue: [object, number][] = [[root, 0]];
    this.keys.set(root, '');
    for (const [object, depth] of queue) {
      // Items that lead to each other share one list, or thousands would each have their own.
      const known = objectsByRoot.get(object);
      if (known?.keys.has(root)) return known;
      this.hasData ||= isPartOfData(object);
      if (types.isProxy(object)) continue;
      const isInstance = !isContainer(object);
      if (isInstance && depth === MAX_INSTANCE_DEPTH) continue;

      const entries = entriesOf(object, this.keys.get(object));
      if (object === root && isInstance) entries.push(...privateEntriesOf(object));
      for (const [key, value] of entries) {
        this.#noteKey(object, key, value);
        if (isObject(value) && (isInstance || depth > 0)) this.shared.add(value);
        if (!isObject(value) || this.keys.has(value)) continue;
        this.keys.set(value, key);
        queue.push([value, isInstance ? depth + 1 : depth]);
      }
    }
    return this;
  }

  #noteKey(holder: object, key: string, value: unknown): void {
    const isItem = Array.isArray(holder) || isCollection(holder);
    if (!isItem) (isObject(value) ? this.#objectKeys : this.#primitiveKeys).add(key);
    else if (isObject(value)) this.#keysOfListsOfObjects.add(key);
  }

  /** Whether members of this name are known, and none is an object, or a list of objects. */
  hasOnlyPrimitives(key: string, isList: boolean): boolean {
    if (!this.#objectKeys.has(key)) return this.#primitiveKeys.has(key);
    return isList && !this.#keysOfListsOfObjects.has(key);
  }

  /** Whether a member or a getter of this name may give an object. */
  mayHaveObjectAt(key: string): boolean {
    return this.#objectKeys.has(key) || this.getters.some(([name]) => name === key);
  }

  /** One for each key. */
  get getters(): readonly [string, Function][] {
    const objects = (): object[] => [...this.keys.keys()].filter((it) => !types.isProxy(it));
    this.#getters ??= [...new Map(objects().flatMap(gettersOf))];
    return this.#getters;
  }

  hasTwinOf(original: object): boolean {
    this.#twinTest ??= createTwinTest(this.keys.keys());
    return this.#twinTest(original);
  }
}
