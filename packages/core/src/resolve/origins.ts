import type { Edit } from '../markup/edits.ts';
import { type Markup, readPage } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { Origin } from '../render/marks.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { type Reference, type ScanResult, scanPage } from '../scan/references.ts';
import { cached } from '../utils/collections.ts';
import { type PageValue, pairChangedValues } from './changed-values.ts';

/** A page, with what the scan found in it and where that was written. */
export interface ScannedPage {
  markup: Markup;
  scan: ScanResult;
  origins: RenderedPage['origins'];
}

/** Where a value stands in a page: in an attribute, or else as the content of an element. */
export type ValueLocation = Pick<Reference, 'tag' | 'attribute'>;

/** The offset at which a value starts, which is its key in a page's `origins`. */
export function offsetOf({ tag, attribute }: ValueLocation): number {
  return attribute?.valueStart ?? tag?.end ?? -1;
}

function valuesOf(html: string, { references, blocks, styles }: ScanResult): PageValue[] {
  const locations: ValueLocation[] = [...references, ...blocks, ...styles];
  const values = new Map<number, PageValue>();
  for (const location of locations) {
    const { tag, attribute } = location;
    const offset = offsetOf(location);
    const text = attribute?.raw ?? html.slice(tag!.end, tag!.bodyEnd);
    values.set(offset, { offset, text, slot: `${tag!.name} ${attribute?.name}` });
  }
  return [...values.values()].toSorted((a, b) => a.offset - b.offset);
}

/** Each list runs from the end of the page to its start, so that `pop` gives the page's order. */
function groupByText(values: readonly PageValue[]): Map<string, PageValue[]> {
  const groups = new Map<string, PageValue[]>();
  for (const value of values.toReversed()) cached(groups, value.text, () => []).push(value);
  return groups;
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
  const oldValues = groupByText(valuesOf(rendered.html, oldScan));

  const origins = new Map<number, Origin>();
  const newValues: PageValue[] = [];
  for (const value of valuesOf(html, scan)) {
    const oldValue = oldValues.get(value.text)?.pop();
    if (!oldValue) newValues.push(value);
    const origin = oldValue && rendered.origins.get(oldValue.offset);
    if (origin) origins.set(value.offset, origin);
  }

  const lostValues = [...oldValues.values()].flat().toSorted((a, b) => a.offset - b.offset);
  for (const [value, oldValue] of pairChangedValues(lostValues, newValues)) {
    const origin = rendered.origins.get(oldValue.offset);
    if (origin) origins.set(value.offset, { ...origin, isChanged: true });
  }
  return origins;
}

/** Moves each key to where its offset is after the edits. None may lie inside an edit. */
export function shiftOffsets<T>(
  byOffset: ReadonlyMap<number, T>,
  edits: readonly Edit[],
): Map<number, T> {
  const shifted = new Map<number, T>();
  for (const [offset, value] of byOffset) {
    let newOffset = offset;
    for (const { start, end, text } of edits) {
      if (start < offset) newOffset += text.length - (end - start);
    }
    shifted.set(newOffset, value);
  }
  return shifted;
}
