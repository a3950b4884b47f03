// A function of the user's may hold the originals of the data, while a page has copies. One that only
// searches a list of the data gets the item's original. Other misses get a warning.
import { types } from 'node:util';
import { Problem } from '../../errors/problem.ts';
import { cached, isObject } from '../../utils/collections.ts';
import { isHeldBy, isOfSite, keysLeadingTo } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import type { Scope } from '../scope.ts';
import { memberOf } from '../tracing/likeness.ts';
import { codeOf, type Search, traitsOf } from './function-traits.ts';
import { PageChanges } from './page-changes.ts';
import type { InputPath } from './value-sources.ts';

const MAY_SEARCH =
  /\.(?:indexOf|lastIndexOf|includes|get|has)\(|[=!]==? ?(?!null|undefined)[a-z_]/i;
const CALL_IN_BODY = /(?:=>|\{)[^]*[\w$]\(/;
const SEARCH_HINT = 'Give it the list too, or compare a key, such as the slug.';
/** What a search gives when it finds nothing, and a sum of that. */
const MISSES: unknown[] = [-1, undefined, Number.NaN];

interface Call {
  label: string;
  run: Function;
  self: unknown;
  parameters: readonly unknown[];
}

/** What is known of a function without parsing it. */
interface Outline {
  maySearch: boolean;
  mayPassOn: boolean;
  usesThis: boolean;
}

const outlines = new WeakMap<Function, Outline>();

function outlineOf(run: Function): Outline {
  return cached(outlines, run, () => {
    const code = codeOf(run);
    return {
      maySearch: MAY_SEARCH.test(code),
      mayPassOn: CALL_IN_BODY.test(code),
      usesThis: /\bthis\b/.test(code),
    };
  });
}

function problemOf({ stack }: Scope, { label }: Call, what: string, hint: string): Problem {
  const place = stack.placeOf(label.split('"')[1] ?? label);
  return new Problem(`The ${label} ${what}`, { place, hint });
}

/** The original of what is sought, if that is a part of the site's data. */
function soughtOriginal(
  isolation: Isolation,
  copies: readonly unknown[],
  { input, keys }: InputPath,
): object | undefined {
  let sought = copies[input];
  for (const key of keys) sought = isObject(sought) ? memberOf(sought, key) : undefined;
  const original = isObject(sought) ? isolation.originalOf(sought) : undefined;
  return original && isOfSite(isolation, original) ? original : undefined;
}

/** Whether a search may find the original, and so miss the copy. */
function mayMiss(isolation: Isolation, copies: readonly unknown[], search: Search): boolean {
  const original = soughtOriginal(isolation, copies, search);
  if (!original) return false;
  return !search.isDirect || isHeldBy(isolation, search.collection, original) !== false;
}

/** The calls of one render. */
class ClosureChecks {
  readonly #changes = new PageChanges();
  /** By the name of what is searched. */
  readonly #missedSearches = new Map<string, Problem>();
  /** A search of these has found a copy. */
  readonly #collectionsOfCopies = new Set<string>();
  /** These may have stored a copy, which only a search for the copy finds. */
  readonly #givenObjects = new Set<Function>();
  readonly #warnedOfChanges = new Set<Function>();

  apply(scope: Scope, call: Call): unknown {
    const { isolation } = scope;
    const { run, self, parameters } = call;
    this.#checkChanges(scope, call);
    const { maySearch, mayPassOn, usesThis } = outlineOf(run);
    const inputs = [usesThis ? self : undefined, ...parameters];
    const copies = inputs.map((it) => (isObject(it) && isolation.isCopy(it) ? it : undefined));
    if (inputs.some(isObject)) this.#givenObjects.add(run);
    if (!copies.some(Boolean)) return Reflect.apply(run, self, parameters);

    const allSearches = maySearch ? traitsOf(run).searches : [];
    const searches = allSearches.filter((search) => mayMiss(isolation, copies, search));
    if (searches.length > 0) return this.#applySearch(scope, call, inputs, searches);
    if (!mayPassOn) return Reflect.apply(run, self, parameters);

    const unread = new Set<unknown>(copies.filter(types.isProxy));
    const result = isolation.whileNotingReads(unread, () => Reflect.apply(run, self, parameters));
    const isNothingRead = copies.every((copy) => !copy || unread.has(copy));
    if (isNothingRead && MISSES.includes(result)) this.#checkUnread(scope, call, copies);
    return result;
  }

  /** Call this when an attempt has ended. */
  warnOfSearches({ project }: Scope): void {
    for (const [collection, problem] of this.#missedSearches) {
      if (!this.#holdsCopies(collection)) project.warnOnce(problem);
    }
  }

  #holdsCopies(collection: string): boolean {
    if (this.#collectionsOfCopies.has(collection)) return true;
    const traits = [...this.#givenObjects].map(traitsOf);
    return traits.some(({ filledCollections }) => filledCollections.includes(collection));
  }

  #applySearch(scope: Scope, call: Call, inputs: unknown[], searches: Search[]): unknown {
    const { isolation } = scope;
    const { run, self, parameters } = call;
    if (this.#canPassOriginal(isolation, run, inputs, searches)) {
      const { input } = searches[0]!;
      const [originalSelf, ...originals] = [self, ...parameters].map((value, index) => {
        return index === input ? isolation.originalOf(value as object) : value;
      });
      return isolation.copy(Reflect.apply(run, originalSelf, originals));
    }

    const result: unknown = Reflect.apply(run, self, parameters);
    const what = "searches a list of its own for an item, but gets this page's copy of it.";
    for (const { collection } of searches) {
      if (result === true) this.#collectionsOfCopies.add(collection);
      cached(this.#missedSearches, collection, () => problemOf(scope, call, what, SEARCH_HINT));
    }
    return result;
  }

  /** Only where the copy is sure to be missed, equals the original, and meets no other copy. */
  #canPassOriginal(
    isolation: Isolation,
    run: Function,
    inputs: readonly unknown[],
    searches: readonly Search[],
  ): boolean {
    const { input } = searches[0]!;
    const { onlyReads, inputCount } = traitsOf(run);
    if (!onlyReads || isolation.writeCount > 0) return false;
    const others = inputs.slice(0, inputCount).filter((_, index) => index !== input);
    if (others.some(isObject)) return false;

    const original = isolation.originalOf(inputs[input] as object);
    if (!isOfSite(isolation, original)) return false;
    const dataKeys = keysLeadingTo(isolation, original);
    return searches.every(({ collection }) => {
      const isInside = dataKeys.includes(collection) || isHeldBy(isolation, collection, original);
      return isInside && !this.#holdsCopies(collection);
    });
  }

  /** A search in some other function shows only by this: it never looks inside the item. */
  #checkUnread(scope: Scope, call: Call, copies: readonly unknown[]): void {
    const isSought = (input: number): boolean =>
      !!soughtOriginal(scope.isolation, copies, { input, keys: [] });
    if (!traitsOf(call.run).passedOn.some(isSought)) return;
    const what =
      "passes an item on, and nothing reads it. A search for it finds nothing, as it is this page's copy.";
    scope.project.warnOnce(problemOf(scope, call, what, SEARCH_HINT));
  }

  #checkChanges(scope: Scope, call: Call): void {
    const name = this.#changes.staleVariableIn(scope.isolation, call.run);
    if (!name || this.#warnedOfChanges.has(call.run)) return;
    this.#warnedOfChanges.add(call.run);
    const what = `has its own "${name}", and does not see what the page has changed in that data.`;
    const hint = `Give it "${name}" as an argument, or make the change inside a function.`;
    scope.project.warnOnce(problemOf(scope, call, what, hint));
  }
}

const checksByRender = new WeakMap<Isolation, ClosureChecks>();

export function closureChecksOf({ isolation }: Scope): ClosureChecks {
  return cached(checksByRender, isolation, () => new ClosureChecks());
}
