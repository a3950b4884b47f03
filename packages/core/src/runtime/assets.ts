import { createTextToken, fileIdOf, findInTables, markValue } from './marks.ts';
import type { TemplateLocals, Urls } from './types.ts';
import { getOwn } from './utils.ts';

/** The result of `asset(path)` or `require(path)` in the file with the id `fileId`. */
export function resolveAsset(urls: Urls, fileId: string, request: unknown): unknown {
  const path = String(request);
  const value = findInTables(urls, fileId, path);
  if (value === undefined) {
    throw new Error(
      `"${path}" is not in the bundle. ` +
        'In an imported template, write a path as one plain string.',
    );
  }
  const css = getOwn(Object(value), 'pagewrightText') as string | undefined;
  if (css === undefined) return value;
  // CSS goes in after the engine has escaped what it prints, as it does in a page.
  return createTextToken(urls, fileId, path, css);
}

/** `asset`, `require`, and the binder that tells them which file calls them. */
export function createAssetFunctions(urls: Urls): TemplateLocals {
  function asset(path: unknown): unknown {
    return resolveAsset(urls, '', path);
  }
  function binder(mark: string, callee: unknown): unknown {
    // The template may have a function of its own that is called `asset` or `require`.
    if (callee !== asset) return callee;
    return (path: unknown) => resolveAsset(urls, fileIdOf(mark), path);
  }
  binder.mark = markValue;
  return { asset, require: asset, pagewrightAt: binder };
}
