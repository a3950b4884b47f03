import {
  templateAsImporter,
  textTransforms,
  UNBUNDLED_SCRIPT_ID,
  wouldCompile,
} from '@pagewright/adapter-kit';
import { type Bundler, decodePercents, paths, type PluginUrl } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { canLoadAsAsset, urlOfLoadedAsset } from '../assets.ts';
import type { ViteSession } from '../session.ts';
import { userTransforms } from '../user-transforms.ts';
import { devExternalUrl } from './external.ts';

/** Looks like a URL on another origin, which Vite's import analysis leaves alone. */
const KEPT_PREFIX = '//pagewright-kept/';
/** A string that starts with it. Captures the encoded specifier. */
const KEPT_IMPORT = new RegExp(`["']${KEPT_PREFIX}([^"']*)["']`, 'g');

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

/**
 * Keeps the imports that plugins add to an unbundled script as they wrote them. Vite would make URLs
 * of them, and of a CommonJS package's bindings top-level constants, which two scripts cannot share.
 */
export function keepAddedImportsPlugin(): Plugin {
  return {
    name: 'pagewright:keep-added-imports',
    resolveId: {
      order: 'pre',
      handler(specifier, importer = '') {
        if (!UNBUNDLED_SCRIPT_ID.test(importer)) return undefined;
        return KEPT_PREFIX + encodeURIComponent(specifier);
      },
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

    takesQueries: () => session.hasOtherPlugins,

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
      return result.replace(KEPT_IMPORT, (_url, specifier: string) => {
        return JSON.stringify(decodeURIComponent(specifier));
      });
    },

    wouldCompile: (code, name) => wouldCompile(code, name, session.scriptSettings),
  };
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
