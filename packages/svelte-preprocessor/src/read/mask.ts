// The edits that put a placeholder where Svelte's code is, so that what is left is plain Pug.
import type { Problem } from '@pagewright/core';
import type { Edit } from '@pagewright/core/pug-parts';
import { type Context, RUNTIME } from '../context.ts';
import type { Piece } from '../placeholders.ts';
import type { Excerpt, Origin } from '../source-file.ts';
import { findTag, type SvelteTag, tagProblem } from './svelte-tags.ts';

/** Gives the offset after the bracket that closes the one at `start`, by Pug's own rules. */
type SkipBrackets = (start: number) => number;

export class Mask {
  /** In the order of the text. */
  readonly edits: Edit[] = [];
  readonly text: string;
  readonly skipBrackets: SkipBrackets;
  readonly #context: Context;
  readonly #excerpt: Excerpt;

  constructor(context: Context, excerpt: Excerpt, skipBrackets: SkipBrackets) {
    this.text = excerpt.text;
    this.skipBrackets = skipBrackets;
    this.#context = context;
    this.#excerpt = excerpt;
  }

  /** Gives `end`, for the reader to go on from. */
  replace(start: number, end: number, text: string): number {
    this.edits.push({ start, end, text });
    return end;
  }

  findTag(start: number): SvelteTag | undefined {
    return findTag(this.text, start, this.#context.project.host.root);
  }

  tagProblem(start: number): Problem {
    return tagProblem(this.text, start, this.#originAt(start), this.#context.project.host.root);
  }

  readTag(start: number): SvelteTag {
    const tag = this.findTag(start);
    if (!tag) throw this.tagProblem(start);
    return tag;
  }

  placeholder(start: number, piece: Omit<Piece, 'origin'>): string {
    return this.#context.placeholders.add({ ...piece, origin: this.#originAt(start) });
  }

  tagPlaceholder(start: number, tag: SvelteTag, isUnquoted = false): string {
    const code = this.text.slice(start, tag.end);
    const script = this.scriptOf(start, tag);
    return this.placeholder(start, { code, script, isUnquoted, isVerbatim: true });
  }

  /** For a tag with Pug's interpolations in it: the JavaScript that fills them in. */
  scriptOf(
    start: number,
    { end, interpolations }: SvelteTag,
    isUnquoted = false,
  ): string | undefined {
    if (interpolations.length === 0) return undefined;
    const code = this.text.slice(start, end);
    const parts: string[] = [];
    let position = 0;
    for (const interpolation of interpolations) {
      const before = code.slice(position, interpolation.start);
      const written = code.slice(interpolation.start, interpolation.end);
      const expression = `(${written.slice('#{'.length, -1)})`;
      const value = interpolation.isInString
        ? `${RUNTIME}.inString(() => ${expression}, ${JSON.stringify(written)})`
        : expression;
      parts.push(JSON.stringify(before), value);
      position = interpolation.end;
    }
    parts.push(JSON.stringify(code.slice(position)));
    return tagScript(parts, this.placeholder(start, { code: '', isUnquoted }));
  }

  /** The offset in the text that an offset in the masked text comes from. */
  unmaskedOffset(maskedOffset: number): number {
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      const distance = maskedOffset - growth - start;
      if (distance < 0) break;
      if (distance < text.length) return start;
      growth += text.length - (end - start);
    }
    return maskedOffset - growth;
  }

  #originAt(offset: number): Origin {
    return { excerpt: this.#excerpt, offset };
  }
}

/** JavaScript that joins the values of `parts` into a Svelte tag, as the template runs. */
export function tagScript(parts: readonly string[], mark: string): string {
  return `${RUNTIME}.tag("${mark}", [${parts.join(', ')}])`;
}
