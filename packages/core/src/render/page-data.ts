import type { Catalog, CatalogView } from '../find/catalog.ts';
import { loadPageData } from '../find/data.ts';
import { toListedPage, toPublicPage, pageObjects, toPageObject } from '../find/page-objects.ts';
import type { Data, Page } from '../public.ts';
import { cached, isObject } from '../utils/collections.ts';
import { mergeData, getterOf } from '../utils/merge-data.ts';
import { Cloning, type FullNames } from './cloning.ts';
import { type Contents } from './contents.ts';
import { watchCalls } from './data-functions.ts';
import type { Scope } from './scope.ts';
import { copyLayers } from './top-level-accessors.ts';
import { withoutRecording } from './tracing/tape.ts';
import { restartAfter } from './user-calls.ts';

/** The value of the template variable `pages`. */
interface PageList {
  pages: readonly Page[];
  /** Only with a `data` function, which makes an entry another object than the page's own. */
  byOutput?: ReadonlyMap<string, Page>;
}

function isFull(fullNames: FullNames | undefined, name: string): boolean {
  return fullNames === 'all' || !!fullNames?.has(name);
}

/** The keys of the site's data, each with its getter, or its value if that is a primitive. */
function keysAndPrimitives({ data }: Catalog): unknown[] {
  return Object.keys(data).map((key) => {
    const value = getterOf(data, key) ?? data[key];
    return isObject(value) ? [key] : [key, value];
  });
}

/** The objects at the top of the site's data. One object may have several keys. */
function keysByObject(data: Data): Map<object, string[]> {
  const keys = new Map<object, string[]>();
  for (const key of Object.keys(data)) {
    const value = getterOf(data, key) ?? data[key];
    if (isObject(value)) cached(keys, value, () => []).push(key);
  }
  return keys;
}

function withBaseData(page: Page, baseData: Data | undefined): Page {
  return toPageObject(page, mergeData(baseData, page.data));
}

/** It is not enumerable, so that printing or copying a page does not make it. */
function addContent(copy: object, read: () => unknown): void {
  Object.defineProperty(copy, 'content', {
    configurable: true,
    get: read,
    set(value: unknown) {
      Object.defineProperty(this, 'content', { value, writable: true, enumerable: true });
    },
  });
}

/** Gives a render its data, and makes it depend on just the parts that it looks into. */
export class PageData {
  readonly cloning = new Cloning();
  readonly #catalog: CatalogView;
  readonly #contents: Contents;
  /** For each version of the catalog. */
  readonly #pageLists = new WeakMap<Catalog, PageList>();

  constructor(catalog: CatalogView, contents: Contents) {
    this.#catalog = catalog;
    this.#contents = contents;
  }

  /**
   * The variables of a render. `layers` go on top of the site's data, and a later one wins. The
   * first is what the `data` function gave.
   */
  build(scope: Scope, page: Page | undefined, layers: readonly Data[]): Data {
    const { isolation } = scope;
    isolation.copyFunction = (run) => watchCalls(scope, run);
    isolation.addMembers = (original, copy) => {
      if (!pageObjects.has(original)) return;
      addContent(copy, () => this.#contents.read(scope, (original as Page).output));
    };
    const fullNames = this.cloning.fullNamesFor(scope);
    if (fullNames) isolation.copyInFull();

    const siteData = this.#catalog.current.data;
    // This comes before any copy is made, as a page's own data may hold a part of the site's.
    this.#watchSiteData(scope, siteData, fullNames);
    const ownPage = page && this.#originalOf(page, scope, layers[0]);
    const pages = this.#watchPages(scope, ownPage, fullNames);

    const pageVariables = { page: ownPage, pages };
    // `page.data` comes last, as it leads to the same objects as the layers do.
    isolation.roots = [siteData, ...layers, pageVariables];
    return copyLayers(isolation, [pageVariables, siteData, ...layers]);
  }

  #originalOf(page: Page, { project }: Scope, baseData: Data | undefined): Page {
    if (typeof project.options.data === 'function') return withBaseData(page, baseData);
    return toListedPage(this.#catalog.current.byOutput.get(page.output) ?? page);
  }

  #watchSiteData({ computation, isolation }: Scope, siteData: Data, fullNames?: FullNames): void {
    const catalog = this.#catalog;
    // A proxy tells when a template looks into an object, but nothing tells when it uses a
    // primitive. So every page depends on the primitives, and on which keys there are.
    catalog.read(computation, 'data', keysAndPrimitives);

    for (const [value, keys] of keysByObject(siteData)) {
      const use = (): object => {
        for (const key of keys) catalog.read(computation, `data:${key}`, ({ data }) => data[key]);
        return value;
      };
      if (keys.some((key) => isFull(fullNames, key))) use();
      else isolation.watch(value, use);
    }
  }

  /** Gives the original of `pages`. */
  #watchPages(scope: Scope, ownPage: Page | undefined, fullNames?: FullNames): readonly Page[] {
    const use = (): readonly Page[] => {
      const { pages, byOutput } = this.#listPages(scope);
      const ownEntry = ownPage && byOutput?.get(ownPage.output);
      if (ownEntry) scope.isolation.unite(ownEntry, ownPage);
      return pages;
    };
    if (isFull(fullNames, 'pages')) return use();
    const placeholder: Page[] = [];
    scope.isolation.watch(placeholder, use);
    return placeholder;
  }

  /** Runs only if a template looks at `pages`, as it calls a `data` function for every page. */
  #listPages(scope: Scope): PageList {
    const { project, computation } = scope;
    const catalog = this.#catalog.current;
    this.#catalog.read(computation, 'pages', ({ pages }) => pages);
    if (typeof project.options.data !== 'function') {
      return cached(this.#pageLists, catalog, () => ({ pages: catalog.pages.map(toListedPage) }));
    }

    const pageList = this.#pageLists.get(catalog);
    if (pageList) return pageList;

    const load = (page: Page): Data | Promise<Data> => loadPageData(project, toPublicPage(page));
    const results = withoutRecording(() => catalog.pages.map(load));
    const isAsync = results.some((result) => result instanceof Promise);
    if (!isAsync) return this.#createPageList(catalog, results as Data[]);
    // A template cannot wait for the `data` function.
    const loading = Promise.all(results).then((all) => this.#createPageList(catalog, all));
    return restartAfter(scope, loading);
  }

  #createPageList(catalog: Catalog, baseData: readonly Data[]): PageList {
    const pages = catalog.pages.map((page, index) => withBaseData(page, baseData[index]));
    const byOutput = new Map(pages.map((page) => [page.output, page]));
    return cached(this.#pageLists, catalog, () => ({ pages, byOutput }));
  }
}
