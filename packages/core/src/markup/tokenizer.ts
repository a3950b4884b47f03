// Leans on a private method of htmlparser2, which is bundled, and so always the tested version.
import type { Tokenizer, TokenizerCallbacks } from 'htmlparser2';
import { htmlparser } from '../utils/libraries.ts';

interface TokenizerState {
  buffer: string;
  index: number;
}

/** The tokenizer's own method of this name reads text and values a character at a time. */
function fastForwardTo(this: TokenizerState, charCode: number): boolean {
  const found = this.buffer.indexOf(String.fromCharCode(charCode), this.index + 1);
  this.index = found < 0 ? this.buffer.length - 1 : found;
  return found >= 0;
}

/** A tokenizer that leaves entities as they are. Give it the whole text in one `write`. */
export function createTokenizer(callbacks: TokenizerCallbacks): Tokenizer {
  const tokenizer = new (htmlparser().Tokenizer)({ decodeEntities: false }, callbacks);
  return Object.assign(tokenizer, { fastForwardTo } as object);
}
