// Pug must neither read nor escape Svelte's code, so a word stands in for each piece until the end.
import { randomBytes } from 'node:crypto';
import type { Origin } from './source-file.ts';

export interface Piece {
  /** Empty for a piece that only tells where the next element or attribute was written. */
  code: string;
  origin: Origin;
  /** `code` is in the file as it is, from `origin` on. */
  isVerbatim?: boolean;
  /** It is an attribute, or the value of one, with no quotes round it. */
  isUnquoted?: boolean;
  /** For a tag with Pug's `#{…}` in it: JavaScript that gives the finished tag's placeholder. */
  script?: string;
}

/** A placeholder is valid as the name of a tag, of an attribute and of a variable. */
const PREFIX = `svelte${randomBytes(4).toString('hex')}x`;
const PLACEHOLDER = new RegExp(`${PREFIX}(\\d+)_`);

export class Placeholders {
  readonly #pieces: Piece[] = [];

  /** The code of each piece so far that is Svelte's alone. */
  get codes(): string[] {
    return this.#pieces.filter(({ script }) => !script).map(({ code }) => code);
  }

  /** Gives the word that stands for `piece`. */
  add(piece: Piece): string {
    const index = this.#pieces.push(piece) - 1;
    return `${PREFIX}${index}_`;
  }

  /** Gives a word that leaves nothing in the output, and tells where the text after it is from. */
  mark(origin: Origin): string {
    return this.add({ code: '', origin });
  }

  split(text: string): (string | Piece)[] {
    const parts = text.split(PLACEHOLDER);
    const resolved = parts.map((part, index) => (index % 2 ? this.#pieces[Number(part)]! : part));
    return resolved.filter((part) => part !== '');
  }

  /** The piece that `value` stands for, if it is one placeholder and nothing else. */
  get(value: unknown): Piece | undefined {
    if (typeof value !== 'string') return undefined;
    const [first, second] = this.split(value);
    return typeof first === 'object' && second === undefined ? first : undefined;
  }

  has(text: string): boolean {
    return PLACEHOLDER.test(text);
  }

  /** Puts the code back. */
  expand(text: string): string {
    const parts = this.split(text);
    return parts.map((part) => (typeof part === 'string' ? part : part.code)).join('');
  }
}
