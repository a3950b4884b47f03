import { relative } from '../utils/paths.ts';
import { inRealFile, LINE_BREAK, type Place, type Problem } from './problem.ts';

const FRAME_WIDTH = 120;
const LINES_BEFORE = 2;
const LINES_AFTER = 1;
/** A long line is scrolled sideways, so that this much of it shows from the caret on. */
const COLUMNS_AFTER = 40;

/** The code frame for a place: the lines round it, with a caret under its column. */
export function codeFrame({ text, line, column = 1 }: Place): string | undefined {
  if (text === undefined || line === undefined) return undefined;

  const lines = text.split(LINE_BREAK, line + LINES_AFTER);
  const firstLine = Math.max(1, line - LINES_BEFORE);
  const hiddenColumns = Math.max(0, column + COLUMNS_AFTER - FRAME_WIDTH);
  const gutterWidth = String(lines.length).length;

  const rows: string[] = [];
  for (let lineNumber = firstLine; lineNumber <= lines.length; lineNumber++) {
    const marker = lineNumber === line ? '>' : ' ';
    const gutter = String(lineNumber).padStart(gutterWidth);
    const code = visiblePart(lines[lineNumber - 1]!, hiddenColumns);
    rows.push(`${marker} ${gutter} | ${code}`.trimEnd());
    if (lineNumber === line) {
      rows.push(caretRow(gutterWidth, column - hiddenColumns));
    }
  }
  return rows.join('\n');
}

function visiblePart(line: string, hiddenColumns: number): string {
  const part = line.slice(hiddenColumns, hiddenColumns + FRAME_WIDTH);
  // A tab counts as one column, so it must be one column wide for the caret to line up.
  return part.replaceAll('\t', ' ');
}

function caretRow(gutterWidth: number, column: number): string {
  const gutter = ' '.repeat(gutterWidth);
  const indent = ' '.repeat(column - 1);
  return `  ${gutter} | ${indent}^`;
}

/** `file:line:column: reason`, then the code frame, the page and the hint. */
export function describeProblem(problem: Problem, root: string, withFrame = true): string {
  const { place, page, hint } = problem;
  const parts: (string | undefined)[] = [headlineOf(problem, root)];
  if (withFrame && place) {
    parts.push(codeFrame(place));
  }
  if (page && page !== place?.file) {
    parts.push(`In the page ${relative(root, page)}.`);
  }
  parts.push(hint);
  return parts.filter(Boolean).join('\n');
}

function headlineOf({ reason, place }: Problem, root: string): string {
  if (!place) return reason;

  const parts: (string | number)[] = [relative(root, inRealFile(place).file)];
  if (place.line) {
    parts.push(place.line, place.column ?? 1);
  }
  const location = parts.filter(Boolean).join(':');
  return `${location}: ${reason}`;
}
