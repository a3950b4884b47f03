import type { IncomingMessage } from 'node:http';
import { decodePercents, paths } from '@pagewright/core';

/** A request's path below the base, decoded. Vite's fallback may have rewritten `url` to the app's index page. */
export function requestPath(
  { url = '/', originalUrl }: IncomingMessage & { originalUrl?: string | undefined },
  base: string,
): string {
  const [path] = paths.splitQuery(url);
  if (path !== '/index.html' || !originalUrl) return decodePercents(path).slice(1);
  const [original] = paths.splitQuery(originalUrl);
  return decodePercents(
    `${original}/` === base ? '' : original.slice(original.startsWith(base) ? base.length : 1),
  );
}

/** The outputs that may answer a path, as on most static hosts. */
export const outputsFor = (path: string): string[] =>
  path === '' || path.endsWith('/')
    ? [`${path}index.html`]
    : [path, `${path}.html`, `${path}/index.html`];

export const NOT_FOUND_OUTPUTS = ['404.html', '404/index.html'];

export const isRead = ({ method }: IncomingMessage): boolean =>
  method === 'GET' || method === 'HEAD';

export const acceptsHtml = ({ headers: { accept } }: IncomingMessage): boolean =>
  !accept || /text\/html|\*\/\*/.test(accept);
