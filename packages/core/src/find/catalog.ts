import { Problem } from '../errors/problem.ts';
import { readFrontMatter } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { basename, dirname } from '../utils/paths.ts';
import { loadSiteData } from './data.ts';
import { pagesOf, publicPage, type SitePage } from './pages.ts';
import { findSpecs, type PageSpec } from './specs.ts';

/** Every page of the site, and the data that they share. */
export interface Catalog {
  pages: readonly SitePage[];
  byOutput: ReadonlyMap<string, SitePage>;
  /** By the template's path, as it was found and with no symbolic links. */
  byTemplate: ReadonlyMap<string, readonly SitePage[]>;
  data: Data;
  /** The only page is `index.*` at the root: a single-page app. */
  isApp: boolean;
}

function refuseClash(page: SitePage, other: SitePage): never {
  const who =
    other.file === page.file ? `Two pages of ${page.source}` : `${other.source} and ${page.source}`;
  throw new Problem(`${who} would both be written to ${page.output}.`, {
    place: { file: page.file },
    hint: 'Rename one, or give each its own "permalink".',
  });
}

export async function buildCatalog(project: Project, computation: Computation): Promise<Catalog> {
  const { options, host, files } = project;
  const specs = await findSpecs(project, computation);
  const [only] = specs.length === 1 ? specs : [];
  const isApp =
    options.pages === undefined && only?.name === 'index' && dirname(only.file) === host.root;
  const readsNoData =
    specs.length === 0 ||
    (isApp && isHtmlFile(only.file) && options.extensions.get('.html') === 'html');
  const data = await loadSiteData(project, computation, readsNoData);

  // A template that paginates `pages` comes after the others, which are what it lists.
  const listsPages = ({ file }: PageSpec): boolean =>
    Object(readFrontMatter(project, computation, file).pagination).data === 'pages';
  const made = new Map<PageSpec, SitePage[]>();
  for (const spec of specs) {
    if (!listsPages(spec)) made.set(spec, await pagesOf(project, computation, spec, data));
  }
  const others = made.size < specs.length ? [...made.values()].flat().map(publicPage) : [];
  for (const spec of specs) {
    if (!made.has(spec))
      made.set(spec, await pagesOf(project, computation, spec, { pages: others, ...data }));
  }

  const byOutput = new Map<string, SitePage>();
  const byFoldedOutput = new Map<string, SitePage>();
  const byTemplate = new Map<string, SitePage[]>();
  for (const spec of specs) {
    const real = `${files.realPath(computation, dirname(spec.file))}/${basename(spec.file)}`;
    const siblings = cached(byTemplate, spec.file, () => []);
    if (!byTemplate.has(real)) byTemplate.set(real, siblings);
    for (const page of made.get(spec)!) {
      // Names that differ only in case are one file on macOS and Windows.
      const other = cached(byFoldedOutput, page.output.toLowerCase(), () => page);
      if (other !== page) refuseClash(page, other);
      byOutput.set(page.output, page);
      siblings.push(page);
    }
  }
  return { pages: [...byOutput.values()], byOutput, byTemplate, data, isApp };
}

/** Lets work depend on one fact of the catalog, so that a change to another page leaves it fresh. */
export class CatalogView {
  current: Catalog = {
    pages: [],
    byOutput: new Map(),
    byTemplate: new Map(),
    data: {},
    isApp: false,
  };
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  update(catalog: Catalog): void {
    if (catalog === this.current) return;
    this.current = catalog;
    this.#project.graph.refresh(this.#project.graph.dependencies('catalog'));
  }

  /** Whether a template makes just one page, so that nothing made from it need be kept. */
  isSingleUse(file: string): boolean {
    return this.current.byTemplate.get(file)?.length === 1;
  }

  read<T>(computation: Computation, name: string, pick: (catalog: Catalog) => T): T {
    return this.#project.graph.track(computation, 'catalog', name, () => pick(this.current));
  }
}
