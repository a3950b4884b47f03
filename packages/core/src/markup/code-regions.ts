import { isHtmlFile, isRazorFile } from '../utils/file-types.ts';
import { escapeRegExp } from '../utils/regexp.ts';
import { applyEdits, type Span } from './edits.ts';

export type Delimiters = readonly (readonly [open: string, close: string])[];

export const CURLY_TAGS: Delimiters = [
  ['{{', '}}'],
  ['{%', '%}'],
  ['{#', '#}'],
];

/** Finds the end of the code that opens at `start`, or gives -1. */
type Closer = (text: string, start: number) => number;

function findRegions(text: string, opener: RegExp, closerOf: (open: string) => Closer): Span[] {
  const regions: Span[] = [];
  // Once nothing closes an opener, nothing closes a later one. Knowing that keeps the search linear.
  const unclosed = new Set<string>();
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    if (unclosed.has(match[0])) continue;
    const end = closerOf(match[0])(text, opener.lastIndex);
    if (end < 0) unclosed.add(match[0]);
    if (end <= opener.lastIndex) continue;
    regions.push({ start: match.index, end });
    opener.lastIndex = end;
  }
  return regions;
}

const closedBy =
  (close: string): Closer =>
  (text, start) => {
    const index = text.indexOf(close, start);
    return index < 0 ? -1 : index + close.length;
  };

/** The stretches of a template that are the engine's code. List an opener before any shorter one that starts it. */
export function templateCode(text: string, delimiters: Delimiters): Span[] {
  if (delimiters.length === 0) return [];
  const closers = new Map(delimiters.map(([open, close]) => [open, closedBy(close)]));
  const opener = new RegExp([...closers.keys()].map(escapeRegExp).join('|'), 'g');
  return findRegions(text, opener, (open) => closers.get(open)!);
}

/** A string or a block comment may hold "?>", and a file may end without one. */
const closePhp: Closer = (text, start) => {
  const token =
    /\?>|(?:\/\/|#)(?:(?!\?>).)*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g;
  token.lastIndex = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '?>') return token.lastIndex;
  }
  return text.length;
};

const closeParentheses: Closer = (text, start) => {
  const token = /[()]|"(?:[^"\\\n]|\\.)*"/g;
  token.lastIndex = start;
  let depth = 1;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && --depth === 0) return token.lastIndex;
  }
  return -1;
};

/** In plain HTML an opener may be just text, so it counts only when it closes before any tag starts. */
const closedNearby =
  (close: string): Closer =>
  (text, start) => {
    const near = text.slice(start, start + 400);
    const index = near.indexOf(close);
    return index < 0 || /<[a-z/]/i.test(near.slice(0, index))
      ? start
      : start + index + close.length;
  };

const CLOSERS: Record<string, string> = {
  '<%': '%>',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '{!!': '!!}',
  '@*': '*@',
};

/** The stretches of a page that a server or a client-side library will run. `output` is the page's file name. */
export function serverCode(text: string, output: string): Span[] {
  if (isRazorFile(output)) {
    return findRegions(text, /@\*|(?<![\w@])@[\w.]*\(/g, (open) =>
      open === '@*' ? closedBy('*@') : closeParentheses,
    );
  }
  const isHtml = isHtmlFile(output);
  const opener = isHtml ? /<\?(?:php\b|=)|<%|\{[{%]/g : /<\?(?!xml)|<%|\{[{%]|\{#(?=\s)|\{!!/g;
  return findRegions(text, opener, (open) => {
    if (open.startsWith('<?')) return closePhp;
    return (isHtml ? closedNearby : closedBy)(CLOSERS[open]!);
  });
}

/** Puts spaces where the code was, so that its quotes and angle brackets mislead no HTML reader. */
export function blank(text: string, regions: readonly Span[]): string {
  return applyEdits(
    text,
    regions.map((region) => ({ ...region, text: ' '.repeat(region.end - region.start) })),
  );
}
