import type { Source } from '../load/source.ts';
import type { Span } from '../markup/edits.ts';
import { cached } from '../utils/collections.ts';
import { WORD } from '../utils/regexp.ts';

export interface Call {
  name: string;
  start: number;
  /** The first argument, if it is one plain string. */
  path?: string | undefined;
  /** The first argument as a pattern, if it is anything else. */
  pattern?: string | undefined;
  /** It stands where even `require()` means the file's URL. */
  isUrl?: boolean;
  /** The code that names the function, and what is between the parentheses. */
  javaScript?: { callee: string; list: Span };
}

/** How an engine writes its code. The answers come from the engine's own lexer. */
export interface TemplateSyntax {
  /** The parts of a template that are not printed as they stand, in order. */
  findCode(text: string): Span[];
  /** The calls of the functions `names`. Needed for JavaScript, and for imported templates. */
  findCalls?(text: string, names: readonly string[]): Call[];
  /** Whether a part from `findCode` might do more with rendered HTML than print it. */
  mayCapture?(code: string): boolean;
  /** JavaScript does not tell a function where it is called, so the calls are rewritten. */
  isJavaScript?: boolean;
  /** Its code has no operators. Only a helper can compare. */
  isLogicless?: boolean;
}

/** Pug's lexer gives each piece of code, but not its offset. */
export interface CodeList extends Pick<TemplateSyntax, 'isLogicless'> {
  listCode(text: string): string[];
}

/** For each file that takes part in a render. */
export type Syntaxes = Map<Source, TemplateSyntax | CodeList>;

/** A string with no code in it. */
const STRING = /(["'])(?:(?!\1|[#$]\{)[^\\\n]|\\.)*\1/g;

const codeBySource = new WeakMap<Source, string[]>();
const wordsBySource = new WeakMap<Source, ReadonlySet<string>>();

export function withoutFailure<T>(find: () => T[]): T[] {
  try {
    return find();
  } catch {
    // The engine is about to read the same text, and says best what is wrong with it.
    return [];
  }
}

/** The pieces of code in a file, with any delimiters. */
export function codeIn(source: Source, syntax: TemplateSyntax | CodeList): readonly string[] {
  return cached(codeBySource, source, () => {
    const { body } = source;
    if ('listCode' in syntax) return withoutFailure(() => syntax.listCode(body));
    const spans = withoutFailure(() => syntax.findCode(body));
    return spans.map(({ start, end }) => body.slice(start, end));
  });
}

export function withEmptyStrings(code: string): string {
  return code.replace(STRING, '""');
}

/** In its code or its text. This is much quicker than a lexer. */
export function hasWord(source: Source, word: string): boolean {
  return cached(wordsBySource, source, () => new Set(source.body.match(WORD))).has(word);
}

export function isInCode(syntaxes: Syntaxes, text: string): boolean {
  const holders = [...syntaxes].filter(([{ body }]) => body.includes(text));
  return holders.some((entry) => codeIn(...entry).some((code) => code.includes(text)));
}
