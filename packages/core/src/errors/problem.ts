/** A place in a file. Lines and columns start at 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  /** The file's text, for the frame. */
  text?: string;
}

interface Details {
  place?: Place | undefined;
  /** The likely fix. */
  hint?: string | undefined;
  cause?: unknown;
}

/** A mistake in the user's project. */
export class Problem extends Error {
  override name = 'PagewrightError';
  /** The message as it was made: some engines write into `message` on the way up. */
  readonly reason: string;
  readonly place: Place | undefined;
  readonly hint: string | undefined;
  /** The template of the page that was being built. */
  page?: string;
  /** More mistakes that the same build found. */
  others: Problem[] = [];

  constructor(reason: string, { place, hint, cause }: Details = {}) {
    super(reason, cause === undefined ? undefined : { cause });
    this.reason = reason;
    this.place = place;
    this.hint = hint;
  }
}

export function placeAt({ file, text }: { file: string; text: string }, offset: number): Place {
  let line = 1;
  let lineStart = 0;
  for (const { index, 0: end } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + end.length;
  }
  return { file, text, line, column: offset - lineStart + 1 };
}

/** The place where `needle` first stands in one of the files. */
export function placeOf(
  needle: string,
  files: Iterable<{ file: string; text: string }>,
): Place | undefined {
  for (const file of files) {
    const offset = file.text.indexOf(needle);
    if (offset >= 0) return placeAt(file, offset);
  }
  return undefined;
}

export function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | null)?.message ?? error);
}

/** Engines wrap what is thrown through them. This digs a problem out again. */
export function findProblem(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  const { cause, originalError } = (error ?? {}) as { cause?: unknown; originalError?: unknown };
  const inner = cause ?? originalError;
  return inner ? findProblem(inner) : undefined;
}

/** Gives an error a place, unless it has one already. */
export function toProblem(error: unknown, place?: Place, reason = messageOf(error)): Problem {
  const found = findProblem(error);
  if (!found) return new Problem(reason, { place, cause: error });
  return found.place || !place
    ? found
    : new Problem(found.reason, { place, hint: found.hint, cause: found.cause });
}

/** Drops repeats, as a partial's mistake is found once for each page that uses it. */
export function distinctProblems(problems: Iterable<Problem>): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const problem of problems) {
    const key = [
      problem.reason,
      problem.place?.file,
      problem.place?.line,
      problem.place?.column,
    ].join('\0');
    if (!distinct.has(key)) distinct.set(key, problem);
  }
  return [...distinct.values()];
}

export function throwAll(problems: Iterable<Problem>): void {
  const [first, ...others] = distinctProblems(problems);
  if (!first) return;
  first.others = others;
  throw first;
}
