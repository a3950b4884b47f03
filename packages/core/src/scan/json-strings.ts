import type { Span } from '../markup/edits.ts';

/** A string value. The span is what its quotes enclose. */
export interface JsonString extends Span {
  url: string;
}

export interface JsonValue extends JsonString {
  /** The keys that lead to it from the top. */
  keys: JsonString[];
}

/** A bracket, or a string and the colon that makes it a key. */
const JSON_TOKEN = /[{}]|("(?:[^"\\]|\\.)*")(\s*:)?/g;
const NO_KEY: JsonString = { start: 0, end: 0, url: '' };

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
  const keys: JsonString[] = [];
  for (const match of json.matchAll(JSON_TOKEN)) {
    const [token, literal = '', colon] = match;
    if (token === '{') {
      keys.push(NO_KEY);
    } else if (token === '}') {
      keys.pop();
    } else if (colon) {
      keys.splice(-1, 1, stringAt(match.index, literal));
    } else if (isWanted(keys.map(({ url }) => url))) {
      values.push({ ...stringAt(match.index, literal), keys: [...keys] });
    }
  }
  return values;
}
