import { posix } from 'node:path';
import type { Output } from '@pagewright/core';
import type { OutputBundle } from 'rollup';
import { COMPRESSORS } from './bundle-files.ts';

/** The kinds of file that may hold the URL of an asset. */
const FILE_WITH_URLS = /\.(?:[cm]?js|css|html|webmanifest)$/;

/** Takes a file out of the bundle, along with its source map and its compressed copies. */
export function removeFromBundle(bundle: OutputBundle, path: string): void {
  for (const extension of ['', '.map', ...Object.keys(COMPRESSORS)]) {
    const fileName = path + extension;
    if (Object.hasOwn(bundle, fileName)) delete bundle[fileName];
  }
}

/** Removes what was built for the pages but is not needed, as it was inlined or is empty. */
export function prune(
  bundle: OutputBundle,
  output: Output,
  candidates: Iterable<string>,
  neededPaths: ReadonlySet<string>,
  pagePaths: ReadonlySet<string>,
): void {
  const unneededPaths = new Set<string>();
  for (const path of candidates) {
    if (!neededPaths.has(path) && Object.hasOwn(bundle, path)) unneededPaths.add(path);
  }
  if (unneededPaths.size === 0) return;

  // A worker, or another plugin's file, may refer to an asset in a way that no metadata shows.
  const otherTexts: string[] = [];
  for (const path of Object.keys(bundle)) {
    if (unneededPaths.has(path) || pagePaths.has(path) || !FILE_WITH_URLS.test(path)) continue;
    const content = output.read(path) ?? '';
    otherTexts.push(Buffer.from(content).toString());
  }

  for (const path of unneededPaths) {
    const isAsset = bundle[path]!.type === 'asset';
    const urlEnding = `/${posix.basename(path)}`;
    const isReferredTo = isAsset && otherTexts.some((text) => text.includes(urlEnding));
    if (!isReferredTo) removeFromBundle(bundle, path);
  }
}
