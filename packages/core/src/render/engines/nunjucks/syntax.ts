// Finds the code of a Nunjucks template with Nunjucks' own lexer. Its parser has to drive the
// lexer, as raw blocks and custom tags read their content by themselves.
import { joinAdjacent, type Span } from '../../../markup/edits.ts';
import { COMPUTED } from '../../../markup/path-patterns.ts';
import type { Call, TemplateSyntax } from '../../template-syntax.ts';
import { createTokenizer } from './tokenizer.ts';
import type { NunjucksEnvironment, NunjucksModule } from './types.ts';

interface Token extends Span {
  type: string;
  value: unknown;
}

interface Lexer {
  index: number;
  nextToken(): Pick<Token, 'type' | 'value'> | null;
}

/** What Nunjucks exports, and leaves out of its types. */
interface Internals {
  parser: { Parser: new (lexer: Lexer) => { extensions: object[]; parseAsRoot(): unknown } };
}

/** After one of these, a name is that of a method, a filter, a test or a new macro. */
const NOT_BEFORE_CALL = new Set<unknown>(['.', '|', 'filter', 'is', 'macro']);
const CHOICES = new Set<unknown>(['if', 'or', 'and']);
/** What makes a value of rendered HTML. `{{ super() }}` alone only prints it. */
const CAPTURE =
  /\b(?:endset|endfilter|endmacro|endcall)\b|(?<!\{\{-?\s*)\bsuper\b|\bsuper\(\)\s*[^\s}-]/;

function tokensOf(nunjucks: NunjucksModule, env: NunjucksEnvironment, text: string): Token[] {
  const tokens: Token[] = [];
  const lexer = createTokenizer(nunjucks, text, env.opts) as unknown as Lexer;
  const nextToken = lexer.nextToken.bind(lexer);
  lexer.nextToken = () => {
    const start = lexer.index;
    const token = nextToken();
    // With `lstripBlocks` the lexer calls itself, so a token may come by twice.
    const isNew = start >= (tokens.at(-1)?.end ?? 0);
    if (token && isNew) tokens.push({ ...token, start, end: lexer.index });
    return token;
  };

  const parser = new (nunjucks as unknown as Internals).parser.Parser(lexer);
  parser.extensions = env.extensionsList;
  try {
    parser.parseAsRoot();
  } catch {
    // An extension's `preprocess` may yet make the text valid, so the rest is read too.
    while (lexer.nextToken());
  }
  return tokens;
}

/** The pattern of the argument that `tokens` start with, whose parts `~` or `+` may join. */
function patternOf(tokens: readonly Token[]): string {
  const operands: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const { type, value } = token;
    if (type.startsWith('left-')) depth++;
    if (type.startsWith('right-')) depth--;
    if (depth < 0 || (depth === 0 && type === 'comma')) break;
    if (depth === 0 && type === 'symbol' && CHOICES.has(value)) return COMPUTED;
    const isJoin = depth === 0 && type !== 'string' && (value === '~' || value === '+');
    if (isJoin) operands.push([]);
    else operands.at(-1)!.push(token);
  }
  const parts = operands.map(([first, second]) =>
    first?.type === 'string' && !second ? String(first.value) : COMPUTED,
  );
  return parts.join('');
}

export function nunjucksSyntax(nunjucks: NunjucksModule, env: NunjucksEnvironment): TemplateSyntax {
  function findCode(text: string): Span[] {
    const tokens = tokensOf(nunjucks, env, text);
    return joinAdjacent(tokens.filter(({ type }) => type !== 'data'));
  }

  function findCalls(text: string, names: readonly string[]): Call[] {
    const tokens = tokensOf(nunjucks, env, text).filter(({ type }) => type !== 'whitespace');
    return tokens.flatMap<Call>(({ type, value, start }, index) => {
      const name = String(value);
      if (type !== 'symbol' || !names.includes(name)) return [];
      if (NOT_BEFORE_CALL.has(tokens[index - 1]?.value)) return [];
      const [open, argument, next] = tokens.slice(index + 1, index + 4);
      const hasString = open?.type === 'left-paren' && argument?.type === 'string';
      const isWhole = next?.type === 'right-paren' || next?.type === 'comma';
      if (hasString && isWhole) return { name, start, path: String(argument.value) };
      if (open?.type !== 'left-paren') return [];
      return { name, start, pattern: patternOf(tokens.slice(index + 2)) };
    });
  }
  return { findCode, findCalls, mayCapture: (code) => CAPTURE.test(code) };
}
