import { placeOf, Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { Output } from '../host.ts';
import { readSource } from '../load/source.ts';
import { type Edit, insertAt } from '../markup/edits.ts';
import { type Attribute, type Markup, scriptType, type Tag } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { ResolvedPage, ResolvedReference } from '../resolve/page.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile, isRazorFile } from '../utils/file-types.ts';
import type { OutputGraph } from './output-graph.ts';

/** Code that a page's scripts add to it as they run. The page's CSP must allow that code. */
export interface InjectedCode {
  scripts: string[];
  styles: string[];
}

/** Text in a page that was made from files of the output. */
export interface InlinedCode {
  text: string;
  /** Makes the text from the files as they are now. */
  make(): Promise<string>;
  /** For a `style` element that stands for a whole linked or imported sheet: that sheet. */
  sheetPath?: string | undefined;
  /** Its element has been given a mark to find it by. */
  isMarked?: boolean;
}

/** The files of one `srcset`, of which a browser loads one. */
export interface SrcsetFiles {
  tag: Tag;
  paths: string[];
  /** The attributes that the option `images` has given the tag. */
  added?: { srcset?: string | undefined; sizes?: string | undefined };
}

export type Pass = (context: PageContext) => void | Promise<void>;

/**
 * A page on its way through the finishing passes. Each pass adds edits, and they are all applied
 * to the HTML at the end.
 */
export class PageContext {
  readonly project: Project;
  readonly output: Output;
  readonly outputGraph: OutputGraph;
  readonly computation: Computation;
  readonly page: SitePage;
  readonly resolvedPage: ResolvedPage;
  readonly markup: Markup;
  /** What the page's relative URLs start from, which a `<base href>` may have moved. */
  readonly urlsFrom: string;
  readonly edits: Edit[] = [];
  /** The files that the page loads, public ones too. */
  readonly loadedFiles = new Set<string>();
  /** The chunks that the page's inlined scripts import dynamically. */
  readonly lazyChunks = new Set<string>();
  /** The files that the page may never load: links, social images and `srcset` candidates. */
  readonly linkedFiles = new Set<string>();
  readonly srcsets = new Map<Attribute, SrcsetFiles>();
  /** The chunks that have been given a `modulepreload` link. */
  readonly preloadedChunks = new Set<string>();
  /** The CSS files that the page's scripts import, each with the first script that does. */
  readonly importedStyles = new Map<string, Tag | undefined>();
  /** The CSS files that the page's own tags bring in. */
  readonly linkedStyles = new Set<string>();
  readonly injectedCode: InjectedCode = { scripts: [], styles: [] };
  readonly inlinedCode: InlinedCode[] = [];
  /** The references that a pass has dealt with. `writeUrls` gives the others a URL. */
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
    this.urlsFrom = resolvedPage.urlsFrom;
  }

  /** Records that the page loads a file of the output, and returns the file's URL. */
  urlToLoad(path: string): string {
    this.loadedFiles.add(path);
    return this.output.url(path, this.urlsFrom, 'asset');
  }

  /** Makes text from files of the output, and records how, as a plugin may yet change them. */
  async inline(make: () => Promise<string>, sheetPath?: string): Promise<string> {
    const text = await make();
    this.inlinedCode.push({ text, make, sheetPath });
    return text;
  }

  rewrite(resolved: ResolvedReference, ...edits: Edit[]): void {
    this.rewritten.add(resolved);
    this.edits.push(...edits);
  }

  /** Puts `text` in place of the reference, and leaves the markup round it alone. */
  replaceReference(resolved: ResolvedReference, text: string): void {
    const { start, end } = resolved.reference;
    this.rewrite(resolved, { start, end, text });
  }

  /**
   * Adds a tag at the end of the head. A server's partial view has no head, so there the tag goes
   * before `nearTag`.
   */
  addToHead(html: string, nearTag?: Tag, minOffset = 0): void {
    const { isDocument, headEnd } = this.markup;
    const hasHead = isDocument || isHtmlFile(this.page.output);
    const offset = hasHead || !nearTag ? headEnd : nearTag.start;
    this.edits.push(insertAt(Math.max(offset, minOffset), html));
  }

  /** Where the page's last import map ends. A module preload must not come before it. */
  importMapEnd(): number | undefined {
    const importMap = this.markup.tags.findLast((tag) => scriptType(tag) === 'importmap');
    return importMap?.closeEnd;
  }

  /** Text that the plugin writes into a Razor view must not be taken for Razor code. */
  escapeServerSyntax(code: string): string {
    if (!isRazorFile(this.page.output)) return code;
    return code.replaceAll('@', '@@');
  }

  /** Warns at `text` in the page's own template, or else at that file. */
  warnAt(text: string, reason: string, hint: string): void {
    const { project, computation, page } = this;
    const template = readSource(project, computation, page.file);
    const place = placeOf(text, [template]) ?? { file: page.file };
    project.warnOnce(new Problem(reason, { place, hint }));
  }

  /** The outputs of other templates that the page loads, such as the sheet of `look.css.njk`. */
  loadedPages(): string[] {
    return this.resolvedPage.references.flatMap(({ target, reference: { role } }) => {
      const isLoaded = role !== 'link' && role !== 'social' && role !== 'custom';
      if (!isLoaded || target.kind !== 'page' || isHtmlFile(target.page.output)) return [];
      return target.page.output;
    });
  }
}
