import type { AttributeSource } from './public.ts';

export interface Alias {
  find: string | RegExp;
  replacement: string;
}

export interface ScriptCode {
  code: string;
  map?: string;
}

/** What core needs from a JavaScript compiler. */
export interface Toolchain {
  /** Runs a module in this process, afresh, and tells `onRead` of each file that went into it. */
  importModule(file: string, onRead: (file: string) => void): Promise<Record<string, unknown>>;
  /** Removes TypeScript and JSX, and changes nothing about the script's scope. */
  stripTypes(code: string, file: string): Promise<string>;
}

/** The settings that a host has for as long as it runs. Paths are absolute, with forward slashes. */
export interface Host {
  root: string;
  base: string;
  publicDir: string | undefined;
  aliases: readonly Alias[];
  /** Globs of the files that must never be published. */
  deny: readonly string[];
  /** The folders that a path which comes from data may point into. */
  allow: readonly string[];
  /** The files in the host's own `input`. */
  inputs: readonly string[];
  /** True in a dev server, where nothing is bundled. */
  isDevServer: boolean;
  /** The host's own rule for small assets. */
  inlinesAsset?(file: string, size: number): boolean;
  sources?: readonly AttributeSource[];
  toolchain: Toolchain;
  warn(message: string): void;
  progress?(message: string): void;
}

/** A module for the host to build: a file, another plugin's id, or code from a page. */
export interface Entry {
  kind: 'style' | 'script';
  id: string;
  name: string;
  code?: string;
  /** The imports of `code` that the browser resolves. */
  external?: readonly string[];
  /** It is to be joined into a classic script. */
  isClassic?: boolean;
  /** Built on its own, rather than for a page. */
  isStandalone?: boolean;
}

/** A URL that another plugin made: text, and files whose names are not known yet. */
export type PluginUrl = readonly (string | { reference: string })[];

/** The host, while references are being resolved. */
export interface Bundler {
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  addEntry(entry: Entry): void;
  /** Offers an asset to the host's other plugins. */
  loadAssetUrl(id: string): Promise<PluginUrl | undefined>;
  /** Runs a classic script through the host's transforms, without making it a module. */
  transformClassic(code: string, file: string): Promise<string>;
}

export interface Chunk {
  path: string;
  code: string;
  imports: readonly string[];
  dynamicImports: readonly string[];
  /** The CSS files made of the styles that its modules import. */
  styles: readonly string[];
  assets: readonly string[];
}

/** A script entry, as it was built. `path` is missing when it has no code of its own. */
export interface BuiltScript {
  path: string | undefined;
  /** The CSS files that must be in the page when it runs, in import order. */
  styles: readonly string[];
}

/** Chunks to be joined into code that needs no others, but for those in `external`. */
export interface JoinOptions {
  /** One chunk is run. Several are left for the page to start, through the global that `registry` names. */
  entries: readonly string[];
  registry?: string;
  format: 'module' | 'classic';
  /** From a chunk that stays a file to its URL. */
  external: ReadonlyMap<string, string>;
  /** Some lazy import still leads to a file. */
  hasLazyFiles?: boolean;
  /** The page that will hold the code. With none, the code is a file beside its first entry. */
  page?: string;
  /** The CSS that arrives with a lazy chunk: its text, or its path. */
  lazyStyles: ReadonlyMap<string, readonly ({ css: string } | { path: string })[]>;
}

/** The host, once it has built its entries. A path is relative to the output folder, or to a dev server's base. */
export interface Output {
  /** False when the host's format has no ES modules. */
  readonly hasModules: boolean;
  /** The URL of `path` in the file at `from`. */
  url(path: string, from: string, kind: 'asset' | 'public' | 'page'): string;
  /** The file that a URL in the file at `from` names, if it is part of the output. */
  pathOf(url: string, from: string): string | undefined;
  pluginPath(reference: string): string;
  /** `source` is the file that it was made from. */
  addFile(file: string, source?: string): string;
  /** `write` is given a path in the folder where the file will be. */
  addText(name: string, write: (path: string) => string): string;
  /** Adds a classic script that keeps its scope. */
  addClassic(name: string, code: string, file: string): Promise<string>;
  /** Adds joined chunks as a file. */
  addJoined(entry: Entry, request: JoinOptions): Promise<string>;
  /** A classic script as it is written: minified, if the host minifies. */
  classicCode(code: string, file: string): Promise<string>;
  stylePath(entry: Entry): string;
  styleText(entry: Entry): Promise<string>;
  script(entry: Entry): BuiltScript;
  chunk(path: string): Chunk | undefined;
  isImported(chunk: string): boolean;
  /** Picks the imports of a chunk that a page preloads. */
  preloads(path: string, imports: readonly string[], page: string): readonly string[];
  join(request: JoinOptions): Promise<ScriptCode>;
  read(path: string): string | Uint8Array | undefined;
  /** The source files of a file in the output. */
  sourcesOf(path: string): readonly string[];
}
