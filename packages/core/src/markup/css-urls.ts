import type ValueParser from 'postcss-value-parser';
import { valueParser } from '../utils/libraries.ts';
import { applyEdits, type Span } from './edits.ts';

/** A URL in CSS, without its quotes. */
export interface CssUrl extends Span {
  url: string;
  isImport: boolean;
}

const unescapeCss = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, character?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character!,
  );

/** Makes a URL safe in CSS, with or without quotes round it. */
export const escapeCssUrl = (url: string): string => url.replace(/["'()\\ ]/g, '\\$&');

/** Finds `url()`, the strings of `image-set()`, and `@import`, and passes over comments and other strings. */
export function cssUrls(css: string): CssUrl[] {
  if (!/url\(|image-set\(|@import/i.test(css)) return [];
  const found: CssUrl[] = [];
  const add = (node: ValueParser.Node | undefined, isImport: boolean): void => {
    if (node?.type !== 'string' && node?.type !== 'word') return;
    const start = node.sourceIndex + Number(node.type === 'string');
    found.push({ start, end: start + node.value.length, url: unescapeCss(node.value), isImport });
  };
  const visit = (nodes: ValueParser.Node[], isImageSet: boolean): void => {
    let previous = '';
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      const isImport = /@import$/i.test(previous);
      if (node.type === 'string' && (isImageSet || isImport)) add(node, isImport);
      // The parser knows no braces or semicolons, so they may stick to a function's name.
      if (node.type === 'function' && /(?:^|[{};])url$/i.test(node.value)) {
        add(node.nodes[0], isImport);
      } else if (node.type === 'function') visit(node.nodes, /image-set$/i.test(node.value));
      previous = node.type === 'word' ? node.value : '';
    }
  };
  // The parser reads a bare URL only after a lower-case "url".
  visit(valueParser()(css.replace(/url\(/gi, 'url(')).nodes, false);
  return found;
}

/** `replace` gives nothing to leave a URL as it is. */
export function replaceCssUrls(
  css: string,
  replace: (found: CssUrl) => string | undefined,
): string {
  const edits = cssUrls(css).flatMap((found) => {
    const url = replace(found);
    return url === undefined
      ? []
      : [{ start: found.start, end: found.end, text: escapeCssUrl(url) }];
  });
  return applyEdits(css, edits);
}
