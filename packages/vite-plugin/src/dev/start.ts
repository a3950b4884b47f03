import type { ViteDevServer } from 'vite';
import type { ViteSession } from '../session.ts';
import { CLIENT_ID } from './client.ts';
import { leftRequiresMiddleware } from './left-requires.ts';
import { allowServing } from './module-paths.ts';
import { copiedFilesMiddleware, namedEntriesMiddleware } from './named-outputs.ts';
import { printPages } from './print-pages.ts';
import { PageServer } from './server.ts';
import { watchSite } from './watch.ts';

function printPagesAfterUrls({ site }: ViteSession, server: ViteDevServer): void {
  const { printUrls } = server;
  server.printUrls = () => {
    printUrls();
    void printPages(site, server);
  };
}

/** Watches the site, and adds the middlewares that come before Vite's own. */
export function startPageServer(session: ViteSession, server: ViteDevServer): PageServer {
  const { site, config } = session;
  const pageServer = new PageServer(session, server);
  watchSite(site, server, (isEdit) => pageServer.reloadAffectedTabs(isEdit));
  printPagesAfterUrls(session, server);
  allowServing(config, CLIENT_ID);

  const { project } = site;
  if (project.copy.length > 0) server.middlewares.use(copiedFilesMiddleware(project, server));
  if (project.namedEntries.length > 0) {
    server.middlewares.use(namedEntriesMiddleware(project, server, pageServer.renderer));
  }
  server.middlewares.use(leftRequiresMiddleware(session, server.environments.client));
  server.middlewares.use(pageServer.servedFiles.middleware(config));
  return pageServer;
}
