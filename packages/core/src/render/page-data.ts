import type { Catalog, CatalogView } from '../find/catalog.ts';
import { loadPageData } from '../find/data.ts';
import { publicPage } from '../find/pages.ts';
import type { Data, Page } from '../public.ts';
import { cached } from '../utils/collections.ts';
import type { Scope } from './scope.ts';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Gives a render its data, and makes it depend on just the parts that it looks into. */
export class PageData {
  readonly #catalog: CatalogView;
  readonly #lists = new WeakMap<Catalog, readonly Page[]>();

  constructor(catalog: CatalogView) {
    this.#catalog = catalog;
  }

  #siteData({ computation, isolation }: Scope): Data {
    const catalog = this.#catalog;
    // A plain value cannot tell when it is used, so every page depends on those, and on which keys there are.
    catalog.read(computation, 'data', ({ data }) =>
      Object.entries(data).map(([key, value]) => [key, isObject(value) || [value]]),
    );
    const entries = Object.entries(catalog.current.data).map(([key, value]) => [
      key,
      isolation.copy(
        value,
        () => (catalog.read(computation, `data:${key}`, ({ data }) => data[key]), value),
      ),
    ]);
    return Object.fromEntries(entries) as Data;
  }

  /** A `data` function is asked about every page only if a template looks at `pages`. */
  #pages(scope: Scope): readonly Page[] {
    const { project, computation } = scope;
    const catalog = this.#catalog.current;
    this.#catalog.read(computation, 'pages', ({ pages }) => pages);
    if (typeof project.options.data !== 'function') {
      return cached(this.#lists, catalog, () => catalog.pages.map(publicPage));
    }
    const known = this.#lists.get(catalog);
    if (known) return known;
    const withData = catalog.pages.map(publicPage).map(async (page) => ({
      ...page,
      data: { ...(await loadPageData(project, page)), ...page.data },
    }));
    scope.pending.push(Promise.all(withData).then((pages) => this.#lists.set(catalog, pages)));
    return [];
  }

  /** `layers` come after the site's data, the later winning. */
  build(scope: Scope, page: Page | undefined, layers: readonly Data[]): Data {
    const { isolation } = scope;
    const own = Object.entries(Object.assign({}, ...layers) as Data).map(([key, value]) => [
      key,
      isolation.copy(value),
    ]);
    return {
      page: isolation.copy(page && publicPage(page)),
      pages: isolation.copy<readonly Page[]>([], () => this.#pages(scope)),
      ...this.#siteData(scope),
      ...(Object.fromEntries(own) as Data),
    };
  }
}
