import { withoutQueryAndHash } from '../markup/urls.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { type JsonString, stringsAt } from './json-strings.ts';

function isMapping([section]: readonly string[]): boolean {
  return section === 'imports' || section === 'scopes';
}

/** The values of an import map that may name scripts, or folders of them. */
export function scriptUrlsIn(json: string): JsonString[] {
  return stringsAt(json, isMapping).filter(({ url }) => {
    return url.endsWith('/') || isScriptFile(withoutQueryAndHash(url));
  });
}
