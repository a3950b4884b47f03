// A page has copies of the data, but a function of the user's may hold the originals.
import { types } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { isObject } from '../utils/collections.ts';
import type { Isolation } from './isolate.ts';
import { createEmpty } from './members.ts';
import type { Scope } from './scope.ts';
import { soughtParameters } from './sought-parameters.ts';
import { memberOf } from './tracing/likeness.ts';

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
 * A function is given the page's copy of an item, as it may change that. So it cannot find the item
 * among the originals.
 */
export function warnOfSearchForCopy(
  scope: Scope,
  { label, run, parameters }: { label: string; run: Function; parameters: readonly unknown[] },
): void {
  const { isolation, project, stack } = scope;
  const isCopy = (value: unknown): boolean => isObject(value) && isolation.isCopy(value);
  if (!parameters.some(isCopy)) return;
  if (!soughtParameters(run).some((index) => isCopy(parameters[index]))) return;

  const reason = `The ${label} searches a list of its own for an item, but gets this page's copy of it.`;
  const hint = 'Give it the list too, or compare a key, such as the slug.';
  project.warnOnce(
    new Problem(reason, { place: stack.placeOf(label.split('"')[1] ?? label), hint }),
  );
}
