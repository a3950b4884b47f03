import nodePath from 'node:path';

/** A dot segment (or a dot file), a double slash, a backslash, or a slash at the end. */
const MAY_NEED_NORMALIZING = /\/\.|\/\/|\\|\/$/;
/** In a glob on Windows, a backslash separates folders unless it escapes a bracket. */
const GLOB_SEPARATOR = /\\(?![()[\]{}])/g;
const STARTS_WITH_DOT_SEGMENT = /^\.\.?(?:\/|$)/;

interface PathFunctions {
  /** Turns the backslashes of a Windows path into forward slashes. */
  slash(path: string): string;
  /** As `slash`, for a glob. */
  slashGlob(glob: string): string;
  relative(from: string, to: string): string;
  resolve(...parts: string[]): string;
  join(...parts: string[]): string;
  dirname(path: string): string;
  basename(path: string): string;
  /** In lower case, as `INDEX.HTM` is a page too. */
  extension(path: string): string;
  /** The file's name without its extension. */
  stem(path: string): string;
  withoutExtension(path: string): string;
  isAbsolute(path: string): boolean;
  isInside(folder: string, path: string): boolean;
}

/** Every path in the plugin has forward slashes, on Windows too, as Vite's ids and globs do. */
export function pathsFor(platform: nodePath.PlatformPath): PathFunctions {
  const isWindows = platform.sep === '\\';

  const paths: PathFunctions = {
    slash(path) {
      if (!isWindows) return path;
      return path.replaceAll('\\', '/');
    },
    slashGlob(glob) {
      if (!isWindows) return glob;
      return glob.replace(GLOB_SEPARATOR, '/');
    },
    relative(from, to) {
      // Node resolves both paths first, which is slow. Nearly every path can do without that.
      if (isNormalizedBelow(from, to)) return to.slice(from.length + 1);
      return paths.slash(platform.relative(from, to));
    },
    resolve: (...parts) => paths.slash(platform.resolve(...parts)),
    join: (...parts) => paths.slash(platform.join(...parts)),
    dirname: (path) => paths.slash(platform.dirname(path)),
    basename: (path) => platform.basename(path),
    extension: (path) => platform.extname(path).toLowerCase(),
    stem: (path) => platform.basename(path, platform.extname(path)),
    withoutExtension(path) {
      const extensionLength = platform.extname(path).length;
      return path.slice(0, path.length - extensionLength);
    },
    isAbsolute: (path) => platform.isAbsolute(path),
    isInside(folder, path) {
      const relativePath = paths.relative(folder, path);
      return !startsInParent(relativePath) && !platform.isAbsolute(relativePath);
    },
  };
  return paths;
}

function isNormalizedBelow(folder: string, path: string): boolean {
  if (!folder || !path.startsWith(`${folder}/`)) return false;
  const rest = path.slice(folder.length);
  return !MAY_NEED_NORMALIZING.test(rest);
}

export const {
  slash,
  relative,
  resolve,
  join,
  dirname,
  basename,
  isAbsolute,
  extension,
  stem,
  withoutExtension,
  isInside,
  slashGlob,
} = pathsFor(nodePath);

/** True for a path whose first segment is `.` or `..`. */
export function isRelative(path: string): boolean {
  return STARTS_WITH_DOT_SEGMENT.test(path);
}

/** True for a path whose first segment is `..`. */
export function startsInParent(path: string): boolean {
  return path === '..' || path.startsWith('../');
}

/** Splits a module id or a path at its query, which keeps its `?`. */
export function splitQuery(id: string): [path: string, query: string] {
  const queryStart = id.indexOf('?');
  if (queryStart < 0) return [id, ''];
  return [id.slice(0, queryStart), id.slice(queryStart)];
}

/** The id of a page's inline script or style is its template's path, a hash and an extension. */
export function withoutBlockSuffix(id: string): string {
  return id.replace(/\.[\da-f]{8}\.\w+$/, '');
}
