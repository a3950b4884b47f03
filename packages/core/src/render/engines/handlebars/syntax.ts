// Finds the code of a Handlebars template with the lexer of Handlebars' own parser.
import { joinAdjacent, type Span } from '../../../markup/edits.ts';
import { COMPUTED } from '../../../markup/path-patterns.ts';
import type { Call, TemplateSyntax } from '../../template-syntax.ts';

interface Lexer {
  /** The text that is still to be read. */
  _input: string;
  /** The value of the last token. */
  yytext: string;
  setInput(text: string): void;
  lex(): number | string;
}

/** What Handlebars exports as `Parser`, and leaves out of its types. */
export interface HandlebarsParser {
  lexer: Lexer;
  terminals_: Record<number | string, string | undefined>;
}

interface Token extends Span {
  kind: string;
  value: string;
}

/** The tokens that the name of a helper follows. */
const CALL_OPENERS = new Set(['OPEN', 'OPEN_UNESCAPED', 'OPEN_SEXPR']);

/** A block gives its HTML to a helper, unless it is a partial's or one that only prints it. */
const HELPER_BLOCK =
  /\{\{(?:\{\{|~?(?:[#^]|\s*else\s)\s*(?![\s>*~}]|(?:if|unless|each|with|partial|block)\s))/;
const CAPTURED_INCLUDE = /\(\s*include\s/;

function tokensOf(parser: HandlebarsParser, text: string): Token[] {
  const lexer = Object.create(parser.lexer) as Lexer;
  lexer.setInput(text);
  const tokens: Token[] = [];
  let start = 0;
  while (start < text.length) {
    const id = lexer.lex();
    const end = text.length - lexer['_input'].length;
    tokens.push({ kind: parser['terminals_'][id] ?? '', value: lexer.yytext, start, end });
    start = end;
  }
  return tokens;
}

/**
 * Handlebars joins strings only through a helper, as in `(concat "./flags/" id ".png")`. `tokens`
 * start with the arguments of such a helper.
 */
function patternOf(tokens: readonly Token[]): string {
  const parts: string[] = [];
  let depth = 0;
  for (const { kind, value } of tokens) {
    if (kind === 'OPEN_SEXPR') depth++;
    if (kind === 'CLOSE_SEXPR') depth--;
    if (depth < 0) break;
    const part = depth === 0 && kind === 'STRING' ? value : COMPUTED;
    if (part !== COMPUTED || parts.at(-1) !== COMPUTED) parts.push(part);
  }
  // With two whole paths, the helper chooses one, and does not join them.
  const pathCount = parts.filter((part) => /\/.*\.\w+$/.test(part)).length;
  return pathCount > 1 || !parts.includes(COMPUTED) ? COMPUTED : parts.join('');
}

export function handlebarsSyntax(parser: HandlebarsParser): TemplateSyntax {
  if (!parser?.lexer || !parser['terminals_']) {
    throw new Error('This version of Handlebars is not supported. Install handlebars@4.');
  }

  function findCode(text: string): Span[] {
    const tokens = tokensOf(parser, text);
    return joinAdjacent(tokens.filter(({ kind }) => kind !== 'CONTENT'));
  }

  function findCalls(text: string, names: readonly string[]): Call[] {
    const tokens = tokensOf(parser, text);
    return tokens.flatMap<Call>(({ kind, value, start }, index) => {
      if (kind !== 'ID' || !names.includes(value)) return [];
      const argument = tokens[index + 1];
      if (!CALL_OPENERS.has(tokens[index - 1]!.kind)) return [];
      if (argument?.kind === 'STRING') return { name: value, start, path: argument.value };
      if (argument?.kind === 'ID') return { name: value, start, pattern: COMPUTED };
      if (argument?.kind !== 'OPEN_SEXPR') return [];
      return { name: value, start, pattern: patternOf(tokens.slice(index + 3)) };
    });
  }
  return {
    findCode,
    findCalls,
    isLogicless: true,
    mayCapture: (code) => HELPER_BLOCK.test(code) || CAPTURED_INCLUDE.test(code),
  };
}
