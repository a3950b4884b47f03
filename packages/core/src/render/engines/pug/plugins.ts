// The user's Pug plugins. As the stages of Pug are run one by one, their hooks are called here.

type PugHook = (...parameters: unknown[]) => unknown;
export type PugPlugin = Record<string, PugHook | undefined>;

/** Passes `input` through the hooks called `names`, in order, of every plugin. */
export function runHooks<T>(
  plugins: readonly PugPlugin[],
  names: readonly string[],
  input: T,
  options: object,
): T {
  let value = input;
  for (const name of names) {
    for (const plugin of plugins) {
      if (plugin[name]) value = plugin[name](value, options) as T;
    }
  }
  return value;
}

/** A plugin's replacement for one of Pug's own steps. The first plugin that has one wins. */
export function findReplacement(
  plugins: readonly PugPlugin[],
  name: 'resolve' | 'read' | 'generateCode',
): PugHook | undefined {
  const plugin = plugins.find((candidate) => candidate[name]);
  return plugin?.[name]?.bind(plugin);
}
