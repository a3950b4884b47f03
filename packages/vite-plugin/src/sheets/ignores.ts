// Vite builds the file of every `url()` that it finds, and asks no plugin. So a URL that the option
// `ignore` matches is swapped for one that names no file, and is put back afterwards.
import { existsSync, readFileSync } from 'node:fs';
import {
  type Computation,
  cssUrls,
  findPublicFile,
  isComputedUrl,
  isExternal,
  isStyleFile,
  paths,
  placeAt,
  Problem,
  type Project,
  replaceCssUrls,
  sourceFileOf,
} from '@pagewright/core';
import { computedUrlsFor, unwrittenAssets } from './computed.ts';
import { filesMeantBy } from './errors.ts';
import { readOnce } from './read-once.ts';
import { type BuiltSheet, pathOf, readSheetsOfModule, type SheetOnDisk } from './sources.ts';

const STAND_IN = 'pagewright-ignored-';
/** Captures the encoded start of the URL, and the rest, which a preprocessor has computed. */
const STAND_IN_URL = new RegExp(`${STAND_IN}([\\da-f]+)(?:_(.*))?$`);
const INTERPOLATION = /[#@]\{/;
/** A variable of Less or Stylus. */
const VARIABLE = /^@?[\w-]+$/;

function isIgnored({ options }: Project, url: string): boolean {
  if (isExternal(url) || isComputedUrl(url) || VARIABLE.test(url)) return false;
  return options.isIgnored(url);
}

function standInName(url: string): string {
  const [fixed = ''] = url.split(INTERPOLATION);
  const name = STAND_IN + Buffer.from(fixed).toString('hex');
  return fixed === url ? name : `${name}_${url.slice(fixed.length)}`;
}

/** A path that names no file, and that `restoreIgnoredUrls` turns into `url`. */
export function standInPath(url: string, partial: string): string {
  return paths.join(paths.dirname(paths.slash(partial)), standInName(url));
}

/** With a host before it, PostCSS plugins pass over the URL too. */
export function hideIfIgnored(project: Project, url: string): string | undefined {
  return isIgnored(project, url) ? `//invalid/${standInName(url)}` : undefined;
}

/** For a sheet's own text. */
export function hideIgnoredUrls(project: Project, css: string): string {
  if (!project.options.ignoresUrls) return css;
  return replaceCssUrls(css, ({ url, isImport }) => {
    return isImport ? undefined : hideIfIgnored(project, url);
  });
}

/** For a Sass or Less partial in another folder, whose URLs Vite resolves as it does its imports. */
export function hideIgnoredUrl(project: Project, url: string, partial = ''): string | undefined {
  if (!isStyleFile(partial) || isStyleFile(url) || !isIgnored(project, url)) return undefined;
  const written = existsSync(partial) ? cssUrls(readFileSync(partial, 'utf8')) : [];
  const isUrl = written.some((it) => it.url === url && !it.isImport);
  return isUrl ? standInPath(url, partial) : undefined;
}

export function restoreIgnoredUrls(css: string): string {
  if (!css.includes(STAND_IN)) return css;
  return replaceCssUrls(css, ({ url }) => {
    const [, hex, computed = ''] = STAND_IN_URL.exec(url) ?? [];
    return hex && Buffer.from(hex, 'hex').toString() + computed;
  });
}

/** The ways to write a file's URL in a sheet or in its partials. */
function spellingsOf({ host }: Project, file: string, sheets: readonly SheetOnDisk[]): string[] {
  const fromSheets = sheets.map((sheet) => paths.relative(paths.dirname(sheet.file), file));
  const withDot = fromSheets.map((path) => (path.startsWith('../') ? path : `./${path}`));
  return [...withDot, ...fromSheets, `/${paths.relative(host.root, file)}`];
}

/** Vite reads other imported sheets with no hook. */
function findWrittenUrls(
  project: Project,
  computation: Computation,
  imported: SheetOnDisk,
  { watched, id }: BuiltSheet,
  keptUrls: ReadonlySet<string>,
): Problem[] {
  return cssUrls(imported.text).flatMap(({ url, start, isImport }) => {
    if (isImport || keptUrls.has(url) || !isIgnored(project, url)) return [];
    const path = pathOf(url);
    const place = placeAt(imported, start);
    const files = filesMeantBy(project, { path, place, isImport });
    const getsBase = path.startsWith('/') && project.host.base !== '/';
    const isPublic = getsBase && findPublicFile(project, computation, path);
    if (!isPublic && !files.some((file) => watched.has(file))) return [];

    const reason = `Vite resolves "${url}" in an imported sheet, though "ignore" matches it.`;
    const hint = `Move the rule to ${paths.basename(sourceFileOf(id))}, or link this sheet on its own.`;
    return new Problem(reason, { place, hint });
  });
}

function findComputedUrls(
  project: Project,
  sheets: readonly SheetOnDisk[],
  { watched }: BuiltSheet,
): Problem[] {
  return unwrittenAssets(project, watched, sheets).flatMap((file) => {
    const url = spellingsOf(project, file, sheets).find((it) => isIgnored(project, it));
    const [computed] = url ? computedUrlsFor(file, sheets) : [];
    if (!computed) return [];
    const reason = `Vite resolves a url() with variables to "${url}", though "ignore" matches it.`;
    return new Problem(reason, { place: computed.place, hint: 'Write the URL out.' });
  });
}

/** Warns of the URLs that Vite has built, though `ignore` matches them. */
export function warnOfBuiltUrls(project: Project, sheet: BuiltSheet): void {
  if (!project.options.ignoresUrls) return;
  const keptUrls = new Set(cssUrls(sheet.css).map(({ url }) => url));
  const problems = readOnce((computation) => {
    const sheets = readSheetsOfModule(project, computation, sheet.source, sheet.id);
    const written = sheets.flatMap((it) =>
      findWrittenUrls(project, computation, it, sheet, keptUrls),
    );
    return [...written, ...findComputedUrls(project, sheets, sheet)];
  });
  for (const problem of problems) project.warnOnce(problem);
}
