import { isStyleFile, paths, reachable } from '@pagewright/core';
import type { PluginContext } from 'rollup';

/** With one of these queries, importing a style sheet does not add its CSS to the page. */
const NON_STYLE_QUERY = /[?&](?:inline|url|raw|transform-only|commonjs-\w+)\b/;

export function isStyleId(id: string): boolean {
  const [file] = paths.splitQuery(id);
  // Vue and Svelte give the language of a component's styles at the end of the query.
  const hasStyleExtension = isStyleFile(file) || isStyleFile(id);
  return hasStyleExtension && !NON_STYLE_QUERY.test(id);
}

/** A module and all that it imports statically, in the order in which they run. */
export function modulesInOrder(
  context: PluginContext,
  id: string,
  importsCache = new Map<string, readonly string[]>(),
): string[] {
  function importsOf(moduleId: string): readonly string[] {
    let importedIds = importsCache.get(moduleId);
    if (!importedIds) {
      importedIds = context.getModuleInfo(moduleId)?.importedIds ?? [];
      importsCache.set(moduleId, importedIds);
    }
    return importedIds;
  }
  return reachable([id], importsOf);
}
