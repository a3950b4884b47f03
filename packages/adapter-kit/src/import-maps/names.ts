import { isMapped, isStyleFile, mimeType, paths, type ScriptUser } from '@pagewright/core';

/** A specifier that is no path, URL or virtual id: the kind that needs an import map. */
// oxlint-disable-next-line no-control-regex -- Rollup's prefix for a virtual module
export const BARE_NAME = /^[^./\\\0](?:$|[^:])/;

/** The key in `meta` of an external module that is left to an import map. */
export const MAPPED_META = 'pagewright:mapped';

const SCRIPT_OR_UNKNOWN_TYPE = /javascript|octet-stream/;

/** The first user whose import map has the name. */
export function userWith(name: string, users: readonly ScriptUser[]): ScriptUser | undefined {
  return users.find(({ mappedNames }) => isMapped(name, mappedNames));
}

/** The first user that a browser could not resolve the name for. */
export function userWithout(name: string, users: readonly ScriptUser[]): ScriptUser | undefined {
  return users.find(({ mappedNames }) => !isMapped(name, mappedNames));
}

/**
 * Whether an import that a mapped prefix covers is better bundled, as `kit/theme.css` and
 * `kit/a.js?url` are. A browser would take neither as the author means it.
 */
export function prefersBundling(specifier: string, mappedNames: readonly string[]): boolean {
  if (mappedNames.includes(specifier)) return false;
  if (specifier.includes('?') || isStyleFile(specifier)) return true;
  return !SCRIPT_OR_UNKNOWN_TYPE.test(mimeType(specifier));
}

/** A user that is no page: an entry of its own, or a worker. */
export function standaloneUser(id: string, root: string): ScriptUser {
  const [file] = paths.splitQuery(id);
  const name = paths.isAbsolute(file) ? paths.relative(root, file) : file.replace('\0', '');
  return { label: `the entry ${name}`, mappedNames: [], entries: [{ id }] };
}
