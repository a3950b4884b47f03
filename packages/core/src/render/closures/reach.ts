// What a function can get at without being given it: the objects in its outer variables, and those
// of each function that it calls, is bound to or wraps.
import { types } from 'node:util';
import { cached, isObject } from '../../utils/collections.ts';
import { addPartsOfData, isPartOfData } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf, isCopyable } from '../members.ts';
import { type Comparison, isSearchMethod, type Operand } from './comparisons.ts';
import { changesSomething, isBuiltInMethod } from './effects.ts';
import {
  codeOf,
  type FunctionTraits,
  isNative,
  nativeNameOf,
  traitsOf,
} from './function-traits.ts';
import { HeldObjects, isWeak } from './held-objects.ts';
import { hiddenMembersOf, scopesOf } from './hidden-members.ts';
import { followPath, type Variables, variablesOf } from './outer-values.ts';
import type { PathUse } from './variable-paths.ts';

const COMPARISON_OF_TEXTS =
  /[\w$\])] ?[=!]==? ?(?!null|undefined|void)[a-z_$]|(?:Compare|With|Of|includes|has)\([a-z_$]|\] ?(?:\?\?|\|\|)?=[^=]/i;
const MAX_FUNCTIONS = 64;
/** A function that leads to so many others, and to no data, is taken for a library's. */
const LIBRARY_SIZE = 16;

export interface ReachedComparison {
  operands: Comparison;
  /** It stands in the function that the template calls, whose inputs are known. */
  isOwn: boolean;
  /** A side that comes from an outer variable, and what gives its value of the moment. */
  outer?: { operand: Operand; read(): unknown } | undefined;
}

interface Visit {
  run: Function;
  /** Its `this`, if that is the user's object and no input. */
  owner: unknown;
}

export class Reach {
  /** The objects that it uses as a whole. */
  readonly held = new Set<object>();
  /** The members that it reads on its way to a value, by their holders. */
  readonly members = new Map<object, Set<string>>();
  /** The objects that it reads any member of, by a computed key. */
  readonly indexed = new Set<object>();
  readonly comparisons: ReachedComparison[] = [];
  onlyReads = true;
  /** Some of its variables could not be read, and may hold anything. */
  isOpaque = false;
  readonly #traits = new Set<FunctionTraits>();
  readonly #visits: Visit[] = [];
  readonly #skipsLibraries: boolean;
  #callsLibrary = false;

  constructor(run: Function, owner: unknown, skipsLibraries: boolean) {
    this.#skipsLibraries = skipsLibraries;
    this.#visits.push({ run, owner });
    for (const visit of this.#visits) {
      if (isNative(visit.run)) this.#visitNative(visit);
      else this.#visitCode(visit);
    }
  }

  /** Whether it has both a comparison and something of its own to compare with. */
  get maySearch(): boolean {
    const holdsAny = this.held.size > 0 || this.isOpaque;
    return this.comparisons.some(({ outer }) => holdsAny || outer);
  }

  /** It holds originals, or what cannot be looked into. */
  get mayHoldData(): boolean {
    return this.isOpaque || this.holdsData || [...this.held].some(isWeak);
  }

  get isLibrary(): boolean {
    return this.#visits.length >= LIBRARY_SIZE && !this.holdsData;
  }

  get holdsData(): boolean {
    if ([...this.members.keys()].some(isPartOfData)) return true;
    return [...this.held].some((value) => HeldObjects.of(value).hasData);
  }

  /** `comparisons` leaves out those of texts, such as `a.trim() === b.trim()`. */
  get mayCompareTexts(): boolean {
    if (this.comparisons.length > 0) return true;
    return this.#visits.some(({ run }) => COMPARISON_OF_TEXTS.test(codeOf(run)));
  }

  mayRead(key: string): boolean {
    if (this.#callsLibrary) return true;
    return [...this.#traits].some(({ words, readsAnyKey }) => readsAnyKey || words.has(key));
  }

  #addUnknownCode(): void {
    this.onlyReads = false;
    this.comparisons.push({ operands: [], isOwn: false });
  }

  #add(value: unknown, owner?: unknown): void {
    if (isObject(value)) this.held.add(value);
    if (typeof value !== 'function') return;
    if (this.#visits.some((visit) => visit.run === value && visit.owner === owner)) return;
    if (this.#skipsLibraries && isLibrary(value, owner)) {
      this.#callsLibrary = true;
      this.#addUnknownCode();
    } else if (this.#visits.length < MAX_FUNCTIONS) this.#visits.push({ run: value, owner });
    else this.#addUnknownCode();
  }

  #visitNative({ run, owner }: Visit): void {
    const isProxy = types.isProxy(run);
    const name = nativeNameOf(run);
    // A proxy or a bound function has no name in its text.
    const hidden = name ? new Map() : hiddenMembersOf(run);
    if (!hidden) return this.#addOpaque();
    const target: unknown = hidden.get(isProxy ? '[[Target]]' : '[[TargetFunction]]');
    if (typeof target !== 'function') {
      this.#add(owner);
      if (changesSomething(name)) this.onlyReads = false;
      return;
    }

    const self = isProxy ? owner : hidden.get('[[BoundThis]]');
    this.#add(target, self);
    for (const value of (hidden.get('[[BoundArgs]]') ?? []) as unknown[]) this.#add(value);
    if (!isNative(target) || !isSearchMethod(nativeNameOf(target))) return;
    const operand = { key: undefined, path: undefined, isList: true };
    this.comparisons.push({ operands: [], isOwn: false, outer: { operand, read: () => self } });
  }

  #addOpaque(): void {
    this.isOpaque = true;
    this.#addUnknownCode();
  }

  #visitCode(visit: Visit): void {
    const { run, owner } = visit;
    const traits = traitsOf(run);
    this.#traits.add(traits);
    this.onlyReads &&= traits.onlyReads;
    const hasOuterNames = traits.uses.some(({ root }) => typeof root === 'string');
    const scopes = hasOuterNames ? scopesOf(run) : [];
    if (!scopes || (traits.hasOuterThis && !owner)) this.isOpaque = true;

    const variables = variablesOf(run, scopes ?? [], owner);
    for (const use of traits.uses) this.#addUse(use, variables);
    for (const operands of traits.comparisons) {
      const operand = operands.findLast(({ path }) => path && variables.has(path.root));
      const read = (): unknown => followPath(variables.current, operand!.path!).value;
      const isOwn = visit === this.#visits[0] && !traits.hasOuterThis;
      this.comparisons.push({ operands, isOwn, outer: operand && { operand, read } });
    }
  }

  #addUse(use: PathUse, variables: Variables): void {
    const { root, keys, isCalled } = use;
    const isParameter = typeof root === 'number' && root > 0;
    const name = keys.at(-1) ?? '';
    // As in `Array.prototype.push.apply`, a function that changes need not be the last.
    const names = isCalled || !variables.has(root) ? keys : [];
    if (!isParameter && names.some(changesSomething)) this.onlyReads = false;
    if (!variables.has(root)) {
      // A method of the template's `this` is not known before the call.
      if (root === 0 && isCalled && !isBuiltInMethod(name)) this.onlyReads = false;
      return;
    }

    const { value, steps, getter } = followPath(variables.first, use);
    for (const { holder, key } of steps) cached(this.members, holder, () => new Set()).add(key);
    const holder = steps.at(-1)?.holder;
    if (getter) this.#add(getter, holder);
    this.#add(value, isCalled ? holder : undefined);
    if (use.isIndexed && isObject(value)) this.indexed.add(value);
    const isMissing = !isCopyable(value) && steps.length === keys.length;
    if (isCalled && (getter || isMissing)) this.#addUnknownCode();
    // One of these may be called by a computed name.
    const members = isObject(value) && !types.isProxy(value) ? entriesOf(value) : [];
    for (const [, member] of members) if (typeof member === 'function') this.#add(member, value);
  }
}

type ByOwner<T> = WeakMap<object, Map<Function, T>>;

const reaches: ByOwner<Reach> = new WeakMap();
const libraries: ByOwner<boolean> = new WeakMap();

function cachedFor<T>(cache: ByOwner<T>, run: Function, owner: unknown, create: () => T): T {
  const byFunction = cached(cache, isCopyable(owner) ? owner : run, () => new Map());
  return cached(byFunction, run, create);
}

/** It is looked into once, however many of the user's functions call it. */
function isLibrary(run: Function, owner: unknown): boolean {
  if (isNative(run)) return false;
  return cachedFor(libraries, run, owner, () => new Reach(run, owner, false).isLibrary);
}

/** `owner` is the user's object that `run` is a method of. */
export function reachOf(isolation: Isolation, run: Function, owner?: object): Reach {
  addPartsOfData(isolation);
  return cachedFor(reaches, run, owner, () => new Reach(run, owner, true));
}
