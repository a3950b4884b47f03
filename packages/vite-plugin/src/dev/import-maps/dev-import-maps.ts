import {
  prefersBundling,
  sharedModuleWarning,
  standaloneUser,
  unmappedNameProblem,
  userWith,
  userWithout,
} from '@pagewright/adapter-kit';
import {
  cached,
  type Computation,
  isMapped,
  reachable,
  type ScriptUser,
  type Site,
} from '@pagewright/core';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';

type Verdict = 'browser' | 'vite' | 'shared';

interface KnownPage {
  users: readonly ScriptUser[];
  computation: Computation;
}

/** The query that Vite adds to a package's file, and changes when it pre-bundles again. */
const VERSION_QUERY = /[?&]v=\w+$/;

function keyOf({ id }: { id: string | null }): string {
  return (id ?? '').replace(VERSION_QUERY, '');
}

function judge(name: string, users: readonly ScriptUser[]): Verdict {
  // There are no users while Vite transforms a module ahead of time, before it has recorded who
  // imports it. Leaving the name causes no error, and the request for the module puts it right.
  if (!userWithout(name, users)) return 'browser';
  return userWith(name, users) ? 'shared' : 'vite';
}

/**
 * Decides which imports the dev server leaves to an import map. It knows only the pages that it has
 * served, so a decision may change, and is checked again whenever its module is asked for.
 */
export class DevImportMaps {
  /** All the names that any served page has mapped. */
  readonly names: string[] = [];
  readonly #site: Site;
  readonly #environment: DevEnvironment;
  /** By output. */
  readonly #pages = new Map<string, KnownPage>();
  /** By importer, then by name: what the module's cached code was made with. */
  readonly #verdicts = new Map<string, Map<string, Verdict>>();
  /** The modules that have been the entry of some page. */
  readonly #pageEntries = new Set<string>();
  /** The URLs asked for when nothing imported them, as a worker's or a server view's entry is. */
  readonly #rootUrls = new Set<string>();
  readonly #loggedWarnings = new Set<string>();

  constructor(site: Site, environment: DevEnvironment) {
    this.#site = site;
    this.#environment = environment;
  }

  addPage(output: string, users: readonly ScriptUser[], computation: Computation): void {
    this.#pages.set(output, { users, computation });
    const entries = users.flatMap((user) => user.entries);
    for (const entry of entries) this.#pageEntries.add(keyOf(entry));

    const names = users.flatMap(({ mappedNames }) => mappedNames);
    const newNames = names.filter((name) => !this.names.includes(name));
    if (newNames.length === 0) return;
    this.names.push(...newNames);
    // There is no record of which modules import a name that was not mapped until now.
    this.#environment.moduleGraph.invalidateAll();
  }

  /** Drops a module's cached code, if those who load it now need another. */
  async refresh(url: string): Promise<void> {
    if (this.names.length === 0) return;
    const { moduleGraph } = this.#environment;
    const module = await moduleGraph.getModuleByUrl(url).catch(() => undefined);
    if (!module?.importers.size) this.#rootUrls.add(url);
    if (!module?.id) return;

    const verdicts = [...(this.#verdicts.get(module.id) ?? [])];
    if (verdicts.length === 0) return;
    const users = this.#usersOf(module);
    if (verdicts.every(([name, verdict]) => verdict === judge(name, users))) return;
    this.#verdicts.delete(module.id);
    moduleGraph.invalidateModule(module);
  }

  /** `canResolve` tells whether Vite finds the name by itself. */
  async leavesToBrowser(
    name: string,
    module: EnvironmentModuleNode,
    canResolve: () => Promise<boolean>,
  ): Promise<boolean> {
    if (!isMapped(name, this.names)) return false;
    if (prefersBundling(name, this.names) && (await canResolve())) return false;

    const importer = module.id!;
    const users = this.#usersOf(module);
    const verdict = judge(name, users);
    cached(this.#verdicts, importer, () => new Map()).set(name, verdict);
    const lacking = userWithout(name, users);
    if (!lacking) return verdict === 'browser';

    const mappedImport = { name, importer };
    if (!(await canResolve())) throw unmappedNameProblem(mappedImport, lacking);
    const mapping = userWith(name, users);
    if (mapping) {
      const warning = sharedModuleWarning(mappedImport, mapping, lacking);
      this.#site.warn([warning], this.#loggedWarnings);
    }
    return false;
  }

  #usersOf(module: EnvironmentModuleNode): ScriptUser[] {
    const importers = reachable([module], (imported) => imported.importers);
    const ids = new Set(importers.map(keyOf));

    const pages = [...this.#pages.values()].filter(({ computation }) => !computation.isStale);
    const pageUsers = pages.flatMap(({ users }) => users);
    const users = pageUsers.filter(({ entries }) => entries.some((it) => ids.has(keyOf(it))));

    const { root } = this.#site.project.host;
    const rootIds = importers.filter(({ url }) => this.#rootUrls.has(url)).map(keyOf);
    const standaloneIds = rootIds.filter((id) => !this.#pageEntries.has(id));
    return [...users, ...standaloneIds.map((id) => standaloneUser(id, root))];
  }
}
