import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import * as is from '../options/validate.ts';
import type { Data } from '../public.ts';
import { isRecord } from '../utils/collections.ts';
import { type BlameKey } from './computed.ts';
import { groupItems, sortItems } from './order-items.ts';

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
  /** The dotted path, in an item, of the value to sort by. */
  sort?: string;
  /** The dotted path, in an item, of the keys of the groups that it is in. */
  groupBy?: string;
}

const OPTIONS: Record<keyof PaginationOptions, is.Validator> = {
  data: is.string,
  size: {
    expected: 'a whole number above 0',
    accepts: (value) => Number.isInteger(value) && Number(value) > 0,
  },
  alias: is.string,
  reverse: is.boolean,
  prefix: is.string,
  sort: is.string,
  groupBy: is.string,
};

function checkOptions(options: unknown, blame: BlameKey): PaginationOptions {
  for (const [key, value] of Object.entries(isRecord(options) ? options : {})) {
    blame(['pagination', key], () => is.check(is.shape(OPTIONS), { [key]: value }, 'pagination'));
  }
  is.check(is.shape(OPTIONS, { required: 'data' }), options, 'pagination');
  return options as PaginationOptions;
}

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
  const url = (item as Data | null)?.url;
  return String(url).startsWith(prefix);
}

function selectItems(options: PaginationOptions, data: Data, blame: BlameKey): unknown[] {
  const { reverse, prefix, sort, groupBy } = options;
  let items = itemsAt(data, options.data).filter((item) => matchesPrefix(item, prefix));
  if (sort !== undefined) {
    items = blame(['pagination', 'sort'], () => sortItems(items, sort, reverse));
  } else if (reverse) items.reverse();
  if (groupBy === undefined) return items;
  return blame(['pagination', 'groupBy'], () => groupItems(items, groupBy));
}

/** Splits the items into slices. `linkSlices` fills in their links, once the URLs are known. */
export function paginate(rawOptions: unknown, data: Data, blame: BlameKey): PaginationSlice[] {
  const options = checkOptions(rawOptions, blame);
  const { size = 1, alias } = options;
  const allItems = selectItems(options, data, blame);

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
