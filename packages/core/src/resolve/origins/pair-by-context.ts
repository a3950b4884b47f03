import type { PageValue } from './values.ts';

/** A value, with the text round it. Hooks often change white space, so that is left out. */
interface Context {
  value: PageValue;
  before: string;
  /** Starts with the value's own tag. */
  after: string;
}

/** The values of one page that have the same text. */
export interface EqualValues {
  html: string;
  values: readonly PageValue[];
}

const CONTEXT_LENGTH = 120;
const WHITE_SPACE = /\s+/g;

function contextsOf({ html, values }: EqualValues): Context[] {
  return values.map((value, index) => {
    const { start, end } = value.tag;
    // What lies beyond a neighbour says more about that neighbour than about this value.
    const from = Math.max(values[index - 1]?.tag.end ?? 0, start - CONTEXT_LENGTH);
    const to = Math.min(values[index + 1]?.tag.start ?? html.length, end + CONTEXT_LENGTH);
    const before = html.slice(from, start).replace(WHITE_SPACE, '');
    const after = html.slice(start, Math.max(to, end)).replace(WHITE_SPACE, '');
    return { value, before, after };
  });
}

/** How many characters next to the start of the two tags are the same. */
function likenessOf(a: Context, b: Context, isSorted: boolean): number {
  let forwards = 0;
  while (forwards < a.after.length && a.after[forwards] === b.after[forwards]) forwards++;
  // Marks change an order only if all is equal up to them. So what follows tells the pieces apart.
  if (isSorted) return forwards;
  let backwards = 0;
  while (
    backwards < a.before.length &&
    a.before.at(-1 - backwards) === b.before.at(-1 - backwards)
  ) {
    backwards++;
  }
  return forwards + backwards;
}

/** All the candidates that are as like `context` as any is. */
function mostAlike(context: Context, candidates: readonly Context[], isSorted: boolean): Context[] {
  const likenesses = candidates.map((candidate) => likenessOf(context, candidate, isSorted));
  const greatest = likenesses.reduce((a, b) => Math.max(a, b), 0);
  return candidates.filter((_, index) => likenesses[index] === greatest);
}

/**
 * From each value of `final` to the one of `traced` whose surroundings are most like its own. A
 * value is left out if the likeliest ones have different writers.
 */
export function pairByContext(
  traced: EqualValues,
  final: EqualValues,
  writerOf: (value: PageValue) => unknown,
  isSorted: boolean,
): Map<PageValue, PageValue> {
  const candidates = contextsOf(traced);
  const pairs = new Map<PageValue, PageValue>();
  for (const context of contextsOf(final)) {
    const likeliest = mostAlike(context, candidates, isSorted).map(({ value }) => value);
    if (new Set(likeliest.map(writerOf)).size === 1) pairs.set(context.value, likeliest[0]!);
  }
  return pairs;
}
