import { type Place, placeAt } from '../errors/problem.ts';
import { fileReferrer, type Referrer } from '../lookup/referrer.ts';
import { decodePercents } from '../markup/urls.ts';
import { type AssetCall } from '../render/asset-token.ts';
import type { Origin } from '../render/marks.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { Reference } from '../scan/references.ts';
import { containsLiteral } from './origins/literals.ts';
import { offsetOf, type Origins, type ValueLocation } from './origins/values.ts';
import { placeOfPrintingAttribute } from './printing-attribute.ts';

/** `img/`, `../img/` or `img/icons/`: the first one or two segments of a path. */
const LEADING_FOLDERS = /^[^/]*\/(?:[^/]+\/)?/;
const QUERY_AND_HASH = /[?#].*/s;
const PATH_CHARACTER = /[\w./-]/;

/** Whether a template's `code` writes out the folder of `url`, and so computes only the name. */
function containsFolderOf(code: string, url: string): boolean {
  const folder = LEADING_FOLDERS.exec(url)?.[0];
  if (!folder || folder === './') return false;
  return code.includes(folder);
}

/** Where `url` stands in `text` as a whole, and not as a part of a longer path. */
function indexOfWhole(text: string, url: string, from = 0): number {
  if (url === '') return -1;
  for (let at = text.indexOf(url, from); at >= 0; at = text.indexOf(url, at + 1)) {
    const neighbours = text.charAt(at - 1) + text.charAt(at + url.length);
    if (!PATH_CHARACTER.test(neighbours)) return at;
  }
  return -1;
}

/** Works out which template wrote each reference of one page. */
export class PageReferrers {
  readonly #rendered: RenderedPage;
  readonly #origins: Origins;
  readonly #html: string;
  /** Where the search for each URL goes on, so that each repeat gets its own line in an error. */
  readonly #searchOffsets = new Map<string, number>();

  constructor(rendered: RenderedPage, origins: Origins, html: string) {
    this.#rendered = rendered;
    this.#origins = origins;
    this.#html = html;
  }

  originOf(location: ValueLocation): Origin | undefined {
    return this.#origins.get(offsetOf(location));
  }

  /** For a path that is written out at `origin`, or given there to `asset()` or `require()`. */
  forLiteral(path: string, { source, start }: Origin): Referrer {
    return {
      files: [source.file, this.#rendered.template.file],
      hasOthers: false,
      others: () => [],
      isLiteral: () => true,
      isWritten: () => this.#isInSomeSource(path),
      place: () => {
        const offset = indexOfWhole(source.text, path, start);
        // An origin may be a guess, and have taken the end of another path for this one.
        const isPartOfOther = offset < 0 && source.text.includes(path, start);
        if (isPartOfOther) return { file: this.#rendered.template.file };
        // An engine that does not know where a call is gives the start of the file.
        if (offset < 0 && start === 0) return { file: source.file };
        return placeAt(source, Math.max(start, offset));
      },
    };
  }

  forCall({ path, origin, isOfOtherPage, caller, content }: AssetCall): Referrer {
    if (content) return content.referrer;
    const referrer = this.forLiteral(path, origin);
    if (!isOfOtherPage) return referrer;
    const isInPage = (): boolean => indexOfWhole(origin.source.text, path) >= 0;
    return {
      ...referrer,
      place: () => (caller && !isInPage() ? this.forLiteral(path, caller) : referrer).place(),
      files: [origin.source.file],
      isWritten: () => origin.source.text.includes(path),
    };
  }

  /** For a URL that a plugin put in a template's CSS. It starts from that template. */
  forAddedUrl(reference: Reference): Referrer {
    const { template } = this.#rendered;
    const { source, start } = this.originOf(reference) ?? { source: template, start: 0 };
    const referrer = fileReferrer(source.file, () => placeAt(source, start));
    return { ...referrer, files: [source.file, template.file] };
  }

  forReference(reference: Reference): Referrer {
    const files = [this.#rendered.template.file];
    const origin = this.originOf(reference);
    if (origin) {
      const code = origin.source.text.slice(origin.start, origin.end);
      const spellings = this.#spellingsOf(reference);
      if (origin.isPathOnly) spellings.push(reference.url.replace(QUERY_AND_HASH, ''));
      const literal = spellings.find((spelling) => code.includes(spelling));
      if (literal) return this.forLiteral(literal, origin);

      // A partial that writes the folder and computes the name is tried next after the page.
      if (containsFolderOf(code, this.#rawUrlOf(reference))) files.push(origin.source.file);
    }
    return this.#forUncertainSource(reference, files, origin);
  }

  /** For a URL that was computed, or has no origin. Any file of the render may have written it. */
  #forUncertainSource(reference: Reference, files: string[], origin: Origin | undefined): Referrer {
    const { template, sources } = this.#rendered;
    const getSpellings = (): string[] => this.#spellingsOf(reference);

    function isLiteral(): boolean {
      if (origin) return false;
      return getSpellings().some((spelling) => containsLiteral(template, spelling));
    }
    function others(): string[] {
      if (sources.length === 1 || isLiteral()) return [];
      return sources.slice(1).map((source) => source.file);
    }
    return {
      files,
      hasOthers: sources.length > 1,
      others,
      isLiteral,
      isWritten: () => getSpellings().some((spelling) => this.#isInSomeSource(spelling)),
      place: () => this.#findPlace(reference, origin),
    };
  }

  #rawUrlOf({ start, end }: Reference): string {
    return this.#html.slice(start, end);
  }

  /** The ways in which a template may have written a URL. */
  #spellingsOf(reference: Reference): string[] {
    return [this.#rawUrlOf(reference), reference.url, decodePercents(reference.url)];
  }

  #isInSomeSource(text: string): boolean {
    return this.#rendered.sources.some((source) => source.text.includes(text));
  }

  #findPlace(reference: Reference, origin: Origin | undefined): Place {
    for (const spelling of this.#spellingsOf(reference)) {
      const place = this.#nextPlaceOf(spelling);
      if (place) return place;
    }
    if (origin) return placeAt(origin.source, origin.start);

    const { template, sources } = this.#rendered;
    return placeOfPrintingAttribute(reference, this.#html, sources) ?? { file: template.file };
  }

  #nextPlaceOf(url: string): Place | undefined {
    const { template, sources } = this.#rendered;
    const offset = indexOfWhole(template.text, url, this.#searchOffsets.get(url));
    if (offset >= 0) {
      this.#searchOffsets.set(url, offset + 1);
      return placeAt(template, offset);
    }
    const source = sources.find(({ text }) => indexOfWhole(text, url) >= 0);
    return source && placeAt(source, indexOfWhole(source.text, url));
  }
}
