// `pug.render` notes the line number between two lines of code, and so ends the first one's
// statement. Without those notes, JavaScript may take the two for one.
import type { PugNode } from './ast.ts';
import type { PugCodeGenerator, RequirePug } from './library.ts';

const MAY_END_STATEMENT = /[\w$'"`)\]}]\s*$/;
const CONTINUES_EXPRESSION = /^\s*[([`]/;

interface EndingGenerator extends PugCodeGenerator {
  endStatementBefore(node: PugNode): void;
}

function isUnbufferedCode({ type, buffer }: PugNode): boolean {
  return type === 'Code' && !buffer;
}

function wouldRunOn(code: PugNode, next: PugNode): boolean {
  if (!MAY_END_STATEMENT.test(code.val!)) return false;
  return !isUnbufferedCode(next) || CONTINUES_EXPRESSION.test(next.val!);
}

/** The class is made in a function, as its base class comes from the user's copy of Pug. */
export function generatorWithStatementEnds(
  pug: RequirePug,
): new (tree: PugNode, options: object) => EndingGenerator {
  const { CodeGenerator } = pug('pug-code-gen');

  return class extends CodeGenerator {
    #lastCode: PugNode | undefined;

    endStatementBefore(node: PugNode): void {
      if (!this.#lastCode || node.type === 'Block') return;
      if (wouldRunOn(this.#lastCode, node)) this.buf.push(';');
      this.#lastCode = undefined;
    }

    override visit(node: PugNode, parent?: PugNode): void {
      this.endStatementBefore(node);
      super.visit(node, parent);
      if (isUnbufferedCode(node)) this.#lastCode = node;
    }
  };
}
