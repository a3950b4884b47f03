// What one function of the user's does, as far as its own text shows.
import type * as Acorn from 'acorn';
import { keyOf, parseWithScopes, type ScopedProgram } from '../../markup/free-variables.ts';
import { cached } from '../../utils/collections.ts';
import { acornWalk } from '../../utils/libraries.ts';
import { WORD } from '../../utils/regexp.ts';
import { type Comparison, comparisonsIn } from './comparisons.ts';
import { type Effects, effectsOf } from './effects.ts';
import { LocalVariables } from './local-variables.ts';
import { type PathUse, VariablePaths } from './variable-paths.ts';

export interface FunctionTraits extends Effects {
  uses: readonly PathUse[];
  /** It takes `...rest` or `arguments`, so `uses` does not list all its inputs. */
  usesAllInputs: boolean;
  /** Its `this` is that of the code round it, which not even the inspector shows. */
  hasOuterThis: boolean;
  comparisons: readonly Comparison[];
  words: ReadonlySet<string>;
  /** It may read a member whose key is not among `words`. */
  readsAnyKey: boolean;
}

const LISTS_KEYS = /\b(?:Object|Reflect|JSON)\.|\bstructuredClone\b/;
const NATIVE_CODE = /\{\s*\[native code\]\s*\}$/;

const UNKNOWN_TRAITS: FunctionTraits = {
  onlyReads: false,
  changesOuter: false,
  countsInSecret: false,
  uses: [],
  usesAllInputs: true,
  hasOuterThis: false,
  comparisons: [[]],
  words: new Set(),
  readsAnyKey: true,
};

/** By text, as each item of a list may have a closure of its own. */
const traitsByCode = new Map<string, FunctionTraits>();

export function codeOf(run: Function): string {
  return Function.prototype.toString.call(run);
}

/** One of the language's own, a bound function or a proxy. */
export function isNative(run: Function): boolean {
  return NATIVE_CODE.test(codeOf(run));
}

export function nativeNameOf(run: Function): string {
  return codeOf(run).slice('function '.length).split('(')[0]!;
}

/** A method's text is no expression, and its private names need a class that declares them. */
function parseFunction(code: string): ScopedProgram | undefined {
  const fields = [...new Set(code.match(/(?<=\.)#[\w$]+/g))].map((name) => `${name};`);
  const asMethod = `(class { ${fields.join('')} ${code} })`;
  const asField = `(class { ${fields.join('')} field = ${code} })`;
  return parseWithScopes(`(${code})`) ?? parseWithScopes(asMethod) ?? parseWithScopes(asField);
}

function functionIn({ body }: Acorn.Program, code: string): Acorn.AnyNode {
  const { expression } = body[0] as Acorn.ExpressionStatement;
  const isWrapped = expression.type === 'ClassExpression' && !/^class\b/.test(code);
  return isWrapped ? (expression.body.body.at(-1) as Acorn.MethodDefinition).value : expression;
}

function readsComputedKey(run: Acorn.AnyNode, paths: VariablePaths): boolean {
  let isFound = false;
  acornWalk().full(run, (node) => {
    if (node.type === 'ForInStatement') isFound = true;
    if (node.type === 'ObjectExpression' || node.type === 'ObjectPattern') {
      isFound ||= node.properties.some(({ type }) => type !== 'Property');
    }
    if (node.type !== 'MemberExpression' || !node.computed || keyOf(node)) return;
    // A sum, as in `list[index + 1]`, is taken for an index. An outer object is known by itself.
    const isOuter = typeof paths.pathOf(node.object)?.root === 'string';
    isFound ||= !isOuter && node.property.type !== 'BinaryExpression';
  });
  return isFound;
}

function findTraits(code: string): FunctionTraits {
  const parsed = parseFunction(code);
  if (!parsed) return UNKNOWN_TRAITS;
  const run = functionIn(parsed.program, code);
  const parameters = 'params' in run ? run.params : [];
  const paths = new VariablePaths(parameters, new LocalVariables(parsed));
  const uses = paths.usesIn(run);
  const words = new Set(code.match(WORD));
  return {
    ...effectsOf(run, paths),
    uses,
    usesAllInputs: parameters.at(-1)?.type === 'RestElement' || words.has('arguments'),
    hasOuterThis: run.type === 'ArrowFunctionExpression' && uses.some(({ root }) => root === 0),
    comparisons: comparisonsIn(run, paths),
    words,
    readsAnyKey: LISTS_KEYS.test(code) || readsComputedKey(run, paths),
  };
}

/** This loads a parser, so look at `codeOf(run)` first. */
export function traitsOf(run: Function): FunctionTraits {
  if (isNative(run)) return UNKNOWN_TRAITS;
  const code = codeOf(run);
  return cached(traitsByCode, code, () => findTraits(code));
}
