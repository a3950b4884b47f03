import { insertAt } from '../markup/edits.ts';
import { type Markup, relsOf, type Tag, valueOf } from '../markup/tags.ts';
import { type Attributes, writeTag } from '../markup/write.ts';
import type { Data } from '../public.ts';
import { fileToDataUrl } from '../resolve/assets.ts';
import type { Favicons } from '../resolve/favicons.ts';
import type { PageContext } from './page-context.ts';
import { addManifest, type UrlOf } from './web-manifest.ts';

const ICO_EXTENSION = /\.ico\b/i;

function findLinks(markup: Markup, rel: string): Tag[] {
  return markup.tags.filter((tag) => relsOf(tag).includes(rel));
}

function hasLink(markup: Markup, rel: string): boolean {
  return findLinks(markup, rel).length > 0;
}

function linksToIco(link: Tag): boolean {
  return ICO_EXTENSION.test(valueOf(link, 'href') ?? '');
}

function insertLink(context: PageContext, offset: number, attributes: Attributes): void {
  const link = writeTag('link', attributes);
  context.edits.push(insertAt(offset, link));
}

function inlinesIcons({ project }: PageContext): boolean {
  return !!project.options.selfContained && !project.host.isDevServer;
}

function iconUrl(context: PageContext, file: string): string {
  if (inlinesIcons(context)) return fileToDataUrl(context.project, context.computation, file);
  const path = context.output.addFile(file);
  return context.urlToLoad(path);
}

function createManifest({ project, output }: PageContext, favicons: Favicons, urlOf: UrlOf): Data {
  const option = project.options.favicons;
  const options = typeof option === 'object' ? option : {};
  const icons = favicons.icons.map(([size, file]) => ({
    src: urlOf(output.addFile(file)),
    sizes: `${size}x${size}`,
    type: 'image/png',
  }));
  return {
    name: options.name,
    short_name: options.shortName,
    theme_color: options.themeColor,
    background_color: options.background,
    icons,
    ...options.manifest,
  };
}

function manifestUrl(context: PageContext, favicons: Favicons): string {
  const create = (urlOf: UrlOf): Data => createManifest(context, favicons, urlOf);
  const path = context.outputGraph.memo(`favicons:${favicons.ico}`, () =>
    addManifest(context, 'manifest.webmanifest', create),
  );
  return context.urlToLoad(path);
}

/** Links the icons that were made from the page's own icon, but for the kinds that it has. */
export function addFavicons(context: PageContext): void {
  const { markup } = context;
  const { favicons } = context.resolvedPage;
  if (!favicons) return;
  const iconLinks = findLinks(markup, 'icon');

  // The ICO comes first and has a size, so that a browser that can show the page's SVG prefers it.
  if (!iconLinks.some(linksToIco)) {
    const href = iconUrl(context, favicons.ico);
    insertLink(context, iconLinks[0]!.start, { rel: 'icon', href, sizes: '32x32' });
  }

  if (!hasLink(markup, 'apple-touch-icon')) {
    const href = iconUrl(context, favicons.apple);
    insertLink(context, iconLinks.at(-1)!.end, { rel: 'apple-touch-icon', href });
  }

  // A page that is opened from disk cannot be installed, and a manifest would be a second file.
  if (!inlinesIcons(context) && !hasLink(markup, 'manifest')) {
    const href = manifestUrl(context, favicons);
    insertLink(context, iconLinks.at(-1)!.end, { rel: 'manifest', href });
  }
}
