import { toPublicPage } from '../find/page-objects.ts';
import type { SitePage } from '../find/pages.ts';
import type { Entry } from '../host.ts';
import { type NamedOutput } from '../options/named-outputs.ts';
import type { BuildResult, BuiltPage } from '../public.ts';
import { toArray } from '../utils/collections.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { relative, splitQuery } from '../utils/paths.ts';
import type { FinalPage } from './finish.ts';
import type { OutputGraph } from './output-graph.ts';
import type { PageContext } from './page-context.ts';
import { type PageSize, summarize } from './summary.ts';

const joinToFile = lazyFunction(() => import('./join.ts'), 'joinToFile');

/** Every file that a page reaches, whether or not it loads the file at once. */
function filesOfPage({ outputGraph, loadedFiles, lazyChunks, linkedFiles }: PageContext): string[] {
  const lazyImports = [...lazyChunks].flatMap((path) => outputGraph.staticChunks(path));
  const lazyStyles = outputGraph.stylesOf(lazyImports);
  const directFiles = [...loadedFiles, ...lazyChunks, ...lazyStyles, ...linkedFiles];
  return [...outputGraph.reachableFrom(directFiles)];
}

function sizeOfPage({ outputGraph, loadedFiles, page }: PageContext, html: string): PageSize {
  const files = outputGraph.staticallyReachableFrom(loadedFiles);
  const bytes = Buffer.byteLength(html) + outputGraph.totalSize(files);
  return { output: page.output, bytes };
}

async function filesOfEntry(outputGraph: OutputGraph, entry: Entry): Promise<string[]> {
  const { output } = outputGraph;
  if (entry.kind === 'style') return [output.stylePath(entry)];
  const { path, styles } = output.script(entry);
  const scriptPath = output.hasModules ? path : await joinToFile(outputGraph, entry);
  return [...toArray(scriptPath), ...styles];
}

/** Keeps account of the pages and entries of one output, and of the files that they need. */
export class BuildReport {
  readonly neededFiles = new Set<string>();
  readonly #outputGraph: OutputGraph;
  readonly #pages: BuiltPage[] = [];
  readonly #pageSizes: PageSize[] = [];
  readonly #entries: Record<string, readonly string[]> = {};

  constructor(outputGraph: OutputGraph) {
    this.#outputGraph = outputGraph;
  }

  addPage(context: PageContext, { html, csp }: FinalPage): void {
    const files = filesOfPage(context);
    for (const path of files) this.neededFiles.add(path);

    const builtPage = Object.assign(toPublicPage(context.page), { files });
    this.#pages.push(csp ? { ...builtPage, csp } : builtPage);
    this.#pageSizes.push(sizeOfPage(context, html));
  }

  setCsp({ output }: SitePage, csp: string | undefined): void {
    const index = this.#pages.findIndex((page) => page.output === output);
    if (csp) this.#pages[index] = { ...this.#pages[index]!, csp };
  }

  async addEntry(entry: Entry): Promise<void> {
    this.#addFiles(entry.id, await filesOfEntry(this.#outputGraph, entry));
  }

  addNamedEntry({ source, output }: NamedOutput): void {
    const earlierNames = this.#entries[this.#entryKey(source)] ?? [];
    this.#addFiles(source, [...earlierNames, output]);
  }

  #addFiles(id: string, files: readonly string[]): void {
    this.#entries[this.#entryKey(id)] = files;
    for (const path of this.#outputGraph.reachableFrom(files)) this.neededFiles.add(path);
  }

  /** Call this last. The styles, scripts and assets that pages name are listed as entries too. */
  result(): BuildResult {
    const entries = this.#entries;
    for (const [source, paths] of this.#outputGraph.filesBySource) {
      const writtenFiles = paths.filter((path) => this.neededFiles.has(path));
      if (writtenFiles.length > 0) entries[this.#entryKey(source)] ??= writtenFiles;
    }
    return { pages: this.#pages, entries };
  }

  summary(): string | undefined {
    if (this.#pageSizes.length === 0) return undefined;
    return summarize(this.#pageSizes);
  }

  #entryKey(id: string): string {
    const [file] = splitQuery(id);
    return relative(this.#outputGraph.project.host.root, file);
  }
}
