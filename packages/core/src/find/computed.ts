import { Problem } from '../errors/problem.ts';
import type { Data } from '../public.ts';
import { isRecord } from '../utils/collections.ts';
import { mergeData } from '../utils/merge-data.ts';
import { type PlaceholderUse, valueOfPlaceholders } from './placeholders.ts';

/** Runs `action`, and makes its error point at a key of the front matter: `['computed', 'title']`. */
export type BlameKey = <T>(keys: readonly string[], action: () => T) => T;

function fill(value: unknown, data: Data, use: PlaceholderUse): unknown {
  if (typeof value === 'string') return valueOfPlaceholders(value, data, use);
  if (Array.isArray(value)) return value.map((item) => fill(item, data, use));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, member]) => [key, fill(member, data, use)]);
  return Object.fromEntries(entries);
}

function assertFillable(key: string, value: unknown): void {
  if (typeof value === 'function') {
    throw new Problem(`The computed "${key}" is a function, which is not called.`, {
      hint: 'In the option "defaults", write it as a string: "{{ title.toUpperCase() }}".',
    });
  }
  // YAML reads `title: {{ a }}` as a mapping with one key, which is another mapping.
  const isUnquoted = isRecord(value) && Object.keys(value).some((name) => name.startsWith('{'));
  if (!isUnquoted) return;
  throw new Problem(`The computed "${key}" is not a string.`, {
    hint: 'Put it in quotes, as it starts with "{{".',
  });
}

/** `variables`, with each member of `computed` made when it is first read. */
export function withComputed(
  variables: Data,
  computed: Data,
  blame: BlameKey,
  refusesEmptySlug = false,
): Data {
  const result = mergeData(variables);
  const values = new Map<string, unknown>();
  const openKeys: string[] = [];

  function read(key: string): unknown {
    if (values.has(key)) return values.get(key);
    // As in `title: '{{ title }} | Shop'`, a value may be made from the one that it replaces.
    if (openKeys.at(-1) === key && Object.hasOwn(variables, key)) return variables[key];
    return blame(['computed', key], () => compute(key));
  }

  function compute(key: string): unknown {
    if (openKeys.includes(key)) {
      const circle = [...openKeys.slice(openKeys.indexOf(key)), key].join(' -> ');
      throw new Problem(`Circular computed values: ${circle}.`);
    }
    assertFillable(key, computed[key]);
    openKeys.push(key);
    const use = { subject: `The computed "${key}"`, refusesEmptySlug };
    values.set(key, fill(computed[key], result, use));
    openKeys.pop();
    return values.get(key);
  }

  for (const key of Object.keys(computed)) {
    Object.defineProperty(result, key, { get: () => read(key), enumerable: true });
  }
  return result;
}
