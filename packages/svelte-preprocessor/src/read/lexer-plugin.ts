// Which braces are Svelte's depends on where they stand, and only Pug's lexer knows that. So this
// plugin masks each stretch of text or attributes just before the lexer reads it.
import { applyEdits } from '@pagewright/core';
import type { PugToken } from '@pagewright/core/pug-parts';
import { maskAttributes } from './mask-attributes.ts';
import { maskLine, maskText, maskTextBlock, startsMixinAttributes } from './mask-text.ts';
import type { Mask } from './mask.ts';

export interface PugLexer {
  /** The text that is still to be read. */
  input: string;
  tokens: PugToken[];
  /** The width of each level of indentation that is open, the deepest first. */
  indentStack: number[];
  /** It reads the inside of a `#[…]`, for the main lexer. */
  interpolated: boolean;
  bracketExpression(): { end: number };
}

/** Each hook runs before the lexer's method of the same name. */
type LexerPlugin = Record<string, (lexer: PugLexer) => void>;

const LINE_STARTS = new Set([undefined, 'newline', 'indent', 'outdent']);
export const RAW_TEXT_TAG = /^(?:script|style)$/;
const RAW_TEXT_HTML = /^<(?:script|style)[\s>]/;
const MIXIN_CALL = /^\+\s*[-\w]+ *(?=\()/;

const lastTypeOf = ({ tokens }: PugLexer): string | undefined => tokens.at(-1)?.type;

/** Neither the attributes nor the text of a filter are Svelte's. */
function isInFilter({ tokens }: PugLexer): boolean {
  const owner = tokens.findLast(({ type }) => !type.includes('attribute'));
  return owner?.type === 'filter';
}

export function createLexerPlugin(mask: Mask): LexerPlugin {
  const { text } = mask;
  let maskedUntil = 0;
  /** The indentation of the `script` or `style` whose content is being read. */
  let rawTextDepth: number | undefined;

  function maskAhead(lexer: PugLexer, read: (start: number) => number): void {
    const start = text.length - lexer.input.length;
    if (lexer.interpolated || start < maskedUntil) return;
    const editCount = mask.edits.length;
    maskedUntil = read(start);
    const edits = mask.edits.slice(editCount);
    if (edits.length > 0) lexer.input = applyEdits(text, edits).slice(start);
  }

  function maskContent(lexer: PugLexer, read: (start: number) => number): void {
    if (rawTextDepth === undefined && !isInFilter(lexer)) maskAhead(lexer, read);
  }

  return {
    advance(lexer) {
      if (lexer.interpolated) return;
      const depth = lexer.indentStack[0]!;
      const token = lexer.tokens.at(-1);
      const startsLine = LINE_STARTS.has(token?.type);
      if (startsLine && depth <= (rawTextDepth ?? -1)) rawTextDepth = undefined;
      const isRawTextTag = token?.type === 'tag' && RAW_TEXT_TAG.test(token.val!);
      if (isRawTextTag || (startsLine && RAW_TEXT_HTML.test(lexer.input))) rawTextDepth ??= depth;
    },
    tag(lexer) {
      const lastType = lastTypeOf(lexer);
      const mayStartElement = LINE_STARTS.has(lastType) || lastType === ':';
      if (mayStartElement && lexer.input[0] === '{') {
        maskContent(lexer, (start) => maskLine(mask, start));
      }
    },
    call(lexer) {
      const [call] = MIXIN_CALL.exec(lexer.input) ?? [];
      if (!call || !startsMixinAttributes(lexer.input, call.length)) return;
      maskAhead(lexer, (start) => maskAttributes(mask, start + call.length));
    },
    attrs(lexer) {
      if (lexer.input[0] !== '(' || isInFilter(lexer)) return;
      maskAhead(lexer, (start) => maskAttributes(mask, start));
    },
    text(lexer) {
      if (/^[ |<]/.test(lexer.input)) maskContent(lexer, (start) => maskText(mask, start));
    },
    pipelessText(lexer) {
      if (lastTypeOf(lexer) !== 'dot') return;
      maskContent(lexer, (start) => maskTextBlock(mask, start, lexer.indentStack[0]!));
    },
  };
}
