import type { Page } from '../public.ts';
import { cached } from '../utils/collections.ts';

/** What templates and the user's functions get. */
export function toPublicPage({ url, output, source, data }: Page): Page {
  return { url, output, source, data };
}

const listedPages = new WeakMap<Page, Page>();

/** The objects that stand for pages in a template's data. Their copies get `content`. */
export const pageObjects = new WeakSet<object>();

export function toPageObject(page: Page, data = page.data): Page {
  const pageObject = { ...toPublicPage(page), data };
  pageObjects.add(pageObject);
  return pageObject;
}

/** One object for a page in `page`, `pages` and `pagination`, so that templates can compare. */
export function toListedPage(page: Page): Page {
  return cached(listedPages, page, () => toPageObject(page));
}
