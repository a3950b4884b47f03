// The keys at the top of the data become variables, in an object that each engine may copy again.
// A getter or a setter among them runs on the page's copy of the object that it was written in.
import type { Data } from '../public.ts';
import { addAccessor, getterOf, holderOf, mergeData, setValue } from '../utils/merge-data.ts';
import type { Isolation } from './isolate.ts';

/** The keys of `holder` that are plain values. */
function valueKeysOf(holder: Data): string[] {
  return Object.keys(holder).filter((key) => !getterOf(holder, key));
}

/** What a template has assigned in `variables`, of the keys that `holder` has. */
function assignmentsIn(variables: Data, data: Data, holder: Data): [string, unknown][] {
  const keys = valueKeysOf(holder).filter((key) => Object.hasOwn(variables, key));
  const assigned = keys.filter((key) => !getterOf(variables, key) && !getterOf(data, key));
  const entries = assigned.map((key): [string, unknown] => [key, variables[key]]);
  return entries.filter(([key, value]) => !Object.is(value, data[key]));
}

function addCopiedAccessor({ copy }: Isolation, data: Data, key: string, holder: Data): void {
  function get(this: Data): unknown {
    const assignments = assignmentsIn(this, data, holder);
    const self: Data = assignments.length > 0 ? Object.create(copy(holder)) : copy(holder);
    for (const [name, value] of assignments) setValue(self, name, value);
    return copy(Reflect.get(copy(holder), key, self));
  }

  function set(this: Data, value: unknown): void {
    const self = copy(holder);
    Object.assign(self, Object.fromEntries(assignmentsIn(this, data, holder)));
    const before = new Map(valueKeysOf(self).map((name) => [name, self[name]]));
    self[key] = value;
    for (const name of valueKeysOf(self)) {
      if (!Object.is(self[name], before.get(name))) setValue(this, name, self[name]);
    }
  }

  const hasSetter = !!Reflect.getOwnPropertyDescriptor(holder, key)?.set;
  addAccessor(data, key, { get, set: hasSetter ? set : undefined });
}

/** The variables of a render. A later layer wins. */
export function copyLayers(isolation: Isolation, layers: readonly Data[]): Data {
  const data = mergeData(...layers);
  for (const key of Object.keys(data)) {
    const holder = holderOf(data, key);
    if (holder) addCopiedAccessor(isolation, data, key, holder);
    else data[key] = isolation.copy(data[key]);
  }
  return data;
}
