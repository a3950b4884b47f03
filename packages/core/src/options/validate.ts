import { inspect } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import { isRecord } from '../utils/collections.ts';

/** A kind of value. `inner` checks the parts of a value that `accepts` has let through. */
export interface Validator {
  expected: string;
  accepts(value: unknown): boolean;
  inner?(value: never, name: string): void;
}

export function check(rule: Validator, value: unknown, name: string): void {
  if (rule.accepts(value)) return rule.inner?.(value as never, name);
  const shown = inspect(value, { depth: 0, breakLength: Infinity });
  throw new Problem(
    `${name ? `The option "${name}"` : 'The options'} must be ${rule.expected}, not ${shown}.`,
    {
      hint:
        typeof value === 'string'
          ? didYouMean(value, rule.expected.match(/(?<=")\w+(?=")/g) ?? [])
          : undefined,
    },
  );
}

const ofType = (type: string, expected: string): Validator => ({
  expected,
  accepts: (value) => typeof value === type,
});

export const string = ofType('string', 'a string');
export const boolean = ofType('boolean', 'a boolean');
export const number = ofType('number', 'a number');
export const func = ofType('function', 'a function');
export const regExp: Validator = {
  expected: 'a regular expression',
  accepts: (value) => value instanceof RegExp,
};
export const object: Validator = {
  expected: 'an object',
  accepts: (value) => isRecord(value) && !regExp.accepts(value),
};

export const literal = (text: string): Validator => ({
  expected: `"${text}"`,
  accepts: (value) => value === text,
});

export const anyOf = (...rules: Validator[]): Validator => ({
  expected: rules
    .map(({ expected }) => expected.replace(' or ', ', '))
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or '),
  accepts: (value) => rules.some((rule) => rule.accepts(value)),
  inner: (value, name) => rules.find((rule) => rule.accepts(value))?.inner?.(value, name),
});

export const listOf = (item: Validator): Validator => ({
  expected: 'an array',
  accepts: Array.isArray,
  inner: (items: unknown[], name) =>
    items.forEach((value, index) => check(item, value, `${name}[${index}]`)),
});

export const pairOf = (first: Validator, second: Validator): Validator => ({
  expected: 'an array of two',
  accepts: (value) => Array.isArray(value) && value.length === 2,
  inner: (pair: unknown[], name) =>
    [first, second].forEach((rule, at) => check(rule, pair[at], `${name}[${at}]`)),
});

export const recordOf = (item: Validator): Validator => ({
  ...object,
  inner(record: object, name) {
    for (const [key, value] of Object.entries(record)) check(item, value, `${name}.${key}`);
  },
});

/** `open` lets keys through that are not listed. */
export const shape = (
  rules: Record<string, Validator>,
  { required = '', open = false } = {},
): Validator => ({
  ...object,
  inner(record: Record<string, unknown>, name) {
    for (const key of new Set([...Object.keys(record), required])) {
      const path = name ? `${name}.${key}` : key;
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      if (rule && (record[key] !== undefined || key === required)) check(rule, record[key], path);
      if (rule || open || key === required) continue;
      const known = Object.keys(rules);
      const hint = didYouMean(key, known) ?? `The options here are ${known.join(', ')}.`;
      throw new Problem(`Unknown option "${path}".`, { hint });
    }
  },
});
