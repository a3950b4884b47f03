// Applies `entryFileNames` and `assetFileNames` to the files that the plugin makes itself.
import { digest, paths } from '@pagewright/core';
import type { PreRenderedAsset, PreRenderedChunk } from 'rollup';

export type FileNamePattern<Info> = string | ((info: Info) => string);

/** `[name]` or `[hash:10]`. Captures the key, and any length. */
const PLACEHOLDER = /\[(\w+)(?::(\d+))?\]/g;
const DEFAULT_HASH_LENGTH = 8;

export function fillPattern(pattern: string, name: string, content: string): string {
  const extension = paths.extension(name);
  const values: Record<string, string> = {
    name: paths.withoutExtension(name),
    ext: extension.slice(1),
    extname: extension,
    format: 'iife',
  };
  return pattern.replace(PLACEHOLDER, (placeholder, key: string, length?: string) => {
    if (key === 'hash') return digest(content, Number(length ?? DEFAULT_HASH_LENGTH));
    return values[key] ?? placeholder;
  });
}

/** What a function in `entryFileNames` is told about a script. */
export function chunkInfo(name: string, sourceFiles: readonly string[]): PreRenderedChunk {
  const info = {
    type: 'chunk',
    name: paths.withoutExtension(name),
    isEntry: true,
    isDynamicEntry: false,
    facadeModuleId: sourceFiles[0] ?? null,
    moduleIds: sourceFiles,
    exports: [],
  };
  return info as unknown as PreRenderedChunk;
}

/** What a function in `assetFileNames` is told about an asset. */
export function assetInfo(
  name: string,
  source: string,
  sourceFiles: readonly string[],
  root: string,
): PreRenderedAsset {
  const originalFileNames = sourceFiles.map((file) => paths.relative(root, file));
  const info = {
    type: 'asset' as const,
    name,
    names: [name],
    originalFileName: originalFileNames[0] ?? null,
    originalFileNames,
    source,
  };
  return info;
}
