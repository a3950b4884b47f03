// A hook that changes a value, say by replacing a word in a script, must not cut it off from the
// file that wrote it. So the values that are gone are paired with new ones that are much alike.
import type { PageValue } from './values.ts';

const WORD = /[\p{L}\p{N}_]+/gu;
/** The share of the shorter value's words that the other must have too. */
const MIN_LIKENESS = 0.5;

function wordsOf({ text }: PageValue): Set<string> {
  return new Set(text.match(WORD));
}

function likenessOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const sharedWords = [...a].filter((word) => b.has(word));
  return sharedWords.length / Math.max(1, Math.min(a.size, b.size));
}

/** From each new value to the old one that it is most like. Of equals, the first is taken. */
export function pairChangedValues(
  oldValues: readonly PageValue[],
  newValues: readonly PageValue[],
): Map<PageValue, PageValue> {
  const candidates = new Map(oldValues.map((value) => [value, wordsOf(value)]));
  const pairs = new Map<PageValue, PageValue>();
  for (const value of newValues) {
    const words = wordsOf(value);
    let best: { value: PageValue; likeness: number } | undefined;
    for (const [candidate, candidateWords] of candidates) {
      if (candidate.slot !== value.slot) continue;
      const likeness = likenessOf(words, candidateWords);
      if (likeness > (best?.likeness ?? MIN_LIKENESS)) best = { value: candidate, likeness };
    }
    if (!best) continue;
    pairs.set(value, best.value);
    candidates.delete(best.value);
  }
  return pairs;
}
