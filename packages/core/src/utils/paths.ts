import nodePath from 'node:path';

type PathChange =
  | 'slash'
  | 'dirname'
  | 'basename'
  | 'extension'
  | 'stem'
  | 'withoutExtension'
  | 'slashGlob';

interface Paths extends Record<PathChange, (path: string) => string> {
  relative(from: string, to: string): string;
  resolve(...parts: string[]): string;
  join(...parts: string[]): string;
  isAbsolute(path: string): boolean;
  isInside(folder: string, path: string): boolean;
}

/** Every path in the plugin has forward slashes, on Windows too, as Vite's ids and globs do. */
export function pathsFor(platform: nodePath.PlatformPath): Paths {
  const slash = (path: string): string =>
    platform.sep === '\\' ? path.replaceAll('\\', '/') : path;
  const relative = (from: string, to: string): string =>
    // Nearly every path is a tidy one below the root, and Node resolves both sides first.
    to.startsWith(`${from}/`) && from && !/\/\.|\/\/|\\|\/$/.test(to.slice(from.length))
      ? to.slice(from.length + 1)
      : slash(platform.relative(from, to));
  return {
    slash,
    relative,
    resolve: (...parts: string[]): string => slash(platform.resolve(...parts)),
    join: (...parts: string[]): string => slash(platform.join(...parts)),
    dirname: (path: string): string => slash(platform.dirname(path)),
    basename: (path: string): string => platform.basename(path),
    isAbsolute: (path: string): boolean => platform.isAbsolute(path),
    /** In lower case, as `INDEX.HTM` is a page too. */
    extension: (path: string): string => platform.extname(path).toLowerCase(),
    stem: (path: string): string => platform.basename(path, platform.extname(path)),
    withoutExtension: (path: string): string =>
      path.slice(0, path.length - platform.extname(path).length),
    isInside(folder: string, path: string): boolean {
      const rest = relative(folder, path);
      return rest !== '..' && !rest.startsWith('../') && !platform.isAbsolute(rest);
    },
    /** On Windows a backslash separates folders, unless it escapes a bracket. */
    slashGlob: (glob: string): string =>
      platform.sep === '\\' ? glob.replace(/\\(?![()[\]{}])/g, '/') : glob,
  };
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

export const isRelative = (path: string): boolean => /^\.\.?(?:\/|$)/.test(path);

/** Splits a module id or a path at its query, which keeps its `?`. */
export function splitQuery(id: string): [path: string, query: string] {
  const index = id.indexOf('?');
  return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index)];
}
