import { withoutQueryAndHash } from '../markup/urls.ts';
import { type JsonString, stringsAt } from './json-strings.ts';

export const JSON_LD_TYPE = 'application/ld+json';

const MEDIA_KEYS = new Set(['image', 'logo', 'thumbnailUrl', 'contentUrl']);
/** A word with no extension is not a file, even if a package has that name. */
const FILE_NAME = /\.\w+$/;

/** `keys` leads from the top of the document to a value. */
function namesMedia(keys: readonly string[]): boolean {
  const key = keys.at(-1) === 'url' ? keys.at(-2) : keys.at(-1);
  return MEDIA_KEYS.has(key ?? '');
}

/** The values that may name pictures and other media. */
export function mediaUrlsIn(json: string): JsonString[] {
  return stringsAt(json, namesMedia).filter(({ url }) => FILE_NAME.test(withoutQueryAndHash(url)));
}
