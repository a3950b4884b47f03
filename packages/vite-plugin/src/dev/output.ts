import { compileClassicScript, joinChunks } from '@pagewright/adapter-kit';
import {
  encodePath,
  isAssetFile,
  isInPackage,
  isInSpareCache,
  isStyleFile,
  paths,
  reachable,
  withPrelude,
  type BuiltScript,
  type ClassicScript,
  type CodeWithMap,
  type Computation,
  type Entry,
  type JoinOptions,
  type Output,
} from '@pagewright/core';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { addQuery } from '../query.ts';
import type { ViteSession } from '../session.ts';
import { excludeFromHmr } from './bundler.ts';
import { VITE_CLIENT_PATH, VITE_CLIENT_STUB } from './client.ts';
import { importMapsOf } from './import-maps/plugins.ts';
import {
  entryPathOf,
  fileOfPath,
  moduleUrlOf,
  pathOfImport,
  servedPathOf,
} from './module-paths.ts';
import { SERVED_PREFIX, type ServedFiles } from './served-files.ts';

/** A module or a style sheet that a page will ask Vite for. */
export interface LinkedEntry {
  kind: Entry['kind'];
  path: string;
}

/** Characters that have a meaning in a URL or a `srcset`. */
const URL_SYNTAX = /[#%?&,]/;

/** Core's `Output` on the dev server, for one page. A path is a URL without the base. */
export class DevOutput implements Output {
  readonly hasModules = true;
  readonly linkedEntries: LinkedEntry[] = [];
  readonly #session: ViteSession;
  readonly #environment: DevEnvironment;
  readonly #servedFiles: ServedFiles;
  /** The page's computation. It depends on the code that is inlined or joined for the page. */
  readonly #computation: Computation;

  constructor(
    session: ViteSession,
    environment: DevEnvironment,
    servedFiles: ServedFiles,
    computation: Computation,
  ) {
    this.#session = session;
    this.#environment = environment;
    this.#servedFiles = servedFiles;
    this.#computation = computation;
  }

  url(path: string, _from: string, kind: 'asset' | 'public' | 'page'): string {
    const { base, server } = this.#session.config;
    const [file, query] = paths.splitQuery(path);
    const url = base + encodePath(file) + query;
    if (kind === 'page') return url;
    return (server.origin ?? '') + url;
  }

  addFile(file: string): string {
    const { config, site } = this.#session;
    const viteServesAsIs =
      config.assetsInclude(file) &&
      !URL_SYNTAX.test(paths.relative(config.root, file)) &&
      !file.startsWith(site.project.cacheFolder) &&
      !isInSpareCache(file);
    if (viteServesAsIs) return servedPathOf(config, file);
    return this.#servedFiles.addFile(file);
  }

  addText(name: string, write: (path: string) => string): string {
    const text = write(SERVED_PREFIX + name);
    return this.#servedFiles.add(text, name, () => text);
  }

  async classicCode(code: string, file: string): Promise<string> {
    const script = await compileClassicScript(code, file, this.#session.scriptSettings);
    return script.code;
  }

  addNamedText(path: string, text: string): void {
    this.#servedFiles.addAt(path, () => text);
  }

  async addClassic({ code, file, path }: ClassicScript, prelude?: JoinOptions): Promise<string> {
    const preludeCode = prelude ? (await this.join(prelude)).code : '';
    const finishedCode = withPrelude(preludeCode, await this.classicCode(code, file));
    if (path) return this.#servedFiles.addAt(path, () => finishedCode);
    return this.#servedFiles.add(file, `${paths.stem(file)}.js`, () => finishedCode);
  }

  async addJoined({ id, name }: Entry, options: JoinOptions): Promise<string> {
    const { code } = await this.join(options);
    if (options.file) return this.#servedFiles.addAt(options.file, () => code);
    return this.#servedFiles.add(id, `${name}.js`, () => code);
  }

  async join(options: JoinOptions): Promise<CodeWithMap> {
    const entryPath = options.entries[0]!;
    // A module needs no joining here, as the browser can fetch its imports from Vite.
    if (options.format === 'module') {
      return { code: await this.#transform(entryPath) };
    }

    const joined = await this.#joinModules(options);
    const entryUrl = moduleUrlOf(entryPath);
    const entryModule = await this.#environment.moduleGraph.getModuleByUrl(entryUrl);
    // The page does not depend on what a prelude imports lazily, so Vite must reload it for those.
    if (entryModule && !options.isPrelude) excludeFromHmr(entryModule);
    const code = await this.classicCode(joined.code, 'joined.js');
    return { code };
  }

  stylePath(entry: Entry): string {
    const path = entryPathOf(this.#session.config, entry);
    this.linkedEntries.push({ kind: 'style', path });
    return path;
  }

  styleText(entry: Entry): Promise<string> {
    const path = entryPathOf(this.#session.config, entry);
    // With `?direct`, Vite gives the CSS itself, and not a module that injects it.
    return this.#transform(addQuery(path, 'direct'), this.#computation);
  }

  script(entry: Entry): BuiltScript {
    const { id, isClassic, code } = entry;
    const path = entryPathOf(this.#session.config, entry);
    const isLinkedModule = !isClassic && code === undefined;
    if (isLinkedModule) this.linkedEntries.push({ kind: 'script', path });

    // Once a module has been updated, Vite adds the time to the imports of it. The page must use
    // the same URL, or the browser would run the module twice.
    const timestamp = this.#environment.moduleGraph.getModuleById(id)?.lastHMRTimestamp;
    if (!timestamp) return { path, styles: [] };
    return { path: addQuery(path, `t=${timestamp}`), styles: [] };
  }

  // Nothing is bundled, so there are no chunks and no files to look into.
  pathOf = (): undefined => undefined;
  chunk = (): undefined => undefined;
  read = (): undefined => undefined;
  isImported = (): boolean => false;
  isUnfinished = (): boolean => false;
  filterPreloads = (): string[] => [];
  sourcesOf = (): string[] => [];
  pluginPath = (reference: string): string => reference;

  /** Joins the modules that Vite has transformed, as the chunks of a build would be joined. */
  #joinModules(options: JoinOptions): Promise<CodeWithMap> {
    const { root, base } = this.#session.config;
    const source = {
      root,
      resolve: (url: string) => pathOfImport(base, url),
      read: (path: string) => this.#readModule(path),
      url: (path: string) => this.url(path, '', 'asset'),
      folderOf: (path: string) => paths.dirname(fileOfPath(root, path)),
      resolveRequire: (specifier: string, path: string) => this.#resolveRequire(specifier, path),
      onRequire: (file: string) => this.#dependOn(this.#computation, file),
    };
    return joinChunks(options, source, {});
  }

  /** What a script requires goes through Vite too, but for JSON and the scripts of packages. */
  async #resolveRequire(specifier: string, importerPath: string): Promise<string | undefined> {
    const { config } = this.#session;
    const importer = fileOfPath(config.root, importerPath);
    const resolved = await this.#environment.pluginContainer.resolveId(specifier, importer);
    if (!resolved || resolved.external) return undefined;

    const [file] = paths.splitQuery(resolved.id);
    if (isStyleFile(file) || isAssetFile(file) || file.startsWith('\0pagewright/')) {
      return servedPathOf(config, resolved.id);
    }
    const isPackage = isInPackage(file) || file.startsWith(config.cacheDir);
    const isOwnFile = paths.isAbsolute(file) && !isPackage && !resolved.id.endsWith('.json');
    return isOwnFile ? servedPathOf(config, resolved.id) : undefined;
  }

  async #readModule(path: string): Promise<CodeWithMap> {
    if (path === VITE_CLIENT_PATH) return { code: VITE_CLIENT_STUB };
    const code = await this.#transform(path, this.#computation);
    return { code };
  }

  /** Vite's transform of a module. `computation` then depends on its files, even if it fails. */
  async #transform(path: string, computation?: Computation): Promise<string> {
    const url = moduleUrlOf(path);
    await importMapsOf(this.#session, this.#environment).refresh(url);
    try {
      const result = await this.#environment.transformRequest(url);
      return result?.code ?? '';
    } finally {
      await this.#dependOnModule(computation, url);
    }
  }

  async #dependOnModule(computation: Computation | undefined, url: string): Promise<void> {
    const { moduleGraph } = this.#environment;
    const module = await moduleGraph.getModuleByUrl(url).catch(() => undefined);
    if (!module || !computation) return;
    for (const { file } of reachable([module], includedModules)) {
      if (file && paths.isAbsolute(file)) this.#dependOn(computation, file);
    }
  }

  #dependOn(computation: Computation, file: string): void {
    this.#session.site.project.files.dependOn(computation, file);
  }
}

/** The imports that go into a module's own code: all of a sheet's, and a script's other files. */
function includedModules(importer: EnvironmentModuleNode): EnvironmentModuleNode[] {
  const imports = [...importer.importedModules];
  if (importer.type === 'css') return imports;
  return imports.filter(({ type }) => type !== 'js');
}
