import { setImmediate as yieldToHost } from 'node:timers/promises';
import { Problem, throwAll, toProblem } from './errors/problem.ts';
import { nearMissHint } from './errors/suggest.ts';
import { findEntries } from './find/entries.ts';
import { publicPage, type SitePage } from './find/pages.ts';
import { DEFAULT_PAGES_FOLDER } from './find/specs.ts';
import { finalizePage, rewritePage } from './finish/finish.ts';
import { classicPath } from './finish/join.ts';
import { OutputGraph } from './finish/output-graph.ts';
import { PageContext } from './finish/page-context.ts';
import { summarize, type PageSize } from './finish/summary.ts';
import type { Bundler, Entry, Output } from './host.ts';
import { callUser } from './load/modules.ts';
import type { BuildResult, BuiltPage } from './public.ts';
import type { ResolvedPage } from './resolve/page.ts';
import type { Resolver } from './resolve/resolver.ts';
import type { Site } from './site.ts';
import { Computation } from './tracking/computation.ts';
import { toArray } from './utils/collections.ts';
import { StageTimer } from './utils/debug.ts';
import { relative, resolve, splitQuery } from './utils/paths.ts';

/** A turn for the host's other plugins. `scripts` are the page's entry chunks, once there are any. */
export type HtmlTransform = (
  html: string,
  page: SitePage,
  scripts: readonly string[],
) => Promise<string>;

export interface WriteResult {
  result: BuildResult;
  /** The files that some page or entry needs. The plugin's other files can go. */
  needed: ReadonlySet<string>;
  /** These files, and all that they lead to. */
  reachableFrom(paths: Iterable<string>): ReadonlySet<string>;
  summary: string | undefined;
}

/** How long pages may render before the host gets to work on their styles and scripts. */
const SLICE_MS = 4;
const MAX_FAILED_PAGES = 20;

/** One build of a site: collect, let the host bundle, write. */
export class Build {
  readonly computation = new Computation();
  readonly resolver: Resolver;
  readonly #site: Site;
  readonly #pages: [SitePage, ResolvedPage][] = [];
  readonly #timer = new StageTimer();
  #entries: Entry[] = [];
  #stopBundleTimer: (() => void) | undefined;

  constructor(site: Site, bundler: Bundler) {
    this.#site = site;
    this.resolver = site.resolver(bundler);
  }

  close(): void {
    this.resolver.close();
    this.computation.invalidate();
  }

  /** Renders every page, and hands all that they name to the host. `entries` come from the host's own input. */
  async collect(entries: readonly Entry[], transform?: HtmlTransform): Promise<void> {
    const site = this.#site;
    const { pages } = await this.#timer.measure('find', () => site.catalog(this.computation));
    this.#entries = [...findEntries(site.project, this.computation), ...entries];
    if (pages.length === 0) this.#explainNoPages();
    for (const entry of this.#entries) this.resolver.bundler.addEntry(entry);

    this.#warnOfHiddenFiles(pages);
    const failures: Problem[] = [];
    const stopCompiling = site.renderer.expect(this.computation, pages);
    let pause = 0;
    for (const page of pages) {
      try {
        const rendered = await this.#timer.measure('render', () =>
          site.render(this.computation, page),
        );
        const html = transform
          ? await transform(rendered.htmlAfterHooks, page, [])
          : rendered.htmlAfterHooks;
        this.#pages.push([
          page,
          await this.#timer.measure('scan and resolve', () =>
            site.resolvePage(this.resolver, this.computation, page, rendered, html),
          ),
        ]);
        site.release(page);
      } catch (error) {
        if (failures.push(toProblem(error, { file: page.file })) === MAX_FAILED_PAGES) break;
      }
      if (performance.now() < pause) continue;
      await yieldToHost();
      pause = performance.now() + SLICE_MS;
    }
    stopCompiling();
    await this.#timer.measure('scan and resolve', () =>
      Promise.all(this.#pages.map(([, { ready }]) => ready)),
    );
    this.#timer.log('build');
    this.#stopBundleTimer = this.#timer.start('bundle');
    site.warn(this.#pages.flatMap(([, { warnings }]) => warnings));
    throwAll([...failures, ...this.#pages.flatMap(([, { problems }]) => problems)]);
  }

  #warnOfHiddenFiles(pages: readonly SitePage[]): void {
    const { files, host } = this.#site.project;
    if (!host.publicDir || !files.kind(this.computation, host.publicDir)) return;
    const inPublic = new Set(files.list(this.computation, host.publicDir, '**/*.html'));
    for (const { output, source } of pages) {
      if (inPublic.has(output)) {
        host.warn(`${source} is written over the public folder's ${output}. Remove one of them.`);
      }
    }
  }

  #explainNoPages(): void {
    const { options, host } = this.#site.project;
    const given = toArray<unknown>(options.pages);
    if (given.length === 0 && this.#entries.length + host.inputs.length > 0) return;
    const [first = DEFAULT_PAGES_FOLDER] = given.filter((it) => typeof it === 'string');
    const near = nearMissHint([resolve(host.root, first)], host.root);
    const where =
      options.pages === undefined
        ? `in ${DEFAULT_PAGES_FOLDER}`
        : `for the option "pages" (${JSON.stringify(options.pages) ?? 'a function'})`;
    throw new Problem(`No pages were found ${where}.`, {
      hint:
        near ??
        `A page is a ${[...options.extensions.keys()].join(', ')} file whose path has no part that starts with "_" or ".".`,
    });
  }

  async #outputsOf(outputGraph: OutputGraph, entry: Entry): Promise<string[]> {
    const { output } = outputGraph;
    if (entry.kind === 'style') return [output.stylePath(entry)];
    const { path, styles } = output.script(entry);
    const script = output.hasModules ? path : await classicPath(outputGraph, entry);
    return [...toArray(script), ...styles];
  }

  /** Finishes each page for one output of the host, and hands it to `emit`. */
  async write(
    output: Output,
    emit: (page: SitePage, html: string) => void,
    transform?: HtmlTransform,
  ): Promise<WriteResult> {
    this.#stopBundleTimer?.();
    this.#stopBundleTimer = undefined;
    const stopFinishTimer = this.#timer.start('finish');
    const { project } = this.#site;
    const outputGraph = new OutputGraph(project, output);
    const needed = new Set<string>();
    const pages: BuiltPage[] = [];
    const weights: PageSize[] = [];
    const entries: Record<string, string[]> = {};
    const keyOf = (id: string): string => relative(project.host.root, splitQuery(id)[0]);

    for (const [page, resolvedPage] of this.#pages) {
      const context = new PageContext(outputGraph, this.computation, page, resolvedPage);
      const spliced = await rewritePage(context);
      const scripts = resolvedPage.references.flatMap(({ target }) =>
        target.kind === 'module' ? (output.script(target.entry).path ?? []) : [],
      );
      const { html, csp } = await finalizePage(
        context,
        transform ? await transform(spliced, page, scripts) : spliced,
      ).catch((error: unknown) => {
        throw toProblem(error, { file: page.file });
      });
      emit(page, html);
      const lazyStyles = [...context.lazyLoads]
        .flatMap((path) => outputGraph.chunks(path))
        .flatMap((path) => output.chunk(path)?.styles ?? []);
      const files = [
        ...outputGraph.reachableFrom(
          [...context.loads, ...context.lazyLoads, ...lazyStyles, ...context.links],
          true,
        ),
      ];
      for (const path of files) needed.add(path);
      pages.push({ ...publicPage(page), files, ...(csp && { csp }) });
      const bytes = [...outputGraph.reachableFrom(context.loads, false)].reduce(
        (sum, path) => sum + outputGraph.size(path),
        Buffer.byteLength(html),
      );
      weights.push({ output: page.output, bytes });
    }
    for (const entry of this.#entries) {
      const paths = (entries[keyOf(entry.id)] = await this.#outputsOf(outputGraph, entry));
      for (const path of outputGraph.reachableFrom(paths, true)) needed.add(path);
    }
    for (const [source, paths] of outputGraph.filesBySource) {
      const written = paths.filter((path) => needed.has(path));
      if (written.length > 0) entries[keyOf(source)] ??= written;
    }
    stopFinishTimer();
    this.#timer.log('build');
    return {
      result: { pages, entries },
      needed,
      reachableFrom: (paths) => outputGraph.reachableFrom(paths, true),
      summary: weights.length > 0 ? summarize(weights) : undefined,
    };
  }

  async done(result: BuildResult): Promise<void> {
    for (const { done } of this.#site.project.options.hooks) {
      if (done) await callUser('The "done" hook', () => done(result));
    }
  }
}
