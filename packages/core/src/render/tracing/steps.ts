// Marks make equal pieces of HTML unequal, so a trace may take another branch and still print the
// same text. A page that handles HTML is therefore rendered once with no marks, to record what each
// comparison and call gives. Its trace gets the same answers, and says where that is not enough.
import { types } from 'node:util';
import { cached, isObject } from '../../utils/collections.ts';
import { isPlain } from '../identity.ts';
import { isCollection } from '../members.ts';
import { textOf } from './likeness.ts';

const GIVES_INDEX = /indexOf$/i;

/** Whether the first argument of a method or a filter is a text to look for. */
export function searchesText(name: string): boolean {
  return /^(?:replace|remove|split)/.test(name);
}

/** What marks should leave alone. They do change a text and its length. */
function outlineOf(label: string, value: unknown): unknown {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return GIVES_INDEX.test(label) ? value : Math.sign(value);
  if (isCollection(value)) return value.size;
  if (isPlain(value)) return Array.isArray(value) ? value.length : Object.keys(value).join();
  // To look into data would count as a use of it.
  const isPresent = types.isProxy(value) || !!(textOf(value) ?? value);
  return isPresent ? 'present' : 'absent';
}

/** The steps that the code of the templates takes in one render. */
export class Steps {
  /** A step gave what it did not give with no marks, and that could not be put right. */
  hasDiverged = false;
  readonly #outlines = new Map<string, unknown[]>();
  readonly #unmarked: Steps | undefined;

  constructor(unmarked?: Steps) {
    this.#unmarked = unmarked;
  }

  /** Gives the value to go on with. `label` is an operator, or the name of a function. */
  result(label: string, value: unknown): unknown {
    const outline = outlineOf(label, value);
    const expected = this.#add(label, outline);
    if (typeof value === 'boolean' && typeof expected === 'boolean') return expected;
    this.hasDiverged ||= !Object.is(outline, expected);
    return value;
  }

  /** For a value that picks a member or a branch. */
  key<T>(value: T): T {
    const isOpaque = isObject(value) || typeof value === 'function' || typeof value === 'symbol';
    const outline = isOpaque ? textOf(value) : value;
    this.hasDiverged ||= !Object.is(outline, this.#add('[]', outline));
    return value;
  }

  /** Gives the outline that the same step had with no marks. */
  #add(label: string, outline: unknown): unknown {
    const index = cached(this.#outlines, label, () => []).push(outline) - 1;
    const expected = this.#unmarked && this.#unmarked.#outlines.get(label);
    return expected && index < expected.length ? expected[index] : outline;
  }
}
