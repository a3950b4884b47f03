import { readFile } from 'node:fs/promises';
import { SourceCrawler } from '@pagewright/adapter-kit';
import { cached, isInPackage, isMapped, paths } from '@pagewright/core';
import type { DevEnvironment } from 'vite';
import { resolveAsScan } from '../scan-resolve.ts';

/** The files of a package and of its dependencies, and the specifiers in them. */
interface PackageContents {
  files: string[];
  imports: string[];
}

const SCRIPT_FILE = /\.[cm]?js$/;
const MODULE_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\s*[\w{*])|[;}]\s*export\s*\{/m;

async function isEsModule(file: string): Promise<boolean> {
  const code = await readFile(file, 'utf8').catch(() => '');
  return MODULE_SYNTAX.test(code);
}

/**
 * Vite pre-bundles a package with all that it imports. One that imports a mapped name would bring a
 * second copy of that library, so it is served file by file instead.
 */
export class UnbundledPackages {
  readonly #environment: DevEnvironment;
  /** The names that are mapped. The list grows as pages are served. */
  readonly #names: readonly string[];
  readonly #crawler: SourceCrawler;
  /** By a package's entry file. */
  readonly #contents = new Map<string, Promise<PackageContents>>();
  readonly #servedFiles = new Set<string>();

  constructor(environment: DevEnvironment, names: readonly string[]) {
    this.#environment = environment;
    this.#names = names;
    this.#crawler = new SourceCrawler((name, importer) => this.#findScript(name, importer));
  }

  /** The id to use for a bare import, where Vite's own would not do. */
  async resolve(name: string, importer: string): Promise<string | undefined> {
    const { depsOptimizer, pluginContainer } = this.#environment;
    if (!depsOptimizer || depsOptimizer.isOptimizedDepFile(importer)) return undefined;
    const file = await this.#findScript(name, importer);
    if (!file) return undefined;

    if (await this.#claim(file)) {
      // This adds the query by which the package's own files import this one.
      const resolved = await pluginContainer.resolveId(file, importer);
      return resolved?.id;
    }

    // Vite pre-bundles nothing for a package that it serves, but a CommonJS dependency needs it.
    const [importerFile] = paths.splitQuery(importer);
    if (!this.#servedFiles.has(importerFile) || depsOptimizer.options.noDiscovery) return undefined;
    if (await isEsModule(file)) return undefined;
    const dependency = depsOptimizer.registerMissingImport(name, file);
    return depsOptimizer.getOptimizedDepId(dependency);
  }

  async #findScript(name: string, importer: string): Promise<string | undefined> {
    const resolved = await resolveAsScan(this.#environment, name, importer);
    if (!resolved || resolved.external) return undefined;
    const isScript = isInPackage(resolved.id) && SCRIPT_FILE.test(resolved.id);
    return isScript ? resolved.id : undefined;
  }

  /** Takes on a package if it imports a mapped name, and says whether it did. */
  async #claim(file: string): Promise<boolean> {
    const { files, imports } = await cached(this.#contents, file, () => this.#readContents(file));
    if (!imports.some((name) => isMapped(name, this.#names))) return false;
    for (const servedFile of files) this.#servedFiles.add(servedFile);
    return true;
  }

  /** A browser cannot run CommonJS, so the imports of such a file do not count. */
  async #readContents(entryFile: string): Promise<PackageContents> {
    if (!(await isEsModule(entryFile))) return { files: [], imports: [] };
    const files = await this.#crawler.modulesFrom([entryFile], () => true);
    const lists = await Promise.all(files.map((file) => this.#crawler.specifiersOf(file)));
    return { files, imports: [...new Set(lists.flat())] };
  }
}
