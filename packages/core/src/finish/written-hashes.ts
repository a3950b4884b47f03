// A hash that a template has written is of a source file, and a browser gets other bytes.
import { applyEdits, type Edit } from '../markup/edits.ts';
import { importMapsOf } from '../markup/import-maps.ts';
import { attributeOf, bodyOf, type Markup, readPage, type Tag } from '../markup/tags.ts';
import { moduleHashesIn } from '../scan/import-map-urls.ts';
import type { Reference } from '../scan/references.ts';
import { isCodeRole } from '../scan/rules.ts';
import type { PageContext } from './page-context.ts';

export const HASH_ALGORITHM = /sha\d+/;
const INTEGRITY_MEMBER = /"integrity"\s*:/;

/** Gives the built files in the `integrity` of the page's import maps their hashes. */
export function renewMappedHashes(context: PageContext, html: string): string {
  if (!INTEGRITY_MEMBER.test(html)) return html;
  const markup = readPage(html, context.page.output);
  const edits = importMapsOf(markup).flatMap((map) => renewalsIn(context, markup, map));
  return applyEdits(html, edits);
}

function renewalsIn(context: PageContext, markup: Markup, map: Tag): Edit[] {
  const { output, outputGraph, project, urlsFrom } = context;
  return moduleHashesIn(bodyOf(markup, map)).flatMap(({ key, hash }) => {
    const path = output.pathOf(key.url, urlsFrom);
    const algorithm = project.options.integrity ?? HASH_ALGORITHM.exec(hash.url)?.[0];
    // The build does not change a public file, which it cannot read here.
    if (!path || !algorithm || output.read(path) === undefined) return [];
    const text = outputGraph.integrity(path, algorithm, () => output.read(path));
    return text ? { start: map.end + hash.start, end: map.end + hash.end, text } : [];
  });
}

function removeHash(markup: Markup, { tag, syntax, role, start }: Reference): Edit[] {
  if (!tag) return [];
  if (syntax === 'json') {
    const hashes = moduleHashesIn(bodyOf(markup, tag));
    const hash = hashes.find(({ key }) => key.start === start - tag.end)?.hash;
    return hash ? [{ start: tag.end + hash.start, end: tag.end + hash.end, text: '' }] : [];
  }
  const attribute = isCodeRole(role) && attributeOf(tag, 'integrity');
  return attribute ? [{ start: attribute.start, end: attribute.end, text: '' }] : [];
}

/** The dev server transforms a file when it is asked for, so no hash of it can be known. */
export function removeHashesInDev(context: PageContext): void {
  if (!context.project.host.isDevServer) return;
  for (const resolved of context.resolvedPage.references) {
    const { target, reference } = resolved;
    const isBuilt = 'entry' in target || target.kind === 'classic';
    if (!isBuilt || context.rewritten.has(resolved)) continue;
    context.edits.push(...removeHash(context.markup, reference));
  }
}
