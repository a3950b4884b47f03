import { createTextToken, fileIdOf, findInTables } from './marks.ts';
import { slugify } from './slugify.ts';
import type { TemplateLocals, Urls } from './types.ts';
import { getOwn } from './utils.ts';

/** The hidden member of `asset` and `require` through which a call says where it is. */
export const BINDER = 'pagewrightAt';

/** The result of `asset(path)` or `require(path)` in the file with the id `fileId`. */
export function resolveAsset(urls: Urls, fileId: string, request: unknown): unknown {
  const path = String(request);
  const value = findInTables(urls, fileId, path);
  if (value === undefined) {
    throw new Error(
      `"${path}" is not in the bundle. ` +
        'In an imported template, a path must name a file, ' +
        'and be one plain string or have a fixed folder and extension.',
    );
  }
  const css = getOwn(Object(value), 'pagewrightText') as string | undefined;
  if (css === undefined) return value;
  // CSS goes in after the engine has escaped what it prints, as it does in a page.
  return createTextToken(urls, fileId, css);
}

/** The built-in functions. The binder's result comes before a path, and names the calling file. */
export function createAssetFunctions(urls: Urls): TemplateLocals {
  function asset(first: unknown, path?: unknown): unknown {
    const mark = getOwn(Object(first), BINDER) as string | undefined;
    if (mark === undefined) return resolveAsset(urls, '', first);
    return resolveAsset(urls, fileIdOf(mark), path);
  }
  Object.defineProperty(asset, BINDER, { value: (mark: string) => [{ [BINDER]: mark }] });
  return { asset, require: asset, slugify };
}

/** Adds the functions that `locals` has no value for, hidden from a list of its keys. */
export function addHidden(locals: TemplateLocals, functions: TemplateLocals): TemplateLocals {
  for (const [name, value] of Object.entries(functions)) {
    if (name in locals) continue;
    Object.defineProperty(locals, name, { value, writable: true, configurable: true });
  }
  return locals;
}
