import { readMarkup, valueOf } from '../markup/tags.ts';
import type { Attributes } from '../markup/write.ts';
import type { SvgElement } from '../resolve/svg.ts';
import { SvgWriter } from './svg-writer.ts';

export interface SvgCopy {
  /** From each id in the SVG file to the id that it has in the page. */
  ids: ReadonlyMap<string, string>;
  /** The attributes of the `svg` element. */
  attributes: Attributes;
  content: string;
}

function* elementsOf(element: SvgElement): Generator<SvgElement> {
  yield element;
  for (const child of element.children) {
    if (typeof child !== 'string') yield* elementsOf(child);
  }
}

/**
 * Makes the copies of SVGs for one page. An id is kept if the page does not have it yet, so that
 * the page's CSS and links can use it.
 */
export class SvgCopier {
  readonly #usedIds: Set<string>;
  /** The number that was last appended to each id. */
  readonly #lastSuffixes = new Map<string, number>();
  #scopeCount = 0;

  constructor(pageHtml: string) {
    const { tags } = readMarkup(pageHtml, []);
    const pageIds = tags.flatMap((tag) => valueOf(tag, 'id') ?? []);
    this.#usedIds = new Set(pageIds);
  }

  /** `rootId` replaces the id of the `svg` element itself. */
  copy(svg: SvgElement, rootId?: string): SvgCopy {
    const elements = [...elementsOf(svg)];
    const ids = new Map<string, string>();
    if (rootId && svg.attributes.id) ids.set(svg.attributes.id, rootId);
    for (const element of elements) {
      const { id } = element.attributes;
      if (id !== undefined && !ids.has(id)) ids.set(id, this.#reserveId(id));
    }

    const hasStyles = elements.some(({ name }) => name === 'style');
    const scope = hasStyles ? this.#nextScope() : undefined;
    const writer = new SvgWriter(ids, scope);
    return {
      ids,
      attributes: writer.attributes(svg, true),
      content: writer.content(svg),
    };
  }

  #reserveId(id: string): string {
    let uniqueId = id;
    while (this.#usedIds.has(uniqueId)) {
      const suffix = (this.#lastSuffixes.get(id) ?? 1) + 1;
      this.#lastSuffixes.set(id, suffix);
      // An underscore, as a hyphen would be a minus in an animation's `begin`.
      uniqueId = `${id}_${suffix}`;
    }
    this.#usedIds.add(uniqueId);
    return uniqueId;
  }

  #nextScope(): string {
    this.#scopeCount += 1;
    return `data-svg-${this.#scopeCount}`;
  }
}
