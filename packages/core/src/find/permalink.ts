import { messageOf, Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { Data } from '../public.ts';
import { cached } from '../utils/collections.ts';

const slugify = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .normalize('NFC');

const FILTERS: Record<string, (text: string) => string> = {
  slugify,
  slug: slugify,
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
};

function compilePlaceholder(placeholder: string): (data: Data) => string {
  const [expression = '', ...names] = placeholder
    .split(/(?<!\|)\|(?!\|)/)
    .map((part) => part.trim());
  const filters = names.map((name) => {
    if (Object.hasOwn(FILTERS, name)) return FILTERS[name]!;
    const known = Object.keys(FILTERS);
    const hint = didYouMean(name, known) ?? `The filters are ${known.join(', ')}.`;
    throw new Problem(`The permalink has no filter "${name}".`, { hint });
  });
  let read: ((data: Data) => unknown) | undefined;
  return (data) => {
    let value: unknown;
    try {
      // Only the author's expression is code. What it yields is never looked at again.
      read ??= new Function('data', `with (data) return (${expression});`) as (
        data: Data,
      ) => unknown;
      value = read(data);
    } catch (error) {
      throw new Problem(`The permalink's {{ ${expression} }} failed: ${messageOf(error)}`);
    }
    if (typeof value === 'string' || typeof value === 'number') {
      return filters.reduce((text, filter) => filter(text), String(value));
    }
    const found = typeof value === 'object' && value !== null ? 'an object' : String(value);
    throw new Problem(`The permalink's {{ ${expression} }} is ${found}, not a string or a number.`);
  };
}

/** Each `{{ }}` holds a JavaScript expression and any filters, whatever the page's engine. */
export function compilePermalink(permalink: unknown): (data: Data) => string {
  if (typeof permalink !== 'string') {
    throw new Problem('"permalink" must be a string, or false.', {
      hint: 'Put it in quotes if it starts with "{{".',
    });
  }
  if (permalink.includes('{%')) {
    throw new Problem('A permalink cannot hold {% tags %}.', {
      hint: 'Write a condition as {{ a ? b : c }}.',
    });
  }
  const placeholders = new Map<string, (data: Data) => string>();
  return (data) =>
    permalink.replace(/\{\{(.*?)\}\}/g, (_, text: string) =>
      cached(placeholders, text, () => compilePlaceholder(text))(data),
    );
}
