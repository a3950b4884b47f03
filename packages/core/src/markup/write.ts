import { type Edit, insertAt } from './edits.ts';
import type { Attribute, Markup, Tag } from './tags.ts';

export type Attributes = Record<string, string | boolean | undefined>;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);

/** Escapes as little as a value between these quotes needs. */
export function escapeValue(value: string, quote: Attribute['quote']): string {
  const special = quote === '"' ? /[&<>"]/g : quote === "'" ? /[&<>']/g : /[&<>"'`\s]/g;
  return value.replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

export function writeAttributes(attributes: Attributes): string {
  let text = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) text += ` ${name}`;
    else if (value !== false && value !== undefined) {
      text += ` ${name}="${escapeValue(String(value), '"')}"`;
    }
  }
  return text;
}

export function writeTag(name: string, attributes: Attributes, body?: string): string {
  return `<${name}${writeAttributes(attributes)}>${body === undefined ? '' : `${body}</${name}>`}`;
}

/** A tag's attributes as they are written, server code between them included, without the named ones. */
export function attributesWithout({ html }: Markup, tag: Tag, names: readonly string[]): string {
  let text = '';
  let done = tag.start + 1 + tag.name.length;
  for (const attribute of tag.attributes) {
    if (!names.includes(attribute.name)) continue;
    text += html.slice(done, attribute.start).trimEnd();
    done = attribute.end;
  }
  const last = Math.max(done, tag.attributes.at(-1)?.end ?? 0);
  return text + html.slice(done, last) + html.slice(last, tag.end - 1).replace(/\s*\/?$/, '');
}

export function addAttributes(tag: Tag, attributes: Attributes): Edit {
  return insertAt(
    tag.attributes.at(-1)?.end ?? tag.start + 1 + tag.name.length,
    writeAttributes(attributes),
  );
}

export function removeAttribute({ html }: Markup, { start, end }: Attribute): Edit {
  return { start: /\s/.test(html[start - 1]!) ? start - 1 : start, end, text: '' };
}

export const replaceElement = (tag: Tag, text: string): Edit => ({
  start: tag.start,
  end: tag.closeEnd,
  text,
});
