import type { DevEnvironment, Rollup } from 'vite';

/** Tells Pagewright's own hooks that a call with `scan` is not from Vite's dependency scan. */
export const OWN_SCAN = 'pagewright:scan';

/**
 * Resolves an import as Vite's dependency scan does: to a package's own file, and without having
 * the package pre-bundled. Vite's types leave out the option `scan`, which its hooks are given.
 */
export async function resolveAsScan(
  { pluginContainer }: DevEnvironment,
  specifier: string,
  importer: string,
): Promise<Rollup.PartialResolvedId | null> {
  const options = { scan: true, custom: { [OWN_SCAN]: true } };
  return pluginContainer.resolveId(specifier, importer, options).catch(() => null);
}
