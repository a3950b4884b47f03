import { existsSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { toHostError } from '@pagewright/adapter-kit';
import {
  type Catalog,
  escapeHtml,
  isPlainOutput,
  mimeType,
  paths,
  type Site,
  type SitePage,
} from '@pagewright/core';
import type { Connect, ViteDevServer } from 'vite';
import {
  acceptsHtml,
  indexOutputsAbove,
  isGetOrHead,
  NOT_FOUND_OUTPUTS,
  outputsFor,
  requestPath,
} from '../routes.ts';
import type { ViteSession } from '../session.ts';
import { injectClients } from './client.ts';
import { DevRenderer } from './renderer.ts';
import { ServedFiles } from './served-files.ts';
import { type ServedPage, Tabs } from './tabs.ts';

/** The key in `Tabs` of what is shown when the pages cannot be listed, or a URL names none. */
const NO_PAGE = '\0';
const NOT_FOUND_HTML = '<!DOCTYPE html><title>Not found</title><p>No page is at this URL.</p>';

/** Serves the pages, each rendered when it is asked for. */
export class PageServer {
  readonly servedFiles = new ServedFiles();
  readonly renderer: DevRenderer;
  readonly #session: ViteSession;
  readonly #site: Site;
  readonly #tabs: Tabs;

  constructor(session: ViteSession, server: ViteDevServer) {
    this.#session = session;
    this.#site = session.site;
    this.#tabs = new Tabs(server.environments.client);
    this.renderer = new DevRenderer(session, server, this.#tabs, this.servedFiles);
  }

  readonly pageMiddleware: Connect.NextHandleFunction = (request, response, next) => {
    if (!isGetOrHead(request)) return next();
    const path = requestPath(request, this.#session.config.base);
    const serving = this.#servePage(request, response, outputsFor(path), 200);
    serving.then((isServed) => {
      if (!isServed) next();
    }, next);
  };

  /**
   * Comes after every other plugin's middleware, and keeps Vite from answering an unknown URL with
   * the index page.
   */
  readonly notFoundMiddleware: Connect.NextHandleFunction = (request, response, next) => {
    const { appType } = this.#session.config;
    if (appType === 'custom' || !isGetOrHead(request) || !acceptsHtml(request)) return next();
    const serving = this.#serveNotFound(request, response).catch(() => false);
    void serving.then((isServed) => {
      if (!isServed) next();
    });
  };

  /**
   * Reloads the tabs that a file event affects, and those that it may mend: a tab that shows an
   * error or, if a file came or went (`isEdit` is false), a tab that shows no page.
   */
  async reloadAffectedTabs(isEdit: boolean): Promise<void> {
    const catalog = await this.#tryCatalog();
    const notFoundPages = [NO_PAGE, ...NOT_FOUND_OUTPUTS].map((key) => this.#tabs.current(key));
    this.#tabs.invalidate((servedPage) => {
      if (!catalog || servedPage.error) return true;
      return !isEdit && notFoundPages.includes(servedPage);
    });
    this.#tabs.reloadStale();
  }

  /** Answers with the page at one of `outputs`, or with an error. Returns false if it did not. */
  async #servePage(
    request: Connect.IncomingMessage,
    response: ServerResponse,
    outputs: readonly string[],
    status: number,
  ): Promise<boolean> {
    let page: SitePage | undefined;
    try {
      page = await this.#pageForRequest(request, outputs);
      if (!page) return false;
      const html = await this.renderer.render(page, request.originalUrl);
      const servedPage = this.#tabs.open(page.output);
      servedPage.error = undefined;
      this.#send(response, status, html, page.output);
    } catch (error) {
      // When the pages cannot be listed, a request for a script or an image must still reach Vite.
      if (!page && !looksLikePageRequest(request, outputs)) return false;
      const servedPage = this.#tabs.open(page?.output ?? NO_PAGE);
      this.#sendError(response, servedPage, error);
    } finally {
      this.#tabs.reloadStale();
    }
    return true;
  }

  async #pageForRequest(
    request: Connect.IncomingMessage,
    outputs: readonly string[],
  ): Promise<SitePage | undefined> {
    const { appType } = this.#session.config;
    await this.#refreshPage(outputs);
    const catalog = await this.#site.loadCatalog();
    // With a custom server, a lone index.html is that server's template.
    if (catalog.isSinglePageApp && appType === 'custom') return undefined;

    const page = findPage(catalog, outputs);
    if (page || !catalog.isSinglePageApp) return page;

    // Vite's SPA fallback rewrites the URL of each of an app's routes to /index.html.
    const [path] = paths.splitQuery(request.url!);
    return path === '/index.html' ? catalog.pages[0] : undefined;
  }

  /** Checks a page's files, as a request right after a save may come before the watcher's event. */
  async #refreshPage(outputs: readonly string[]): Promise<void> {
    const catalog = await this.#tryCatalog();
    if (!catalog) return;
    const page = findPage(catalog, outputs);
    if (!page) return;
    const servedPage = this.#tabs.current(page.output);
    this.#site.refreshPage(page, servedPage?.computation);
  }

  /** Gives nothing if the pages cannot be listed. */
  #tryCatalog(): Promise<Catalog | undefined> {
    return this.#site.loadCatalog().catch(() => undefined);
  }

  /**
   * Answers with an app's index page, the site's 404 page, or a plain one. Returns false if Vite
   * should answer.
   */
  async #serveNotFound(
    request: Connect.IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const { root, base } = this.#session.config;
    const catalog = await this.#site.loadCatalog();
    if (catalog.isSinglePageApp || catalog.pages.length === 0) return false;
    const path = requestPath(request, base);
    const outputs = outputsFor(path);
    if (outputs.some((output) => isHtmlFileForVite(catalog, root, output))) return false;

    if (this.#session.userSettings.isSpa) {
      const isRoute = await this.#servePage(request, response, indexOutputsAbove(path), 200);
      if (isRoute) return true;
    }

    const isServed = await this.#servePage(request, response, NOT_FOUND_OUTPUTS, 404);
    if (!isServed) this.#sendBuiltInPage(response, 404, NOT_FOUND_HTML, this.#tabs.open(NO_PAGE));
    return true;
  }

  #sendError(response: ServerResponse, servedPage: ServedPage, error: unknown): void {
    const { root, logger } = this.#session.config;
    const { message } = toHostError(error, root);
    const forOverlay = true;
    servedPage.error = toHostError(error, root, forOverlay);
    logger.error(`[pagewright] ${message}`, { timestamp: true });
    const html = `<!DOCTYPE html><title>Error</title><pre>${escapeHtml(message)}</pre>`;
    this.#sendBuiltInPage(response, 500, html, servedPage);
  }

  /** Sends a page of Pagewright's own, with the clients that reload it after an edit. */
  #sendBuiltInPage(
    response: ServerResponse,
    status: number,
    html: string,
    { ticket }: ServedPage,
  ): void {
    const output = '.html';
    const withClients = injectClients(html, output, this.#session.config.base, ticket);
    this.#send(response, status, withClients, output);
  }

  #send(response: ServerResponse, status: number, body: string, output: string): void {
    const type = isPlainOutput(output) ? mimeType(output) : 'text/html';
    response.writeHead(status, {
      ...this.#session.config.server.headers,
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-cache',
    });
    response.end(body);
  }
}

function findPage({ byOutput }: Catalog, outputs: readonly string[]): SitePage | undefined {
  for (const output of outputs) {
    const page = byOutput.get(output);
    if (page) return page;
  }
  return undefined;
}

function looksLikePageRequest(
  request: Connect.IncomingMessage,
  outputs: readonly string[],
): boolean {
  if (request.headers.accept?.includes('text/html')) return true;
  return paths.extension(outputs[0]!) === '.html';
}

/** An HTML file in the root that is not a page's template is left for Vite to serve. */
function isHtmlFileForVite({ byTemplate }: Catalog, root: string, output: string): boolean {
  if (!output.endsWith('.html')) return false;
  const file = paths.join(root, output);
  return existsSync(file) && !byTemplate.has(file);
}
