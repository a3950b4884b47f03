// Tells the `%NAME%` that a template or a hook wrote from the same letters in data.
import { escapeHtml, placeOf, Problem, type RenderedPage, escapeRegExp } from '@pagewright/core';
import { countStrangers, hasFixedPlaces, literalsWith } from './env-neighbors.ts';
import { collectStrings, type DataString, offsetsOf, stringsIn, textsOf } from './env-strings.ts';

/** What an engine's escaping may have changed, which ends the text that is compared. */
const ESCAPABLE = /[&<>"'`=/\\\r\n]/;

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
function dataWith(placeholder: string, { data = [], sources }: RenderedPage): DataString[] {
  const ownTexts = frontMatterTextsOf(sources);
  const strings = data.flatMap(stringsIn);
  return strings.filter(({ text }) => holds(text, placeholder) && !ownTexts.includes(text));
}

function frontMatterTextsOf(sources: RenderedPage['sources']): string[] {
  return textsOf(sources.flatMap(({ frontMatter }) => stringsIn(frontMatter)));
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
  const data = dataWith(placeholder, rendered);
  const dataStrings = textsOf(data);

  if (writtenCount === 0) {
    const doubt = dataStrings.length === 0 ? unknownWriter(placeholder, rendered) : undefined;
    return { isAuthors: () => false, doubt };
  }

  const hasSurplus = count > writtenCount;
  const search = { placeholder, html, sources, hasSurplus };
  const inData = findStrings(dataStrings, search);
  const { values, hiddenWriters, additions } = rendered.results();
  const results = resultsWith(search, values);
  const newResults = results.filter((text) => !dataStrings.includes(text));
  const inResults = findStrings(newResults, search);
  // These need not have been printed, so it means nothing if one is not found.
  const literals = hiddenWriters.flatMap((code) => literalsWith(placeholder, code));
  const inLiterals = findStrings(resultsWith(search, literals), search);

  const foreignOffsets = new Set([...inData.offsets, ...inResults.offsets, ...inLiterals.offsets]);
  const hasUntracedString = inData.hasUntraced || inResults.hasUntraced;
  const isUnexplained = count - foreignOffsets.size > writtenCount;
  const isAuthors = (offset: number): boolean => !foreignOffsets.has(offset);
  // A file's own placeholder need not have been printed, and a bare one has no words to go by.
  const mayBePrinted = ({ key }: DataString): boolean =>
    sources.some(({ body }) => body.includes(key));
  const printable = [...textsOf(data.filter(mayBePrinted)), ...results];
  const hasBareString = printable.some((text) => text.trim() === placeholder);
  if (hasBareString || (hasUntracedString && isUnexplained)) {
    return { isAuthors, doubt: twoWriters(placeholder, rendered) };
  }
  const mayTell =
    hiddenWriters.length > 0 || (isUnexplained && hasFixedPlaces(placeholder, rendered));
  const hasStrangers = mayTell && countStrangers(placeholder, rendered) > foreignOffsets.size;
  const isAdded = inLiterals.offsets.size === 0 && additions.some((it) => it.includes(placeholder));
  if (hasStrangers || isAdded) return { isAuthors, doubt: maybeAdded(placeholder, rendered) };
  const isFromFunction = foreignOffsets.size > inData.offsets.size;
  return { isAuthors, doubt: isFromFunction ? givenByFunction(placeholder, rendered) : undefined };
}

interface Search extends Pick<RenderedPage, 'html' | 'sources'> {
  placeholder: string;
  /** The page has it more often than its files do. */
  hasSurplus: boolean;
}

/** A helper may also read a template's text by itself, as `this.title` does. */
function resultsWith({ placeholder, sources, hasSurplus }: Search, values: unknown[]): string[] {
  const isWritten = (trace: string): boolean => sources.some(({ text }) => holds(text, trace));
  // A proxy among them is a page's copy of the data, whose render has ended.
  const results = textsOf(collectStrings(values, true)).filter((text) => holds(text, placeholder));
  const ownTexts = frontMatterTextsOf(sources).filter((text) => holds(text, placeholder));
  return results.filter((text) => {
    if (ownTexts.some((own) => holds(text, own))) return false;
    return hasSurplus || !tracesOf(text, placeholder).some(isWritten);
  });
}

/** The offsets of the placeholders that `strings` have put in the page. */
function findStrings(
  strings: readonly string[],
  { placeholder, html, sources, hasSurplus }: Search,
): { offsets: Set<number>; hasUntraced: boolean } {
  const found = { offsets: new Set<number>(), hasUntraced: false };
  for (const text of strings) {
    const pairs = hasSurplus ? wordPairsOf(text, placeholder) : [];
    const traces = [...tracesOf(text, placeholder), ...pairs].filter(
      (trace) =>
        trace.length > placeholder.length && !sources.some((source) => holds(source.text, trace)),
    );
    const offsets = traces.flatMap((trace) => offsetsInTrace(placeholder, trace, html));
    for (const offset of offsets) found.offsets.add(offset);
    found.hasUntraced ||= new Set(offsets).size < offsetsInAnyCase(placeholder, text).length;
  }
  return found;
}

function offsetsInTrace(placeholder: string, trace: string, html: string): number[] {
  const distances = offsetsInAnyCase(placeholder, trace);
  const starts = offsetsInAnyCase(trace, html);
  const offsets = starts.flatMap((start) => distances.map((distance) => start + distance));
  return offsets.filter((offset) => html.startsWith(placeholder, offset));
}

function staysAsText(placeholder: string, reason: string, { template }: RenderedPage): Problem {
  return new Problem(`${placeholder} stays as text${reason}.`, {
    place: { file: template.file },
    hint: `For its value, print env.${placeholder.slice(1, -1)} in a template.`,
  });
}

function unknownWriter(placeholder: string, rendered: RenderedPage): Problem {
  return staysAsText(placeholder, ", as none of this page's templates has it", rendered);
}

function givenByFunction(placeholder: string, rendered: RenderedPage): Problem {
  return staysAsText(placeholder, ' where a function gave it', rendered);
}

function mayBeReplaced(
  placeholder: string,
  { sources, template }: RenderedPage,
  reason: string,
  gain: string,
): Problem {
  return new Problem(`${placeholder} ${reason}.`, {
    place: placeOf(placeholder, sources) ?? { file: template.file },
    hint: `Print env.${placeholder.slice(1, -1)} in its place, and ${gain}.`,
  });
}

function twoWriters(placeholder: string, rendered: RenderedPage): Problem {
  const reason = 'is in the data too, and may have been replaced there';
  return mayBeReplaced(placeholder, rendered, reason, 'the data keeps its text');
}

function maybeAdded(placeholder: string, rendered: RenderedPage): Problem {
  const reason = 'is replaced in text that a helper or the data may have added';
  return mayBeReplaced(placeholder, rendered, reason, 'that text stays as it is');
}
