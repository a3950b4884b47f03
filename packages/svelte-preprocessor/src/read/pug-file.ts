import { applyEdits } from '@pagewright/core';
import {
  addDefaultExtensions,
  type PugNode,
  type PugPosition,
  type PugToken,
} from '@pagewright/core/pug-parts';
import type { Context } from '../context.ts';
import { type Excerpt, lineStartsOf, type Origin } from '../source-file.ts';
import { createLexerPlugin, type PugLexer } from './lexer-plugin.ts';
import { Mask } from './mask.ts';

type LexerClass = new (text: string) => PugLexer;

const COMPONENT_NAME = /^[A-Z][\w.]*$/;

/** The Pug of one block or one included file. */
export class PugFile {
  readonly #context: Context;
  readonly #excerpt: Excerpt;
  readonly #mask: Mask;
  #maskedLineStarts: number[] | undefined;

  constructor(context: Context, excerpt: Excerpt) {
    this.#context = context;
    this.#excerpt = excerpt;
    this.#mask = new Mask(context, excerpt, (start) => this.#skipBrackets(start));
  }

  parse(): PugNode {
    const { pug } = this.#context;
    const options = { filename: this.#excerpt.source.file };
    const plugins = [createLexerPlugin(this.#mask)];
    const allTokens = pug('pug-lexer')(this.#excerpt.text, { ...options, plugins });
    removeOuterIndent(allTokens);
    addDefaultExtensions(allTokens);
    allowRepeatedDirectives(allTokens);
    const tokens = pug('pug-strip-comments')(allTokens, options);
    return pug('pug-parser')(joinComponentNames(tokens), options);
  }

  /** Pug counts its lines and columns in the masked text. */
  originOf({ line = 1, column }: PugPosition): Origin {
    const { text, edits } = this.#mask;
    this.#maskedLineStarts ??= lineStartsOf(applyEdits(text, edits));
    const lineStart = this.#maskedLineStarts[line - 1] ?? this.#maskedLineStarts.at(-1)!;
    const lineEnd = (this.#maskedLineStarts[line] ?? Infinity) - 1;
    const offset = this.#mask.unmaskedOffset(Math.min(lineStart + (column || 1) - 1, lineEnd));
    return { excerpt: this.#excerpt, offset: Math.min(offset, text.length) };
  }

  #skipBrackets(start: number): number {
    const { Lexer } = this.#context.pug('pug-lexer') as unknown as { Lexer: LexerClass };
    const lexer = new Lexer(this.#excerpt.text.slice(start));
    try {
      return start + lexer.bracketExpression().end + 1;
    } catch {
      // The main lexer reports it, with the right line.
      return start + 1;
    }
  }
}

/** The whole of a block is usually indented, which Pug's parser does not allow. */
function removeOuterIndent(tokens: PugToken[]): void {
  const first = tokens.findIndex(({ type }) => type !== 'newline');
  if (tokens[first]!.type !== 'indent') return;
  let depth = 0;
  for (const token of tokens) {
    if (token.type === 'indent' && depth++ === 0) token.type = 'newline';
    if (token.type === 'outdent' && --depth === 0) token.type = 'newline';
  }
}

/** To Pug, `Input.Text` is a tag with a class. */
function joinComponentNames(tokens: readonly PugToken[]): PugToken[] {
  const joined: PugToken[] = [];
  for (const token of tokens) {
    const previous = joined.at(-1);
    const followsComponent = previous?.type === 'tag' && COMPONENT_NAME.test(previous.val!);
    if (followsComponent && token.type === 'class' && COMPONENT_NAME.test(token.val!)) {
      previous.val += `.${token.val}`;
    } else {
      joined.push(token);
    }
  }
  return joined;
}

/** Pug refuses a name that comes twice, so each repeat gets spaces after it. */
function allowRepeatedDirectives(tokens: readonly (PugToken & { name?: string })[]): void {
  const names = new Set<string>();
  for (const token of tokens) {
    if (token.type === 'start-attributes') names.clear();
    if (!token.name || !/^(?:on|use):/.test(token.name)) continue;
    while (names.has(token.name)) token.name += ' ';
    names.add(token.name);
  }
}
