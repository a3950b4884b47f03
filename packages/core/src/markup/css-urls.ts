import type ValueParser from 'postcss-value-parser';
import { valueParser } from '../utils/libraries.ts';
import { applyEdits, type Edit, type Span } from './edits.ts';

/** A URL in CSS, without its quotes. */
export interface CssUrl extends Span {
  url: string;
  isImport: boolean;
}

const MAY_HAVE_URL = /url\(|image-set\(|@import/i;
const URL_OPENER = /url\(/gi;
const UNSAFE_URL_CHARACTER = /["'()\\ ]/g;
/** A backslash, then a code point in hex or any one character. */
const CSS_ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const EXTENSION_AFTER_BRACKET = /\)[^()]*\.\w+(?:[?#]|$)/;
const MAX_CODE_POINT = 0x10ffff;

// postcss-value-parser knows no braces or semicolons, so they may stick to the front of a name.
const URL_FUNCTION = /(?:^|[{};])url$/i;
const IMAGE_SET_FUNCTION = /image-set$/i;
const IMPORT_KEYWORD = /@import$/i;

/** Whether a URL holds a variable, an interpolation or a call. `photo(1).png` is a file's name. */
export function isComputedUrl(url: string): boolean {
  return /[${]/.test(url) || (url.includes('(') && !EXTENSION_AFTER_BRACKET.test(url));
}

/** Makes a URL safe in CSS, with or without quotes round it. */
export function escapeCssUrl(url: string): string {
  return url.replace(UNSAFE_URL_CHARACTER, '\\$&');
}

function unescapeCss(text: string): string {
  return text.replace(CSS_ESCAPE, (_escape, hex?: string, character?: string) => {
    if (!hex) return character!;
    const codePoint = Number.parseInt(hex, 16);
    return String.fromCodePoint(Math.min(codePoint, MAX_CODE_POINT));
  });
}

/** Finds the URLs of `url()`, `image-set()` and `@import`. Skips comments and other strings. */
export function cssUrls(css: string): CssUrl[] {
  if (!MAY_HAVE_URL.test(css)) return [];

  // postcss-value-parser reads an unquoted URL only after a lower-case "url".
  const normalizedCss = css.replace(URL_OPENER, 'url(');
  const parse = valueParser();
  const { nodes } = parse(normalizedCss);

  const urls: CssUrl[] = [];
  collectUrls(nodes, false, urls);
  return urls;
}

function collectUrls(nodes: ValueParser.Node[], isInImageSet: boolean, urls: CssUrl[]): void {
  let isImport = false;
  for (const node of nodes) {
    if (node.type === 'space' || node.type === 'comment') continue;

    if (node.type === 'function') {
      collectFunctionUrls(node, isImport, urls);
    } else if (node.type === 'string' && (isInImageSet || isImport)) {
      urls.push(toCssUrl(node, isImport));
    }
    // The node after this one is the URL of an `@import`.
    isImport = node.type === 'word' && IMPORT_KEYWORD.test(node.value);
  }
}

function collectFunctionUrls(
  { value: name, nodes }: ValueParser.FunctionNode,
  isImport: boolean,
  urls: CssUrl[],
): void {
  if (!URL_FUNCTION.test(name)) {
    collectUrls(nodes, IMAGE_SET_FUNCTION.test(name), urls);
    return;
  }
  const argument = nodes[0];
  if (argument?.type === 'string' || argument?.type === 'word') {
    urls.push(toCssUrl(argument, isImport));
  }
}

function toCssUrl(node: ValueParser.Node, isImport: boolean): CssUrl {
  const quoteLength = node.type === 'string' ? 1 : 0;
  const start = node.sourceIndex + quoteLength;
  const end = start + node.value.length;
  const url = unescapeCss(node.value);
  return { start, end, url, isImport };
}

/** `replace` returns `undefined` to leave a URL as it is. */
export function replaceCssUrls(
  css: string,
  replace: (cssUrl: CssUrl) => string | undefined,
): string {
  const edits: Edit[] = [];
  for (const cssUrl of cssUrls(css)) {
    const newUrl = replace(cssUrl);
    if (newUrl === undefined) continue;

    const { start, end } = cssUrl;
    edits.push({ start, end, text: escapeCssUrl(newUrl) });
  }
  return applyEdits(css, edits);
}
