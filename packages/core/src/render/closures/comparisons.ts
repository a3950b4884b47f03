// Finds the places where a function may tell objects apart by their identity.
import type * as Acorn from 'acorn';
import { keyOf } from '../../markup/free-variables.ts';
import { acornWalk } from '../../utils/libraries.ts';
import { isBuiltInMethod } from './effects.ts';
import type { VariablePath, VariablePaths } from './variable-paths.ts';

export interface Operand {
  /** The last key, as in `other.slug`. */
  key: string | undefined;
  path: VariablePath | undefined;
  /** The input that gives the last key, as in `other[key]`. */
  keyPath?: VariablePath | undefined;
  /** A method of `this` gives it, as an engine's look-up of a variable does. */
  isLookedUp?: boolean;
  /** Its items are compared, as in `posts.includes(post)`. */
  isList: boolean;
}

/** The sides that are known, of which there may be none. */
export type Comparison = readonly Operand[];

type Node = Acorn.AnyNode;

const EQUALITY = /^[=!]==?$/;
const PRIMITIVE_NODE = /^(?:(?:Template)?Literal|(?:Unary|Binary|Update)Expression)$/;
const FUNCTION_NODE = /FunctionExpression$/;
const SEARCH_METHOD = /^(?:indexOf|lastIndexOf|includes|get|has|add|set|delete)$/;
const GIVES_PRIMITIVE = /^(?:to\w*(?:Case|String)|trim\w*|replace\w*|join|get(?:Time|FullYear))$/;

export function isSearchMethod(name: string): boolean {
  return SEARCH_METHOD.test(name);
}

export function givesPrimitive(method: string): boolean {
  return GIVES_PRIMITIVE.test(method);
}

function isNoData(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  if (node.type === 'CallExpression') return givesPrimitive(keyOf(node.callee) ?? '');
  return PRIMITIVE_NODE.test(node.type) || FUNCTION_NODE.test(node.type) || isSize(node);
}

function isSize(node: Node): boolean {
  return keyOf(node) === 'length';
}

export function comparisonsIn(code: Node, paths: VariablePaths): Comparison[] {
  const comparisons: Comparison[] = [];

  function operandOf(written: Node, isList = false): Operand {
    const node = paths.locals.valueOf(written);
    const isComputed = node.type === 'MemberExpression' && node.computed;
    return {
      key: paths.locals.keyOf(node),
      path: paths.pathOf(node, true),
      keyPath: isComputed ? paths.pathOf(node.property, true) : undefined,
      isLookedUp: node.type === 'CallExpression' && paths.pathOf(node.callee)?.root === 0,
      isList,
    };
  }
  function add(values: readonly Node[], collection?: Node): void {
    if (values.some((value) => isNoData(paths.locals.valueOf(value)))) return;
    const operands = values.map((value) => operandOf(value));
    comparisons.push(collection ? [...operands, operandOf(collection, true)] : operands);
  }
  function addCall({ callee, arguments: values }: Acorn.CallExpression): void {
    if (callee.type !== 'MemberExpression' || values.length === 0) return;
    const method = keyOf(callee) ?? '';
    if (isSearchMethod(method)) add([values[0]!], callee.object);
    else if (method === 'is') add(values);
    // The code of such a method cannot be found, and may do anything with its arguments.
    else if (!isBuiltInMethod(method) && !paths.pathOf(callee)) {
      for (const value of values) add([value]);
    }
  }

  acornWalk().simple(code, {
    BinaryExpression({ operator, left, right }) {
      if (EQUALITY.test(operator)) add([left, right]);
    },
    SwitchStatement({ discriminant, cases }) {
      for (const { test } of cases) if (test) add([discriminant, test]);
    },
    NewExpression({ callee, arguments: values }) {
      if (paths.pathOf(callee)?.root === 'Set' && values.length > 0) add([]);
    },
    CallExpression: addCall,
  });
  return comparisons;
}
