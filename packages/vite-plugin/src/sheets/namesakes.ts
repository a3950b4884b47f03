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

/** Where a partial names `file`, in a way that Vite may not have rebased. */
function placeOfPath(file: string, partial: SheetOnDisk, includesUrls: boolean): Place | undefined {
  const text = withoutComments(partial);
  const written = cssUrls(text).find(({ url, start, isImport }) => {
    const namesFile = resolveBeside(partial.file, pathOf(url)) === file;
    return namesFile && !isImport && (includesUrls || !URL_OPENER.test(text.slice(0, start)));
  });
  return written && placeAt(partial, written.start);
}

/** Gives nothing if another sheet accounts for `used`. */
function placeOfMistake(
  project: Project,
  { used, meant, isMeantUsed }: { used: string; meant: string; isMeantUsed: boolean },
  partial: SheetOnDisk,
  others: readonly SheetOnDisk[],
): Place | undefined {
  const isUnwritten = unwrittenAssets(project, [used], others).length > 0;
  const isUnexplained = isUnwritten && computedUrlsFor(used, others).length === 0;
  const written = placeOfPath(meant, partial, isUnexplained && !isMeantUsed);
  return written ?? (isUnexplained ? computedUrlsFor(used, [partial])[0] : undefined);
}

function findNamesakes(project: Project, computation: Computation, sheet: BuiltSheet): Problem[] {
  const { id, source, watched } = sheet;
  const entryFolder = paths.dirname(sourceFileOf(id));
  const sheets = readSheetsOfModule(project, computation, source, id);
  // Vite reads each plain sheet's URLs from that sheet, but Stylus may have included one.
  const isForStylus = /\.styl(?:us)?$/.test(paths.splitQuery(id)[0]);
  const isPreprocessed = (file: string): boolean =>
    isForStylus || PREPROCESSOR_EXTENSIONS.includes(paths.extension(file));
  const partials = sheets.filter(({ file }) => isPreprocessed(file));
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
      const reason = `Vite takes this URL for ${usedName}, and not for ${meantName} beside it.`;
      problems.push(new Problem(reason, { place, hint: 'Write the path out, inside a url().' }));
    }
  }
  return problems;
}

/** Warns where a partial's URL has got the file of that name beside the entry sheet. */
export function warnOfNamesakes(project: Project, sheet: BuiltSheet): void {
  const files = [...sheet.watched];
  if (!files.some(isStyleFile) || !files.some(isAssetFile)) return;
  const problems = readOnce((computation) => findNamesakes(project, computation, sheet));
  for (const problem of problems) project.warnOnce(problem);
}
