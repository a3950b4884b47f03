import { templateAsImporter, textTransforms, wouldCompile } from '@pagewright/adapter-kit';
import { type Bundler, decodePercents, paths, type PluginUrl } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { canLoadAsAsset, urlOfLoadedAsset } from '../assets.ts';
import type { ViteSession } from '../session.ts';
import { userTransforms } from '../user-transforms.ts';
import { devExternalUrl } from './external.ts';

const pluginContexts = new WeakMap<object, PluginContext>();

/** A page is served outside any hook, so a context is kept for calling other plugins' hooks. */
export function pluginContextPlugin(): Plugin {
  return {
    name: 'pagewright:context',
    buildStart() {
      pluginContexts.set(this.environment, this as unknown as PluginContext);
    },
  };
}

/** Core's `Bundler` on the dev server's plugins. Nothing is built until the browser asks for it. */
export function devBundler(session: ViteSession, environment: DevEnvironment): Bundler {
  const { config, virtualModules } = session;
  const { pluginContainer } = environment;
  const { styleTransform } = textTransforms({
    project: session.site.project,
    getContext: () => pluginContexts.get(environment)!,
    getTransforms: () => userTransforms(session, environment.plugins),
  });
  return {
    styleTransform,

    async resolve(specifier, importer) {
      const resolved = await pluginContainer.resolveId(specifier, templateAsImporter(importer));
      if (!resolved || resolved.external) return undefined;
      return resolved.id;
    },

    externalUrl: (url, importer) => devExternalUrl(session, environment, url, importer),

    addEntry: (entry) => virtualModules.add(entry),

    async loadAssetUrl(id) {
      if (!canLoadAsAsset(config, id)) return undefined;
      const loaded = await pluginContainer.load(id);
      const url = urlOfLoadedAsset(loaded);
      if (!url || isFromViteAssetPlugin(url, id)) return undefined;
      return url;
    },

    async transformScript(code, file) {
      const result = await virtualModules.transformScript(code, file, async (id) => {
        const module = await environment.moduleGraph.ensureEntryFromUrl(id);
        await pluginContainer.transform(code, module.id ?? id);
        excludeFromHmr(module);
      });
      return result === code ? code : withModuleIds(result, config.base);
    },

    wouldCompile: (code, name) => wouldCompile(code, name, session.scriptSettings),
  };
}

/** Vite has turned the imports that plugins added into URLs, which are not ids that it resolves. */
function withModuleIds(code: string, base: string): string {
  return code.replaceAll(`"${base}@id/__x00__`, '"\\0').replaceAll(`"${base}@id/`, '"');
}

/** Vite's own asset plugin gives the file's URL, or the content of a small SVG. */
function isFromViteAssetPlugin([firstPart]: PluginUrl, id: string): boolean {
  if (typeof firstPart !== 'string') return false;
  const [file] = paths.splitQuery(id);
  const [encodedPath] = paths.splitQuery(firstPart);
  const path = decodePercents(encodedPath);
  if (path.endsWith(`/${paths.basename(file)}`)) return true;
  return file.endsWith('.svg') && path.startsWith('data:image/svg+xml');
}

/**
 * Vite would reload every tab after an edit to a module that nothing accepts, but it skips a module
 * that seems not to have been analysed yet. The pages that hold this one reload by themselves.
 */
export function excludeFromHmr(module: EnvironmentModuleNode): void {
  module.isSelfAccepting = undefined;
}
