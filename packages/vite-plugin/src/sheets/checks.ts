// What Vite does not check of the URLs that a sheet and its imports write out.
import {
  applyAlias,
  Computation,
  cssUrls,
  decodePercents,
  isExternal,
  paths,
  placeOf,
  type Problem,
  type Project,
  type Site,
  throwAll,
  toProblem,
} from '@pagewright/core';
import { failsIfMissing, filesMeantBy, missingPathProblem } from './errors.ts';
import {
  aliasedUrls,
  isUnresolved,
  pathOf,
  readSheetWithImports,
  resolveBeside,
  type SheetOnDisk,
} from './sources.ts';

/** Captures what a `url()` holds, up to any query or hash. */
const URL_PATH = /url\(\s*["']?([^"')?#]+)/g;

/** Vite would publish, or inline, whatever file a `url()` names, even a secret one. */
export function assertAssetsPublishable(project: Project, entry: string): void {
  const computation = new Computation();
  for (const sheet of readSheetWithImports(project, computation, entry)) {
    for (const [, url = ''] of sheet.text.matchAll(URL_PATH)) {
      const candidates = assetCandidates(project, sheet, url);
      if (isExternal(url) || project.options.isIgnored(url)) continue;
      try {
        for (const file of candidates) {
          const isFile = project.files.kind(computation, file) === 'file';
          if (isFile) project.checkPublishable(computation, file);
        }
      } catch (error) {
        throw toProblem(error, placeOf(url, [sheet])!);
      }
    }
  }
}

/** The dev server gives an aliased `url()` a URL, and does not look whether the file is there. */
export function checkAliasedUrls(site: Site, entry: string, css: string): void {
  const { project } = site;
  const { host, files } = project;
  if (host.aliases.length === 0) return;
  const urls = cssUrls(css).filter(({ url }) => !isUnresolved(url));
  const fileNames = new Set(urls.map(({ url }) => paths.basename(pathOf(url))));

  const computation = new Computation();
  const sheets = readSheetWithImports(project, computation, entry);
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const written of aliasedUrls(project, sheets)) {
    // An alias may lead to a package, and a mixin may never be used.
    if (applyAlias(host, written.path)?.bare) continue;
    if (!fileNames.has(paths.basename(written.path))) continue;
    if (filesMeantBy(project, written).some((file) => files.kind(computation, file))) continue;
    if (host.publicDir && files.find(computation, host.publicDir, `./${written.path}`)) continue;

    const problem = missingPathProblem(project, written);
    if (failsIfMissing(project, written)) errors.push(problem);
    else warnings.push(problem);
  }
  computation.invalidate();
  site.warn(warnings);
  throwAll(errors);
}

/** The files that Vite may take a URL in `sheet` to mean. */
function assetCandidates({ host }: Project, sheet: SheetOnDisk, url: string): string[] {
  const path = decodePercents(url.trim());
  const fromSheet = resolveBeside(sheet.file, path);
  const fromRoot = host.root + path;
  const fromAlias = applyAlias(host, path)?.paths ?? [];
  return [fromSheet, fromRoot, ...fromAlias];
}
