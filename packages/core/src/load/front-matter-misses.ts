// Finds text that was plainly meant as front matter. It gets a warning, as it may yet be prose.
import { type FileText, placeAt, Problem } from '../errors/problem.ts';

const MAX_SEARCHED_LENGTH = 8192;

/** White space, or a comment in HTML or in one of the engines. */
const SPACE_OR_COMMENT = new RegExp(
  [
    /[\s\u200B]+/,
    /<!--[^]*?-->/,
    /\{#[^]*?#\}/,
    /\{\{![^]*?\}\}/,
    /<%#[^]*?%>/,
    /\{%-?\s*comment[^]*?endcomment\s*-?%\}/,
    /\/\/.*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

/** Hyphens, or the dashes that a word processor makes of them. */
const DASHES = String.raw`(?:-{2}|[\u2010-\u2015\u2212]|-[\u2010-\u2015])[-\u2010-\u2015\u2212]*`;
const KEY = String.raw`["']?[\p{L}_$][\p{L}\d_$.-]*["']?[ \t]*:(?!//)`;
/** Dashes, and a key on their line or on the next that is no YAML comment. */
const OPENING = new RegExp(
  String.raw`^${DASHES}(?:[ \t]*|.*[\r\n](?:\s*#.*[\r\n])*[\s{]*)${KEY}`,
  'u',
);
const CLOSING = new RegExp(String.raw`[\r\n][ \t]*${DASHES}[ \t]*$`, 'mu');
const UNCLOSED_OPENING = new RegExp(String.raw`^-{3,}[ \t]*\r?\n[ \t]*${KEY}`, 'u');
/** A usual key, and a closing fence before any blank line. */
const MISSING_OPENING = /^(?:title|layout|permalink): .*\r?\n(?:.+\r?\n)*?---[ \t]*(?:\r?\n|$)/;

const REASON = 'This looks like front matter, but is published as text.';
const FENCE_HINT =
  'Put a line of exactly "---" before and after it, with no indent and no comment above.';

function skipSpaceAndComments(text: string): number {
  let offset = 0;
  SPACE_OR_COMMENT.lastIndex = 0;
  while (SPACE_OR_COMMENT.test(text)) offset = SPACE_OR_COMMENT.lastIndex;
  return offset;
}

function looksLikeFrontMatter(text: string): boolean {
  if (UNCLOSED_OPENING.test(text) || MISSING_OPENING.test(text)) return true;
  return OPENING.test(text) && CLOSING.test(text);
}

/** `failure` is what went wrong in reading the text as front matter, if that was tried. */
export function findNearMiss(source: FileText, failure?: Problem): Problem | undefined {
  const start = skipSpaceAndComments(source.text);
  const head = source.text.slice(start, start + MAX_SEARCHED_LENGTH);
  if (!looksLikeFrontMatter(head)) return undefined;

  if (!failure) return new Problem(REASON, { place: placeAt(source, start), hint: FENCE_HINT });
  const { reason, place, hint = 'Correct the YAML.' } = failure;
  return new Problem(`${REASON} ${reason}`, { place, hint });
}
