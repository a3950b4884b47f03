import { decodePercents, paths } from '@pagewright/core';
import type { Connect } from 'vite';

export const NOT_FOUND_OUTPUTS = ['404.html', '404/index.html'];

/** A request's path, decoded, without the base or a leading slash. */
export function requestPath(request: Connect.IncomingMessage, base: string): string {
  const { url = '/', originalUrl } = request;
  const [path] = paths.splitQuery(url);

  // Vite's SPA fallback may have rewritten `url` to the app's index page.
  if (path === '/index.html' && originalUrl) {
    const [originalPath] = paths.splitQuery(originalUrl);
    return decodePercents(withoutBase(originalPath, base));
  }
  return decodePercents(path).slice(1);
}

function withoutBase(path: string, base: string): string {
  if (`${path}/` === base) return '';
  if (path.startsWith(base)) return path.slice(base.length);
  return path.slice(1);
}

/** The output files that may answer a request for `path`, as on most static hosts. */
export function outputsFor(path: string): string[] {
  const isFolder = path === '' || path.endsWith('/');
  if (isFolder) return [`${path}index.html`];
  return [path, `${path}.html`, `${path}/index.html`];
}

/** The index pages above `path`, the nearest first. One of them answers a route of an app. */
export function indexOutputsAbove(path: string): string[] {
  const outputs = ['index.html'];
  let folder = '';
  for (const name of path.split('/').slice(0, -1)) {
    folder += `${name}/`;
    outputs.unshift(`${folder}index.html`);
  }
  return outputs;
}

export function isGetOrHead({ method }: Connect.IncomingMessage): boolean {
  return method === 'GET' || method === 'HEAD';
}

export function acceptsHtml({ headers }: Connect.IncomingMessage): boolean {
  const { accept } = headers;
  return !accept || accept.includes('text/html') || accept.includes('*/*');
}
