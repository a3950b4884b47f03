import { applyEdits } from '../markup/edits.ts';
import { decodeEntities, relsOf, scriptType, valueOf } from '../markup/tags.ts';
import { type Attributes, writeTag } from '../markup/write.ts';
import type { PreloadRule } from '../public.ts';
import { mimeType } from '../utils/file-types.ts';
import { matches } from '../utils/regexp.ts';
import type { PageContext, Pass } from './page-context.ts';

function defaultsFor(path: string, given: string | undefined): Attributes {
  const type = mimeType(path);
  const [group = ''] = type.split('/');
  const byType = {
    'text/css': 'style',
    'text/javascript': 'script',
    'text/vtt': 'track',
    'application/vnd.ms-fontobject': 'font',
  }[type];
  const as = given ?? byType ?? (/^(?:font|image|audio|video)$/.test(group) ? group : 'fetch');
  // Fonts and fetches use CORS even on one origin, and a preload that does not is fetched twice.
  return {
    as,
    type: as === 'style' || as === 'script' ? undefined : type,
    crossorigin: as === 'font' || as === 'fetch',
  };
}

function preloadedByAuthor({ resolvedPage, output }: PageContext): string[] {
  return resolvedPage.references.flatMap(({ reference: { tag }, target }) => {
    if (!tag || !relsOf(tag).some((rel) => rel.endsWith('preload'))) return [];
    if (target.kind === 'file') return output.addFile(target.file, target.source);
    if (target.kind === 'public') return target.path;
    if (target.kind === 'style') return output.stylePath(target.entry);
    return 'entry' in target ? (output.script(target.entry).path ?? []) : [];
  });
}

/** Preloads the matching files that the page reaches without a lazy import. */
export const addPreloads: Pass = (context) => {
  const { project, output, outputGraph, markup, page } = context;
  const rules = project.options.preload;
  if (!rules?.length) return;
  const done = new Set([...preloadedByAuthor(context), ...context.preloaded]);
  const reached = outputGraph.reachableFrom(context.loads, false);
  const importMapEnd = markup.tags.findLast((tag) => scriptType(tag) === 'importmap')?.closeEnd;
  const ruleFor = (path: string): PreloadRule | undefined =>
    rules.find(({ test }) => [path, ...output.sourcesOf(path)].some((name) => matches(test, name)));

  // One link offers a whole srcset, so that the browser fetches just the candidate that it will show.
  for (const [{ name, valueStart, valueEnd }, { tag, paths }] of context.candidates) {
    const rule = paths.map(ruleFor).find(Boolean);
    if (!rule || name !== 'srcset' || paths.every((path) => done.has(path))) continue;
    for (const path of paths) done.add(path);
    const inValue = context.edits.filter(
      ({ start, end }) => start >= valueStart && end <= valueEnd,
    );
    const imagesrcset = decodeEntities(
      applyEdits(markup.html.slice(0, valueEnd), inValue).slice(valueStart),
    );
    const [imagesizes, media, type] = ['sizes', 'media', 'type'].map((it) => valueOf(tag, it));
    context.addToHead(
      writeTag('link', {
        rel: 'preload',
        as: 'image',
        imagesrcset,
        imagesizes,
        media,
        type,
        ...rule.attributes,
      }),
    );
  }
  for (const path of reached) {
    const rule = ruleFor(path);
    if (!rule || done.has(path)) continue;
    done.add(path);
    const href =
      output.url(path, page.output, output.read(path) === undefined ? 'public' : 'asset') +
      (outputGraph.queries.get(path) ?? '');
    const isModule = outputGraph.isModule(path);
    const kind = isModule
      ? { rel: 'modulepreload', href }
      : { rel: 'preload', href, ...defaultsFor(path, rule.as) };
    context.addToHead(
      writeTag('link', { ...kind, ...rule.attributes }),
      undefined,
      isModule ? importMapEnd : 0,
    );
  }
};
