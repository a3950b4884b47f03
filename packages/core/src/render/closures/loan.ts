// Makes the originals stand for a page's copies, with its changes, for as long as one call takes.
import { types } from 'node:util';
import { isObject } from '../../utils/collections.ts';
import { variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import type { ChangedMember } from '../lazy-copy.ts';
import { copyItems, copyMembers, createEmpty, type Members } from '../members.ts';
import { holdsCopy, isWrapper } from './inputs.ts';

/** Each is written twice for every call. */
const MAX_CHANGES = 1000;

type Undo = () => void;

/** For the copy of a list: the originals of its items, until the page changes anything more. */
const itemsByCopy = new WeakMap<object, { writeCount: number; items: unknown[] }>();

function createLike(wrapper: object): object {
  if (types.isMap(wrapper)) return new Map();
  return types.isSet(wrapper) ? new Set() : createEmpty(wrapper)!;
}

function setItems(list: unknown[], items: readonly unknown[]): void {
  list.length = items.length;
  for (let index = 0; index < items.length; index++) list[index] = items[index];
}

export class Loan {
  readonly #isolation: Isolation;
  readonly #changes: readonly ChangedMember[];
  /** For the page's own objects that hold copies: their like, with originals. */
  readonly #standIns = new Map<object, object>();

  constructor(isolation: Isolation, changes: readonly ChangedMember[]) {
    this.#isolation = isolation;
    this.#changes = changes;
  }

  get isPossible(): boolean {
    return this.#changes.length <= MAX_CHANGES && this.#changes.every((it) => this.#canWrite(it));
  }

  readonly toOriginal = (value: unknown): unknown => {
    const isolation = this.#isolation;
    if (!isObject(value)) return value;
    if (!isolation.isCopy(value)) return isWrapper(value) ? this.#standInFor(value) : value;
    const original = isolation.originalOf(value);
    if (variableOf(isolation, original) === undefined) return value;
    // The page then depends on the data, as if it had looked inside.
    if (isolation.watched.has(value)) Reflect.has(value, '');
    return original;
  };

  run(work: () => unknown): unknown {
    const undos: Undo[] = [];
    try {
      for (const change of this.#changes) undos.push(this.#write(change));
      return work();
    } finally {
      for (const undo of undos.toReversed()) undo();
    }
  }

  #standInFor(value: object): object {
    const known = this.#standIns.get(value);
    if (known) return known;
    const standIn = holdsCopy(this.#isolation, value) ? createLike(value) : undefined;
    this.#isolation.ownObjects.set(standIn ?? value, value);
    if (!standIn) return value;
    this.#standIns.set(value, standIn);
    copyItems(standIn, value, this.toOriginal);
    copyMembers(standIn as Members, value, this.toOriginal);
    return standIn;
  }

  #canWrite({ original, key }: ChangedMember): boolean {
    if (!Object.isExtensible(original)) return false;
    if (Array.isArray(original)) return true;
    const before = Reflect.getOwnPropertyDescriptor(original, key);
    const after = Reflect.getOwnPropertyDescriptor(this.#isolation.copy(original), key);
    // A key that is deleted and put back would be the last.
    return !!after && 'value' in after && before?.configurable !== false;
  }

  #originalItemsOf(copy: readonly unknown[]): unknown[] {
    const { writeCount } = this.#isolation;
    const known = itemsByCopy.get(copy);
    if (known?.writeCount === writeCount) return known.items;
    const items = copy.map(this.toOriginal);
    // The page may change an object of its own with no count of that.
    if (this.#standIns.size === 0) itemsByCopy.set(copy, { writeCount, items });
    return items;
  }

  #write({ original, key }: ChangedMember): Undo {
    const copy = this.#isolation.copy(original);
    if (Array.isArray(original)) {
      const items = original.slice();
      setItems(original, this.#originalItemsOf(copy as unknown[]));
      return () => setItems(original, items);
    }
    const before = Reflect.getOwnPropertyDescriptor(original, key);
    const after = Reflect.getOwnPropertyDescriptor(copy, key)!;
    const value = this.toOriginal(after.value);
    Reflect.defineProperty(original, key, { ...after, value, configurable: true });
    if (before) return () => Reflect.defineProperty(original, key, before);
    return () => Reflect.deleteProperty(original, key);
  }
}
