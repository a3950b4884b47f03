// A page has copies of the data, but a function of the user's may hold the originals.
import { types } from 'node:util';
import { cached, isObject } from '../utils/collections.ts';
import type { Isolation } from './isolate.ts';
import { createEmpty, entriesOf, isCollection } from './members.ts';
import { memberOf } from './tracing/likeness.ts';

/** How many objects of a result are looked at, for one that is a part of the data. */
const MAX_SEARCHED = 32;

interface Location {
  /** The template's variable that leads to it. */
  variable: string;
  /** The last key on the way there that is no index. */
  key: string;
}

interface InstancePlace {
  /** The last key on the way there that is no index. */
  key: string;
  isItem: boolean;
}

/** The objects that any page gets a copy of, each with where it was first found. */
const partsOfData = new WeakMap<object, Location>();

/** The instances of classes in the data. */
const placesOfInstances = new WeakMap<object, InstancePlace>();
let hasSeenInstance = false;

/** A plain object or an array, and no page's copy. */
export function isPlain(value: unknown): value is object {
  return isObject(value) && !types.isProxy(value) && !!createEmpty(value);
}

/** What a page gets a copy of, and that holds other values. */
export function isContainer(value: unknown): value is object {
  return isPlain(value) || isCollection(value);
}

/** Level by level, so that an object is known by the variable that is nearest to it. */
function addParts(variables: object): void {
  const queue = entriesOf(variables).map(([key, value]) => {
    return { variable: key, key, value, isItem: false };
  });
  for (const { variable, key, value, isItem } of queue) {
    if (!isObject(value) || partsOfData.has(value)) continue;
    if (!isContainer(value) && !types.isDate(value)) {
      cached(placesOfInstances, value, () => ({ key, isItem }));
      hasSeenInstance = true;
      continue;
    }
    partsOfData.set(value, { variable, key });
    const isList = Array.isArray(value) || isCollection(value);
    for (const [memberKey, member] of entriesOf(value, key)) {
      if (isObject(member)) queue.push({ variable, key: memberKey, value: member, isItem: isList });
    }
  }
}

export function addPartsOfData({ roots }: Isolation): void {
  for (const variables of roots.splice(0)) addParts(variables);
}

/** Call `addPartsOfData` first. */
export function isPartOfData(object: object): boolean {
  return partsOfData.has(object);
}

/**
 * The variable of the data that leads to `original`, if a function may hold that. None can hold
 * `page`, `pages` or what a page has made.
 */
export function variableOf(isolation: Isolation, original: object): string | undefined {
  addPartsOfData(isolation);
  const variable = partsOfData.get(original)?.variable;
  return variable === 'page' || variable === 'pages' ? undefined : variable;
}

export function keyOfPart(original: object): string | undefined {
  return partsOfData.get(original)?.key;
}

export function placeOfInstance(instance: object): InstancePlace | undefined {
  return placesOfInstances.get(instance);
}

/** False for most sites. Call `addPartsOfData` first. */
export function mayHaveInstances(): boolean {
  return hasSeenInstance;
}

/** Of a list, only the two ends. */
function sampleOf(object: object): unknown[] {
  if (isCollection(object)) return object.entries().next().value ?? [];
  const keys = Array.isArray(object) ? ['0', `${object.length - 1}`] : Object.keys(object);
  return keys.map((key) => memberOf(object, key));
}

function holdsPartOfData(result: object): boolean {
  const objects = [result];
  for (const object of objects) {
    if (partsOfData.has(object)) return true;
    const members = sampleOf(object).filter(isContainer);
    objects.push(...members.slice(0, MAX_SEARCHED - objects.length));
  }
  return false;
}

/** A function's result, with the page's copies in place of what it holds of the data. */
export function resultForPage(isolation: Isolation, result: unknown): unknown {
  if (!isContainer(result) || isolation.isCopy(result)) return result;
  addPartsOfData(isolation);
  return holdsPartOfData(result) ? isolation.copy(result) : result;
}
