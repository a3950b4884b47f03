import type { Place, Problem } from './errors/problem.ts';
import type { AttributeSource, Data } from './public.ts';
import type { Computation } from './tracking/computation.ts';
import { type ReportProgress } from './utils/progress.ts';

export interface Alias {
  find: string | RegExp;
  replacement: string;
}

export interface CodeWithMap {
  code: string;
  map?: string;
}

/** What core needs from a JavaScript compiler. */
export interface Toolchain {
  /** Runs a module in this process, afresh, and tells `onRead` of each file that went into it. */
  importModule(file: string, onRead: (file: string) => void): Promise<Record<string, unknown>>;
  /** Removes TypeScript and JSX, and changes nothing about the script's scope. */
  stripTypes(code: string, file: string): Promise<string>;
  /** Whether two scripts differ only in their spaces, quotes and comments. */
  isSameCode(first: string, second: string): Promise<boolean>;
}

/**
 * The settings that a host (Vite or Rollup) has for as long as it runs. Paths are absolute, with
 * forward slashes.
 */
export interface Host {
  root: string;
  base: string;
  publicDir: string | undefined;
  aliases: readonly Alias[];
  /** A bare name may also be one of the `paths` of a tsconfig. */
  usesTsconfigPaths?: boolean;
  /** Globs of the files that must never be published. */
  deny: readonly string[];
  /** The host's own test for those globs, which spares a build the making of one. */
  matchesDeny?: ((file: string) => boolean) | undefined;
  /** The folders that a path may point into when it comes from data, not from a template. */
  allow: readonly string[];
  /** The files in the host's own `input`, each once. `isAdded` means that a plugin put it there. */
  inputs: readonly { file: string; isAdded: boolean }[];
  /** The template variable `env`. It may be published, so it holds nothing private. */
  env: Data;
  /** True in a dev server, where nothing is bundled. */
  isDevServer: boolean;
  /** The host's own rule for which assets are small enough to become data URLs. */
  inlinesAsset?(file: string, size: number): boolean;
  /** More attributes that hold references, from the host's own config. */
  sources?: readonly AttributeSource[];
  /** Whether a URL is the host's stand-in for that of a file which a plugin has emitted. */
  isPlaceholder?(url: string): boolean;
  toolchain: Toolchain;
  warn(message: string): void;
  progress?: ReportProgress;
}

/** A module for the host to build: a file, another plugin's id, or code from a page. */
export interface Entry {
  kind: 'style' | 'script';
  id: string;
  name: string;
  code?: string;
  /** The imports of `code` that are left for the browser to resolve. */
  external?: readonly string[];
  /** Its chunks are to be joined into one classic script. */
  isClassic?: boolean;
  /** Built on its own, rather than for a page. */
  isStandalone?: boolean;
  /** An import map names it, so the browser may import anything that it exports. */
  keepsExports?: boolean;
  /** For the prelude of a classic script: the modules that it makes globals of. */
  injectedIds?: readonly string[] | undefined;
}

/** A URL that another plugin made: text, and references to emitted files with no names yet. */
export type PluginUrl = readonly (string | { reference: string })[];

/** A page, or a piece of its CSS, to give to the user's plugins as if it were the file `id`. */
export interface TransformRequest {
  code: string;
  id: string;
  /** The code is the declarations of a `style` attribute. */
  isAttribute?: boolean;
  /** Comes to depend on the files that the plugins read. */
  computation: Computation;
  warn(problem: Problem): void;
}

/** Gives the new text. A plugin's failure is a warning. */
export type TextTransform = (request: TransformRequest) => Promise<string>;

/** From a global to the module that gives it, with the name of the export if it is not `default`. */
export type Injections = Record<string, string | [string, string]>;

/** The host, while references are being resolved. */
export interface Bundler {
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** The URL to write for a script or a sheet that the host, or a plugin, takes as external. */
  externalUrl(url: string, importer: string): Promise<string | undefined>;
  addEntry(entry: Entry): void;
  /** Whether the host alone would give a script's query to a plugin, and there is one. */
  takesQueries?(): boolean;
  /** Called before the references of a page that has an import map are resolved. */
  onImportMap?(): void;
  /** Lets the host's other plugins load an asset, and returns the URL if one of them does. */
  loadAssetUrl(id: string): Promise<PluginUrl | undefined>;
  /** Takes a file that is not made yet. On a request for it, `make` gives the file to send. */
  deferFile?(file: string, make: () => Promise<string>): void;
  /** Runs a script through the host's transforms, without bundling it. */
  transformScript(code: string, file: string): Promise<string>;
  /** Rolldown's option `transform.inject`. */
  injections?(): Injections | undefined;
  /** Whether the host's `define` or target changes an inline module. */
  wouldCompile(code: string, name: string): Promise<boolean>;
  /** Called with each classic script and inline module that the host is not to bundle. */
  onUnbundled?(code: string, place: Place): void;
  /** The `transform` hooks of the user's plugins, for a page. Nothing if there are none. */
  pageTransform?(): TextTransform | undefined;
  /** Those hooks and the user's PostCSS plugins, for a page's plain CSS. */
  styleTransform?(): Promise<TextTransform | undefined>;
}

export interface Chunk {
  path: string;
  code: string;
  imports: readonly string[];
  dynamicImports: readonly string[];
  /** The CSS files that hold the styles which the chunk's modules import. */
  styles: readonly string[];
  assets: readonly string[];
}

/** A script entry, as it was built. `path` is missing when it has no code of its own. */
export interface BuiltScript {
  path: string | undefined;
  /** The CSS files that must be in the page when it runs, in import order. */
  styles: readonly string[];
}

export interface ClassicScript {
  code: string;
  /** Its source, which it is named after. */
  file: string;
  /** The exact path to write it at, if the user has chosen one. */
  path?: string;
}

/** How to join chunks into one piece of code, which imports only the chunks in `external`. */
export interface JoinOptions {
  /** A single entry chunk runs at once. Several are started by the page, through `registry`. */
  entries: readonly string[];
  /** The name of the global that holds a start function for each entry. */
  registry?: string;
  format: 'module' | 'classic';
  /** From a chunk that stays a file to its URL. */
  external: ReadonlyMap<string, string>;
  /** Some dynamic import still leads to a chunk that stays a file. */
  hasLazyFiles?: boolean;
  /**
   * The code is a classic script's prelude: static imports are all joined, and dynamic ones none.
   */
  isPrelude?: boolean;
  /** A chunk's code, where the page is to hold something other than the host's. */
  codeOf?(path: string): string;
  /** The page that will hold the code. With none, the code is a file beside its first entry. */
  page?: string;
  /** The exact path of that file, if the user has chosen it. */
  file?: string;
  /** From a lazy chunk to the CSS that is loaded with it, as text or as a path. */
  lazyStyles: ReadonlyMap<string, readonly ({ css: string } | { path: string })[]>;
}

/**
 * The host, once it has built its entries. A path is relative to the output folder, or to a dev
 * server's base.
 */
export interface Output {
  /** False when the host's format has no ES modules. */
  readonly hasModules: boolean;
  /** The URL of `path` in the file at `from`. */
  url(path: string, from: string, kind: 'asset' | 'public' | 'page'): string;
  /** The file that a URL in the file at `from` names, if it is part of the output. */
  pathOf(url: string, from: string): string | undefined;
  /** The path of a file that another plugin emitted, from its reference in a `PluginUrl`. */
  pluginPath(reference: string): string;
  /** Adds a file, and returns its path. `source` is the file that it was made from. */
  addFile(file: string, source?: string): string;
  /** Adds the text that `write` returns. `write` gets a path in the folder where it will be. */
  addText(name: string, write: (path: string) => string): string;
  /** Adds text at exactly `path`. `source` is the file that it was made from. */
  addNamedText(path: string, text: string, source: string): void;
  /** Adds a classic script without wrapping it, so that its top-level names stay global. */
  addClassic(script: ClassicScript, prelude?: JoinOptions): Promise<string>;
  /** Adds joined chunks as a file. */
  addJoined(entry: Entry, options: JoinOptions): Promise<string>;
  /** A script that is not bundled, as it is written: minified, if the host minifies. */
  classicCode(code: string, file: string, isModule?: boolean): Promise<string>;
  stylePath(entry: Entry): string;
  styleText(entry: Entry): Promise<string>;
  script(entry: Entry): BuiltScript;
  chunk(path: string): Chunk | undefined;
  isImported(chunk: string): boolean;
  /** Whether code holds a placeholder that the host has yet to fill in. */
  isUnfinished(code: string): boolean;
  /** Picks the imports of a chunk that a page preloads. */
  filterPreloads(path: string, imports: readonly string[], page: string): readonly string[];
  join(options: JoinOptions): Promise<CodeWithMap>;
  read(path: string): string | Uint8Array | undefined;
  /** The source files of a file in the output. */
  sourcesOf(path: string): readonly string[];
}
