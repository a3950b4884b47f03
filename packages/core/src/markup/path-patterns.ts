// A pattern is a path that is partly computed as a script runs, such as `./flags/${id}.png`.
import type * as Acorn from 'acorn';
import { acorn } from '../utils/libraries.ts';
import { splitQuery } from '../utils/paths.ts';

/** Stands for a computed part of a pattern: one name, or a piece of one. */
export const COMPUTED = '\uFFFC';

const FIXED_FOLDER_AND_EXTENSION = /^[^\uFFFC]*\/.*\.\w+$/s;

export const PATTERN_HINT =
  'Write the folder and the extension out, and compute only the rest: `./flags/${id}.png`.';

export function isComputed(pattern: string): boolean {
  return pattern.includes(COMPUTED);
}

/** Whether the files that a pattern may name can be listed. */
export function isFollowable(pattern: string): boolean {
  const [path, query] = splitQuery(pattern);
  return FIXED_FOLDER_AND_EXTENSION.test(path) && !isComputed(query);
}

/** For a message. */
export function describePattern(pattern: string): string {
  return pattern.replaceAll(COMPUTED, '*');
}

export function patternOf(node: Acorn.AnyNode): string {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type === 'TemplateLiteral') {
    return node.quasis.map(({ value }) => value.cooked ?? '').join(COMPUTED);
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return patternOf(node.left) + patternOf(node.right);
  }
  return COMPUTED;
}

/** The pattern of the expression that `code` starts with, or of the first in a list. */
export function patternOfCode(code: string): string {
  try {
    const node = acorn().parseExpressionAt(code, 0, { ecmaVersion: 'latest' });
    return patternOf(node.type === 'SequenceExpression' ? node.expressions[0]! : node);
  } catch {
    return COMPUTED;
  }
}
