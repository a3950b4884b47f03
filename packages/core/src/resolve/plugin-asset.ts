import { posix } from 'node:path';
import type { PluginUrl } from '../host.ts';
import { decodePercents, isExternal, withoutQueryAndHash } from '../markup/urls.ts';
import type { ResolvedUrl } from './target.ts';

/** Starts from the root, or leaves the folder that it starts from. */
const OUTSIDE_FOLDER = /^(?:\/|\.\.\/)/;

/**
 * The target for the URL that another plugin made of the module `id`. A plugin such as
 * @rollup/plugin-url writes the file itself, and gives its path from the output folder. Like a
 * public file's, that path needs the base, or the way there from the page or sheet.
 */
export function resolvePluginUrl(id: string, url: PluginUrl, hash: string): ResolvedUrl {
  const text = url.every((part) => typeof part === 'string') ? url.join('') : '';
  const isFromOutputFolder = text !== '' && !isExternal(text) && !OUTSIDE_FOLDER.test(text);
  if (!isFromOutputFolder) return { target: { kind: 'plugin', id, url }, suffix: hash };

  const encodedPath = withoutQueryAndHash(text);
  const path = posix.normalize(decodePercents(encodedPath));
  const suffix = text.slice(encodedPath.length) + hash;
  return { target: { kind: 'public', path, file: id }, suffix };
}
