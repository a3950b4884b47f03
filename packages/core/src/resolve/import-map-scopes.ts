// A scope of an import map applies to the modules below its URL. A built module does not keep the
// URL of its source, so a scope reaches the site's own modules only if it covers them all.
import { placeOf, Problem } from '../errors/problem.ts';
import { mappedNamesOf, scopesOf } from '../markup/import-maps.ts';
import type { Markup } from '../markup/tags.ts';
import { decodePercents, isExternal, isRelativeBase } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInside, join } from '../utils/paths.ts';

/** Stands for the site's origin. */
const ORIGIN = 'https://site.invalid';
/** Stands for the folder of a site that has a relative base. */
const ANY_FOLDER = '/any folder/';

interface PageWithMap {
  markup: Markup;
  urlsFrom: string;
}

/** The URL of the output folder for the pages, and for the scripts, which may be on a CDN. */
function rootUrlsOf(base: string): { pages: string; scripts: string } {
  const scripts = new URL(isRelativeBase(base) ? ANY_FOLDER : base, ORIGIN).href;
  return { pages: isExternal(base) ? `${ORIGIN}/` : scripts, scripts };
}

function urlOfScope(scope: string, base: string, urlsFrom: string): string {
  const pageUrl = new URL(urlsFrom, rootUrlsOf(base).pages).href;
  return URL.canParse(scope, pageUrl) ? new URL(scope, pageUrl).href : '';
}

function coversSite(scope: string, base: string, urlsFrom: string): boolean {
  const url = urlOfScope(scope, base, urlsFrom);
  const roots = Object.values(rootUrlsOf(base));
  return url.endsWith('/') && roots.every((root) => root.startsWith(url));
}

/** The names that a browser resolves for all the modules of a page. */
export function pageMappedNames({ host }: Project, { markup, urlsFrom }: PageWithMap): string[] {
  return mappedNamesOf(markup, (scope) => coversSite(scope, host.base, urlsFrom));
}

/** Whether a path of the output holds files that are served as they are. */
function isServedAsIs(project: Project, computation: Computation, path: string): boolean {
  const { publicDir } = project.host;
  if (publicDir && project.files.kind(computation, join(publicDir, path))) return true;
  return project.copy.some(({ output }) => isInside(join('/', output), join('/', path)));
}

/** The warnings for the scopes that seem to be meant for some of the site's own modules. */
export function checkScopes(
  project: Project,
  computation: Computation,
  rendered: RenderedPage,
  { markup, urlsFrom }: PageWithMap,
): Problem[] {
  const { base } = project.host;
  const { pages: root } = rootUrlsOf(base);
  return scopesOf(markup).flatMap(({ scope }) => {
    const url = urlOfScope(scope, base, urlsFrom);
    const isLocal = url.startsWith(ORIGIN) && !project.options.isIgnored(scope);
    if (!isLocal || coversSite(scope, base, urlsFrom)) return [];
    const path = decodePercents(url.slice((url.startsWith(root) ? root : ORIGIN).length));
    if (path && isServedAsIs(project, computation, path)) return [];

    const reason =
      `The import map's scope "${scope}" does not cover the whole site, so the modules that are ` +
      'built do not use its names.';
    const hint = 'Move the names to "imports". For files of a server, list the scope in "ignore".';
    const place = placeOf(`"${scope}"`, rendered.sources) ?? { file: rendered.template.file };
    return new Problem(reason, { place, hint });
  });
}
