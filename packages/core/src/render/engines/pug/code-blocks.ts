// For `:highlight` with no language, whose input is HTML with code in it.
import { applyEdits, type Edit } from '../../../markup/edits.ts';
import { attributeOf, decodeEntities, readMarkup, type Tag } from '../../../markup/tags.ts';
import { addAttributes } from '../../../markup/write.ts';
import { highlight } from '../../highlight.ts';

const LANGUAGE_CLASS = /(?:^|\s)lang(?:uage)?-([\w#+.-]+)/;
const CODE_TAG = /\s*<code\b[^>]*>/iy;
/** Code that has tags in it is highlighted already. */
const PLAIN_CODE = /[^<]*(?:<(?![a-z/!])[^<]*)*(?=<\/code\s*>)/iy;

function matchAt(pattern: RegExp, html: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(html)?.[0];
}

function languageOf(tag: Tag | undefined): string | undefined {
  const classes = tag && attributeOf(tag, 'class');
  return LANGUAGE_CLASS.exec(classes?.raw ?? '')?.[1];
}

/** Prism's themes style a block by the class of its `pre`. */
function addLanguage(pre: Tag, language: string): Edit {
  const name = `language-${language}`;
  const classes = attributeOf(pre, 'class');
  if (!classes) return addAttributes(pre, { class: name });
  const quote = classes.quote || '"';
  const value = `${classes.raw} ${name}`.trim();
  return { start: classes.start, end: classes.end, text: `class=${quote}${value}${quote}` };
}

/** Gives nothing for text that has no `<pre><code>`, and no `code` that names its language. */
export function highlightCodeBlocks(html: string, root: string): string | undefined {
  const { tags } = readMarkup(html, []);
  // Both are by the offset at which the code starts. A tag with no attributes may not be listed.
  const preTags = new Map<number, Tag>();
  const codeTags = new Map<number, Tag>();
  for (const tag of tags) {
    if (tag.name === 'code' && languageOf(tag)) codeTags.set(tag.end, tag);
    const codeTag = tag.name === 'pre' && matchAt(CODE_TAG, html, tag.end);
    if (codeTag) preTags.set(tag.end + codeTag.length, tag);
  }
  const starts = new Set([...preTags.keys(), ...codeTags.keys()]);
  if (starts.size === 0) return undefined;

  const edits: Edit[] = [];
  for (const start of starts) {
    const pre = preTags.get(start);
    const language = languageOf(codeTags.get(start)) ?? languageOf(pre);
    if (!language) continue;
    if (pre && !languageOf(pre)) edits.push(addLanguage(pre, language));
    const code = matchAt(PLAIN_CODE, html, start);
    if (!code) continue;
    const text = highlight(decodeEntities(code), language, root);
    edits.push({ start, end: start + code.length, text });
  }
  return applyEdits(html, edits);
}
