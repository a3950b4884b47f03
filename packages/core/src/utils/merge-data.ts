type Data = Record<string, unknown>;

const { __lookupGetter__: lookUpGetter } = Object.prototype as {
  __lookupGetter__?(key: string): (() => unknown) | undefined;
};

/** These need no `this`. So one is passed on as it is, and is known by that. */
const boundGetters = new WeakSet<Function>();

/** Several times as fast as reading the descriptor. */
export function getterOf(data: object, key: string): (() => unknown) | undefined {
  return lookUpGetter!.call(data, key);
}

function setValue(data: object, key: string, value: unknown): void {
  Object.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Gives `data` a member that is read when it is used, until something is assigned to it. */
export function addGetter(data: Data, key: string, get: () => unknown): void {
  boundGetters.add(get);
  Object.defineProperty(data, key, {
    get,
    set(value: unknown) {
      setValue(this, key, value);
    },
    enumerable: true,
    configurable: true,
  });
}

/** As a spread of each layer in turn, but a getter stays one, with its own layer as `this`. */
export function mergeData(...layers: readonly (object | undefined)[]): Data {
  const merged: Data = {};
  for (const layer of layers as (Data | undefined)[]) {
    if (!layer) continue;
    for (const key of Object.keys(layer)) {
      const getter = getterOf(layer, key);
      if (getter) addGetter(merged, key, boundGetters.has(getter) ? getter : () => layer[key]);
      else if (key === '__proto__') setValue(merged, key, layer[key]);
      else merged[key] = layer[key];
    }
  }
  return merged;
}
