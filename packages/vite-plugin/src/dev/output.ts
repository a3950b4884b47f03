import { EXTERNAL, finishClassic, joinChunks } from '@pagewright/adapter-kit';
import * as core from '@pagewright/core';
import {
  paths,
  type BuiltScript,
  type Computation,
  type Entry,
  type JoinOptions,
  type Output,
  type ScriptCode,
} from '@pagewright/core';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import type { Session } from '../session.ts';
import { keepFromHotUpdates } from './bundler.ts';
import { OWN_PREFIX, type ServedFiles } from './served-files.ts';

const VITE_CLIENT = '@vite/client';

/** What Vite's transforms import from its client. A classic script is not updated in place: its page reloads. */
const CLIENT_STAND_IN = `export const createHotContext = () => new Proxy({}, { get: (_, key) => (key === 'data' ? {} : () => {}) });
export const updateStyle = (_id, textContent) => document.head.append(Object.assign(document.createElement('style'), { textContent }));
export const removeStyle = () => {};
export const injectQuery = (url) => url;`;

/** The URL that Vite's module graph knows a path by. */
function urlOf(path: string): string {
  const url = path.startsWith('@id/')
    ? path.slice('@id/'.length).replace('__x00__', '\0')
    : `/${path}`;
  return url.replace(/(?<=[?&])(?:import|t=\d+)(?:&|$)/g, '').replace(/[?&]$/, '');
}

/** Core's `Output` on the dev server, for one page. A path is a URL without the base. */
export class DevOutput implements Output {
  readonly hasModules = true;
  /** The modules and style sheets that the page will ask Vite for. */
  readonly requested: { kind: Entry['kind']; path: string }[] = [];
  readonly #session: Session;
  readonly #environment: DevEnvironment;
  readonly #served: ServedFiles;
  /** The page's. It depends on the code that is inlined or joined for it. */
  readonly #computation: Computation;

  constructor(
    session: Session,
    environment: DevEnvironment,
    served: ServedFiles,
    computation: Computation,
  ) {
    this.#computation = computation;
    this.#session = session;
    this.#environment = environment;
    this.#served = served;
  }

  /** Vite serves a file from outside its folders once a module imports it, and so it is for one that a page names. */
  #pathOf(id: string): string {
    const { root, server } = this.#session.config;
    if (id.startsWith(`${root}/`)) return id.slice(root.length + 1);
    if (!paths.isAbsolute(id) || id.startsWith('/@')) {
      return id.startsWith('/') ? id.slice(1) : `@id/${id.replace('\0', '__x00__')}`;
    }
    const [file] = paths.splitQuery(id);
    if (!server.fs.allow.some((folder) => paths.isInside(folder, file))) server.fs.allow.push(file);
    return `@fs/${id.replace(/^\//, '')}`;
  }

  url(path: string, _from: string, kind: 'asset' | 'public' | 'page'): string {
    const { base, server } = this.#session.config;
    const [file, query] = paths.splitQuery(path);
    return (kind === 'page' ? '' : (server.origin ?? '')) + base + core.encodePath(file) + query;
  }

  addFile(file: string): string {
    const { config, site } = this.#session;
    const isPlain =
      config.assetsInclude(file) &&
      !/[#%?&,]/.test(paths.relative(config.root, file)) &&
      !file.startsWith(site.project.cacheFolder);
    return isPlain ? this.#pathOf(file) : this.#served.addFile(file);
  }

  addText(name: string, write: (path: string) => string): string {
    const text = write(OWN_PREFIX + name);
    return this.#served.add(text, name, () => text);
  }

  async classicCode(code: string, file: string): Promise<string> {
    return (await finishClassic(code, file, this.#session.scripts)).code;
  }

  async addClassic(name: string, code: string, file: string): Promise<string> {
    const text = await this.classicCode(code, file);
    return this.#served.add(file, `${name}.js`, () => text);
  }

  async addJoined({ id, name }: Entry, request: JoinOptions): Promise<string> {
    const { code } = await this.join(request);
    return this.#served.add(id, `${name}.js`, () => code);
  }

  /** Vite's transform of a module, whose files the page then depends on. */
  async #transform(path: string, computation?: Computation): Promise<string> {
    const { moduleGraph } = this.#environment;
    const plain = urlOf(path);
    const watch = async (): Promise<void> => {
      const module = await moduleGraph.getModuleByUrl(plain).catch(() => undefined);
      const parts = (it: EnvironmentModuleNode): EnvironmentModuleNode[] =>
        [...it.importedModules].filter(({ type }) => type !== 'js' || it.type === 'css');
      for (const { file } of module && computation ? core.reachable([module], parts) : []) {
        if (file && paths.isAbsolute(file))
          this.#session.site.project.files.dependOn(computation!, file);
      }
    };
    return (await this.#environment.transformRequest(plain).finally(watch))?.code ?? '';
  }

  async join(request: JoinOptions): Promise<ScriptCode> {
    const { root, base } = this.#session.config;
    if (request.format === 'module') {
      return { code: (await this.#transform(request.entries[0]!)).replaceAll(EXTERNAL, '') };
    }
    const pathOf = (url: string): string | undefined =>
      url.startsWith(base) && !url.startsWith('//')
        ? core.decodePercents(url.slice(base.length))
        : undefined;
    const source = {
      root,
      resolve: pathOf,
      read: async (path: string) => ({
        code:
          path === VITE_CLIENT ? CLIENT_STAND_IN : await this.#transform(path, this.#computation),
      }),
      url: (path: string) => this.url(path, '', 'asset'),
      folderOf: (path: string) =>
        paths.dirname(
          path.startsWith('@fs/')
            ? paths.resolve('/', path.slice('@fs/'.length))
            : paths.join(root, path),
        ),
      onRequire: (file: string) =>
        this.#session.site.project.files.dependOn(this.#computation, file),
    };
    const { code } = await joinChunks(request, source, {});
    const entry = await this.#environment.moduleGraph.getModuleByUrl(urlOf(request.entries[0]!));
    if (entry) keepFromHotUpdates(entry);
    return { code: await this.classicCode(code, 'joined.js') };
  }

  stylePath({ id }: Entry): string {
    const path = this.#pathOf(id);
    this.requested.push({ kind: 'style', path });
    return path;
  }

  styleText({ id }: Entry): Promise<string> {
    return this.#transform(
      `${this.#pathOf(id)}${id.includes('?') ? '&' : '?'}direct`,
      this.#computation,
    );
  }

  script({ id, isClassic, code }: Entry): BuiltScript {
    // Once a module has been updated, Vite's imports of it carry the time, and the page's URL must be the same.
    const time = this.#environment.moduleGraph.getModuleById(id)?.lastHMRTimestamp;
    const path = this.#pathOf(id);
    if (!isClassic && code === undefined) this.requested.push({ kind: 'script', path });
    return { path: time ? `${path}${path.includes('?') ? '&' : '?'}t=${time}` : path, styles: [] };
  }

  // Nothing is bundled, so there are no chunks and no files to look into.
  pathOf = (): undefined => undefined;
  chunk = (): undefined => undefined;
  read = (): undefined => undefined;
  isImported = (): boolean => false;
  preloads = (): string[] => [];
  sourcesOf = (): string[] => [];
  pluginPath = (reference: string): string => reference;
}
