import { isStyleFile, paths, type Project, warnOfCopiedSvg } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import { ID_PREFIX } from '../imports/module-id.ts';

/** With `?raw`, a script gets the text and not the file. */
const SVG_ID = /\.svg(?:$|[?#](?!(?:.*&)?raw\b))/i;

/** An imported template and a sheet each have their own warning. */
function isUsersScript(id: string): boolean {
  return !id.startsWith(ID_PREFIX) && !isStyleFile(paths.splitQuery(id)[0]);
}

/** Warns of the SVGs that scripts import, and that name other files. */
export function checkImportedSvgs(context: PluginContext, project: Project): void {
  for (const id of context.getModuleIds()) {
    if (!SVG_ID.test(id) || !paths.isAbsolute(id)) continue;
    // A page's SVG is loaded too, but nothing imports it.
    const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
    if (![...importers, ...dynamicImporters].some(isUsersScript)) continue;
    warnOfCopiedSvg(project, paths.slash(id).replace(/(?<=\.svg)[?#].*/is, ''));
  }
}
