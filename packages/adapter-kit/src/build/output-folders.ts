import { cached, paths, type WriteResult } from '@pagewright/core';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import type { HostAdapter } from './host-adapter.ts';
import { WatchedFolder } from './watched-folder.ts';

/** Whether a final page must be put in the bundle. */
export type PageFilter = (path: string, html: string) => boolean;

/** What the host is about to write into each output folder, and what it has written there. */
export class OutputFolders {
  readonly #adapter: HostAdapter;
  readonly #keyOf: (options: NormalizedOutputOptions) => string;
  /** By folder: the result of `generateBundle`, kept for `writeBundle`. */
  readonly #pendingResults = new Map<string, WriteResult>();
  readonly #watchedFolders = new Map<string, WatchedFolder>();

  constructor(adapter: HostAdapter, keyOf: (options: NormalizedOutputOptions) => string) {
    this.#adapter = adapter;
    this.#keyOf = keyOf;
  }

  /** Vite has copied its public folder by now, and those files stay even if the build fails. */
  startOutput(context: PluginContext, options: NormalizedOutputOptions): void {
    if (!context.meta.watchMode || !options.dir) return;
    this.#watchedFolder(options).add(this.#keyOf(options), this.#adapter.copiedFiles.public());
  }

  /** A rebuild leaves out the pages that are on the disk already, unless a plugin would miss them. */
  pageFilter(context: PluginContext, options: NormalizedOutputOptions): PageFilter | undefined {
    if (!context.meta.watchMode) return undefined;
    if (this.#adapter.hasOtherPlugins() || options.plugins.length > 0) return undefined;
    const folder = this.#watchedFolder(options);
    return (path, html) => folder.needsPage(path, html);
  }

  /** Old files go first, as one may have the name of a folder that is needed now, or the reverse. */
  willWrite(
    context: PluginContext,
    options: NormalizedOutputOptions,
    bundle: OutputBundle,
    writeResult: WriteResult,
  ): void {
    this.#pendingResults.set(paths.resolve(options.dir!), writeResult);
    if (!context.meta.watchMode) return;
    const { copiedFiles } = this.#adapter;
    // Another plugin has had every page in the bundle, and may have taken some out.
    const pages = this.#adapter.hasOtherPlugins() ? [] : writeResult.result.pages;
    this.#watchedFolder(options).replace(this.#keyOf(options), [
      ...Object.keys(bundle),
      ...writeResult.neededFiles,
      ...pages.map(({ output }) => output),
      ...copiedFiles.public(),
      ...copiedFiles.copies(),
    ]);
  }

  /** Gives what `willWrite` was told, once. */
  hasWritten(
    context: PluginContext,
    options: NormalizedOutputOptions,
    bundle: OutputBundle,
  ): WriteResult | undefined {
    const folder = paths.resolve(options.dir!);
    const writeResult = this.#pendingResults.get(folder);
    this.#pendingResults.delete(folder);
    if (context.meta.watchMode) {
      const watchedFolder = this.#watchedFolder(options);
      watchedFolder.add(this.#keyOf(options), Object.keys(bundle));
      watchedFolder.stampPages();
    }
    return writeResult;
  }

  removeUnknownFiles(folder: string): void {
    this.#watchedFolders.get(folder)?.removeUnknownFiles();
  }

  #watchedFolder({ dir }: NormalizedOutputOptions): WatchedFolder {
    const folder = paths.resolve(dir!);
    return cached(this.#watchedFolders, folder, () => new WatchedFolder(folder));
  }
}
