import { cached, paths, reachable } from '@pagewright/core';
import type { PluginContext } from 'rollup';

/** Style sheets that are written as one file. */
export interface Group {
  name: string;
  sheets: string[];
}

/** From each entry, and each lazily imported module, to the groups that it needs, in import order. */
export function groupSheets(
  context: PluginContext,
  isSheet: (id: string) => boolean,
): Map<string, Group[]> {
  const info = (id: string): ReturnType<PluginContext['getModuleInfo']> =>
    context.getModuleInfo(id);
  // A component that a package calls free of side effects takes its CSS with it when it is shaken out.
  const importsOf = (id: string): readonly string[] => {
    const { importedIds = [], isIncluded, moduleSideEffects } = info(id) ?? {};
    return isIncluded || moduleSideEffects !== false
      ? importedIds
      : importedIds.filter((it) => !isSheet(it));
  };
  const modules = new Map<string, string[]>();
  const modulesOf = (id: string): string[] => cached(modules, id, () => reachable([id], importsOf));
  const lazyOf = (id: string): string[] =>
    modulesOf(id).flatMap((it) => info(it)?.dynamicallyImportedIds ?? []);

  const entries = [...context.getModuleIds()].filter((id) => info(id)?.isEntry).toSorted();
  const lists = new Map(entries.map((id) => [id, modulesOf(id).filter(isSheet)]));
  const loaders = new Map<string, string[]>();
  for (const entry of entries) {
    for (const id of reachable(lazyOf(entry), lazyOf)) cached(loaders, id, () => []).push(entry);
  }
  for (const [id, from] of loaders) {
    // What every page that can load the module has already is not loaded again.
    const isInPage = (sheet: string): boolean =>
      from.every((entry) => lists.get(entry)!.includes(sheet));
    if (!lists.has(id)) {
      lists.set(
        id,
        modulesOf(id).filter((it) => isSheet(it) && !isInPage(it)),
      );
    }
  }

  // Two sheets share a file only if, wherever either is, the one comes straight before the other.
  const neighbours = new Map<
    string,
    { before: Set<string | undefined>; after: Set<string | undefined> }
  >();
  for (const list of lists.values()) {
    for (const [at, sheet] of list.entries()) {
      const { before, after } = cached(neighbours, sheet, () => ({
        before: new Set<string | undefined>(),
        after: new Set<string | undefined>(),
      }));
      before.add(list[at - 1]);
      after.add(list[at + 1]);
    }
  }
  const byFirst = new Map<string, Group>();
  const groupsOf = (id: string, list: string[]): Group[] => {
    const runs: string[][] = [];
    for (const [at, sheet] of list.entries()) {
      const continues =
        at > 0 &&
        neighbours.get(list[at - 1]!)!.after.size === 1 &&
        neighbours.get(sheet)!.before.size === 1;
      if (continues) runs.at(-1)!.push(sheet);
      else runs.push([sheet]);
    }
    const nameOf = (sheets: string[]): string =>
      paths
        .stem(paths.splitQuery(runs.length === 1 ? id : sheets[0]!)[0])
        .replace(/[^\p{L}\p{N}._-]+/gu, '_');
    return runs.map((sheets) =>
      cached(byFirst, sheets[0]!, () => ({ name: nameOf(sheets), sheets })),
    );
  };
  return new Map([...lists].map(([id, list]) => [id, groupsOf(id, list)]));
}
