// A short mark stands in the place of the first two characters of a value, so a template that
// measures or cuts HTML does the same with it as without. It is two halves of surrogate pairs,
// which no valid text has on their own, and together they are the index of the long form.
import { cached } from '../utils/collections.ts';

export const SHORT_MARK_LENGTH = 2;
const FIRST_DIGIT = 0xdc00;
const BASE = 1024;
const SHORT_MARK = /[\udc00-\udfff]{2}/gu;

const longForms: string[] = [];
const indexes = new Map<string, number>();

/** `longForm` is a mark, and the characters that follow it. */
export function toShortMark(longForm: string): string {
  const index = cached(indexes, longForm, () => longForms.push(longForm) - 1);
  if (index >= BASE * BASE) return longForm;
  return String.fromCharCode(FIRST_DIGIT + Math.floor(index / BASE), FIRST_DIGIT + (index % BASE));
}

export function expandShortMarks(text: string): string {
  if (longForms.length === 0) return text;
  return text.replace(SHORT_MARK, (mark) => {
    const index = (mark.charCodeAt(0) - FIRST_DIGIT) * BASE + mark.charCodeAt(1) - FIRST_DIGIT;
    return longForms[index] ?? mark;
  });
}
