import { templateImports } from '@pagewright/adapter-kit';
import {
  decodePercents,
  importInstalledEngines,
  lazyFunction,
  loadLazyFunctions,
} from '@pagewright/core';
import type { DevEnvironment, Plugin } from 'vite';
import { movePlugin } from '../configure.ts';
import type { ViteSession } from '../session.ts';
import { isVirtualEntry } from '../virtual-entry.ts';
import { devBundler, keepAddedImportsPlugin, pluginContextPlugin } from './bundler.ts';
import { CLIENT_CODE, CLIENT_ID } from './client.ts';
import { importMapPlugins } from './import-maps/plugins.ts';
import type { PageServer } from './server.ts';

const startPageServer = lazyFunction(() => import('./start.ts'), 'startPageServer');

interface DevPluginState {
  /** Set in `configureServer`, and replaced when Vite restarts. */
  pageServer?: PageServer;
  /** Finished pages, by the context that Vite passes to each `transformIndexHtml` hook. */
  finishedHtml: WeakMap<object, string>;
}

const COLLECT_PLUGIN = 'pagewright:collect';
const RESTORE_PLUGIN = 'pagewright:restore';
const CLIENT_ID_FILTER = /^\/@pagewright\/client$/;
/** Captures the id of a style sheet without the `?direct` that Vite adds for a `<link>`. */
const DIRECT_SHEET_ID = /^(.*\.\w+)\?direct$/s;

/** The sub-plugins of the dev server. */
export function devPlugins(session: ViteSession): Plugin[] {
  const state: DevPluginState = { finishedHtml: new WeakMap() };
  const plugins = [
    keepAddedImportsPlugin(),
    ...importMapPlugins(session),
    ...templateImportPlugins(session),
    pluginContextPlugin(),
    serverPlugin(session, state),
    virtualSheetsPlugin(),
    notFoundPlugin(state),
    collectPlugin(session, state),
    restorePlugin(state),
  ];
  return plugins.map((plugin) => ({ ...plugin, apply: 'serve' }));
}

function environmentOf(pluginContext: unknown): DevEnvironment {
  return (pluginContext as { environment: DevEnvironment }).environment;
}

function templateImportPlugins(session: ViteSession): Plugin[] {
  const plugins = templateImports({
    options: session.options,
    site: () => session.site,
    bundler: (context) => devBundler(session, environmentOf(context)),
    onStale: (context, id) => reloadModule(environmentOf(context), id),
  });
  return plugins as Plugin[];
}

function reloadModule(environment: DevEnvironment, id: string): void {
  const module = environment.moduleGraph.getModuleById(id);
  if (!module) return;
  environment.moduleGraph.invalidateModule(module);
  void environment.reloadModule(module);
}

/** Serves the pages, their files and the client script. */
function serverPlugin(session: ViteSession, state: DevPluginState): Plugin {
  return {
    name: 'pagewright:dev',
    async configResolved(config) {
      movePlugin(config, COLLECT_PLUGIN, 'end');
      movePlugin(config, RESTORE_PLUGIN, 'start');
      // Later, an import would wait behind the file watcher, which reads the whole site at first.
      await Promise.all([importInstalledEngines(config.root), loadLazyFunctions()]);
    },
    async configureServer(server) {
      const pageServer = await startPageServer(session, server);
      state.pageServer = pageServer;
      return () => {
        server.middlewares.use(pageServer.pageMiddleware);
      };
    },
    resolveId: {
      filter: { id: CLIENT_ID_FILTER },
      handler: (id) => id,
    },
    load: {
      filter: { id: CLIENT_ID_FILTER },
      handler: (id) => (id === CLIENT_ID ? CLIENT_CODE : undefined),
    },
  };
}

/** A plugin that makes a virtual sheet does not know its id once Vite has added `?direct`. */
function virtualSheetsPlugin(): Plugin {
  return {
    name: 'pagewright:virtual-sheets',
    enforce: 'post',
    load(id) {
      const sheetId = DIRECT_SHEET_ID.exec(id)?.[1];
      if (!sheetId || !isVirtualEntry({ id: sheetId })) return undefined;
      return environmentOf(this).pluginContainer.load(sheetId);
    },
  };
}

function notFoundPlugin(state: DevPluginState): Plugin {
  return {
    name: 'pagewright:not-found',
    enforce: 'post',
    configureServer: {
      order: 'post',
      handler(server) {
        return () => {
          server.middlewares.use(state.pageServer!.notFoundMiddleware);
        };
      },
    },
  };
}

/**
 * Finishes a page, as the last of the `pre` hooks. Vite's own HTML hook comes next and would
 * rewrite the page again, so it gets a stand-in, and `restorePlugin` then puts the page back.
 */
function collectPlugin(session: ViteSession, state: DevPluginState): Plugin {
  return {
    name: COLLECT_PLUGIN,
    transformIndexHtml: {
      order: 'pre',
      async handler(html, context) {
        const { byOutput, isSinglePageApp } = await session.site.loadCatalog();
        const output = decodePercents(context.path).slice(1);
        const page = byOutput.get(output);
        if (!page) return undefined;
        // With a custom server, a lone index.html is that server's template.
        if (isSinglePageApp && session.config.appType === 'custom') return undefined;

        const finished = await state.pageServer!.renderer.finish(page, html);
        state.finishedHtml.set(context, finished.html);
        return `<!DOCTYPE html>${finished.entryTags}`;
      },
    },
  };
}

/** Gives the finished page to the hooks that come after Vite's own. */
function restorePlugin({ finishedHtml }: DevPluginState): Plugin {
  return {
    name: RESTORE_PLUGIN,
    transformIndexHtml: (_html, context) => finishedHtml.get(context),
  };
}
