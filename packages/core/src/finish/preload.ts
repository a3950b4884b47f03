import { mimeType } from '../files/kinds.ts';
import { relsOf, scriptType } from '../markup/tags.ts';
import { type Attributes, writeTag } from '../markup/write.ts';
import { matches } from '../options/resolve.ts';
import type { Draft, Pass } from './draft.ts';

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

function preloadedByAuthor({ collected, output }: Draft): string[] {
  return collected.resolved.flatMap(({ reference: { tag }, target }) => {
    if (!tag || !relsOf(tag).some((rel) => rel.endsWith('preload'))) return [];
    if (target.kind === 'file') return output.addFile(target.file, target.source);
    if (target.kind === 'public') return target.path;
    if (target.kind === 'style') return output.stylePath(target.entry);
    return 'entry' in target ? (output.script(target.entry).path ?? []) : [];
  });
}

/** Preloads the matching files that the page reaches without a lazy import. */
export const addPreloads: Pass = (draft) => {
  const { project, output, delivery, markup, page } = draft;
  const rules = project.options.preload;
  if (!rules?.length) return;
  const done = new Set([...preloadedByAuthor(draft), ...draft.preloaded]);
  const reached = delivery.reach(draft.loads, false);
  const importMapEnd = markup.tags.findLast((tag) => scriptType(tag) === 'importmap')?.closeEnd;
  for (const path of reached) {
    const names = [path, ...output.sourcesOf(path)];
    const rule = rules.find(({ test }) => names.some((name) => matches(test, name)));
    if (!rule || done.has(path)) continue;
    done.add(path);
    const href =
      output.url(path, page.output, output.read(path) === undefined ? 'public' : 'asset') +
      (delivery.queries.get(path) ?? '');
    const isModule = delivery.isModule(path);
    const kind = isModule ? { rel: 'modulepreload', href } : { rel: 'preload', href, ...defaultsFor(path, rule.as) };
    draft.addToHead(writeTag('link', { ...kind, ...rule.attributes }), undefined, isModule ? importMapEnd : 0);
  }
};
