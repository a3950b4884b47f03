import { cached, paths, type WriteResult } from '@pagewright/core';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import type { HostAdapter } from './host-adapter.ts';
import { WatchedFolder } from './watched-folder.ts';

/** Whether a final page must be put in the bundle. */
export type PageFilter = (path: string, html: string) => boolean;

/** What the host is about to write into each output folder, and what it has written there. */
export class OutputFolders {
  readonly #adapter: HostAdapter;
  /** By folder: the result of `generateBundle`, kept for `writeBundle`. */
  readonly #pendingResults = new Map<string, WriteResult>();
  readonly #watchedFolders = new Map<string, WatchedFolder>();

  constructor(adapter: HostAdapter) {
    this.#adapter = adapter;
  }

  /** A rebuild leaves out the pages that are on the disk already, unless a plugin would miss them. */
  pageFilter(context: PluginContext, options: NormalizedOutputOptions): PageFilter | undefined {
    if (!context.meta.watchMode) return undefined;
    if (this.#adapter.hasOtherPlugins() || options.plugins.length > 0) return undefined;
    const folder = this.#watchedFolder(options);
    folder.startBuild();
    return (path, html) => folder.needsPage(path, html);
  }

  willWrite({ dir }: NormalizedOutputOptions, writeResult: WriteResult): void {
    this.#pendingResults.set(paths.resolve(dir!), writeResult);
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
    if (writeResult && context.meta.watchMode) {
      const files = [...Object.keys(bundle), ...this.#adapter.copiedFiles()];
      this.#watchedFolder(options).finishBuild(files);
    }
    return writeResult;
  }

  #watchedFolder({ dir }: NormalizedOutputOptions): WatchedFolder {
    const folder = paths.resolve(dir!);
    return cached(this.#watchedFolders, folder, () => new WatchedFolder(folder));
  }
}
