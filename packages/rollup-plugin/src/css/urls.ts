import { existsSync, readFileSync } from 'node:fs';
import { FROM_ENTRY } from '@pagewright/adapter-kit';
import {
  assetRequest,
  cssUrls,
  fileReferrer,
  isComputedUrl,
  isExternal,
  isInPackage,
  paths,
  type Place,
  placeOf,
  PREPROCESSOR_EXTENSIONS,
  type Problem,
  replaceCssUrls,
  type ResolvedUrl,
  throwAll,
  toProblem,
  warnOfCopiedSvg,
} from '@pagewright/core';
import type { Declaration, Root } from 'postcss';
import type { RollupSession } from '../session.ts';

/** A compiled style sheet. Its `url()`s hold placeholders until its output path is known. */
export interface Sheet {
  id: string;
  root: Root;
  /** What the placeholders stand for. Each placeholder holds an index into this list. */
  urls: ResolvedUrl[];
}

interface SheetProblems {
  errors: Problem[];
  warnings: Problem[];
}

const PLACEHOLDER = /__pagewright_url_(\d+)__/g;
const URL_FUNCTION = /url\(|image-set\(/i;
const ENCODED_FRAGMENT = /^%23/;

/** Resolves each `url()` of a sheet: from the partial that wrote it, and then from the sheet. */
export async function resolveUrls(
  session: RollupSession,
  compiledRoot: Root,
  id: string,
): Promise<Sheet> {
  // The compiled sheet is kept for the next build, so the placeholders go into a copy.
  const sheet: Sheet = { id, root: compiledRoot.clone(), urls: [] };
  const problems: SheetProblems = { errors: [], warnings: [] };

  for (const declaration of declarationsWithUrls(sheet.root)) {
    const placeholders = new Map<string, string>();
    for (const { url } of cssUrls(declaration.value)) {
      if (isExternal(url) || ENCODED_FRAGMENT.test(url)) continue;
      const resolvedUrl = await resolveUrl(session, url, declaration, id, problems);
      if (!resolvedUrl) continue;
      if ('file' in resolvedUrl.target) {
        warnOfCopiedSvg(session.site.project, resolvedUrl.target.file);
      }
      placeholders.set(url, `__pagewright_url_${sheet.urls.length}__`);
      sheet.urls.push(resolvedUrl);
    }
    declaration.value = replaceCssUrls(declaration.value, ({ url }) => placeholders.get(url));
  }

  session.site.warn(problems.warnings);
  throwAll(problems.errors);
  return sheet;
}

/** Replaces the placeholders in `css`, which is all or part of `sheet`. */
export function fillUrls(
  css: string,
  sheet: Sheet,
  urlOf: (resolvedUrl: ResolvedUrl) => string,
): string {
  return css.replace(PLACEHOLDER, (_placeholder, index: string) => {
    const resolvedUrl = sheet.urls[Number(index)]!;
    return urlOf(resolvedUrl);
  });
}

function compiledFileOf({ source }: Declaration): string | undefined {
  return source?.input.file && paths.slash(source.input.file);
}

function declarationsWithUrls(root: Root): Declaration[] {
  const declarations: Declaration[] = [];
  root.walkDecls((declaration) => {
    if (URL_FUNCTION.test(declaration.value)) declarations.push(declaration);
  });
  return declarations;
}

/** A failure is added to `problems`, so that all the bad URLs of a sheet are reported together. */
async function resolveUrl(
  session: RollupSession,
  url: string,
  declaration: Declaration,
  sheetId: string,
  problems: SheetProblems,
): Promise<ResolvedUrl | undefined> {
  const { resolver, computation } = session.build;
  const warn = (problem: Problem): void => void problems.warnings.push(problem);

  const origins = originsOf(declaration);
  const writers = url.startsWith(FROM_ENTRY)
    ? [{ file: compiledFileOf(declaration) ?? sheetId }]
    : origins;
  const originFiles = writers.map(({ file }) => file);
  const getPlace = (): Place => placeOfUrl(url, origins) ?? { file: sheetId };
  const referrer = {
    ...fileReferrer(sheetId, getPlace),
    files: [...new Set([...originFiles, sheetId])],
  };

  try {
    const request = assetRequest({ url, referrer, computation, warn });
    return await resolver.resolve({ ...request, isOptional: isComputedUrl(url) });
  } catch (error) {
    const place = getPlace();
    const problem = toProblem(error, place);
    // A package's mistakes are not the user's to mend, and a bracket may yet be a call.
    if (isInPackage(place.file) || url.includes('(')) warn(problem);
    else problems.errors.push(problem);
    return undefined;
  }
}

/**
 * Where a declaration was written. The preprocessor's source map gives the place of the value,
 * and that of the declaration itself. Its place in the CSS comes last.
 */
function originsOf({ source, prop, raws }: Declaration): Place[] {
  if (!source?.start) return [];
  const { input, start } = source;
  const separator = raws.between ?? ': ';
  const valueColumn = start.column + prop.length + separator.length;

  const places: Place[] = [];
  for (const column of [valueColumn, start.column]) {
    const origin = input.origin(start.line, column);
    if (!origin || !origin.file) continue;
    places.push({
      file: paths.slash(origin.file),
      line: origin.line,
      column: origin.column,
      text: origin.source,
    });
  }
  // The lines of what a preprocessor has printed are not those of the file.
  const isPreprocessed = PREPROCESSOR_EXTENSIONS.includes(paths.extension(input.file ?? ''));
  if (input.file && !(isPreprocessed && places.length > 0)) {
    places.push({ file: paths.slash(input.file), ...start, text: input.css });
  }
  return places;
}

/** Where `url` is written out in one of the files of `origins`, or else the first origin. */
function placeOfUrl(url: string, origins: readonly Place[]): Place | undefined {
  for (const { file, text: compiledText } of origins) {
    // What was compiled may have `additionalData` before it, and Stylus's map has no text.
    const text = existsSync(file) ? readFileSync(file, 'utf8') : compiledText;
    if (text === undefined) continue;
    const place = placeOf(url, [{ file, text }]);
    if (place) return place;
  }
  return origins[0];
}
