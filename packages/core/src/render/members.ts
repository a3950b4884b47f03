import { types } from 'node:util';
import { cached, isObject } from '../utils/collections.ts';

export type Members = Record<PropertyKey, unknown>;

/** Turns a member of an original into that of its copy. */
export type CopyValue = (value: unknown) => unknown;

export function isCopyable(value: unknown): value is object {
  return isObject(value) || typeof value === 'function';
}

export function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return types.isMap(value) || types.isSet(value);
}

export type Entry = [key: string, value: unknown];

/** The items of a list or a set, or the keys of a map. */
export function itemsOf(value: object): Iterable<unknown> {
  if (types.isProxy(value)) return [];
  if (isCollection(value)) return value.keys();
  return Array.isArray(value) ? value : [];
}

/** All that `object` holds, with no getter run. An item has `ownKey`, the key of its list. */
export function entriesOf(object: object, ownKey = ''): Entry[] {
  if (ArrayBuffer.isView(object)) return [];
  const values = [...itemsOf(object), ...(types.isMap(object) ? object.values() : [])];
  const entries = values.map((value): Entry => [ownKey, value]);
  if (Array.isArray(object)) return entries;
  for (const key of Object.keys(object)) {
    entries.push([key, Reflect.getOwnPropertyDescriptor(object, key)?.value]);
  }
  return entries;
}

const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;

/** Reading descriptors is slow, so it is done once for all the pages that copy an object. */
const simplicity = new WeakMap<object, boolean>();

function isSpecial(original: object, key: string | symbol): boolean {
  if (typeof key === 'symbol' || key === '__proto__') return true;
  if (Array.isArray(original) && !ARRAY_INDEX.test(key)) return key !== 'length';
  const descriptor = Reflect.getOwnPropertyDescriptor(original, key)!;
  return !descriptor.enumerable || !('value' in descriptor);
}

/** Whether assignment carries every member over as it is: no getter, symbol or hidden key. */
export function isSimple(original: object): boolean {
  return cached(simplicity, original, () =>
    Reflect.ownKeys(original).every((key) => !isSpecial(original, key)),
  );
}

/** An empty array or object of the same kind as `value`, or nothing for an instance of a class. */
export function createEmpty(value: object): Members | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return {};
  if (prototype === null) return Object.create(null);
  const isPlainArray = prototype === Array.prototype && Array.isArray(value);
  return isPlainArray ? ([] as unknown as Members) : undefined;
}

/** A page may change its copy even if the original is frozen, so nothing stays locked. */
function copyDescriptor(original: object, key: PropertyKey, copy: CopyValue): PropertyDescriptor {
  const descriptor = { ...Reflect.getOwnPropertyDescriptor(original, key), configurable: true };
  if ('value' in descriptor) return { ...descriptor, writable: true };
  const { get, set } = descriptor;
  // Their calls are recorded as a function's are, and a getter may give an object that pages share.
  function getCopy(this: object): unknown {
    return copy(Reflect.apply(copy(get) as Function, this, []));
  }
  function setInCopy(this: object, value: unknown): void {
    Reflect.apply(copy(set) as Function, this, [value]);
  }
  return { ...descriptor, ...(get && { get: getCopy }), ...(set && { set: setInCopy }) };
}

function assignItems(target: unknown[], original: readonly unknown[]): void {
  target.length = original.length;
  for (let index = 0; index < original.length; index++) {
    const item = original[index];
    if (item !== undefined || index in original) target[index] = item;
  }
}

/** Gives `target` the members of `original`. Only what a getter returns goes through `copy`. */
export function assignMembers(target: Members, original: object, copy: CopyValue): void {
  if (isSimple(original)) {
    if (Array.isArray(original)) assignItems(target as unknown as unknown[], original);
    else Object.assign(target, original);
    return;
  }
  for (const key of Reflect.ownKeys(original)) {
    const isLength = key === 'length' && Array.isArray(original);
    if (isLength) target.length = original.length;
    else Reflect.defineProperty(target, key, copyDescriptor(original, key, copy));
  }
}

/** Replaces a member that is an object with its copy, and calls no getter. */
export function copyMember(target: Members, key: PropertyKey, copy: CopyValue): void {
  const value: unknown = Reflect.getOwnPropertyDescriptor(target, key)?.value;
  if (isCopyable(value)) target[key] = copy(value);
}

/** For two maps or two sets. */
export function copyItems(target: object, original: object, copy: CopyValue): void {
  if (types.isSet(target)) for (const item of original as typeof target) target.add(copy(item));
  if (!types.isMap(target)) return;
  for (const [key, value] of original as typeof target) target.set(copy(key), copy(value));
}

/** Gives `target` a copy of each member of `original`. */
export function copyMembers(target: Members, original: object, copy: CopyValue): void {
  assignMembers(target, original, copy);
  if (!isSimple(original)) {
    for (const key of Reflect.ownKeys(target)) copyMember(target, key, copy);
    return;
  }
  const keys = Array.isArray(target) ? target.keys() : Object.keys(target);
  for (const key of keys) {
    const value = target[key];
    if (isCopyable(value)) target[key] = copy(value);
  }
}
