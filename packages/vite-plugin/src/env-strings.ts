// Finds the strings in data that may hold a `%NAME%`.
import { types } from 'node:util';
import { cached } from '@pagewright/core';

export interface DataString {
  text: string;
  /** The last key on the way to it that is no index. */
  key: string;
}

const stringsByData = new WeakMap<object, DataString[]>();

/** What a template can print of an object, by key. No getter of the user's is run. */
function membersOf(object: object, ownKey: string): [string, unknown][] {
  const isText =
    types.isStringObject(object) || object instanceof URL || object instanceof URLSearchParams;
  if (isText) return [[ownKey, String(object)]];
  if (ArrayBuffer.isView(object)) return [];
  if (object instanceof Map || object instanceof Set) {
    return [...object.entries()].flat().map((value) => [ownKey, value]);
  }
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(object));
  if (Array.isArray(object)) return descriptors.map(([, { value }]) => [ownKey, value]);
  const keys = descriptors.filter(([key]) => key.includes('%'));
  return [
    ...descriptors.map(([key, { value }]): [string, unknown] => [key, value]),
    ...keys.map(([key]): [string, unknown] => [ownKey, key]),
  ];
}

/** The strings in `root` that have a percent sign. */
export function collectStrings(root: object, skipsProxies: boolean): DataString[] {
  const strings: DataString[] = [];
  const keysByObject = new Map([[root, '']]);
  for (const [object, ownKey] of keysByObject) {
    if (skipsProxies && types.isProxy(object)) continue;
    for (const [key, value] of membersOf(object, ownKey)) {
      if (typeof value === 'string' && value.includes('%')) strings.push({ text: value, key });
      const isNewObject = typeof value === 'object' && value && !keysByObject.has(value);
      if (isNewObject) keysByObject.set(value, key);
    }
  }
  return strings;
}

export function stringsIn(data: object): DataString[] {
  return cached(stringsByData, data, () => collectStrings(data, false));
}

export function textsOf(strings: readonly DataString[]): string[] {
  return [...new Set(strings.map(({ text }) => text))];
}

export function offsetsOf(needle: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
    offsets.push(at);
  }
  return offsets;
}
