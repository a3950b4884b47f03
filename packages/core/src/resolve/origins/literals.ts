import type { Source } from '../../load/source.ts';

const PATH_CHARACTER = /[\w/.-]/;

// These are tested on the text that comes before a URL in a template.
const LOOKBEHIND_LENGTH = 300;
const OPENS_CSS_URL_OR_MARKDOWN_LINK = /(?:url\(\s*["']?|\]\(<?)$/i;
const OPENS_URL_ATTRIBUTE = /(?:src|href|srcset|poster|data|content)\s*=\s*["'`]?\s*$/i;
const INSIDE_TEMPLATE_TAG = /\{[{%][^}]*$/m;
const INSIDE_PUG_MIXIN_CALL = /^\s*\+[^\n]*(?![^])/m;

/** Whether a path at `start` is only the end of a longer one, as `a.png` is of `img/a.png`. */
function isTail(text: string, start: number): boolean {
  const pathStart = text.startsWith('./', start - 2) ? start - 2 : start;
  return PATH_CHARACTER.test(text[pathStart - 1] ?? '');
}

/** Where `text` has `path`, in a tag or anywhere else. */
export function offsetsOfPath(text: string, path: string): number[] {
  const offsets: number[] = [];
  for (let offset = text.indexOf(path); offset >= 0; offset = text.indexOf(path, offset + 1)) {
    if (!isTail(text, offset)) offsets.push(offset);
  }
  return offsets;
}

function isLiteralAt(body: string, start: number, end: number): boolean {
  const isPartOfLongerPath = PATH_CHARACTER.test(body[end] ?? '');
  if (isPartOfLongerPath) return false;

  const before = body.slice(Math.max(0, start - LOOKBEHIND_LENGTH), start);
  if (OPENS_CSS_URL_OR_MARKDOWN_LINK.test(before)) return true;
  if (!OPENS_URL_ATTRIBUTE.test(before)) return false;
  // `src="…"` is a named argument inside {{ }} or {% %}, or in the call of a Pug mixin.
  return !INSIDE_TEMPLATE_TAG.test(before) && !INSIDE_PUG_MIXIN_CALL.test(before);
}

/** Where an HTML, Pug or Markdown template writes `url` straight into an attribute or `url()`. */
export function offsetOfLiteral({ body, bodyOffset }: Source, url: string): number | undefined {
  let offset = body.indexOf(url);
  while (offset >= 0) {
    if (isLiteralAt(body, offset, offset + url.length)) return bodyOffset + offset;
    offset = body.indexOf(url, offset + 1);
  }
  return undefined;
}

export function containsLiteral(source: Source, url: string): boolean {
  return offsetOfLiteral(source, url) !== undefined;
}
