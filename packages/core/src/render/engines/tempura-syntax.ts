// Tempura exports no lexer. In 0.4 a tag ends at the first `}}`, even in a string. From 1.0 on, it
// ends where its JavaScript does.
import { applyEdits, type Edit } from '../../markup/edits.ts';
import { isProperty, labelOf, readTokens, tokensOf } from '../javascript.ts';
import {
  type EmbeddedSyntax,
  embeddedSyntax,
  type EmbeddedTag,
  javaScriptIn,
} from './embedded-js.ts';

/** Tempura 0.4 collects its output in `x`, so the data's `x` goes by this name. */
export const RENAMED_X = '$$dataX';

/** The start of a tag, up to its JavaScript: the braces, and a directive such as `#if`. */
const TAG_HEAD = /^\{{2,3}\s*(?:#\s*[\w./]+)?/;
const OPENING_BRACKETS = new Set(['(', '[', '{', '${']);
const CLOSING_BRACKETS = new Set([')', ']', '}']);

type FindCodeEnd = (text: string, start: number) => number;

const firstCloser: FindCodeEnd = (text, start) => text.indexOf('}}', start);

const closerAfterJavaScript: FindCodeEnd = (text, start) => {
  let depth = 0;
  for (const token of readTokens(text.slice(start))) {
    const label = labelOf(token);
    if (label === '}' && depth === 0) return firstCloser(text, start + token.start);
    if (label === '}') depth--;
    if (label === '{' || label === '${') depth++;
  }
  return firstCloser(text, start);
};

function findTags(text: string, findCodeEnd: FindCodeEnd): EmbeddedTag[] {
  const tags: EmbeddedTag[] = [];
  let start = text.indexOf('{{');
  while (start >= 0) {
    const [head] = TAG_HEAD.exec(text.slice(start))!;
    const codeStart = start + head.length;
    const isCommentOrEnd = !head.includes('#') && '!/'.includes(text[codeStart]!);
    const codeEnd = isCommentOrEnd ? firstCloser(text, codeStart) : findCodeEnd(text, codeStart);
    if (codeEnd < 0) break;

    const end = codeEnd + (text[codeEnd + 2] === '}' ? 3 : 2);
    const code = { start: codeStart, end: codeEnd };
    tags.push(isCommentOrEnd ? { start, end } : { start, end, code });
    start = text.indexOf('{{', end);
  }
  return tags;
}

function readsStrings(compile: (text: string) => unknown): boolean {
  try {
    compile('{{ "}}" }}');
    return true;
  } catch {
    return false;
  }
}

export function tempuraSyntax(compile: (text: string) => unknown): EmbeddedSyntax {
  const findCodeEnd = readsStrings(compile) ? closerAfterJavaScript : firstCloser;
  return embeddedSyntax((text) => findTags(text, findCodeEnd));
}

/** Gives each variable `x` the name `RENAMED_X`. Keys and a block's arguments keep theirs. */
export function renameX(text: string, syntax: EmbeddedSyntax): string {
  const tokens = tokensOf(javaScriptIn(text, syntax.findCode(text)));
  const brackets: string[] = [];
  const edits: Edit[] = [];
  for (const [index, token] of tokens.entries()) {
    const label = labelOf(token);
    if (OPENING_BRACKETS.has(label)) brackets.push(label);
    if (CLOSING_BRACKETS.has(label)) brackets.pop();
    if (label !== 'name' || token.value !== 'x' || isProperty(tokens, index)) continue;

    const { start, end } = token;
    const nextLabel = labelOf(tokens[index + 1]);
    const isKey = brackets.at(-1) === '{' && ['{', ','].includes(labelOf(tokens[index - 1]));
    const isDeclared = text.slice(0, start).trimEnd().endsWith('#var');
    const isArgumentName = nextLabel === '=' && brackets.length === 0 && !isDeclared;
    if (isArgumentName || (isKey && nextLabel === ':')) continue;
    edits.push({ start, end, text: isKey ? `x:${RENAMED_X}` : RENAMED_X });
  }
  return applyEdits(text, edits);
}
