// Tells the `%NAME%` that a template or a hook wrote from the same letters in data.
import {
  cached,
  escapeHtml,
  placeOf,
  Problem,
  type RenderedPage,
  escapeRegExp,
} from '@pagewright/core';

/** What an engine's escaping may have changed, which ends the text that is compared. */
const ESCAPABLE = /[&<>"'`=/\\\r\n]/;

const stringsByData = new WeakMap<object, string[]>();

/** The strings in `data` that have a percent sign. No getter is run. */
function stringsIn(data: object): string[] {
  return cached(stringsByData, data, () => {
    const strings: string[] = [];
    const values = new Set<unknown>([data]);
    for (const value of values) {
      if (typeof value === 'string' && value.includes('%')) strings.push(value);
      if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) continue;
      const isCollection = value instanceof Map || value instanceof Set;
      const properties = Object.values(Object.getOwnPropertyDescriptors(value));
      const children = isCollection ? value.values() : properties.map((it) => it.value);
      for (const child of children) values.add(child);
    }
    return strings;
  });
}

function offsetsOf(needle: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
    offsets.push(at);
  }
  return offsets;
}

/** Keeps every offset, as only the dotted I is longer in lower case. */
function inLowerCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase();
}

/** A filter may have changed the case of text from data. */
function offsetsInAnyCase(needle: string, text: string): number[] {
  return offsetsOf(inLowerCase(needle), inLowerCase(text));
}

function holds(text: string, needle: string): boolean {
  return inLowerCase(text).includes(inLowerCase(needle));
}

/** The strings of a page's data that hold `placeholder`. Front matter is the author's own. */
function dataStringsWith(placeholder: string, { data = [], sources }: RenderedPage): string[] {
  const ownStrings = new Set(sources.flatMap(({ frontMatter }) => stringsIn(frontMatter)));
  const strings = data.flatMap(stringsIn);
  return strings.filter((text) => holds(text, placeholder) && !ownStrings.has(text));
}

/** The spellings by which a string of data can be found in a page: whole, or in parts. */
function tracesOf(text: string, placeholder: string): string[] {
  const parts = text.split(ESCAPABLE).filter((part) => holds(part, placeholder));
  return [text, escapeHtml(text), ...parts].map((trace) => trace.trim());
}

/** These are still there when a filter has cut the text, but may as well be chance. */
function wordPairsOf(text: string, placeholder: string): string[] {
  const name = escapeRegExp(placeholder);
  const withWordBefore = new RegExp(`\\w+[^\\w%<>]{0,3}${name}`, 'gi');
  const withWordAfter = new RegExp(`${name}[^\\w%<>]{0,3}\\w+`, 'gi');
  return [withWordBefore, withWordAfter].flatMap((pattern) => text.match(pattern) ?? []);
}

export interface Authorship {
  /** Whether the placeholder at an offset of the page is to be replaced. */
  isAuthors(offset: number): boolean;
  /** Set if that is not certain. */
  doubt?: Problem | undefined;
}

/** `html` is the rendered page as hooks and plugins have left it. */
export function authorshipOf(
  placeholder: string,
  html: string,
  rendered: RenderedPage,
): Authorship {
  const { sources } = rendered;
  const countIn = (text: string): number => offsetsOf(placeholder, text).length;
  const count = countIn(html);
  const countFromHooks = Math.max(0, count - countIn(rendered.html));
  const writtenCount = sources.reduce((sum, { text }) => sum + countIn(text), countFromHooks);
  const dataStrings = dataStringsWith(placeholder, rendered);

  if (writtenCount === 0) {
    const doubt = dataStrings.length === 0 ? unknownWriter(placeholder, rendered) : undefined;
    return { isAuthors: () => false, doubt };
  }

  const dataOffsets = new Set<number>();
  let hasUntracedString = false;
  for (const text of dataStrings) {
    const pairs = count > writtenCount ? wordPairsOf(text, placeholder) : [];
    const traces = [...tracesOf(text, placeholder), ...pairs].filter(
      (trace) =>
        trace.length > placeholder.length && !sources.some((source) => holds(source.text, trace)),
    );
    const offsets = traces.flatMap((trace) => offsetsInTrace(placeholder, trace, html));
    for (const offset of offsets) dataOffsets.add(offset);
    if (new Set(offsets).size < offsetsInAnyCase(placeholder, text).length) {
      hasUntracedString = true;
    }
  }
  const isInDoubt = hasUntracedString && count - dataOffsets.size > writtenCount;
  return {
    isAuthors: (offset) => !dataOffsets.has(offset),
    doubt: isInDoubt ? twoWriters(placeholder, rendered) : undefined,
  };
}

function offsetsInTrace(placeholder: string, trace: string, html: string): number[] {
  const distances = offsetsInAnyCase(placeholder, trace);
  const starts = offsetsInAnyCase(trace, html);
  const offsets = starts.flatMap((start) => distances.map((distance) => start + distance));
  return offsets.filter((offset) => html.startsWith(placeholder, offset));
}

function unknownWriter(placeholder: string, { template }: RenderedPage): Problem {
  return new Problem(`${placeholder} stays as text, as none of this page's templates has it.`, {
    place: { file: template.file },
    hint: `For its value, print env.${placeholder.slice(1, -1)} in a template.`,
  });
}

function twoWriters(placeholder: string, { sources, template }: RenderedPage): Problem {
  return new Problem(`${placeholder} is in the data too, and may have been replaced there.`, {
    place: placeOf(placeholder, sources) ?? { file: template.file },
    hint: `Print env.${placeholder.slice(1, -1)} in its place, and the data keeps its text.`,
  });
}
