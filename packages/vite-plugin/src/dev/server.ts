import { existsSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { toHostError } from '@pagewright/adapter-kit';
import * as core from '@pagewright/core';
import { paths, type Catalog, type Resolver, type Site, type SitePage } from '@pagewright/core';
import type { Connect, HtmlTagDescriptor, ViteDevServer } from 'vite';
import { envReplacer, injectTags } from '../html-hooks.ts';
import { acceptsHtml, isRead, NOT_FOUND_OUTPUTS, outputsFor, requestPath } from '../routes.ts';
import type { Session } from '../session.ts';
import { devBundler } from './bundler.ts';
import { DevOutput } from './output.ts';
import { ServedFiles } from './served-files.ts';
import { CLIENT_ID, Tabs, type ServedPage } from './tabs.ts';

/** The key of what is shown when the pages cannot be listed, or the URL names none. */
const NO_PAGE = '\0';

/** Serves the pages, each rendered when it is asked for. */
export class PageServer {
  readonly tabs: Tabs;
  readonly served = new ServedFiles();
  readonly #session: Session;
  readonly #site: Site;
  readonly #server: ViteDevServer;
  readonly #resolver: Resolver;
  readonly #replaceEnv: ReturnType<typeof envReplacer>;

  constructor(session: Session, server: ViteDevServer) {
    const { client } = server.environments;
    this.#session = session;
    this.#site = session.site;
    this.#server = server;
    this.#resolver = session.site.resolver(devBundler(session, client));
    this.#replaceEnv = envReplacer(session.config);
    this.tabs = new Tabs(client);
  }

  #withClient(html: string, output: string, { ticket }: ServedPage): string {
    const { base } = this.#session.config;
    const tags: HtmlTagDescriptor[] = [
      { tag: 'script', attrs: { type: 'module', src: `${base}@vite/client` } },
      {
        tag: 'script',
        attrs: { type: 'module', src: base + CLIENT_ID.slice(1), 'data-pagewright': ticket },
      },
    ];
    return injectTags(html, output, tags);
  }

  /**
   * Gives a page its URLs, after other plugins' `pre` hooks. `forVite` is for Vite's own hook, which would rewrite the
   * page again, and is given just the tags whose modules it should start on.
   */
  async finish(page: SitePage, html: string): Promise<{ html: string; forVite: string }> {
    const site = this.#site;
    const version = this.tabs.open(page.output);
    const { computation } = version;
    const rendered = await site.render(computation, page);
    const timer = new core.StageTimer();
    const stopResolveTimer = timer.start('scan and resolve');
    const resolvedPage = await site.resolvePage(
      this.#resolver,
      computation,
      page,
      rendered,
      this.#replaceEnv(html, page.source),
    );
    await resolvedPage.ready;
    site.warn(resolvedPage.warnings, version.said);
    core.throwAll(resolvedPage.problems);

    stopResolveTimer();
    const stopFinishTimer = timer.start('finish');
    const output = new DevOutput(
      this.#session,
      this.#server.environments.client,
      this.served,
      computation,
    );
    const spliced = await core.rewritePage(
      new core.PageContext(
        new core.OutputGraph(site.project, output),
        computation,
        page,
        resolvedPage,
      ),
    );
    stopFinishTimer();
    timer.log(page.output);
    const tags = output.requested.map(({ kind, path }) =>
      kind === 'script'
        ? core.writeTag('script', { type: 'module', src: `/${path}` }, '')
        : core.writeTag('link', { rel: 'stylesheet', href: `/${path}` }),
    );
    return {
      html: core.isPlainOutput(page.output)
        ? spliced
        : this.#withClient(spliced, page.output, version),
      forVite: tags.join(''),
    };
  }

  async #html(page: SitePage, originalUrl: string | undefined): Promise<string> {
    const { computation } = this.tabs.open(page.output);
    const timer = new core.StageTimer();
    const { htmlAfterHooks } = await timer.measure('render', () =>
      this.#site.render(computation, page),
    );
    timer.log(page.output);
    const html = core.isPlainOutput(page.output)
      ? (await this.finish(page, htmlAfterHooks)).html
      : await this.#server.transformIndexHtml(
          `/${core.encodePath(page.output)}`,
          htmlAfterHooks,
          originalUrl,
        );
    return core.runHooks(this.#site.project, 'emit', html, page);
  }

  #send(response: ServerResponse, status: number, html: string, output = '.html'): void {
    const type = core.isPlainOutput(output) ? core.mimeType(output) : 'text/html';
    const headers = {
      ...this.#session.config.server.headers,
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-cache',
    };
    response.writeHead(status, headers).end(html);
  }

  #sendError(response: ServerResponse, version: ServedPage, error: unknown): void {
    const { root, logger } = this.#session.config;
    const { message } = toHostError(error, root);
    version.error = toHostError(error, root, true);
    logger.error(`[pagewright] ${message}`, { timestamp: true });
    this.#send(
      response,
      500,
      this.#withClient(
        `<!DOCTYPE html><title>Error</title><pre>${core.escapeHtml(message)}</pre>`,
        '.html',
        version,
      ),
    );
  }

  /** A request right after a save may come before the watcher's event does. */
  async #pageAt(outputs: readonly string[]): Promise<[Catalog, SitePage | undefined]> {
    const find = ({ byOutput }: Catalog): SitePage | undefined =>
      outputs.map((output) => byOutput.get(output)).find(Boolean);
    const known = await this.#site.catalog().then(find, () => undefined);
    const version = known && this.tabs.current(known.output);
    if (known) this.#site.refreshPage(known, version?.computation);
    const catalog = await this.#site.catalog();
    return [catalog, find(catalog)];
  }

  /** Answers with the page at one of `outputs`, if there is one. */
  async #answer(
    request: Connect.IncomingMessage,
    response: ServerResponse,
    outputs: readonly string[],
    status: number,
  ): Promise<boolean> {
    const { appType } = this.#session.config;
    let version = NO_PAGE;
    try {
      const [{ isApp, pages }, found] = await this.#pageAt(outputs);
      // With a custom server, a lone index.html is that server's template.
      if (isApp && appType === 'custom') return false;
      const page =
        found ??
        (isApp && paths.splitQuery(request.url!)[0] === '/index.html' ? pages[0] : undefined);
      if (!page) return false;
      version = page.output;
      const html = await this.#html(page, request.originalUrl);
      this.tabs.open(version).error = undefined;
      this.#send(response, status, html, page.output);
    } catch (error) {
      if (
        version === NO_PAGE &&
        !request.headers.accept?.includes('text/html') &&
        paths.extension(outputs[0]!) !== '.html'
      ) {
        return false;
      }
      this.#sendError(response, this.tabs.open(version), error);
    } finally {
      this.tabs.reloadStale();
    }
    return true;
  }

  readonly pages: Connect.NextHandleFunction = (request, response, next) => {
    if (!isRead(request)) return next();
    const outputs = outputsFor(requestPath(request, this.#session.config.base));
    this.#answer(request, response, outputs, 200).then((isDone) => isDone || next(), next);
  };

  /** Comes after every other plugin's middleware, and keeps Vite from answering an unknown URL with the index page. */
  readonly notFound: Connect.NextHandleFunction = (request, response, next) => {
    const { appType, root, base } = this.#session.config;
    const answer = async (): Promise<boolean> => {
      const { isApp, pages, byTemplate } = await this.#site.catalog();
      const path = requestPath(request, base);
      const isVites = outputsFor(path).some(
        (it) =>
          it.endsWith('.html') &&
          existsSync(paths.join(root, it)) &&
          !byTemplate.has(paths.join(root, it)),
      );
      if (isApp || pages.length === 0 || isVites) return false;
      if (await this.#answer(request, response, NOT_FOUND_OUTPUTS, 404)) return true;
      this.#send(
        response,
        404,
        this.#withClient(
          '<!DOCTYPE html><title>Not found</title><p>No page is at this URL.</p>',
          '.html',
          this.tabs.open(NO_PAGE),
        ),
      );
      return true;
    };
    if (appType === 'custom' || !isRead(request) || !acceptsHtml(request)) return next();
    answer().then(
      (isDone) => isDone || next(),
      () => next(),
    );
  };

  /** After an edit: reloads the tabs that it affects, and those that show an error or no page, as it may mend that. */
  async update(isEdit: boolean): Promise<void> {
    const failed = await this.#site.catalog().then(
      () => false,
      () => true,
    );
    const blank = [NO_PAGE, ...NOT_FOUND_OUTPUTS].map((key) => this.tabs.current(key));
    this.tabs.invalidate(
      (version) => failed || !!version.error || (!isEdit && blank.includes(version)),
    );
    this.tabs.reloadStale();
  }
}
