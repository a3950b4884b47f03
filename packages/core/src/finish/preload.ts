import type { Output } from '../host.ts';
import { applyEdits } from '../markup/edits.ts';
import { type Attribute, decodeEntities, relsOf, type Tag, valueOf } from '../markup/tags.ts';
import { type Attributes, writeTag } from '../markup/write.ts';
import type { PreloadRule } from '../public.ts';
import type { Target } from '../resolve/target.ts';
import { mimeType } from '../utils/file-types.ts';
import { matches } from '../utils/regexp.ts';
import type { PageContext } from './page-context.ts';

/** A destination is the value of a preload's `as`. */
const DESTINATIONS_BY_TYPE: Record<string, string> = {
  'text/css': 'style',
  'text/javascript': 'script',
  'text/vtt': 'track',
  'application/vnd.ms-fontobject': 'font',
};

/** The top-level MIME types that are destinations too. */
const MEDIA_DESTINATIONS = new Set(['font', 'image', 'audio', 'video']);

function destinationOf(type: string): string {
  const destination = DESTINATIONS_BY_TYPE[type];
  if (destination) return destination;
  const [topLevelType = ''] = type.split('/');
  return MEDIA_DESTINATIONS.has(topLevelType) ? topLevelType : 'fetch';
}

function defaultAttributes(path: string, rule: PreloadRule): Attributes {
  const type = mimeType(path);
  const destination = rule.as ?? destinationOf(type);
  const isCode = destination === 'style' || destination === 'script';
  return {
    as: destination,
    type: isCode ? undefined : type,
    // Fonts and fetches use CORS even on one origin, and a preload that does not is fetched twice.
    crossorigin: destination === 'font' || destination === 'fetch',
  };
}

function isPreloadLink(tag: Tag): boolean {
  return relsOf(tag).some((rel) => rel.endsWith('preload'));
}

function outputPathOf(output: Output, target: Target): string | undefined {
  if (target.kind === 'file') return output.addFile(target.file, target.source);
  if (target.kind === 'public') return target.path;
  if (target.kind === 'style') return output.stylePath(target.entry);
  if ('entry' in target) return output.script(target.entry).path;
  return undefined;
}

/** The files that have a preload already, written in the page or added for a module. */
function findPreloadedFiles(context: PageContext): Set<string> {
  const paths = new Set(context.preloadedChunks);
  for (const { reference, target } of context.resolvedPage.references) {
    if (!reference.tag || !isPreloadLink(reference.tag)) continue;
    const path = outputPathOf(context.output, target);
    if (path !== undefined) paths.add(path);
  }
  return paths;
}

/** The first rule that matches a file's path in the output, or the path of one of its sources. */
function findRule({ project, output }: PageContext, path: string): PreloadRule | undefined {
  const names = [path, ...output.sourcesOf(path)];
  const isMatch = ({ test }: PreloadRule): boolean => names.some((name) => matches(test, name));
  return project.options.preload?.find(isMatch);
}

/** An attribute's value, with the edits that earlier passes have made inside it. */
function editedValue(context: PageContext, { valueStart, valueEnd }: Attribute): string {
  const edits = context.edits.filter(({ start, end }) => start >= valueStart && end <= valueEnd);
  const htmlUpToValueEnd = context.markup.html.slice(0, valueEnd);
  const raw = applyEdits(htmlUpToValueEnd, edits).slice(valueStart);
  return decodeEntities(raw);
}

/** One link offers a whole `srcset`, so that the browser fetches only the image that it shows. */
function preloadSrcsets(context: PageContext, preloadedFiles: Set<string>): void {
  for (const [attribute, { tag, paths, added }] of context.srcsets) {
    const rules = paths.map((path) => findRule(context, path));
    const rule = rules.find(Boolean);
    if (!rule || (!added && attribute.name !== 'srcset')) continue;
    if (paths.every((path) => preloadedFiles.has(path))) continue;

    for (const path of paths) preloadedFiles.add(path);
    const link = writeTag('link', {
      rel: 'preload',
      as: 'image',
      imagesrcset: added?.srcset ?? editedValue(context, attribute),
      imagesizes: added?.sizes ?? valueOf(tag, 'sizes'),
      media: valueOf(tag, 'media'),
      type: valueOf(tag, 'type'),
      ...rule.attributes,
    });
    context.addToHead(link);
  }
}

function preloadUrl({ output, outputGraph, urlsFrom }: PageContext, path: string): string {
  const kind = output.read(path) === undefined ? 'public' : 'asset';
  const query = outputGraph.queries.get(path) ?? '';
  return output.url(path, urlsFrom, kind) + query;
}

function preloadFile(context: PageContext, path: string, rule: PreloadRule): void {
  const href = preloadUrl(context, path);
  if (context.outputGraph.isModule(path)) {
    const link = writeTag('link', { rel: 'modulepreload', href, ...rule.attributes });
    context.addToHead(link, undefined, context.importMapEnd());
  } else {
    const defaults = defaultAttributes(path, rule);
    const link = writeTag('link', { rel: 'preload', href, ...defaults, ...rule.attributes });
    context.addToHead(link);
  }
}

/** Preloads the files that match the `preload` option, unless only a dynamic import loads them. */
export function addPreloads(context: PageContext): void {
  const preloadedFiles = findPreloadedFiles(context);
  const reachedFiles = context.outputGraph.staticallyReachableFrom(context.loadedFiles);

  preloadSrcsets(context, preloadedFiles);
  for (const path of reachedFiles) {
    const rule = findRule(context, path);
    if (rule && !preloadedFiles.has(path)) preloadFile(context, path, rule);
  }
}
