import {
  type Computation,
  encodePath,
  isPlainOutput,
  moveImportMapsFirst,
  OutputGraph,
  PageContext,
  resolvePage,
  type Resolver,
  rewritePage,
  runHooks,
  scriptUsersOf,
  type Site,
  type SitePage,
  StageTimer,
  throwAll,
  writeTag,
  addNamedEntry,
  type NamedOutput,
  resolveNamedEntry,
} from '@pagewright/core';
import type { ViteDevServer } from 'vite';
import { createEnvReplacer, type EnvReplacer } from '../env.ts';
import type { ViteSession } from '../session.ts';
import { devBundler } from './bundler.ts';
import { injectClients } from './client.ts';
import { importMapsOf } from './import-maps/plugins.ts';
import { DevOutput, type LinkedEntry } from './output.ts';
import type { ServedFiles } from './served-files.ts';
import type { Tabs } from './tabs.ts';

interface FinishedDevPage {
  html: string;
  /** Just the tags of the page's modules and sheets, so that Vite can start to transform them. */
  entryTags: string;
}

/** Makes the HTML of a page for the dev server. */
export class DevRenderer {
  readonly #session: ViteSession;
  readonly #site: Site;
  readonly #server: ViteDevServer;
  readonly #tabs: Tabs;
  readonly #servedFiles: ServedFiles;
  readonly #resolver: Resolver;
  readonly #replaceEnv: EnvReplacer;

  constructor(session: ViteSession, server: ViteDevServer, tabs: Tabs, servedFiles: ServedFiles) {
    this.#session = session;
    this.#site = session.site;
    this.#server = server;
    this.#tabs = tabs;
    this.#servedFiles = servedFiles;
    const bundler = devBundler(session, server.environments.client);
    this.#resolver = session.site.createResolver({
      ...bundler,
      deferFile: (file, make) => servedFiles.defer(file, make),
    });
    this.#replaceEnv = createEnvReplacer(session.config);
  }

  async render(page: SitePage, originalUrl: string | undefined): Promise<string> {
    const site = this.#site;
    const { computation } = this.#tabs.open(page.output);
    const timer = new StageTimer();
    const rendered = await timer.measure('render', () => site.render(computation, page));
    timer.log(page.output);

    const html = await this.#transform(page, rendered.htmlAfterHooks, originalUrl);
    const afterHooks = await runHooks(site.project, 'emit', html, page);
    return moveImportMapsFirst(afterHooks, page.output);
  }

  async #transform(page: SitePage, html: string, originalUrl: string | undefined): Promise<string> {
    if (isPlainOutput(page.output)) {
      const finished = await this.finish(page, html);
      return finished.html;
    }
    // One of the hooks that Vite runs here is "pagewright:collect", which calls `finish`.
    const url = `/${encodePath(page.output)}`;
    return this.#server.transformIndexHtml(url, html, originalUrl);
  }

  /** Gives a page its URLs. `html` is the page as other plugins' `pre` hooks have left it. */
  async finish(page: SitePage, html: string): Promise<FinishedDevPage> {
    const site = this.#site;
    const { computation, loggedWarnings, ticket } = this.#tabs.open(page.output);
    const rendered = await site.render(computation, page);
    const timer = new StageTimer();

    const stopResolveTimer = timer.start('scan and resolve');
    const withEnv = this.#replaceEnv(html, rendered);
    const opened = await site.openPage(this.#resolver, computation, page, rendered, withEnv);
    const resolved = await resolvePage(this.#resolver, computation, opened);
    await resolved.ready;
    const urlWarnings = resolved.unfoundUrls.map(({ warning }) => warning);
    site.warn([...resolved.warnings, ...urlWarnings], loggedWarnings);
    throwAll(resolved.problems);
    const importMaps = importMapsOf(this.#session, this.#server.environments.client);
    importMaps.addPage(
      page.output,
      scriptUsersOf(this.#session.site.project, page, resolved),
      computation,
    );
    stopResolveTimer();

    const stopFinishTimer = timer.start('finish');
    const output = this.#createOutput(computation);
    const outputGraph = new OutputGraph(site.project, output);
    const pageContext = new PageContext(outputGraph, computation, page, resolved);
    const rewritten = await rewritePage(pageContext);
    stopFinishTimer();
    timer.log(page.output);

    const entryTags = output.linkedEntries.map(entryTag).join('');
    if (isPlainOutput(page.output)) return { html: rewritten, entryTags };
    const withClients = injectClients(rewritten, page.output, this.#session.config.base, ticket);
    return { html: withClients, entryTags };
  }

  async buildNamedEntry(named: NamedOutput, computation: Computation): Promise<void> {
    const entry = await resolveNamedEntry(this.#resolver, computation, named);
    const output = this.#createOutput(computation);
    await addNamedEntry(new OutputGraph(this.#site.project, output), entry);
  }

  #createOutput(computation: Computation): DevOutput {
    const { client } = this.#server.environments;
    return new DevOutput(this.#session, client, this.#servedFiles, computation);
  }
}

function entryTag({ kind, path }: LinkedEntry): string {
  const url = `/${path}`;
  if (kind === 'script') return writeTag('script', { type: 'module', src: url }, '');
  return writeTag('link', { rel: 'stylesheet', href: url });
}
