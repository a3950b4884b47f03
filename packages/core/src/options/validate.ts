import { inspect } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import { isRecord } from '../utils/collections.ts';

const QUOTED_WORD = /(?<=")\w+(?=")/g;
const LAST_COMMA = /, (?=[^,]*$)/;

export interface Validator {
  /** Completes the message "The option must be …". */
  expected: string;
  accepts(value: unknown): boolean;
  /** Checks the items or properties of a value that `accepts` has let through. */
  checkChildren?(value: never, path: string): void;
}

/** Throws if the value is not valid. `path` is as in `inline.css`, or empty for all the options. */
export function check(validator: Validator, value: unknown, path: string): void {
  if (!validator.accepts(value)) {
    throw invalidValueProblem(validator, value, path);
  }
  validator.checkChildren?.(value as never, path);
}

function invalidValueProblem({ expected }: Validator, value: unknown, path: string): Problem {
  const subject = path ? `The option "${path}"` : 'The options';
  const actual = inspect(value, { depth: 0, breakLength: Infinity });
  const reason = `${subject} must be ${expected}, not ${actual}.`;
  if (typeof value !== 'string') return new Problem(reason);

  const allowedStrings = expected.match(QUOTED_WORD) ?? [];
  const hint = didYouMean(value, allowedStrings);
  return new Problem(reason, { hint });
}

function unknownKeyProblem(key: string, path: string, allowedKeys: string[]): Problem {
  const suggestion = didYouMean(key, allowedKeys);
  const hint = suggestion ?? `The options here are ${allowedKeys.join(', ')}.`;
  return new Problem(`Unknown option "${path}".`, { hint });
}

function ofType(type: string, expected: string): Validator {
  return {
    expected,
    accepts: (value) => typeof value === type,
  };
}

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

export function literal(text: string): Validator {
  return {
    expected: `"${text}"`,
    accepts: (value) => value === text,
  };
}

export function anyOf(...validators: Validator[]): Validator {
  return {
    expected: describeAlternatives(validators),
    accepts: (value) => validators.some((validator) => validator.accepts(value)),
    checkChildren(value, path) {
      const match = validators.find((validator) => validator.accepts(value));
      match?.checkChildren?.(value, path);
    },
  };
}

/** "a, b or c". The alternatives of a nested `anyOf` join the same list. */
function describeAlternatives(validators: Validator[]): string {
  const alternatives = validators.map(({ expected }) => expected.replace(' or ', ', '));
  return alternatives.join(', ').replace(LAST_COMMA, ' or ');
}

export function listOf(itemValidator: Validator): Validator {
  return {
    expected: 'an array',
    accepts: Array.isArray,
    checkChildren(items: unknown[], path) {
      items.forEach((item, index) => {
        check(itemValidator, item, `${path}[${index}]`);
      });
    },
  };
}

export function pairOf(first: Validator, second: Validator): Validator {
  return {
    expected: 'an array of two',
    accepts: (value) => Array.isArray(value) && value.length === 2,
    checkChildren(pair: unknown[], path) {
      check(first, pair[0], `${path}[0]`);
      check(second, pair[1], `${path}[1]`);
    },
  };
}

export function recordOf(valueValidator: Validator): Validator {
  return {
    ...object,
    checkChildren(record: object, path) {
      for (const [key, value] of Object.entries(record)) {
        check(valueValidator, value, `${path}.${key}`);
      }
    },
  };
}

/** An object with known keys. All but `required` are optional, and `open` allows other keys too. */
export function shape(
  validators: Record<string, Validator>,
  { required = '', open = false } = {},
): Validator {
  function checkProperty(record: Record<string, unknown>, key: string, path: string): void {
    const isRequired = key === required;
    const validator = Object.hasOwn(validators, key) ? validators[key] : undefined;
    if (!validator) {
      if (open || isRequired) return;
      throw unknownKeyProblem(key, path, Object.keys(validators));
    }
    const value = record[key];
    if (value !== undefined || isRequired) {
      check(validator, value, path);
    }
  }

  return {
    ...object,
    checkChildren(record: Record<string, unknown>, path) {
      const keys = new Set([...Object.keys(record), required]);
      for (const key of keys) {
        const propertyPath = path ? `${path}.${key}` : key;
        checkProperty(record, key, propertyPath);
      }
    },
  };
}
