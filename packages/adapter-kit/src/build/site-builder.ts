import { Build, cached } from '@pagewright/core';
import type {
  NormalizedOutputOptions,
  OutputBundle,
  OutputOptions,
  Plugin,
  PluginContext,
} from 'rollup';
import { withHostErrors, withHostErrorsSync } from '../errors.ts';
import { createImportMaps } from '../import-maps/plugin.ts';
import type { VirtualModules } from '../virtual-modules.ts';
import type { Watcher } from '../watch.ts';
import { type BuildBundler, createBundler } from './bundler.ts';
import { FileStore } from './file-store.ts';
import type { HostAdapter } from './host-adapter.ts';
import { checkImportedSvgs } from './imported-svgs.ts';
import { warnOfCommonJsInModules } from './left-requires.ts';
import { keepFromManualChunks } from './manual-chunks.ts';
import { OutputFolders } from './output-folders.ts';
import {
  adjustOutputOptions,
  checkScriptFormat,
  keepLazyChunks,
  type OutputPlan,
} from './output-options.ts';
import { OutputWriter } from './output-writer.ts';
import { removeFromBundle } from './prune.ts';
import { checkUnbundledScripts } from './unbundled-scripts.ts';

/** An entry that is never written. Hosts refuse to run with none, and a site may have no script. */
const PLACEHOLDER_ID = '\0pagewright-placeholder.js';
const PLACEHOLDER_FILTER = /pagewright-placeholder/;
const PLACEHOLDER_CODE = 'globalThis.pagewright = true;';

/**
 * Collecting the pages loads modules, and Rolldown loads none until `buildStart` is over. So in
 * Rolldown the pages are collected as the placeholder entry loads.
 */
function collectsInLoadHook({ meta }: PluginContext): boolean {
  return 'rolldownVersion' in meta;
}

/** The sub-plugins, in the order that they must run in. */
export interface BuilderPlugins {
  /** Renders the pages, and hands their styles and scripts to the host. */
  collect: Plugin;
  /** Adds the pages to the bundle, if there are other plugins to see them. */
  share: Plugin;
  /** Makes the pages final, once the host has finished its chunks. */
  write: Plugin;
  /** With the option `csp`, this must come after every other plugin. */
  last: Plugin;
}

/** Builds the site in a host that has Rollup's plugin API. */
export class SiteBuilder {
  readonly importMaps = createImportMaps(() => this.#adapter.site());
  readonly folders: OutputFolders;
  readonly #adapter: HostAdapter;
  readonly #virtualModules: VirtualModules;
  readonly #watcher: Watcher;
  /** By an output's `chunkFileNames` function: the one option that later hooks get unchanged. */
  readonly #plans = new WeakMap<object, OutputPlan>();
  /** By output options. Cleared for each build, as Rolldown's watch mode reuses the options. */
  readonly #stores = new Map<object, FileStore>();
  /** By the store of an output. */
  readonly #writers = new WeakMap<FileStore, OutputWriter>();
  #lastPlan!: OutputPlan;
  #current: { build: Build; bundler: BuildBundler } | undefined;

  constructor(adapter: HostAdapter, virtualModules: VirtualModules, watcher: Watcher) {
    this.#adapter = adapter;
    this.#virtualModules = virtualModules;
    this.#watcher = watcher;
    this.folders = new OutputFolders(adapter, (options) => this.#planOf(options).key);
  }

  get #root(): string {
    return this.#adapter.site().project.host.root;
  }

  /** Whether any plugin can change the output after `write`. */
  get needsLastPlugin(): boolean {
    const { csp, copy } = this.#adapter.site().project.options;
    return this.#adapter.hasOtherPlugins() || !!csp || copy.length > 0;
  }

  /** A bundler for work outside the pages, such as an imported template. */
  bundler(context: PluginContext): BuildBundler {
    const bundler = createBundler(context, this.#adapter, this.#virtualModules);
    // The build removes the loaded assets that nothing needs, so it must know of these too.
    if (this.#current) bundler.emitted.assetUrls = this.#current.bundler.emitted.assetUrls;
    return bundler;
  }

  /** The file store of the output that has these options. */
  store(context: PluginContext, options: NormalizedOutputOptions): FileStore {
    const plan = this.#planOf(options);
    return cached(this.#stores, options, () => new FileStore(context, options, plan, this.#root));
  }

  plugins(): BuilderPlugins {
    return {
      collect: SiteBuilder.#collectPlugin(this),
      ...SiteBuilder.#outputPlugins(this),
    };
  }

  // These two are static because, in a hook, `this` is the host's plugin context.
  static #collectPlugin(builder: SiteBuilder): Plugin {
    return {
      name: 'pagewright',
      buildStart: {
        // Other plugins must have started before they are asked to load anything.
        order: 'post',
        sequential: true,
        handler() {
          builder.#startBuild(this);
          return collectsInLoadHook(this) ? undefined : builder.#collectPages(this);
        },
      },
      resolveId: {
        filter: { id: PLACEHOLDER_FILTER },
        handler: (id) => (id === PLACEHOLDER_ID ? id : undefined),
      },
      load: {
        filter: { id: PLACEHOLDER_FILTER },
        async handler(id) {
          if (id !== PLACEHOLDER_ID) return undefined;
          if (collectsInLoadHook(this)) await builder.#collectPages(this);
          return PLACEHOLDER_CODE;
        },
      },
      buildEnd(error) {
        if (!error) checkImportedSvgs(this, builder.#adapter.site().project);
      },
      outputOptions(options) {
        return withHostErrorsSync(() => builder.#planOutput(this, options));
      },
      // Rolldown calls `outputOptions` before it builds, when no script is known yet.
      async renderStart({ format }) {
        if (!builder.#hasScripts) return;
        withHostErrorsSync(() => checkScriptFormat(format));
        const { emitted } = builder.#current!.bundler;
        if (format === 'es') await warnOfCommonJsInModules(this, builder.#adapter.site(), emitted);
      },
      generateBundle: {
        order: 'pre',
        handler(_options, bundle) {
          builder.#removePlaceholder(this, bundle);
        },
      },
    };
  }

  static #outputPlugins(builder: SiteBuilder): Omit<BuilderPlugins, 'collect'> {
    const share: Plugin = {
      name: 'pagewright:share',
      ...checkUnbundledScripts(builder.#adapter, () => builder.#current!),
      async generateBundle(options, bundle) {
        if (!builder.#adapter.hasOtherPlugins()) return;
        await builder.#runWriter(this, options, (writer) => writer.share(this, bundle));
      },
    };
    const write: Plugin = {
      name: 'pagewright:write',

      renderStart(options) {
        builder.folders.startOutput(this, options);
      },
      generateBundle: {
        order: 'post',
        async handler(options, bundle, isWrite) {
          const filter = isWrite ? builder.folders.pageFilter(this, options) : undefined;
          await builder.#runWriter(this, options, (writer) => writer.finish(this, bundle, filter));
          builder.#watcher.addWatchFiles(this);
          if (!builder.needsLastPlugin) await builder.#endBundle(this, options, bundle, isWrite);
        },
      },
      writeBundle: {
        order: 'post',
        sequential: true,
        handler(options, bundle) {
          return withHostErrors(builder.#root, () => builder.#finishOutput(this, options, bundle));
        },
      },
    };
    const last: Plugin = {
      name: 'pagewright:last',
      generateBundle: {
        order: 'post',
        async handler(options, bundle, isWrite) {
          if (builder.needsLastPlugin) await builder.#endBundle(this, options, bundle, isWrite);
        },
      },
    };
    return { share, write, last };
  }

  get #hasScripts(): boolean {
    return !!this.#current?.bundler.emitted.scripts.size;
  }

  #startBuild(context: PluginContext): void {
    const previousBuild = this.#current?.build;
    const bundler = createBundler(context, this.#adapter, this.#virtualModules);
    const build = new Build(this.#adapter.site(), bundler);
    this.#current = { build, bundler };

    previousBuild?.close();
    this.#stores.clear();
    this.#adapter.onStart?.(build);
    bundler.emitted.placeholder = context.emitFile({ type: 'chunk', id: PLACEHOLDER_ID });
  }

  #collectPages(context: PluginContext): Promise<void> {
    const { build, bundler } = this.#current!;
    bundler.context = context;
    return withHostErrors(this.#root, async () => {
      try {
        const entries = this.#adapter.styleInputs();
        const transformHtml = this.#adapter.earlyHtmlTransform?.(context);
        await build.collect(entries, transformHtml);
        await this.importMaps.releaseScripts(context, build, bundler.scriptQueue);
        await bundler.waitForStyles();
      } finally {
        // After a failure too, so that mending the file starts another build.
        this.#watcher.addWatchFiles(context);
      }
    });
  }

  #planOutput(context: PluginContext, userOptions: OutputOptions): OutputOptions {
    const { options, plan } = adjustOutputOptions(userOptions);
    const isRollupWithScripts = !collectsInLoadHook(context) && this.#hasScripts;
    if (isRollupWithScripts) keepLazyChunks(options, (message) => context.warn(message));
    this.#plans.set(options.chunkFileNames, plan);
    this.#lastPlan = plan;
    // Its chunk is deleted, so it must not share one.
    return keepFromManualChunks(options, (id) => id === PLACEHOLDER_ID);
  }

  #planOf({ chunkFileNames }: NormalizedOutputOptions): OutputPlan {
    if (typeof chunkFileNames !== 'function') return this.#lastPlan;
    return this.#plans.get(chunkFileNames) ?? this.#lastPlan;
  }

  #removePlaceholder(context: PluginContext, bundle: OutputBundle): void {
    const { placeholder } = this.#current!.bundler.emitted;
    if (!placeholder) return;
    const path = context.getFileName(placeholder);
    if (path) removeFromBundle(bundle, path);
  }

  #writerOf(context: PluginContext, options: NormalizedOutputOptions): OutputWriter {
    const { build, bundler } = this.#current!;
    const store = this.store(context, options);
    return cached(
      this.#writers,
      store,
      () => new OutputWriter(build, store, this.#adapter, bundler.emitted),
    );
  }

  #runWriter(
    context: PluginContext,
    options: NormalizedOutputOptions,
    step: (writer: OutputWriter) => Promise<void>,
  ): Promise<void> {
    const writer = this.#writerOf(context, options);
    const { build } = this.#current!;
    return withHostErrors(this.#root, () => build.timeFinishing(() => step(writer)));
  }

  #endBundle(
    context: PluginContext,
    options: NormalizedOutputOptions,
    bundle: OutputBundle,
    isWrite: boolean,
  ): Promise<void> {
    return withHostErrors(this.#root, async () => {
      const writeResult = await this.#writerOf(context, options).end(bundle, isWrite);
      this.#stores.delete(options);
      if (isWrite) this.folders.willWrite(context, options, bundle, writeResult);
      // No `writeBundle` will follow.
      else await this.#current!.build.runDoneHooks(writeResult.result);
    });
  }

  async #finishOutput(
    context: PluginContext,
    options: NormalizedOutputOptions,
    bundle: OutputBundle,
  ): Promise<void> {
    const writeResult = this.folders.hasWritten(context, options, bundle);
    if (!writeResult) return;
    if (writeResult.summary) this.#adapter.info(context, writeResult.summary);
    await this.#current!.build.runDoneHooks(writeResult.result);
  }
}
