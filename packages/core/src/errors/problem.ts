import { existsSync } from 'node:fs';
import { sourceFileOf } from '../utils/source-file.ts';
import { findRewrite, originalOffset } from './rewrites.ts';

export const LINE_BREAK = /\r\n?|\n/g;

/** A place in a file. Lines and columns start at 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  /** The file's text, for the code frame. */
  text?: string;
}

export interface FileText {
  file: string;
  text: string;
}

interface ProblemDetails {
  place?: Place | undefined;
  /** The likely fix. */
  hint?: string | undefined;
  cause?: unknown;
  /** The mistake is in the options, so no page that meets it is its place. */
  isInOptions?: boolean;
}

/** The properties under which engines keep an error that they have wrapped. */
interface WrappingError {
  cause?: unknown;
  originalError?: unknown;
}

/** The content of an element is compiled under an id of its own, with its template's lines. */
export function inRealFile(place: Place): Place {
  if (existsSync(place.file)) return place;
  const file = sourceFileOf(place.file);
  return existsSync(file) ? { ...place, file } : place;
}

/** A mistake in the user's project. */
export class Problem extends Error {
  override name = 'PagewrightError';
  /** The original message. Some engines change `message` as an error passes through them. */
  readonly reason: string;
  readonly place: Place | undefined;
  readonly hint: string | undefined;
  readonly isInOptions: boolean;
  /** The template of the page that was being built. */
  page?: string;
  /** More mistakes that the same build found. */
  others: Problem[] = [];

  constructor(reason: string, { place, hint, cause, isInOptions = false }: ProblemDetails = {}) {
    const errorOptions = cause === undefined ? undefined : { cause };
    super(reason, errorOptions);
    this.reason = reason;
    this.place = place && placeAsWritten(place);
    this.hint = hint;
    this.isInOptions = isInOptions;
  }
}

/** Turns an offset in a file into a line and a column. */
export function placeAt({ file, text }: FileText, offset: number): Place {
  const textBefore = text.slice(0, offset);
  let line = 1;
  let lineStart = 0;
  for (const lineBreak of textBefore.matchAll(LINE_BREAK)) {
    line++;
    lineStart = lineBreak.index + lineBreak[0].length;
  }
  const column = offset - lineStart + 1;
  return { file, text, line, column };
}

function offsetAt(text: string, line: number, column: number): number {
  const lineBreaks = [...text.matchAll(LINE_BREAK)];
  const breakBefore = lineBreaks[Math.min(line - 1, lineBreaks.length) - 1];
  const lineStart = breakBefore ? breakBefore.index + breakBefore[0].length : 0;
  const lineEnd = lineBreaks[line - 1]?.index ?? text.length;
  return Math.min(lineStart + column - 1, lineEnd);
}

/** Moves a place in text that the `replace` option has changed to the author's own text. */
export function placeAsWritten(place: Place): Place {
  const { file, text, line, column = 1 } = place;
  if (text === undefined || !line) return place;
  const rewrite = findRewrite(file, text);
  if (!rewrite) return place;

  const offset = originalOffset(rewrite, offsetAt(text, line, column));
  return placeAt({ file, text: rewrite.original }, offset);
}

/** The place where `needle` first occurs in one of the files. */
export function placeOf(needle: string, files: Iterable<FileText>): Place | undefined {
  for (const file of files) {
    const offset = file.text.indexOf(needle);
    if (offset >= 0) return placeAt(file, offset);
  }
  return undefined;
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message;
  return String(message ?? error);
}

/** Finds a `Problem` inside the errors that an engine has wrapped it in. */
export function findProblem(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;

  const { cause, originalError } = (error ?? {}) as WrappingError;
  const wrappedError = cause ?? originalError;
  if (!wrappedError) return undefined;
  return findProblem(wrappedError);
}

/** Turns any error into a `Problem` at `place`. A problem that has a place keeps it. */
export function toProblem(error: unknown, place?: Place, reason = messageOf(error)): Problem {
  const problem = findProblem(error);
  if (!problem) return new Problem(reason, { place, cause: error });
  if (problem.place || problem.isInOptions || !place) return problem;

  const { hint, cause } = problem;
  return new Problem(problem.reason, { place, hint, cause });
}

/** Drops repeats, as a partial's mistake is found once for each page that uses it. */
export function distinctProblems(problems: Iterable<Problem>): Problem[] {
  const problemsByKey = new Map<string, Problem>();
  for (const problem of problems) {
    const { reason, place } = problem;
    const key = [reason, place?.file, place?.line, place?.column].join('\0');
    if (!problemsByKey.has(key)) {
      problemsByKey.set(key, problem);
    }
  }
  return [...problemsByKey.values()];
}

/** Throws the first problem, if there is one, with the rest as its `others`. */
export function throwAll(problems: Iterable<Problem>): void {
  const [first, ...others] = distinctProblems(problems);
  if (!first) return;
  first.others = others;
  throw first;
}
