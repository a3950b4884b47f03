import { cached, isMapped, paths, type ScriptUser } from '@pagewright/core';
import { SourceCrawler } from './crawl.ts';
import type { HostGraph } from './host-graph.ts';

function mapsAllOf({ mappedNames }: ScriptUser, names: readonly string[]): boolean {
  return names.every((name) => isMapped(name, mappedNames));
}

/**
 * The order in which the host gets the scripts of a site that has import maps. A host resolves a
 * module's imports once, for all who load it. So the users with the fewest names go first, and
 * each is loaded to the end: a module that is new in a later round is none of theirs.
 */
export class Rounds {
  /** All the names in the site's import maps. */
  readonly names: readonly string[];
  readonly users: readonly ScriptUser[];
  /** The user whose scripts the host is loading. */
  current: ScriptUser | undefined;
  readonly #graph: HostGraph;
  /** Each user maps all that those before it do, so the order alone decides rightly. */
  readonly #isChain: boolean;
  #usersBySource: Promise<Map<string, ScriptUser[]>> | undefined;

  constructor(users: readonly ScriptUser[], graph: HostGraph) {
    this.#graph = graph;
    this.names = [...new Set(users.flatMap(({ mappedNames }) => mappedNames))];

    const counts = new Map(users.map((user) => [user, this.#countNamesOf(user)]));
    this.users = users.toSorted((a, b) => counts.get(a)! - counts.get(b)!);
    this.#isChain = this.users.every((user, index) => {
      const previousNames = this.users[index - 1]?.mappedNames ?? [];
      return mapsAllOf(user, previousNames);
    });
  }

  /** Whether later rounds must wait for this user's. */
  lacksSomeName(user: ScriptUser): boolean {
    return !mapsAllOf(user, this.names);
  }

  /** Those who decide what is left to the browser in a module that the host is now loading. */
  async usersOf(id: string): Promise<readonly ScriptUser[]> {
    const { current } = this;
    if (!current) return [];
    if (this.#isChain || current.mappedNames.length === 0) return [current];

    // A later user may lack a name that this one has, and only its sources can tell what it loads.
    this.#usersBySource ??= this.#crawlSources();
    const usersBySource = await this.#usersBySource;
    const [file] = paths.splitQuery(id);
    return usersBySource.get(file) ?? [current];
  }

  #countNamesOf({ mappedNames }: ScriptUser): number {
    return this.names.filter((name) => isMapped(name, mappedNames)).length;
  }

  async #crawlSources(): Promise<Map<string, ScriptUser[]>> {
    const crawler = new SourceCrawler(async (specifier, importer) => {
      const resolved = await this.#graph.resolve(specifier, importer);
      return resolved && !resolved.external ? paths.slash(resolved.id) : undefined;
    });

    const usersBySource = new Map<string, ScriptUser[]>();
    for (const user of this.users) {
      const { entries, mappedNames } = user;
      if (mappedNames.length === 0) continue;
      for (const { id, code } of entries) {
        if (code !== undefined) crawler.setCode(id, code);
      }
      const roots = entries.map(({ id }) => id);
      const ids = await crawler.modulesFrom(roots, (name) => !isMapped(name, mappedNames));
      for (const id of ids) {
        const [file] = paths.splitQuery(id);
        cached(usersBySource, file, () => []).push(user);
      }
    }
    return usersBySource;
  }
}
