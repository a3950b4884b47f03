// Vite moves a partial's `url()` to the partial's folder only if it is written out. It reads one
// with variables, and a string in `image-set()`, from the entry sheet's folder.
import {
  type Computation,
  cssUrls,
  isAssetFile,
  isStyleFile,
  paths,
  type Place,
  placeAt,
  PREPROCESSOR_EXTENSIONS,
  Problem,
  type Project,
  sourceFileOf,
} from '@pagewright/core';
import { computedUrlsFor, unwrittenAssets } from './computed.ts';
import { readOnce } from './read-once.ts';
import {
  type BuiltSheet,
  pathOf,
  readSheetsOfModule,
  type SheetOnDisk,
  withoutComments,
  resolveBeside,
} from './sources.ts';

const URL_OPENER = /url\(\s*["']?$/i;
/** One string, or a URL with no quotes, that starts with no variable. */
const REBASED_ARGUMENT = /^\s*(?:(["'])(?![#@]\{)[^"']*\1|[^"'(#@$\s][^"'(]*)\s*$/;
const FILE_EXTENSION = /\.\w+(?:[?#"']|$)/;

/** Two files at one path: from the entry sheet, and from a partial. */
interface Namesakes {
  used: string;
  meant: string;
  isMeantUsed: boolean;
}

/** Where a partial names `file`, in a way that Vite may not have rebased. */
function placeOfPath(file: string, partial: SheetOnDisk, includesUrls: boolean): Place | undefined {
  const text = withoutComments(partial);
  const written = cssUrls(text).find(({ url, start, isImport }) => {
    const namesFile = resolveBeside(partial.file, pathOf(url)) === file;
    return namesFile && !isImport && (includesUrls || !URL_OPENER.test(text.slice(0, start)));
  });
  return written && placeAt(partial, written.start);
}

/**
 * A variable or a call may give any URL, such as a caller's. So if another sheet accounts for the
 * file, such a URL is suspect only where a sheet in the partial's folder holds the file's name.
 */
function placeOfComputedUrl(
  { used, isMeantUsed }: Namesakes,
  partial: SheetOnDisk,
  others: readonly SheetOnDisk[],
  isUnexplained: boolean,
): Place | undefined {
  if (!isUnexplained && isMeantUsed) return undefined;
  const folder = paths.dirname(partial.file);
  const neighbours = [partial, ...others].filter(({ file }) => paths.dirname(file) === folder);
  const holdsName = (sheet: SheetOnDisk): boolean =>
    withoutComments(sheet).includes(paths.basename(used));
  const isOwnPath = isUnexplained || neighbours.some(holdsName);
  const suspect = computedUrlsFor(used, [partial]).find(({ argument }) => {
    return !REBASED_ARGUMENT.test(argument) && (isOwnPath || FILE_EXTENSION.test(argument));
  });
  return suspect?.place;
}

function placeOfMistake(
  project: Project,
  files: Namesakes,
  partial: SheetOnDisk,
  others: readonly SheetOnDisk[],
): Place | undefined {
  const { used, meant, isMeantUsed } = files;
  const isUnwritten = unwrittenAssets(project, [used], others).length > 0;
  const isUnexplained = isUnwritten && computedUrlsFor(used, others).length === 0;
  const written = placeOfPath(meant, partial, isUnexplained && !isMeantUsed);
  return written ?? placeOfComputedUrl(files, partial, others, isUnexplained);
}

/** Vite reads each plain sheet's URLs from that sheet, but Stylus may have included one. */
function isPreprocessed(file: string, entryId: string): boolean {
  const isForStylus = /\.styl(?:us)?$/.test(paths.splitQuery(entryId)[0]);
  return isForStylus || PREPROCESSOR_EXTENSIONS.includes(paths.extension(file));
}

function findNamesakes(project: Project, computation: Computation, sheet: BuiltSheet): Problem[] {
  const { id, source, watched } = sheet;
  const entryFolder = paths.dirname(sourceFileOf(id));
  const sheets = readSheetsOfModule(project, computation, source, id);
  const partials = sheets.filter(({ file }) => isPreprocessed(file, id));
  const problems: Problem[] = [];

  for (const used of [...watched].filter(isAssetFile)) {
    const path = paths.relative(entryFolder, used);
    for (const partial of partials) {
      const meant = resolveBeside(partial.file, path);
      if (meant === used || project.files.kind(computation, meant) !== 'file') continue;
      const files = { used, meant, isMeantUsed: watched.has(meant) };
      const others = sheets.filter((other) => other !== partial);
      const place = placeOfMistake(project, files, partial, others);
      if (!place) continue;

      const [usedName, meantName] = [used, meant].map((it) =>
        paths.relative(project.host.root, it),
      );
      const reason = `Where this URL is "${path}", Vite takes it for ${usedName}, and not for ${meantName}.`;
      problems.push(new Problem(reason, { place, hint: 'Write the path out, inside a url().' }));
    }
  }
  return problems;
}

/** Warns where a partial's URL has got the file of that name beside the entry sheet. */
export function warnOfNamesakes(project: Project, sheet: BuiltSheet): void {
  const files = [...sheet.watched];
  const hasPartial = files.some((file) => isStyleFile(file) && isPreprocessed(file, sheet.id));
  if (!hasPartial || !files.some(isAssetFile)) return;
  const problems = readOnce((computation) => findNamesakes(project, computation, sheet));
  for (const problem of problems) project.warnOnce(problem);
}
