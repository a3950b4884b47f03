// What a call is given of the data. Its inputs are `this` and then its parameters.
import { isObject } from '../../utils/collections.ts';
import { isPartOfData, isPlain, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import { isBuiltInMethod } from './effects.ts';
import { traitsOf } from './function-traits.ts';
import type { VariablePath } from './variable-paths.ts';

/** A list in the named arguments of a Handlebars helper has its items at this depth. */
const MAX_WRAPPING = 3;
/** An item may lead to all the others. So this limits how many objects inside it are looked at. */
const MAX_INNER_OBJECTS = 32;
/** A long list is judged by so many of its items. */
const MAX_SAMPLE = 64;

function wrappedValuesOf(wrapper: object, maxCount = Infinity): unknown[] {
  if (Array.isArray(wrapper)) return wrapper.slice(0, maxCount);
  // Handlebars gives each helper all the data as `options.data`.
  const isOptions = 'lookupProperty' in wrapper;
  const keys = Object.keys(wrapper).slice(0, maxCount);
  return keys.map((key) => (isOptions && key === 'data' ? undefined : memberOf(wrapper, key)));
}

/** Whether `value` is a copy, or is something that the page has put one in. */
export function holdsCopy(isolation: Isolation, value: unknown, depth = 0): boolean {
  if (!isObject(value)) return false;
  if (isolation.isCopy(value)) return true;
  if (depth === MAX_WRAPPING || !isPlain(value) || isPartOfData(value)) return false;
  const members = wrappedValuesOf(value, MAX_SAMPLE);
  return members.some((member) => holdsCopy(isolation, member, depth + 1));
}

export function inputAt(inputs: readonly unknown[], { root, keys }: VariablePath): unknown {
  let value = inputs[root as number];
  for (const key of keys) value = isObject(value) ? memberOf(value, key) : undefined;
  return value;
}

/** The values that `run` uses as a whole, and may so compare or pass on. */
export function usedInputsOf(run: Function, inputs: readonly unknown[]): unknown[] {
  const { uses, usesAllInputs } = traitsOf(run);
  const values = usesAllInputs ? inputs.slice(1) : [];
  for (const { root, keys, isCalled } of uses) {
    if (typeof root !== 'number') continue;
    const isOnList = isCalled && isBuiltInMethod(keys.at(-1) ?? '');
    values.push(inputAt(inputs, { root, keys: isOnList ? keys.slice(0, -1) : keys }));
  }
  return values;
}

function objectsIn(object: object, maxItems: number): object[] {
  if (!isPlain(object)) return [];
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
