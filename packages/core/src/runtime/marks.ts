// A precompiled template prints its paths as they are written, and their URLs are put in later.
// Only where one path names several files does a value start with a mark, the key of its own table.
import type { Urls } from './types.ts';
import { getOwn } from './utils.ts';

/** "pwm", the id of a file, and the offsets of the value there. */
const LEADING_MARK = /^pwm[\da-f]{10}\d+x\d+z/i;
/** A mark, or what a filter has left of its start. */
const MARK_OR_START = /pwm[\da-fx]+z?/gi;
const ATTRIBUTES = `((?:=\\s*"[^"]*"|=\\s*'[^']*'|[^>])*)`;
/** A comment, an element whose content is no markup, or a start tag. */
const MARKUP = new RegExp(
  `<!--[^]*?-->|<(style|textarea|script(?![^>]*type=[^>]*(?:template|html)))(?=[\\s>])` +
    `${ATTRIBUTES}(?:>|$)([^]*?)(?=</\\1|$)|<([a-z][^\\s/>]*)${ATTRIBUTES}(?:>|$)`,
  'gi',
);
/** Captures the name, the equals sign, and the value with its quotes. */
const ATTRIBUTE = /([^\s"'=/]+)(\s*=\s*)("[^"]*"|'[^']*'|\S+)/g;
const IGNORE_ATTRIBUTE = /\s(?:bundle|vite)-ignore(?![\w-])/;
/** A part of a `srcset` or of CSS that may be a path. It stops at a quote, even an escaped one. */
const POSSIBLE_PATH = /(?:(?!&quot;|&#39;|&#x27;)[^\s,()"'])+/g;
/** The option `sources` can make a list of most attributes, but not of these. */
const KEY_OF_SINGLE_URL = / (?:href|src|content)$/;
const QUOTED = /^(["'])[^]*\1$/;
const TEXT_TOKEN = /pwtext[\da-f]*n\d+_/g;

export function fileIdOf(mark: string): string {
  return mark.slice(3, 13);
}

/** The key of the table for an attribute, or with no `attribute` for an element's content. */
export function placeKey(tag: string, attribute = ''): string {
  const name = attribute.toLowerCase();
  return `${name === 'style' ? '' : tag.toLowerCase()} ${name}`;
}

/** Gives a token for `withUrls` to replace with `text`, which the engine thus cannot escape. */
export function createTextToken(urls: Urls, fileId: string, text: string): string {
  urls.texts ??= {};
  const { texts } = urls;
  const tokens = Object.keys(texts);
  const token = tokens.find((key) => texts[key] === text) ?? `pwtext${fileId}n${tokens.length}_`;
  texts[token] = text;
  return token;
}

/** Looks in the table under `key`, and then among the paths that are passed between files. */
export function findInTables(urls: Urls, key: string, path: string): unknown {
  return getOwn(urls[key], path) ?? getOwn(urls[''], path);
}

function replacePaths(markedValue: string, key: string, urls: Urls): string {
  const mark = LEADING_MARK.exec(markedValue)?.[0].toLowerCase() ?? '';
  const isMarked = mark !== '' && !!urls[mark];
  if (!isMarked && !urls[key]) return markedValue;
  const value = isMarked ? markedValue.slice(mark.length) : markedValue;

  function urlOf(escapedPath: string): string | undefined {
    const path = escapedPath.replace(/&amp;/g, '&').replace(/&#x3D;/g, '=');
    return findInTables(urls, isMarked ? mark : key, path) as string | undefined;
  }
  const urlOfWholeValue = urlOf(value.trim());
  if (urlOfWholeValue !== undefined) return urlOfWholeValue;
  if (KEY_OF_SINGLE_URL.test(key)) return value;
  return value.replace(POSSIBLE_PATH, (path) => urlOf(path) ?? path);
}

function replaceInAttributes(attributes: string, tag: string, urls: Urls): string {
  return attributes.replace(ATTRIBUTE, (_all, name: string, equals: string, written: string) => {
    const quote = QUOTED.exec(written)?.[1] ?? '';
    const value = written.slice(quote.length, written.length - quote.length);
    return name + equals + quote + replacePaths(value, placeKey(tag, name), urls) + quote;
  });
}

function replaceInElement(match: string, groups: (string | undefined)[], urls: Urls): string {
  const [rawTextTag, rawTextAttributes, content = '', otherTag, otherAttributes] = groups;
  const tag = rawTextTag ?? otherTag;
  const attributes = rawTextAttributes ?? otherAttributes ?? '';
  if (!tag || IGNORE_ATTRIBUTE.test(attributes)) return match;

  const tagEnd = match.slice(1 + tag.length + attributes.length, match.length - content.length);
  const newAttributes = replaceInAttributes(attributes, tag, urls);
  const newContent = content && replacePaths(content, placeKey(tag), urls);
  return `<${tag}${newAttributes}${tagEnd}${newContent}`;
}

/** Takes out the marks that a filter has moved out of their tags, or cut short. */
function withoutMarks(html: string, urls: Urls): string {
  return html.replace(MARK_OR_START, (text) => {
    const start = text.toLowerCase();
    const isMark = Object.keys(urls).some((key) => key.startsWith(start));
    return isMark ? '' : text;
  });
}

/** Puts URLs in place of the paths in the attributes and the styles of `html`. */
export function withUrls(html: string, urls: Urls): string {
  const htmlWithUrls = html.replace(MARKUP, (match, ...groups: (string | undefined)[]) =>
    replaceInElement(match, groups, urls),
  );
  const unmarkedHtml = withoutMarks(htmlWithUrls, urls);
  return unmarkedHtml.replace(TEXT_TOKEN, (token) => String(getOwn(urls.texts, token) ?? token));
}
