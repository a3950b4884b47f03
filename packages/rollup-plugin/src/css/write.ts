import type { FileStore } from '@pagewright/adapter-kit';
import type { PluginContext } from 'rollup';
import type { RollupSession } from '../session.ts';
import { type ChunkLayout, groupSheets, type SheetGroup } from './groups.ts';
import { renderCssFile } from './render.ts';
import type { Sheet } from './urls.ts';

/** The style sheets of one build. */
export interface BuildSheets {
  byId: Map<string, Sheet>;
  /** By id: the name of each sheet that gets a file to itself, such as one that a page links. */
  entryNames: Map<string, string>;
}

/** The paths of the CSS files in one output. */
export interface CssFiles {
  /** By the id of a sheet that has a file to itself. */
  bySheet: Map<string, string>;
  /** By the id of an entry or a lazily imported module: the CSS that it imports, in order. */
  byImporter: Map<string, string[]>;
}

/** Adds the CSS files of a build to one output. */
export async function writeCssFiles(
  session: RollupSession,
  context: PluginContext,
  store: FileStore,
  sheets: BuildSheets,
  layout: ChunkLayout,
): Promise<CssFiles> {
  const entryGroups = new Map<string, SheetGroup>();
  for (const [id, name] of sheets.entryNames) {
    entryGroups.set(id, { name, sheetIds: [id] });
  }
  const importedGroups = groupImportedSheets(context, layout, sheets, entryGroups);

  const groupLists = [...importedGroups.values()];
  const allGroups = new Set([...entryGroups.values(), ...groupLists.flat()]);
  const pathsByGroup = await writeGroups(session, store, sheets, [...allGroups]);
  const pathOf = (group: SheetGroup): string => pathsByGroup.get(group)!;

  const files: CssFiles = { bySheet: new Map(), byImporter: new Map() };
  for (const [id, group] of entryGroups) files.bySheet.set(id, pathOf(group));
  for (const [id, groups] of importedGroups) files.byImporter.set(id, groups.map(pathOf));
  return files;
}

function groupImportedSheets(
  context: PluginContext,
  layout: ChunkLayout,
  sheets: BuildSheets,
  entryGroups: ReadonlyMap<string, SheetGroup>,
): Map<string, SheetGroup[]> {
  if (sheets.byId.size === 0) return new Map();

  // A sheet that a page links and a script imports is written once.
  function preferEntryGroup(group: SheetGroup): SheetGroup {
    if (group.sheetIds.length !== 1) return group;
    return entryGroups.get(group.sheetIds[0]!) ?? group;
  }

  const groupsByModule = groupSheets(context, layout, (id) => sheets.byId.has(id));
  for (const [id, groups] of groupsByModule) {
    groupsByModule.set(id, groups.map(preferEntryGroup));
  }
  return groupsByModule;
}

/** Gives the path of each group's file. */
async function writeGroups(
  session: RollupSession,
  store: FileStore,
  sheets: BuildSheets,
  groups: readonly SheetGroup[],
): Promise<Map<SheetGroup, string>> {
  const rendering = groups.map(({ name, sheetIds }) => {
    const members = sheetIds.map((id) => sheets.byId.get(id)!);
    return renderCssFile(session, store, name, members);
  });
  const renderedFiles = await Promise.all(rendering);

  // The files are added only now, and in order, so that two files with one name are numbered in
  // the same way in every build.
  const pathsByGroup = new Map<SheetGroup, string>();
  for (const [index, group] of groups.entries()) {
    const { fileName, content, sheetIds } = renderedFiles[index]!;
    const path = store.add(fileName, 'asset', content, sheetIds);
    pathsByGroup.set(group, path);
  }
  return pathsByGroup;
}
