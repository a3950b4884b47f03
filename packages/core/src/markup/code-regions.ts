import { isHtmlFile, isRazorFile } from '../utils/file-types.ts';
import { applyEdits, type Span } from './edits.ts';

const SERVER_CLOSERS: Record<string, string> = {
  '<%': '%>',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '{!!': '!!}',
};

/** In an HTML file: `<?php`, `<?=`, `<%`, `{{` or `{%`. */
const HTML_OPENER = /<\?(?:php\b|=)|<%|\{[{%]/g;
/** In a server's template: also a bare `<?`, `{#` and `{!!`. */
const SERVER_OPENER = /<\?(?!xml)|<%|\{[{%]|\{#(?=\s)|\{!!/g;
/** In a Razor file: `@*`, `@(` or a call such as `@Url.Content(`. */
const RAZOR_OPENER = /@\*|(?<![\w@])@[\w.]*\(/g;

/** `?>`, a line comment, a block comment or a string. */
const PHP_TOKEN =
  /\?>|(?:\/\/|#)(?:(?!\?>).)*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g;
const PARENTHESIS_OR_STRING = /[()]|"(?:[^"\\\n]|\\.)*"/g;
const TAG_START = /<[a-z/]/i;

/** How far after its opener the code in an HTML file may end. */
const MAX_CODE_LENGTH_IN_HTML = 400;
const UNCLOSED = -1;

/**
 * Finds the end of the code that follows `opener`, from the offset `start`. Returns `UNCLOSED` if
 * nothing in the rest of the text closes it, or `start` if this opener is only text.
 */
type FindCodeEnd = (text: string, start: number, opener: string) => number;

/** The regions of a page that a server or a client-side library will run. */
export function findServerCode(text: string, outputFile: string): Span[] {
  if (isRazorFile(outputFile)) {
    return findRegions(text, RAZOR_OPENER, endOfRazorCode);
  }
  if (isHtmlFile(outputFile)) {
    return findRegions(text, HTML_OPENER, endOfCodeInHtml);
  }
  return findRegions(text, SERVER_OPENER, endOfServerCode);
}

/** Replaces code with spaces, so that its quotes and angle brackets cannot mislead a tokenizer. */
export function blankRegions(text: string, regions: readonly Span[]): string {
  const edits = regions.map(({ start, end }) => {
    const spaces = ' '.repeat(end - start);
    return { start, end, text: spaces };
  });
  return applyEdits(text, edits);
}

function findRegions(text: string, openerPattern: RegExp, findEnd: FindCodeEnd): Span[] {
  const regions: Span[] = [];
  // If nothing closes an opener, nothing closes a repeat of it. Skipping those keeps this linear.
  const unclosedOpeners = new Set<string>();

  openerPattern.lastIndex = 0;
  for (let match = openerPattern.exec(text); match; match = openerPattern.exec(text)) {
    const opener = match[0];
    if (unclosedOpeners.has(opener)) continue;

    const codeStart = openerPattern.lastIndex;
    const end = findEnd(text, codeStart, opener);
    if (end === UNCLOSED) {
      unclosedOpeners.add(opener);
    } else if (end > codeStart) {
      regions.push({ start: match.index, end });
      openerPattern.lastIndex = end;
    }
  }
  return regions;
}

function endOfServerCode(text: string, start: number, opener: string): number {
  if (opener.startsWith('<?')) return endOfPhp(text, start);
  return endOfCloser(text, start, SERVER_CLOSERS[opener]!);
}

/** In plain HTML an opener may be just text, so it counts only if it closes before any tag. */
function endOfCodeInHtml(text: string, start: number, opener: string): number {
  if (opener.startsWith('<?')) return endOfPhp(text, start);

  const closer = SERVER_CLOSERS[opener]!;
  const nearbyText = text.slice(start, start + MAX_CODE_LENGTH_IN_HTML);
  const codeLength = nearbyText.indexOf(closer);
  if (codeLength < 0) return start;

  const code = nearbyText.slice(0, codeLength);
  if (TAG_START.test(code)) return start;
  return start + codeLength + closer.length;
}

function endOfRazorCode(text: string, start: number, opener: string): number {
  if (opener === '@*') return endOfCloser(text, start, '*@');
  return endOfParentheses(text, start);
}

function endOfCloser(text: string, start: number, closer: string): number {
  const index = text.indexOf(closer, start);
  if (index < 0) return UNCLOSED;
  return index + closer.length;
}

/** A string or a block comment may hold "?>", and a file may end without one. */
function endOfPhp(text: string, start: number): number {
  PHP_TOKEN.lastIndex = start;
  while (true) {
    const token = PHP_TOKEN.exec(text)?.[0];
    if (token === undefined) return text.length;
    if (token === '?>') return PHP_TOKEN.lastIndex;
  }
}

/** `start` is just after the opening parenthesis. */
function endOfParentheses(text: string, start: number): number {
  PARENTHESIS_OR_STRING.lastIndex = start;
  let depth = 1;
  while (depth > 0) {
    const token = PARENTHESIS_OR_STRING.exec(text)?.[0];
    if (token === undefined) return UNCLOSED;
    if (token === '(') depth++;
    if (token === ')') depth--;
  }
  return PARENTHESIS_OR_STRING.lastIndex;
}
