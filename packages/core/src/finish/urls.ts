import { posix } from 'node:path';
import { encodePath, isExternal } from '../markup/urls.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import type { ResolvedUrl, Target } from '../resolve/target.ts';
import { type UrlForm, writeInForm } from '../runtime/url-form.ts';
import { type Reference } from '../scan/references.ts';
import { cached } from '../utils/collections.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { assetUrl } from './asset-urls.ts';
import { escapeUrl } from './escape-url.ts';
import type { PageContext } from './page-context.ts';
import type { UrlOf } from './web-manifest.ts';

const addClassicFile = lazyFunction(() => import('./classic-scripts.ts'), 'addClassicFile');
const joinToFile = lazyFunction(() => import('./join.ts'), 'joinToFile');

const EMPTY_SCRIPT_URL = 'data:text/javascript,';

async function scriptPath(context: PageContext, target: Target): Promise<string | undefined> {
  const { output, outputGraph } = context;
  if (target.kind === 'classic') return addClassicFile(context, target);
  if (target.kind === 'module' && output.hasModules) return output.script(target.entry).path;
  if ('entry' in target) return joinToFile(outputGraph, target.entry);
  return undefined;
}

function recordScriptFiles(context: PageContext, target: Target, path: string): void {
  const { filesBySource } = context.outputGraph;
  if ('entry' in target) {
    const { styles } = context.output.script(target.entry);
    filesBySource.set(target.entry.id, [path, ...styles]);
  } else if ('file' in target) {
    filesBySource.set(target.file, [path]);
  }
}

async function scriptUrl(
  context: PageContext,
  { target, suffix }: ResolvedUrl,
  from: string,
): Promise<string> {
  const { output, project } = context;
  const path = await scriptPath(context, target);
  // The tag of an empty script is gone by now, but `asset()` still needs a URL to return.
  if (path === undefined) return EMPTY_SCRIPT_URL;

  recordScriptFiles(context, target, path);
  context.loadedFiles.add(path);
  const url = output.url(path, from, 'asset');
  if (target.kind !== 'module') return url + suffix;

  // A module's URL is its identity: with a query, one that is also imported would run twice.
  const mayBeImported = output.isImported(path) || project.host.isDevServer;
  return mayBeImported ? url : url + suffix;
}

function absoluteUrl({ project, page }: PageContext, url: string): string {
  const { options, host } = project;
  if (!options.site) return url;
  const siteWithSlash = options.site.replace(/\/?$/, '/');
  const siteUrl = new URL(siteWithSlash);

  // When the host has no base, the site's root is wherever the `site` option says.
  if (host.base === '/' && url.startsWith('/')) return new URL(url.slice(1), siteUrl).href;
  const pageUrl = new URL(page.output, siteUrl);
  return new URL(url, pageUrl).href;
}

/** With a relative base a URL starts from the page, but after an origin it needs the root. */
function urlAfterOrigin(context: PageContext, url: string, form: UrlForm): string {
  if (url.startsWith('/') || isExternal(url)) return url;
  if (context.project.options.site) return absoluteUrl(context, url);

  const folder = posix.dirname(context.page.output);
  const followsPageUrl = form.origin.endsWith(`/${folder}/`);
  if (followsPageUrl) return url;
  const pathFromRoot = posix.join('/', encodePath(folder), url);
  return `.${pathFromRoot}`;
}

/** Records how the page uses the file that a reference leads to. */
function recordUsage(context: PageContext, resolved: ResolvedReference, path: string): void {
  const { role, syntax, tag, attribute } = resolved.reference;
  if (syntax === 'srcset') {
    const srcset = cached(context.srcsets, attribute!, () => ({ tag: tag!, paths: [] }));
    srcset.paths.push(path);
  }

  const isOnlyLinked = role === 'link' || role === 'social' || syntax === 'srcset';
  if (isOnlyLinked) context.linkedFiles.add(path);
  else context.loadedFiles.add(path);

  if (resolved.suffix) context.outputGraph.recordQuery(path, resolved.suffix);
}

export function wantsSite({ role, isAbsolute }: Reference): boolean {
  return role === 'social' || !!isAbsolute;
}

/** A URL that is made absolute afterwards is not read against a `<base href>`. */
function startOf({ project, page, urlsFrom }: PageContext, reference: Reference): string {
  const isAbsolute = reference.form?.origin || (wantsSite(reference) && project.options.site);
  return isAbsolute ? page.output : urlsFrom;
}

function toWrittenUrl(context: PageContext, reference: Reference, url: string): string {
  if (wantsSite(reference)) url = absoluteUrl(context, url);
  const { form } = reference;
  if (form?.origin) url = urlAfterOrigin(context, url, form);
  const escaped = escapeUrl(reference, url);
  return form ? writeInForm(escaped, form) : escaped;
}

/**
 * The final URL of a reference, escaped and ready to be written in its place. Only a script's has
 * to be waited for.
 */
export function referenceUrl(
  context: PageContext,
  resolved: ResolvedReference,
): string | Promise<string> {
  const { reference } = resolved;
  const from = startOf(context, reference);
  const urlOf: UrlOf = (path, kind = 'asset') => {
    recordUsage(context, resolved, path);
    return context.output.url(path, from, kind);
  };

  const { target, suffix } = resolved;
  if (target.kind === 'candidates') {
    const candidates = target.images.map(({ file, width }) => {
      const image: ResolvedUrl = { target: { kind: 'file', file, source: target.source }, suffix };
      const url = assetUrl(context, image, urlOf, from)!;
      return `${toWrittenUrl(context, reference, url)} ${width}w`;
    });
    return candidates.join(', ');
  }

  const url = assetUrl(context, resolved, urlOf, from);
  if (url !== undefined) return toWrittenUrl(context, reference, url);
  return scriptUrl(context, resolved, from).then((it) => toWrittenUrl(context, reference, it));
}

/** Writes a URL for each reference that no other pass has dealt with. */
export async function writeUrls(context: PageContext): Promise<void> {
  for (const resolved of context.resolvedPage.references) {
    if (context.rewritten.has(resolved)) continue;
    const { start, end } = resolved.reference;
    const result = referenceUrl(context, resolved);
    const url = typeof result === 'string' ? result : await result;
    context.edits.push({ start, end, text: context.escapeServerSyntax(url) });
  }
}
