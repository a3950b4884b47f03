import { withoutQueryAndHash } from '../markup/urls.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { type JsonString, type JsonValue, stringsAt } from './json-strings.ts';

/** What a browser can import besides a script. */
const OTHER_MODULE_FILE = /\.(?:css|json|wasm)$/i;

function isMapping([section]: readonly string[]): boolean {
  return section === 'imports' || section === 'scopes';
}

/** The values of an import map's `integrity`. The key of each is a module's URL. */
export function moduleHashesIn(json: string): JsonValue[] {
  return stringsAt(json, (keys) => keys.length === 2 && keys[0] === 'integrity');
}

/** The strings of an import map that may name modules, or folders of them. */
export function moduleUrlsIn(json: string): JsonString[] {
  const hashedUrls = moduleHashesIn(json).flatMap(({ key }) => key ?? []);
  const urls = [...stringsAt(json, isMapping), ...hashedUrls].toSorted((a, b) => a.start - b.start);
  return urls.filter(({ url }) => {
    const path = withoutQueryAndHash(url);
    return url.endsWith('/') || isScriptFile(path) || OTHER_MODULE_FILE.test(path);
  });
}
