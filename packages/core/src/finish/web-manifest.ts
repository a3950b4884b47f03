import { posix } from 'node:path';
import type { Output } from '../host.ts';
import { decodePercents, isExternal } from '../markup/urls.ts';
import type { Data } from '../public.ts';
import { manifestShortcuts } from '../resolve/manifest.ts';
import type { PageContext } from './page-context.ts';

/** Gives the URL of a file of the output, as seen from the file that is being written. */
export type UrlOf = (path: string, kind?: 'asset' | 'public') => string;

/** Everything before a URL's query or fragment. */
const URL_PATH = /^[^?#]*/;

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

function rebaseMember(output: Output, object: Data, key: string, from: string): void {
  const url = object[key];
  if (typeof url !== 'string') return;
  const path = URL_PATH.exec(url)![0];
  if (path && isExternal(path)) return;
  if (path.startsWith('/')) return;

  const suffix = url.slice(path.length);
  const pagePath = posix.join('/', decodePercents(path)).slice(1);
  object[key] = output.url(pagePath, from, 'page') + suffix;
}

/**
 * A manifest is written among the assets, at `from`. Its relative page URLs are rewritten so that
 * they still start at the site's root.
 */
export function rebasePageUrls(output: Output, manifest: Data, from: string): void {
  rebaseMember(output, manifest, 'start_url', from);
  rebaseMember(output, manifest, 'scope', from);
  for (const shortcut of manifestShortcuts(manifest)) {
    rebaseMember(output, shortcut, 'url', from);
  }
}
