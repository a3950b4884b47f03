import { posix } from 'node:path';
import type { Output } from '../host.ts';
import { decodePercents, isExternal } from '../markup/urls.ts';
import type { Data } from '../public.ts';
import type { PageContext } from './page-context.ts';

/** Gives the URL of a file of the output, as seen from the file that is being written. */
export type UrlOf = (path: string, kind?: 'asset' | 'public') => string;

/** Everything before a URL's query or fragment, or before the `%s` of a protocol handler. */
const URL_PATH = /^(?:(?!%s)[^?#])*/;

/**
 * Adds a text file to the output, and returns its path. `create` gets the URLs of other files
 * from `urlOf`, which records them as the file's references.
 */
export function addLinkingFile(
  { output, outputGraph }: PageContext,
  name: string,
  create: (urlOf: UrlOf, from: string) => string,
): string {
  const references = new Set<string>();

  function write(from: string): string {
    const urlOf: UrlOf = (path, kind = 'asset') => {
      references.add(path);
      return output.url(path, from, kind);
    };
    return create(urlOf, from);
  }

  const filePath = output.addText(name, write);
  outputGraph.setReferences(filePath, references);
  return filePath;
}

export function addManifest(
  context: PageContext,
  name: string,
  create: (urlOf: UrlOf, from: string) => Data,
): string {
  return addLinkingFile(context, name, (urlOf, from) => {
    const manifest = create(urlOf, from);
    return JSON.stringify(manifest, undefined, 2);
  });
}

/**
 * A manifest is written among the assets, at `from`. A relative URL is rewritten so that it still
 * starts at the site's root.
 */
export function rebaseUrl(output: Output, url: string, from: string): string {
  const path = URL_PATH.exec(url)![0];
  if (path && isExternal(path)) return url;
  if (path.startsWith('/')) return url;

  const suffix = url.slice(path.length);
  const pagePath = posix.join('/', decodePercents(path)).slice(1);
  return output.url(pagePath, from, 'page') + suffix;
}
