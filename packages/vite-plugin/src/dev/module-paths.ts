// On the dev server, a "path" is a URL without the base, such as `src/main.ts`, `@fs/home/a.ts`
// or `@id/__x00__virtual:a`. These functions translate between paths and Vite's other names.
import { decodePercents, type Entry, isStyleFile, paths } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { isVirtualEntry } from '../virtual-entry.ts';

const ID_PREFIX = '@id/';
const FS_PREFIX = '@fs/';
/** How Vite writes the `\0` of a virtual module's id in a URL. */
const ENCODED_NULL = '__x00__';
/** The `import` and `t=123` parameters that Vite adds to the URL of an import. */
const IMPORT_PARAMETERS = /(?<=[?&])(?:import|t=\d+)(?:&|$)/g;
const TRAILING_SEPARATOR = /[?&]$/;

/** The path that Vite serves a page's script or sheet at. */
export function entryPathOf(config: ResolvedConfig, entry: Entry): string {
  const { id } = entry;
  if (!id.startsWith('/') || !isVirtualEntry(entry)) return servedPathOf(config, id);
  allowServing(config, id);
  // Vite finds its way back from a path in the root only for a file that is there.
  return id.startsWith(`${config.root}/`) ? ID_PREFIX + id : id.slice(1);
}

/** The path that Vite serves a module at. A file outside Vite's folders is allowed from now on. */
export function servedPathOf(config: ResolvedConfig, id: string): string {
  const { root } = config;
  if (id.startsWith(`${root}/`)) return id.slice(root.length + 1);

  const isFile = paths.isAbsolute(id) && !id.startsWith('/@');
  if (isFile) {
    allowServing(config, id);
    return FS_PREFIX + id.replace(/^\//, '');
  }

  if (id.startsWith('/')) return id.slice(1);
  return ID_PREFIX + id.replace('\0', ENCODED_NULL);
}

/**
 * Vite serves a file from outside `server.fs.allow` once a module imports it. This does the same
 * for a module that a page names.
 */
export function allowServing({ server }: ResolvedConfig, id: string): void {
  const { allow } = server.fs;
  const [file] = paths.splitQuery(id);
  // With `server.fs.strict: 'extended'`, Vite checks an id both with its query and without.
  const names = isStyleFile(file) ? [file, id, directIdOf(id)] : [file, id];
  for (const name of names) {
    const isAllowed = allow.some((folder) => paths.isInside(folder, name));
    if (!isAllowed) allow.push(name);
  }
}

/** The id that Vite gives a sheet which a `<link>` asks for. */
function directIdOf(id: string): string {
  const [file, query] = paths.splitQuery(id);
  return `${file}?direct${query.replace('?', '&')}`;
}

/** The URL that Vite's module graph knows a path by. */
export function moduleUrlOf(path: string): string {
  let url = `/${path}`;
  if (path.startsWith(ID_PREFIX)) {
    url = path.slice(ID_PREFIX.length).replace(ENCODED_NULL, '\0');
  }
  return url.replace(IMPORT_PARAMETERS, '').replace(TRAILING_SEPARATOR, '');
}

/** The path that an import in transformed code names, if it is on the dev server. */
export function pathOfImport(base: string, url: string): string | undefined {
  if (!url.startsWith(base) || url.startsWith('//')) return undefined;
  return decodePercents(url.slice(base.length));
}

export function fileOfPath(root: string, path: string): string {
  if (path.startsWith(FS_PREFIX)) return paths.resolve('/', path.slice(FS_PREFIX.length));
  return paths.join(root, path);
}
