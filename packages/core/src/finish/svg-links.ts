import { applyEdits } from '../markup/edits.ts';
import type { ResolvedUrl, SvgLinks } from '../resolve/target.ts';
import { escapeUrl } from './escape-url.ts';

/** The text of an SVG, with the final URLs of the files that it names. */
export function withFinalLinks(
  { text, urls }: SvgLinks,
  urlOf: (resolved: ResolvedUrl) => string | undefined,
): string {
  const edits = urls.flatMap(({ reference, resolved }) => {
    const url = urlOf(resolved);
    if (url === undefined) return [];
    const { start, end, attribute } = reference;
    const escaped = escapeUrl(reference, url);
    // XML has no raw text, so an ampersand in a `style` would start an entity.
    return [{ start, end, text: attribute ? escaped : escaped.replaceAll('&', '\\26 ') }];
  });
  return applyEdits(text, edits);
}
