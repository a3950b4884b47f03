import {
  cached,
  isMapped,
  paths,
  type Problem,
  type ScriptUser,
  type Site,
  throwAll,
} from '@pagewright/core';
import type { PluginContext } from 'rollup';
import { HostGraph } from './host-graph.ts';
import { prefersBundling, standaloneUser, userWith, userWithout } from './names.ts';
import {
  bundledAnywayWarning,
  type MappedImport,
  sharedModuleWarning,
  unmappedNameProblem,
} from './problems.ts';
import { Rounds } from './rounds.ts';

interface BareImport extends MappedImport {
  isLeftToBrowser?: boolean;
  /** The user that it is bundled for. */
  lacking?: ScriptUser | undefined;
}

/** Decides, for one build, which imports are left to the pages' import maps. */
export class MappedBuild {
  readonly #site: Site;
  /** By importer, then by name. Many are resolved before it is known that any page has a map. */
  readonly #imports = new Map<string, Map<string, BareImport>>();
  /** Set once the pages are collected, if one of them has an import map. */
  #rounds: Rounds | undefined;

  constructor(site: Site) {
    this.#site = site;
  }

  isMappedSomewhere(name: string): boolean {
    return !!this.#rounds && isMapped(name, this.#rounds.names);
  }

  record(name: string, importer: string): BareImport {
    const imports = cached(this.#imports, importer, () => new Map());
    return cached(imports, name, () => ({ name, importer }));
  }

  /** For a name that is mapped somewhere. */
  async leavesToBrowser(context: PluginContext, name: string, importer: string): Promise<boolean> {
    const rounds = this.#rounds!;
    const bareImport = this.record(name, importer);
    const users = await rounds.usersOf(paths.slash(importer));
    bareImport.lacking = userWithout(name, users);
    if (bareImport.lacking || users.length === 0) return false;

    if (prefersBundling(name, rounds.names)) {
      const resolved = await new HostGraph(context).resolve(name, importer);
      if (resolved) return false;
    }
    bareImport.isLeftToBrowser = true;
    return true;
  }

  /** Has `emit` give the host each user's entries, in their turn. */
  async loadInRounds(
    context: PluginContext,
    users: readonly ScriptUser[],
    emit: (id: string) => void,
  ): Promise<void> {
    const graph = new HostGraph(context);
    const rounds = new Rounds(users, graph);
    this.#rounds = rounds;

    // These cannot spoil anything for another user, so the host may load them all at once.
    const withoutMap = users.filter(({ mappedNames }) => mappedNames.length === 0);
    for (const { id } of withoutMap.flatMap(({ entries }) => entries)) emit(id);

    for (const user of rounds.users) {
      rounds.current = user;
      const entryIds = user.entries.map(({ id }) => id);
      for (const id of entryIds) emit(id);
      if (!rounds.lacksSomeName(user)) continue;
      const moduleIds = await graph.loadFrom(entryIds);
      await this.#refuseUnresolved(graph, moduleIds, user);
    }
  }

  /** Holds the decisions against the finished graph, which alone tells who loads what. */
  async check(context: PluginContext): Promise<void> {
    const rounds = this.#rounds;
    if (!rounds) return;
    const graph = new HostGraph(context);
    const usersOf = this.#createUserFinder(graph, rounds.users);
    const errors: Problem[] = [];
    const warnings: Problem[] = [];

    for (const bareImport of this.#mappedImportsIn([...this.#imports.keys()])) {
      const { name, importer, isLeftToBrowser } = bareImport;
      const users = usersOf(importer);
      const mapping = userWith(name, users);
      const lacking = userWithout(name, users);
      if (isLeftToBrowser) {
        // What another plugin emits may end up in a page that has the map.
        const list = lacking?.isInPage ? errors : warnings;
        if (lacking) list.push(unmappedNameProblem(bareImport, lacking));
        continue;
      }
      if (!mapping || prefersBundling(name, rounds.names)) continue;

      const resolved = await graph.resolve(name, importer);
      if (resolved?.external) continue;
      if (!lacking) warnings.push(bundledAnywayWarning(bareImport, mapping));
      else if (resolved) warnings.push(sharedModuleWarning(bareImport, mapping, lacking));
      else errors.push(unmappedNameProblem(bareImport, lacking));
    }
    throwAll(errors);
    this.#site.warn(warnings);
  }

  /** In an order that does not depend on how fast the host loaded each module. */
  #mappedImportsIn(moduleIds: readonly string[]): BareImport[] {
    return moduleIds.toSorted().flatMap((id) => {
      const imports = [...(this.#imports.get(id)?.values() ?? [])];
      const mappedImports = imports.filter(({ name }) => this.isMappedSomewhere(name));
      return mappedImports.toSorted((a, b) => a.name.localeCompare(b.name));
    });
  }

  /** The host would fail too, but could not name the page. */
  async #refuseUnresolved(
    graph: HostGraph,
    moduleIds: readonly string[],
    user: ScriptUser,
  ): Promise<void> {
    const problems: Problem[] = [];
    for (const bareImport of this.#mappedImportsIn(moduleIds)) {
      const { name, importer, isLeftToBrowser } = bareImport;
      const lacking = bareImport.lacking ?? userWithout(name, [user]);
      if (isLeftToBrowser || !lacking?.isInPage) continue;
      const resolved = await graph.resolve(name, importer);
      if (!resolved) problems.push(unmappedNameProblem(bareImport, lacking));
    }
    throwAll(problems);
  }

  #createUserFinder(graph: HostGraph, users: readonly ScriptUser[]): (id: string) => ScriptUser[] {
    const { root } = this.#site.project.host;
    const usersByEntry = new Map<string, ScriptUser[]>();
    for (const user of users) {
      for (const { id } of user.entries) cached(usersByEntry, id, () => []).push(user);
    }

    function usersOfEntry(hostId: string): ScriptUser[] {
      const id = paths.slash(hostId);
      return cached(usersByEntry, id, () => {
        // A CommonJS plugin puts a module with a query in front of an entry.
        const [file] = paths.splitQuery(id);
        const isUnknownEntry = graph.isEntry(hostId) && !usersByEntry.get(file)?.length;
        return isUnknownEntry ? [standaloneUser(id, root)] : [];
      });
    }
    return (id) => graph.withImporters(id).toSorted().flatMap(usersOfEntry);
  }
}
