import { type FileText, messageOf, placeAt, Problem } from '../errors/problem.ts';

const POSITION = /position (\d+)/;
/** The position or the excerpt that ends V8's message. The code frame shows both. */
const LOCATION_SUFFIX = /(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s;

/** Parses the JSON between two offsets of a file. */
export function parseJson(source: FileText, start = 0, end = source.text.length): unknown {
  const text = source.text.slice(start, end);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error).replace(LOCATION_SUFFIX, '');
    const place = placeAt(source, start + findErrorOffset(text));
    throw new Problem(`Invalid JSON: ${reason}.`, { place });
  }
}

/**
 * Node 20 gives no position for an unexpected token. So this does a binary search for the longest
 * prefix of the text that has no error.
 */
function findErrorOffset(text: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isValidPrefix(text.slice(0, middle))) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

/** True for valid JSON, and for JSON whose only fault is that it ends too soon. */
function isValidPrefix(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return true;
  } catch (error) {
    const message = messageOf(error);
    if (message.includes('end of JSON')) return true;

    const position = POSITION.exec(message)?.[1];
    return Number(position) >= prefix.length;
  }
}
