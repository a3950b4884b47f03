import { existsSync, readFileSync } from 'node:fs';
import { paths, type Place, placeOf, Problem, sourceFileOf } from '@pagewright/core';

const MAX_NAMED_SHEETS = 8;

/**
 * Vite makes one CSS file for each chunk, so a shared chunk's sheets cannot come between two of an
 * entry's own. `written` and `built` are the entry's sheets, in the order of its imports and of
 * its CSS files. Gives nothing if the two agree.
 */
export function cssOrderProblem(
  root: string,
  entry: string,
  written: readonly string[],
  built: readonly string[],
): Problem | undefined {
  const [writtenIds, builtIds] = [new Set(written), new Set(built)];
  const expected = written.filter((id) => builtIds.has(id));
  const actual = [...builtIds].filter((id) => writtenIds.has(id));
  const firstWrong = expected.findIndex((id, index) => id !== actual[index]);
  if (firstWrong < 0) return undefined;

  const lastWrong = expected.findLastIndex((id, index) => id !== actual[index]);
  function list(ids: readonly string[]): string {
    const sheets = ids.slice(firstWrong, lastWrong + 1);
    const names = sheets.slice(0, MAX_NAMED_SHEETS).map((id) => nameOf(root, id));
    if (sheets.length > names.length) names.push(`${sheets.length - names.length} more`);
    return names.join(', ');
  }
  const reason =
    'Vite cannot keep the order of the CSS that this script imports. It imports ' +
    `${list(expected)}, but the page gets ${list(actual)}.`;
  return new Problem(reason, {
    place: placeOfImport(entry, expected[firstWrong]!),
    hint:
      'A sheet that other scripts import too goes in a file that they share. Import the ' +
      'shared sheets first and in one order, link the sheets in the page, or set their order with @layer.',
  });
}

function nameOf(root: string, id: string): string {
  const file = sourceFileOf(id);
  return paths.isAbsolute(file) ? paths.relative(root, file) : file.replace('\0', '');
}

/** Has no line if the sheet is imported by way of another module. */
function placeOfImport(entry: string, sheet: string): Place {
  const file = sourceFileOf(entry);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return placeOf(paths.basename(sourceFileOf(sheet)), [{ file, text }]) ?? { file };
}
