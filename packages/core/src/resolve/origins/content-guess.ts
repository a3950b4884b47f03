import type { Source } from '../../load/source.ts';
import { bodyOf, type Markup, type Tag } from '../../markup/tags.ts';
import type { Origin } from '../../render/marks.ts';
import { cached } from '../../utils/collections.ts';
import { dirname } from '../../utils/paths.ts';
import type { Guess } from './guess.ts';

/** Code whose meaning may depend on the folder of its file. */
const MAY_NAME_FILE = /\b(?:import|require)\b|@(?:use|forward)\b|url\(|image-set\(|["']\.\.?\//i;

const OPENING_TAGS: Record<string, RegExp> = {
  script: /(?:<|^\s*|:\s+)script(?![\w-])/im,
  style: /(?:<|^\s*|:\s+)style(?![\w=-])/im,
};

/** Where `lines` stand in a source, in this order, with whatever between them. */
function findLines(source: Source, lines: readonly string[]): Origin | undefined {
  const { text } = source;
  let end = source.bodyOffset;
  for (const line of lines) {
    const offset = text.indexOf(line, end);
    if (offset < 0) return undefined;
    end = offset + line.length;
  }

  // An earlier element may start with the same line, so the search is repeated from the end.
  let start = end;
  for (const line of lines.toReversed()) start = text.lastIndexOf(line, start - line.length);
  return { source, start, end };
}

function findHolders(sources: readonly Source[], lines: readonly string[]): Origin[] {
  if (lines.length === 0) return [];
  return sources.flatMap((source) => findLines(source, lines) ?? []);
}

/** Captures the name, the attributes and the content. */
const HTML_ELEMENT = /<(script|style)(?![\w-])([^>]*)>([^]*?)<\/\1/gi;
/** Captures the name and the rest of the line. */
const PUG_ELEMENT = /(?:^\s*|:\s+)(script|style)([(.!=\s].*)?$/gm;
const WHITE_SPACE = /\s+/g;

/** A `script` or `style` element as a source has it. Pug's has no content here. */
interface WrittenElement {
  name: string;
  content?: string | undefined;
}

const elementsBySource = new WeakMap<Source, WrittenElement[]>();

/** The elements of a source whose content may be compiled. */
function elementsOf(source: Source): WrittenElement[] {
  return cached(elementsBySource, source, () => {
    const { body } = source;
    const matches = [...body.matchAll(HTML_ELEMENT), ...body.matchAll(PUG_ELEMENT)];
    return matches.flatMap(([whole, name = '', attributes = '', content]) => {
      const isLinked = /\bsrc\s*=/i.test(attributes);
      const isPlainScript = content !== undefined && !/module|lang|import/i.test(whole);
      const isLeftOut = name.toLowerCase() === 'script' && (isLinked || isPlainScript);
      return isLeftOut
        ? []
        : [{ name: name.toLowerCase(), content: content?.replace(WHITE_SPACE, '') }];
    });
  });
}

/** Tells from the sources of a page which of them wrote each `script` or `style` element. */
export class ContentGuesser {
  readonly #sources: readonly Source[];
  readonly #markup: Markup;
  #contents: Set<string | undefined> | undefined;

  constructor(sources: readonly Source[], markup: Markup) {
    this.#sources = sources;
    this.#markup = markup;
  }

  guess(tag: Tag): Guess {
    const candidates = this.#sources.filter(({ text }) => OPENING_TAGS[tag.name]!.test(text));
    const content = bodyOf(this.#markup, tag);
    const trimmedLines = content.split('\n').map((line) => line.trim());
    const lines = trimmedLines.filter(Boolean);
    const linesWithPaths = lines.filter((line) => MAY_NAME_FILE.test(line));

    let holders = findHolders(candidates, lines);
    // The engine has filled something in. The lines that matter may still be as they were written.
    if (holders.length === 0) holders = findHolders(candidates, linesWithPaths);
    // The first line is at least a place for an error to point at.
    const origin = holders[0] ?? findHolders(candidates, lines.slice(0, 1))[0];
    if (linesWithPaths.length === 0) return { origin };

    const computers = candidates.filter((source) => this.#mayCompute(source, tag.name));
    const writers = [...holders.map(({ source }) => source), ...computers];
    const folders = new Set(writers.map(({ file }) => dirname(file)));
    return { origin, isUnsure: holders.length === 0 || folders.size > 1 };
  }

  /** An element that is not in the page as it is written may have become any other. */
  #mayCompute(source: Source, tagName: string): boolean {
    const markup = this.#markup;
    const tags = (): Tag[] => markup.tags.filter(({ name }) => Object.hasOwn(OPENING_TAGS, name));
    this.#contents ??= new Set(tags().map((tag) => bodyOf(markup, tag).replace(WHITE_SPACE, '')));
    const contents = this.#contents;
    return elementsOf(source).some(
      ({ name, content }) => name === tagName && !contents.has(content),
    );
  }
}
