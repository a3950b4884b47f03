import { cached, paths, reachable } from '@pagewright/core';
import type { ModuleInfo, PluginContext } from 'rollup';

/** Style sheets that are written as one CSS file. */
export interface SheetGroup {
  name: string;
  sheetIds: string[];
}

/** What the host has done with the modules, in one output. */
export interface ChunkLayout {
  isIncluded(module: ModuleInfo): boolean;
  areInOneChunk(firstId: string, secondId: string): boolean;
}

/** From the id of an entry or a lazily imported module to its sheets, in import order. */
type SheetsByModule = Map<string, string[]>;

/** The sheets that come straight before and after a sheet. `undefined` is the end of a list. */
interface Neighbours {
  before: Set<string | undefined>;
  after: Set<string | undefined>;
}

const UNSAFE_IN_FILE_NAME = /[^\p{L}\p{N}._-]+/gu;

/** From each entry, and each lazily imported module, to the groups it needs, in import order. */
export function groupSheets(
  context: PluginContext,
  layout: ChunkLayout,
  isSheet: (id: string) => boolean,
): Map<string, SheetGroup[]> {
  const graph = new SheetImportGraph(context, layout, isSheet);
  const sheetsByModule = listSheets(graph);
  const neighbours = findNeighbours(sheetsByModule);

  const groupsByFirstSheet = new Map<string, SheetGroup>();
  const groupsByModule = new Map<string, SheetGroup[]>();
  for (const [moduleId, moduleSheets] of sheetsByModule) {
    const runs = splitIntoRuns(moduleSheets, neighbours);
    const groups = runs.map((sheetIds) => {
      const firstSheet = sheetIds[0]!;
      const namesake = runs.length === 1 ? moduleId : firstSheet;
      return cached(groupsByFirstSheet, firstSheet, () => ({ name: nameOf(namesake), sheetIds }));
    });
    groupsByModule.set(moduleId, groups);
  }
  return groupsByModule;
}

/** Reads from Rollup's module graph which sheets a module brings with it. */
class SheetImportGraph {
  readonly #context: PluginContext;
  readonly #layout: ChunkLayout;
  readonly #isSheet: (id: string) => boolean;
  readonly #staticModules = new Map<string, string[]>();

  constructor(context: PluginContext, layout: ChunkLayout, isSheet: (id: string) => boolean) {
    this.#context = context;
    this.#layout = layout;
    this.#isSheet = isSheet;
  }

  entries(): string[] {
    const ids = [...this.#context.getModuleIds()];
    const entryIds = ids.filter((id) => this.#context.getModuleInfo(id)?.isEntry);
    return entryIds.toSorted();
  }

  /** The sheets that a module imports statically, at any depth, in import order. */
  sheetsOf(id: string): string[] {
    return this.#staticModulesOf(id).filter(this.#isSheet);
  }

  /** Every module that a module can load with `import()`, at any depth. */
  lazyModulesOf(id: string): string[] {
    const firstImports = this.#lazyImportsOf(id);
    return reachable(firstImports, (lazyId) => this.#lazyImportsOf(lazyId));
  }

  #lazyImportsOf(id: string): string[] {
    return this.#staticModulesOf(id).flatMap((moduleId) => {
      const info = this.#context.getModuleInfo(moduleId);
      return info?.dynamicallyImportedIds ?? [];
    });
  }

  /** A module and all that it imports statically, in the order in which they run. */
  #staticModulesOf(id: string): string[] {
    const importsOf = (moduleId: string): readonly string[] => this.#importsOf(moduleId);
    return cached(this.#staticModules, id, () => reachable([id], importsOf));
  }

  #importsOf(id: string): readonly string[] {
    const info = this.#context.getModuleInfo(id);
    if (!info) return [];
    // A component that its package calls free of side effects loses its CSS when it is shaken out.
    const isShakenOut = !this.#layout.isIncluded(info) && info.moduleSideEffects === false;
    if (isShakenOut) return info.importedIds.filter((importedId) => !this.#isSheet(importedId));

    // A lazy module in its importer's chunk leaves no `import()` that could load its CSS.
    const isMerged = (lazyId: string): boolean => this.#layout.areInOneChunk(id, lazyId);
    return [...info.importedIds, ...info.dynamicallyImportedIds.filter(isMerged)];
  }
}

function listSheets(graph: SheetImportGraph): SheetsByModule {
  const sheetsByModule: SheetsByModule = new Map();
  const entriesByLazyModule = new Map<string, string[]>();
  for (const entryId of graph.entries()) {
    sheetsByModule.set(entryId, graph.sheetsOf(entryId));
    for (const lazyId of graph.lazyModulesOf(entryId)) {
      const entryIds = cached(entriesByLazyModule, lazyId, () => []);
      entryIds.push(entryId);
    }
  }

  for (const [lazyId, entryIds] of entriesByLazyModule) {
    if (sheetsByModule.has(lazyId)) continue;
    // A sheet is not loaded again if every entry that can load the lazy module already has it.
    const entrySheets = entryIds.map((entryId) => sheetsByModule.get(entryId)!);
    const isLoaded = (id: string): boolean => entrySheets.every((ids) => ids.includes(id));
    const missingSheets = graph.sheetsOf(lazyId).filter((id) => !isLoaded(id));
    sheetsByModule.set(lazyId, missingSheets);
  }
  return sheetsByModule;
}

function findNeighbours(sheetsByModule: SheetsByModule): Map<string, Neighbours> {
  const neighbours = new Map<string, Neighbours>();
  const createNeighbours = (): Neighbours => ({ before: new Set(), after: new Set() });
  for (const sheetIds of sheetsByModule.values()) {
    for (const [index, sheetId] of sheetIds.entries()) {
      const { before, after } = cached(neighbours, sheetId, createNeighbours);
      before.add(sheetIds[index - 1]);
      after.add(sheetIds[index + 1]);
    }
  }
  return neighbours;
}

/** Two sheets share a file only if, wherever either is used, one directly follows the other. */
function splitIntoRuns(sheetIds: string[], neighbours: Map<string, Neighbours>): string[][] {
  function areInseparable(firstId: string, secondId: string): boolean {
    const { after } = neighbours.get(firstId)!;
    const { before } = neighbours.get(secondId)!;
    return after.size === 1 && before.size === 1;
  }

  const runs: string[][] = [];
  for (const sheetId of sheetIds) {
    const run = runs.at(-1);
    if (run && areInseparable(run.at(-1)!, sheetId)) run.push(sheetId);
    else runs.push([sheetId]);
  }
  return runs;
}

function nameOf(id: string): string {
  const [file] = paths.splitQuery(id);
  return paths.stem(file).replace(UNSAFE_IN_FILE_NAME, '_');
}
