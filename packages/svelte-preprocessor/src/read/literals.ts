// Masks Svelte's tags in the strings of Pug's own code, such as `+field('{name}')`. The author
// wrote those braces, unlike the ones in data, which stay text.
import { applyEdits, isAssetFile, paths } from '@pagewright/core';
import { acorn, type Edit } from '@pagewright/core/pug-parts';
import { type Context, RUNTIME } from '../context.ts';
import type { Origin } from '../source-file.ts';
import { findTag } from './svelte-tags.ts';

interface Token {
  type: { label: string };
  value?: string;
  start: number;
  end: number;
}

/** Where code stands: in an element's attribute, in the call of a mixin, or elsewhere. */
export type CodeRole = 'attribute' | 'argument' | 'other';

export const ONE_STRING = /^(['"`])(?:(?!\1|\$\{)[^\\]|\\[^])*\1$/;
const MAY_NEED_MASK = /\{|['"]\.\.?\/|\.\w+(?: [\d.]+[xw])?['"]/;
const SRCSET_DESCRIPTOR = / [\d.]+[xw]$/;
const ENDS_CALLEE = new Set(['name', ')', ']', '?.']);
const COMPARISON = '==/!=/===/!==';

function tokenize(code: string): Token[] {
  try {
    return [...acorn().tokenizer(code, { ecmaVersion: 'latest' })];
  } catch {
    // Pug reports the mistake when it compiles the code.
    return [];
  }
}

/** The names in `code`, but for those of properties. */
export function variablesIn(code: string): string[] {
  const tokens = tokenize(code);
  const labelAt = (index: number): string => tokens[index]?.type.label ?? '';
  const variables = tokens.filter(({ type }, index) => {
    const isProperty = labelAt(index - 1).endsWith('.') && labelAt(index - 1) !== '...';
    const isKey = labelAt(index + 1) === ':' && /^[{,]$/.test(labelAt(index - 1));
    return type.label === 'name' && !isProperty && !isKey;
  });
  return variables.map(({ value }) => value!);
}

/** A brace that is not part of a whole tag stays text, unless `masksLoneBraces` is set. */
export function maskTagsIn(
  { placeholders, project }: Context,
  text: string,
  origin: Origin,
  masksLoneBraces: boolean,
): string {
  const edits: Edit[] = [];
  for (const { index: start, 0: brace } of text.matchAll(/[{}]/g)) {
    if (start < (edits.at(-1)?.end ?? 0)) continue;
    const tag = brace === '{' ? findTag(text, start, project.host.root) : undefined;
    if (!tag && !masksLoneBraces) continue;
    const end = tag?.end ?? start + 1;
    edits.push({ start, end, text: placeholders.add({ code: text.slice(start, end), origin }) });
  }
  return applyEdits(text, edits);
}

/** The strings that may be printed. One that is compared or given to a function must stay. */
function printableStrings(tokens: readonly Token[]): Token[] {
  const labelAt = (index: number): string => tokens[index]?.type.label ?? '';
  const openBrackets: ('call' | 'group')[] = [];
  return tokens.filter(({ type: { label } }, index) => {
    if (label === '(') openBrackets.push(ENDS_CALLEE.has(labelAt(index - 1)) ? 'call' : 'group');
    if (label === ')') openBrackets.pop();
    if (label !== 'string' && label !== 'template') return false;
    const isCompared = labelAt(index - 1) === COMPARISON || labelAt(index + 1) === COMPARISON;
    const isKey = labelAt(index + 1) === ':' && /^[{,]$/.test(labelAt(index - 1));
    return !isCompared && !isKey && !openBrackets.includes('call');
  });
}

function toTemplateText(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return escaped.replace(/`|\$\{/g, '\\$&');
}

/** In an attribute or an argument, a tag may be put together from parts: `'{' + name + '}'`. */
export function maskLiterals(
  context: Context,
  code: string,
  origin: Origin,
  role: CodeRole,
): string {
  if (!MAY_NEED_MASK.test(code)) return code;
  const tokens = tokenize(code);
  const isJoined = tokens.some(({ type, value }) => type.label === '${' || value === '+');
  // Svelte then reports a mistake in a value that is one string, which would otherwise be text.
  const isOneString = ONE_STRING.test(code);
  const masksLoneBraces = role !== 'other' && (isJoined || isOneString);
  const isUsedInPlace = role === 'attribute' && isOneString;

  const edits = printableStrings(tokens).map(({ type, value = '', start, end }): Edit => {
    const masked = maskTagsIn(context, value, origin, masksLoneBraces);
    if (type.label === 'template') return { start, end, text: toTemplateText(masked) };
    const string = JSON.stringify(masked);
    const mayBePath = paths.isRelative(value) || isAssetFile(value.replace(SRCSET_DESCRIPTOR, ''));
    if (!mayBePath || isUsedInPlace) return { start, end, text: string };
    // A path starts from this file, even if a mixin of another file puts it in a `src`.
    return {
      start,
      end,
      text: `${RUNTIME}.path("${context.placeholders.mark(origin)}", ${string})`,
    };
  });
  return applyEdits(code, edits);
}
