// A function of the user's may hold the originals of the data, while a page has copies. Where that
// may change its result, one that only reads is lent the originals, and any other gets a warning.
import { Problem } from '../../errors/problem.ts';
import { cached } from '../../utils/collections.ts';
import { variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import type { ChangedMember } from '../lazy-copy.ts';
import type { Scope } from '../scope.ts';
import type { Call } from './call.ts';
import { codeOf } from './function-traits.ts';
import { watchOriginals, withCopies } from './handed-back.ts';
import { holdsCopy } from './inputs.ts';
import { warnOfInstances } from './instances.ts';
import { applyToOriginals } from './lend.ts';
import { MISSES_ITEM, missesChangeIn } from './messages.ts';
import { noteAssignmentsIn } from './outer-values.ts';
import { differsFromCopy, PageChanges, readsInHeld } from './page-changes.ts';
import { reachOf } from './reach.ts';
import { type Finding, mayCompareThroughInstance, Searches } from './searches.ts';

/** A comparison, or a call in the body, which may lead to one. */
const MAY_COMPARE = /[=!]=|(?:=>|\{)[^]*[\w$\]).]\(|\bswitch\b|\[native code\]/;
const MAY_REACH_VARIABLES = /\b(?:this|root)\b/;
const NO_FINDINGS: ReadonlySet<Finding> = new Set();

/** What is known of a function without parsing it. */
interface Outline {
  mayCompare: boolean;
  /** It may read the template's variables, as well as its arguments. */
  mayReachVariables: boolean;
}

const outlines = new WeakMap<Function, Outline>();

function outlineOf(run: Function): Outline {
  return cached(outlines, run, () => {
    noteAssignmentsIn(run);
    const code = codeOf(run);
    return {
      mayCompare: MAY_COMPARE.test(code),
      mayReachVariables: MAY_REACH_VARIABLES.test(code),
    };
  });
}

function warn({ project, stack }: Scope, { label }: Call, what: string, hint: string): void {
  const place = stack.placeOf(label.split('"')[1] ?? label);
  project.warnOnce(new Problem(`The ${label} ${what}`, { place, hint }));
}

/** The calls of one render. */
class ClosureChecks {
  readonly #isolation: Isolation;
  readonly #changes: PageChanges;
  readonly #firstCalls = new Map<Function, Call>();
  readonly #warnedOf = new Set<Function>();
  #hasRunBlock = false;

  constructor(isolation: Isolation) {
    this.#isolation = isolation;
    this.#changes = new PageChanges(isolation);
  }

  apply(scope: Scope, given: Call): unknown {
    const call = withCopies(this.#isolation, given);
    const { run, self, owner, parameters } = call;
    if (!this.#firstCalls.has(run)) this.#firstCalls.set(run, call);
    const inputs = [owner ? undefined : self, ...parameters];
    const applyToCopies = (): unknown => this.#applyAsGiven(scope, call);
    if (this.#warnedOf.has(run)) return applyToCopies();

    const findings = this.#findingsOf(call, inputs);
    const missesItem = findings.has('original') || findings.has('stranger');
    const hasChanges = this.#changes.all().length > 0;
    if (!missesItem && !hasChanges) return applyToCopies();

    const reach = reachOf(this.#isolation, run, owner);
    const { members, ofStrangers } = this.#changes.missedBy(reach);
    const missedChange = members[0] ?? ofStrangers[0];
    if (!missesItem && !missedChange) return applyToCopies();

    const hasStrangers = findings.has('stranger') || ofStrangers.length > 0;
    const request = { call, inputs, reach, changes: this.#changes };
    const mayLend = !findings.has('copy') && !hasStrangers;
    const lent = mayLend ? applyToOriginals(this.#isolation, request) : undefined;
    if (lent) return lent.result;

    this.#warnOfMiss(scope, call, missedChange);
    return applyToCopies();
  }

  /** A Handlebars block may have an original as its context, which a helper may then change. */
  #applyAsGiven(scope: Scope, call: Call): unknown {
    const { run, self, parameters, isBlock } = call;
    if (!this.#hasRunBlock) {
      this.#hasRunBlock = !!isBlock;
      return Reflect.apply(run, self, parameters);
    }

    const findChanged = watchOriginals(this.#isolation, [self, ...parameters]);
    const result: unknown = Reflect.apply(run, self, parameters);
    const name = findChanged();
    if (name === undefined) return result;
    const what = `changes an item of "${name}" for all pages, as a block was given the original.`;
    warn(scope, call, what, `Give "${name}" to the block's helper as an argument.`);
    return result;
  }

  /** Call this when an attempt has ended. */
  finish(scope: Scope): void {
    warnOfInstances(scope, this.#changes);
    if (this.#firstCalls.size > 0) this.#warnOfUnwatchedCopies(scope);
  }

  /** No change to one is noticed as it is made. */
  #warnOfUnwatchedCopies(scope: Scope): void {
    const isolation = this.#isolation;
    const originals = [...isolation.unwatched].filter((it) => differsFromCopy(isolation, it));
    for (const original of originals) {
      const name = variableOf(isolation, original);
      const isUsed = name && [...scope.sources.values()].some(({ body }) => body.includes(name));
      const call = isUsed && this.#callThatReads(original);
      if (!call) continue;
      const what = `has its own "${name}", and it and the page do not see each other's changes.`;
      warn(scope, call, what, `Give it "${name}" as an argument.`);
    }
  }

  #callThatReads(original: object): Call | undefined {
    return [...this.#firstCalls.values()].find(({ run, owner }) => {
      const reach = reachOf(this.#isolation, run, owner);
      return reach.members.has(original) || readsInHeld(reach, { original });
    });
  }

  #findingsOf({ run, owner }: Call, inputs: readonly unknown[]): ReadonlySet<Finding> {
    const { mayCompare, mayReachVariables } = outlineOf(run);
    if (!mayCompare) return NO_FINDINGS;
    const hasCopy = inputs.some((input, index) => index > 0 && holdsCopy(this.#isolation, input));
    if (!hasCopy && !mayReachVariables) return NO_FINDINGS;
    const reach = reachOf(this.#isolation, run, owner);
    const findings = reach.maySearch
      ? new Searches(this.#isolation, reach, run, inputs).findings
      : NO_FINDINGS;
    if (!mayCompareThroughInstance(this.#isolation, reach, run, inputs)) return findings;
    return new Set([...findings, 'original']);
  }

  #warnOfMiss(scope: Scope, call: Call, change: ChangedMember | undefined): void {
    this.#warnedOf.add(call.run);
    if (change) {
      const name = variableOf(this.#isolation, change.original);
      const what = missesChangeIn(name);
      warn(scope, call, what, `Give it "${name}" as an argument, or change a list of your own.`);
    } else {
      warn(scope, call, MISSES_ITEM, 'Give it the list too, or compare a key, such as the slug.');
    }
  }
}

const checksByRender = new WeakMap<Isolation, ClosureChecks>();

export function closureChecksOf({ isolation }: Scope): ClosureChecks {
  return cached(checksByRender, isolation, () => new ClosureChecks(isolation));
}
