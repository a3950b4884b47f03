// Masks Svelte's tags in Pug's text. Each function gives the offset at which it stopped.
import { maskAttributes } from './mask-attributes.ts';
import type { Mask } from './mask.ts';
import { endOfLine, findFrom, indentAt, matchAt } from './scan.ts';

const LANDMARK = /\\#\[|\\?[#!]\{|#\[|<!--.*?-->|\{|\n|$/g;
/** In `#[…]`, what comes before the attributes: a tag with its classes, or a mixin's name. */
const INLINE_TAG = /\+?[\w.#:-]*/y;
const NAMED_ARGUMENT = /\(\s*[-\w]+ *=/y;
const BLOCK_OR_BRANCH = /^\{\s*(?:[#:]|\/\w)/;
const NOT_TEXT = /^\{\s*(?:@|const\s|let\s)/;

/** The brackets after a mixin's name hold attributes only if they start with a name and a `=`. */
export function startsMixinAttributes(text: string, offset: number): boolean {
  return !!matchAt(NAMED_ARGUMENT, text, offset);
}

/** Goes through `#[…]` up to where its text starts. `bracket` is the offset of the `[`. */
function maskInlineTag(mask: Mask, bracket: number): number {
  const { text } = mask;
  const name = matchAt(INLINE_TAG, text, bracket + 1);
  let position = bracket + 1 + name.length;
  const hasArguments = name.startsWith('+') && !startsMixinAttributes(text, position);
  if (hasArguments && text[position] === '(') position = mask.skipBrackets(position);
  if (text[position] === '(') position = maskAttributes(mask, position);

  position += matchAt(INLINE_TAG, text, position).length;
  if (text.startsWith('&attributes(', position)) {
    position = mask.skipBrackets(position + '&attributes'.length);
  }
  const isCode = !!matchAt(/!?=/y, text, position);
  return isCode ? mask.skipBrackets(bracket) : position;
}

function maskTag(mask: Mask, start: number): number {
  const tag = mask.readTag(start);
  const script = mask.scriptOf(start, tag);
  return mask.replace(start, tag.end, script ? `!{${script}}` : mask.tagPlaceholder(start, tag));
}

function maskLandmark(mask: Mask, landmark: string, start: number): number {
  const end = start + landmark.length;
  if (landmark === '{') return maskTag(mask, start);
  if (landmark === '#[') return maskInlineTag(mask, end - 1);
  if (landmark === '#{' || landmark === '!{') return mask.skipBrackets(end - 1);

  // Pug makes `#{id}` of `\#{id}`, which to Svelte is a "#" and an expression.
  const tag = landmark.endsWith('{') && mask.findTag(end - 1);
  if (!tag) return end;
  return mask.replace(start, tag.end, landmark[1] + mask.tagPlaceholder(end - 1, tag));
}

/** To the end of the line, which is a later line if a tag has line breaks in it. */
export function maskText(mask: Mask, start: number): number {
  let position = start;
  while (true) {
    const { index, 0: landmark } = findFrom(LANDMARK, mask.text, position)!;
    if (landmark === '\n' || landmark === '') return index;
    position = maskLandmark(mask, landmark, index);
  }
}

/** The lines below `p.`, which are those that are indented by more than `depth`. */
export function maskTextBlock(mask: Mask, start: number, depth: number): number {
  const { text } = mask;
  let position = start;
  while (position < text.length) {
    const lineStart = position + 1;
    const indent = indentAt(text, lineStart);
    const isBlank = lineStart + indent === endOfLine(text, lineStart);
    if (!isBlank && indent <= depth) break;
    position = maskText(mask, lineStart);
  }
  return position;
}

/** A line that starts with `{`. A block becomes an element to Pug, and the rest becomes text. */
export function maskLine(mask: Mask, start: number): number {
  const { text } = mask;
  const tag = mask.readTag(start);
  const code = text.slice(start, tag.end);
  const rest = text.slice(tag.end, endOfLine(text, tag.end));
  const isAlone = rest.trim() === '';
  const isClosedOnLine = /\{\/\w+\s*\}/.test(rest);
  const isElement = BLOCK_OR_BRANCH.test(code) ? !isClosedOnLine : NOT_TEXT.test(code) && isAlone;
  if (!isElement) {
    mask.replace(start, start, '| ');
    return maskText(mask, start);
  }

  const placeholder = mask.tagPlaceholder(start, tag);
  if (isAlone) return mask.replace(start, tag.end + rest.length, placeholder);
  const space = /^:? /.test(rest) ? '' : ' ';
  return mask.replace(start, tag.end, placeholder + space);
}
