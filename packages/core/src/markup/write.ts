import { type Edit, insertAt } from './edits.ts';
import type { Attribute, Markup, Tag } from './tags.ts';

/** `true` writes the name alone. `false` and `undefined` leave the attribute out. */
export type Attributes = Record<string, string | boolean | undefined>;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const UNSAFE_IN_HTML = /[&<>"']/g;
const UNSAFE_IN_DOUBLE_QUOTES = /[&<>"]/g;
const UNSAFE_IN_SINGLE_QUOTES = /[&<>']/g;
const UNSAFE_WITHOUT_QUOTES = /[&<>"'`\s]/g;
const TRAILING_SPACE_AND_SLASH = /\s*\/?$/;

function toEntity(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

export function escapeHtml(text: string): string {
  return text.replace(UNSAFE_IN_HTML, toEntity);
}

/** Escapes as little as an attribute's value between these quotes needs. */
export function escapeAttributeValue(value: string, quote: Attribute['quote']): string {
  switch (quote) {
    case '"':
      return value.replace(UNSAFE_IN_DOUBLE_QUOTES, toEntity);
    case "'":
      return value.replace(UNSAFE_IN_SINGLE_QUOTES, toEntity);
    default:
      return value.replace(UNSAFE_WITHOUT_QUOTES, toEntity);
  }
}

/** Each attribute has a space before it. */
export function writeAttributes(attributes: Attributes): string {
  let text = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) continue;
    if (value === true) {
      text += ` ${name}`;
    } else {
      const escapedValue = escapeAttributeValue(String(value), '"');
      text += ` ${name}="${escapedValue}"`;
    }
  }
  return text;
}

/** With no `body`, there is no closing tag. */
export function writeTag(name: string, attributes: Attributes, body?: string): string {
  const openingTag = `<${name}${writeAttributes(attributes)}>`;
  if (body === undefined) return openingTag;
  return `${openingTag}${body}</${name}>`;
}

function endOfName(tag: Tag): number {
  return tag.start + '<'.length + tag.name.length;
}

function endOfAttributes(tag: Tag): number {
  const lastAttribute = tag.attributes.at(-1);
  return lastAttribute?.end ?? endOfName(tag);
}

/** A tag's attributes as they are written, with any server code between them, except `names`. */
export function attributesWithout({ html }: Markup, tag: Tag, names: readonly string[]): string {
  let text = '';
  let position = endOfName(tag);
  for (const attribute of tag.attributes) {
    if (!names.includes(attribute.name)) continue;
    text += html.slice(position, attribute.start).trimEnd();
    position = attribute.end;
  }

  const attributesEnd = Math.max(position, endOfAttributes(tag));
  text += html.slice(position, attributesEnd);

  // Server code may follow the last attribute.
  const rest = html.slice(attributesEnd, tag.end - '>'.length);
  return text + rest.replace(TRAILING_SPACE_AND_SLASH, '');
}

export function addAttributes(tag: Tag, attributes: Attributes): Edit {
  return insertAt(endOfAttributes(tag), writeAttributes(attributes));
}

export function removeAttribute({ html }: Markup, attribute: Attribute): Edit {
  const characterBefore = html[attribute.start - 1]!;
  const hasSpaceBefore = /\s/.test(characterBefore);
  const start = hasSpaceBefore ? attribute.start - 1 : attribute.start;
  return { start, end: attribute.end, text: '' };
}

export function replaceElement(tag: Tag, text: string): Edit {
  return { start: tag.start, end: tag.closeEnd, text };
}
