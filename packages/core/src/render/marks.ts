// A path starts from the file that holds it, but engines give back one string. So before a partial is compiled, each
// value that may be a reference gets a mark that names its place, and the marks are taken out of the result. A mark is
// made of letters and digits, which no escaping or encoding changes.
import { type Source, SOURCE_ID_LENGTH } from '../load/source.ts';
import { applyEdits, type Edit, insertAt, type Span } from '../markup/edits.ts';
import { attributeOf, readMarkup, scriptType, type Tag } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import type { AttributeSource } from '../public.ts';
import { IGNORE_ATTRIBUTES } from '../scan/references.ts';
import { mayHoldReference } from '../scan/rules.ts';

/** The stretch of a file that wrote something. */
export interface Origin extends Span {
  source: Source;
}

/** An attribute's value, or with no `attribute` an element's content, in a template. */
export interface ReferenceSlot extends Span {
  tag: string;
  attribute?: string;
  /** The whole value is an expression. */
  isCode?: boolean;
}

const MARK = new RegExp(`pwm([\\da-f]{${SOURCE_ID_LENGTH}})(\\d+)x(\\d+)z`, 'gi');

export const markOf = ({ source, start, end }: Origin): string => `pwm${source.id}${start}x${end}z`;

export function originOf(mark: string, sources: ReadonlyMap<string, Source>): Origin | undefined {
  const [[, id = '', start, end] = []] = mark.matchAll(MARK);
  const source = sources.get(id.toLowerCase());
  return source && { source, start: Number(start), end: Number(end) };
}

export const withoutMarks = (text: string): string => text.replace(MARK, '');

/** Takes the marks out, and says at which offset each one stood. */
export function takeMarks(
  marked: string,
  sources: ReadonlyMap<string, Source>,
): { html: string; origins: Map<number, Origin> } {
  const origins = new Map<number, Origin>();
  let removed = 0;
  const html = marked.replace(
    MARK,
    (mark, id: string, start: string, end: string, offset: number) => {
      const source = sources.get(id.toLowerCase());
      if (source) origins.set(offset - removed, { source, start: Number(start), end: Number(end) });
      removed += mark.length;
      return '';
    },
  );
  return { html, origins };
}

export function needsMark(
  tag: string,
  attribute: string,
  value: string,
  extra: readonly AttributeSource[],
): boolean {
  if (!mayHoldReference(tag, attribute, extra)) return false;
  if (attribute === 'style') return /url\(|image-set\(/i.test(value);
  return attribute.endsWith('srcset') || !isExternal(value.trim());
}

function hasCompiledBody(tag: Tag): boolean {
  if (tag.name !== 'script') return tag.name === 'style';
  return !attributeOf(tag, 'src') && (scriptType(tag) === 'module' || !!attributeOf(tag, 'lang'));
}

/** The places in some HTML that may hold references. `code` is the engine's part of it. */
export function findReferenceSlots(
  text: string,
  code: readonly Span[],
  extra: readonly AttributeSource[],
): ReferenceSlot[] {
  const slots: ReferenceSlot[] = [];
  for (const tag of readMarkup(text, code).tags) {
    if (tag.attributes.some(({ name }) => IGNORE_ATTRIBUTES.includes(name))) continue;
    for (const { name, raw, valueStart, valueEnd } of tag.attributes) {
      if (raw && needsMark(tag.name, name, raw, extra)) {
        slots.push({ tag: tag.name, attribute: name, start: valueStart, end: valueEnd });
      }
    }
    if (hasCompiledBody(tag) && tag.bodyEnd > tag.end) {
      slots.push({ tag: tag.name, start: tag.end, end: tag.bodyEnd });
    }
  }
  return slots;
}

export function insertMarks(
  text: string,
  slots: ReferenceSlot[],
  markFor: (slot: ReferenceSlot) => string,
  more: Edit[] = [],
): string {
  return applyEdits(text, [...slots.map((slot) => insertAt(slot.start, markFor(slot))), ...more]);
}
