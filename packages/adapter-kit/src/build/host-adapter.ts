import type {
  Bundler,
  Computation,
  Entry,
  EarlyHtmlTransform,
  HtmlTransform,
  Output,
  PluginUrl,
  Resolver,
  Site,
  WriteResult,
} from '@pagewright/core';
import type { ModuleInfo, OutputBundle, PluginContext } from 'rollup';
import type { ScriptSettings } from '../compile/classic.ts';
import type { CopiedFiles } from '../copy/plugin.ts';
import type { UnbundledScript } from '../transforms/chunk-hooks.ts';
import type { NamedPlugin } from '../transforms/hooks.ts';
import type { UserTransforms } from '../transforms/text-transforms.ts';
import type { FileStore } from './file-store.ts';

/** Where a host put the CSS of one output. Chunks and files are named by their output paths. */
export interface CssOutput {
  /** The CSS file that a style entry became. */
  pathOf(entry: Entry): string;
  /** The CSS files that a script entry imports, in order. */
  cssOfEntry(id: string, chunk: string): readonly string[];
  cssOfChunk(chunk: string): readonly string[];
  assetsOf(chunk: string): readonly string[];
  sourcesOf(path: string): readonly string[] | undefined;
  /** Chunks that the host took out of the bundle, as they held only CSS. */
  removedChunks: ReadonlySet<string>;
  /** The dynamic imports of a chunk, including those of chunks that held only CSS. */
  lazyImportsOf(chunk: string): readonly string[] | undefined;
}

/** What differs between Vite's build and Rollup's. */
export interface HostAdapter
  extends Pick<Output, 'url' | 'filterPreloads'>, Pick<Bundler, 'takesQueries'> {
  site(): Site;
  scriptSettings(): ScriptSettings;
  userTransforms(context: PluginContext): UserTransforms;
  userPlugins(context: PluginContext): Promise<readonly NamedPlugin[]> | readonly NamedPlugin[];
  addStyle(context: PluginContext, entry: Entry): Promise<unknown> | void;
  /** Whether the host can load a file as a module that exports its URL. */
  canLoadAsAsset(id: string): boolean;
  /** Whether the host itself loaded an asset, rather than one of the user's plugins. */
  isPlainAsset(module: ModuleInfo): boolean;
  /** The style sheets in the host's `input`. */
  styleInputs(): readonly Entry[];
  readCss(
    context: PluginContext,
    bundle: OutputBundle,
    store: FileStore,
  ): Promise<CssOutput> | CssOutput;
  /** Removes the host's preloading of lazy chunks, from code that is joined with those chunks. */
  withoutPreloads?(code: string): string;
  /** Whether code holds a placeholder that the host fills in after the pages join the bundle. */
  isUnfinished?(code: string): boolean;
  /** Whether the config has any plugin but ours and the host's own. */
  hasOtherPlugins(): boolean;
  /** False if neither the option `external` nor a plugin can make a script or a sheet external. */
  mayHaveExternals(): boolean;
  onStart?(build: { resolver: Resolver; computation: Computation }): void;
  /** Runs on each page before its references are resolved. */
  earlyHtmlTransform?(context: PluginContext): EarlyHtmlTransform | undefined;
  /** Runs on each page once it has the URLs of the built files. */
  lateHtmlTransform?(
    context: PluginContext,
    bundle: OutputBundle,
    output: Output,
  ): HtmlTransform | undefined;
  onWritten?(bundle: OutputBundle, writeResult: WriteResult, output: Output): void;
  /** The files of the output that are not in its bundle. */
  copiedFiles: CopiedFiles;
  info(context: PluginContext, message: string): void;
}

/** What one build has asked the host to emit. A reference is an id that `emitFile` returned. */
export interface EmittedFiles {
  /** By id: the reference of the entry's chunk, and whether a page runs it as a module. */
  scripts: Map<string, { reference: string; isModule: boolean }>;
  styles: Map<string, Entry>;
  /** By source file: the reference of the asset that the host emitted as it loaded the file. */
  assets: Map<string, string>;
  /** The URLs of all loaded assets. Loading emits their files, which no page may need after all. */
  assetUrls: PluginUrl[];
  /** By their code: the scripts that are in the output, but in none of its chunks. */
  unbundledScripts: Map<string, UnbundledScript>;
  /** The reference of the placeholder entry's chunk. */
  placeholder?: string;
}
