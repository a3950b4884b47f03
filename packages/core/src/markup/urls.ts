import { posix } from 'node:path';
import type { Span } from './edits.ts';

export const hasScheme = (url: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(url);

/** True for what names no file of the project: nothing, a fragment, a query, another host, a scheme. */
export const isExternal = (url: string): boolean =>
  /^(?:$|[#?]|[/\\]{2})/.test(url) || hasScheme(url);

export function decodePercents(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** The result is safe in any attribute, `srcset`, `url()` or string. */
export function encodePath(path: string): string {
  return /^[\w./@~-]*$/.test(path) ? path : encodeURI(path).replace(/[#?'(),&]/g, percent);
}

export const isRelativeBase = (base: string): boolean => base === './' || base === '';

/** The URL of `path`, for the file at `from`. Both are relative to the output folder. */
export function urlFor(base: string, path: string, from: string): string {
  if (!isRelativeBase(base)) return base + encodePath(path);
  const way = posix.relative(`/${posix.dirname(from)}`, `/${path}`);
  const slash = way && (path === '' || path.endsWith('/')) ? '/' : '';
  return `${way === '..' || way.startsWith('../') ? '' : './'}${encodePath(way)}${slash}`;
}

/** The reverse of `urlFor`. */
export function pathFor(base: string, url: string, from: string): string | undefined {
  const path = url.replace(/[?#].*/s, '');
  if (!isRelativeBase(base) && path.startsWith(base)) {
    return decodePercents(path.slice(base.length));
  }
  return isExternal(path) || path.startsWith('/')
    ? undefined
    : posix.join(posix.dirname(from), decodePercents(path));
}

export function dataUrl(type: string, content: Uint8Array | string): string {
  if (typeof content !== 'string') {
    return `data:${type};base64,${Buffer.from(content).toString('base64')}`;
  }
  // Shorter than base64, and still safe wherever `encodePath` is.
  const text = content
    .trim()
    .replace(/[^\w!*+,./:;=@~-]+/g, (run) => encodeURIComponent(run).replace(/['()]/g, percent));
  return `data:${type},${text}`;
}

/** Where the URLs of a `srcset` are, by the HTML standard's rules. */
export function srcsetUrls(value: string): Span[] {
  const spans: Span[] = [];
  const url = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
  const descriptors = /(?:[^,(]|\([^)]*\)?)*/y;
  for (let match = url.exec(value); match; match = url.exec(value)) {
    let end = url.lastIndex;
    while (value[end - 1] === ',') end--;
    spans.push({ start: match.index, end });
    if (end < url.lastIndex) continue;
    descriptors.lastIndex = end;
    descriptors.test(value);
    url.lastIndex = descriptors.lastIndex;
  }
  return spans;
}
