import { messageOf, placeAt, Problem } from '../errors/problem.ts';

/** Node 20 gives no position for an unexpected token, so this finds the longest start that has no such fault. */
function faultOffset(text: string): number {
  const isSoundUpTo = (end: number): boolean => {
    try {
      JSON.parse(text.slice(0, end));
      return true;
    } catch (error) {
      const message = messageOf(error);
      return message.includes('end of JSON') || Number(/position (\d+)/.exec(message)?.[1]) >= end;
    }
  };
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isSoundUpTo(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function parseJson(source: { file: string; text: string }): unknown {
  try {
    return JSON.parse(source.text);
  } catch (cause) {
    const reason = messageOf(cause).replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '');
    throw new Problem(`Invalid JSON: ${reason}.`, {
      place: placeAt(source, faultOffset(source.text)),
    });
  }
}
