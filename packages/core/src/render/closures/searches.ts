// Tells whether a function may compare a page's copy with an object that it holds.
import { types } from 'node:util';
import { cached, isObject } from '../../utils/collections.ts';
import { isPartOfData, mayHaveInstances, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { isCollection, itemsOf } from '../members.ts';
import type { Operand } from './comparisons.ts';
import { createTwinTest, HeldObjects, isWeak } from './held-objects.ts';
import { inputAt, isWrapper, originalsIn, usedInputsOf, wrappedValuesOf } from './inputs.ts';
import type { Reach, ReachedComparison } from './reach.ts';

/**
 * What the copy may be compared with. A `copy` is one that a function has kept. With a `stranger`
 * nothing can be done: it is from another load of the data, or cannot be seen.
 */
export type Finding = 'original' | 'copy' | 'stranger';

type Sought = ReadonlySet<object>;

/** Up to so many objects, a list's own search for each is the faster. */
const FEW_OBJECTS = 16;

/** What is known of a function's variables from the first look at them. */
interface Summary {
  /** They hold originals, or what cannot be looked into. */
  mayHoldData: boolean;
  hasTwinOf(original: object): boolean;
  /** The comparisons that are worth a look even if neither is so, as a variable may change. */
  own: readonly ReachedComparison[];
}

const twinTests = new WeakMap<object, (original: object) => boolean>();
const summaries = new WeakMap<Reach, Summary>();

function summarize(reach: Reach): Summary {
  const { mayHoldData, comparisons, held } = reach;
  const own = comparisons.filter(({ isOwn, outer }) => isOwn && outer);
  if (mayHoldData) return { mayHoldData, hasTwinOf: () => false, own };
  const objects = [...held].flatMap((value) => [...HeldObjects.of(value).keys.keys()]);
  return { mayHoldData, hasTwinOf: createTwinTest(objects), own };
}

/** Other code compares a date, or a list of words, by what it holds. */
function hasIdentity(original: object): boolean {
  if (Array.isArray(original)) return isObject(original[0]);
  return !types.isDate(original);
}

function contains(collection: object, sought: Sought): boolean {
  if (isCollection(collection) || isWeak(collection)) {
    return [...sought].some((object) => (collection as Set<object>).has(object));
  }
  if (!Array.isArray(collection) || types.isProxy(collection)) return false;
  if (sought.size > FEW_OBJECTS) return collection.some((item) => sought.has(item));
  return [...sought].some((object) => collection.includes(object));
}

export function isOfPrimitives(operands: readonly Operand[], held: HeldObjects): boolean {
  return operands.some(({ key, isList }) => key && held.hasOnlyPrimitives(key, isList));
}

/** The comparisons of one call. */
export class Searches {
  readonly findings = new Set<Finding>();
  readonly #isolation: Isolation;
  readonly #reach: Reach;
  readonly #inputs: readonly unknown[];
  readonly #run: Function;
  #all: Sought | undefined;
  readonly #holders = new Map<Sought, Map<HeldObjects, Finding>>();

  constructor(isolation: Isolation, reach: Reach, run: Function, inputs: readonly unknown[]) {
    this.#isolation = isolation;
    this.#reach = reach;
    this.#inputs = inputs;
    this.#run = run;
    const { mayHoldData, hasTwinOf, own } = cached(summaries, reach, () => summarize(reach));
    const checksAll = mayHoldData || [...this.#allSought()].some(hasTwinOf);
    for (const comparison of checksAll ? reach.comparisons : own) this.#check(comparison);
  }

  #allSought(): Sought {
    const find = (): Sought => originalsIn(this.#isolation, usedInputsOf(this.#run, this.#inputs));
    this.#all ??= new Set([...find()].filter(hasIdentity));
    return this.#all;
  }

  /** With the keys that this call's arguments give. */
  #operandsOf({ operands, isOwn }: ReachedComparison): readonly Operand[] {
    return operands.map((operand) => {
      const { keyPath } = operand;
      const key =
        isOwn && typeof keyPath?.root === 'number' && inputAt(this.#inputs, keyPath).value;
      return typeof key === 'string' ? { ...operand, key } : operand;
    });
  }

  /** What an engine's look-up or a getter gives is not known before the call. */
  #isUnknown({ path, isLookedUp }: Operand): boolean {
    return typeof path?.root === 'number' ? !inputAt(this.#inputs, path).isExact : !!isLookedUp;
  }

  #checkUnknown({ outer }: ReachedComparison): void {
    const value = outer?.read();
    const [item] = isObject(value) && outer!.operand.isList ? itemsOf(value) : [value];
    if (isObject(item) && isPartOfData(item)) this.findings.add('stranger');
  }

  #check(comparison: ReachedComparison): void {
    const { outer, isOwn } = comparison;
    const hasUnknown = isOwn && outer && comparison.operands.some((it) => this.#isUnknown(it));
    if (hasUnknown) this.#checkUnknown(comparison);
    const sought = this.#soughtBy(comparison);
    if (sought.size === 0) return;
    const value = outer?.read();
    if (isObject(value)) this.#checkValue(value, outer!.operand.isList, sought);
    // A variable with no value may get one in this very call.
    if (value !== undefined && value !== null) return;

    if (this.#reach.isOpaque) this.findings.add('stranger');
    const operands = this.#operandsOf(comparison);
    for (const [held, finding] of cached(this.#holders, sought, () => this.#holdersOf(sought))) {
      if (!isOfPrimitives(operands, held)) this.findings.add(finding);
    }
  }

  #soughtBy({ operands, isOwn, outer }: ReachedComparison): Sought {
    const isolation = this.#isolation;
    const inputs = operands.filter(
      (it) => it !== outer?.operand && (typeof it.path?.root === 'number' || it.isLookedUp),
    );
    if (!isOwn || inputs.length === 0) return this.#allSought();
    // Two inputs are both the page's, and so compare as they should.
    if (inputs.length > 1) return new Set();

    const { path, isList } = inputs[0]!;
    if (!path) return this.#allSought();
    const { value, isExact } = inputAt(this.#inputs, path);
    if (isList || !isExact) return originalsIn(isolation, [value]);
    const original = isObject(value) && isolation.isCopy(value) && isolation.originalOf(value);
    if (!original || variableOf(isolation, original) === undefined) return new Set();
    // With no other side, it is only passed to a method such as a date's `isBefore`.
    return new Set(operands.length > 1 || hasIdentity(original) ? [original] : []);
  }

  #copiesOf(sought: Sought): Sought {
    const copied = [...sought].filter((original) => this.#isolation.hasCopyOf(original));
    return new Set(copied.map(this.#isolation.copy));
  }

  #checkValue(value: object, isList: boolean, sought: Sought): void {
    const matches = (objects: Sought): boolean =>
      isList ? contains(value, objects) : objects.has(value);
    if (matches(this.#copiesOf(sought))) this.findings.add('copy');
    if (matches(sought)) {
      this.findings.add('original');
      return;
    }
    const candidates = (): Iterable<unknown> => (isList ? itemsOf(value) : [value]);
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

/** As in `(post, author) => post.author === author`, where `post` is an instance. */
export function mayCompareThroughInstance(
  isolation: Isolation,
  { comparisons }: Reach,
  run: Function,
  inputs: readonly unknown[],
): boolean {
  if (comparisons.length === 0 || !mayHaveInstances()) return false;
  const used = usedInputsOf(run, inputs).filter(isObject);
  const holders = used.flatMap((value) => (isWrapper(value) ? wrappedValuesOf(value) : [value]));
  let sought: object[] | undefined;

  return holders.filter(isObject).some((holder) => {
    const isCopy = isolation.isCopy(holder);
    // What the page has made is new for each render, and to look through it would be slow.
    if (!isCopy && isWrapper(holder)) return false;
    const held = HeldObjects.of(isolation.originalOf(holder));
    const exposed = isCopy ? held.shared : held.keys;
    if (exposed.size === 0 || !held.hasData) return false;
    if (comparisons.every(({ operands }) => isOfPrimitives(operands, held))) return false;
    sought ??= [...originalsIn(isolation, used)];
    return sought.some((original) => exposed.has(original));
  });
}
