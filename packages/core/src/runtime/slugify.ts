/** A name for a URL: `Crème brûlée!` gives `creme-brulee`. Letters of other scripts stay. */
export function slugify(value: unknown): string {
  // The patterns stand in here, so that an old browser meets them only if a template calls this.
  const latinAccentsAndApostrophes = /(\p{Script=Latin})\p{M}+|['’]/gu;
  const nonWordCharacters = /[^\p{L}\p{M}\p{N}]+/gu;

  // NFKD splits a letter from its accent. Other scripts keep theirs, so NFC joins them again.
  const text = String(value ?? '').normalize('NFKD');
  const unaccented = text.replace(latinAccentsAndApostrophes, '$1');
  const hyphenated = unaccented.toLowerCase().replace(nonWordCharacters, '-');
  return hyphenated.replace(/^-|-$/g, '').normalize('NFC');
}
