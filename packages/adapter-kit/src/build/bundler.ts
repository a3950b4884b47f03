import { type Bundler, cached, limiter, paths, type PluginUrl } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import { exportedUrl } from '../plugin-url.ts';
import { asScript, type VirtualModules } from '../virtual-modules.ts';
import type { EmittedFiles, HostAdapter } from './host-adapter.ts';

/** Each load opens a file, and a site may name thousands. */
const MAX_LOADS = 32;

export interface BuildBundler extends Bundler {
  /** That of the hook which is running. */
  context: PluginContext;
  emitted: EmittedFiles;
  /** Waits for the styles that the host does not wait for itself. */
  settle(): Promise<void>;
}

/** Core's `Bundler` on Rollup's plugin protocol, which Vite speaks too. */
export function createBundler(
  context: PluginContext,
  adapter: HostAdapter,
  virtual: VirtualModules,
): BuildBundler {
  const emitted: EmittedFiles = {
    scripts: new Map(),
    styles: new Map(),
    assets: new Map(),
    offered: [],
  };
  const loadedUrls = new Map<string, Promise<PluginUrl | undefined>>();
  const loading: Promise<unknown>[] = [];
  const limit = limiter(MAX_LOADS);

  async function loadAssetUrl(id: string): Promise<PluginUrl | undefined> {
    const module = await limit(() => bundler.context.load({ id }));
    const url = exportedUrl(module.code ?? '');
    if (url) emitted.offered.push(url);
    if (!adapter.isPlainAsset(module)) return url;
    const [part] = url ?? [];
    if (typeof part === 'object') emitted.assets.set(paths.splitQuery(id)[0], part.reference);
    return undefined;
  }

  const bundler: BuildBundler = {
    context,
    emitted,
    async settle() {
      for (const result of await Promise.all(loading)) if (result instanceof Error) throw result;
    },
    async resolve(specifier, importer) {
      const resolved = await bundler.context.resolve(specifier, asScript(importer));
      return resolved && !resolved.external ? paths.slash(resolved.id) : undefined;
    },
    addEntry(entry) {
      const { id, name, kind, isClassic } = entry;
      virtual.add(entry);
      if (kind === 'script') {
        const emit = (): string =>
          bundler.context.emitFile({
            type: 'chunk',
            id,
            name,
            preserveSignature: entry.isStandalone ? 'exports-only' : false,
          });
        cached(emitted.scripts, id, () => ({ reference: emit(), isModule: false })).isModule ||=
          !isClassic;
      } else if (!emitted.styles.has(id)) {
        emitted.styles.set(id, entry);
        loading.push(
          Promise.resolve(adapter.addStyle(bundler.context, entry)).catch(
            (error: unknown) => error,
          ),
        );
      }
    },
    loadAssetUrl: async (id) =>
      adapter.canLoad(id) ? cached(loadedUrls, id, () => loadAssetUrl(id)) : undefined,
    transformClassic: (code, file) =>
      virtual.transformClassic(code, file, (id) => bundler.context.load({ id })),
  };
  return bundler;
}
