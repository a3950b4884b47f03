import { posix } from 'node:path';
import { startsInParent } from '../utils/paths.ts';
import type { Span } from './edits.ts';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** An empty URL, a lone fragment or query, or `//host` with slashes of either kind. */
const NO_LOCAL_PATH = /^(?:$|[#?]|[/\\]{2})/;
const WEB_URL = /^https?:\/\//;
const REMOTE_URL = /^(?:https?:)?[/\\]{2}/i;
const QUERY_AND_HASH = /[?#].*/s;
const PERCENT_ESCAPES = /(?:%[\da-f]{2})+/gi;

const PLAIN_PATH = /^[\w./@~-]*$/;
const UNSAFE_IN_DATA_URL = /[^\w!*+,./:;=@~-]+/g;
// These two functions leave some characters that have a meaning in a URL, in HTML or in CSS.
const LEFT_BY_ENCODE_URI = /[#?'(),&]/g;
const LEFT_BY_ENCODE_URI_COMPONENT = /['()]/g;

/** Runs up to the next white space, so it may hold commas. It cannot start with one. */
const SRCSET_URL = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
/** Runs up to the next comma that is not in parentheses. */
const SRCSET_DESCRIPTORS = /(?:[^,(]|\([^)]*\)?)*/y;

export function hasScheme(url: string): boolean {
  return SCHEME.test(url);
}

/** True for a URL that names a host: `https://host`, or `//host`. */
export function isRemoteUrl(url: string): boolean {
  return REMOTE_URL.test(url);
}

/** True for a URL that cannot name a file of the project. */
export function isExternal(url: string): boolean {
  return NO_LOCAL_PATH.test(url) || hasScheme(url);
}

export function withoutQueryAndHash(url: string): string {
  return url.replace(QUERY_AND_HASH, '');
}

/** As `decodeURIComponent`, but leaves malformed escapes as they are. */
export function decodePercents(text: string): string {
  return text.replace(PERCENT_ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function percentEncode(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return `%${hex.toUpperCase()}`;
}

/** The result is safe in any attribute, `srcset`, `url()` or string. */
export function encodePath(path: string): string {
  if (PLAIN_PATH.test(path)) return path;
  return encodeURI(path).replace(LEFT_BY_ENCODE_URI, percentEncode);
}

export function isRelativeBase(base: string): boolean {
  return base === './' || base === '';
}

/**
 * The URL of `path`, for use in `fromFile`. Both are relative to the output folder. Where no
 * relative URL can reach the site, `fromFile` is the site's full URL.
 */
export function urlFor(base: string, path: string, fromFile: string): string {
  if (!isRelativeBase(base)) return base + encodePath(path);
  if (WEB_URL.test(fromFile)) return fromFile + encodePath(path);

  const fromFolder = posix.dirname(fromFile);
  const relativePath = posix.relative(`/${fromFolder}`, `/${path}`);
  let url = encodePath(relativePath);

  const isFolder = path === '' || path.endsWith('/');
  if (isFolder && relativePath !== '') url += '/';

  if (startsInParent(relativePath)) return url;
  return `./${url}`;
}

/** The reverse of `urlFor`. */
export function pathFor(base: string, url: string, fromFile: string): string | undefined {
  const path = withoutQueryAndHash(url);
  if (!isRelativeBase(base) && path.startsWith(base)) {
    return decodePercents(path.slice(base.length));
  }
  if (WEB_URL.test(fromFile)) {
    return path.startsWith(fromFile) ? decodePercents(path.slice(fromFile.length)) : undefined;
  }
  if (isExternal(path) || path.startsWith('/')) return undefined;

  const fromFolder = posix.dirname(fromFile);
  return posix.join(fromFolder, decodePercents(path));
}

export function dataUrl(mimeType: string, content: Uint8Array | string): string {
  if (typeof content !== 'string') {
    const base64 = Buffer.from(content).toString('base64');
    return `data:${mimeType};base64,${base64}`;
  }
  // Shorter than base64, and still safe wherever `encodePath` is.
  const encodedText = content.trim().replace(UNSAFE_IN_DATA_URL, encodeText);
  return `data:${mimeType},${encodedText}`;
}

function encodeText(text: string): string {
  return encodeURIComponent(text).replace(LEFT_BY_ENCODE_URI_COMPONENT, percentEncode);
}

/** Where the URLs of a `srcset` are, by the HTML standard's rules. */
export function srcsetUrls(srcset: string): Span[] {
  const spans: Span[] = [];
  let position = 0;
  while (true) {
    SRCSET_URL.lastIndex = position;
    const match = SRCSET_URL.exec(srcset);
    if (!match) return spans;
    position = SRCSET_URL.lastIndex;

    // Commas at the end are not part of the URL. They end a candidate that has no descriptors.
    let end = position;
    while (srcset[end - 1] === ',') end--;
    spans.push({ start: match.index, end });

    const mayHaveDescriptors = end === position;
    if (mayHaveDescriptors) position = skipDescriptors(srcset, position);
  }
}

function skipDescriptors(srcset: string, start: number): number {
  SRCSET_DESCRIPTORS.lastIndex = start;
  SRCSET_DESCRIPTORS.test(srcset);
  return SRCSET_DESCRIPTORS.lastIndex;
}
