type AnyFunction = (...parameters: never[]) => unknown;
type LazyFunction<F extends AnyFunction> = (
  ...parameters: Parameters<F>
) => Promise<Awaited<ReturnType<F>>>;

const loaders = new Set<() => Promise<unknown>>();

/**
 * A function whose file is loaded at its first call. Every build waits for Node to parse the
 * plugin, so this is for features that many sites do without.
 */
export function lazyFunction<Name extends string, Module extends Record<Name, AnyFunction>>(
  load: () => Promise<Module>,
  name: Name,
): LazyFunction<Module[Name]> {
  loaders.add(load);
  let loading: Promise<Module> | undefined;
  return async (...parameters): Promise<Awaited<ReturnType<Module[Name]>>> => {
    loading ??= load();
    const module = await loading;
    return Reflect.apply(module[name], undefined, parameters);
  };
}

export async function loadLazyFunctions(): Promise<void> {
  // A file may have lazy functions of its own, which join the set as it loads.
  for (const load of loaders) await load();
}
