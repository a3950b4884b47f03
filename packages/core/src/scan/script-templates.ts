import type { Span } from '../markup/edits.ts';
import { type Attribute, keywordOf, readMarkup, type Tag } from '../markup/tags.ts';

const TEMPLATE_TYPES = new Set(['text/html', 'text/template']);

export function isScriptTemplate(tag: Tag): boolean {
  return tag.name === 'script' && TEMPLATE_TYPES.has(keywordOf(tag, 'type'));
}

function shiftSpan({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

function shiftAttribute(attribute: Attribute, distance: number): Attribute {
  return {
    ...attribute,
    ...shiftSpan(attribute, distance),
    valueStart: attribute.valueStart + distance,
    valueEnd: attribute.valueEnd + distance,
  };
}

/** The tags in a script template, with their offsets in `html`. `code` regions are not read. */
export function tagsInTemplate(html: string, script: Tag, code: readonly Span[]): Tag[] {
  const { end: bodyStart, bodyEnd } = script;
  const codeInBody = code
    .filter(({ start, end }) => start >= bodyStart && end <= bodyEnd)
    .map((span) => shiftSpan(span, -bodyStart));
  const { tags } = readMarkup(html.slice(bodyStart, bodyEnd), codeInBody);

  // A script in there cannot be closed without closing the template.
  const usableTags = tags.filter(({ name }) => name !== 'script');
  return usableTags.map((tag) => ({
    ...tag,
    ...shiftSpan(tag, bodyStart),
    bodyEnd: tag.bodyEnd + bodyStart,
    closeEnd: tag.closeEnd + bodyStart,
    attributes: tag.attributes.map((attribute) => shiftAttribute(attribute, bodyStart)),
    isInert: true,
  }));
}
