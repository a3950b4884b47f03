import { readPage } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { Origin } from '../render/marks.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { type Reference, type ScanResult, scanPage } from '../scan/references.ts';
import { cached } from '../utils/collections.ts';

/** Where a value stands in a page: in an attribute, or else as the content of an element. */
export type ValueLocation = Pick<Reference, 'tag' | 'attribute'>;

/** The offset at which a value starts, which is its key in a page's `origins`. */
export function offsetOf({ tag, attribute }: ValueLocation): number {
  return attribute?.valueStart ?? tag?.end ?? -1;
}

function valuesByOffset(html: string, { references, blocks }: ScanResult): Map<number, string> {
  const locations: ValueLocation[] = [...references, ...blocks];
  const values = new Map<number, string>();
  for (const location of locations) {
    const { tag, attribute } = location;
    const value = attribute?.raw ?? html.slice(tag!.end, tag!.bodyEnd);
    values.set(offsetOf(location), value);
  }
  return values;
}

/** Each list runs from the end of the page to its start, so that `pop` gives the page's order. */
function offsetsByValue(html: string, scan: ScanResult): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const [offset, value] of valuesByOffset(html, scan)) {
    cached(offsets, value, () => []).push(offset);
  }
  for (const list of offsets.values()) list.reverse();
  return offsets;
}

/**
 * The origins for `html`, which is the rendered page after the hooks have run. Hooks get a page
 * with no marks in it, so if they change it, values are matched by their text: the nth occurrence
 * of a value takes the origin that its nth occurrence had before.
 */
export function carryOrigins(
  project: Project,
  rendered: RenderedPage,
  html: string,
  scan: ScanResult,
  output: string,
): RenderedPage['origins'] {
  if (html === rendered.html || rendered.origins.size === 0) return rendered.origins;

  const oldMarkup = readPage(rendered.html, output);
  const oldScan = scanPage(oldMarkup, project.attributeSources);
  const oldOffsets = offsetsByValue(rendered.html, oldScan);

  const origins = new Map<number, Origin>();
  for (const [offset, value] of valuesByOffset(html, scan)) {
    const oldOffset = oldOffsets.get(value)?.pop() ?? -1;
    const origin = rendered.origins.get(oldOffset);
    if (origin) origins.set(offset, origin);
  }
  return origins;
}
