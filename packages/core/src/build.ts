import { setImmediate as yieldToHost } from 'node:timers/promises';
import { Problem, throwAll, toProblem } from './errors/problem.ts';
import { nearMissHint } from './errors/suggest.ts';
import { MAX_PAGES_IN_MEMORY } from './find/catalog.ts';
import { findEntries } from './find/entries.ts';
import type { SitePage } from './find/pages.ts';
import { DEFAULT_PAGES_FOLDER } from './find/specs.ts';
import { OutputGraph } from './finish/output-graph.ts';
import { PageWriter } from './finish/page-writer.ts';
import type { Bundler, Entry, Output } from './host.ts';
import { callUser } from './load/modules.ts';
import type { Project } from './project.ts';
import type { BuildResult } from './public.ts';
import type { RenderedPage } from './render/renderer.ts';
import { CollectedPage } from './resolve/collected-page.ts';
import type { NamedEntry } from './resolve/named-entries.ts';
import { PageTransformer, unfoundUrlWarnings } from './resolve/page-transforms.ts';
import { resolvePage } from './resolve/page.ts';
import type { OpenPage } from './resolve/prepare-page.ts';
import type { Resolver } from './resolve/resolver.ts';
import { type ScriptUser, scriptUsersOf } from './resolve/script-users.ts';
import type { Site } from './site.ts';
import { Computation } from './tracking/computation.ts';
import { toArray } from './utils/collections.ts';
import { StageTimer } from './utils/debug.ts';
import { lazyFunction } from './utils/lazy-function.ts';
import { resolve } from './utils/paths.ts';
import { withProgress } from './utils/progress.ts';
import { pruneCache } from './utils/prune-cache.ts';
import { ScratchFile } from './utils/scratch-file.ts';

const resolveNamedEntry = lazyFunction(
  () => import('./resolve/named-entries.ts'),
  'resolveNamedEntry',
);

/** How long pages may render before the host gets to work on their styles and scripts. */
const RENDER_SLICE_MS = 4;
const MAX_FAILED_PAGES = 20;

/** Lets the host change a rendered page before its references are resolved. */
export type EarlyHtmlTransform = (
  html: string,
  page: SitePage,
  rendered: RenderedPage,
) => Promise<string>;

function noPagesHint({ options, host }: Project): string {
  const specs = toArray<unknown>(options.pages);
  const firstPath = specs.find((spec) => typeof spec === 'string') ?? DEFAULT_PAGES_FOLDER;
  const nearMiss = nearMissHint([resolve(host.root, firstPath)], host.root);
  if (nearMiss !== undefined) return nearMiss;

  const extensions = [...options.extensions.keys()].join(', ');
  return `A page is a ${extensions} file whose path has no part that starts with "_" or ".".`;
}

function noPagesMessage({ options }: Project): string {
  if (options.pages === undefined) return `No pages were found in ${DEFAULT_PAGES_FOLDER}.`;
  const value = JSON.stringify(options.pages) ?? 'a function';
  return `No pages were found for the option "pages" (${value}).`;
}

/** One build of a site: call `collect`, let the host bundle, then write each output. */
export class Build {
  readonly computation = new Computation();
  readonly resolver: Resolver;
  readonly #site: Site;
  readonly #pages: CollectedPage[] = [];
  readonly #timer = new StageTimer();
  readonly #namedEntries: NamedEntry[] = [];
  #scratchFile: ScratchFile | undefined;
  #entries: Entry[] = [];
  #transformer!: PageTransformer;
  #stopBundleTimer: (() => void) | undefined;

  constructor(site: Site, bundler: Bundler) {
    this.#site = site;
    this.resolver = site.createResolver(bundler);
  }

  close(): void {
    this.resolver.close();
    this.computation.invalidate();
  }

  /**
   * Renders every page, and hands the styles and scripts that they name to the host.
   * `inputEntries` come from the host's own `input`.
   */
  async collect(inputEntries: readonly Entry[], transform?: EarlyHtmlTransform): Promise<void> {
    const site = this.#site;
    const timer = this.#timer;
    const { pages } = await timer.measure('find', () => site.loadCatalog(this.computation));
    this.#entries = [...findEntries(site.project, this.computation), ...inputEntries];
    if (pages.length === 0) this.#checkBuildWithoutPages();
    for (const entry of this.#entries) this.resolver.bundler.addEntry(entry);
    for (const named of site.project.namedEntries) {
      this.#namedEntries.push(await resolveNamedEntry(this.resolver, this.computation, named));
    }
    this.#warnOfOverwrittenFiles(pages);

    // A watch mode keeps every render for the next build anyway.
    const usesDisk = pages.length > MAX_PAGES_IN_MEMORY && !site.project.graph.isTracking;
    if (usesDisk) this.#scratchFile = new ScratchFile();

    this.#transformer = new PageTransformer(this.resolver.bundler, this.computation);
    const stopCompiling = site.renderer.startCompilingAhead(this.computation, pages);
    const failures = await this.#collectPages(pages, transform);
    stopCompiling();

    const outcomes = this.#pages.map(({ outcome }) => outcome);
    const pendingPages = outcomes.map(({ ready }) => ready);
    await timer.measure('scan and resolve', () => Promise.all(pendingPages));
    // By now, each entry that the pages need is marked as used.
    pruneCache(site.project.cacheFolder);
    timer.log('build');
    this.#stopBundleTimer = timer.start('bundle');

    site.warn(this.#transformer.warnings);
    site.warn(outcomes.flatMap(({ warnings }) => warnings));
    const referenceProblems = outcomes.flatMap(({ problems }) => problems);
    throwAll([...failures, ...referenceProblems]);
  }

  /** For one output of the host, once it has bundled. */
  createWriter(output: Output): PageWriter {
    this.#site.warn(this.#pages.flatMap((page) => unfoundUrlWarnings(output, page)));
    const outputGraph = new OutputGraph(this.#site.project, output);
    const entries = { hashed: this.#entries, named: this.#namedEntries };
    return new PageWriter(outputGraph, this.computation, this.#pages, entries);
  }

  /** Runs a step of writing an output, and logs how long it and the host's bundling took. */
  async timeFinishing(step: () => Promise<void>): Promise<void> {
    this.#stopBundleTimer?.();
    this.#stopBundleTimer = undefined;
    await this.#timer.measure('finish', step);
    this.#timer.log('build');
  }

  scriptUsers(): ScriptUser[] {
    return this.#pages.flatMap((collected) =>
      scriptUsersOf(this.#site.project, collected.page, collected.read()),
    );
  }

  async runDoneHooks(result: BuildResult): Promise<void> {
    const { project } = this.#site;
    for (const { done } of project.options.hooks) {
      if (done) await callUser(project, 'The "done" hook', () => done(result));
    }
  }

  /** Returns the problems of the pages that failed, so that they can be reported together. */
  async #collectPages(
    pages: readonly SitePage[],
    transform?: EarlyHtmlTransform,
  ): Promise<Problem[]> {
    const failures: Problem[] = [];
    const collectedPages = new Map<SitePage, CollectedPage>();
    // A tracing render may call the user's code, which a later page's first render must not notice.
    const pagesToTrace = new Map<SitePage, OpenPage>();

    await this.#forEachPage(pages, failures, async (page) => {
      const opened = await this.#openPage(page, transform);
      if (opened.origins.needsTrace) pagesToTrace.set(page, opened);
      else collectedPages.set(page, await this.#resolvePage(page, opened));
    });
    await this.#forEachPage([...pagesToTrace.keys()], failures, async (page) => {
      collectedPages.set(page, await this.#resolvePage(page, pagesToTrace.get(page)!));
      pagesToTrace.delete(page);
    });

    for (const page of pages) {
      const collected = collectedPages.get(page);
      if (collected) this.#pages.push(collected);
    }
    return failures;
  }

  async #forEachPage(
    pages: readonly SitePage[],
    failures: Problem[],
    work: (page: SitePage) => Promise<void>,
  ): Promise<void> {
    let sliceEnd = 0;
    for (const [, page] of withProgress('Pages', pages, this.#site.project.host.progress)) {
      if (failures.length >= MAX_FAILED_PAGES) return;
      try {
        await work(page);
      } catch (error) {
        failures.push(toProblem(error, { file: page.file }));
      }
      if (performance.now() >= sliceEnd) {
        await yieldToHost();
        sliceEnd = performance.now() + RENDER_SLICE_MS;
      }
    }
  }

  async #openPage(page: SitePage, transform?: EarlyHtmlTransform): Promise<OpenPage> {
    const site = this.#site;
    const { computation, resolver } = this;
    const rendered = await this.#timer.measure('render', () => site.render(computation, page));

    const transformedHtml = await this.#transformer.run(page, rendered);
    let html = transformedHtml ?? rendered.htmlAfterHooks;
    if (transform) html = await transform(html, page, rendered);

    return this.#timer.measure('scan and resolve', () =>
      site.openPage(resolver, computation, page, rendered, html, transformedHtml),
    );
  }

  async #resolvePage(page: SitePage, opened: OpenPage): Promise<CollectedPage> {
    const resolvedPage = await this.#timer.measure('scan and resolve', () =>
      resolvePage(this.resolver, this.computation, opened),
    );
    this.#site.release(page);

    const collected = new CollectedPage(page, resolvedPage);
    const file = this.#scratchFile;
    if (file) resolvedPage.ready = resolvedPage.ready.then(() => collected.moveTo(file));
    return collected;
  }

  /** A build may have no pages only if none were asked for, and it has other entries to build. */
  #checkBuildWithoutPages(): void {
    const { project } = this.#site;
    const expectsPages = toArray<unknown>(project.options.pages).length > 0;
    const otherWork = [this.#entries, project.namedEntries, project.copy, project.host.inputs];
    const hasEntries = otherWork.some((list) => list.length > 0);
    if (hasEntries && !expectsPages) return;

    const hint = noPagesHint(project);
    throw new Problem(noPagesMessage(project), { hint });
  }

  #warnOfOverwrittenFiles(pages: readonly SitePage[]): void {
    const { files, host } = this.#site.project;
    const { publicDir } = host;
    if (!publicDir || !files.kind(this.computation, publicDir)) return;

    const publicPages = new Set(files.list(this.computation, publicDir, '**/*.html'));
    for (const { output, source } of pages) {
      if (!publicPages.has(output)) continue;
      host.warn(`${source} is written over the public folder's ${output}. Remove one of them.`);
    }
  }
}
