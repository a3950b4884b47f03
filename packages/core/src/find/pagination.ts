import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import * as is from '../options/validate.ts';
import type { Data } from '../public.ts';
import { isRecord } from '../utils/collections.ts';

/** The `pagination` variable that a template gets. */
export interface Pagination {
  items: unknown[];
  /** From 0. */
  pageNumber: number;
  /** The URL of every slice's page. */
  hrefs: string[];
  href: {
    previous?: string | undefined;
    next?: string | undefined;
    first?: string | undefined;
    last?: string | undefined;
  };
}

/** One page's share of the items, as the data that is added to that page. */
type PaginationSlice = Data & { pagination: Pagination };

/** The `pagination` key of a template's front matter. */
interface PaginationOptions {
  /** Where the items are in the data: `team.members`. */
  data: string;
  size?: number;
  alias?: string;
  reverse?: boolean;
  /** Keeps the items whose `url` starts with this. */
  prefix?: string;
}

const PAGINATION_OPTIONS = is.shape(
  {
    data: is.string,
    size: {
      expected: 'a whole number above 0',
      accepts: (value) => Number.isInteger(value) && Number(value) > 0,
    },
    alias: is.string,
    reverse: is.boolean,
    prefix: is.string,
  },
  { required: 'data' },
);

function valueAt(data: Data, path: string): unknown {
  let value: unknown = data;
  for (const key of path.split('.')) {
    const parent = Object(value) as Data;
    if (!Object.hasOwn(parent, key)) {
      const hint = didYouMean(key, Object.keys(parent));
      throw new Problem(`There is no data "${path}" to paginate.`, { hint });
    }
    value = parent[key];
  }
  return value;
}

/** A list's items, or an object's keys. */
function itemsAt(data: Data, path: string): unknown[] {
  const value = valueAt(data, path);
  if (Array.isArray(value)) return value;
  if (isRecord(value)) return Object.keys(value);
  throw new Problem(
    `The data "${path}" cannot be paginated, as it is neither a list nor an object.`,
  );
}

function matchesPrefix(item: unknown, prefix: string | undefined): boolean {
  if (prefix === undefined) return true;
  const url = (item as Data).url;
  return String(url).startsWith(prefix);
}

/** Splits the items into slices. `linkSlices` fills in their links, once the URLs are known. */
export function paginate(rawOptions: unknown, data: Data): PaginationSlice[] {
  is.check(PAGINATION_OPTIONS, rawOptions, 'pagination');
  const options = rawOptions as PaginationOptions;
  const { size = 1, alias, reverse, prefix } = options;
  const allItems = itemsAt(data, options.data).filter((item) => matchesPrefix(item, prefix));
  if (reverse) allItems.reverse();

  const slices: PaginationSlice[] = [];
  for (let start = 0; start < allItems.length; start += size) {
    const items = allItems.slice(start, start + size);
    const pageNumber = slices.length;
    const pagination = { ...options, items, pageNumber, hrefs: [], href: {} };
    const aliasValue = size === 1 ? items[0] : items;
    slices.push(alias ? { [alias]: aliasValue, pagination } : { pagination });
  }
  return slices;
}

export function linkSlices(slices: readonly PaginationSlice[], hrefs: string[]): void {
  for (const [index, { pagination }] of slices.entries()) {
    pagination.hrefs = hrefs;
    pagination.href = {
      previous: hrefs[index - 1],
      next: hrefs[index + 1],
      first: hrefs[0],
      last: hrefs.at(-1),
    };
  }
}
