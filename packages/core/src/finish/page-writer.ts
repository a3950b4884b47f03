import { Problem, toProblem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { Entry } from '../host.ts';
import type { BuildResult } from '../public.ts';
import { type CollectedPage } from '../resolve/collected-page.ts';
import { type NamedEntry } from '../resolve/named-entries.ts';
import type { Computation } from '../tracking/computation.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { withProgress } from '../utils/progress.ts';
import { BuildReport } from './build-report.ts';
import { type FinalPage, finalizePage, renewCsp, rewritePage } from './finish.ts';
import { markedPageIndex, markInlinedCode, refreshInlinedCode } from './inlined-code.ts';
import type { OutputGraph } from './output-graph.ts';
import { OutsideFiles } from './outside-files.ts';
import { PageContext } from './page-context.ts';

const addNamedEntry = lazyFunction(() => import('./named-entries.ts'), 'addNamedEntry');

/** Lets the host's other plugins transform a page. */
export type HtmlTransform = (html: string, context: PageContext) => Promise<string>;

export type EmitPage = (page: SitePage, html: string) => void;

/** The bundle, as other plugins have left it. */
export interface BundleFiles {
  read(path: string): string | undefined;
  replace(path: string, html: string): void;
  /** The HTML files that those plugins added, among which may be a copy of a page. */
  addedPages: readonly { path: string; originalFile: string | undefined }[];
}

export interface WriteResult {
  result: BuildResult;
  /** The files that some page or entry needs. The plugin's other files can be removed. */
  neededFiles: ReadonlySet<string>;
  /** The host's files that have become data URLs in a script. */
  embeddedFiles: ReadonlySet<string>;
  /** These files, and all that they lead to. */
  reachableFrom(paths: Iterable<string>): ReadonlySet<string>;
  summary: string | undefined;
}

/** What is built with no page. */
export interface BuildEntries {
  hashed: readonly Entry[];
  named: readonly NamedEntry[];
}

/** A page that is in the bundle, and is not final yet. */
interface PendingPage {
  context: PageContext;
  html: string;
}

async function withUrls(context: PageContext, transform?: HtmlTransform): Promise<string> {
  const html = await rewritePage(context);
  // A pending page keeps its context, and a large site has many.
  context.edits.length = 0;
  return transform ? transform(html, context) : html;
}

function hasFinalSteps({ project, inlinedCode }: PageContext): boolean {
  const { integrity, csp, minify, pretty, hooks } = project.options;
  const hasEmitHook = hooks.some(({ emit }) => emit);
  return !!(integrity || csp || minify || pretty) || hasEmitHook || inlinedCode.length > 0;
}

/**
 * Writes the pages of one output. With no other plugin to see them, call `emitFinalPages`.
 * Otherwise call `emitPendingPages`, let those plugins run, and call `finalizePages`.
 */
export class PageWriter {
  readonly #outputGraph: OutputGraph;
  readonly #computation: Computation;
  readonly #pages: readonly CollectedPage[];
  readonly #entries: BuildEntries;
  readonly #report: BuildReport;
  readonly #outsideFiles: OutsideFiles;
  #pendingPages: PendingPage[] = [];
  /** By path: the pages that have a policy, which a later change of theirs would outdate. */
  readonly #pagesWithCsp = new Map<string, { context: PageContext; finalPage: FinalPage }>();

  constructor(
    outputGraph: OutputGraph,
    computation: Computation,
    pages: readonly CollectedPage[],
    entries: BuildEntries,
  ) {
    this.#outputGraph = outputGraph;
    this.#computation = computation;
    this.#pages = pages;
    this.#entries = entries;
    this.#report = new BuildReport(outputGraph);
    this.#outsideFiles = new OutsideFiles(outputGraph.project);
  }

  /** Call this before the pages are emitted, as a page may hold an entry's hash. */
  async addNamedEntries(): Promise<void> {
    for (const entry of this.#entries.named) await addNamedEntry(this.#outputGraph, entry);
  }

  async emitFinalPages(emit: EmitPage, transform?: HtmlTransform): Promise<void> {
    for (const [, collected] of this.#pagesInTurn()) {
      const context = this.#createContext(collected);
      const html = await withUrls(context, transform);
      const finalPage = await this.#finalize(context, html);
      emit(context.page, finalPage.html);
      this.#report.addPage(context, finalPage);
    }
  }

  async emitPendingPages(emit: EmitPage, transform?: HtmlTransform): Promise<void> {
    for (const [index, collected] of this.#pagesInTurn()) {
      const context = this.#createContext(collected);
      const unmarked = await withUrls(context, transform);
      const html = markInlinedCode(context, unmarked, index);
      emit(context.page, html);
      this.#pendingPages.push({ context, html });
    }
  }

  async finalizePages(files: BundleFiles): Promise<void> {
    this.#outputGraph.forgetContents();
    const copies = this.#findCopies(files);
    for (const pending of this.#pendingPages) {
      const { context } = pending;
      const paths = [context.page.output, ...(copies.get(pending) ?? [])];
      let firstPage: FinalPage | undefined;
      for (const path of paths) {
        const finalPage = await this.#finalizeFile(context, files, path);
        firstPage ??= finalPage;
      }
      this.#report.addPage(context, firstPage ?? this.#keepAsEmitted(pending));
    }
    this.#pendingPages = [];
  }

  /** Hashes again the inline code of each page that a plugin has changed since it was final. */
  async renewPolicies(files: BundleFiles): Promise<void> {
    for (const [path, { context, finalPage }] of this.#pagesWithCsp) {
      const html = files.read(path);
      if (html === undefined || html === finalPage.html) continue;
      const renewed = await renewCsp(context, html, finalPage);
      files.replace(path, renewed.html);
      this.#report.setCsp(context.page, renewed.csp);
    }
    this.#pagesWithCsp.clear();
  }

  /** Call this once the pages are final. */
  async result(): Promise<WriteResult> {
    const outputGraph = this.#outputGraph;
    const report = this.#report;
    for (const entry of this.#entries.hashed) await report.addEntry(entry);
    for (const entry of this.#entries.named) report.addNamedEntry(entry);
    this.#outsideFiles.warn();
    return {
      result: report.result(),
      neededFiles: report.neededFiles,
      embeddedFiles: outputGraph.embeddedFiles,
      reachableFrom: (paths) => outputGraph.reachableFrom(paths),
      summary: report.summary(),
    };
  }

  #pagesInTurn(): Iterable<[number, CollectedPage]> {
    return withProgress('Finishing pages', this.#pages, this.#outputGraph.project.host.progress);
  }

  #createContext(collected: CollectedPage): PageContext {
    return new PageContext(this.#outputGraph, this.#computation, collected.page, collected.read());
  }

  async #finalize(context: PageContext, html: string): Promise<FinalPage> {
    try {
      const finalPage = await finalizePage(context, html);
      this.#outsideFiles.add(context, finalPage.html);
      return finalPage;
    } catch (error) {
      throw toProblem(error, { file: context.page.file });
    }
  }

  async #finalizeFile(
    context: PageContext,
    files: BundleFiles,
    path: string,
  ): Promise<FinalPage | undefined> {
    const html = files.read(path);
    if (html === undefined) return undefined;

    const refreshed = await refreshInlinedCode(context, html);
    const finalPage = await this.#finalize(context, refreshed);
    if (finalPage.html !== html) files.replace(path, finalPage.html);
    if (finalPage.cspTag) this.#pagesWithCsp.set(path, { context, finalPage });
    return finalPage;
  }

  /** From a page to the files that plugins have copied or moved it to. */
  #findCopies({ addedPages, read }: BundleFiles): Map<PendingPage, string[]> {
    const copies = new Map<PendingPage, string[]>();
    if (addedPages.length === 0) return copies;

    const pages = this.#pendingPages;
    const pagesByHtml = new Map(pages.map((pending) => [pending.html, pending]));
    const movedPages = pages.filter(({ context }) => read(context.page.output) === undefined);
    const movedByFile = new Map(movedPages.map((pending) => [pending.context.page.file, pending]));
    for (const { path, originalFile = '' } of addedPages) {
      const html = read(path) ?? '';
      const marked = pages[markedPageIndex(html) ?? -1];
      const original = marked ?? pagesByHtml.get(html) ?? movedByFile.get(originalFile);
      if (original) copies.set(original, [...(copies.get(original) ?? []), path]);
    }
    return copies;
  }

  /** For a page that a plugin has taken out of the bundle, and may write by some other means. */
  #keepAsEmitted({ context, html }: PendingPage): FinalPage {
    const { page, project, inlinedCode, loadedFiles } = context;
    for (const { sheetPath } of inlinedCode) {
      if (sheetPath) loadedFiles.add(sheetPath);
    }
    if (hasFinalSteps(context)) {
      const reason = `A plugin took ${page.output} out of the bundle before it was finished.`;
      const hint =
        'Inlining, "integrity", "csp", "minify", "pretty" and "emit" hooks come after ' +
        'other plugins. Have that plugin leave the page in the bundle.';
      project.warn(new Problem(reason, { place: { file: page.file }, hint }));
    }
    return { html };
  }
}
