// Each `{{ }}` of a permalink or a computed value holds a JavaScript expression and any filters,
// whatever the page's engine.
import { findProblem, messageOf, Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { Data } from '../public.ts';
import { slugify } from '../runtime/slugify.ts';
import { cached } from '../utils/collections.ts';

type Filter = (text: string) => string;
type Evaluate = (data: Data) => unknown;

/** What a text with placeholders is for. */
export interface PlaceholderUse {
  /** Starts a message: "The permalink". */
  subject: string;
  refusesEmptySlug?: boolean;
}

const PLACEHOLDER = /\{\{(.*?)\}\}/g;
const ONE_PLACEHOLDER = /^\{\{((?:(?!\}\}).)*)\}\}$/;
/** A `|` that is not part of JavaScript's `||`. */
const FILTER_SEPARATOR = /(?<!\|)\|(?!\|)/;
const MAX_COMPILED = 1000;

const FILTERS: Record<string, Filter> = {
  slugify,
  slug: slugify,
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
};

/** By their code. With `defaults`, thousands of pages have the same expressions. */
const compiledExpressions = new Map<string, Evaluate>();

function getFilter(name: string, { subject }: PlaceholderUse): Filter {
  if (Object.hasOwn(FILTERS, name)) return FILTERS[name]!;
  const names = Object.keys(FILTERS);
  const hint = didYouMean(name, names) ?? `The filters are ${names.join(', ')}.`;
  throw new Problem(`${subject} has no filter "${name}".`, { hint });
}

/** Only the expression in the template is run as code. The value that it gives never is. */
function evaluate(expression: string, data: Data, { subject }: PlaceholderUse): unknown {
  if (compiledExpressions.size > MAX_COMPILED) compiledExpressions.clear();
  try {
    const compile = (): Evaluate =>
      new Function('data', `with (data) return (${expression});`) as Evaluate;
    return cached(compiledExpressions, expression, compile)(data);
  } catch (error) {
    // Reading a computed value may have failed, and said why.
    throw (
      findProblem(error) ??
      new Problem(`${subject}'s {{ ${expression} }} failed: ${messageOf(error)}`)
    );
  }
}

function toText(value: unknown, expression: string, { subject }: PlaceholderUse): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const isObject = typeof value === 'object' && value !== null;
  const description = isObject ? 'an object' : String(value);
  throw new Problem(
    `${subject}'s {{ ${expression} }} is ${description}, not a string or a number.`,
  );
}

/** `content` is what stands between the braces: `post.title | slugify`. */
function fillOne(content: string, data: Data, use: PlaceholderUse): string {
  const [expression = '', ...names] = content.split(FILTER_SEPARATOR).map((part) => part.trim());
  const filters = names.map((name) => getFilter(name, use));
  let text = toText(evaluate(expression, data, use), expression, use);
  for (const filter of filters) {
    const result = filter(text);
    if (result === '' && filter === slugify && use.refusesEmptySlug) {
      throw new Problem(
        `${use.subject}'s {{ ${content.trim()} }} makes an empty slug of "${text}".`,
        {
          hint: 'Give that item a name with a letter or a digit, or a slug of its own.',
        },
      );
    }
    text = result;
  }
  return text;
}

export function fillPlaceholders(text: string, data: Data, use: PlaceholderUse): string {
  if (text.includes('{%')) {
    throw new Problem(`${use.subject} cannot hold {% tags %}.`, {
      hint: 'Write a condition as {{ a ? b : c }}.',
    });
  }
  return text.replace(PLACEHOLDER, (_, content: string) => fillOne(content, data, use));
}

/** As `fillPlaceholders`, but a text that is one expression gives its value, such as a list. */
export function valueOfPlaceholders(text: string, data: Data, use: PlaceholderUse): unknown {
  const content = ONE_PLACEHOLDER.exec(text)?.[1];
  if (content === undefined || FILTER_SEPARATOR.test(content)) {
    return fillPlaceholders(text, data, use);
  }
  const value = evaluate(content.trim(), data, use);
  return value ?? toText(value, content.trim(), use);
}

/** Whether a placeholder in `text` reads the variable `name`. */
export function readsVariable(text: string, name: string): boolean {
  const code = text.match(PLACEHOLDER)?.join() ?? '';
  return code.match(/(?<![.\w$])[\w$]+/g)?.includes(name) ?? false;
}
