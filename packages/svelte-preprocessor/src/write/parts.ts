// Cuts Pug's output into parts, and puts Svelte's code back. Every brace that is left is text.
import type { Piece, Placeholders } from '../placeholders.ts';
import { isModuleScript } from '../read/outline.ts';
import type { Origin } from '../source-file.ts';

export interface Part {
  text: string;
  origin?: Origin;
  /** `text` is in the file as it is, from `origin` on. */
  isVerbatim?: boolean;
  /** A gap is a place where a line break adds nothing to the DOM. */
  kind?: 'gap' | 'space' | 'text';
  /** The gap is between elements, where line breaks must be in a comment. */
  needsComment?: boolean;
  /** What means the same here as a line break, without starting a line. Default: a space. */
  lineBreak?: string;
  /** `text` starts with the code of a `<script module>`. */
  isModuleCode?: boolean;
}

/** JavaScript ends a line at a carriage return, but Svelte does not count one. */
const LINE_BREAK_IN_CODE = '\r';
/** Svelte reads `&#10;` in text as a space. */
const LINE_BREAK_IN_TEXT = String.raw`{'\n'}`;

const TAG_REST = String.raw`(?:"[^"]*"|'[^']*'|[^>"'])*>`;
const MARKUP = new RegExp(
  [
    String.raw`(?<comment><!--[^]*?-->)`,
    String.raw`(?<openingTag><(?<name>script|style|textarea)(?=[\s>])${TAG_REST})` +
      String.raw`(?<content>[^]*?)</\k<name>>`,
    String.raw`</?[a-zA-Z]${TAG_REST}`,
  ].join('|'),
  'g',
);
const QUOTED = /("[^"]*"|'[^']*')/;
const SPACES = /([ \t\n]+)/;
/** Blocks, `{@html}` and the like. Any other tag is an expression, which prints text. */
const NOT_EXPRESSION = /^\{\s*(?:[#:@]|\/\w|const\s|let\s)/;

const gap = (): Part => ({ text: '', kind: 'gap' });

function escapeBraces(text: string): string {
  return text.replaceAll('{', '&#123;').replaceAll('}', '&#125;');
}

class PartWriter {
  readonly parts: Part[] = [];
  readonly #placeholders: Placeholders;
  /** How many of the elements that keep their white space are open. */
  #preDepth = 0;
  /** The index of the first part in the last such element. */
  #preStart = -1;

  constructor(placeholders: Placeholders) {
    this.#placeholders = placeholders;
  }

  addMarkup({ 0: markup, groups }: RegExpExecArray): void {
    const { comment, openingTag, name, content = '' } = groups!;
    if (comment) {
      this.parts.push({ text: this.#placeholders.expand(comment) });
      return;
    }
    this.#addTag(openingTag ?? markup);
    if (name === 'textarea') {
      this.addText(content);
      this.#addTag('</textarea>');
    } else if (name) {
      this.#addRawText(name, openingTag!, content);
    }
  }

  /** The content and the end of a script or a style. */
  #addRawText(name: string, openingTag: string, content: string): void {
    const [first] = this.#placeholders.split(content);
    const text = `${this.#placeholders.expand(content)}</${name}>`;
    const part: Part = { text, lineBreak: name === 'script' ? LINE_BREAK_IN_CODE : ' ' };
    if (typeof first === 'object') part.origin = first.origin;
    const attributes = this.#placeholders.expand(openingTag.slice(`<${name}`.length, -1));
    part.isModuleCode = name === 'script' && isModuleScript(attributes);
    // Svelte's preprocessors do not find a closing tag with a line break in it.
    this.parts.push(part, { ...gap(), needsComment: true });
  }

  addText(text: string): void {
    for (const item of this.#placeholders.split(text)) {
      if (typeof item !== 'string') {
        this.#addPiece(item);
      } else if (this.#preDepth > 0) {
        this.#addPreformatted(escapeBraces(item));
      } else {
        const words = escapeBraces(item).split(SPACES).filter(Boolean);
        for (const word of words) {
          this.parts.push({ text: word, kind: SPACES.test(word) ? 'space' : 'text' });
        }
      }
    }
  }

  #addPreformatted(text: string): void {
    // A browser drops a line break that comes right after the opening tag.
    const startsElement = this.parts.length === this.#preStart;
    const content = startsElement ? text.replace(/^\n(?!\n)/, '') : text;
    this.parts.push({ text: content, lineBreak: LINE_BREAK_IN_TEXT });
  }

  #addTag(tag: string): void {
    const [, slash, name] = /^<(\/?)([^\s/>]+)/.exec(tag)!;
    const keepsSpace = name === 'pre' || name === 'textarea';
    const ending = tag.endsWith('/>') ? '/>' : '>';
    if (keepsSpace && ending === '>') this.#preDepth += slash ? -1 : 1;

    const sections = tag.slice(0, -ending.length).split(QUOTED);
    for (const [index, section] of sections.entries()) {
      const lineBreak = index % 2 ? LINE_BREAK_IN_TEXT : ' ';
      for (const item of this.#placeholders.split(section)) {
        if (typeof item === 'string') {
          this.parts.push({ text: escapeBraces(item), lineBreak });
          continue;
        }
        const startsAttribute = item.code === '';
        if (startsAttribute) this.parts.push(gap());
        this.#addPiece(item);
      }
    }
    this.parts.push(gap(), { text: ending });
    if (keepsSpace && !slash) this.#preStart = this.parts.length;
  }

  #addPiece({ code, origin, isVerbatim }: Piece): void {
    const part: Part = { text: code, origin, isVerbatim, lineBreak: LINE_BREAK_IN_CODE };
    const isWholeTag = code.startsWith('{') && code.endsWith('}');
    if (!isWholeTag) {
      this.parts.push(part);
      return;
    }
    const kind = NOT_EXPRESSION.test(code) ? undefined : 'text';
    this.parts.push({ ...part, kind, text: code.slice(0, -1) }, gap(), { text: '}', kind });
  }
}

/** Svelte keeps white space as it is between words and expressions, and nowhere else. */
function keepBreaksBetweenWords(parts: readonly Part[]): void {
  const isSolid = ({ text, kind }: Part): boolean => text !== '' && kind !== 'space';
  let previous: Part | undefined;
  let spaces: Part[] = [];
  for (const part of parts) {
    if (part.kind === 'space') spaces.push(part);
    if (!isSolid(part)) continue;
    const isBetweenWords = previous?.kind === 'text' && part.kind === 'text';
    if (isBetweenWords) for (const space of spaces) space.lineBreak = LINE_BREAK_IN_TEXT;
    previous = part;
    spaces = [];
  }
}

export function toParts(html: string, placeholders: Placeholders): Part[] {
  const writer = new PartWriter(placeholders);
  let position = 0;
  for (const match of html.matchAll(MARKUP)) {
    writer.addText(html.slice(position, match.index));
    writer.addMarkup(match);
    position = match.index + match[0].length;
  }
  writer.addText(html.slice(position));
  keepBreaksBetweenWords(writer.parts);
  return writer.parts;
}
