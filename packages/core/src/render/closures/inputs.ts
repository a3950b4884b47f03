// What a call is given of the data. Its inputs are `this` and then its parameters.
import { types } from 'node:util';
import { isObject } from '../../utils/collections.ts';
import { isContainer, isPartOfData, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf, isCollection } from '../members.ts';
import { memberOf, textOf } from '../tracing/likeness.ts';
import { isBuiltInMethod } from './effects.ts';
import { traitsOf } from './function-traits.ts';
import type { VariablePath } from './variable-paths.ts';

/** A list in the named arguments of a Handlebars helper has its items at this depth. */
const MAX_WRAPPING = 3;
/** An item may lead to all the others. So this limits how many objects inside it are looked at. */
const MAX_INNER_OBJECTS = 32;
/** A long list is judged by so many of its items. */
const MAX_SAMPLE = 64;

export function wrappedValuesOf(wrapper: object, maxCount = Infinity): unknown[] {
  if (Array.isArray(wrapper)) return wrapper.slice(0, maxCount);
  if (isCollection(wrapper)) {
    const entries = entriesOf(wrapper).slice(0, maxCount);
    return entries.map(([, value]) => value);
  }
  // Handlebars gives each helper all the data too, as `options.data`.
  if ('lookupProperty' in wrapper) return [memberOf(wrapper, 'hash')];
  const keys = Object.keys(wrapper).slice(0, maxCount);
  return keys.map((key) => memberOf(wrapper, key));
}

/** Whether a template or an engine may have made `value` to hold others. */
export function isWrapper(value: object): boolean {
  return isContainer(value) && !isPartOfData(value);
}

/** Whether `value` is or holds a function, an engine's context or some other instance. */
export function holdsCode(isolation: Isolation, value: unknown, depth = 0): boolean {
  if (typeof value === 'function') return true;
  if (!isObject(value) || isolation.isCopy(value) || isPartOfData(value)) return false;
  const isValue = types.isDate(value) || types.isRegExp(value) || textOf(value) !== undefined;
  if (!isWrapper(value)) return !isValue;
  const members = depth < MAX_WRAPPING ? wrappedValuesOf(value, MAX_SAMPLE) : [];
  return members.some((member) => holdsCode(isolation, member, depth + 1));
}

/** Whether `value` is a copy, or is something that the page has put one in. */
export function holdsCopy(isolation: Isolation, value: unknown, depth = 0): boolean {
  if (!isObject(value)) return false;
  if (isolation.isCopy(value)) return true;
  if (depth === MAX_WRAPPING || !isWrapper(value)) return false;
  const members = wrappedValuesOf(value, MAX_SAMPLE);
  return members.some((member) => holdsCopy(isolation, member, depth + 1));
}

/** A path ends early at a getter, which is not run. `value` is then its holder. */
export function inputAt(
  inputs: readonly unknown[],
  { root, keys }: VariablePath,
): { value: unknown; isExact: boolean } {
  let value = inputs[root as number];
  for (const key of keys) {
    const descriptor = isObject(value) ? Reflect.getOwnPropertyDescriptor(value, key) : undefined;
    if (descriptor?.get) return { value, isExact: false };
    value = descriptor?.value;
  }
  return { value, isExact: true };
}

/** The values that `run` uses as a whole, and may so compare or pass on. */
export function usedInputsOf(run: Function, inputs: readonly unknown[]): unknown[] {
  const { uses, usesAllInputs } = traitsOf(run);
  const values = usesAllInputs ? inputs.slice(1) : [];
  for (const { root, keys, isCalled } of uses) {
    if (typeof root !== 'number') continue;
    const isOnList = isCalled && isBuiltInMethod(keys.at(-1) ?? '');
    values.push(inputAt(inputs, { root, keys: isOnList ? keys.slice(0, -1) : keys }).value);
  }
  return values;
}

function objectsIn(object: object, maxItems: number): object[] {
  if (!isContainer(object)) return [];
  if (Array.isArray(object)) return object.slice(0, maxItems).filter(isObject);
  return entriesOf(object).flatMap(([, member]) => (isObject(member) ? [member] : []));
}

/** The originals of the copies among `values` and inside them, if a function may hold those. */
export function originalsIn(isolation: Isolation, values: readonly unknown[]): Set<object> {
  const originals = new Set<object>();
  const wrappers = new Set(values);
  for (const value of wrappers) {
    if (!isObject(value) || !holdsCopy(isolation, value)) continue;
    if (isolation.isCopy(value)) originals.add(isolation.originalOf(value));
    else for (const member of wrappedValuesOf(value)) wrappers.add(member);
  }

  const members = [...originals].flatMap((original) => objectsIn(original, Infinity));
  const inner = members.slice(0, MAX_INNER_OBJECTS);
  for (const object of inner) {
    if (inner.length >= MAX_INNER_OBJECTS) break;
    inner.push(...objectsIn(object, MAX_INNER_OBJECTS - inner.length));
  }
  const all = [...originals, ...members, ...inner];
  return new Set(all.filter((it) => variableOf(isolation, it) !== undefined));
}
