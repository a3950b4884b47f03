import zlib from 'node:zlib';
import { type BundleFiles, paths } from '@pagewright/core';
import type { OutputAsset, OutputBundle } from 'rollup';

type Compress = (text: string) => Buffer;

/** By the extension that a compression plugin adds to its copy of a file. */
export const COMPRESSORS: Record<string, Compress | undefined> = {
  '.gz': (text) => zlib.gzipSync(text, { level: 9 }),
  '.br': (text) => zlib.brotliCompressSync(text),
  // Node has this from 22.15 on.
  '.zst': (zlib as { zstdCompressSync?: Compress }).zstdCompressSync,
};

const PAGE_FILE = /\.(?:html?|php|twig|cshtml|razor|liquid|ejs|hbs|njk)$/i;

function assetAt(bundle: OutputBundle, path: string): OutputAsset | undefined {
  const file = Object.hasOwn(bundle, path) ? bundle[path] : undefined;
  return file?.type === 'asset' ? file : undefined;
}

/** A plugin may have compressed a file before it was final, and its copies must not stay stale. */
export function updateCompressedCopies(bundle: OutputBundle, path: string, text: string): void {
  for (const [extension, compress] of Object.entries(COMPRESSORS)) {
    const copy = assetAt(bundle, path + extension);
    if (!copy) continue;
    if (compress) copy.source = compress(text);
    // With no copy, a server sends the file itself.
    else delete bundle[path + extension];
  }
}

/** `knownPaths` are the files that were in the bundle once the pages had joined it. */
export function bundleFiles(
  bundle: OutputBundle,
  knownPaths: ReadonlySet<string>,
  root: string,
): BundleFiles {
  const addedPaths = Object.keys(bundle).filter((path) => !knownPaths.has(path));
  const addedPages = addedPaths
    .filter((path) => PAGE_FILE.test(path))
    .map((path) => {
      const [name] = assetAt(bundle, path)?.originalFileNames ?? [];
      return { path, originalFile: name && paths.resolve(root, name) };
    });

  return {
    addedPages,
    read(path) {
      const source = assetAt(bundle, path)?.source;
      return typeof source === 'object' ? Buffer.from(source).toString() : source;
    },
    replace(path, html) {
      assetAt(bundle, path)!.source = html;
      updateCompressedCopies(bundle, path, html);
    },
  };
}
