// A precompiled template prints its paths as they are written, and their URLs are put in later.
// A value that may hold one starts with a mark, which is the key of its table. Data has no mark.
import type { RenderFunction, Urls } from './types.ts';
import { getOwn } from './utils.ts';
import { replaceValues } from './values.ts';

/** A number between two control characters, which no engine escapes. */
// oxlint-disable-next-line no-control-regex
const MARK = /\x01(\d+)\x02/g;
/** A part of a `srcset` or of CSS that may be a path. It stops at a quote, even an escaped one. */
const POSSIBLE_PATH = /(?:(?!&quot;|&#39;|&#x27;)[^\s,()"'])+/g;
/** The value of a member of JSON-LD that names media, or a list of them. */
const MEDIA_MEMBER =
  /"(?:image|logo|thumbnailUrl|contentUrl|url)"\s*:\s*(?:"[^"]*"|\[(?:\s*"[^"]*"\s*,?)*)/g;
const IN_QUOTES = /[^"]+/g;
/** The option `sources` can make a list of most attributes, but not of these. */
const PLACE_OF_SINGLE_URL = /[ :](?:href|src|content)$/;
const TEXT_TOKEN = /pwtext[\da-f]*n\d+_/g;

export function markFor(key: number): string {
  return `\x01${key}\x02`;
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, '');
}

/** The id in the mark of a call, which follows "pwm". */
export function fileIdOf(mark: string): string {
  return mark.slice(3, 13);
}

/** Gives a token for `withTexts` to replace with `text`, which the engine thus cannot escape. */
export function createTextToken(urls: Urls, fileId: string, text: string): string {
  urls.texts ??= {};
  const { texts } = urls;
  const tokens = Object.keys(texts);
  const token = tokens.find((key) => texts[key] === text) ?? `pwtext${fileId}n${tokens.length}_`;
  texts[token] = text;
  return token;
}

export function withTexts(html: string, urls: Urls): string {
  return html.replace(TEXT_TOKEN, (token) => String(getOwn(urls.texts, token) ?? token));
}

/** Looks in the table under `key`, and then among the paths that are passed between files. */
export function findInTables(urls: Urls, key: string, path: string): unknown {
  return getOwn(urls[key], path) ?? getOwn(urls[''], path);
}

/** Puts what `find` gives in place of each path in a value. */
export function replacePaths(
  value: string,
  place: string,
  find: (path: string) => unknown,
): string {
  function urlOf(escapedPath: string): string | undefined {
    const path = escapedPath.replace(/&amp;/g, '&').replace(/&#x3D;/g, '=');
    return find(path) as string | undefined;
  }
  const replacePath = (path: string): string => urlOf(path) ?? path;
  if (place === 'script ') {
    return value.replace(MEDIA_MEMBER, (member) => member.replace(IN_QUOTES, replacePath));
  }
  const urlOfWholeValue = urlOf(value.trim());
  if (urlOfWholeValue !== undefined) return urlOfWholeValue;
  return PLACE_OF_SINGLE_URL.test(place) ? value : value.replace(POSSIBLE_PATH, replacePath);
}

/** Each mark holds for the text up to the next. Pug joins several styles into one value. */
export function resolveMarkedValue(value: string, place: string, urls: Urls): string {
  const [unmarked = '', ...keysAndTexts] = value.split(MARK);
  let resolved = unmarked;
  for (let index = 0; index < keysAndTexts.length; index += 2) {
    const find = (path: string): unknown => findInTables(urls, keysAndTexts[index]!, path);
    resolved += replacePaths(keysAndTexts[index + 1]!, place, find);
  }
  return resolved;
}

export function resolveMarks(html: string, urls: Urls): string {
  if (!html.includes('\x01')) return html;
  const resolved = replaceValues(html, (value, place) =>
    value.includes('\x01') ? resolveMarkedValue(value, place, urls) : value,
  );
  return withoutMarks(resolved);
}

/** For a template that only prints its HTML, and so never sees the marks in it. */
export function withUrls(render: RenderFunction, urls: Urls): RenderFunction {
  return (data) => withTexts(resolveMarks(render(data), urls), urls);
}
