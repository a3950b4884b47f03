import type { OpenElements } from './open-elements.ts';

/** Where the head and the body of a page are, whether or not their tags are written. */
export interface DocumentOutline {
  /** The page has a doctype, or an `html`, `head` or `body` tag. */
  isDocument: boolean;
  /** Where the head's content starts and ends. */
  headStart: number;
  headEnd: number;
  /** Where the body's content ends. */
  bodyEnd: number;
}

/** Any other opening tag ends the head. */
const HEAD_TAGS = new Set([
  'html',
  'head',
  'base',
  'link',
  'meta',
  'title',
  'style',
  'script',
  'noscript',
  'template',
]);

function isDocumentTag(name: string): boolean {
  return name === 'html' || name === 'head' || name === 'body';
}

/** Works out a `DocumentOutline` from the tokens of a page, in their order. */
export class OutlineReader {
  readonly #html: string;
  readonly #openElements: OpenElements;
  #isDocument = false;
  #headStart = 0;
  #headEnd: number | undefined;
  #bodyEnd: number;

  constructor(html: string, openElements: OpenElements) {
    this.#html = html;
    this.#openElements = openElements;
    this.#bodyEnd = html.length;
  }

  onDoctype(end: number): void {
    if (!this.#isInHead()) return;
    this.#isDocument = true;
    this.#headStart = end;
  }

  onOpeningTag(name: string, start: number, end: number): void {
    if (isDocumentTag(name)) this.#isDocument = true;

    const startsHead = name === 'html' || name === 'head';
    if (startsHead && this.#isInHead()) this.#headStart = end;
    if (!HEAD_TAGS.has(name)) this.#endHead(start);
  }

  onClosingTag(name: string, start: number): void {
    if (isDocumentTag(name)) this.#endHead(start);

    const isBodyOpen = this.#bodyEnd === this.#html.length;
    if (name === 'body' || (name === 'html' && isBodyOpen)) {
      this.#bodyEnd = start;
    }
  }

  onText(start: number, end: number): void {
    if (!this.#isInHead()) return;
    const text = this.#html.slice(start, end);
    const firstNonSpace = text.search(/\S/);
    if (firstNonSpace >= 0) this.#endHead(start + firstNonSpace);
  }

  finish(): DocumentOutline {
    const unclosedElement = this.#openElements.outermost;
    return {
      isDocument: this.#isDocument,
      headStart: this.#headStart,
      headEnd: this.#headEnd ?? unclosedElement?.start ?? this.#html.length,
      bodyEnd: this.#bodyEnd,
    };
  }

  #isInHead(): boolean {
    return this.#headEnd === undefined;
  }

  /** What is inside an element such as `title` or `template` does not end the head. */
  #endHead(offset: number): void {
    if (this.#isInHead() && !this.#openElements.outermost) {
      this.#headEnd = offset;
    }
  }
}
