// Calls a function that only reads with the originals, as the engine alone would. It cannot keep or
// change them. But a callback, a getter or an iterator could, so there is no loan with one of those.
import { types } from 'node:util';
import { isObject } from '../../utils/collections.ts';
import { isContainer, isPartOfData } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf } from '../members.ts';
import type { Call } from './call.ts';
import { traitsOf } from './function-traits.ts';
import { gettersOf, HeldObjects } from './held-objects.ts';
import { holdsCode, originalsIn, usedInputsOf } from './inputs.ts';
import { Loan } from './loan.ts';
import { differsFromCopy, type PageChanges } from './page-changes.ts';
import type { Reach } from './reach.ts';

const MAX_RESULT_DEPTH = 2;

export interface LoanRequest {
  call: Call;
  inputs: readonly unknown[];
  reach: Reach;
  changes: PageChanges;
}

/** A getter that fills a cache would keep the page's changes. */
function mayRunChangingGetter(reach: Reach, given: ReadonlySet<object>): boolean {
  const ofHeld = [...reach.held].flatMap((value) => HeldObjects.of(value).getters);
  const getters = [...ofHeld, ...[...given].flatMap(gettersOf)];
  return getters.some(([key, getter]) => reach.mayRead(key) && !traitsOf(getter).onlyReads);
}

function hasUnwatchedChange(isolation: Isolation, given: ReadonlySet<object>): boolean {
  return [...given].some((it) => isolation.unwatched.has(it) && differsFromCopy(isolation, it));
}

/** An iterator or a closure would read the originals later, when they are no longer the page's. */
function outlivesCall(result: unknown, depth = 0): boolean {
  if (typeof result === 'function') return true;
  if (!isObject(result) || types.isProxy(result) || isPartOfData(result)) return false;
  if (!isContainer(result)) return Symbol.iterator in result && 'next' in result;
  if (depth === MAX_RESULT_DEPTH) return false;
  const members = Array.isArray(result)
    ? result.slice(0, 1)
    : entriesOf(result).map(([, it]) => it);
  return members.some((member) => outlivesCall(member, depth + 1));
}

/** Gives nothing if that cannot be done. The function may then be called again, as it only reads. */
export function applyToOriginals(
  isolation: Isolation,
  { call, inputs, reach, changes }: LoanRequest,
): { result: unknown } | undefined {
  const { run, owner, isBlock } = call;
  if (!reach.onlyReads || isBlock) return undefined;
  const used = usedInputsOf(run, inputs);
  if (used.some((value) => holdsCode(isolation, value))) return undefined;
  const given = originalsIn(isolation, used);
  if (mayRunChangingGetter(reach, given) || hasUnwatchedChange(isolation, given)) return undefined;

  const loan = new Loan(isolation, changes.readBy(reach, given));
  if (!loan.isPossible) return undefined;
  const [self, ...parameters] = inputs.map(loan.toOriginal);
  const leftCopies = originalsIn(isolation, usedInputsOf(run, [self, ...parameters]));
  if (leftCopies.size > 0) return undefined;

  const result = loan.run(() => Reflect.apply(run, owner ?? self, parameters));
  return outlivesCall(result) ? undefined : { result: isolation.copy(result) };
}
