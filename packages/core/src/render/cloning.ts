import { messageOf } from '../errors/problem.ts';
import type { Computation } from '../tracking/computation.ts';
import { WORD } from '../utils/regexp.ts';
import type { Scope } from './scope.ts';

/** The variables that a render gets as full copies, with no proxy in them. */
export type FullNames = ReadonlySet<string> | 'all';

/** V8's words. Some engines keep only the message of an error that they wrap. */
const CLONE_FAILURE = /could not be cloned/;

function wordsOf({ sources }: Scope): Set<string> {
  const words = [...sources.values()].flatMap(({ body }) => body.match(WORD) ?? []);
  return new Set(words);
}

/**
 * `structuredClone` refuses a proxy, and calls no trap first. So a page that clones gets full
 * copies: of the variables that its files name, and if that is not enough, of all.
 */
export class Cloning {
  /** What the next attempt gets, for a render that has failed. */
  readonly #afterFailure = new WeakMap<Computation, FullNames>();
  readonly #given = new WeakMap<Scope, FullNames>();

  /** Gives nothing for a render that is not known to clone. */
  fullNamesFor(scope: Scope): FullNames | undefined {
    const names = this.#afterFailure.get(scope.computation) ?? this.#foresee(scope);
    if (names) this.#given.set(scope, names);
    return names;
  }

  /** Has the page rendered again, if a proxy may be the cause of `error`. */
  retryAfter(error: unknown, scope: Scope): void {
    const given = this.#given.get(scope);
    if (given === 'all' || !CLONE_FAILURE.test(messageOf(error))) return;
    this.#afterFailure.set(scope.computation, given ? 'all' : wordsOf(scope));
    scope.pending.push(Promise.resolve());
  }

  /** Only the template and its layouts are known before a render. */
  #foresee(scope: Scope): FullNames | undefined {
    const clones = [...scope.sources.values()].some(({ body }) => body.includes('structuredClone'));
    return clones ? wordsOf(scope) : undefined;
  }
}
