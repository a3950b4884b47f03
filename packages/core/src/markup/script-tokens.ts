import type * as Acorn from 'acorn';
import { acorn } from '../utils/libraries.ts';

/** Acorn's labels for the text of a template literal are `template` and `invalidTemplate`. */
const TEMPLATE_TEXT_LABEL = /template/i;

function isTemplateText(token: Acorn.Token | undefined): boolean {
  if (!token) return false;
  return TEMPLATE_TEXT_LABEL.test(token.type.label);
}

/** Walks forwards through the tokens of a script. */
export class ScriptTokens {
  readonly #code: string;
  readonly #tokens: Acorn.Token[] = [];
  /** The template literals that enclose the current token, the innermost last. */
  readonly #openTemplates: { isRaw: boolean }[] = [];
  #index = 0;

  constructor(code: string, sourceType: 'script' | 'module') {
    this.#code = code;
    acorn().parse(code, {
      ecmaVersion: 'latest',
      sourceType,
      onToken: this.#tokens,
    });
  }

  get current(): Acorn.Token {
    return this.#tokens[this.#index]!;
  }

  /** Moves to the token that holds `offset`, or else to the first one after it. */
  advanceTo(offset: number): void {
    while (this.current.end <= offset) {
      if (this.current.type.label === '`') this.#passBacktick();
      this.#index++;
    }
  }

  /** True if the current token is text in a `String.raw` template, where escapes have no effect. */
  isInRawText(): boolean {
    if (!isTemplateText(this.current)) return false;
    return this.#openTemplates.at(-1)?.isRaw ?? false;
  }

  textOf(token: Acorn.Token | undefined): string {
    if (!token) return '';
    return this.#code.slice(token.start, token.end);
  }

  #passBacktick(): void {
    const previousToken = this.#tokens[this.#index - 1];
    // Acorn puts a text token, even an empty one, before every closing backtick.
    if (isTemplateText(previousToken)) {
      this.#openTemplates.pop();
    } else {
      const isRaw = this.textOf(previousToken) === 'raw';
      this.#openTemplates.push({ isRaw });
    }
  }
}
