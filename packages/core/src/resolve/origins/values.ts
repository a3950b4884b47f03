import type { Edit } from '../../markup/edits.ts';
import { bodyOf, type Markup, type Tag } from '../../markup/tags.ts';
import type { Origin } from '../../render/marks.ts';
import type { Reference, ScanResult } from '../../scan/references.ts';

/** By the offset of a value in a page: where a file other than the template wrote it. */
export type Origins = ReadonlyMap<number, Origin>;

/** A page, with what the scan found in it. */
export interface ScannedPage {
  markup: Markup;
  scan: ScanResult;
}

/** Where a value stands in a page: in an attribute, or else as the content of an element. */
export type ValueLocation = Pick<Reference, 'tag' | 'attribute'>;

/** An attribute's value or an element's content. */
export interface PageValue {
  offset: number;
  text: string;
  /** The names of its tag and its attribute. */
  slot: string;
  tag: Tag;
}

/** The offset at which a value starts, which is its key in a page's `Origins`. */
export function offsetOf({ tag, attribute }: ValueLocation): number {
  return attribute?.valueStart ?? tag?.end ?? -1;
}

/** The values that hold references or code, in the order of the page. */
export function valuesOf({ markup, scan }: ScannedPage): PageValue[] {
  const locations: ValueLocation[] = [...scan.references, ...scan.blocks, ...scan.styles];
  const values = new Map<number, PageValue>();
  for (const location of locations) {
    const { attribute } = location;
    const tag = location.tag!;
    const offset = offsetOf(location);
    const text = attribute?.raw ?? bodyOf(markup, tag);
    values.set(offset, { offset, text, slot: `${tag.name} ${attribute?.name}`, tag });
  }
  return [...values.values()].toSorted((a, b) => a.offset - b.offset);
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
