// The `replace` option changes a file before anything reads it. This leads back to what was written.

/** One match of a pattern, and what took its place. */
export interface Replacement {
  /** In the text before the step. */
  start: number;
  oldText: string;
  newText: string;
}

export interface Rewrite {
  original: string;
  text: string;
  /** The replacements of each pattern, in order. */
  steps: readonly (readonly Replacement[])[];
}

/** Several sites in one process may each change a file in their own way. */
const KEPT_PER_FILE = 4;
const REST_OF_LINE = /^[ \t]*(.*)/;

const rewritesByFile = new Map<string, Rewrite[]>();

export function recordRewrite(file: string, rewrite: Rewrite): void {
  const others = rewritesByFile.get(file)?.filter(({ text }) => text !== rewrite.text) ?? [];
  rewritesByFile.set(file, [rewrite, ...others].slice(0, KEPT_PER_FILE));
}

/** How `text` was made from the file, if it is not the file's own. */
export function findRewrite(file: string, text: string): Rewrite | undefined {
  return rewritesByFile.get(file)?.find((rewrite) => rewrite.text === text);
}

export function originalOffset({ steps }: Rewrite, offset: number): number {
  return steps.reduceRight((later, replacements) => offsetBefore(replacements, later), offset);
}

function offsetBefore(replacements: readonly Replacement[], offset: number): number {
  let growth = 0;
  for (const replacement of replacements) {
    const { start, oldText, newText } = replacement;
    const distance = offset - growth - start;
    if (distance < 0) break;
    if (distance < newText.length) return start + offsetInMatch(replacement, distance);
    growth += newText.length - oldText.length;
  }
  return offset - growth;
}

/** A replacement often keeps parts of its match. What is new is put at the start of the match. */
function offsetInMatch({ oldText, newText }: Replacement, offset: number): number {
  const after = newText.slice(offset);
  if (oldText.endsWith(after)) return oldText.length - after.length;

  const [restOfLine, code = ''] = REST_OF_LINE.exec(after)!;
  const before = newText.slice(0, offset);
  if (oldText.startsWith(before + restOfLine)) return offset;

  // The nth copy of the line's text is taken for the nth copy in the match.
  const earlierCopies = code ? before.split(code).length - 1 : 0;
  let found = oldText.indexOf(code);
  for (let copy = 0; copy < earlierCopies && found >= 0; copy++) {
    found = oldText.indexOf(code, found + code.length);
  }
  if (code && found >= 0) return found;
  return oldText.startsWith(before) ? offset : 0;
}
