import type { SitePage } from '../find/pages.ts';
import type { Markup, Tag } from '../markup/tags.ts';
import type { Reference } from '../scan/references.ts';
import type { ScratchFile, ScratchPosition } from '../utils/scratch-file.ts';
import type { ResolvedPage, ResolvedReference } from './page.ts';

/** JSON would make two tags of one, so here a tag is its place in `tags`. */
interface PageRecord {
  tags: Tag[];
  markup: Omit<Markup, 'tags'>;
  markupTagCount: number;
  references: [rest: Reference, tag: number, attribute: number][];
}

function toRecord({ tags: markupTags, ...markup }: Markup, scanned: Reference[]): PageRecord {
  const tags = [...new Set([...markupTags, ...scanned.flatMap(({ tag }) => tag ?? [])])];
  const indexes = new Map<Tag | undefined, number>(tags.map((tag, index) => [tag, index]));
  const references: PageRecord['references'] = scanned.map(({ tag, attribute, ...rest }) => [
    rest,
    indexes.get(tag) ?? -1,
    tag?.attributes.indexOf(attribute!) ?? -1,
  ]);
  return { tags, markup, markupTagCount: markupTags.length, references };
}

function fromRecord({
  tags,
  markup,
  markupTagCount,
  references,
}: PageRecord): [Markup, Reference[]] {
  const scanned = references.map(([reference, tagIndex, attributeIndex]) => {
    const tag = tags[tagIndex];
    const attribute = tag?.attributes[attributeIndex];
    return Object.assign(reference, { tag, attribute });
  });
  return [{ tags: tags.slice(0, markupTagCount), ...markup }, scanned];
}

interface PageOnDisk {
  file: ScratchFile;
  position: ScratchPosition;
  /** These stay in memory, as pages share their targets. */
  urls: Omit<ResolvedReference, 'reference'>[];
}

/** A page that waits for the host to bundle, in memory or on the disk. */
export class CollectedPage {
  readonly page: SitePage;
  /** All but the page's text and what points into it. */
  outcome: Omit<ResolvedPage, 'markup' | 'references'>;
  #content: ResolvedPage | PageOnDisk;

  constructor(page: SitePage, resolvedPage: ResolvedPage) {
    this.page = page;
    this.outcome = resolvedPage;
    this.#content = resolvedPage;
  }

  read(): ResolvedPage {
    if ('markup' in this.#content) return this.#content;
    const { file, position, urls } = this.#content;
    const [markup, scanned] = fromRecord(file.read<PageRecord>(position));
    const references = urls.map((url, index) => ({ reference: scanned[index]!, ...url }));
    return { markup, references, ...this.outcome };
  }

  /** Call this once the page is `ready`. */
  moveTo(file: ScratchFile): void {
    const { markup, references, ...outcome } = this.read();
    const scanned = references.map(({ reference }) => reference);
    const position = file.write(toRecord(markup, scanned));
    if (!position) return;

    const urls = references.map(({ reference: _reference, ...url }) => url);
    this.#content = { file, position, urls };
    this.outcome = outcome;
  }
}
