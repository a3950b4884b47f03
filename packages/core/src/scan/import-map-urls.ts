import { withoutQueryAndHash } from '../markup/urls.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { type JsonString, stringsAt } from './json-strings.ts';

/** What a browser can import besides a script. */
const OTHER_MODULE_FILE = /\.(?:css|json|wasm)$/i;

function isMapping([section]: readonly string[]): boolean {
  return section === 'imports' || section === 'scopes';
}

/** The values of an import map that may name modules, or folders of them. */
export function moduleUrlsIn(json: string): JsonString[] {
  return stringsAt(json, isMapping).filter(({ url }) => {
    const path = withoutQueryAndHash(url);
    return url.endsWith('/') || isScriptFile(path) || OTHER_MODULE_FILE.test(path);
  });
}
