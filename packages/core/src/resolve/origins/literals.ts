import type { Source } from '../../load/source.ts';

const PATH_CHARACTER = /[\w/.-]/;

// These are tested on the text that comes before a URL in a template.
const LOOKBEHIND_LENGTH = 300;
const OPENS_CSS_URL_OR_MARKDOWN_LINK = /(?:url\(\s*["']?|\]\(<?)$/i;
const OPENS_URL_ATTRIBUTE = /(?:src|href|srcset|poster|data|content)\s*=\s*["'`]?\s*$/i;
const INSIDE_TEMPLATE_TAG = /\{[{%][^}]*$/m;
const INSIDE_PUG_MIXIN_CALL = /^\s*\+[^\n]*(?![^])/m;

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
