import type { Catalog, CatalogView } from '../find/catalog.ts';
import { loadPageData } from '../find/data.ts';
import { toPublicPage } from '../find/pages.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import { cached } from '../utils/collections.ts';
import type { Scope } from './scope.ts';

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

function mapValues(data: Data, transform: (value: unknown, key: string) => unknown): Data {
  const entries = Object.entries(data).map(([key, value]) => [key, transform(value, key)]);
  return Object.fromEntries(entries) as Data;
}

/** The keys of the site's data, each with its value if that is a primitive. */
function keysAndPrimitives({ data }: Catalog): unknown[] {
  return Object.entries(data).map(([key, value]) => (isObject(value) ? [key] : [key, value]));
}

async function withPageData(project: Project, page: Page): Promise<Page> {
  const baseData = await loadPageData(project, page);
  return { ...page, data: { ...baseData, ...page.data } };
}

/** Gives a render its data, and makes it depend on just the parts that it looks into. */
export class PageData {
  readonly #catalog: CatalogView;
  /** The value of the template variable `pages`, for each version of the catalog. */
  readonly #pageLists = new WeakMap<Catalog, readonly Page[]>();

  constructor(catalog: CatalogView) {
    this.#catalog = catalog;
  }

  /** The variables of a render. `layers` go on top of the site's data, and a later one wins. */
  build(scope: Scope, page: Page | undefined, layers: readonly Data[]): Data {
    const { isolation } = scope;
    const mergedLayers = Object.assign({}, ...layers) as Data;
    const layerData = mapValues(mergedLayers, (value) => isolation.copy(value));
    return {
      page: isolation.copy(page && toPublicPage(page)),
      pages: isolation.copy<readonly Page[]>([], () => this.#listPages(scope)),
      ...this.#siteData(scope),
      ...layerData,
    };
  }

  #siteData({ computation, isolation }: Scope): Data {
    const catalog = this.#catalog;
    // A proxy tells when a template looks into an object, but nothing tells when it uses a
    // primitive. So every page depends on the primitives, and on which keys there are.
    catalog.read(computation, 'data', keysAndPrimitives);

    function copyAndTrack(value: unknown, key: string): unknown {
      return isolation.copy(value, () => {
        catalog.read(computation, `data:${key}`, ({ data }) => data[key]);
        return value;
      });
    }
    return mapValues(catalog.current.data, copyAndTrack);
  }

  /** Runs only if a template looks at `pages`, as it calls a `data` function for every page. */
  #listPages(scope: Scope): readonly Page[] {
    const { project, computation } = scope;
    const catalog = this.#catalog.current;
    this.#catalog.read(computation, 'pages', ({ pages }) => pages);
    if (typeof project.options.data !== 'function') {
      return cached(this.#pageLists, catalog, () => catalog.pages.map(toPublicPage));
    }

    const pageList = this.#pageLists.get(catalog);
    if (pageList) return pageList;
    // A template cannot wait for the `data` function, so the page is rendered again afterwards.
    scope.pending.push(this.#loadPageList(project, catalog));
    return [];
  }

  async #loadPageList(project: Project, catalog: Catalog): Promise<void> {
    const pages = catalog.pages.map(toPublicPage);
    const loading = pages.map((page) => withPageData(project, page));
    this.#pageLists.set(catalog, await Promise.all(loading));
  }
}
