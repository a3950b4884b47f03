import { messageOf, paths, type Place, Problem } from '@pagewright/core';

/** What a preprocessor has stopped at. */
export interface SheetMistake {
  reason: string;
  place: Place;
}

/** The first line of a Stylus error: `file:line:column`. Vite puts the tool's name before it. */
const STYLUS_LOCATION = /^(?:\[stylus\] )?(.*):(\d+):(\d+)\n/;

/** A Stylus message holds the location, a code frame, an empty line, the reason and a stack. */
export function readStylusError(error: unknown, entry: string): SheetMistake {
  const message = messageOf(error);
  const [, file = entry, line = '1', column = '1'] = STYLUS_LOCATION.exec(message) ?? [];
  const place = { file: paths.resolve(file), line: Number(line), column: Number(column) };
  const afterFrame = message.split('\n\n')[1];
  return { place, reason: afterFrame?.split('\n')[0] ?? message };
}

/** For a mistake in `source`, which is a sheet's `text` with the user's `additionalData`. */
export function problemInSheet(
  { reason, place }: SheetMistake,
  text: string,
  source: string,
): Problem {
  const start = source.lastIndexOf(text);
  if (start < 0 || !place.line) return new Problem(reason, { place: { ...place, text: source } });
  const addedLines = source.slice(0, start).split('\n');
  const line = place.line - (addedLines.length - 1);
  const addedColumns = line === 1 ? addedLines.at(-1)!.length : 0;
  const column = (place.column ?? 1) - addedColumns;
  const placeInText = { ...place, line, column, text };
  if (line > 0 && column > 0) return new Problem(reason, { place: placeInText });

  const hint = `The mistake is in "additionalData": ${addedLines[place.line - 1]!.trim()}`;
  return new Problem(reason, { place: { file: place.file }, hint });
}
