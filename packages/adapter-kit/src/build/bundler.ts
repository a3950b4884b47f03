import {
  type Bundler,
  cached,
  createLimiter,
  type Entry,
  hasTypes,
  paths,
  type PluginUrl,
} from '@pagewright/core';
import type { PluginContext } from 'rollup';
import { wouldCompile } from '../compile/classic.ts';
import { externalUrlOf, WITHOUT_LOADING } from '../external.ts';
import { ScriptQueue } from '../import-maps/script-queue.ts';
import { exportedUrl } from '../plugin-url.ts';
import { textTransforms } from '../transforms/text-transforms.ts';
import { templateAsImporter, type VirtualModules } from '../virtual-modules.ts';
import { ChunkNames } from './chunk-names.ts';
import type { EmittedFiles, HostAdapter } from './host-adapter.ts';

/** Each load opens a file, and a site may refer to thousands. */
const MAX_PARALLEL_LOADS = 32;

export interface BuildBundler extends Bundler {
  /** The context of the hook that is running. */
  context: PluginContext;
  emitted: EmittedFiles;
  scriptQueue: ScriptQueue;
  /** Waits for the styles that the host does not wait for itself. */
  waitForStyles(): Promise<void>;
}

/**
 * Implements core's `Bundler` with Rollup's plugin API, which Vite has too. It is a plain object
 * rather than an instance of a class, as callers copy it with a spread.
 */
export function createBundler(
  context: PluginContext,
  adapter: HostAdapter,
  virtualModules: VirtualModules,
): BuildBundler {
  const emitted: EmittedFiles = {
    scripts: new Map(),
    styles: new Map(),
    assets: new Map(),
    assetUrls: [],
    unbundledScripts: new Map(),
  };
  const urlsById = new Map<string, Promise<PluginUrl | undefined>>();
  /** Failures are kept as values, so that Node sees no unhandled rejection before the wait. */
  const styleResults: Promise<unknown>[] = [];
  const limit = createLimiter(MAX_PARALLEL_LOADS);
  const scriptQueue = new ScriptQueue(addScript);
  const idsWithExports = new Set<string>();
  const chunkNames = new ChunkNames();

  async function resolve(specifier: string, importer: string): Promise<string | undefined> {
    const isPath = paths.isRelative(specifier) || paths.isAbsolute(specifier);
    const options = isPath ? WITHOUT_LOADING : {};
    const resolved = await bundler.context.resolve(
      specifier,
      templateAsImporter(importer),
      options,
    );
    if (!resolved || resolved.external) return undefined;
    return paths.slash(resolved.id);
  }

  async function externalUrl(url: string, importer: string): Promise<string | undefined> {
    if (!adapter.mayHaveExternals()) return undefined;
    // A plugin that fails on the URL has not made it external, and the usual look-up comes next.
    const resolving = bundler.context.resolve(url, importer, WITHOUT_LOADING);
    return externalUrlOf(url, importer, await resolving.catch(() => null));
  }

  function addEntry(entry: Entry): void {
    virtualModules.add(entry);
    if (entry.kind === 'script') scriptQueue.add(entry);
    else addStyle(entry);
  }

  function addScript(entry: Entry): void {
    const { id, isClassic, isStandalone, keepsExports } = entry;
    let chunkId = id;
    if (keepsExports && !idsWithExports.has(id)) {
      idsWithExports.add(id);
      // An earlier page had the file emitted without exports. If it were emitted again, Rollup
      // would keep the `preserveSignature` of whichever call is the last to finish loading.
      if (emitted.scripts.delete(id)) chunkId = addFacade(entry);
    }
    const script = cached(emitted.scripts, id, () => {
      const name = chunkNames.nameFor(bundler.context, entry.name);
      const preserveSignature = isStandalone || keepsExports ? 'exports-only' : false;
      const reference = bundler.context.emitFile({
        type: 'chunk',
        id: chunkId,
        name,
        preserveSignature,
      });
      return { reference, isModule: false };
    });
    if (!isClassic) script.isModule = true;
  }

  /** Adds a module that exports all that `entry` does, and gives its id. */
  function addFacade(entry: Entry): string {
    const specifier = JSON.stringify(entry.id);
    // The host would warn of `all.default` in a module that has no such export.
    const code = `export * from ${specifier}; import * as all from ${specifier};
export default Reflect.get(all, 'default');`;
    // The id has the shape of an inline script's, which the hooks' filters let through.
    const id = `${entry.id}.00000000.js`;
    virtualModules.add({ ...entry, id, code });
    return id;
  }

  function addStyle(entry: Entry): void {
    if (emitted.styles.has(entry.id)) return;
    emitted.styles.set(entry.id, entry);
    // A sheet that a page links is only loaded. Any other is a chunk to Vite.
    const isChunk = entry.isStandalone || entry.code !== undefined;
    const name = isChunk ? chunkNames.nameFor(bundler.context, entry.name) : entry.name;
    const loading = adapter.addStyle(bundler.context, { ...entry, name });
    const result = Promise.resolve(loading).catch((error: unknown) => error);
    styleResults.push(result);
  }

  async function waitForStyles(): Promise<void> {
    const results = await Promise.all(styleResults);
    const error = results.find((result) => result instanceof Error);
    if (error) throw error;
  }

  async function loadAssetUrl(id: string): Promise<PluginUrl | undefined> {
    if (!adapter.canLoadAsAsset(id)) return undefined;
    return cached(urlsById, id, () => loadAsset(id));
  }

  /** Gives the URL that another plugin made for the asset, or nothing if no plugin took it. */
  async function loadAsset(id: string): Promise<PluginUrl | undefined> {
    const module = await limit(() => bundler.context.load({ id }));
    const url = exportedUrl(module.code ?? '');
    if (url) emitted.assetUrls.push(url);
    if (!adapter.isPlainAsset(module)) return url;

    // If the host has emitted the file, its reference saves emitting the file a second time.
    const firstPart = url?.[0];
    if (typeof firstPart === 'object') {
      const [file] = paths.splitQuery(id);
      emitted.assets.set(file, firstPart.reference);
    }
    return undefined;
  }

  async function transformScript(code: string, file: string): Promise<string> {
    if (!adapter.hasOtherPlugins() && !hasTypes(file)) return code;
    return virtualModules.transformScript(code, file, (id) => bundler.context.load({ id }));
  }

  const bundler: BuildBundler = {
    context,
    emitted,
    scriptQueue,
    resolve,
    externalUrl,
    addEntry,
    takesQueries: () => !!adapter.takesQueries?.(),
    onImportMap: () => scriptQueue.hold(),
    waitForStyles,
    loadAssetUrl,
    transformScript,
    injections: () => adapter.scriptSettings().inject,
    wouldCompile: (code, name) => wouldCompile(code, name, adapter.scriptSettings()),
    onUnbundled: (code, place) => emitted.unbundledScripts.set(code, { code, place }),
    ...textTransforms({
      project: adapter.site().project,
      getContext: () => bundler.context,
      getTransforms: () => adapter.userTransforms(bundler.context),
    }),
  };
  return bundler;
}
