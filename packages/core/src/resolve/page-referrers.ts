import { type Place, placeAt, placeOf } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import type { Referrer } from '../lookup/referrer.ts';
import { readPage } from '../markup/tags.ts';
import { decodePercents } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { Origin } from '../render/marks.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { Block, Reference, Scan } from '../scan/references.ts';
import { scanPage } from '../scan/references.ts';
import { cached } from '../utils/collections.ts';

type Holder = Pick<Reference | Block, 'tag'> & Pick<Reference, 'attribute'>;

const offsetOf = ({ tag, attribute }: Holder): number => attribute?.valueStart ?? tag?.end ?? -1;

/**
 * Hooks get a page with no marks in it. If they change it, each value takes the origin of the value that was the same,
 * and the same in number, before.
 */
export function carryOrigins(
  project: Project,
  rendered: RenderedPage,
  html: string,
  scan: Scan,
  output: string,
): RenderedPage['origins'] {
  if (html === rendered.html || rendered.origins.size === 0) return rendered.origins;
  const values = (text: string, { references, blocks }: Scan): Map<number, string> => {
    const holders: Holder[] = [...references, ...blocks];
    return new Map(
      holders.map((it) => [
        offsetOf(it),
        it.attribute?.raw ?? text.slice(it.tag!.end, it.tag!.bodyEnd),
      ]),
    );
  };
  const before = new Map<string, number[]>();
  for (const [offset, value] of values(
    rendered.html,
    scanPage(readPage(rendered.html, output), project.sources),
  )) {
    cached(before, value, () => []).push(offset);
  }
  for (const offsets of before.values()) offsets.reverse();
  const origins = new Map<number, Origin>();
  for (const [offset, value] of values(html, scan)) {
    const origin = rendered.origins.get(before.get(value)?.pop() ?? -1);
    if (origin) origins.set(offset, origin);
  }
  return origins;
}

/** Whether a template gives `text` straight to an attribute or a `url()`, in HTML, Pug or Markdown. */
function holdsAsLiteral({ body }: Source, text: string): boolean {
  for (let at = body.indexOf(text); at >= 0; at = body.indexOf(text, at + 1)) {
    if (/[\w/.-]/.test(body[at + text.length] ?? '')) continue;
    const before = body.slice(Math.max(0, at - 300), at);
    if (/(?:url\(\s*["']?|\]\(<?)$/i.test(before)) return true;
    if (!/(?:src|href|srcset|poster|data|content)\s*=\s*["'`]?\s*$/i.test(before)) continue;
    // The same words are an argument inside {{ }} or {% %}, or in a Pug mixin's call.
    if (!/\{[{%][^}]*$|^\s*\+[^\n]*(?![^])/m.test(before)) return true;
  }
  return false;
}

/** Says who wrote each reference of one page. */
export class PageReferrers {
  readonly #rendered: RenderedPage;
  readonly #origins: RenderedPage['origins'];
  readonly #html: string;
  /** How far each value has been looked for, so that each repeat gets its own line in an error. */
  readonly #searchedTo = new Map<string, number>();

  constructor(rendered: RenderedPage, origins: RenderedPage['origins'], html: string) {
    this.#rendered = rendered;
    this.#origins = origins;
    this.#html = html;
  }

  originOf(holder: Holder): Origin | undefined {
    return this.#origins.get(offsetOf(holder));
  }

  /** For `asset()` and `require()`, and for any literal. */
  ofCall(path: string, { source, start }: Origin): Referrer {
    return {
      files: [source.file, this.#rendered.template.file],
      hasOthers: false,
      others: () => [],
      isLiteral: () => true,
      isWritten: () => this.#rendered.sources.some(({ text }) => text.includes(path)),
      place: () => placeAt(source, Math.max(start, source.text.indexOf(path, start))),
    };
  }

  of(reference: Reference): Referrer {
    const { template, sources } = this.#rendered;
    const raw = this.#html.slice(reference.start, reference.end);
    const spellings = (): string[] => [raw, reference.url, decodePercents(reference.url)];
    const origin = this.originOf(reference);
    const window = origin?.source.text.slice(origin.start, origin.end) ?? '';
    const literal = origin && spellings().find((spelling) => window.includes(spelling));
    if (origin && literal) return this.ofCall(literal, origin);

    // A partial that writes the folder and computes the name comes next after the page.
    const folder = /^[^/]*\/(?:[^/]+\/)?/.exec(raw)?.[0];
    const holder =
      origin && folder && folder !== './' && window.includes(folder) ? [origin.source.file] : [];
    const isLiteral = (): boolean =>
      !origin && spellings().some((spelling) => holdsAsLiteral(template, spelling));
    return {
      files: [template.file, ...holder],
      hasOthers: sources.length > 1,
      others: () =>
        sources.length === 1 || isLiteral() ? [] : sources.slice(1).map(({ file }) => file),
      isLiteral,
      isWritten: () =>
        spellings().some((spelling) => sources.some(({ text }) => text.includes(spelling))),
      place: () => this.#search(spellings(), origin),
    };
  }

  #search(spellings: string[], origin: Origin | undefined): Place {
    const { template, sources } = this.#rendered;
    for (const spelling of spellings) {
      const offset = template.text.indexOf(spelling, this.#searchedTo.get(spelling));
      if (offset >= 0) this.#searchedTo.set(spelling, offset + 1);
      const place = offset >= 0 ? placeAt(template, offset) : placeOf(spelling, sources);
      if (place) return place;
    }
    if (origin) return placeAt(origin.source, origin.start);
    // What is left was put together from parts. Its longest start may still be written somewhere.
    const [url = ''] = spellings;
    for (let length = Math.min(url.length, 200) - 1; length > 1; length--) {
      const place = placeOf(url.slice(0, length), sources);
      if (place) return place;
    }
    return { file: template.file, text: template.text, line: 1 };
  }
}
