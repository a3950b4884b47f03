// A host applies a hook's `filter` before it calls the hook, and many hooks rely on that.
import { paths, picomatch, toArray } from '@pagewright/core';

type Pattern = string | RegExp;
type Patterns = Pattern | Pattern[];
type PatternFilter = Patterns | { include?: Patterns; exclude?: Patterns };

/** Rolldown's composable filters. */
type Expression =
  | { kind: 'and' | 'or'; args: Expression[] }
  | { kind: 'not'; expr: Expression }
  | { kind: 'id' | 'code' | 'moduleType' | 'importerId'; pattern: Pattern }
  | { kind: 'query'; pattern: Pattern | boolean };

interface ExpressionRule {
  kind: 'include' | 'exclude';
  expr: Expression;
}

export type HookFilter =
  | { id?: PatternFilter; code?: PatternFilter; moduleType?: PatternFilter }
  | ExpressionRule[];

export interface HookInput {
  /** A path, with no query. */
  id: string;
  code: string;
  moduleType: 'html' | 'css' | 'js';
}

/** `search` does not mind the `lastIndex` of a global or sticky pattern, as `test` would. */
function matchesRegExp(text: string, pattern: RegExp): boolean {
  return text.search(pattern) >= 0;
}

function equals(text: string, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text === pattern : matchesRegExp(text, pattern);
}

function contains(text: string, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text.includes(pattern) : matchesRegExp(text, pattern);
}

/** A relative glob starts from the working directory. */
function matchesGlob(id: string, pattern: Pattern): boolean {
  if (typeof pattern !== 'string') return matchesRegExp(id, pattern);
  const isAnchored = pattern.startsWith('**') || paths.isAbsolute(pattern);
  const path = isAnchored ? id : paths.relative(process.cwd(), id);
  return picomatch().isMatch(path, paths.slashGlob(pattern), { dot: true });
}

function passes(text: string, filter: PatternFilter | undefined, matches: typeof equals): boolean {
  if (!filter) return true;
  const isBare = typeof filter === 'string' || filter instanceof RegExp || Array.isArray(filter);
  const { include, exclude } = isBare ? { include: filter, exclude: undefined } : filter;
  const isMatch = (pattern: Pattern): boolean => matches(text, pattern);

  if (toArray(exclude).some(isMatch)) return false;
  const included = toArray(include);
  return included.length === 0 || included.some(isMatch);
}

function holds(expression: Expression, input: HookInput): boolean {
  switch (expression.kind) {
    case 'and':
      return expression.args.every((argument) => holds(argument, input));
    case 'or':
      return expression.args.some((argument) => holds(argument, input));
    case 'not':
      return !holds(expression.expr, input);
    case 'id':
    case 'moduleType':
      return equals(input[expression.kind], expression.pattern);
    case 'code':
      return contains(input.code, expression.pattern);
    case 'query':
      return expression.pattern === false;
    default:
      return false;
  }
}

/** The first rule that holds decides. */
function passesRules(rules: readonly ExpressionRule[], input: HookInput): boolean {
  const rule = rules.find(({ expr }) => holds(expr, input));
  if (rule) return rule.kind === 'include';
  return rules.every(({ kind }) => kind === 'exclude');
}

export function passesFilter(filter: HookFilter | undefined, input: HookInput): boolean {
  if (!filter) return true;
  if (Array.isArray(filter)) return passesRules(filter, input);
  return (
    passes(input.moduleType, filter.moduleType, equals) &&
    passes(input.id, filter.id, matchesGlob) &&
    passes(input.code, filter.code, contains)
  );
}
