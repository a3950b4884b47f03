// Vite's CSS plugin joins a style sheet with its imports before other plugins see it. To tell
// which file a `url()` was written in, the imports are followed again here, on the disk.
import { existsSync } from 'node:fs';
import {
  aliasedWebUrl,
  applyAlias,
  cached,
  Computation,
  CSS_EXTENSIONS,
  cssUrls,
  decodePercents,
  lookUpSheet,
  paths,
  type Place,
  placeAt,
  placeOf,
  PREPROCESSOR_EXTENSIONS,
  type Project,
  reachable,
  isComputedUrl,
  isExternal,
  sourceFileOf,
} from '@pagewright/core';

export interface SheetOnDisk {
  file: string;
  text: string;
}

/** A module as Vite's CSS plugin has compiled it. */
export interface BuiltSheet {
  id: string;
  source: string;
  css: string;
  /** The files that `url()`s reach, but also imports, and all that a PostCSS plugin has read. */
  watched: Set<string>;
  emitted: Set<string>;
}

/** A URL as it was written in a style sheet, and where. */
export interface OriginalUrl {
  path: string;
  place: Place;
}

export interface WrittenPath extends OriginalUrl {
  isImport: boolean;
}

const SHEET_EXTENSIONS = [...PREPROCESSOR_EXTENSIONS, ...CSS_EXTENSIONS];
/** Captures the name in an import of CSS, Sass, Stylus or Less, such as `@import (less) "name"`. */
const IMPORT_RULE =
  /@(?:use|forward|import|require)\s+(?:\([^)]*\)\s*)?(?:url\(\s*)?["']([^"']+)["']/dg;
const COMMENT = /\/\*[^]*?\*\/|^[ \t]*\/\/.*/gm;
/** Vite makes each URL that it finds absolute, or a placeholder. `%23` starts an encoded hash. */
const FINISHED_URL = /^(?:\/|__VITE_|%23)/;
/** What may come right before the path of a URL in a style sheet. */
const URL_OPENERS = ['"', "'", '(', '"./', "'./", '(./'];

/** The sheets that `sheet` itself imports. Entry sheets share partials, so look-ups are kept. */
export function importedFiles(project: Project, parent: Computation, sheet: SheetOnDisk): string[] {
  const folder = paths.dirname(sheet.file);
  return [...sheet.text.matchAll(IMPORT_RULE)].flatMap(([, name = '']) => {
    const found = project.graph.memo(parent, `sheet-import:${folder}\0${name}`, (computation) => {
      return lookUpSheet(project, computation, name, folder, SHEET_EXTENSIONS).found;
    });
    return found ? [found.file] : [];
  });
}

/**
 * The sheet at `entry` and all that it imports, each after its own imports. `entryText` is for a
 * sheet that is only a part of that file.
 */
export function readSheetWithImports(
  project: Project,
  computation: Computation,
  entry: string,
  entryText?: string,
): SheetOnDisk[] {
  const isFile = (file: string): boolean => project.files.kind(computation, file) === 'file';
  const texts = new Map<string, string>();
  if (entryText !== undefined) texts.set(entry, entryText);

  function readText(file: string): string {
    return cached(texts, file, () => {
      return isFile(file) ? project.files.bytes(computation, file).toString() : '';
    });
  }

  function importsOf(importer: string): string[] {
    return importedFiles(project, computation, { file: importer, text: readText(importer) });
  }

  const files = reachable([entry], importsOf);
  return files.map((file) => ({ file, text: readText(file) }));
}

/** As `readSheetWithImports`, for a module that may be a block of a template. */
export function readSheetsOfModule(
  project: Project,
  computation: Computation,
  code: string,
  id: string,
): SheetOnDisk[] {
  const entry = sourceFileOf(id);
  const isWholeFile = entry === paths.splitQuery(id)[0] && existsSync(entry);
  return readSheetWithImports(project, computation, entry, isWholeFile ? undefined : code);
}

/** The URL that `original` is the path of, with its `./`, its query and its hash. */
export function urlAsWritten(
  original: OriginalUrl,
  sheets: readonly SheetOnDisk[],
  builtUrl: string,
): string {
  const { path, place } = original;
  const text = sheets.find(({ file }) => file === place.file)?.text ?? '';
  const urls = cssUrls(text).map(({ url }) => url);
  if (urls.includes(builtUrl)) return builtUrl;
  return urls.find((url) => [path, `./${path}`].includes(pathOf(url))) ?? path;
}

export function pathOf(url: string): string {
  return decodePercents(url.replace(/[?#].*/s, ''));
}

/** A URL's query and fragment. */
export function suffixOf(url: string): string {
  return url.replace(/^[^?#]*/, '');
}

export function withoutComments({ text }: SheetOnDisk): string {
  return text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
}

/** The paths in a sheet's imports and URLs, with no query or hash. */
export function writtenPaths(sheet: SheetOnDisk): WrittenPath[] {
  const text = withoutComments(sheet);
  const rules = [...text.matchAll(IMPORT_RULE)].map((match) => {
    return { url: match[1]!, start: match.indices![1]![0], isImport: true };
  });
  return [...rules, ...cssUrls(text)].map(({ url, start, isImport }) => {
    const [path = ''] = decodePercents(url).split(/(?<!^)[?#]/);
    return { path, place: placeAt(sheet, start), isImport };
  });
}

/** The `url()`s in `sheets` that start with an alias to a path or a package. */
export function aliasedUrls({ host }: Project, sheets: readonly SheetOnDisk[]): WrittenPath[] {
  if (host.aliases.length === 0) return [];
  const urls = sheets.flatMap(writtenPaths).filter(({ isImport }) => !isImport);
  return urls.filter(({ path }) => applyAlias(host, path) && !aliasedWebUrl(host, path));
}

/** Finds `url` in `sheets`, though Vite may have rewritten it to start from the entry sheet. */
export function findOriginalUrl(
  url: string,
  entry: string,
  sheets: readonly SheetOnDisk[],
): OriginalUrl | undefined {
  const [pathFromEntry = ''] = decodePercents(url).split(/[?#]/);
  const target = resolveBeside(entry, pathFromEntry);
  // Vite has not found the file, so a sheet that has it beside itself is the last to be blamed.
  const lacksFile = ({ file }: SheetOnDisk): boolean =>
    !existsSync(resolveBeside(file, pathFromEntry));
  for (const sheet of [...sheets.filter(lacksFile), ...sheets]) {
    const pathFromSheet = paths.relative(paths.dirname(sheet.file), target);
    const path = [pathFromEntry, pathFromSheet].find((spelling) => hasUrl(sheet, spelling));
    if (path) return { path, place: placeOf(path, [sheet])! };
  }
  return undefined;
}

/**
 * Vite leaves some of a partial's URLs as they are, such as a string in `image-set()`.
 * Gives the file beside the sheets that write `url`, if it is the same for all of them.
 */
export function findBesideWriters(
  { files }: Project,
  computation: Computation,
  url: string,
  sheets: readonly SheetOnDisk[],
): string | undefined {
  const writers = sheets.filter((sheet) =>
    cssUrls(withoutComments(sheet)).some((it) => it.url === url),
  );
  const found = writers.map(({ file }) =>
    files.find(computation, paths.dirname(file), pathOf(url)),
  );
  return new Set(found).size === 1 ? found[0] : undefined;
}

function hasUrl({ text }: SheetOnDisk, path: string): boolean {
  return URL_OPENERS.some((opener) => text.includes(opener + path));
}

export function resolveBeside(file: string, path: string): string {
  return paths.resolve(paths.dirname(file), path);
}

export function isUnresolved(url: string): boolean {
  return !isExternal(url) && !FINISHED_URL.test(url) && !isComputedUrl(url);
}
