import { type Replacement, recordRewrite } from '../errors/rewrites.ts';
import type { ResolvedOptions } from '../options/resolve.ts';

type Rule = ResolvedOptions['replace'][number];

/** Put after each replacement, so that `String.replace` itself can expand "$1" and the like. */
const END = '\0pagewright:replaced\0';

function matchesOf(text: string, pattern: RegExp): RegExpExecArray[] {
  if (pattern.global) return [...text.matchAll(pattern)];
  const match = new RegExp(pattern).exec(text);
  return match ? [match] : [];
}

function applyRule(text: string, [pattern, replacer]: Rule): [string, Replacement[]] {
  pattern.lastIndex = 0;
  const matches = matchesOf(text, pattern);
  if (matches.length === 0) return [text, []];

  const withEnds =
    typeof replacer === 'string'
      ? text.replace(pattern, replacer + END)
      : text.replace(pattern, (match, ...rest) => `${replacer(match, ...rest)}${END}`);
  // Each piece is the text since the last match, and then a replacement.
  const pieces = withEnds.split(END);
  let lastEnd = 0;
  const replacements = matches.map(({ index: start, 0: oldText }, index) => {
    const newText = pieces[index]!.slice(start - lastEnd);
    lastEnd = start + oldText.length;
    return { start, oldText, newText };
  });
  return [pieces.join(''), replacements];
}

/** Applies the `replace` option, and records the changes so that problems can be traced back. */
export function applyReplace(file: string, original: string, rules: readonly Rule[]): string {
  let text = original;
  const steps: Replacement[][] = [];
  for (const rule of rules) {
    const [newText, replacements] = applyRule(text, rule);
    text = newText;
    steps.push(replacements);
  }
  if (text !== original) recordRewrite(file, { original, text, steps });
  return text;
}
