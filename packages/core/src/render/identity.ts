// A page has copies of the data, but a function of the user's may hold the originals. Values are
// translated as they pass between the two, so that both sides can tell an item by its identity.
import { types } from 'node:util';
import { isObject } from '../utils/collections.ts';
import { comparedParameters } from './compared-parameters.ts';
import type { Isolation } from './isolate.ts';
import { createEmpty } from './members.ts';
import { isAlike, memberOf } from './tracing/likeness.ts';
import { usesThis } from './tracing/replay.ts';

/** How many objects of a result are looked at, for one that is a part of the data. */
const MAX_SEARCHED = 32;

/** The plain objects and arrays that any page's data leads to. */
const partsOfData = new WeakSet<object>();

function isPlain(value: unknown): value is object {
  return isObject(value) && !types.isProxy(value) && !!createEmpty(value);
}

function addParts(roots: readonly unknown[]): void {
  const unseen = [...roots];
  while (unseen.length > 0) {
    const value = unseen.pop();
    if (!isPlain(value) || partsOfData.has(value)) continue;
    partsOfData.add(value);
    for (const key of Object.keys(value)) unseen.push(memberOf(value, key));
  }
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

/**
 * A function that looks an item up, as in `(post) => posts.indexOf(post)`, is given the original.
 * Any other keeps the copy, which it may change, and so does one that is given other copies too.
 */
export function parametersForFunction(
  isolation: Isolation,
  run: Function,
  parameters: readonly unknown[],
): readonly unknown[] {
  if (!parameters.some((value) => isObject(value) && isolation.isCopy(value))) return parameters;
  const compared = comparedParameters(run);
  if (compared.size === 0 || usesThis(run)) return parameters;
  const declared = parameters.slice(0, run.length);
  const hasOthers = declared.some((value, index) => isObject(value) && !compared.has(index));
  if (hasOthers) return parameters;

  const originals = parameters.map((value, index) => {
    return compared.has(index) ? (isolation.originalOf(value as object) ?? value) : value;
  });
  const isUnchanged = originals.every((value, index) => isAlike(parameters[index], value));
  return isUnchanged ? originals : parameters;
}
