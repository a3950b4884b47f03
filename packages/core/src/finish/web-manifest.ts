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
 * Adds a web manifest to the output, and returns its path. `create` gets the URLs of other files
 * from `urlOf`, which records them as the manifest's references.
 */
export function addManifest(
  { output, outputGraph }: PageContext,
  name: string,
  create: (urlOf: UrlOf, from: string) => Data,
): string {
  const references = new Set<string>();

  function writeJson(from: string): string {
    const urlOf: UrlOf = (path, kind = 'asset') => {
      references.add(path);
      return output.url(path, from, kind);
    };
    const manifest = create(urlOf, from);
    return JSON.stringify(manifest, undefined, 2);
  }

  const manifestPath = output.addText(name, writeJson);
  outputGraph.setReferences(manifestPath, references);
  return manifestPath;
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
