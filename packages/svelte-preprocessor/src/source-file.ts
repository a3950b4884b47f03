import { type Place, placeAt, Problem } from '@pagewright/core';

export interface Position {
  /** From 1. */
  line: number;
  /** From 0, as in a source map. */
  column: number;
}

/** Where something was written. */
export interface Origin {
  excerpt: Excerpt;
  /** In the excerpt's text. */
  offset: number;
}

/** A component or an included file, as its author wrote it. */
export class SourceFile {
  readonly file: string;
  readonly text: string;
  readonly #lineStarts: number[];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.#lineStarts = lineStartsOf(text);
  }

  positionAt(offset: number): Position {
    const line = this.#lineStarts.findLastIndex((start) => start <= offset) + 1;
    return { line, column: offset - this.#lineStarts[line - 1]! };
  }
}

/** Text that is taken from a file, such as a Pug block with the option `replace` applied. */
export interface Excerpt {
  source: SourceFile;
  text: string;
  toSourceOffset(offset: number): number;
}

export function lineStartsOf(text: string): number[] {
  const lineBreaks = [...text.matchAll(/\n/g)];
  return [0, ...lineBreaks.map(({ index }) => index + 1)];
}

export function positionOf({ excerpt, offset }: Origin): Position {
  return excerpt.source.positionAt(excerpt.toSourceOffset(offset));
}

export function toPlace({ excerpt, offset }: Origin): Place {
  return placeAt(excerpt.source, excerpt.toSourceOffset(offset));
}

export function problemAt(origin: Origin, reason: string, hint?: string): Problem {
  return new Problem(reason, { place: toPlace(origin), hint });
}
