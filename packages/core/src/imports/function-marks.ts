// Turns the marks in a compiled template into the short ones of the runtime, or into calls.
import { applyEdits, type Edit } from '../markup/edits.ts';
import { labelOf, readTokens } from '../render/javascript.ts';
import { MARK } from '../render/marks.ts';
import { markFor } from '../runtime/marks.ts';

/** The key of each slot's table, by its mark. A slot that can hold no path has none. */
export type MarkKeys = ReadonlyMap<string, number | undefined>;

/** The variable for the function that stands in for the marks. */
export const MARK_FUNCTION = 'pagewrightMark';

function replaceMarks(code: string, keys: MarkKeys, write: (key: number) => string): string {
  return code.replace(MARK, (mark) => {
    // The mark of a call of `asset()` is never printed.
    if (!keys.has(mark)) return mark;
    const key = keys.get(mark);
    return key === undefined ? '' : write(key);
  });
}

export function withPrintedMarks(code: string, keys: MarkKeys): string {
  return replaceMarks(code, keys, (key) => JSON.stringify(markFor(key)).slice(1, -1));
}

export function withMarkCalls(code: string, keys: MarkKeys): string {
  const edits: Edit[] = [];
  for (const token of readTokens(code)) {
    const label = labelOf(token);
    if (label !== 'string' && label !== 'template') continue;
    const { start, end } = token;
    const literal = code.slice(start, end);
    const [before, after] =
      label === 'string' ? [`${literal[0]} + `, ` + ${literal[0]}`] : ['${', '}'];
    const text = replaceMarks(literal, keys, (key) => `${before}${MARK_FUNCTION}(${key})${after}`);
    if (text !== literal) edits.push({ start, end, text: label === 'string' ? `(${text})` : text });
  }
  return applyEdits(code, edits);
}
