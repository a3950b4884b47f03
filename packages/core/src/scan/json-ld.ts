import type { Span } from '../markup/edits.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';

export const JSON_LD_TYPE = 'application/ld+json';

const MEDIA_KEYS = new Set(['image', 'logo', 'thumbnailUrl', 'contentUrl']);
/** A bracket, or a string and the colon that makes it a key. */
const JSON_TOKEN = /[{}]|("(?:[^"\\]|\\.)*")(\s*:)?/g;
/** A word with no extension is not a file, even if a package has that name. */
const FILE_NAME = /\.\w+$/;

function parseString(literal: string): string {
  try {
    return JSON.parse(literal) as string;
  } catch {
    // A template may have printed a line break or a lone backslash into it.
    return '';
  }
}

/** `keys` leads from the top of the document to a value. */
function namesMedia(keys: readonly string[]): boolean {
  const key = keys.at(-1) === 'url' ? keys.at(-2) : keys.at(-1);
  return MEDIA_KEYS.has(key ?? '');
}

/** The values that may name pictures and other media. Each span is what the quotes enclose. */
export function mediaUrlsIn(json: string): (Span & { url: string })[] {
  const urls: (Span & { url: string })[] = [];
  const keys: string[] = [];
  for (const match of json.matchAll(JSON_TOKEN)) {
    const [token, literal = '', colon] = match;
    if (token === '{') {
      keys.push('');
    } else if (token === '}') {
      keys.pop();
    } else if (colon) {
      keys.splice(-1, 1, parseString(literal));
    } else if (namesMedia(keys)) {
      const url = parseString(literal);
      const start = match.index + 1;
      const end = match.index + literal.length - 1;
      if (FILE_NAME.test(withoutQueryAndHash(url))) urls.push({ start, end, url });
    }
  }
  return urls;
}
