import { type FileText, type Place, placeAt } from '../errors/problem.ts';
import type { Reference } from '../scan/references.ts';

const PLAIN_NAME = /^[\w:-]+$/;

/**
 * The attribute that printed a computed URL, where only one can have: it is the only computed one
 * of its name, and the page has as many tags of its kind as the templates, so none is from data.
 */
export function placeOfPrintingAttribute(
  { tag, attribute }: Reference,
  html: string,
  sources: readonly FileText[],
): Place | undefined {
  if (!tag || !attribute || !PLAIN_NAME.test(tag.name + attribute.name)) return undefined;
  const tagStart = new RegExp(`<${tag.name}\\s`, 'gi');
  const countTags = (text: string): number => text.match(tagStart)?.length ?? 0;
  const writtenCount = sources.reduce((count, { text }) => count + countTags(text), 0);
  if (writtenCount !== countTags(html)) return undefined;

  const upToValue = `<${tag.name}\\s(?:[^<>]*\\s)?${attribute.name}=["']`;
  const computed = new RegExp(`${upToValue}(?=[^"'>]*(?:\\{[{%]|<%))`, 'gi');
  const places = sources.flatMap((source) => {
    const matches = [...source.text.matchAll(computed)];
    return matches.map((match) => placeAt(source, match.index + match[0].length));
  });
  return places.length === 1 ? places[0] : undefined;
}
