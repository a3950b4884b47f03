import { rmdirSync, rmSync } from 'node:fs';
import { Build, cached, paths, Problem, type WriteResult } from '@pagewright/core';
import type {
  NormalizedOutputOptions,
  OutputBundle,
  OutputOptions,
  Plugin,
  PluginContext,
  PreRenderedChunk,
} from 'rollup';
import { withHostErrors, withHostErrorsSync } from '../errors.ts';
import type { VirtualModules } from '../virtual-modules.ts';
import type { Watcher } from '../watch.ts';
import { type BuildBundler, createBundler } from './bundler.ts';
import { FileStore, type OutputPlan } from './file-store.ts';
import type { HostAdapter } from './host-adapter.ts';
import { writePages } from './write.ts';

const DEFAULT_SCRIPT_NAMES = 'assets/[name]-[hash].js';

/** An entry that is never written. Hosts refuse to run with none, and a site may have no script. */
const PLACEHOLDER_ID = '\0pagewright-placeholder.js';

/** Rolldown loads no module until `buildStart` is over, so there the pages are collected as the placeholder loads. */
const loadsLate = ({ meta }: PluginContext): boolean => 'rolldownVersion' in meta;

/** Removes a file, and the folders that this leaves empty. */
function removeOutput(folder: string, path: string): void {
  rmSync(paths.join(folder, path), { force: true });
  try {
    for (let parent = paths.dirname(path); parent !== '.'; parent = paths.dirname(parent)) {
      rmdirSync(paths.join(folder, parent));
    }
  } catch {
    return;
  }
}

/** Builds the site in a host that speaks Rollup's plugin protocol. */
export class SiteBuilder {
  readonly #adapter: HostAdapter;
  readonly #virtual: VirtualModules;
  readonly #watcher: Watcher;
  /** By the function that names an output's chunks: the one value that reaches the later hooks as it was set. */
  readonly #plans = new WeakMap<object, OutputPlan>();
  /** By output, for one build: Rolldown's watch mode hands every build the same options. */
  readonly #stores = new Map<object, FileStore>();
  /** By output folder: what the last build wrote there, and what this one has made for it. */
  readonly #previous = new Map<string, readonly string[]>();
  readonly #written = new Map<string, WriteResult>();
  #lastPlan!: OutputPlan;
  #current: { build: Build; bundler: BuildBundler } | undefined;

  constructor(adapter: HostAdapter, virtual: VirtualModules, watcher: Watcher) {
    this.#adapter = adapter;
    this.#virtual = virtual;
    this.#watcher = watcher;
  }

  get #root(): string {
    return this.#adapter.site().project.host.root;
  }

  /** For work outside the pages, such as an imported template. */
  bundler(context: PluginContext): BuildBundler {
    const bundler = createBundler(context, this.#adapter, this.#virtual);
    if (this.#current) bundler.emitted.offered = this.#current.bundler.emitted.offered;
    return bundler;
  }

  store(context: PluginContext, options: NormalizedOutputOptions): FileStore {
    const plan =
      (typeof options.chunkFileNames === 'function' && this.#plans.get(options.chunkFileNames)) ||
      this.#lastPlan;
    return cached(this.#stores, options, () => new FileStore(context, options, plan, this.#root));
  }

  #start(context: PluginContext): Promise<void> | undefined {
    const previous = this.#current?.build;
    const bundler = createBundler(context, this.#adapter, this.#virtual);
    const build = new Build(this.#adapter.site(), bundler);
    this.#current = { build, bundler };
    previous?.close();
    this.#stores.clear();
    this.#adapter.onStart?.(build);
    bundler.emitted.placeholder = context.emitFile({ type: 'chunk', id: PLACEHOLDER_ID });
    return loadsLate(context) ? undefined : this.#collect(context);
  }

  #collect(context: PluginContext): Promise<void> {
    const { build, bundler } = this.#current!;
    bundler.context = context;
    return withHostErrors(this.#root, async () => {
      try {
        await build.collect(this.#adapter.entries(), this.#adapter.earlyHtmlTransform?.(context));
        await bundler.settle();
      } finally {
        this.#watcher.flush(context);
      }
    });
  }

  #adjustOutput(options: OutputOptions): OutputOptions {
    const {
      format = 'es',
      entryFileNames = DEFAULT_SCRIPT_NAMES,
      chunkFileNames = DEFAULT_SCRIPT_NAMES,
    } = options;
    if (options.file) {
      throw new Problem('A site is several files, so "output.file" cannot be used.', {
        hint: 'Set "output.dir" instead.',
      });
    }
    const isIife = format === 'iife' || format === 'umd';
    if (
      !isIife &&
      !/^(?:es|esm|module)$/.test(format) &&
      this.#current?.bundler.emitted.scripts.size
    ) {
      throw new Problem(`A page cannot load scripts in the format "${format}".`, {
        hint: 'Use "es" or "iife".',
      });
    }
    // Hosts name the entries that a plugin adds as chunks, but to the user they are entries.
    const names = (chunk: PreRenderedChunk): string => {
      const pattern = chunk.isEntry ? entryFileNames : chunkFileNames;
      return typeof pattern === 'string' ? pattern : pattern(chunk);
    };
    this.#plans.set(names, (this.#lastPlan = { entryFileNames, isIife }));
    // Hosts make an IIFE of one entry only, so each is built as a module and joined afterwards.
    const asModules = isIife && {
      format: 'es' as const,
      inlineDynamicImports: undefined,
      ...('codeSplitting' in options && { codeSplitting: undefined }),
    };
    return { ...options, chunkFileNames: names, ...asModules };
  }

  async #write(
    context: PluginContext,
    options: NormalizedOutputOptions,
    bundle: OutputBundle,
    isWrite: boolean,
  ): Promise<void> {
    const { build, bundler } = this.#current!;
    const store = Object.assign(this.store(context, options), { bundle });
    const written = await writePages(context, build, store, this.#adapter, bundler.emitted);
    this.#watcher.flush(context);
    if (isWrite) this.#written.set(paths.resolve(options.dir!), written);
    else await build.done(written.result);
  }

  async #finish(context: PluginContext, folder: string, bundle: OutputBundle): Promise<void> {
    const written = this.#written.get(folder);
    if (!written) return;
    this.#written.delete(folder);
    if (context.meta.watchMode) {
      const files = [...Object.keys(bundle), ...(this.#adapter.publicFiles?.() ?? [])];
      const kept = new Set(files);
      for (const path of this.#previous.get(folder) ?? []) {
        if (!kept.has(path)) removeOutput(folder, path);
      }
      this.#previous.set(folder, files);
    }
    if (written.summary) this.#adapter.info(context, written.summary);
    await this.#current!.build.done(written.result);
  }

  /** The hooks that come early, and the ones that must see the finished bundle. */
  plugins(): { collect: Plugin; write: Plugin } {
    // oxlint-disable-next-line typescript/no-this-alias -- in a hook, `this` is the host's context
    const builder = this;
    const collect: Plugin = {
      name: 'pagewright',
      buildStart: {
        // Other plugins must have started before they are asked to load anything.
        order: 'post',
        sequential: true,
        handler() {
          return builder.#start(this);
        },
      },
      load: {
        filter: { id: /pagewright-placeholder/ },
        async handler(id) {
          if (id !== PLACEHOLDER_ID) return undefined;
          if (loadsLate(this)) await builder.#collect(this);
          return 'globalThis.pagewright = true;';
        },
      },
      resolveId: {
        filter: { id: /pagewright-placeholder/ },
        handler: (id) => (id === PLACEHOLDER_ID ? id : undefined),
      },
      outputOptions: (options) => withHostErrorsSync(() => this.#adjustOutput(options)),
      generateBundle: {
        order: 'pre',
        handler(_options, bundle) {
          const { placeholder } = builder.#current!.bundler.emitted;
          const path = placeholder && this.getFileName(placeholder);
          for (const it of path ? [path, `${path}.map`] : []) {
            if (Object.hasOwn(bundle, it)) delete bundle[it];
          }
        },
      },
    };
    const write: Plugin = {
      name: 'pagewright:write',
      generateBundle: {
        order: 'post',
        handler(options, bundle, isWrite) {
          return withHostErrors(builder.#root, () =>
            builder.#write(this, options, bundle, isWrite),
          );
        },
      },
      writeBundle: {
        order: 'post',
        sequential: true,
        handler({ dir }, bundle) {
          return withHostErrors(builder.#root, () =>
            builder.#finish(this, paths.resolve(dir!), bundle),
          );
        },
      },
    };
    return { collect, write };
  }
}
