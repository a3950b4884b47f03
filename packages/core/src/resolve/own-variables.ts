// A compiler adds top-level names, such as `_excluded` or a WeakMap for a private field. In a classic
// script they are global, and would be shared with the next script that is compiled.
import { applyEdits } from '../markup/edits.ts';
import { isProperty, labelOf, type Token, tokensOf } from '../render/javascript.ts';
import { digest } from '../utils/hash.ts';
import { parseScript } from './script-kind.ts';

function topLevelNames(code: string): string[] {
  return parseScript(code).body.flatMap((node) => {
    if (node.type === 'FunctionDeclaration') return node.id.name;
    if (node.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : []));
  });
}

function variablesIn(code: string): Token[] {
  const tokens = tokensOf(code);
  return tokens.filter((token, index) => {
    const [before, after] = [labelOf(tokens[index - 1]), labelOf(tokens[index + 1])];
    const isKey = after === ':' && (before === '{' || before === ',');
    return labelOf(token) === 'name' && !isKey && !isProperty(tokens, index);
  });
}

/** Gives the names that `compiled` has added to `source`, and that `pattern` matches, a suffix. */
export function withOwnVariables(compiled: string, source: string, pattern = /./): string {
  const candidates = topLevelNames(compiled).filter((name) => pattern.test(name));
  if (candidates.length === 0) return compiled;
  const sourceNames = new Set(variablesIn(source).map(({ value }) => value));
  const added = new Set<unknown>(candidates.filter((name) => !sourceNames.has(name)));
  if (added.size === 0) return compiled;

  const text = `_${digest(source, 6)}`;
  const uses = variablesIn(compiled).filter(({ value }) => added.has(value));
  return applyEdits(
    compiled,
    uses.map(({ end }) => ({ start: end, end, text })),
  );
}
