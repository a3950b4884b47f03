type Data = Record<string, unknown>;

interface Accessor {
  get(this: Data): unknown;
  /** With none, an assignment replaces the member. */
  set?: ((this: Data, value: unknown) => void) | undefined;
  /** The user's object that has the real getter or setter. */
  holder?: Data;
}

const { __lookupGetter__: lookUpGetter, __lookupSetter__: lookUpSetter } =
  Object.prototype as Record<string, (key: string) => Function | undefined>;

/** By getter. One of ours is passed on as it is, and is known by that. */
const accessors = new WeakMap<Function, Accessor>();

/** Several times as fast as reading the descriptor. */
export function getterOf(data: object, key: string): Function | undefined {
  return lookUpGetter!.call(data, key);
}

/** For a member of merged data that is no plain value: the object that it was written in. */
export function holderOf(data: Data, key: string): Data | undefined {
  const getter = getterOf(data, key);
  return getter && accessors.get(getter)?.holder;
}

/** Runs no setter. */
export function setValue(data: object, key: string, value: unknown): void {
  Object.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Gives `data` a member that is read when it is used. */
export function addAccessor(data: Data, key: string, accessor: Accessor): void {
  function replace(this: Data, value: unknown): void {
    setValue(this, key, value);
  }
  const { get, set = replace } = accessor;
  accessors.set(get, accessor);
  Object.defineProperty(data, key, { get, set, enumerable: true, configurable: true });
}

function accessorIn(layer: Data, key: string): Accessor | undefined {
  const getter = getterOf(layer, key);
  const isPlain = !getter && (layer[key] !== undefined || !lookUpSetter!.call(layer, key));
  if (isPlain) return undefined;
  return (getter && accessors.get(getter)) ?? { get: () => layer[key], holder: layer };
}

/** As a spread of each layer in turn, but a getter stays one, with its own layer as `this`. */
export function mergeData(...layers: readonly (object | undefined)[]): Data {
  const merged: Data = {};
  let hasAccessors = false;
  for (const layer of layers as (Data | undefined)[]) {
    if (!layer) continue;
    for (const key of Object.keys(layer)) {
      const accessor = accessorIn(layer, key);
      hasAccessors ||= !!accessor;
      if (accessor) addAccessor(merged, key, accessor);
      else if (hasAccessors || key === '__proto__') setValue(merged, key, layer[key]);
      else merged[key] = layer[key];
    }
  }
  return merged;
}
