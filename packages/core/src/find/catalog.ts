import { Problem } from '../errors/problem.ts';
import { checkSearchPaths } from '../lookup/search-paths.ts';
import { type NamedOutput } from '../options/named-outputs.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { mergeData } from '../utils/merge-data.ts';
import { basename, dirname } from '../utils/paths.ts';
import { findCopies } from './copies.ts';
import { loadSiteData } from './data.ts';
import { frontMatterWithDefaults, warnOfUnusedDefaults } from './defaults.ts';
import { checkNamedEntries } from './entries.ts';
import { checkNamedOutputs } from './output-clashes.ts';
import { checkNameLength } from './outputs.ts';
import { toListedPage } from './page-objects.ts';
import { pagesOf, type SitePage } from './pages.ts';
import { findSpecs, type PageSpec } from './specs.ts';

/** In a build of more pages than this, their text waits on the disk. */
export const MAX_PAGES_IN_MEMORY = 10_000;

/** Every page of the site, and the data that they share. */
export interface Catalog {
  pages: readonly SitePage[];
  byOutput: ReadonlyMap<string, SitePage>;
  /** By the template's path, both as it was found and with no symbolic links. */
  byTemplate: ReadonlyMap<string, readonly SitePage[]>;
  data: Data;
  /** The files of the option `copy`. */
  copies: readonly NamedOutput[];
  /** The only page is `index.*` at the root: a single-page app. */
  isSinglePageApp: boolean;
}

type PagesBySpec = Map<PageSpec, SitePage[]>;

function isLoneRootIndex({ options, host }: Project, specs: PageSpec[]): boolean {
  const ownSpecs = specs.filter(({ isAdded }) => !isAdded);
  if (options.pages !== undefined || ownSpecs.length !== 1) return false;
  const { name, file } = ownSpecs[0]!;
  return name === 'index' && dirname(file) === host.root;
}

function isPlainHtml({ options }: Project, { file }: PageSpec): boolean {
  return isHtmlFile(file) && options.extensions.get('.html') === 'html';
}

function paginatesPages(project: Project, computation: Computation, spec: PageSpec): boolean {
  const { pagination } = frontMatterWithDefaults(project, computation, spec.file);
  return (pagination as Data | null | undefined)?.data === 'pages';
}

/** A template that paginates `pages` comes after the others, whose pages it lists. */
async function createPages(
  project: Project,
  computation: Computation,
  specs: PageSpec[],
  data: Data,
): Promise<PagesBySpec> {
  const pagesBySpec: PagesBySpec = new Map();
  const listingSpecs: PageSpec[] = [];
  // A function in `replace` might not give the same text a second time.
  const releasesSources =
    specs.length > MAX_PAGES_IN_MEMORY && project.options.replace.length === 0;
  for (const spec of specs) {
    if (paginatesPages(project, computation, spec)) {
      listingSpecs.push(spec);
      continue;
    }
    const pages = await pagesOf(project, computation, spec, data);
    pagesBySpec.set(spec, pages);
    if (releasesSources) project.graph.release(`source:${spec.file}`);
  }
  if (listingSpecs.length === 0) return pagesBySpec;

  const listedPages = [...pagesBySpec.values()].flat();
  const dataWithPages = mergeData({ pages: listedPages.map(toListedPage) }, data);
  for (const spec of listingSpecs) {
    const pages = await pagesOf(project, computation, spec, dataWithPages);
    pagesBySpec.set(spec, pages);
  }
  return pagesBySpec;
}

/** The key of a page's first group, if its template paginates with `groupBy`. */
function groupKeyOf({ data }: SitePage): unknown {
  const { groupBy, items } = (data.pagination ?? {}) as { groupBy?: string; items?: Data[] };
  return groupBy === undefined ? undefined : items?.[0]?.key;
}

function outputClashProblem(earlierPage: SitePage, page: SitePage): Problem {
  const isSameTemplate = earlierPage.file === page.file;
  const subject = isSameTemplate
    ? `Two pages of ${page.source}`
    : `${earlierPage.source} and ${page.source}`;
  const keys = [earlierPage, page].map(groupKeyOf);
  const hint =
    isSameTemplate && keys[0] !== keys[1]
      ? `They are the groups "${keys.join('" and "')}". Spell them alike, or give each its own "permalink".`
      : 'Rename one, or give each its own "permalink".';
  return new Problem(`${subject} would both be written to ${page.output}.`, {
    place: { file: page.file },
    hint,
  });
}

function indexPages(
  { files }: Project,
  computation: Computation,
  specs: PageSpec[],
  pagesBySpec: PagesBySpec,
): Pick<Catalog, 'byOutput' | 'byTemplate'> {
  const byOutput = new Map<string, SitePage>();
  const byTemplate = new Map<string, SitePage[]>();
  // Names that differ only in case are one file on macOS and Windows.
  const byLowerCaseOutput = new Map<string, SitePage>();

  for (const spec of specs) {
    const templatePages = cached(byTemplate, spec.file, () => []);
    const realFolder = files.realPath(computation, dirname(spec.file));
    const realFile = `${realFolder}/${basename(spec.file)}`;
    if (!byTemplate.has(realFile)) byTemplate.set(realFile, templatePages);

    for (const page of pagesBySpec.get(spec)!) {
      checkNameLength(page.output, page.file);
      const lowerCaseOutput = page.output.toLowerCase();
      const earlierPage = byLowerCaseOutput.get(lowerCaseOutput);
      if (earlierPage) throw outputClashProblem(earlierPage, page);
      byLowerCaseOutput.set(lowerCaseOutput, page);
      byOutput.set(page.output, page);
      templatePages.push(page);
    }
  }
  return { byOutput, byTemplate };
}

export async function buildCatalog(project: Project, computation: Computation): Promise<Catalog> {
  checkSearchPaths(project, computation);
  const specs = await findSpecs(project, computation);
  warnOfUnusedDefaults(project, specs);
  const isSinglePageApp = isLoneRootIndex(project, specs);
  // The `src/data` of an app with a plain `index.html` belongs to its scripts.
  const isPlainApp = isSinglePageApp && specs.every((spec) => isPlainHtml(project, spec));
  const useDefaultFolder = specs.length > 0 && !isPlainApp;
  const data = await loadSiteData(project, computation, useDefaultFolder);

  const pagesBySpec = await createPages(project, computation, specs, data);
  const { byOutput, byTemplate } = indexPages(project, computation, specs, pagesBySpec);
  const pages = [...byOutput.values()];

  const copies = findCopies(project, computation);
  checkNamedEntries(project, computation);
  checkNamedOutputs(project, computation, [...project.namedEntries, ...copies], pages);
  return { pages, byOutput, byTemplate, data, copies, isSinglePageApp };
}

/**
 * Lets a computation depend on one value in the catalog, so that a change to another page does
 * not make it stale.
 */
export class CatalogView {
  current: Catalog = {
    pages: [],
    byOutput: new Map(),
    byTemplate: new Map(),
    data: {},
    copies: [],
    isSinglePageApp: false,
  };
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  update(catalog: Catalog): void {
    if (catalog === this.current) return;
    this.current = catalog;
    this.#project.graph.refreshAll('catalog');
  }

  /** Whether a template makes just one page, so that nothing made from it need be kept. */
  makesOnePage(file: string): boolean {
    return this.current.byTemplate.get(file)?.length === 1;
  }

  /** Makes `computation` depend on what `select` gives. `key` names that value in the graph. */
  read<T>(computation: Computation, key: string, select: (catalog: Catalog) => T): T {
    const { graph } = this.#project;
    return graph.track(computation, 'catalog', key, () => select(this.current));
  }
}
