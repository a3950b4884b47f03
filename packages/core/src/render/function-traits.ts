// What a function of the user's does with the variables round it, as far as its text shows.
import type * as Acorn from 'acorn';
import { keyOf, parseWithScopes, type ScopedProgram } from '../markup/free-variables.ts';
import { cached } from '../utils/collections.ts';
import { acornWalk } from '../utils/libraries.ts';

/** A function's inputs are `this` and then its parameters. Here each is given by its index. */
export interface FunctionTraits {
  /** As in `posts.indexOf(post)`, `ranks.get(post)` or `posts.filter((it) => it !== post)`. */
  searches: { input: number; collection: string }[];
  /** The outer lists, maps and sets that it adds to. */
  filledCollections: string[];
  /** The inputs that it passes to an outer function. */
  passedOn: number[];
  outerNames: string[];
  /** It counts in a private field or an outer variable, which no other code can read. */
  countsInSecret: boolean;
}

const LIST_SEARCHES = new Set(['indexOf', 'lastIndexOf', 'includes']);
const KEY_SEARCHES = new Set(['get', 'has']);
const ADDING_METHODS = new Set(['push', 'unshift', 'add', 'set']);
const COUNTING_METHODS = new Set(['push', 'unshift', 'pop', 'shift', 'add']);

const traitsByFunction = new WeakMap<Function, FunctionTraits>();

export function codeOf(run: Function): string {
  return Function.prototype.toString.call(run);
}

function nameOf(node: Acorn.AnyNode | undefined): string {
  if (node?.type === 'ThisExpression') return 'this';
  return node?.type === 'Identifier' ? node.name : '';
}

function rootOf(node: Acorn.AnyNode): Acorn.AnyNode {
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

function isPrivate(node: Acorn.AnyNode): boolean {
  if (node.type !== 'MemberExpression') return false;
  return node.property.type === 'PrivateIdentifier' || isPrivate(node.object);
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

function namesSoughtBy({ callee, arguments: [first, second] }: Acorn.CallExpression): string[] {
  if (!first) return [];
  const method = keyOf(callee) ?? '';
  // Lodash's `get` has a second argument, and a map's has none.
  const isSearch = LIST_SEARCHES.has(method) || (KEY_SEARCHES.has(method) && !second);
  return isSearch ? [nameOf(first)] : namesComparedIn(first);
}

function parametersOf(program: Acorn.Program): string[] {
  let parameters: string[] = [];
  acornWalk().simple(program, {
    // The walk comes to the outermost function last.
    Function({ params }) {
      parameters = params.map(nameOf);
    },
  });
  return parameters;
}

function addTraits(traits: FunctionTraits, { program, freeVariables }: ScopedProgram): void {
  const inputs = ['this', ...parametersOf(program)];
  const indexesOf = (names: string[]): number[] =>
    inputs.flatMap((name, index) => (name && names.includes(name) ? index : []));
  const isOuter = (node: Acorn.AnyNode): boolean => freeVariables.has(rootOf(node));
  function noteCounting(node: Acorn.AnyNode): void {
    if (isPrivate(node) || isOuter(node)) traits.countsInSecret = true;
  }

  traits.outerNames = [...freeVariables].map((node) => nameOf(node as Acorn.Identifier));
  acornWalk().simple(program, {
    UpdateExpression: ({ argument }) => noteCounting(argument),
    AssignmentExpression({ operator, left }) {
      if (operator === '+=' || operator === '-=') noteCounting(left);
    },
    CallExpression(call) {
      const { callee } = call;
      const method = keyOf(callee) ?? '';
      if (COUNTING_METHODS.has(method)) noteCounting(callee);
      if (!isOuter(callee)) return;

      const collection = nameOf(rootOf(callee));
      if (callee.type === 'Identifier') {
        if (!(collection in globalThis)) {
          traits.passedOn.push(...indexesOf(call.arguments.map(nameOf)));
        }
      } else if (ADDING_METHODS.has(method)) {
        traits.filledCollections.push(collection);
      } else {
        const sought = indexesOf(namesSoughtBy(call));
        traits.searches.push(...sought.map((input) => ({ input, collection })));
      }
    },
  });
}

/** A method's text is no expression, and its private names need a class that declares them. */
function parseFunction(code: string): ScopedProgram | undefined {
  const fields = [...new Set(code.match(/(?<=\.)#[\w$]+/g))].map((name) => `${name};`);
  return parseWithScopes(`(${code})`) ?? parseWithScopes(`(class { ${fields.join('')} ${code} })`);
}

/** This loads a parser, so look at `codeOf(run)` first. */
export function traitsOf(run: Function): FunctionTraits {
  return cached(traitsByFunction, run, () => {
    const traits = {
      searches: [],
      filledCollections: [],
      passedOn: [],
      outerNames: [],
      countsInSecret: false,
    };
    const parsed = parseFunction(codeOf(run));
    if (parsed) addTraits(traits, parsed);
    return traits;
  });
}
