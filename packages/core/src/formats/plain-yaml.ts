// Most front matter is a few lines of words, numbers and dates. The YAML parser takes a tenth of a
// large blog's build for them, so such lines are read here. Anything else is left to the parser.

const KEY_AND_VALUE = /^([A-Za-z][\w-]{0,99}): +(\S(?:.*\S)?) *$/;
/** Starts with a letter, and has none of the characters that mean something to YAML. */
const WORDS = /^\p{L}[\p{L}\p{N} _.,;!?'()/-]*$/u;
const DATE = /^\d{4}-\d\d-\d\d$/;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,14})$/;
const KEYWORD = /^(?:true|false|null)$/i;

function readScalar(text: string): string | number | undefined {
  if (WHOLE_NUMBER.test(text)) return Number(text);
  const isString = DATE.test(text) || (WORDS.test(text) && !KEYWORD.test(text));
  return isString ? text : undefined;
}

function readValue(text: string): unknown {
  if (!text.startsWith('[') || !text.endsWith(']')) return readScalar(text);
  const texts = text.slice(1, -1).split(',');
  const items = texts.map((item) => readScalar(item.replace(/^ +| +$/g, '')));
  return items.includes(undefined) ? undefined : items;
}

/** Gives what the YAML parser would, or nothing if the text is not that simple. */
export function readPlainYaml(text: string): Record<string, unknown> | undefined {
  const record: Record<string, unknown> = {};
  const lines = text.split('\n').filter(Boolean);
  for (const line of lines) {
    const [, key, valueText] = KEY_AND_VALUE.exec(line) ?? [];
    if (!key || key in record || KEYWORD.test(key)) return undefined;
    record[key] = readValue(valueText!);
    if (record[key] === undefined) return undefined;
  }
  return lines.length > 0 ? record : undefined;
}
