/** The part of a `Tag` that `OpenElements` reads and fills in. */
interface OpenElement {
  name: string;
  start: number;
  isForeign: boolean;
  bodyEnd: number;
  closeEnd: number;
}

/** The elements whose end is needed, or that change the meaning of the tags inside them. */
const TRACKED_ELEMENTS = new Set([
  'script',
  'style',
  'picture',
  'pre',
  'textarea',
  'template',
  'noscript',
  'title',
  'svg',
  'math',
]);

/** The elements of SVG and MathML whose content is HTML again. */
const HTML_INTEGRATION_POINTS = new Set([
  'foreignobject',
  'desc',
  'title',
  'mi',
  'mo',
  'mn',
  'ms',
  'mtext',
]);

function isForeignRoot(name: string): boolean {
  return name === 'svg' || name === 'math';
}

function isTracked({ name, isForeign }: OpenElement): boolean {
  if (TRACKED_ELEMENTS.has(name)) return true;
  return isForeign && HTML_INTEGRATION_POINTS.has(name);
}

function hasForeignContent({ name, isForeign }: OpenElement): boolean {
  if (isForeignRoot(name)) return true;
  return isForeign && !HTML_INTEGRATION_POINTS.has(name);
}

/** The stack of open elements while HTML is read. It holds only those whose closing matters. */
export class OpenElements {
  /** The current position is inside `svg` or `math`. */
  isForeign = false;
  readonly #stack: OpenElement[] = [];
  /** Saves a search of the stack for every tag. */
  readonly #countsByName = new Map<string, number>();

  get outermost(): OpenElement | undefined {
    return this.#stack[0];
  }

  /** The current position is inside `template` or `noscript`. */
  get isInert(): boolean {
    return this.has('template') || this.has('noscript');
  }

  has(name: string): boolean {
    return this.#countOf(name) > 0;
  }

  open(element: OpenElement, isSelfClosing: boolean): void {
    // A browser ignores the slash of `<x />` except in SVG and MathML.
    const canSelfClose = element.isForeign || isForeignRoot(element.name);
    if (isSelfClosing && canSelfClose) return;
    if (!isTracked(element)) return;

    this.#stack.push(element);
    this.#addToCount(element.name, 1);
    this.isForeign = hasForeignContent(element);
  }

  /** Closes the innermost element called `name`, which must be open, and all that is inside it. */
  close(name: string, closeStart: number, closeEnd: number): void {
    let element = this.#pop();
    while (element.name !== name) {
      element.bodyEnd = closeStart;
      element.closeEnd = closeStart;
      element = this.#pop();
    }
    element.bodyEnd = closeStart;
    element.closeEnd = closeEnd;

    const parent = this.#stack.at(-1);
    this.isForeign = parent !== undefined && hasForeignContent(parent);
  }

  /** Makes the elements that were never closed reach to `offset`. */
  extendUnclosedTo(offset: number): void {
    for (const element of this.#stack) {
      element.bodyEnd = offset;
      element.closeEnd = offset;
    }
  }

  #pop(): OpenElement {
    const element = this.#stack.pop()!;
    this.#addToCount(element.name, -1);
    return element;
  }

  #countOf(name: string): number {
    return this.#countsByName.get(name) ?? 0;
  }

  #addToCount(name: string, change: number): void {
    this.#countsByName.set(name, this.#countOf(name) + change);
  }
}
