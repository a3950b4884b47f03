// What a chunk's code needs to know of the CSS files. Each host has its own hooks for asking.
import { type Host, paths } from '@pagewright/core';
import { parseUrlMarker, urlExpression } from '../script-urls.ts';
import { wrapLazyImport } from './lazy-imports.ts';
import type { CssFiles } from './write.ts';

/** A chunk that is being rendered, and the CSS files of its output. */
export interface RenderingChunk {
  host: Host;
  cssFiles: CssFiles;
  path: string;
}

/** The code for a property of `import.meta`, if `urlMarker` made it. */
export function renderUrlMarker(chunk: RenderingChunk, property: string): string | undefined {
  const file = parseUrlMarker(property);
  if (!file) return undefined;
  const { root, base } = chunk.host;
  if (file.kind === 'public') return urlExpression(base, file.path, chunk.path);

  const sheetId = paths.resolve(root, file.path);
  const cssPath = chunk.cssFiles.bySheet.get(sheetId)!;
  return urlExpression(base, cssPath, chunk.path);
}

/** The code round the argument of an `import()` of these modules, unless it can stay as it is. */
export function renderLazyImport(
  chunk: RenderingChunk,
  moduleIds: readonly string[],
  hasCode: boolean,
): { left: string; right: string } | undefined {
  const cssPaths = new Set(moduleIds.flatMap((id) => chunk.cssFiles.byImporter.get(id) ?? []));
  if (hasCode && cssPaths.size === 0) return undefined;

  const cssUrls = [...cssPaths].map((path) => urlExpression(chunk.host.base, path, chunk.path));
  return wrapLazyImport(cssUrls, hasCode);
}
