/** What a template has made of a URL that it did not know yet. */
export interface UrlForm {
  /** How a slash is written, which tells the encoding: `/`, `%2F`, `\/`, `&#x2F;` and so on. */
  slash: string;
  /** The template has not taken the leading slash off. */
  isRooted: boolean;
  /** The site's URL that was put in front, as it is written. Empty if there is none. */
  origin: string;
}

const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
/** Each further round of percent-encoding adds a "25". */
const PERCENT_SLASH = /^%((?:25)*)2F$/i;

function encodeLike(url: string, slash: string): string {
  const repeats = PERCENT_SLASH.exec(slash)?.[1];
  if (repeats !== undefined) {
    const encodedOnce = encodeURIComponent(url).replace(/'/g, '%27');
    return encodedOnce.replace(/%/g, `%${repeats}`);
  }
  const escaped = slash.startsWith('&') ? url.replace(/&/g, '&amp;') : url;
  return escaped.split('/').join(slash);
}

function originEndsWithSlash({ origin, slash }: UrlForm): boolean {
  return origin.endsWith('/') || origin.endsWith(slash);
}

/** Does to `url` what the template did to the token that stood for it. */
export function writeInForm(url: string, form: UrlForm): string {
  const { slash, isRooted, origin } = form;
  // As in `new URL()`, a URL's own origin wins.
  if (ABSOLUTE_URL.test(url)) return encodeLike(url, slash);

  let path = isRooted ? url : url.replace(/^\//, '');
  if (origin) path = path.replace(/^\.\//, originEndsWithSlash(form) ? '' : '/');
  return origin + encodeLike(path, slash);
}
