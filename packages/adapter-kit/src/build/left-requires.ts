import { reachable, type Site, WEBPACK_CODE, lazyFunction } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { EmittedFiles } from './host-adapter.ts';

const leftRequireProblems = lazyFunction(
  () => import('../imports/script-requires.ts'),
  'leftRequireProblems',
);

/**
 * Warns of the CommonJS files that end up in a page's modules, as under Rollup with no CommonJS
 * plugin. Rolldown bundles their `require()` calls, and so does the joining of a classic script.
 */
export async function warnOfCommonJsInModules(
  context: PluginContext,
  site: Site,
  { scripts }: EmittedFiles,
): Promise<void> {
  if ('rolldownVersion' in context.meta) return;
  const entryIds = [...scripts].filter(([, { isModule }]) => isModule).map(([id]) => id);
  const moduleIds = reachable(entryIds, (id) => {
    const module = context.getModuleInfo(id);
    return module ? [...module.importedIds, ...module.dynamicallyImportedIds] : [];
  });
  for (const id of moduleIds) {
    const code = context.getModuleInfo(id)?.code ?? '';
    if (WEBPACK_CODE.test(code)) site.warn(await leftRequireProblems(site, code, id, 'commonjs'));
  }
}
