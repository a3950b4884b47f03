// A template that captures HTML could see the marks in it. So it runs with none, and only counts
// those that it would have printed. Where the counts do not tell whose a path is, it is traced:
// run again with marks, for nothing but their order.
import {
  findInTables,
  markFor,
  replacePaths,
  resolveMarkedValue,
  resolveMarks,
  withoutMarks,
  withTexts,
} from './marks.ts';
import type { MarkedPlace, RenderFunction, TemplateLocals, Urls } from './types.ts';
import { getOwn } from './utils.ts';
import { replaceValues } from './values.ts';

/** The keys of the marks that a render has reached, in order. */
type Reached = readonly number[];

/** How often each mark was reached, by its key. */
type Counts = Map<number, number>;

interface Tables {
  urls: Urls;
  /** By key. */
  places: readonly MarkedPlace[];
}

/** What a value comes to, under each of the marks that could have written it. */
function resultsOf(
  value: string,
  place: string,
  counts: Counts,
  { urls, places }: Tables,
): Map<number, string> {
  const results = new Map<number, string>();
  for (const key of counts.keys()) {
    const [markedPlace, holdsCode] = places[key]!;
    if (markedPlace !== place) continue;
    const result = replacePaths(value, place, (path) =>
      holdsCode ? findInTables(urls, `${key}`, path) : getOwn(urls[key], path),
    );
    if (result !== value) results.set(key, result);
  }
  return results;
}

function countsOf(reached: Reached): Counts {
  const counts: Counts = new Map();
  for (const key of reached) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** Gives nothing if a path may be data or a namesake, or is no longer where it was written. */
function resolveByCounts(html: string, reached: Reached, tables: Tables): string | undefined {
  const { urls, places } = tables;
  const unspent = countsOf(reached);
  let isSure = true;
  const resolved = replaceValues(html, (value, place) => {
    const results = resultsOf(value, place, unspent, tables);
    if (results.size === 0) return value;
    const keys = [...results.keys()].filter((key) => unspent.get(key));
    const key = keys.find((candidate) => !places[candidate]![1]) ?? keys[0];
    if (key === undefined || new Set(results.values()).size > 1) {
      isSure = false;
      return value;
    }
    unspent.set(key, unspent.get(key)! - 1);
    return results.get(key)!;
  });

  const hasMovedPath = [...unspent].some(([key, count]) => {
    const isMissed = count > 0 && !places[key]![1];
    return isMissed && Object.keys(urls[key]!).some((path) => resolved.includes(path));
  });
  return isSure && !hasMovedPath ? resolved : undefined;
}

/** What each value comes to, in order, by its text. */
function resultsByText(html: string, urls: Urls): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  replaceValues(html, (value, place) => {
    const text = withoutMarks(value);
    const results = groups.get(text) ?? [];
    results.push(resolveMarkedValue(value, place, urls));
    groups.set(text, results);
    return value;
  });
  return groups;
}

function sortCharacters(text: string): string {
  // oxlint-disable-next-line unicorn/no-array-sort -- Older browsers lack `toSorted`.
  return [...text].sort().join('');
}

/** Pairs the values of `html` with those of its trace, which differs from it, by text and order. */
function resolveByOrder(html: string, trace: string, reached: Reached, tables: Tables): string {
  const groups = resultsByText(html, tables.urls);
  const tracedGroups = resultsByText(trace, tables.urls);
  const isReordered = sortCharacters(html) === sortCharacters(withoutMarks(trace));
  for (const [text, values] of groups) {
    const results = tracedGroups.get(text) ?? [];
    const hasOrder = !isReordered || new Set(results).size === 1;
    if (results.length !== values.length || !hasOrder) tracedGroups.delete(text);
  }

  const counts = countsOf(reached);
  const unspent = [...reached];
  return replaceValues(html, (value, place) => {
    const traced = tracedGroups.get(value)?.shift();
    if (traced !== undefined) return traced;
    const results = resultsOf(value, place, counts, tables);
    const [firstResult = value, ...others] = new Set(results.values());
    if (others.length === 0) return firstResult;

    // An error would take the whole page down, so the order of rendering decides.
    console.warn(
      `[pagewright] "${value}" may have got the wrong file's URL. Write it with asset().`,
    );
    const index = unspent.findIndex((key) => results.has(key));
    return index < 0 ? firstResult : results.get(unspent.splice(index, 1)[0]!)!;
  });
}

/** `create` gets the function that the compiled template calls where it would print a mark. */
export function withHiddenMarks(
  create: (mark: (key: number) => string) => RenderFunction,
  urls: Urls,
  places: readonly MarkedPlace[],
): RenderFunction {
  const tables = { urls, places };
  let currentKeys: number[] | undefined;
  const render = create((key) => {
    if (!currentKeys) return markFor(key);
    currentKeys.push(key);
    return '';
  });

  /** With no `keys` to fill, the HTML has marks. A helper may call the template from within. */
  function run(data: TemplateLocals | undefined, keys?: number[]): string {
    const outerKeys = currentKeys;
    currentKeys = keys;
    try {
      return render(data);
    } finally {
      currentKeys = outerKeys;
    }
  }

  function resolveByTrace(
    data: TemplateLocals | undefined,
    html: string,
    reached: Reached,
  ): string {
    let trace = '';
    try {
      trace = run(data);
    } catch {
      // A filter may refuse the marks. The HTML that is returned has been made all the same.
    }
    if (withoutMarks(trace) === html) return resolveMarks(trace, urls);
    return resolveByOrder(html, trace, reached, tables);
  }

  return (data) => {
    const reached: number[] = [];
    const html = run(data, reached);
    const resolved = resolveByCounts(html, reached, tables) ?? resolveByTrace(data, html, reached);
    return withTexts(resolved, urls);
  };
}
