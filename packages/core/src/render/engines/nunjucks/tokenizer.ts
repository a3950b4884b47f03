// Leans on a private method of Nunjucks' tokenizer. Without it, templates are only slower to read.
import { cached } from '../../../utils/collections.ts';
import type { NunjucksModule, NunjucksTokenizer } from './types.ts';

const patternsByStops = new Map<string, RegExp>();

/** Matches as far as the first of the characters in `stops`. */
function patternFor(stops: string): RegExp {
  return cached(patternsByStops, stops, () => {
    const characters = stops.replace(/[\\\]^-]/g, '\\$&');
    return new RegExp(`[^${characters}]*`, 'y');
  });
}

/** Nunjucks' own method of this name builds a template's text one character at a time. */
function extractUntil(this: NunjucksTokenizer, stops = ''): string | null {
  if (this.index >= this.str.length) return null;
  const pattern = patternFor(stops);
  pattern.lastIndex = this.index;
  const [text] = pattern.exec(this.str)!;

  const lines = text.split('\n');
  if (lines.length > 1) this.colno = 0;
  this.colno += lines.at(-1)!.length;
  this.lineno += lines.length - 1;
  this.index += text.length;
  return text;
}

export function createTokenizer(
  { lexer }: NunjucksModule,
  text: string,
  options: object,
): NunjucksTokenizer {
  return Object.assign(lexer.lex(text, options), { _extractUntil: extractUntil });
}
