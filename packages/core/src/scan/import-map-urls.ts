import { withoutQueryAndHash } from '../markup/urls.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { type JsonString, stringsAt } from './json-strings.ts';

/** What a browser can import besides a script. */
const OTHER_MODULE_FILE = /\.(?:css|json|wasm)$/i;

function isMapping([section]: readonly string[]): boolean {
  return section === 'imports' || section === 'scopes';
}

/** The members of an import map's `integrity`. */
export function moduleHashesIn(json: string): { key: JsonString; hash: JsonString }[] {
  const hashes = stringsAt(json, (keys) => keys.length === 2 && keys[0] === 'integrity');
  return hashes.map((hash) => ({ key: hash.keys[1]!, hash }));
}

/** A scope is the URL of the modules that it is for. */
function scopesIn(json: string): Set<JsonString> {
  const values = stringsAt(json, (keys) => keys.length === 3 && keys[0] === 'scopes');
  return new Set(values.map(({ keys }) => keys[1]!));
}

/** Every value of an import map. */
export function mappedUrlsIn(json: string): string[] {
  return stringsAt(json, isMapping).map(({ url }) => url);
}

/** The strings of an import map that may name modules, or folders of them. */
export function moduleUrlsIn(json: string): JsonString[] {
  const hashedUrls = moduleHashesIn(json).map(({ key }) => key);
  const urls = [...stringsAt(json, isMapping), ...scopesIn(json), ...hashedUrls];
  urls.sort((a, b) => a.start - b.start);
  return urls.filter(({ url }) => {
    const path = withoutQueryAndHash(url);
    return url.endsWith('/') || isScriptFile(path) || OTHER_MODULE_FILE.test(path);
  });
}
