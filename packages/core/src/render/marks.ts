// A relative path starts from the file that holds it, but an engine returns one string for a page
// and all its partials. So for a tracing render, and for a script, each value that may be a
// reference gets a mark that names its file and offsets, and the marks are taken out of the
// rendered HTML. A mark is made of letters and digits, which no escaping or encoding changes.
import { type Source, SOURCE_ID_LENGTH } from '../load/source.ts';
import { applyEdits, type Edit, insertAt, type Span } from '../markup/edits.ts';
import { attributeOf, keywordOf, readMarkup, scriptType, type Tag } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import type { AttributeSource } from '../public.ts';
import { JSON_LD_TYPE } from '../scan/json-ld.ts';
import { IMPORT_OR_REQUIRE, IGNORE_ATTRIBUTES } from '../scan/references.ts';
import { mayHoldReference } from '../scan/rules.ts';
import { isScriptTemplate, tagsInTemplate } from '../scan/script-templates.ts';
import { isSvgHref, presentationNamesFile } from '../scan/svg-rules.ts';
import { cached } from '../utils/collections.ts';
import { expandShortMarks } from './short-marks.ts';

/** The part of a template file that a value in the rendered HTML came from. */
export interface Origin extends Span {
  source: Source;
  /** The value may have a query or a fragment that is not written here. */
  isPathOnly?: boolean;
}

/** An attribute's value, or with no `attribute` an element's content, in a template. */
export interface ReferenceSlot extends Span {
  tag: string;
  attribute?: string;
  /** The whole value is an expression. */
  isCode?: boolean;
  /** The engine's lexer has found code in the value. */
  hasCode?: boolean;
  /** For a script: the value as a pattern, if it has code in it. */
  pattern?: string;
  /** A value that names no file is no mistake, as in a script template. */
  isOptional?: boolean;
}

/** Captures the id of the source, the start offset and the end offset. */
export const MARK = new RegExp(`pwm([\\da-f]{${SOURCE_ID_LENGTH}})(\\d+)x(\\d+)z`, 'gi');
/** Captures the value of an attribute, up to any white space. */
const VALUE = /=\s*["']?([^\s"'<>]+)/g;
const CSS_URL_FUNCTION = /url\(|image-set\(/i;

export function markOf({ source, start, end }: Origin): string {
  return `pwm${source.id}${start}x${end}z`;
}

function toOrigin(
  sources: ReadonlyMap<string, Source>,
  id: string,
  start: string,
  end: string,
): Origin | undefined {
  // A template may have passed the value through a filter that changes its case.
  const source = sources.get(id.toLowerCase());
  if (!source) return undefined;
  return { source, start: Number(start), end: Number(end) };
}

export function originOf(mark: string, sources: ReadonlyMap<string, Source>): Origin | undefined {
  const [match] = mark.matchAll(MARK);
  if (!match) return undefined;
  const [, id = '', start = '', end = ''] = match;
  return toOrigin(sources, id, start, end);
}

export function hasMark(text: string): boolean {
  return expandShortMarks(text).search(MARK) >= 0;
}

export function withoutMarks(text: string): string {
  return expandShortMarks(text).replace(MARK, '');
}

/**
 * Gives `text`, which was made from `markedInput`, the marks of the values that it has kept. Gives
 * nothing if it is not sure which value is which.
 */
export function restoreMarks(text: string, markedInput: string): string | undefined {
  const input = withoutMarks(markedInput);
  if (text.includes(input)) return text.replaceAll(input, () => markedInput);

  const marksByValue = new Map<string, string[]>();
  for (const [, value = ''] of expandShortMarks(markedInput).matchAll(VALUE)) {
    const plainValue = value.replace(MARK, '');
    cached(marksByValue, plainValue, () => []).push(value);
  }
  let isSure = true;
  const restored = text.replace(VALUE, (whole, value: string) => {
    const marked = marksByValue.get(value) ?? [value];
    const writers = new Set(marked.map((form) => [...form.matchAll(MARK)][0]?.[1]));
    if (writers.size > 1) isSure = false;
    return whole.slice(0, -value.length) + marked[0];
  });
  return isSure && hasMark(restored) ? restored : undefined;
}

/** Takes the marks out, and gives their origins by the offset in `html` where each one stood. */
export function takeMarks(
  markedHtml: string,
  sources: ReadonlyMap<string, Source>,
): { html: string; origins: Map<number, Origin> } {
  const origins = new Map<number, Origin>();
  let removedLength = 0;

  function takeMark(mark: string, id: string, start: string, end: string, offset: number): string {
    const origin = toOrigin(sources, id, start, end);
    if (origin) origins.set(offset - removedLength, origin);
    removedLength += mark.length;
    return '';
  }
  const html = expandShortMarks(markedHtml).replace(MARK, takeMark);
  return { html, origins };
}

export function needsMark(
  tag: string,
  attribute: string,
  value: string,
  extraSources: readonly AttributeSource[],
): boolean {
  if (!mayHoldReference(tag, attribute, extraSources)) return false;
  if (attribute === 'style') return CSS_URL_FUNCTION.test(value);
  // A list may start with an external URL and go on with local ones.
  if (attribute.endsWith('srcset')) return true;
  return !isExternal(value.trim());
}

export function needsSvgMark(tag: string, attribute: string, value: string): boolean {
  if (presentationNamesFile(attribute, value)) return true;
  return isSvgHref(tag, attribute) && !isExternal(value.trim());
}

/** Whether an element's content is a style sheet, JSON with URLs or a script that gets compiled. */
function hasScannedBody(tag: Tag, text: string): boolean {
  if (tag.name === 'style') return true;
  if (tag.name !== 'script' || attributeOf(tag, 'src')) return false;
  if (keywordOf(tag, 'type') === JSON_LD_TYPE || scriptType(tag) === 'importmap') return true;
  if (scriptType(tag) === 'module' || attributeOf(tag, 'lang')) return true;
  return IMPORT_OR_REQUIRE.test(text.slice(tag.end, tag.bodyEnd));
}

function isIgnored(tag: Tag): boolean {
  return tag.attributes.some(({ name }) => IGNORE_ATTRIBUTES.includes(name));
}

/** The places in a template that may hold references. `codeSpans` are the engine's parts of it. */
export function findReferenceSlots(
  text: string,
  codeSpans: readonly Span[],
  extraSources: readonly AttributeSource[],
): ReferenceSlot[] {
  const { tags } = readMarkup(text, codeSpans);
  const templates = tags.filter((tag) => isScriptTemplate(tag) && !isIgnored(tag));
  const innerTags = templates.flatMap((script) => tagsInTemplate(text, script, codeSpans));
  const innerSlots = slotsOfTags(text, innerTags, extraSources);
  for (const slot of innerSlots) slot.isOptional = true;
  return [...slotsOfTags(text, tags, extraSources), ...innerSlots];
}

function slotsOfTags(
  text: string,
  tags: readonly Tag[],
  extraSources: readonly AttributeSource[],
): ReferenceSlot[] {
  const slots: ReferenceSlot[] = [];
  for (const tag of tags) {
    if (isIgnored(tag)) continue;
    for (const { name, raw, valueStart, valueEnd, isDynamic } of tag.attributes) {
      if (!raw) continue;
      const span = { start: valueStart, end: valueEnd };
      const slot = { ...span, tag: tag.name, attribute: name, hasCode: !!isDynamic };
      if (needsMark(tag.name, name, raw, extraSources)) slots.push(slot);
      else if (needsSvgMark(tag.name, name, raw)) slots.push({ ...slot, isOptional: true });
    }
    if (hasScannedBody(tag, text) && tag.bodyEnd > tag.end) {
      slots.push({ tag: tag.name, start: tag.end, end: tag.bodyEnd });
    }
  }
  return slots;
}

export function insertMarks(
  text: string,
  slots: ReferenceSlot[],
  markFor: (slot: ReferenceSlot) => string,
  otherEdits: Edit[] = [],
): string {
  const markEdits = slots.map((slot) => insertAt(slot.start, markFor(slot)));
  return applyEdits(text, [...markEdits, ...otherEdits]);
}
