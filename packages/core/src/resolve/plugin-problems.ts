import { type FileText, LINE_BREAK, type Place, placeAt, Problem } from '../errors/problem.ts';
import { basename } from '../utils/paths.ts';

/** Where the text that plugins were given under `id` came from. */
export interface TransformedText {
  id: string;
  /** The templates that may have written it, the likeliest first. */
  sources: readonly FileText[];
  /** The offset in the first of them from which to look. */
  start: number;
}

/** An engine moves lines about, so a line is found again by what it says. */
function findLine(
  { sources, start }: TransformedText,
  place: Place | undefined,
): Place | undefined {
  if (!place?.line) return undefined;
  const line = place.text?.split(LINE_BREAK)[place.line - 1]?.trim();
  if (!line) return undefined;
  for (const source of sources) {
    const offset = source.text.indexOf(line, source === sources[0] ? start : 0);
    if (offset >= 0) return placeAt(source, offset);
  }
  return undefined;
}

/** Moves a plugin's problem from an id, which names no file, to the template. */
export function inTemplate(problem: Problem, text: TransformedText): Problem {
  const { id, sources, start } = text;
  const { place, hint } = problem;
  if (place && place.file !== id) return problem;

  const template = sources[0]!;
  const reason = problem.reason.replaceAll(id, () => basename(template.file));
  return new Problem(reason, { place: findLine(text, place) ?? placeAt(template, start), hint });
}
