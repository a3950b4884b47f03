import { messageOf, Problem } from '../errors/problem.ts';
import { applyEdits, type Edit, insertAt } from '../markup/edits.ts';
import { scriptJson } from '../markup/inline-code.ts';
import {
  attributeOf,
  bodyOf,
  keywordOf,
  type Markup,
  readPage,
  relsOf,
  scriptType,
  type Tag,
  valueOf,
} from '../markup/tags.ts';
import { addAttributes, writeTag } from '../markup/write.ts';
import type { PageContext } from './page-context.ts';

/** Browsers check scripts and styles, and warn of `integrity` on any other preload. */
function checkedUrl(tag: Tag): string | undefined {
  if (tag.name === 'script') return scriptType(tag) === 'other' ? undefined : valueOf(tag, 'src');
  const rels = relsOf(tag);
  const isChecked =
    rels.includes('stylesheet') ||
    rels.includes('modulepreload') ||
    (rels.includes('preload') && /^(?:script|style)$/.test(keywordOf(tag, 'as')));
  return isChecked ? valueOf(tag, 'href') : undefined;
}

function importMapEdit(
  { page }: PageContext,
  markup: Markup,
  integrity: Record<string, string | undefined>,
): Edit {
  const own = markup.tags.find((tag) => scriptType(tag) === 'importmap');
  if (!own) {
    const first = markup.tags.find(
      (tag) =>
        !tag.isInert && (scriptType(tag) === 'module' || relsOf(tag).includes('modulepreload')),
    );
    const map = writeTag(
      'script',
      { type: 'importmap', nonce: first && valueOf(first, 'nonce') },
      scriptJson({ integrity }),
    );
    return insertAt(first?.start ?? markup.headEnd, map);
  }
  try {
    const map = JSON.parse(bodyOf(markup, own)) as { integrity?: object };
    return {
      start: own.end,
      end: own.bodyEnd,
      text: scriptJson({ ...map, integrity: { ...map.integrity, ...integrity } }),
    };
  } catch (error) {
    throw new Problem(`The page's import map is not valid JSON: ${messageOf(error)}`, {
      place: { file: page.file },
    });
  }
}

/**
 * Hashes what the page loads. It reads the page afresh, so tags that other plugins added are covered too. With the
 * option off, it only renews a hash that the author wrote for a file that the build has changed.
 */
export function addIntegrity(context: PageContext, html: string): string {
  const { project, output, outputGraph, page, computation } = context;
  const { integrity: chosen } = project.options;
  if (
    !chosen &&
    !context.resolvedPage.references.some(
      ({ reference: { tag } }) => tag && attributeOf(tag, 'integrity'),
    )
  ) {
    return html;
  }
  const markup = readPage(html, page.output);
  const edits: Edit[] = [];
  const hashOf = (path: string, algorithm: string): string | undefined =>
    outputGraph.integrity(path, algorithm, () => {
      const inPublic =
        chosen &&
        project.host.publicDir &&
        project.files.find(computation, project.host.publicDir, path);
      return (
        output.read(path) ?? (inPublic ? project.files.bytes(computation, inPublic) : undefined)
      );
    });

  const tagged = new Set<string>();
  for (const tag of markup.tags) {
    const path = output.pathOf(checkedUrl(tag) ?? '', page.output);
    const own = attributeOf(tag, 'integrity');
    const algorithm = chosen ?? /sha\d+/.exec(own?.raw ?? '')?.[0];
    const integrity = path && algorithm && hashOf(path, algorithm);
    if (!integrity || (own && output.read(path) === undefined)) continue;
    tagged.add(path);
    if (own) edits.push({ start: own.start, end: own.end, text: `integrity="${integrity}"` });
    edits.push(
      addAttributes(tag, {
        integrity: !own && integrity,
        crossorigin: !attributeOf(tag, 'crossorigin') && 'anonymous',
      }),
    );
  }
  const chunks =
    chosen && output.hasModules
      ? [...outputGraph.reachableFrom([...context.loads, ...context.lazyLoads], true)]
      : [];
  const untagged = chunks.filter((path) => outputGraph.isModule(path) && !tagged.has(path));
  if (untagged.length > 0) {
    const hashes = untagged.map(
      (path) => [output.url(path, page.output, 'asset'), hashOf(path, chosen!)] as const,
    );
    edits.push(importMapEdit(context, markup, Object.fromEntries(hashes)));
  }
  return applyEdits(html, edits);
}
