import { escapeCssUrl } from '../markup/css-urls.ts';
import { escapeAttributeValue } from '../markup/write.ts';
import type { Reference } from '../scan/references.ts';

const SPECIAL_IN_HTML_OR_JS = /["'`<>\\\s]/g;

/** `encodeURIComponent` leaves an apostrophe as it is. */
function percentEncode(character: string): string {
  return character === "'" ? '%27' : encodeURIComponent(character);
}

/** Escapes a URL for the place where the reference stands. */
export function escapeUrl({ syntax, attribute }: Reference, url: string): string {
  // Loose text may be a string in a script as well as HTML.
  const mayBeString = syntax === 'text' || syntax === 'json';
  if (mayBeString) return url.replace(SPECIAL_IN_HTML_OR_JS, percentEncode);

  let escaped = url;
  if (syntax === 'css') escaped = escapeCssUrl(escaped).replaceAll('<', '%3C');
  if (attribute) escaped = escapeAttributeValue(escaped, attribute.quote);
  return escaped;
}
