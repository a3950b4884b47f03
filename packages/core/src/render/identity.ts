// A page has copies of the data, but a function of the user's may hold the originals.
import { types } from 'node:util';
import { isObject } from '../utils/collections.ts';
import type { Isolation } from './isolate.ts';
import { createEmpty } from './members.ts';
import { memberOf } from './tracing/likeness.ts';

/** How many objects of a result are looked at, for one that is a part of the data. */
const MAX_SEARCHED = 32;

/** The keys by which something was first found in the data, from the last one up. */
interface KeyPath {
  key: string;
  parent: KeyPath | undefined;
}

/** The plain objects and arrays that any page's data leads to. */
const partsOfData = new WeakMap<object, KeyPath | undefined>();

function isPlain(value: unknown): value is object {
  return isObject(value) && !types.isProxy(value) && !!createEmpty(value);
}

function addParts(roots: readonly unknown[]): void {
  const unseen = roots.map((root): [unknown, KeyPath | undefined] => [root, undefined]);
  while (unseen.length > 0) {
    const [value, parent] = unseen.pop()!;
    if (!isPlain(value) || partsOfData.has(value)) continue;
    partsOfData.set(value, parent);
    for (const key of Object.keys(value)) {
      const member = memberOf(value, key);
      if (isObject(member)) unseen.push([member, { key, parent }]);
    }
  }
}

/** The keys that lead to an original, any of which a function may know its holder by. */
export function keysLeadingTo({ roots }: Isolation, original: object): string[] {
  addParts(roots);
  const keys: string[] = [];
  for (let path = partsOfData.get(original); path; path = path.parent) keys.push(path.key);
  return keys;
}

/** Whether a function may hold `original`. None can hold `page`, `pages` or what a page has made. */
export function isOfSite(isolation: Isolation, original: object): boolean {
  const topKey = keysLeadingTo(isolation, original).at(-1);
  return topKey !== undefined && topKey !== 'page' && topKey !== 'pages';
}

/** Whether the data's `key` is `original`, or has it as an item. Gives nothing if it is no object. */
export function isHeldBy({ roots }: Isolation, key: string, original: object): boolean | undefined {
  const value = memberOf(roots[0] as object, key);
  if (!isObject(value)) return undefined;
  if (types.isMap(value) || types.isSet(value)) return value.has(original);
  if (Array.isArray(value)) return value.includes(original);
  return isPlain(value) ? value === original : undefined;
}

function holdsPartOfData(result: object): boolean {
  const objects = [result];
  for (const object of objects) {
    if (partsOfData.has(object)) return true;
    const keys = Array.isArray(object) ? ['0', `${object.length - 1}`] : Object.keys(object);
    const members = keys.map((key) => memberOf(object, key)).filter(isPlain);
    objects.push(...members.slice(0, MAX_SEARCHED - objects.length));
  }
  return false;
}

/** A function's result, with the page's copies in place of what it holds of the data. */
export function resultForPage(isolation: Isolation, result: unknown): unknown {
  if (!isPlain(result) || isolation.isCopy(result)) return result;
  addParts(isolation.roots);
  return holdsPartOfData(result) ? isolation.copy(result) : result;
}
