import { relative } from '../utils/paths.ts';
import type { Place, Problem } from './problem.ts';

const FRAME_WIDTH = 120;

/** The lines round a place, with a caret under its column. */
export function frameOf({ text, line, column = 1 }: Place): string | undefined {
  if (text === undefined || line === undefined) return undefined;
  const lines = text.split(/\r\n?|\n/, line + 1);
  const skipped = Math.max(0, column - FRAME_WIDTH + 40);
  const gutter = String(lines.length).length;
  const first = Math.max(0, line - 3);
  return lines
    .slice(first)
    .flatMap((content, index) => {
      const number = first + index + 1;
      const shown = content.slice(skipped, skipped + FRAME_WIDTH).replaceAll('\t', ' ');
      const row =
        `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
      return number === line
        ? [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - skipped - 1)}^`]
        : [row];
    })
    .join('\n');
}

/** `file:line:column: reason`, then the frame, the page and the fix. */
export function describeProblem(
  { reason, place, page, hint }: Problem,
  root: string,
  withFrame = true,
): string {
  const at =
    place &&
    [relative(root, place.file), place.line, place.line && (place.column ?? 1)].filter(Boolean);
  return [
    at ? `${at.join(':')}: ${reason}` : reason,
    withFrame && place && frameOf(place),
    page && page !== place?.file && `In the page ${relative(root, page)}.`,
    hint,
  ]
    .filter(Boolean)
    .join('\n');
}
