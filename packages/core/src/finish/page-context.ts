import type { SitePage } from '../find/pages.ts';
import type { Output } from '../host.ts';
import { type Edit, insertAt } from '../markup/edits.ts';
import type { Attribute, Markup, Tag } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { ResolvedPage, ResolvedReference } from '../resolve/page.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile, isRazorFile } from '../utils/file-types.ts';
import type { OutputGraph } from './output-graph.ts';

/** Code that a page's scripts will put into it, which its policy must allow. */
export interface InjectedCode {
  scripts: string[];
  styles: string[];
}

/** A page on its way through the finishing passes. Each pass adds edits, and the text is spliced once. */
export class PageContext {
  readonly project: Project;
  readonly output: Output;
  readonly outputGraph: OutputGraph;
  readonly computation: Computation;
  readonly page: SitePage;
  readonly resolvedPage: ResolvedPage;
  readonly markup: Markup;
  readonly edits: Edit[] = [];
  /** The files that the page loads, public ones too. */
  readonly loads = new Set<string>();
  /** The chunks that its inlined scripts import lazily. */
  readonly lazyLoads = new Set<string>();
  /** The files that it links to, shows to others, or offers in a `srcset`: it may well not load them. */
  readonly links = new Set<string>();
  /** The files of each `srcset`, of which a browser loads one. */
  readonly candidates = new Map<Attribute, { tag: Tag; paths: string[] }>();
  readonly preloaded = new Set<string>();
  /** The CSS files that its scripts import, each with the first script that does. */
  readonly importedStyles = new Map<string, Tag | undefined>();
  /** The CSS files that its own tags bring in. */
  readonly linkedStyles = new Set<string>();
  readonly injectedCode: InjectedCode = { scripts: [], styles: [] };
  /** The references that a pass has dealt with. The others get a URL. */
  readonly rewritten = new Set<ResolvedReference>();

  constructor(
    outputGraph: OutputGraph,
    computation: Computation,
    page: SitePage,
    resolvedPage: ResolvedPage,
  ) {
    this.outputGraph = outputGraph;
    this.project = outputGraph.project;
    this.output = outputGraph.output;
    this.computation = computation;
    this.page = page;
    this.resolvedPage = resolvedPage;
    this.markup = resolvedPage.markup;
  }

  /** The URL of a file of the output, which the page is then known to need. */
  url(path: string): string {
    this.loads.add(path);
    return this.output.url(path, this.page.output, 'asset');
  }

  rewrite(resolved: ResolvedReference, ...edits: Edit[]): void {
    this.rewritten.add(resolved);
    this.edits.push(...edits);
  }

  /** Adds a tag at the end of the head. A server's partial view has none, so there it goes before `near`. */
  addToHead(tag: string, near?: Tag, notBefore = 0): void {
    const { isDocument, headEnd } = this.markup;
    const offset = isDocument || isHtmlFile(this.page.output) || !near ? headEnd : near.start;
    this.edits.push(insertAt(Math.max(offset, notBefore), tag));
  }

  /** Text that the plugin writes into a Razor view must not be taken for Razor. */
  escapeServerSyntax(code: string): string {
    return isRazorFile(this.page.output) ? code.replaceAll('@', '@@') : code;
  }
}

export type Pass = (context: PageContext) => void | Promise<void>;
