// Finds where a function searches a list of its own for a parameter, as in `posts.indexOf(post)` or
// `posts.filter((other) => other !== post)`.
import type * as Acorn from 'acorn';
import { keyOf, parseWithScopes, type ScopedProgram } from '../markup/free-variables.ts';
import { cached } from '../utils/collections.ts';
import { acornWalk } from '../utils/libraries.ts';

const SEARCH_METHODS = new Set(['indexOf', 'lastIndexOf', 'includes']);
const MAY_SEARCH = /\.(?:indexOf|lastIndexOf|includes)\(|=>.*[=!]==/s;
/** The list may then hold what the function has been given. */
const ADDS_TO_LIST = /\.(?:push|unshift)\(/;

const results = new WeakMap<Function, readonly number[]>();

function nameOf(node: Acorn.AnyNode | undefined): string {
  return node?.type === 'Identifier' ? node.name : '';
}

function rootOf(node: Acorn.AnyNode): Acorn.AnyNode {
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

/** The names that a callback compares its item with. */
function namesComparedIn(callback: Acorn.AnyNode): string[] {
  const item = 'params' in callback && nameOf(callback.params[0]);
  const names: string[] = [];
  acornWalk().simple(callback, {
    BinaryExpression({ operator, left, right }) {
      const operands = [nameOf(left), nameOf(right)];
      if (item && /^[=!]==?$/.test(operator) && operands.includes(item)) names.push(...operands);
    },
  });
  return names.filter((name) => name !== item);
}

function findSought({ program, freeVariables }: ScopedProgram): number[] {
  let parameters: string[] = [];
  const sought: string[] = [];
  acornWalk().simple(program, {
    // The walk comes to the outermost function last.
    Function({ params }) {
      parameters = params.map(nameOf);
    },
    CallExpression({ callee, arguments: [first] }) {
      if (!first || callee.type !== 'MemberExpression') return;
      if (!freeVariables.has(rootOf(callee))) return;
      const isSearch = SEARCH_METHODS.has(keyOf(callee) ?? '');
      sought.push(...(isSearch ? [nameOf(first)] : namesComparedIn(first)));
    },
  });
  return parameters.flatMap((name, index) => (name && sought.includes(name) ? index : []));
}

/** The indexes of those parameters. */
export function soughtParameters(run: Function): readonly number[] {
  return cached(results, run, () => {
    const code = Function.prototype.toString.call(run);
    if (!MAY_SEARCH.test(code) || ADDS_TO_LIST.test(code)) return [];
    // A method's text is no expression.
    const parsed = parseWithScopes(`(${code})`) ?? parseWithScopes(`({${code}})`);
    return parsed ? findSought(parsed) : [];
  });
}
