// The keys `sort` and `groupBy` of a pagination.
import { inspect } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { Data } from '../public.ts';
import { cached, isRecord } from '../utils/collections.ts';

interface Group {
  key: unknown;
  items: unknown[];
}

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d|$)/;
const TIME_WITH_NO_ZONE = /[T ][\d:.]+$/;

let collator: Intl.Collator | undefined;

const hasValue = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

function memberAt(item: unknown, path: string): unknown {
  return path.split('.').reduce((parent, key) => (parent as Data | undefined)?.[key], item);
}

function pathsIn(item: unknown, depth = 3): string[] {
  if (!isRecord(item) || depth === 0) return [];
  return Object.entries(item).flatMap(([key, value]) => {
    return [key, ...pathsIn(value, depth - 1).map((path) => `${key}.${path}`)];
  });
}

function assertSomeHave(items: readonly unknown[], path: string, option: string): void {
  if (items.length === 0 || items.some((item) => memberAt(item, path) !== undefined)) return;
  const paths = new Set(items.slice(0, 100).flatMap((item) => pathsIn(item)));
  const hint = didYouMean(paths.has(`data.${path}`) ? `data.${path}` : path, paths);
  throw new Problem(`No item has "${path}", which "${option}" names.`, { hint });
}

/** Dates become numbers. One with no time zone is in UTC, so that every machine has one order. */
function toComparable(value: unknown): number | string {
  if (typeof value === 'number' || value instanceof Date) return Number(value);
  const text = String(value);
  if (!ISO_DATE.test(text)) return text;
  const time = Date.parse(TIME_WITH_NO_ZONE.test(text) ? `${text}Z` : text);
  return Number.isNaN(time) ? text : time;
}

function compare(a: number | string, b: number | string): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(String(a), String(b));
}

function sortByValue<T>(items: readonly T[], valueOf: (item: T) => unknown): T[] {
  const keyed = items.map((item) => ({ item, key: toComparable(valueOf(item)) }));
  return keyed.toSorted((a, b) => compare(a.key, b.key)).map(({ item }) => item);
}

/** The items that have no value come last, in reverse too. */
export function sortItems(items: readonly unknown[], path: string, reverse = false): unknown[] {
  assertSomeHave(items, path, 'sort');
  const valueOf = (item: unknown): unknown => memberAt(item, path);
  const sorted = sortByValue(
    items.filter((item) => hasValue(valueOf(item))),
    valueOf,
  );
  if (reverse) sorted.reverse();
  return [...sorted, ...items.filter((item) => !hasValue(valueOf(item)))];
}

/** The year 2026 is one group, whether it is written as a number or as a string. */
function groupNameOf(key: unknown, path: string): string {
  if (key instanceof Date) return key.toISOString();
  if (typeof key !== 'object') return String(key);
  throw new Problem(
    `An item's "${path}" is ${inspect(key, { depth: 0 })}, which cannot be a group's key.`,
    {
      hint: 'Name a string or a number, or a list of them.',
    },
  );
}

/** Each group keeps its items in the order that they have. */
export function groupItems(items: readonly unknown[], path: string): Group[] {
  assertSomeHave(items, path, 'groupBy');
  const groups = new Map<string, Group>();
  for (const item of items) {
    const keys = [memberAt(item, path)].flat().filter(hasValue);
    const keysByName = new Map(keys.map((key) => [groupNameOf(key, path), key]));
    for (const [name, key] of keysByName) {
      cached(groups, name, () => ({ key, items: [] })).items.push(item);
    }
  }
  return sortByValue([...groups.values()], ({ key }) => key);
}
