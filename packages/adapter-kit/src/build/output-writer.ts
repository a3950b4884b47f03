import {
  type Build,
  type BundleFiles,
  type PageWriter,
  Problem,
  type SitePage,
  type WriteResult,
  checkNameLength,
} from '@pagewright/core';
import type { OutputBundle, PluginContext } from 'rollup';
import { bundleFiles } from './bundle-files.ts';
import type { FileStore } from './file-store.ts';
import type { CssOutput, EmittedFiles, HostAdapter } from './host-adapter.ts';
import { type PageFilter } from './output-folders.ts';
import { BundleOutput } from './output.ts';
import { keepNeededFiles, listPluginFiles } from './select-files.ts';

/** What exists once the pages have joined the bundle. */
interface StartedOutput {
  styles: CssOutput;
  output: BundleOutput;
  pageWriter: PageWriter;
  /** The files that were built because a page or an entry asked for them. */
  pluginFiles: string[];
}

function assertIsFree(output: BundleOutput, page: SitePage): void {
  if (output.read(page.output) === undefined) return;
  const reason = `The page would be written over ${page.output}, which the build also makes.`;
  throw new Problem(reason, { place: { file: page.file } });
}

/** Writes one output of a build. Each public method is for one `generateBundle` hook. */
export class OutputWriter {
  readonly #build: Build;
  readonly #store: FileStore;
  readonly #adapter: HostAdapter;
  readonly #emitted: EmittedFiles;
  /** The files that were in the bundle before the later plugins ran, the pages included. */
  readonly #knownPaths = new Set<string>();
  #started: StartedOutput | undefined;
  #result: WriteResult | undefined;

  constructor(build: Build, store: FileStore, adapter: HostAdapter, emitted: EmittedFiles) {
    this.#build = build;
    this.#store = store;
    this.#adapter = adapter;
    this.#emitted = emitted;
  }

  /** Adds the pages and their files to the bundle, for the plugins that come later to see. */
  async share(context: PluginContext, bundle: OutputBundle): Promise<void> {
    this.#started = await this.#start(context, bundle, 'emitPendingPages');
    this.#started.output.describeAllChunks();
    this.#store.share(context);
    for (const path of Object.keys(bundle)) this.#knownPaths.add(path);
  }

  /** Makes the pages final, and leaves the bundle with just what is needed. */
  async finish(context: PluginContext, bundle: OutputBundle, filter?: PageFilter): Promise<void> {
    const store = this.#store;
    if (this.#started) {
      store.bundle = bundle;
      await this.#started.output.refresh();
      await this.#started.pageWriter.finalizePages(this.#filesOf(bundle));
    } else {
      this.#started = await this.#start(context, bundle, 'emitFinalPages', filter);
    }

    const { output, styles, pageWriter, pluginFiles } = this.#started;
    const writeResult = await pageWriter.result();
    const root = this.#root;
    const selection = await keepNeededFiles(
      { root, output, store, styles, writeResult },
      pluginFiles,
    );
    store.flush(context, selection.needed);

    const result = { ...writeResult.result, entries: selection.entries };
    this.#result = { ...writeResult, result };
    this.#adapter.onWritten?.(bundle, this.#result, output);
  }

  /** Runs after every other plugin, as one of them may have changed a final page. */
  async end(bundle: OutputBundle, isWrite: boolean): Promise<WriteResult> {
    const result = this.#result!;
    // In Rolldown, `bundle` lacks what was emitted in the hook that got it.
    const outputPaths = isWrite ? [...Object.keys(bundle), ...result.neededFiles] : [];
    for (const path of outputPaths) checkNameLength(path);

    this.#store.bundle = bundle;
    const { csp } = this.#adapter.site().project.options;
    if (csp) await this.#started?.pageWriter.renewPolicies(this.#filesOf(bundle));
    return result;
  }

  get #root(): string {
    return this.#adapter.site().project.host.root;
  }

  #filesOf(bundle: OutputBundle): BundleFiles {
    return bundleFiles(bundle, this.#knownPaths, this.#root);
  }

  async #start(
    context: PluginContext,
    bundle: OutputBundle,
    method: 'emitPendingPages' | 'emitFinalPages',
    filter?: PageFilter,
  ): Promise<StartedOutput> {
    const store = this.#store;
    const adapter = this.#adapter;
    const knownPaths = this.#knownPaths;
    store.bundle = bundle;
    const styles = await adapter.readCss(context, bundle, store);
    const output = new BundleOutput(context, store, styles, adapter, this.#emitted);
    const pageWriter = this.#build.createWriter(output);

    await pageWriter.addNamedEntries();
    function emit(page: SitePage, html: string): void {
      const { output: fileName, file } = page;
      assertIsFree(output, page);
      if (filter && !filter(fileName, html)) return;
      context.emitFile({ type: 'asset', fileName, originalFileName: file, source: html });
      if (method === 'emitPendingPages') knownPaths.add(fileName);
    }
    await pageWriter[method](emit, adapter.lateHtmlTransform?.(context, bundle, output));
    const pluginFiles = listPluginFiles(context, output, this.#emitted);
    return { styles, output, pageWriter, pluginFiles };
  }
}
