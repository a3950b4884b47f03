import type { LinkedFiles } from './types.ts';
import { getOwn } from './utils.ts';

/** The id of the file that the file `fromId` includes as `name`, if that is in the bundle. */
export function findIncludedId(
  files: LinkedFiles<unknown>,
  fromId: string,
  name: unknown,
): string | undefined {
  const links = files[fromId]?.links;
  return getOwn(links, String(name)) as string | undefined;
}

/** As `findIncludedId`, but throws if the file is not in the bundle. */
export function getIncludedId(files: LinkedFiles<unknown>, fromId: string, name: unknown): string {
  const id = findIncludedId(files, fromId, name);
  if (id) return id;
  throw notBundledError(name);
}

export function notBundledError(name: unknown): Error {
  return new Error(
    `"${String(name)}" is not in the bundle. ` +
      'In an imported template, name an include by a plain string.',
  );
}
