// Finds the tags of an EJS template with EJS's own lexer.
import {
  type EmbeddedSyntax,
  embeddedSyntax,
  type EmbeddedTag,
  withoutPrintedInclude,
} from './embedded-js.ts';

export interface EjsLexer {
  /** Splits the text into delimiters and what is between them. */
  parseTemplateText(): string[];
}

/** What follows `<%` in a delimiter that opens a tag. `<%%` is text. */
const TAG_KINDS = ['', '_', '=', '-', '#'];
const RENDERED_HTML = /\b(?:include|__output)\b/;

export function ejsSyntax(
  createLexer: (text: string) => EjsLexer,
  openingTag: string,
  localsName: string,
): EmbeddedSyntax {
  const openers = new Set(TAG_KINDS.map((kind) => openingTag + kind));

  function findTags(text: string): EmbeddedTag[] {
    const parts = createLexer(text).parseTemplateText();
    const tags: EmbeddedTag[] = [];
    let offset = 0;
    for (const [index, part] of parts.entries()) {
      const start = offset;
      offset += part.length;
      if (!openers.has(part)) continue;
      const [content = '', closer = ''] = parts.slice(index + 1, index + 3);
      const code = { start: offset, end: offset + content.length };
      const end = code.end + closer.length;
      const isComment = part === `${openingTag}#`;
      tags.push(isComment ? { start, end } : { start, end, code });
    }
    return tags;
  }
  const mayCapture = (tag: string): boolean => RENDERED_HTML.test(withoutPrintedInclude(tag));
  return { ...embeddedSyntax(findTags, [localsName]), mayCapture };
}
