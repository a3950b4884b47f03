import type { Span } from '../markup/edits.ts';

/** A string value. The span is what its quotes enclose. */
export interface JsonString extends Span {
  url: string;
}

/** A bracket, or a string and the colon that makes it a key. */
const JSON_TOKEN = /[{}]|("(?:[^"\\]|\\.)*")(\s*:)?/g;

function parseString(literal: string): string {
  try {
    return JSON.parse(literal) as string;
  } catch {
    // A template may have printed a line break or a lone backslash into it.
    return '';
  }
}

/** The values that `isWanted` picks, by the keys that lead to them from the top. */
export function stringsAt(
  json: string,
  isWanted: (keys: readonly string[]) => boolean,
): JsonString[] {
  const urls: JsonString[] = [];
  const keys: string[] = [];
  for (const match of json.matchAll(JSON_TOKEN)) {
    const [token, literal = '', colon] = match;
    if (token === '{') {
      keys.push('');
    } else if (token === '}') {
      keys.pop();
    } else if (colon) {
      keys.splice(-1, 1, parseString(literal));
    } else if (isWanted(keys)) {
      const url = parseString(literal);
      const start = match.index + 1;
      const end = match.index + literal.length - 1;
      urls.push({ start, end, url });
    }
  }
  return urls;
}
