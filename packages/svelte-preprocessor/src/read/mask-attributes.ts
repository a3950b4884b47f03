// Masks Svelte's syntax in the brackets after a tag. Each function gives the offset at which it
// stopped. What is wrong as Pug is left for Pug's lexer to report.
import { acorn } from '@pagewright/core/pug-parts';
import type { Mask } from './mask.ts';
import { endOfLine, matchAt, startOfLine } from './scan.ts';

const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|`(?:[^`\\]|\\[^])*`/y;
const STYLE_PROP = /--[\w-]+\s*!?=/y;
/** After one of these an expression goes on, so a `{` there starts a JavaScript object. */
const OPERATOR = /[?:|&+]/;
const ENDS_VALUE = /[\s,)]/;

function isObjectLiteral(text: string, start: number): boolean {
  try {
    acorn().parseExpressionAt(text, start, { ecmaVersion: 'latest' });
    return true;
  } catch {
    return false;
  }
}

/** `{…}` after a `=`, with any text and tags that follow it with no space: `{base}/a.png`. */
function maskValue(mask: Mask, start: number): number {
  const { text } = mask;
  // `style={ color: 'red' }` is no expression to Svelte, and has a meaning in Pug.
  if (!mask.findTag(start) && isObjectLiteral(text, start)) return mask.skipBrackets(start);

  const operands: string[] = [];
  let position = start;
  while (position < text.length && !ENDS_VALUE.test(text[position]!)) {
    const plainText = matchAt(/[^\s,){]+/y, text, position);
    if (plainText) {
      operands.push(JSON.stringify(plainText));
      position += plainText.length;
      continue;
    }
    const tag = mask.readTag(position);
    operands.push(
      mask.scriptOf(position, tag, true) ?? `"${mask.tagPlaceholder(position, tag, true)}"`,
    );
    position = tag.end;
  }
  return mask.replace(start, position, operands.join('+'));
}

/** `{name}`, `{...props}` or `{@attach …}`. */
function maskBareTag(mask: Mask, start: number): number {
  const tag = mask.readTag(start);
  return mask.replace(start, tag.end, `${mask.tagPlaceholder(start, tag, true)} `);
}

/** `...props`, with no braces. */
function maskSpread(mask: Mask, start: number): number {
  const { text } = mask;
  let end = start;
  while (end < text.length && !ENDS_VALUE.test(text[end]!)) {
    end = /[([{]/.test(text[end]!) ? mask.skipBrackets(end) : end + 1;
  }
  const code = `{${text.slice(start, end)}}`;
  return mask.replace(start, end, mask.placeholder(start, { code, isUnquoted: true }));
}

/** A name or a value in quotes. As in Svelte, a tag in it may hold the same kind of quote. */
function maskQuoted(mask: Mask, start: number): number {
  const { text } = mask;
  const string = matchAt(STRING, text, start);
  const stringEnd = start + string.length;
  const isOperand = !!matchAt(/\s*\+/y, text, stringEnd);
  // These must be read as JavaScript first, which `literals.ts` does.
  if (isOperand || string.includes('\\') || string.startsWith('`')) return stringEnd;

  let position = start + 1;
  while (position < text.length && text[position] !== text[start] && text[position] !== '\n') {
    if (text[position] !== '{') {
      position++;
      continue;
    }
    const tag = { end: mask.readTag(position).end, interpolations: [] };
    position = mask.replace(position, tag.end, mask.tagPlaceholder(position, tag));
  }
  return position + 1;
}

/** `//-` hides the rest of its line, with any value that starts there, but not the list's `)`. */
function maskComment(mask: Mask, start: number): number {
  const { text } = mask;
  const hasOwnLine = text.slice(startOfLine(text, start), start).trim() === '';
  let depth = 0;
  let position = start;
  while (position < endOfLine(text, position)) {
    const character = text[position];
    const previous = text[position - 1]!;
    if (character === '(') depth++;
    if (character === ')' && depth-- === 0) {
      // On a line of its own it may be prose: "1) the size".
      const followsAttribute = /['"}\]a-z]/i.test(previous);
      if (!hasOwnLine || followsAttribute) break;
      depth = 0;
    }
    const tag = character === '{' ? mask.findTag(position) : undefined;
    const string = previous === '=' ? matchAt(STRING, text, position) : '';
    position = tag?.end ?? position + (string.length || 1);
  }
  return mask.replace(start, position, '');
}

/** `previous` is the last character before `start` that is not white space. */
function maskNext(mask: Mask, start: number, previous: string): number {
  const { text } = mask;
  const character = text[start]!;
  const isInExpression = OPERATOR.test(previous);
  if (character === '{' && !isInExpression) {
    return previous === '=' ? maskValue(mask, start) : maskBareTag(mask, start);
  }
  if (/[([{]/.test(character)) return mask.skipBrackets(start);
  if (/['"`]/.test(character)) {
    const end = isInExpression
      ? start + matchAt(STRING, text, start).length
      : maskQuoted(mask, start);
    return Math.max(end, start + 1);
  }
  if (text.startsWith('...', start)) return maskSpread(mask, start);

  // Pug would take the dashes for a subtraction from the value before them.
  const followsValue = /\s/.test(text[start - 1]!) && !/[(,]/.test(previous);
  if (followsValue && matchAt(STYLE_PROP, text, start)) mask.replace(start, start, ',');
  return start + 1;
}

/** `start` is the offset of the `(`. */
export function maskAttributes(mask: Mask, start: number): number {
  const { text } = mask;
  let previous = '(';
  let position = start + 1;
  while (position < text.length && text[position] !== ')') {
    if (/\s/.test(text[position]!)) {
      position++;
    } else if (text.startsWith('//', position)) {
      position = maskComment(mask, position);
    } else {
      position = maskNext(mask, position, previous);
      previous = text[position - 1] ?? '';
    }
  }
  return Math.min(position + 1, text.length);
}
