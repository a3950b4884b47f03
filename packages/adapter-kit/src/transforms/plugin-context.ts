import type { PluginContext } from 'rollup';

/** The context for a call of another plugin's hook. */
export function contextWith(context: PluginContext, overrides: object): unknown {
  return new Proxy(overrides, {
    has: (_, key) => key in overrides || key in context,
    get(_, key) {
      if (key in overrides) return Reflect.get(overrides, key);
      const value: unknown = Reflect.get(context, key);
      // The host's methods may use private fields, which a proxy does not have.
      return typeof value === 'function' ? value.bind(context) : value;
    },
  });
}
