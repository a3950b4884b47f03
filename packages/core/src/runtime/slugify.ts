const LATIN_ACCENTS_AND_APOSTROPHES = /(?<=\p{Script=Latin})\p{M}+|['’]/gu;
const NON_WORD_CHARACTERS = /[^\p{L}\p{M}\p{N}]+/gu;
const OUTER_HYPHENS = /^-|-$/g;

/** A name for a URL: `Crème brûlée!` gives `creme-brulee`. Letters of other scripts stay. */
export function slugify(text: string): string {
  // NFKD splits a letter from its accent. Other scripts keep theirs, so NFC joins them again.
  const unaccented = text.normalize('NFKD').replace(LATIN_ACCENTS_AND_APOSTROPHES, '');
  const hyphenated = unaccented.toLowerCase().replace(NON_WORD_CHARACTERS, '-');
  return hyphenated.replace(OUTER_HYPHENS, '').normalize('NFC');
}
