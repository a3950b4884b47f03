import { templateImports, toHostError } from '@pagewright/adapter-kit';
import { decodePercents, encodePath, type Site } from '@pagewright/core';
import type { DevEnvironment, Plugin, ViteDevServer } from 'vite';
import { movePlugin } from '../configure.ts';
import type { Session } from '../session.ts';
import { devBundler } from './bundler.ts';
import { PageServer } from './server.ts';
import { CLIENT_CODE, CLIENT_ID } from './tabs.ts';
import { watchSite } from './watch.ts';

const SHOWN_URLS = 5;

async function printPages(
  site: Site,
  { resolvedUrls, config: { logger, root } }: ViteDevServer,
): Promise<void> {
  try {
    const { pages, isApp } = await site.catalog();
    const home = resolvedUrls?.local[0] ?? resolvedUrls?.network[0];
    if (isApp || pages.length === 0 || !home) return;
    const shallowFirst = pages.toSorted(
      (a, b) => a.url.split('/').length - b.url.split('/').length || (a.url < b.url ? -1 : 1),
    );
    const urls = shallowFirst
      .slice(0, SHOWN_URLS)
      .map(({ url }) => home + encodePath(decodePercents(url.slice(1))));
    const rest = pages.length > SHOWN_URLS ? [`and ${pages.length - SHOWN_URLS} more`] : [];
    logger.info(
      [`\n  ${pages.length} ${pages.length === 1 ? 'page' : 'pages'}:`, ...urls, ...rest].join(
        '\n    ',
      ),
    );
  } catch (error) {
    logger.error(`[pagewright] ${toHostError(error, root).message}`);
  }
}

export function devPlugins(session: Session): Plugin[] {
  let pages: PageServer;
  /** By the context that Vite passes from hook to hook. */
  const finished = new WeakMap<object, string>();
  const environmentOf = (context: unknown): DevEnvironment =>
    (context as { environment: DevEnvironment }).environment;

  const imports = templateImports({
    options: session.options,
    site: () => session.site,
    bundler: (context) => devBundler(session, environmentOf(context)),
    onStale(context, id) {
      const environment = environmentOf(context);
      const module = environment.moduleGraph.getModuleById(id);
      if (module) environment.moduleGraph.invalidateModule(module);
      if (module) void environment.reloadModule(module);
    },
  });

  const plugins: Plugin[] = [
    imports as Plugin,
    {
      name: 'pagewright:dev',
      configResolved(config) {
        movePlugin(config, 'pagewright:collect', 'end');
        movePlugin(config, 'pagewright:restore', 'start');
      },
      configureServer(server) {
        const { site, config } = session;
        const own = (pages = new PageServer(session, server));
        watchSite(site, server, (isEdit) => own.update(isEdit));
        const { printUrls } = server;
        server.printUrls = () => {
          printUrls();
          void printPages(site, server);
        };
        server.middlewares.use(own.served.middleware(config.base, config.server.headers));
        return () => void server.middlewares.use(own.pages);
      },
      resolveId: { filter: { id: /^\/@pagewright\/client$/ }, handler: (id) => id },
      load: {
        filter: { id: /^\/@pagewright\/client$/ },
        handler: (id) => (id === CLIENT_ID ? CLIENT_CODE : undefined),
      },
    },
    {
      name: 'pagewright:virtual-sheets',
      enforce: 'post',
      // Vite adds a query to a linked sheet's id, and the plugin that makes the sheet does not know it then.
      load(id) {
        const [, plain] = /^(.*\.\w+)\?direct$/s.exec(id) ?? [];
        return plain?.startsWith('\0')
          ? environmentOf(this).pluginContainer.load(plain)
          : undefined;
      },
    },
    {
      name: 'pagewright:not-found',
      enforce: 'post',
      configureServer: {
        order: 'post',
        handler: (server) => () => void server.middlewares.use(pages.notFound),
      },
    },
    {
      name: 'pagewright:collect',
      transformIndexHtml: {
        order: 'pre',
        async handler(html, context) {
          const { byOutput, isApp } = await session.site.catalog();
          const page = byOutput.get(decodePercents(context.path).slice(1));
          if (!page || (isApp && session.config.appType === 'custom')) return undefined;
          const result = await pages.finish(page, html);
          finished.set(context, result.html);
          return `<!DOCTYPE html>${result.forVite}`;
        },
      },
    },
    { name: 'pagewright:restore', transformIndexHtml: (_html, context) => finished.get(context) },
  ];
  return plugins.map((plugin) => ({ ...plugin, apply: 'serve' }));
}
