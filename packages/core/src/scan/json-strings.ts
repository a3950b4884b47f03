import type { Span } from '../markup/edits.ts';

/** A string value. The span is what its quotes enclose. */
export interface JsonString extends Span {
  url: string;
}

export interface JsonValue extends JsonString {
  /** The key that comes last before it. */
  key: JsonString | undefined;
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

function stringAt(offset: number, literal: string): JsonString {
  return { start: offset + 1, end: offset + literal.length - 1, url: parseString(literal) };
}

/** The values that `isWanted` picks, by the keys that lead to them from the top. */
export function stringsAt(
  json: string,
  isWanted: (keys: readonly string[]) => boolean,
): JsonValue[] {
  const values: JsonValue[] = [];
  const keys: string[] = [];
  let key: JsonString | undefined;
  for (const match of json.matchAll(JSON_TOKEN)) {
    const [token, literal = '', colon] = match;
    if (token === '{') {
      keys.push('');
    } else if (token === '}') {
      keys.pop();
    } else if (colon) {
      key = stringAt(match.index, literal);
      keys.splice(-1, 1, key.url);
    } else if (isWanted(keys)) {
      values.push({ ...stringAt(match.index, literal), key });
    }
  }
  return values;
}
