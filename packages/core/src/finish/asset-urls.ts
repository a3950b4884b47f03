import type { SitePage } from '../find/pages.ts';
import { decodePercents } from '../markup/urls.ts';
import type { Data } from '../public.ts';
import { urlMembersOf } from '../resolve/manifest-members.ts';
import { parseSvg, type SvgElement } from '../resolve/svg.ts';
import {
  type BuiltTarget,
  joinPluginUrl,
  targetUrl,
  type UrlWriter,
} from '../resolve/target-url.ts';
import type { ManifestTarget, ResolvedUrl, SvgLinks } from '../resolve/target.ts';
import { cached } from '../utils/collections.ts';
import { basename } from '../utils/paths.ts';
import type { PageContext } from './page-context.ts';
import { withFinalLinks } from './svg-links.ts';
import { addLinkingFile, addManifest, rebaseUrl, type UrlOf } from './web-manifest.ts';

/** Adds a site's own web manifest to the output, with final URLs, and returns its path. */
function addManifestTarget(context: PageContext, target: ManifestTarget): string {
  function withFinalUrls(urlOf: UrlOf, from: string): Data {
    const manifest = structuredClone(target.manifest);
    for (const { owner, key, url, kind } of urlMembersOf(manifest)) {
      const targets = kind === 'address' ? target.pages : target.images;
      const resolvedUrl = kind === 'scope' ? undefined : targets.get(url);
      if (resolvedUrl) owner[key] = assetUrl(context, resolvedUrl, urlOf, from);
      else if (kind !== 'image') owner[key] = rebaseUrl(context.output, url, from);
    }
    return manifest;
  }

  return context.outputGraph.memo(`manifest:${target.file}`, () =>
    addManifest(context, basename(target.file), withFinalUrls),
  );
}

/** Adds an SVG that names other files to the output, and returns its path. */
function addLinkingSvg(context: PageContext, file: string, links: SvgLinks): string {
  function write(urlOf: UrlOf, from: string): string {
    return withFinalLinks(links, (resolved) => assetUrl(context, resolved, urlOf, from));
  }
  const { outputGraph } = context;
  const path = outputGraph.memo(`svg:${file}`, () =>
    addLinkingFile(context, basename(file), write),
  );
  outputGraph.filesBySource.set(file, [path]);
  return path;
}

/** Gives the SVGs that are about to be embedded the URLs that their links have in this page. */
export function linkEmbeddedSvgs(context: PageContext): void {
  const { project, output, urlsFrom } = context;
  const urlOf: UrlOf = (path, kind = 'asset') => {
    context.linkedFiles.add(path);
    return output.url(path, urlsFrom, kind);
  };
  // A sprite is written once for each element, so all its uses must share one.
  const elements = new Map<string, SvgElement>();
  for (const resolved of context.resolvedPage.references) {
    const { target } = resolved;
    if ((target.kind !== 'svg' && target.kind !== 'sprite') || !target.links) continue;
    const { file, links } = target;
    const svg = cached(elements, file, () => {
      const text = withFinalLinks(links, (link) => assetUrl(context, link, urlOf, urlsFrom));
      return parseSvg(text, file, project.host.root);
    });
    resolved.target = { ...target, svg };
  }
}

function pageUrl({ project, output }: PageContext, page: SitePage, from: string): string {
  // A page that is opened from disk has no server to turn a folder's URL into its index page.
  const isOpenedFromDisk = project.options.selfContained && !project.host.isDevServer;
  const path = isOpenedFromDisk ? page.output : decodePercents(page.url.slice(1));
  return output.url(path, from, 'page');
}

function builtUrl(context: PageContext, target: BuiltTarget, urlOf: UrlOf): string | undefined {
  if (target.kind === 'manifest') return urlOf(addManifestTarget(context, target));
  if (target.kind !== 'style') return undefined;

  const path = context.output.stylePath(target.entry);
  context.linkedStyles.add(path);
  context.outputGraph.filesBySource.set(target.entry.id, [path]);
  return urlOf(path);
}

export function createUrlWriter(context: PageContext, urlOf: UrlOf, from: string): UrlWriter {
  const { output, outputGraph } = context;
  return {
    asset(file, source) {
      const path = output.addFile(file, source);
      if (file === source) outputGraph.filesBySource.set(file, [path]);
      return urlOf(path);
    },
    publicFile: (path) => urlOf(path, 'public'),
    plugin(url) {
      return joinPluginUrl(url, (reference) => urlOf(output.pluginPath(reference)));
    },
    page: (page) => pageUrl(context, page, from),
    built: (target) => builtUrl(context, target, urlOf),
  };
}

/**
 * The URL of a target, as it is written in the file at `from`. Returns nothing for a script, whose
 * URL cannot be had synchronously.
 */
export function assetUrl(
  context: PageContext,
  resolvedUrl: ResolvedUrl,
  urlOf: UrlOf,
  from: string,
): string | undefined {
  const { target, suffix } = resolvedUrl;
  if (target.kind === 'file' && target.links) {
    return urlOf(addLinkingSvg(context, target.file, target.links)) + suffix;
  }
  const writer = createUrlWriter(context, urlOf, from);
  // Vite's dev server has the browser cache any URL with a "?v=" for ever.
  if (context.project.host.isDevServer && resolvedUrl.target.kind === 'style') {
    return targetUrl({ ...resolvedUrl, suffix: '' }, writer);
  }
  return targetUrl(resolvedUrl, writer);
}
