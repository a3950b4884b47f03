import type { Source } from '../../load/source.ts';
import type { Origin } from '../../render/marks.ts';
import { dirname } from '../../utils/paths.ts';
import type { Guess } from './guess.ts';

/** Code whose meaning may depend on the folder of its file. */
const MAY_NAME_FILE = /\b(?:import|require)\b|@(?:use|forward)\b|url\(|image-set\(|["']\.\.?\//i;

const OPENING_TAGS: Record<string, RegExp> = {
  script: /(?:<|^\s*|:\s+)script(?![\w-])/im,
  style: /(?:<|^\s*|:\s+)style(?![\w=-])/im,
};

/** Where `lines` stand in a source, in this order, with whatever between them. */
function findLines(source: Source, lines: readonly string[]): Origin | undefined {
  const { text } = source;
  let end = source.bodyOffset;
  for (const line of lines) {
    const offset = text.indexOf(line, end);
    if (offset < 0) return undefined;
    end = offset + line.length;
  }

  // An earlier element may start with the same line, so the search is repeated from the end.
  let start = end;
  for (const line of lines.toReversed()) start = text.lastIndexOf(line, start - line.length);
  return { source, start, end };
}

function findHolders(sources: readonly Source[], lines: readonly string[]): Origin[] {
  if (lines.length === 0) return [];
  return sources.flatMap((source) => findLines(source, lines) ?? []);
}

/** Tells from the sources of a page which of them wrote a `script` or a `style` element. */
export function guessContent(tagName: string, content: string, sources: readonly Source[]): Guess {
  const candidates = sources.filter(({ text }) => OPENING_TAGS[tagName]!.test(text));
  const trimmedLines = content.split('\n').map((line) => line.trim());
  const lines = trimmedLines.filter(Boolean);
  const linesWithPaths = lines.filter((line) => MAY_NAME_FILE.test(line));

  let holders = findHolders(candidates, lines);
  // The engine has filled something in. The lines that matter may still be as they were written.
  if (holders.length === 0) holders = findHolders(candidates, linesWithPaths);

  const folders = new Set(holders.map(({ source }) => dirname(source.file)));
  const isUnsure = linesWithPaths.length > 0 && folders.size !== 1;
  // The first line is at least a place for an error to point at.
  const origin = holders[0] ?? findHolders(candidates, lines.slice(0, 1))[0];
  return { origin, isUnsure };
}
