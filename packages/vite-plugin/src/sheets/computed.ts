// Nothing runs between Sass or Less and Vite's CSS plugin, so a `url()` with variables is known
// only by the file that Vite has found for it.
import {
  isAssetFile,
  paths,
  type Place,
  placeAt,
  placeOf,
  type Project,
  type Computation,
  sourceFileOf,
} from '@pagewright/core';
import { filesMeantBy } from './errors.ts';
import { readOnce } from './read-once.ts';
import { readSheetsOfModule, type SheetOnDisk, withoutComments, writtenPaths } from './sources.ts';

/** Captures the argument of a `url()` with a variable of Sass or Less, or with a call. */
const COMPUTED_URL = /url\((@[\w-]+(?=\))|[\w.-]+\(|[^)\n]*(?:\$|[#@]\{)[^)\n]*)/g;
/** Calls, variables and interpolations, and the query and the fragment after them. */
const COMPUTED_PART = /[\w.-]+\(.*|[#@]\{[^}]*\}?|(?:[\w-]+\.)?[$@][\w-]+|[?#].*/g;
const WORD = /\w+/g;

/** A `url()` with variables. */
interface ComputedUrl {
  argument: string;
  place: Place;
}

/** The `url()`s with variables whose fixed words are all in the path of `file`. */
export function computedUrlsFor(file: string, sheets: readonly SheetOnDisk[]): ComputedUrl[] {
  return sheets.flatMap((sheet) => {
    const matches = [...withoutComments(sheet).matchAll(COMPUTED_URL)].filter(([, argument]) => {
      const words = argument!.replace(COMPUTED_PART, ' ').match(WORD) ?? [];
      return words.every((word) => file.includes(word));
    });
    return matches.map((match) => ({ argument: match[1]!, place: placeAt(sheet, match.index) }));
  });
}

/** Gives the file beside the sheets that may have put `path` together, if they all agree. */
export function findBesideComputers(
  { files }: Project,
  computation: Computation,
  path: string,
  sheets: readonly SheetOnDisk[],
): string | undefined {
  const folders = computedUrlsFor(path, sheets).map(({ place }) => paths.dirname(place.file));
  const found = new Set(folders.flatMap((folder) => files.find(computation, folder, path) ?? []));
  return found.size === 1 ? [...found][0] : undefined;
}

/** The assets among `files` that no URL of the sheets names as it is written. */
export function unwrittenAssets(
  project: Project,
  files: Iterable<string>,
  sheets: readonly SheetOnDisk[],
): string[] {
  const urls = sheets.flatMap(writtenPaths);
  const writtenFiles = new Set(urls.flatMap((written) => filesMeantBy(project, written)));
  return [...files].filter((file) => isAssetFile(file) && !writtenFiles.has(file));
}

/** Where a module's sheets name `file` or put its path together, or else the module's file. */
export function placeInSheets(project: Project, file: string, code: string, id: string): Place {
  const sheets = readOnce((computation) => readSheetsOfModule(project, computation, code, id));
  const [computed, other] = computedUrlsFor(file, sheets);
  const onlyComputed = other ? undefined : computed?.place;
  const written = placeOf(file, sheets) ?? placeOf(paths.basename(file), sheets);
  return written ?? onlyComputed ?? { file: sourceFileOf(id) };
}
