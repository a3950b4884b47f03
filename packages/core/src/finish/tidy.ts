import { insertAt } from '../markup/edits.ts';
import { attributeOf, keywordOf } from '../markup/tags.ts';
import { removeAttribute } from '../markup/write.ts';
import { IGNORE_ATTRIBUTES } from '../scan/references.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import type { PageContext, Pass } from './page-context.ts';

export const removeIgnoreAttributes = ({
  markup,
  edits,
}: Pick<PageContext, 'markup' | 'edits'>): void => {
  for (const tag of markup.tags) {
    for (const attribute of tag.attributes) {
      if (IGNORE_ATTRIBUTES.includes(attribute.name))
        edits.push(removeAttribute(markup, attribute));
    }
  }
};

/** Every page is written as UTF-8. This corrects what it declares, or declares it where a browser would guess wrong. */
export const declareEncoding: Pass = ({ markup, edits, page }) => {
  const declarations = markup.tags
    .filter((tag) => tag.name === 'meta')
    .flatMap(
      (tag) =>
        attributeOf(tag, 'charset') ??
        (keywordOf(tag, 'http-equiv') === 'content-type' ? attributeOf(tag, 'content') : []) ??
        [],
    );
  for (const { name, raw, valueStart, valueEnd, isDynamic } of declarations) {
    const text = name === 'charset' ? 'utf-8' : raw.replace(/(?<=charset\s*=\s*)[\w:-]+/i, 'utf-8');
    if (!isDynamic && !/utf-?8/i.test(raw)) edits.push({ start: valueStart, end: valueEnd, text });
  }
  const prolog = /^(<\?xml[^>]*?encoding\s*=\s*["'])(?!utf-8)([\w:-]+)/i.exec(markup.html);
  if (prolog) edits.push({ start: prolog[1]!.length, end: prolog[0].length, text: 'utf-8' });
  if (declarations.length > 0 || !markup.isDocument || !isHtmlFile(page.output)) return;
  const isPlain = [markup.html, ...edits.map(({ text }) => text)].every(
    (text) => Buffer.byteLength(text) === text.length,
  );
  if (!isPlain) edits.unshift(insertAt(markup.headStart, '<meta charset="utf-8">'));
};
