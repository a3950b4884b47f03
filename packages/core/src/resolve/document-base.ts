// A `<base href>` moves the place that a page's relative URLs start from.
import { posix } from 'node:path';
import { placeOf, Problem } from '../errors/problem.ts';
import { attributeOf, type Markup, type Tag, valueOf } from '../markup/tags.ts';
import { decodePercents, isExternal, isRelativeBase, withoutQueryAndHash } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { RenderedPage } from '../render/renderer.ts';

export interface DocumentBase {
  /**
   * The output file that the page's URLs are relative to. If the element leads out of the site, it
   * is the site's full URL instead, as no relative URL will do.
   */
  urlsFrom: string;
  warning?: Problem;
}

/** The start of a value that a server fills in. */
const SERVER_CODE = /\{[{%]|<[%?]|\$\{|^[@~]/;
const NOWHERE = 'https://site.invalid/';

function isBaseWithHref(tag: Tag): boolean {
  return tag.name === 'base' && !!attributeOf(tag, 'href');
}

function folderOf(url: URL): string {
  return decodePercents(new URL('./', url).pathname);
}

/**
 * The folder of the site that `folder`, a path on a server, stands for when the site's own path is
 * not known: the deepest folder above the page that it ends with, or else the site's root.
 */
function guessSiteFolder(folder: string, output: string): string {
  let candidate = posix.dirname(output);
  while (candidate !== '.' && !folder.endsWith(`/${candidate}/`)) {
    candidate = posix.dirname(candidate);
  }
  return candidate;
}

/** Where the pages are served, as far as the config tells. */
function siteUrlOf({ host, options }: Project): URL | undefined {
  const isPathBase = !isRelativeBase(host.base) && !isExternal(host.base);
  if (isPathBase) return new URL(host.base, options.site ?? NOWHERE);
  return options.site ? new URL(options.site.replace(/\/?$/, '/')) : undefined;
}

/** Gives nothing if `href` leads out of the site, or if that cannot be told. */
function folderInSite(href: string, output: string, site: URL | undefined): string | undefined {
  const isFromPage = !href.startsWith('/') && !isExternal(href);
  if (isFromPage) {
    const path = decodePercents(href).replace(/(?<=^|\/)\.\.$/, '../');
    const folder = posix.join(posix.dirname(output), path.replace(/[^/]*$/, ''), '.');
    return folder.split('/')[0] === '..' ? undefined : folder;
  }
  if (!site) return undefined;
  const url = new URL(href, site);
  const isInSite = url.origin === site.origin && url.pathname.startsWith(site.pathname);
  return isInSite ? folderOf(url).slice(folderOf(site).length) : undefined;
}

function unknownPlaceWarning(href: string, { sources, template }: RenderedPage): Problem {
  const reason =
    `Relative URLs start from <base href="${href}">, ` +
    'and are written as if the site were served there.';
  return new Problem(reason, {
    place: placeOf(href, sources) ?? { file: template.file },
    hint: 'Set the option "site" to the URL that the pages are served from.',
  });
}

function writesRelativeUrls({ host }: Project): boolean {
  return isRelativeBase(host.base) || isExternal(host.base);
}

/** A browser fetches what such a tag names at once, from the page's own URL. */
function earlyTagWarning(
  markup: Markup,
  element: Tag,
  rendered: RenderedPage,
): Problem | undefined {
  const earlyTags = markup.tags.filter(({ start }) => start < element.start);
  const urls = earlyTags.map((tag) => valueOf(tag, tag.name === 'link' ? 'href' : 'src'));
  const url = urls.find((value) => value && !isExternal(value));
  if (!url) return undefined;
  return new Problem(`"${url}" comes before <base>, but its URL is written for that element.`, {
    place: placeOf(url, rendered.sources) ?? { file: rendered.template.file },
    hint: 'Put <base> before every tag that has a URL.',
  });
}

/** `output` is the page's own file. */
export function documentBaseOf(
  project: Project,
  markup: Markup,
  output: string,
  rendered: RenderedPage,
): DocumentBase {
  const element = markup.tags.find(isBaseWithHref);
  if (!element) return { urlsFrom: output };
  const base = baseOfElement(project, element, output, rendered);
  const isMoved = base.urlsFrom !== output && isRelativeBase(project.host.base);
  const warning = isMoved && earlyTagWarning(markup, element, rendered);
  return warning ? { warning, ...base } : base;
}

function baseOfElement(
  project: Project,
  element: Tag,
  output: string,
  rendered: RenderedPage,
): DocumentBase {
  const href = withoutQueryAndHash(valueOf(element, 'href')!.trim());
  if (!href || SERVER_CODE.test(href)) return { urlsFrom: output };
  // A browser ignores an element whose URL cannot be a base.
  const url = URL.parse(href, NOWHERE);
  if (!url?.pathname.startsWith('/')) return { urlsFrom: output };

  const fileIn = (folder: string): string => posix.join(folder, posix.basename(output));
  const site = siteUrlOf(project);
  const folder = folderInSite(href, output, site);
  if (folder !== undefined) return { urlsFrom: fileIn(folder) };

  if (site && writesRelativeUrls(project)) return { urlsFrom: site.href };

  const urlsFrom = fileIn(guessSiteFolder(folderOf(url), output));
  const isFromRoot = href.startsWith('/') && !isExternal(href);
  if (isFromRoot || !writesRelativeUrls(project)) return { urlsFrom };
  return { urlsFrom, warning: unknownPlaceWarning(href, rendered) };
}
