// Reads the JavaScript in a template, or that an engine generates, with Acorn. A tag such as
// `<% if (a) { %>` is no whole program, so this works on tokens and not on a tree.
import type * as Acorn from 'acorn';
import { patternOfCode } from '../markup/path-patterns.ts';
import { acorn } from '../utils/libraries.ts';
import type { Call } from './template-syntax.ts';

export type Token = Acorn.Token & { value?: unknown };

const FUNCTION_BODY_OPTIONS = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
} as const;

export function parseFunctionBody(code: string): Acorn.Program {
  return acorn().parse(code, FUNCTION_BODY_OPTIONS);
}

/** The tokens up to the first mistake, which is left for the engine to report. */
export function* readTokens(code: string): Generator<Token> {
  try {
    yield* acorn().tokenizer(code, FUNCTION_BODY_OPTIONS);
  } catch {
    // The tokens so far are right.
  }
}

export function tokensOf(code: string): Token[] {
  return [...readTokens(code)];
}

/** Acorn's name for the kind of a token: `name`, `string`, or a keyword or a sign itself. */
export function labelOf(token: Token | undefined): string {
  return token?.type.label ?? '';
}

export function isProperty(tokens: readonly Token[], index: number): boolean {
  return ['.', '?.'].includes(labelOf(tokens[index - 1]));
}

function closingParenthesis(tokens: readonly Token[], openIndex: number): number {
  let depth = 0;
  for (let index = openIndex; index < tokens.length; index++) {
    const label = labelOf(tokens[index]);
    if (label === '(') depth++;
    if (label === ')') depth--;
    if (depth === 0) return index;
  }
  return tokens.length;
}

/** The value of the argument that starts at `index`, if it is one plain string. */
function plainString(tokens: readonly Token[], index: number): string | undefined {
  const labels = tokens.slice(index, index + 4).map(labelOf);
  const isTemplate = labels[0] === '`' && labels[2] === '`';
  if (!isTemplate && labels[0] !== 'string') return undefined;
  const nextLabel = labels[isTemplate ? 3 : 1];
  if (nextLabel !== ')' && nextLabel !== ',') return undefined;
  return String(tokens[isTemplate ? index + 1 : index]!.value);
}

/** `name` or `holder.name`. Nothing for a method of any other object, or after `new`. */
function calleeAt(tokens: Token[], index: number, holders: readonly string[]): string | undefined {
  const name = String(tokens[index]!.value);
  if (labelOf(tokens[index - 1]) === 'new') return undefined;
  if (!isProperty(tokens, index)) return name;
  const holder = String(tokens[index - 2]?.value);
  const isHolder = holders.includes(holder) && !isProperty(tokens, index - 2);
  return isHolder ? `${holder}.${name}` : undefined;
}

/** The calls of `names`, alone or as members of `holders`: the objects that hold the data. */
export function findJavaScriptCalls(
  code: string,
  names: readonly string[],
  holders: readonly string[] = [],
): Call[] {
  if (!names.some((name) => code.includes(name))) return [];
  const tokens = tokensOf(code);
  const calls: Call[] = [];
  for (const [index, token] of tokens.entries()) {
    const name = String(token.value);
    if (labelOf(token) !== 'name' || !names.includes(name)) continue;
    const openIndex = labelOf(tokens[index + 1]) === '?.' ? index + 2 : index + 1;
    if (labelOf(tokens[openIndex]) !== '(') continue;

    const closeIndex = closingParenthesis(tokens, openIndex);
    const isDefinition = labelOf(tokens[closeIndex + 1]) === '{';
    const callee = calleeAt(tokens, index, holders);
    if (isDefinition || !callee) continue;
    const list = { start: tokens[openIndex]!.end, end: tokens[closeIndex]?.start ?? code.length };
    const path = plainString(tokens, openIndex + 1);
    const pattern =
      path === undefined ? patternOfCode(code.slice(list.start, list.end)) : undefined;
    calls.push({ name, start: token.start, path, pattern, javaScript: { callee, list } });
  }
  return calls;
}

/** The matches of `pattern` in generated code, without those in the template's own text. */
export function matchesInCode(code: string, pattern: RegExp): RegExpExecArray[] {
  const codeTokens = tokensOf(code).filter((token) => labelOf(token) !== 'template');
  const offsets = new Set(codeTokens.map(({ start }) => start));
  return [...code.matchAll(pattern)].filter(({ index }) => offsets.has(index));
}

/**
 * V8 does not say where a syntax error is. `marker` matches the statement with which generated code
 * records its position, and this gives the last one before the error.
 */
export function markerBeforeSyntaxError(code: string, marker: RegExp): RegExpExecArray | undefined {
  try {
    parseFunctionBody(code);
    return undefined;
  } catch (error) {
    const { pos } = error as { pos: number };
    return matchesInCode(code.slice(0, pos), marker).at(-1);
  }
}
