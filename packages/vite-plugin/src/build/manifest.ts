import { type Output, paths, type WriteResult } from '@pagewright/core';
import type { OutputBundle } from 'rollup';
import type { Manifest, ResolvedConfig } from 'vite';

/** Vite writes its manifest before the pages are finished. This adds them, and drops the files that went. */
export function updateManifest(
  { build, root }: ResolvedConfig,
  bundle: OutputBundle,
  { result, needed }: WriteResult,
  output: Output,
): void {
  const asset =
    build.manifest && bundle[build.manifest === true ? '.vite/manifest.json' : build.manifest];
  if (!asset || asset.type !== 'asset') return;
  const exists = (path: string): boolean =>
    Object.hasOwn(bundle, path) || (needed.has(path) && output.read(path) !== undefined);
  const manifest: Manifest = {};
  for (const [key, item] of Object.entries(
    JSON.parse(Buffer.from(asset.source).toString()) as Manifest,
  )) {
    const name = paths.isAbsolute(key) ? paths.relative(root, key) : key;
    if (exists(item.file)) manifest[name] = { ...item, ...(item.src && { src: name }) };
  }
  for (const item of Object.values(manifest)) {
    for (const list of ['imports', 'dynamicImports'] as const) {
      item[list] &&= item[list].filter((key) => key in manifest);
    }
    for (const list of ['css', 'assets'] as const) item[list] &&= item[list].filter(exists);
  }
  for (const [src, [file]] of Object.entries(result.entries)) {
    if (file) manifest[src] ??= { file, src };
  }

  const keys = new Map(Object.entries(manifest).map(([key, { file }]) => [file, key]));
  for (const { source, output: file, files } of result.pages) {
    const built = files.filter(exists);
    const isScript = (path: string): boolean => /\.[cm]?js$/.test(path);
    // A template's further pages go under their own names.
    manifest[source in manifest ? file : source] = {
      file,
      src: source,
      isEntry: true,
      imports: built
        .filter(isScript)
        .flatMap((path) => keys.get(path) ?? [])
        .filter((key) => !manifest[key]!.isDynamicEntry),
      css: built.filter((path) => path.endsWith('.css')),
      assets: built.filter((path) => !isScript(path) && !path.endsWith('.css')),
    };
  }
  asset.source = JSON.stringify(
    Object.fromEntries(Object.entries(manifest).toSorted(([a], [b]) => (a < b ? -1 : 1))),
    undefined,
    2,
  );
}
