import { messageOf, Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { Data } from '../public.ts';
import { cached } from '../utils/collections.ts';

type PermalinkFilter = (text: string) => string;
type PermalinkRenderer = (data: Data) => string;
type CompiledExpression = (data: Data) => unknown;

const PLACEHOLDER = /\{\{(.*?)\}\}/g;
/** A `|` that is not part of JavaScript's `||`. */
const FILTER_SEPARATOR = /(?<!\|)\|(?!\|)/;

const LATIN_ACCENTS_AND_APOSTROPHES = /(?<=\p{Script=Latin})\p{M}+|['’]/gu;
const NON_WORD_CHARACTERS = /[^\p{L}\p{M}\p{N}]+/gu;
const OUTER_HYPHENS = /^-|-$/g;

function slugify(text: string): string {
  // NFKD splits a letter from its accent. Other scripts keep theirs, so NFC joins them again.
  const unaccented = text.normalize('NFKD').replace(LATIN_ACCENTS_AND_APOSTROPHES, '');
  const hyphenated = unaccented.toLowerCase().replace(NON_WORD_CHARACTERS, '-');
  return hyphenated.replace(OUTER_HYPHENS, '').normalize('NFC');
}

const FILTERS: Record<string, PermalinkFilter> = {
  slugify,
  slug: slugify,
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
};

function getFilter(name: string): PermalinkFilter {
  if (Object.hasOwn(FILTERS, name)) return FILTERS[name]!;
  const names = Object.keys(FILTERS);
  const hint = didYouMean(name, names) ?? `The filters are ${names.join(', ')}.`;
  throw new Problem(`The permalink has no filter "${name}".`, { hint });
}

/** Only the expression in the template is run as code. The value that it gives never is. */
function compileExpression(expression: string): CompiledExpression {
  let evaluate: CompiledExpression | undefined;
  return (data) => {
    try {
      evaluate ??= new Function(
        'data',
        `with (data) return (${expression});`,
      ) as CompiledExpression;
      return evaluate(data);
    } catch (error) {
      throw new Problem(`The permalink's {{ ${expression} }} failed: ${messageOf(error)}`);
    }
  };
}

function stringifyValue(value: unknown, expression: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const isObject = typeof value === 'object' && value !== null;
  const description = isObject ? 'an object' : String(value);
  throw new Problem(
    `The permalink's {{ ${expression} }} is ${description}, not a string or a number.`,
  );
}

/** `content` is what stands between the braces: `post.title | slugify`. */
function compilePlaceholder(content: string): PermalinkRenderer {
  const parts = content.split(FILTER_SEPARATOR).map((part) => part.trim());
  const [expression = '', ...filterNames] = parts;
  const filters = filterNames.map(getFilter);
  const evaluate = compileExpression(expression);
  return (data) => {
    let text = stringifyValue(evaluate(data), expression);
    for (const filter of filters) text = filter(text);
    return text;
  };
}

/** Each `{{ }}` holds a JavaScript expression and any filters, whatever the page's engine. */
export function compilePermalink(permalink: unknown): PermalinkRenderer {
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

  const renderers = new Map<string, PermalinkRenderer>();
  function renderPlaceholder(content: string, data: Data): string {
    const render = cached(renderers, content, () => compilePlaceholder(content));
    return render(data);
  }
  return (data) => {
    return permalink.replace(PLACEHOLDER, (_, content: string) => renderPlaceholder(content, data));
  };
}
