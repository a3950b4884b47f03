// Has the JavaScript that an engine has generated report its steps. See `steps.ts`.
import type * as Acorn from 'acorn';
import { applyEdits, type Edit, insertAt } from '../../markup/edits.ts';
import { keyOf } from '../../markup/free-variables.ts';
import { cached } from '../../utils/collections.ts';
import { evaluate } from '../../utils/evaluate.ts';
import { acornWalk } from '../../utils/libraries.ts';
import { parseFunctionBody } from '../javascript.ts';
import type { Scope } from '../scope.ts';
import { searchesText, type Steps } from './steps.ts';

type Call = Acorn.CallExpression | Acorn.NewExpression;

const COMPARISON = /^(?:[=!]==?|[<>]=?|in)$/;
const STEPS_VARIABLE = '$$steps';

const factories = new WeakMap<Function, (steps: Steps) => Function>();

/** As in `a?.b().c`, where a function round the call would keep the chain from ending early. */
function isInsideChain(ancestors: readonly Acorn.AnyNode[]): boolean {
  const { start } = ancestors.at(-1)!;
  const isChain = (node: Acorn.AnyNode): boolean => node.type === 'ChainExpression';
  return ancestors.slice(0, -2).some((node) => isChain(node) && node.start === start);
}

/** Nunjucks calls a filter as `filter(env, "replace").call(context, text, sought)`. */
function soughtTextOf({ callee, arguments: values }: Call): Acorn.AnyNode | undefined {
  const getter = callee.type === 'MemberExpression' ? callee.object : undefined;
  const filter = getter?.type === 'CallExpression' ? getter.arguments.at(-1) : undefined;
  const isFilter = filter?.type === 'Literal' && keyOf(callee) === 'call';
  if (!searchesText(String(isFilter ? filter.value : keyOf(callee)))) return undefined;
  const sought = values[isFilter ? 2 : 0];
  return sought?.type === 'SpreadElement' ? undefined : sought;
}

/** `steps` is the code that gives the render's `Steps`. */
export function addSteps(code: string, steps: string): string {
  const edits: Edit[] = [];
  function wrap({ start, end }: Acorn.Node, call: string): void {
    edits.push(insertAt(start, ` ${steps}.${call}(`), insertAt(end, '))'));
  }
  function wrapResult(node: Acorn.Node, label: string): void {
    wrap(node, `result(${JSON.stringify(label)}, `);
  }
  function wrapKey(node: Acorn.Node | null | undefined): void {
    if (node && node.type !== 'Literal') wrap(node, 'key(');
  }

  acornWalk().fullAncestor(parseFunctionBody(code), (node, _state, ancestors) => {
    if (node.type === 'BinaryExpression') {
      if (COMPARISON.test(node.operator)) wrapResult(node, node.operator);
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      wrapKey(soughtTextOf(node));
      if (!isInsideChain(ancestors)) wrapResult(node, keyOf(node.callee) ?? '');
    } else if (node.type === 'MemberExpression') {
      if (node.computed) wrapKey(node.property);
    } else if (node.type === 'Property') {
      if (node.computed) wrapKey(node.key);
    } else if (node.type === 'SwitchStatement') {
      wrapKey(node.discriminant);
      for (const { test } of node.cases) wrapKey(test);
    }
  });
  // The walk comes to a node after those inside it, but its function must open before theirs.
  return applyEdits(code, edits.toReversed());
}

/** A compiled template, made anew if this render has steps. It may use only `variables`. */
export function withSteps<T extends Function>(
  { tape: { steps } }: Scope,
  template: T,
  variables?: Record<string, unknown>,
): T {
  if (!steps) return template;
  const create = cached(factories, template, () => {
    const code = addSteps(`(${String(template)})`, STEPS_VARIABLE);
    return evaluate<(steps: Steps) => T>(`return (${STEPS_VARIABLE}) => ${code};`, variables);
  });
  return create(steps) as T;
}
