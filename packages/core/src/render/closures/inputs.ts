// What a call is given of the data. Its inputs are `this` and then its parameters.
import { isObject } from '../../utils/collections.ts';
import { isPlain, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import { isBuiltInMethod } from './effects.ts';
import { traitsOf } from './function-traits.ts';
import type { VariablePath } from './variable-paths.ts';

/** A list in the named arguments of a Handlebars helper has its items at this depth. */
const MAX_WRAPPING = 3;
/** How many objects are looked inside. An item may lead to all the others. */
const MAX_OPENED = 32;

/** Handlebars gives each helper all the data as `options.data`. */
function wrappedValuesOf(wrapper: object): unknown[] {
  const values: unknown[] = [];
  for (const key of Object.keys(wrapper)) {
    const isFrame = key === 'data' && 'lookupProperty' in wrapper;
    if (!isFrame) values.push(memberOf(wrapper, key));
  }
  return values;
}

/** Whether `value` is a copy, or is something that the page has put one in. */
export function holdsCopy(isolation: Isolation, value: unknown, depth = 0): boolean {
  if (!isObject(value)) return false;
  if (isolation.isCopy(value)) return true;
  if (depth === MAX_WRAPPING || !isPlain(value)) return false;
  return wrappedValuesOf(value).some((member) => holdsCopy(isolation, member, depth + 1));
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

/** The originals of the copies among `values` and inside them, if a function may hold those. */
export function originalsIn(isolation: Isolation, values: readonly unknown[]): Set<object> {
  const originals = new Set<object>();
  const wrappers = new Set(values);
  for (const value of wrappers) {
    if (!isObject(value) || !holdsCopy(isolation, value)) continue;
    if (isolation.isCopy(value)) originals.add(isolation.originalOf(value));
    else for (const member of wrappedValuesOf(value)) wrappers.add(member);
  }

  let openedCount = 0;
  for (const original of originals) {
    if (++openedCount > MAX_OPENED) break;
    if (!isPlain(original)) continue;
    for (const [, member] of entriesOf(original)) if (isObject(member)) originals.add(member);
  }
  return new Set([...originals].filter((it) => variableOf(isolation, it) !== undefined));
}
