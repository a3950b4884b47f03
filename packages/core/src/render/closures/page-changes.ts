// Tells which of a page's changes to its copies a function would miss in the originals.
import { cached, isObject } from '../../utils/collections.ts';
import { keyOfPart, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import type { ChangedMember } from '../lazy-copy.ts';
import { entriesOf } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import { traitsOf } from './function-traits.ts';
import { gettersOf, HeldObjects } from './held-objects.ts';
import type { Reach } from './reach.ts';

export interface MissedChanges {
  members: ChangedMember[];
  /** Changes that it misses in another load of the data, or where its variables cannot be seen. */
  ofStrangers: ChangedMember[];
  /** Those whose key it names, and which it may so read in an argument. */
  named: ChangedMember[];
  /** How many of the page's changes have been gone through. */
  seenCount: number;
}

/** A list has no fingerprint, so an item stands for it. */
function isTwinHeld(held: HeldObjects, original: object): boolean {
  const sample = Array.isArray(original) ? original[0] : original;
  return isObject(sample) && held.hasTwinOf(sample);
}

/** A list is known by its own key. With no `key`, anything in `original` may have changed. */
type Change = Partial<ChangedMember> & { original: object };

function isOfMember({ original, key }: Change): boolean {
  return key !== undefined && !Array.isArray(original);
}

/** By its key, or through a getter or a method of its holder. */
function mayReadMember(reach: Reach, { original, key }: Change): boolean {
  const name = String(key);
  if (reach.mayRead(name)) return true;
  return [...gettersOf(original), ...entriesOf(original)].some(([otherKey, run]) => {
    return typeof run === 'function' && reach.mayRead(otherKey) && traitsOf(run).words.has(name);
  });
}

/** Whether `reach` may read a change in one of the objects that it uses as a whole. */
export function readsInHeld(reach: Reach, change: Change): boolean {
  if (reach.indexed.has(change.original)) return true;
  if (isOfMember(change) && !mayReadMember(reach, change)) return false;
  return [...reach.held].some((value) => {
    const ownKey = HeldObjects.of(value).keys.get(change.original);
    if (ownKey === undefined) return false;
    if (isOfMember(change) || value === change.original || reach.mayRead(ownKey)) return true;
    return (
      reach.indexed.has(value) && (ownKey === '' || memberOf(value, ownKey) === change.original)
    );
  });
}

function isNamedIn(reach: Reach, change: Change): boolean {
  if (isOfMember(change)) return mayReadMember(reach, change);
  return reach.mayRead(keyOfPart(change.original)!);
}

/** Whether a copy that is not watched no longer has what its original has. */
export function differsFromCopy({ copy }: Isolation, original: object): boolean {
  if (original instanceof Date) return !Object.is(original.getTime(), copy(original).getTime());
  const entries = entriesOf(original);
  const copied = entriesOf(copy(original));
  if (entries.length !== copied.length) return true;
  return entries.some(([, value], index) => !Object.is(copy(value), copied[index]![1]));
}

export class PageChanges {
  readonly #isolation: Isolation;
  readonly #changes: ChangedMember[] = [];
  readonly #missedByReach = new Map<Reach, MissedChanges>();

  constructor(isolation: Isolation) {
    this.#isolation = isolation;
  }

  /** Those to what a function may hold. */
  all(): readonly ChangedMember[] {
    for (const change of this.#isolation.changedMembers.splice(0)) {
      if (variableOf(this.#isolation, change.original) !== undefined) this.#changes.push(change);
    }
    return this.#changes;
  }

  /** Those that a function would lose if it got `given` in place of their copies. */
  readBy(reach: Reach, given: ReadonlySet<object>): ChangedMember[] {
    const { members, named } = this.missedBy(reach);
    const ofGiven = this.#changes.filter(({ original }) => given.has(original));
    return [...new Set([...members, ...named, ...ofGiven])];
  }

  missedBy(reach: Reach): MissedChanges {
    const create = (): MissedChanges => ({ members: [], ofStrangers: [], named: [], seenCount: 0 });
    const missed = cached(this.#missedByReach, reach, create);
    for (const change of this.all().slice(missed.seenCount)) {
      missed.seenCount++;
      if (isNamedIn(reach, change)) missed.named.push(change);
      if (this.#readsOriginal(reach, change)) missed.members.push(change);
      else if (this.#readsStranger(reach, change)) missed.ofStrangers.push(change);
    }
    return missed;
  }

  #readsOriginal(reach: Reach, change: ChangedMember): boolean {
    const { original, key } = change;
    const readKeys = [...(reach.members.get(original) ?? [])];
    // A list's items count as one member, and leave its length alone unless that is written too.
    const isRead = Array.isArray(original)
      ? readKeys.some((it) => it !== 'length' || this.#hasOtherLength(original))
      : readKeys.includes(String(key));
    return isRead || readsInHeld(reach, change);
  }

  #hasOtherLength(list: unknown[]): boolean {
    return this.#isolation.copy(list).length !== list.length;
  }

  #readsStranger(reach: Reach, change: ChangedMember): boolean {
    const { original, key } = change;
    if (reach.isOpaque) return !isOfMember(change) || isNamedIn(reach, change);
    if (isOfMember(change) && !isNamedIn(reach, change)) return false;
    const holders = [...reach.members].filter(([, keys]) => keys.has(String(key)));
    const values = [...reach.held, ...holders.map(([holder]) => holder)];
    return values.some((value) => isTwinHeld(HeldObjects.of(value), original));
  }
}
