import type { QuoteType, TokenizerCallbacks } from 'htmlparser2';
import { entities, htmlparser } from '../utils/libraries.ts';
import { blankRegions, findServerCode } from './code-regions.ts';
import { type DocumentOutline, OutlineReader } from './document-outline.ts';
import type { Span } from './edits.ts';
import { OpenElements } from './open-elements.ts';
import { realScriptEnd, withoutCdata } from './tokenizer-fixes.ts';
import { createTokenizer } from './tokenizer.ts';

const CDATA_SECTION = /<!\[CDATA\[(.*?)\]\]>/s;

/** `start` and `end` enclose the whole attribute. */
export interface Attribute extends Span {
  /** In lower case. */
  name: string;
  valueStart: number;
  valueEnd: number;
  /** The value as it is written. */
  raw: string;
  quote: '"' | "'" | '';
  /** The attribute holds code that a server or an engine runs. */
  isDynamic: boolean;
}

/** `start` and `end` enclose the opening tag. */
export interface Tag extends Span {
  /** In lower case. */
  name: string;
  attributes: readonly Attribute[];
  /** For a script or a style: where its content ends, and where its closing tag does. */
  bodyEnd: number;
  closeEnd: number;
  /** Inside `template` or `noscript`. */
  isInert: boolean;
  /** Inside `svg` or `math`. */
  isForeign: boolean;
}

export interface Markup extends DocumentOutline {
  html: string;
  /** The tags that have attributes, and all those named in `ALWAYS_LISTED`. */
  tags: Tag[];
}

const NO_ATTRIBUTES: readonly Attribute[] = [];
const ALWAYS_LISTED = new Set(['script', 'style', 'body', 'picture', 'svg', 'pre', 'textarea']);
/** Also matches an empty `type`. */
const JAVASCRIPT_TYPE = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/;

/** Builds `Markup` from the events of htmlparser2's tokenizer, which names the methods. */
class MarkupReader implements TokenizerCallbacks {
  readonly tags: Tag[] = [];
  readonly #html: string;
  /** What the tokenizer reads: the HTML at the same offsets, with its code blanked out. */
  readonly #maskedHtml: string;
  readonly #hasCode: boolean;
  readonly #quoteTypes = htmlparser().QuoteType;
  readonly #openElements = new OpenElements();
  readonly #outline: OutlineReader;
  /** Those of the current tag. It gets a copy, as a list that has grown has room to spare. */
  readonly #attributes: Attribute[] = [];
  #tag!: Tag;
  #attribute!: Attribute;

  constructor(html: string, maskedHtml: string, hasCode: boolean) {
    this.#html = html;
    this.#maskedHtml = maskedHtml;
    this.#hasCode = hasCode;
    this.#outline = new OutlineReader(maskedHtml, this.#openElements);
  }

  finish(): Markup {
    this.#openElements.extendUnclosedTo(this.#html.length);
    return { html: this.#html, tags: this.tags, ...this.#outline.finish() };
  }

  isInForeignContext(): boolean {
    return this.#openElements.isForeign;
  }

  onopentagname(start: number, end: number): void {
    this.#tag = {
      name: this.#nameAt(start, end),
      start: start - '<'.length,
      end,
      bodyEnd: end,
      closeEnd: end,
      attributes: NO_ATTRIBUTES,
      isInert: this.#openElements.isInert,
      isForeign: this.#openElements.isForeign,
    };
  }

  onattribname(start: number, end: number): void {
    this.#attribute = {
      name: this.#nameAt(start, end),
      start,
      end,
      valueStart: end,
      valueEnd: end,
      raw: '',
      quote: '',
      isDynamic: false,
    };
  }

  onattribdata(start: number, end: number): void {
    this.#attribute.valueStart = start;
    this.#attribute.valueEnd = end;
  }

  onattribend(quoteType: QuoteType): void {
    const attribute = this.#attribute;
    if (quoteType === this.#quoteTypes.Double) attribute.quote = '"';
    if (quoteType === this.#quoteTypes.Single) attribute.quote = "'";
    attribute.end = attribute.valueEnd + attribute.quote.length;
    attribute.raw = this.#html.slice(attribute.valueStart, attribute.valueEnd);
    attribute.isDynamic = this.#holdsCode(attribute);
    this.#attributes.push(attribute);
  }

  onopentagend(bracketOffset: number): void {
    this.#finishTag(bracketOffset + 1, false);
  }

  onselfclosingtag(bracketOffset: number): void {
    this.#finishTag(bracketOffset + 1, true);
  }

  onclosetag(nameStart: number, nameEnd: number): void {
    const name = this.#nameAt(nameStart, nameEnd);
    const start = nameStart - '</'.length;
    this.#outline.onClosingTag(name, start);
    if (!this.#openElements.has(name)) return;

    const bracketOffset = this.#maskedHtml.indexOf('>', nameEnd);
    const end = bracketOffset < 0 ? this.#html.length : bracketOffset + 1;
    this.#openElements.close(name, start, end);
  }

  ontext(start: number, end: number): void {
    // The tokenizer reports text at -1 if the input ends in the middle of a closing tag.
    if (start >= 0) this.#outline.onText(start, end);
  }

  ondeclaration(_start: number, bracketOffset: number): void {
    this.#outline.onDoctype(bracketOffset + 1);
  }

  onattribentity(): void {}
  oncdata(): void {}
  oncomment(): void {}
  onend(): void {}
  onprocessinginstruction(): void {}
  ontextentity(): void {}

  #nameAt(start: number, end: number): string {
    return this.#maskedHtml.slice(start, end).toLowerCase();
  }

  #holdsCode({ start, valueEnd }: Attribute): boolean {
    if (!this.#hasCode) return false;
    // One more character, as an unquoted value ends where the code that follows it begins.
    const end = valueEnd + 1;
    return this.#html.slice(start, end) !== this.#maskedHtml.slice(start, end);
  }

  #finishTag(end: number, isSelfClosing: boolean): void {
    const tag = this.#tag;
    tag.end = end;
    tag.bodyEnd = end;
    tag.closeEnd = end;
    if (this.#attributes.length > 0) tag.attributes = this.#attributes.splice(0);
    if (tag.attributes.length > 0 || ALWAYS_LISTED.has(tag.name)) {
      this.tags.push(tag);
    }
    this.#outline.onOpeningTag(tag.name, tag.start, end);
    this.#openElements.open(tag, isSelfClosing);
  }
}

/** Reads HTML as a browser's tokenizer does, with offsets. The `code` regions are not read. */
export function readMarkup(
  html: string,
  code: readonly Span[],
  maskedHtml = withoutCdata(blankRegions(html, code)),
): Markup {
  const reader = new MarkupReader(html, maskedHtml, code.length > 0);
  const tokenizer = createTokenizer(reader);
  tokenizer.write(maskedHtml);
  tokenizer.end();

  const misreadScript = findMisreadScript(maskedHtml, reader.tags);
  if (!misreadScript) return reader.finish();
  // What follows that script was misread too. So read again, with the script's content hidden.
  return readMarkup(html, code, blankRegions(maskedHtml, [misreadScript]));
}

/** The content of the first script that the tokenizer closed sooner than a browser would. */
function findMisreadScript(html: string, tags: readonly Tag[]): Span | undefined {
  for (const tag of tags) {
    if (tag.name !== 'script' || tag.isForeign) continue;
    const end = realScriptEnd(html, tag.end, tag.bodyEnd);
    const wasClosed = tag.closeEnd > tag.end;
    if (wasClosed && end > tag.bodyEnd) return { start: tag.end, end };
  }
  return undefined;
}

/** Reads a page. The name of `outputFile` tells which kinds of server code it may hold. */
export function readPage(html: string, outputFile: string): Markup {
  return readMarkup(html, findServerCode(html, outputFile));
}

export function decodeEntities(raw: string): string {
  if (!raw.includes('&')) return raw;
  return entities().decodeHTMLAttribute(raw);
}

/** As in a browser, the first of two attributes with one name counts. */
export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

/** The value of an attribute, with its entities decoded. */
export function valueOf(tag: Tag, name: string): string | undefined {
  const attribute = attributeOf(tag, name);
  if (!attribute) return undefined;
  return decodeEntities(attribute.raw);
}

/** For attributes whose value is a keyword, such as `type` and `as`. */
export function keywordOf(tag: Tag, name: string): string {
  const value = valueOf(tag, name) ?? '';
  return value.trim().toLowerCase();
}

/** The keywords in the `rel` attribute of a `link` tag. */
export function relsOf(tag: Tag): string[] {
  if (tag.name !== 'link') return [];
  return keywordOf(tag, 'rel').split(/\s+/);
}

export function bodyOf({ html }: Markup, tag: Tag): string {
  return html.slice(tag.end, tag.bodyEnd);
}

/** How a browser treats a script tag. */
export function scriptType(tag: Tag): 'classic' | 'module' | 'importmap' | 'other' {
  if (tag.name !== 'script') return 'other';

  const type = keywordOf(tag, 'type');
  if (type === 'module' || type === 'importmap') return type;
  return JAVASCRIPT_TYPE.test(type) ? 'classic' : 'other';
}

/** The content of a `script` or `style` as a browser reads it. In an SVG, that is as markup. */
export function textOf(markup: Markup, tag: Tag): string {
  const body = bodyOf(markup, tag);
  if (!tag.isForeign) return body;
  const parts = body.split(CDATA_SECTION);
  return parts.map((part, index) => (index % 2 === 0 ? decodeEntities(part) : part)).join('');
}
