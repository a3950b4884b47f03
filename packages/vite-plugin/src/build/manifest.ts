import { type BuiltPage, type Output, paths, type WriteResult } from '@pagewright/core';
import type { OutputAsset, OutputBundle } from 'rollup';
import type { Manifest, ResolvedConfig } from 'vite';

type IsInOutput = (path: string) => boolean;

const DEFAULT_MANIFEST_PATH = '.vite/manifest.json';
const SCRIPT_EXTENSION = /\.[cm]?js$/;

/**
 * Vite writes its manifest before the pages are finished. This adds the pages, and drops the files
 * that have been taken out of the bundle since.
 */
export function updateManifest(
  config: ResolvedConfig,
  bundle: OutputBundle,
  { result, neededFiles: needed }: WriteResult,
  output: Output,
): void {
  const asset = findManifestAsset(config, bundle);
  if (!asset) return;

  function isInOutput(path: string): boolean {
    if (Object.hasOwn(bundle, path)) return true;
    return needed.has(path) && output.read(path) !== undefined;
  }

  const json = Buffer.from(asset.source).toString();
  const manifest = remainingChunks(JSON.parse(json), config.root, isInOutput);
  dropDanglingLinks(manifest, isInOutput);
  for (const [src, [file]] of Object.entries(result.entries)) {
    if (file) manifest[src] ??= { file, src };
  }
  addPages(manifest, result.pages, isInOutput);
  asset.source = stringifySorted(manifest);
}

function findManifestAsset(
  { build }: ResolvedConfig,
  bundle: OutputBundle,
): OutputAsset | undefined {
  if (!build.manifest) return undefined;
  const path = build.manifest === true ? DEFAULT_MANIFEST_PATH : build.manifest;
  const file = bundle[path];
  return file?.type === 'asset' ? file : undefined;
}

/** The chunks whose files are still in the output, under keys that are relative to the root. */
function remainingChunks(viteManifest: Manifest, root: string, isInOutput: IsInOutput): Manifest {
  const manifest: Manifest = {};
  for (const [viteKey, chunk] of Object.entries(viteManifest)) {
    if (!isInOutput(chunk.file)) continue;
    const key = paths.isAbsolute(viteKey) ? paths.relative(root, viteKey) : viteKey;
    if (chunk.src) chunk.src = key;
    manifest[key] = chunk;
  }
  return manifest;
}

function dropDanglingLinks(manifest: Manifest, isInOutput: IsInOutput): void {
  const isInManifest = (key: string): boolean => key in manifest;
  for (const chunk of Object.values(manifest)) {
    const { imports, dynamicImports, css, assets } = chunk;
    if (imports) chunk.imports = imports.filter(isInManifest);
    if (dynamicImports) chunk.dynamicImports = dynamicImports.filter(isInManifest);
    if (css) chunk.css = css.filter(isInOutput);
    if (assets) chunk.assets = assets.filter(isInOutput);
  }
}

function addPages(manifest: Manifest, pages: readonly BuiltPage[], isInOutput: IsInOutput): void {
  const keysByFile = new Map<string, string>();
  for (const [key, { file }] of Object.entries(manifest)) keysByFile.set(file, key);

  for (const page of pages) {
    const files = page.files.filter(isInOutput);
    const scriptKeys = files.filter(isScript).flatMap((path) => keysByFile.get(path) ?? []);
    // When a template makes several pages, those after the first go under their output paths.
    const pageKey = page.source in manifest ? page.output : page.source;
    manifest[pageKey] = {
      file: page.output,
      src: page.source,
      isEntry: true,
      imports: scriptKeys.filter((key) => !manifest[key]!.isDynamicEntry),
      css: files.filter(isCss),
      assets: files.filter((path) => !isScript(path) && !isCss(path)),
    };
  }
}

function isScript(path: string): boolean {
  return SCRIPT_EXTENSION.test(path);
}

function isCss(path: string): boolean {
  return path.endsWith('.css');
}

function stringifySorted(manifest: Manifest): string {
  const entries = Object.entries(manifest);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(entries), undefined, 2);
}
