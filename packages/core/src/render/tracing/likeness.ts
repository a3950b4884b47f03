// Each render has its own copy of the data, so values of two renders are compared by their members.
// No getter is run for that, as the user's code did not ask for it.
import { types } from 'node:util';
import { isObject } from '../../utils/collections.ts';
import { createEmpty } from '../members.ts';

const MAX_DEPTH = 4;
/** A function may give each page a list of all pages, and to look through it would be slow. */
const MAX_CONTENTS = 128;
const largeObjects = new WeakSet<object>();

export function memberOf(object: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The text of a string, or of an engine's safe string. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (!isObject(value) || types.isProxy(value)) return undefined;
  return value instanceof String || 'toHTML' in value ? String(value) : undefined;
}

export function isAlike(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second)) return true;
  if (typeof first === 'function') return typeof second === 'function';
  if (!isObject(first) || !isObject(second)) return false;
  // To look into data would count as a use of it.
  if (depth === MAX_DEPTH || (depth > 0 && types.isProxy(first))) return true;
  if (types.isMap(first) || types.isSet(first)) return first.size === Reflect.get(second, 'size');
  // An engine's own objects hold the state of the render.
  if (!createEmpty(first)) return textOf(first) === textOf(second);

  const keys = Object.keys(first);
  if (keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => isAlike(memberOf(first, key), memberOf(second, key), depth + 1));
}

/**
 * All that an object holds, to tell later if it has been changed. Gives nothing if it is large, or
 * holds what may belong to one render: a copy of data, a function or an instance of a class.
 */
export function contentsOf(object: object): unknown[] | undefined {
  if (largeObjects.has(object)) return undefined;
  const contents: unknown[] = [object];
  for (const value of contents) {
    if (typeof value === 'function') return undefined;
    if (!isObject(value) || textOf(value) !== undefined) continue;
    if (types.isProxy(value) || !createEmpty(value)) return undefined;
    if (Array.isArray(value) && value.length > MAX_CONTENTS) return undefined;
    for (const key in value) {
      contents.push(key, memberOf(value, key));
      if (contents.length <= MAX_CONTENTS) continue;
      largeObjects.add(object);
      return undefined;
    }
  }
  return contents;
}
