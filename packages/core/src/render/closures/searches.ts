// Tells whether a function may compare a page's copy with an object that it holds.
import { types } from 'node:util';
import { cached, isObject } from '../../utils/collections.ts';
import type { Isolation } from '../isolate.ts';
import { itemsOf } from '../members.ts';
import type { Operand } from './comparisons.ts';
import { createTwinTest, HeldObjects } from './held-objects.ts';
import { inputAt, originalsIn, usedInputsOf } from './inputs.ts';
import type { Reach, ReachedComparison } from './reach.ts';

/**
 * What the copy may be compared with. A `copy` is one that a function has kept. With a `stranger`
 * nothing can be done: it is from another load of the data, or cannot be seen.
 */
export type Finding = 'original' | 'copy' | 'stranger';

type Sought = ReadonlySet<object>;

const twinTests = new WeakMap<object, (original: object) => boolean>();

function contains(collection: object, sought: Sought): boolean {
  const isKeyed = [types.isMap, types.isSet, types.isWeakMap, types.isWeakSet].some((test) =>
    test(collection),
  );
  if (isKeyed) return [...sought].some((object) => (collection as Set<object>).has(object));
  for (const item of itemsOf(collection)) if (sought.has(item as object)) return true;
  return false;
}

export function isOfPrimitives(operands: readonly Operand[], held: HeldObjects): boolean {
  return operands.some(({ key, isCollection }) => key && held.hasOnlyPrimitives(key, isCollection));
}

/** The comparisons of one call. */
export class Searches {
  readonly findings = new Set<Finding>();
  readonly #isolation: Isolation;
  readonly #reach: Reach;
  readonly #inputs: readonly unknown[];
  readonly #all: Sought;
  readonly #holders = new Map<Sought, Map<HeldObjects, Finding>>();

  constructor(isolation: Isolation, reach: Reach, run: Function, inputs: readonly unknown[]) {
    this.#isolation = isolation;
    this.#reach = reach;
    this.#inputs = inputs;
    this.#all = originalsIn(isolation, usedInputsOf(run, inputs));
    if (this.#all.size === 0) return;
    for (const comparison of reach.comparisons) this.#check(comparison);
  }

  #check(comparison: ReachedComparison): void {
    const sought = this.#soughtBy(comparison);
    if (sought.size === 0) return;
    const { outer, operands } = comparison;
    const value = outer?.read();
    if (isObject(value)) this.#checkValue(value, outer!.operand.isCollection, sought);
    // A variable with no value may get one in this very call.
    if (value !== undefined && value !== null) return;

    if (this.#reach.isOpaque) this.findings.add('stranger');
    for (const [held, finding] of cached(this.#holders, sought, () => this.#holdersOf(sought))) {
      if (!isOfPrimitives(operands, held)) this.findings.add(finding);
    }
  }

  #soughtBy({ operands, isOwn, outer }: ReachedComparison): Sought {
    const others = operands.filter((operand) => operand !== outer?.operand);
    const paths = others.flatMap(({ path }) => (typeof path?.root === 'number' ? [path] : []));
    if (!isOwn || paths.length === 0) return this.#all;
    // Two inputs are both the page's, and so compare as they should.
    const values = paths.length === 1 ? [inputAt(this.#inputs, paths[0]!)] : [];
    return originalsIn(this.#isolation, values);
  }

  #copiesOf(sought: Sought): Sought {
    const copied = [...sought].filter((original) => this.#isolation.hasCopyOf(original));
    return new Set(copied.map(this.#isolation.copy));
  }

  #checkValue(value: object, isCollection: boolean, sought: Sought): void {
    const matches = (objects: Sought): boolean =>
      isCollection ? contains(value, objects) : objects.has(value);
    if (matches(this.#copiesOf(sought))) this.findings.add('copy');
    if (matches(sought)) {
      this.findings.add('original');
      return;
    }
    const candidates = (): Iterable<unknown> => (isCollection ? itemsOf(value) : [value]);
    const hasTwin = cached(twinTests, value, () => createTwinTest(candidates()));
    if ([...sought].some(hasTwin)) this.findings.add('stranger');
  }

  #holdersOf(sought: Sought): Map<HeldObjects, Finding> {
    const holders = new Map<HeldObjects, Finding>();
    const originals = [...sought];
    const copies = this.#copiesOf(sought);
    for (const value of this.#reach.held) {
      const held = HeldObjects.of(value);
      const hasOriginal = originals.some((it) => held.keys.has(it)) || contains(value, sought);
      if (hasOriginal) holders.set(held, 'original');
      else if (copies.has(value) || contains(value, copies)) holders.set(held, 'copy');
      else if (originals.some((it) => held.hasTwinOf(it))) holders.set(held, 'stranger');
    }
    return holders;
  }
}
