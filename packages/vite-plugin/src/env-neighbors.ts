// Nothing records all the ways by which text gets into a page, such as an instance's method. So a
// `%NAME%` that is not traced to data is known for a template's only by the words next to it.
import type { RenderedPage } from '@pagewright/core';
import { offsetsOf } from './env-strings.ts';

/** The nearest word on each side, unless code or the end of the line comes first. */
type Neighbors = [before: string | undefined, after: string | undefined];

const MAX_DISTANCE = 80;
const WORD_BEFORE = /([\w\u00aa-\uffff]+)[^\w\u00aa-\uffff\n{}%]*$/;
const WORD_AFTER = /^[^\w\u00aa-\uffff\n{}%]*([\w\u00aa-\uffff]+)/;

function neighborsIn(text: string, placeholder: string): Neighbors[] {
  return offsetsOf(placeholder, text).map((index) => {
    const end = index + placeholder.length;
    const before = text.slice(Math.max(0, index - MAX_DISTANCE), index);
    const after = text.slice(end, end + MAX_DISTANCE);
    return [WORD_BEFORE.exec(before)?.[1], WORD_AFTER.exec(after)?.[1]];
  });
}

/** Whether the files have it only as plain text, and so with the neighbors that it is printed with. */
export function hasFixedPlaces(placeholder: string, rendered: RenderedPage): boolean {
  const { sources, readContents } = rendered;
  const written = sources.flatMap(({ text }) => neighborsIn(text, placeholder));
  if (readContents?.size || written.some((neighbors) => !neighbors.some(Boolean))) return false;
  const frontMatters = sources.map(({ text, bodyOffset }) => text.slice(0, bodyOffset));
  return !frontMatters.join().includes(placeholder) && !rendered.hasInCode(placeholder);
}

/** How many of the placeholders in a page stand where no file of it has one. */
export function countStrangers(placeholder: string, { html, sources }: RenderedPage): number {
  const written = sources.flatMap(({ text }) => neighborsIn(text, placeholder));
  const printed = neighborsIn(html, placeholder);
  // Pug and Markdown change the text on one side, which is of no concern while the numbers fit.
  const mayDiffer = printed.length <= written.length;

  function isSamePlace(inFile: Neighbors, inPage: Neighbors): boolean {
    const agreements = inFile.flatMap((word, side) => (word ? [word === inPage[side]] : []));
    return agreements.includes(true) && (mayDiffer || !agreements.includes(false));
  }
  return printed.filter((inPage) => !written.some((inFile) => isSamePlace(inFile, inPage))).length;
}

/** The pieces of the strings in some code that have the placeholder. */
export function literalsWith(placeholder: string, code: string): string[] {
  if (!code.includes(placeholder)) return [];
  return code.split(/['"`\n}]|\$\{|\\./).filter((piece) => piece.includes(placeholder));
}
