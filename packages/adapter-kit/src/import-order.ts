import { isStyleFile, paths, reachable } from '@pagewright/core';
import type { PluginContext } from 'rollup';

/** Vue and Svelte give the language of a component's styles at the end of the query. */
export const isStyleId = (id: string): boolean =>
  (isStyleFile(paths.splitQuery(id)[0]) || isStyleFile(id)) &&
  !/[?&](?:inline|url|raw|transform-only|commonjs-\w+)\b/.test(id);

/** The modules that one runs before itself, in the order of its imports. */
export function modulesInOrder(
  context: PluginContext,
  id: string,
  known = new Map<string, readonly string[]>(),
): string[] {
  return reachable([id], (it) => {
    if (!known.has(it)) known.set(it, context.getModuleInfo(it)?.importedIds ?? []);
    return known.get(it)!;
  });
}
