import { type Edit, insertAt } from '../markup/edits.ts';
import { type Attribute, attributeOf, keywordOf, type Tag } from '../markup/tags.ts';
import { removeAttribute } from '../markup/write.ts';
import { IGNORE_ATTRIBUTES } from '../scan/references.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import type { PageContext } from './page-context.ts';

const UTF_8 = /^\s*utf-?8\s*$/i;
/** The encoding's name in `text/html; charset=name`. */
const CONTENT_TYPE_CHARSET = /(?<=charset\s*=\s*["']?)[\w:-]+/i;
/** An XML prolog, up to the end of an encoding that is not UTF-8. Captures the encoding. */
const XML_ENCODING = /^<\?xml[^>]*?encoding\s*=\s*["'](?!utf-8)([\w:-]+)/i;

export function removeIgnoreAttributes(context: Pick<PageContext, 'markup' | 'edits'>): void {
  const { markup, edits } = context;
  for (const tag of markup.tags) {
    for (const attribute of tag.attributes) {
      if (!IGNORE_ATTRIBUTES.includes(attribute.name)) continue;
      edits.push(removeAttribute(markup, attribute));
    }
  }
}

/** The attribute with which a tag declares the page's encoding, if it does. */
function encodingAttributeOf(tag: Tag): Attribute | undefined {
  if (tag.name !== 'meta') return undefined;
  const charset = attributeOf(tag, 'charset');
  if (charset) return charset;
  if (keywordOf(tag, 'http-equiv') !== 'content-type') return undefined;
  const content = attributeOf(tag, 'content');
  const namesEncoding = content?.isDynamic || CONTENT_TYPE_CHARSET.test(content?.raw ?? '');
  return namesEncoding ? content : undefined;
}

function correctDeclaration(attribute: Attribute): Edit | undefined {
  const { name, raw, quote, start, end, valueStart, valueEnd, isDynamic } = attribute;
  if (isDynamic) return undefined;
  if (!raw && !quote) return { start, end, text: 'charset="utf-8"' };

  // In `<meta charset=utf-8/>` the slash is part of the value, which no browser knows.
  const encoding = name === 'charset' ? raw : CONTENT_TYPE_CHARSET.exec(raw)![0];
  if (UTF_8.test(encoding)) return undefined;
  const text = name === 'charset' ? 'utf-8' : raw.replace(CONTENT_TYPE_CHARSET, 'utf-8');
  return { start: valueStart, end: valueEnd, text };
}

function correctXmlProlog(html: string): Edit | undefined {
  const match = XML_ENCODING.exec(html);
  if (!match) return undefined;
  const end = match[0].length;
  const encoding = match[1]!;
  return { start: end - encoding.length, end, text: 'utf-8' };
}

function isAscii(text: string): boolean {
  return Buffer.byteLength(text) === text.length;
}

/**
 * Every page is written as UTF-8. This corrects the encoding that a page declares, or declares it
 * where a browser would guess wrong.
 */
export function declareEncoding({ markup, edits, page }: PageContext): void {
  const declarations = markup.tags.flatMap((tag) => encodingAttributeOf(tag) ?? []);
  for (const declaration of declarations) {
    const edit = correctDeclaration(declaration);
    if (edit) edits.push(edit);
  }
  const prologEdit = correctXmlProlog(markup.html);
  if (prologEdit) edits.push(prologEdit);

  if (declarations.length > 0 || !markup.isDocument || !isHtmlFile(page.output)) return;
  const isAllAscii = isAscii(markup.html) && edits.every(({ text }) => isAscii(text));
  if (isAllAscii) return;
  // As the first edit, it comes before any other tag that is inserted at the same offset.
  edits.unshift(insertAt(markup.headStart, '<meta charset="utf-8">'));
}
