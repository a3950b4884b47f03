import type {
  Computation,
  Entry,
  HtmlTransform,
  Output,
  PluginUrl,
  Resolver,
  Site,
  WriteResult,
} from '@pagewright/core';
import type { ModuleInfo, OutputBundle, PluginContext } from 'rollup';
import type { ScriptSettings } from '../compile/classic.ts';
import type { FileStore } from './file-store.ts';

/** A host's account of the CSS in one output. */
export interface CssOutput {
  /** The file of a style entry. */
  pathOf(entry: Entry): string;
  /** The CSS files that a script entry imports, in order. */
  ofEntry(id: string, chunk: string): readonly string[];
  ofChunk(chunk: string): readonly string[];
  assetsOf(chunk: string): readonly string[];
  sourcesOf(path: string): readonly string[] | undefined;
  /** Chunks that the host took out of the bundle, as they held only CSS. */
  removed: ReadonlySet<string>;
  /** The lazy imports of a chunk, those of CSS alone too. */
  lazyImportsOf(chunk: string): readonly string[] | undefined;
}

/** What differs between Vite's build and Rollup's. */
export interface HostAdapter extends Pick<Output, 'url' | 'preloads'> {
  site(): Site;
  scripts(): ScriptSettings;
  addStyle(context: PluginContext, entry: Entry): Promise<unknown> | void;
  /** Whether the host can load a file as a module that exports its URL. */
  canLoad(id: string): boolean;
  /** Whether a loaded asset was left to the host's own handling. */
  isPlainAsset(module: ModuleInfo): boolean;
  /** Style sheets in the host's `input`. */
  entries(): readonly Entry[];
  styles(
    context: PluginContext,
    bundle: OutputBundle,
    store: FileStore,
  ): Promise<CssOutput> | CssOutput;
  /** Takes the preloading of lazy chunks out of code that is joined with them. */
  withoutPreloads?(code: string): string;
  onStart?(build: { resolver: Resolver; computation: Computation }): void;
  earlyHtmlTransform?(context: PluginContext): HtmlTransform | undefined;
  lateHtmlTransform?(
    context: PluginContext,
    bundle: OutputBundle,
    output: Output,
  ): HtmlTransform | undefined;
  onWritten?(bundle: OutputBundle, written: WriteResult, output: Output): void;
  /** The public files that the adapter copies itself. */
  publicFiles?(): readonly string[];
  info(context: PluginContext, message: string): void;
}

/** What one build has asked of the host. */
export interface EmittedFiles {
  /** By id: the entry's chunk, and whether a page runs it as a module. */
  scripts: Map<string, { reference: string; isModule: boolean }>;
  styles: Map<string, Entry>;
  /** By file: what the host emitted when the file was offered to its plugins. */
  assets: Map<string, string>;
  /** All that was emitted then, which no page may need in the end. */
  offered: PluginUrl[];
  placeholder?: string;
}
