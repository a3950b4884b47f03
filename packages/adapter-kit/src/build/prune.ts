import { posix } from 'node:path';
import type { Output } from '@pagewright/core';
import type { OutputBundle } from 'rollup';

/** Takes out what was built for the pages and is not needed after all, as it was inlined or is empty. */
export function prune(
  bundle: OutputBundle,
  output: Output,
  candidates: Iterable<string>,
  needed: ReadonlySet<string>,
  pages: ReadonlySet<string>,
): void {
  const unneeded = new Set(
    [...candidates].filter((path) => !needed.has(path) && Object.hasOwn(bundle, path)),
  );
  if (unneeded.size === 0) return;
  // A worker, or another plugin's file, may name an asset in a way that no metadata shows.
  const others = Object.keys(bundle)
    .filter(
      (path) =>
        !unneeded.has(path) && !pages.has(path) && /\.(?:[cm]?js|css|html|webmanifest)$/.test(path),
    )
    .map((path) => Buffer.from(output.read(path) ?? '').toString());
  for (const path of unneeded) {
    const name = posix.basename(path);
    const isNamed =
      bundle[path]!.type === 'asset' && others.some((text) => text.includes(`/${name}`));
    if (isNamed) continue;
    delete bundle[path];
    if (Object.hasOwn(bundle, `${path}.map`)) delete bundle[`${path}.map`];
  }
}
