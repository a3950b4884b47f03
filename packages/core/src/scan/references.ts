import { cssUrls } from '../markup/css-urls.ts';
import type { Span } from '../markup/edits.ts';
import type { Attribute, Markup, Tag } from '../markup/tags.ts';
import * as tags from '../markup/tags.ts';
import { srcsetUrls } from '../markup/urls.ts';
import type { AttributeSource } from '../public.ts';
import { STYLE_EXTENSIONS } from '../utils/file-types.ts';
import { type AttributeRule, type Role, ruleFor } from './rules.ts';

/** A URL in a page. `start` and `end` enclose it as it is written. */
export interface Reference extends Span {
  /** With entities and CSS escapes decoded. */
  url: string;
  role: Role;
  /** `text` is the result of `asset()` outside any attribute that is known to hold a URL. */
  syntax: AttributeRule['syntax'] | 'text';
  tag?: Tag;
  attribute?: Attribute;
}

/** A script or style element whose content is compiled. */
export interface Block {
  tag: Tag;
  /** The extension that its content would have as a file. */
  lang: string;
}

export interface Scan {
  references: Reference[];
  blocks: Block[];
}

export const IGNORE_ATTRIBUTES = ['bundle-ignore', 'vite-ignore'];

const TEMPLATE_SYNTAX = /\{[{%]|<[%?]|\$\{/;
const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);?/gi;

/** Decodes a value's entities, and can say where an offset of the result was before. */
function decodeWithOffsets(raw: string): { text: string; rawOffset(offset: number): number } {
  const shifts: [after: number, by: number][] = [];
  let removed = 0;
  const text = raw.replace(ENTITY, (entity, offset: number) => {
    // What follows an entity that lacks its semicolon decides whether it is one.
    const isText =
      !entity.endsWith(';') && !entity.startsWith('&#') && raw[offset + entity.length] === '=';
    const decoded = isText ? entity : tags.decodeEntities(entity);
    removed += entity.length - decoded.length;
    shifts.push([offset + entity.length - removed, removed]);
    return decoded;
  });
  return {
    text,
    rawOffset: (offset) => offset + (shifts.findLast(([after]) => after <= offset)?.[1] ?? 0),
  };
}

/** The URLs in an attribute's value, or in a style element's content. */
export function urlsIn(
  text: string,
  syntax: AttributeRule['syntax'],
): (Span & { url: string; isImport?: boolean })[] {
  if (syntax === 'css') return cssUrls(text);
  if (syntax === 'srcset') {
    return srcsetUrls(text).map((span) => ({ ...span, url: text.slice(span.start, span.end) }));
  }
  const url = text.trim();
  const start = text.length - text.trimStart().length;
  return [{ start, end: start + url.length, url: url.replace(/[\t\n\r]/g, '') }];
}

function scanAttribute(
  tag: Tag,
  attribute: Attribute,
  { role, syntax }: AttributeRule,
  found: Reference[],
): void {
  const { raw, valueStart } = attribute;
  const decoded = raw.includes('&') ? decodeWithOffsets(raw) : undefined;
  const text = decoded?.text ?? raw;
  // In a style, code that is outside a url() leaves that url() plain.
  if (syntax !== 'css' && (attribute.isDynamic || TEMPLATE_SYNTAX.test(text))) return;
  for (const { start, end, url } of urlsIn(text, syntax)) {
    if (url === '' || TEMPLATE_SYNTAX.test(url)) continue;
    const [from, to] = decoded ? [decoded.rawOffset(start), decoded.rawOffset(end)] : [start, end];
    found.push({
      start: valueStart + from,
      end: valueStart + to,
      url,
      role,
      syntax,
      tag,
      attribute,
    });
  }
}

function scanBody(markup: Markup, tag: Tag, { references, blocks }: Scan): void {
  const lang = tags.keywordOf(tag, 'lang');
  const body = tags.bodyOf(markup, tag);
  if (body.trim() === '') return;
  if (tag.name === 'script') {
    const type = tags.scriptType(tag);
    const isTyped =
      /^(?:ts|tsx|jsx|typescript)$/.test(lang) && (type === 'module' || type === 'classic');
    if (tags.attributeOf(tag, 'src') || (!isTyped && type !== 'module')) return;
    blocks.push({ tag, lang: isTyped ? lang.replace('typescript', 'ts') : 'js' });
  } else if (STYLE_EXTENSIONS.includes(`.${lang}`)) {
    blocks.push({ tag, lang });
  } else {
    for (const { start, end, url, isImport } of cssUrls(body)) {
      if (TEMPLATE_SYNTAX.test(url)) continue;
      const role = isImport ? 'style' : 'asset';
      references.push({
        start: tag.end + start,
        end: tag.end + end,
        url,
        role,
        syntax: 'css',
        tag,
      });
    }
  }
}

/** Every reference in a page, in order. */
export function scanPage(markup: Markup, sources: readonly AttributeSource[]): Scan {
  const scan: Scan = { references: [], blocks: [] };
  for (const tag of markup.tags) {
    if (tag.attributes.some(({ name }) => IGNORE_ATTRIBUTES.includes(name))) continue;
    for (const attribute of tag.attributes) {
      const rule = ruleFor(tag, attribute, sources);
      if (rule) scanAttribute(tag, attribute, rule, scan.references);
    }
    if (tag.name === 'script' || tag.name === 'style') scanBody(markup, tag, scan);
  }
  return scan;
}
