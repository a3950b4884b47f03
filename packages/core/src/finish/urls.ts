import { posix } from 'node:path';
import { escapeCssUrl } from '../markup/css-urls.ts';
import { decodePercents, isExternal } from '../markup/urls.ts';
import { escapeValue } from '../markup/write.ts';
import type { Data } from '../public.ts';
import { imagesOf, shortcutsOf } from '../resolve/manifest.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import { joinPluginUrl, targetUrl } from '../resolve/target-url.ts';
import type { ResolvedUrl, Target } from '../resolve/target.ts';
import { cached } from '../utils/collections.ts';
import { basename, stem } from '../utils/paths.ts';
import { classicPath } from './join.ts';
import type { PageContext, Pass } from './page-context.ts';

/** Gives the URL of a file of the output, in the file that is being written. */
type UrlOf = (path: string, kind?: 'asset' | 'public') => string;

/** Writes a web manifest. `write` may name other files through the function that it is given. */
export function addManifest(
  { output, outputGraph }: PageContext,
  name: string,
  write: (urlOf: UrlOf, from: string) => Data,
): string {
  const named = new Set<string>();
  const path = output.addText(name, (from) => {
    const urlOf: UrlOf = (it, kind = 'asset') => (named.add(it), output.url(it, from, kind));
    return JSON.stringify(write(urlOf, from), undefined, 2);
  });
  outputGraph.setReferences(path, named);
  return path;
}

function manifestPath(
  context: PageContext,
  { file, manifest, images }: Target & { kind: 'manifest' },
): string {
  return context.outputGraph.memo(`manifest:${file}`, () =>
    addManifest(context, basename(file), (urlOf, from) => {
      const copy = structuredClone(manifest);
      for (const image of imagesOf(copy)) {
        const resolvedUrl = images.get(String(image.src));
        if (resolvedUrl) image.src = assetUrl(context, resolvedUrl, urlOf, from);
      }
      // The manifest moves in among the assets, and its relative page URLs must still start at the site's root.
      const fromRoot = (holder: Data, key: string): void => {
        const [, path, rest] = /^([^?#]*)(.*)/s.exec(String(holder[key]))!;
        if (
          typeof holder[key] !== 'string' ||
          (path && isExternal(path)) ||
          path!.startsWith('/')
        ) {
          return;
        }
        holder[key] =
          context.output.url(posix.join('/', decodePercents(path!)).slice(1), from, 'page') + rest;
      };
      for (const key of ['start_url', 'scope']) fromRoot(copy, key);
      for (const shortcut of shortcutsOf(copy)) fromRoot(shortcut, 'url');
      return copy;
    }),
  );
}

/** For the targets whose URL can be had at once. */
function assetUrl(
  context: PageContext,
  resolvedUrl: ResolvedUrl,
  urlOf: UrlOf,
  from: string,
): string | undefined {
  const { output, outputGraph, project } = context;
  const { isDevServer } = project.host;
  // Vite's dev server has the browser keep any URL with a "?v=" for ever.
  const dropsSuffix = isDevServer && resolvedUrl.target.kind === 'style';
  return targetUrl(dropsSuffix ? { ...resolvedUrl, suffix: '' } : resolvedUrl, {
    asset(file, source) {
      const path = output.addFile(file, source);
      if (file === source) outputGraph.filesBySource.set(file, [path]);
      return urlOf(path);
    },
    publicFile: (path) => urlOf(path, 'public'),
    plugin: (url) => joinPluginUrl(url, (reference) => urlOf(output.pluginPath(reference))),
    page(page) {
      // A page that is opened from disk has no server to turn a folder's URL into its index page.
      const isFromDisk = project.options.selfContained && !isDevServer;
      const path = isFromDisk ? page.output : decodePercents(page.url.slice(1));
      return output.url(path, from, 'page');
    },
    built(target) {
      if (target.kind === 'manifest') return urlOf(manifestPath(context, target));
      if (target.kind !== 'style') return undefined;
      const path = output.stylePath(target.entry);
      context.linkedStyles.add(path);
      outputGraph.filesBySource.set(target.entry.id, [path]);
      return urlOf(path);
    },
  });
}

async function scriptUrl(context: PageContext, { target, suffix }: ResolvedUrl): Promise<string> {
  const { output } = context;
  let path: string | undefined;
  if (target.kind === 'classic') {
    path = await output.addClassic(stem(target.file), target.code, target.file);
  } else if (target.kind === 'module' && output.hasModules) path = output.script(target.entry).path;
  else if ('entry' in target) path = await classicPath(context.outputGraph, target.entry);
  // The tag of an empty script is gone by now, but `asset()` still needs something to give.
  if (path === undefined) return 'data:text/javascript,';
  if ('entry' in target) {
    context.outputGraph.filesBySource.set(target.entry.id, [
      path,
      ...output.script(target.entry).styles,
    ]);
  } else if ('file' in target) context.outputGraph.filesBySource.set(target.file, [path]);
  // A module's URL is its identity, so a query would make a second instance of one that is also imported.
  return (
    context.url(path) +
    (target.kind === 'module' && (output.isImported(path) || context.project.host.isDevServer)
      ? ''
      : suffix)
  );
}

function absolute({ project, page }: PageContext, url: string): string {
  const { options, host } = project;
  if (!options.site) return url;
  const home = new URL(options.site.replace(/\/?$/, '/'));
  // With no base of its own, the site lies wherever `site` says.
  const isBelowHome = host.base === '/' && url.startsWith('/');
  return new URL(isBelowHome ? url.slice(1) : url, isBelowHome ? home : new URL(page.output, home))
    .href;
}

/** The URL as it must be written where the reference stands. */
function escapeUrl({ reference: { syntax, attribute } }: ResolvedReference, url: string): string {
  // Loose text may be a script's string as well as HTML, so nothing that is special in either is left.
  if (syntax === 'text') {
    return url.replace(/["'`<>\\\s]/g, (it) => (it === "'" ? '%27' : encodeURIComponent(it)));
  }
  const value = syntax === 'css' ? escapeCssUrl(url).replaceAll('<', '%3C') : url;
  return attribute ? escapeValue(value, attribute.quote) : value;
}

function urlsFor(context: PageContext, { reference, suffix }: ResolvedReference): UrlOf {
  const { role, syntax, tag, attribute } = reference;
  return (path, kind = 'asset') => {
    if (syntax === 'srcset') {
      cached(context.candidates, attribute!, () => ({ tag: tag!, paths: [] })).paths.push(path);
    }
    (role === 'link' || role === 'social' || syntax === 'srcset'
      ? context.links
      : context.loads
    ).add(path);
    if (suffix) context.outputGraph.noteQuery(path, suffix);
    return context.output.url(path, context.page.output, kind);
  };
}

export async function urlText(context: PageContext, resolved: ResolvedReference): Promise<string> {
  const url =
    assetUrl(context, resolved, urlsFor(context, resolved), context.page.output) ??
    (await scriptUrl(context, resolved));
  return escapeUrl(resolved, resolved.reference.role === 'social' ? absolute(context, url) : url);
}

/** Writes a URL for each reference that no other pass has dealt with. */
export const writeUrls: Pass = async (context) => {
  for (const resolved of context.resolvedPage.references) {
    const { start, end } = resolved.reference;
    if (!context.rewritten.has(resolved)) {
      context.edits.push({
        start,
        end,
        text: context.escapeServerSyntax(await urlText(context, resolved)),
      });
    }
  }
};
