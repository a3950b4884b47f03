// Vite's CSS plugin joins a style sheet with its imports before other plugins see it. To tell
// which file a `url()` was written in, the imports are followed again here, on the disk.
import {
  type Computation,
  CSS_EXTENSIONS,
  decodePercents,
  paths,
  type Place,
  placeOf,
  PREPROCESSOR_EXTENSIONS,
  type Project,
  reachable,
  sheetCandidates,
} from '@pagewright/core';

export interface SheetOnDisk {
  file: string;
  text: string;
}

/** A URL as it was written in a style sheet, and where. */
export interface OriginalUrl {
  path: string;
  place: Place;
}

const SHEET_EXTENSIONS = [...PREPROCESSOR_EXTENSIONS, ...CSS_EXTENSIONS];
/** Captures the name in an import of CSS, Sass, Stylus or Less, such as `@import (less) "name"`. */
const IMPORT_RULE =
  /@(?:use|forward|import|require)\s+(?:\([^)]*\)\s*)?(?:url\(\s*)?["']([^"']+)["']/g;
/** What may come right before the path of a URL in a style sheet. */
const URL_OPENERS = ['"', "'", '(', '"./', "'./", '(./'];

/** The sheet at `entry` and all that it imports, each after its own imports. */
export function readSheetWithImports(
  project: Project,
  computation: Computation,
  entry: string,
): SheetOnDisk[] {
  const isFile = (file: string): boolean => project.files.kind(computation, file) === 'file';

  function readText(file: string): string {
    if (!isFile(file)) return '';
    return project.files.bytes(computation, file).toString();
  }

  function importsOf(importer: string): string[] {
    const folder = paths.dirname(importer);
    const imports: string[] = [];
    for (const [, name = ''] of readText(importer).matchAll(IMPORT_RULE)) {
      const candidates = sheetCandidates(project, computation, name, folder, SHEET_EXTENSIONS);
      const file = [...candidates].find(isFile);
      if (file) imports.push(file);
    }
    return imports;
  }

  const files = reachable([entry], importsOf);
  return files.map((file) => ({ file, text: readText(file) }));
}

/** Finds `url` in `sheets`, though Vite may have rewritten it to start from the entry sheet. */
export function findOriginalUrl(
  url: string,
  entry: string,
  sheets: readonly SheetOnDisk[],
): OriginalUrl | undefined {
  const [pathFromEntry = ''] = decodePercents(url).split(/[?#]/);
  const target = paths.resolve(paths.dirname(entry), pathFromEntry);
  for (const sheet of sheets) {
    const pathFromSheet = paths.relative(paths.dirname(sheet.file), target);
    const path = [pathFromEntry, pathFromSheet].find((spelling) => hasUrl(sheet, spelling));
    if (path) return { path, place: placeOf(path, [sheet])! };
  }
  return undefined;
}

function hasUrl({ text }: SheetOnDisk, path: string): boolean {
  return URL_OPENERS.some((opener) => text.includes(opener + path));
}
