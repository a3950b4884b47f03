// What a page has changed in its copies of the data, by the names that a function would use for it.
import { cached } from '../../utils/collections.ts';
import { isOfSite, keysLeadingTo } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { codeOf, traitsOf } from './function-traits.ts';

const WORD = /[A-Za-z_$][\w$]*/g;
/** Code whose result may depend on the order of a list. */
const USES_ORDER = /[\w)]\[|\.(?:at|slice|indexOf|lastIndexOf|findIndex|join|map)\(/;

const wordsByFunction = new WeakMap<Function, ReadonlySet<string>>();

interface Change {
  /** The key of a member, or that of a list whose items have changed. */
  name: string;
  /** The keys that lead to it, any of which a function may know its holder by. */
  holders: string[];
  /** Items were written, as a sort does, and the length was not. */
  isOrderOnly: boolean;
}

export class PageChanges {
  readonly #changes = new Map<string, Change>();
  /** For each function, those that it may read. Is emptied when there is a new change. */
  readonly #changesByFunction = new Map<Function, Change[]>();

  #update(isolation: Isolation): void {
    for (const { original, key } of isolation.changedMembers.splice(0)) {
      const keys = keysLeadingTo(isolation, original);
      const names = keys.filter((it) => Number.isNaN(Number(it)));
      const holders = isOfSite(isolation, original) ? names : [];
      const isList = Array.isArray(original);
      const name = isList ? (names[0] ?? '') : String(key);
      const change = { name, holders, isOrderOnly: isList && key !== 'length' };
      const id = JSON.stringify(change);
      if (this.#changes.has(id)) continue;
      this.#changes.set(id, change);
      this.#changesByFunction.clear();
    }
  }

  #changesFor(isolation: Isolation, run: Function): Change[] {
    if (isolation.writeCount === 0) return [];
    this.#update(isolation);
    return cached(this.#changesByFunction, run, () => {
      const code = codeOf(run);
      const words = cached(wordsByFunction, run, () => new Set(code.match(WORD)));
      return [...this.#changes.values()].filter(({ name, isOrderOnly }) => {
        return words.has(name) && (!isOrderOnly || USES_ORDER.test(code));
      });
    });
  }

  /** An outer variable in which `run` reads the original of what has been changed. */
  staleVariableIn(isolation: Isolation, run: Function): string | undefined {
    const holders = this.#changesFor(isolation, run).flatMap((change) => change.holders);
    return holders.find((holder) => traitsOf(run).outerNames.includes(holder));
  }
}
