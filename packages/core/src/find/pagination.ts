import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import * as is from '../options/validate.ts';
import type { Data } from '../public.ts';
import { isRecord } from '../utils/collections.ts';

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

interface Settings {
  data: string;
  size?: number;
  alias?: string;
  reverse?: boolean;
  /** Keeps the items whose `url` starts with this. */
  prefix?: string;
}

const SETTINGS = is.shape(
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

/** A list's items, or an object's keys. */
function itemsAt(data: Data, path: string): unknown[] {
  let value: unknown = data;
  for (const key of path.split('.')) {
    const holder = Object(value) as Data;
    if (!Object.hasOwn(holder, key)) {
      throw new Problem(`There is no data "${path}" to paginate.`, {
        hint: didYouMean(key, Object.keys(holder)),
      });
    }
    value = holder[key];
  }
  if (Array.isArray(value)) return value;
  if (isRecord(value)) return Object.keys(value);
  throw new Problem(
    `The data "${path}" cannot be paginated, as it is neither a list nor an object.`,
  );
}

/** The data of each slice's page. Its links are filled in by `linkSlices`, once the URLs are known. */
export function paginate(settings: unknown, data: Data): (Data & { pagination: Pagination })[] {
  is.check(SETTINGS, settings, 'pagination');
  const { data: path, size = 1, alias, reverse, prefix } = settings as Settings;
  const kept = itemsAt(data, path).filter(
    (item) => prefix === undefined || String((item as Data).url).startsWith(prefix),
  );
  const all = reverse ? kept.toReversed() : kept;
  return Array.from({ length: Math.ceil(all.length / size) }, (_, pageNumber) => {
    const items = all.slice(pageNumber * size, (pageNumber + 1) * size);
    const pagination = { ...(settings as Settings), items, pageNumber, hrefs: [], href: {} };
    return { ...(alias && { [alias]: size === 1 ? items[0] : items }), pagination };
  });
}

export function linkSlices(slices: readonly { pagination: Pagination }[], hrefs: string[]): void {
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
