// `pug.render` notes the line number between two lines of code, and so ends the first one's
// statement. Without those notes, JavaScript may take the two for one.
import { labelOf, tokensOf } from '../../javascript.ts';
import type { PugNode } from './ast.ts';
import type { PugCodeGenerator, RequirePug } from './library.ts';

const MAY_END_STATEMENT = /[\w$'"`)\]}]\s*$/;
/** A line that starts with an operator is meant to go on, and is left to do so. */
const CONTINUES_EXPRESSION = /^\s*[([`]/;
/** Stands for a regular expression at the end of a line, and at the start of one. */
const LITERAL = '(0)';

interface EndingGenerator extends PugCodeGenerator {
  endStatementBefore(node: PugNode): void;
}

function isUnbufferedCode({ type, buffer }: PugNode): boolean {
  return type === 'Code' && !buffer;
}

/** Only a line with a slash needs Acorn, for a comment or a regular expression. */
function withoutComments({ val: code = '' }: PugNode): string {
  if (!code.includes('/')) return code;
  const texts = tokensOf(code).map((token) => {
    return labelOf(token) === 'regexp' ? LITERAL : code.slice(token.start, token.end);
  });
  return texts.join(' ');
}

function wouldRunOn(code: string, next: PugNode): boolean {
  if (!MAY_END_STATEMENT.test(code)) return false;
  return !isUnbufferedCode(next) || CONTINUES_EXPRESSION.test(withoutComments(next));
}

/** The class is made in a function, as its base class comes from the user's copy of Pug. */
export function generatorWithStatementEnds(
  pug: RequirePug,
): new (tree: PugNode, options: object) => EndingGenerator {
  const { CodeGenerator } = pug('pug-code-gen');

  return class extends CodeGenerator {
    #lastCode = '';

    endStatementBefore(node: PugNode): void {
      if (!this.#lastCode || node.type === 'Block') return;
      if (wouldRunOn(this.#lastCode, node)) this.buf.push(';');
      this.#lastCode = '';
    }

    override visit(node: PugNode, parent?: PugNode): void {
      const code = isUnbufferedCode(node) ? withoutComments(node) : undefined;
      // A line that is only a comment leaves the statement before it open.
      if (code !== '') this.endStatementBefore(node);
      super.visit(node, parent);
      if (code) this.#lastCode = code;
    }
  };
}
