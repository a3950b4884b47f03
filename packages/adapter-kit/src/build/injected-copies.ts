// A classic script holds a copy of each module that a plugin injects into it, with that module's
// imports. The scripts of a page share a module that is injected into several, but no more.
import { cached, paths, Problem, reachable, type ScriptUser } from '@pagewright/core';
import type { PluginContext } from 'rollup';

const HINT =
  'If they must share its state, load these scripts with type="module". ' +
  'Or set the global yourself, and exclude them from the plugin that injects it.';

/** A stand-in for what the platform lacks has no state that matters. */
const POLYFILL = /\/node_modules\/(?:@[^/]+\/)?[^/]*polyfill/;

function filesFrom(context: PluginContext, ids: readonly string[]): string[] {
  const moduleIds = reachable(ids, (id) => context.getModuleInfo(id)?.importedIds ?? []);
  return moduleIds.filter((id) => paths.isAbsolute(id) && !id.includes('?'));
}

/** The first file that runs twice in a page. */
function findCopy(context: PluginContext, { entries }: ScriptUser): string | undefined {
  const moduleIds = entries.filter(({ injectedIds }) => !injectedIds?.length).map(({ id }) => id);
  const running = new Set(filesFrom(context, moduleIds));
  const shared = new Set<string>();
  for (const { injectedIds = [] } of entries) {
    const files = filesFrom(
      context,
      injectedIds.filter((id) => !shared.has(id)),
    );
    // An importer comes after its imports, and is the better name for them all.
    const copy = files.findLast((file) => running.has(file) && !POLYFILL.test(file));
    if (copy) return copy;
    for (const file of files) running.add(file);
    for (const id of injectedIds) shared.add(id);
  }
  return undefined;
}

export function injectedCopyWarnings(
  context: PluginContext,
  users: readonly ScriptUser[],
): Problem[] {
  const warnings = new Map<string, Problem>();
  for (const user of users) {
    if (!user.entries.some(({ injectedIds }) => injectedIds?.length)) continue;
    const file = findCopy(context, user);
    if (!file) continue;
    const reason =
      `This file runs twice in ${user.label}: ` +
      'a classic script has its own copy, as part of what a plugin injects into it.';
    cached(warnings, file, () => new Problem(reason, { place: { file }, hint: HINT }));
  }
  return [...warnings.values()];
}
