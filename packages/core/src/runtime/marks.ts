// In a precompiled template, each value that may hold paths starts with a mark. The mark is the key
// of the table that has the URLs for those paths.
import type { Urls } from './types.ts';
import { getOwn } from './utils.ts';

/** "pwm", the id of a file, and the offsets of the value there. */
const MARK = /pwm[\da-f]{10}\d+x\d+z/gi;
/** Captures a mark and its value: in double quotes, in single quotes, as content, or unquoted. */
const MARKED_VALUE =
  /"(pwm\w+?z)([^"]*)|'(pwm\w+?z)([^']*)|>(pwm\w+?z)([^<]*)|=(pwm\w+?z)([^\s>]*)/g;
const MARKED_VALUE_GROUPS = 8;
/** A part of a `srcset` or of CSS that may be a path. It stops at a quote, even an escaped one. */
const POSSIBLE_PATH = /(?:(?!&quot;|&#39;|&#x27;)[^\s,()"'])+/g;
const TEXT_TOKEN = /pwtext\w+_/g;

export function fileIdOf(mark: string): string {
  return mark.slice(3, 13);
}

/** Gives a token for `withUrls` to replace with `text`, which the engine thus cannot escape. */
export function createTextToken(urls: Urls, fileId: string, path: string, text: string): string {
  const token = `pwtext${fileId}${path.replace(/\W/g, '')}_`;
  urls.texts ??= {};
  urls.texts[token] = text;
  return token;
}

/** Looks in the table under `key`, and then among the paths that are passed between files. */
export function findInTables(urls: Urls, key: string, path: string): unknown {
  return getOwn(urls[key], path) ?? getOwn(urls[''], path);
}

function replacePaths(value: string, mark: string, urls: Urls): string {
  function urlOf(escapedPath: string): string | undefined {
    const path = escapedPath.replace(/&amp;/g, '&').replace(/&#x3D;/g, '=');
    return findInTables(urls, mark, path) as string | undefined;
  }
  const urlOfWholeValue = urlOf(value.trim());
  return urlOfWholeValue ?? value.replace(POSSIBLE_PATH, (path) => urlOf(path) ?? path);
}

/** Puts URLs in place of the paths in each marked value, and takes the marks out. */
export function withUrls(html: string, urls: Urls): string {
  function replaceMarkedValue(match: string, ...rest: unknown[]): string {
    const groups = rest.slice(0, MARKED_VALUE_GROUPS) as (string | undefined)[];
    const [mark = '', value = ''] = groups.filter((group) => group !== undefined);
    const delimiter = match[0];
    return delimiter + replacePaths(value, mark, urls);
  }
  function replaceTextToken(token: string): string {
    return String(getOwn(urls.texts, token) ?? token);
  }
  const htmlWithUrls = html.replace(MARKED_VALUE, replaceMarkedValue);
  const unmarkedHtml = htmlWithUrls.replace(MARK, '');
  return unmarkedHtml.replace(TEXT_TOKEN, replaceTextToken);
}
