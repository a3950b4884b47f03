// Vite builds the file of every `url()` that it finds, and asks no plugin. So a URL that the option
// `ignore` matches is swapped for one that names no file, and is put back afterwards.
import { existsSync, readFileSync } from 'node:fs';
import {
  Computation,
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
} from '@pagewright/core';
import { filesMeantBy } from './sheet-errors.ts';
import { pathOf, readSheetsOfModule } from './sheet-sources.ts';
import { sourceFileOf } from './virtual-entry.ts';

const STAND_IN = 'pagewright-ignored-';
const STAND_IN_URL = new RegExp(`${STAND_IN}([\\da-f]+)$`);
/** A variable of Less or Stylus. */
const VARIABLE = /^@?[\w-]+$/;

function isIgnored({ options }: Project, url: string): boolean {
  if (isExternal(url) || isComputedUrl(url) || VARIABLE.test(url)) return false;
  return options.isIgnored(url);
}

function standInName(url: string): string {
  return STAND_IN + Buffer.from(url).toString('hex');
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
  return isUrl ? paths.join(paths.dirname(paths.slash(partial)), standInName(url)) : undefined;
}

export function restoreIgnoredUrls(css: string): string {
  if (!css.includes(STAND_IN)) return css;
  return replaceCssUrls(css, ({ url }) => {
    const hex = STAND_IN_URL.exec(url)?.[1];
    return hex && Buffer.from(hex, 'hex').toString();
  });
}

/** Vite reads other imported sheets with no hook. `usedFiles` are those that it has built. */
export function warnOfBuiltUrls(
  project: Project,
  usedFiles: ReadonlySet<string>,
  sheet: { id: string; source: string; css: string },
): void {
  if (!project.options.ignoresUrls) return;
  const keptUrls = new Set(cssUrls(sheet.css).map(({ url }) => url));
  const computation = new Computation();
  for (const imported of readSheetsOfModule(project, computation, sheet.source, sheet.id)) {
    for (const { url, start, isImport } of cssUrls(imported.text)) {
      if (isImport || keptUrls.has(url) || !isIgnored(project, url)) continue;
      const path = pathOf(url);
      const place = placeAt(imported, start);
      const files = filesMeantBy(project, { path, place, isImport });
      const getsBase = path.startsWith('/') && project.host.base !== '/';
      const isPublic = getsBase && findPublicFile(project, computation, path);
      if (!isPublic && !files.some((file) => usedFiles.has(file))) continue;

      const reason = `Vite resolves "${url}" in an imported sheet, though "ignore" matches it.`;
      const hint = `Move the rule to ${paths.basename(sourceFileOf(sheet.id))}, or link this sheet on its own.`;
      project.warnOnce(new Problem(reason, { place, hint }));
    }
  }
  computation.invalidate();
}
