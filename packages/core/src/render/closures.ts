// A function of the user's may hold the originals of the data, while a page has copies, and gives
// it copies. This warns where that would change the function's result.
import { types } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { cached, isObject, isThenable } from '../utils/collections.ts';
import { codeOf, traitsOf } from './function-traits.ts';
import { keysLeadingTo } from './identity.ts';
import type { Isolation } from './isolate.ts';
import type { Scope } from './scope.ts';

const MAY_USE_COLLECTION =
  /\.(?:indexOf|lastIndexOf|includes|get|has|push|unshift|add|set)\(|=>.*[=!]==/s;
const CALL_IN_BODY = /(?:=>|\{)[^]*(?<![\w$.])[\w$]+\(/;
const WORD = /(?<![\w$.])[A-Za-z_$][\w$]*/g;
const SEARCH_HINT = 'Give it the list too, or compare a key, such as the slug.';

interface Call {
  label: string;
  run: Function;
  self: unknown;
  parameters: readonly unknown[];
}

/** What is known of a function without parsing it. */
interface Outline {
  mayUseCollection: boolean;
  mayPassOn: boolean;
  words: ReadonlySet<string>;
}

const outlines = new WeakMap<Function, Outline>();

function outlineOf(run: Function): Outline {
  return cached(outlines, run, () => {
    const code = codeOf(run);
    return {
      mayUseCollection: MAY_USE_COLLECTION.test(code),
      mayPassOn: CALL_IN_BODY.test(code),
      words: new Set(code.match(WORD)),
    };
  });
}

function problemOf({ stack }: Scope, { label }: Call, what: string, hint: string): Problem {
  const place = stack.placeOf(label.split('"')[1] ?? label);
  return new Problem(`The ${label} ${what}`, { place, hint });
}

/** The calls of one render. */
class ClosureChecks {
  /** By the name of what is searched. */
  readonly #searches = new Map<string, Problem>();
  /** These hold copies, which a search can find. */
  readonly #filledCollections = new Set<string>();
  /** The keys that lead to what the page has changed. */
  readonly #changedKeys = new Set<string>();
  /** The functions that have been looked at since the last of those keys was added. */
  readonly #checkedForChanges = new Set<Function>();

  /** Makes the call with `run`. */
  check(scope: Scope, call: Call, run: () => unknown): unknown {
    const { isolation } = scope;
    if (isolation.writeCount > 0) this.#checkChanges(scope, call);
    const { mayUseCollection, mayPassOn, words } = outlineOf(call.run);
    if (!mayUseCollection && !mayPassOn) return run();
    const inputs = [words.has('this') ? call.self : undefined, ...call.parameters];
    const copies = inputs.map((value) =>
      isObject(value) && isolation.isCopy(value) ? value : undefined,
    );
    if (!copies.some(Boolean)) return run();

    const isSearch = mayUseCollection && this.#noteSearches(scope, call, copies);
    if (isSearch || !mayPassOn) return run();
    const unread = new Set<unknown>(copies.filter(types.isProxy));
    const result = isolation.whileNotingReads(unread, run);
    unread.delete(result);
    const mayHaveMissed = unread.size > 0 && result !== true && !isThenable(result);
    if (mayHaveMissed) {
      this.#checkUnread(
        scope,
        call,
        copies.map((copy) => unread.has(copy)),
      );
    }
    return result;
  }

  /** Call this when an attempt has ended. */
  warnOfSearches({ project }: Scope): void {
    for (const [collection, problem] of this.#searches) {
      if (!this.#filledCollections.has(collection)) project.warnOnce(problem);
    }
  }

  #noteSearches(scope: Scope, call: Call, copies: readonly unknown[]): boolean {
    const { searches, filledCollections } = traitsOf(call.run);
    for (const name of filledCollections) this.#filledCollections.add(name);
    const what = "searches a list of its own for an item, but gets this page's copy of it.";
    for (const { input, collection } of searches) {
      if (!copies[input]) continue;
      cached(this.#searches, collection, () => problemOf(scope, call, what, SEARCH_HINT));
    }
    return searches.length > 0;
  }

  /** A search in some other function shows only by this: it never looks inside the item. */
  #checkUnread(scope: Scope, call: Call, isUnread: readonly boolean[]): void {
    const { passedOn } = traitsOf(call.run);
    if (!passedOn.some((input) => isUnread[input])) return;
    const what =
      "passes an item on, and nothing reads it. A search for it finds nothing, as it is this page's copy.";
    scope.project.warnOnce(problemOf(scope, call, what, SEARCH_HINT));
  }

  #checkChanges(scope: Scope, call: Call): void {
    const { isolation, project } = scope;
    const keyCount = this.#changedKeys.size;
    for (const original of isolation.changedOriginals.splice(0)) {
      const keys = keysLeadingTo(isolation, original);
      // No function of the user's can hold these.
      if (keys.at(-1) === 'page' || keys.at(-1) === 'pages') continue;
      for (const key of keys) this.#changedKeys.add(key);
    }
    if (this.#changedKeys.size > keyCount) this.#checkedForChanges.clear();
    if (this.#checkedForChanges.has(call.run)) return;
    this.#checkedForChanges.add(call.run);

    const isChanged = (name: string): boolean => this.#changedKeys.has(name);
    if (![...outlineOf(call.run).words].some(isChanged)) return;
    const name = traitsOf(call.run).outerNames.find(isChanged);
    if (!name) return;
    const what = `has its own "${name}", and does not see what the page has changed in that data.`;
    const hint = `Give it "${name}" as an argument, or make the change inside a function.`;
    project.warnOnce(problemOf(scope, call, what, hint));
  }
}

const checksByRender = new WeakMap<Isolation, ClosureChecks>();

export function closureChecksOf({ isolation }: Scope): ClosureChecks {
  return cached(checksByRender, isolation, () => new ClosureChecks());
}
