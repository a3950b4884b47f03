// Where the values in a function come from: its inputs, or the variables round it.
import type * as Acorn from 'acorn';
import { keyOf } from '../../markup/free-variables.ts';
import { cached } from '../../utils/collections.ts';
import { acornWalk } from '../../utils/libraries.ts';

/** The index of an input, where `this` comes before the parameters, or an outer variable's name. */
export type ValueSource = number | string;

/** An input, or a member of one, as in `post.author`. */
export interface InputPath {
  input: number;
  keys: string[];
}

type Node = Acorn.AnyNode;

const BUILT_IN =
  /^(?:Array|Boolean|Date|JSON|Map|Math|Number|Set|String|encodeURI\w*|parse(?:Int|Float))$/;
const READS_OF_OBJECT = new Set(['keys', 'values', 'entries']);

function isBuiltIn(node: Node): boolean {
  if (node.type === 'MemberExpression') return isBuiltIn(node.object);
  return node.type === 'Identifier' && BUILT_IN.test(node.name);
}

/** When a data module is bundled, its default import of `posts.json` becomes `posts_default`. */
export function writtenNameOf({ name }: Acorn.Identifier): string {
  return name.replace(/_default$/, '');
}

function namesIn(pattern: Node): string[] {
  const names: string[] = [];
  acornWalk().full(pattern, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
  });
  return names;
}

/** The expressions whose values, or parts of them, `node` may give. */
function partsOf(node: Node): (Node | null)[] {
  switch (node.type) {
    case 'MemberExpression':
      return [node.object];
    case 'ChainExpression':
      return [node.expression];
    case 'SpreadElement':
    case 'AwaitExpression':
      return [node.argument];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties.map((it) => (it.type === 'Property' ? it.value : it));
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'NewExpression':
    case 'CallExpression':
      return onlyReadsArguments(node) ? node.arguments : [node.callee, ...node.arguments];
    default:
      return [];
  }
}

/** A call of one of the language's own functions that changes nothing. */
export function onlyReadsArguments({
  callee,
}: Acorn.CallExpression | Acorn.NewExpression): boolean {
  const isOfObject = callee.type === 'MemberExpression' && namesIn(callee.object)[0] === 'Object';
  return isOfObject ? READS_OF_OBJECT.has(keyOf(callee) ?? '') : isBuiltIn(callee);
}

/** Variables are told apart by name alone, so one that hides another has the sources of both. */
export class ValueSources {
  readonly parameters: readonly Acorn.Pattern[];
  readonly #freeVariables: ReadonlySet<Acorn.Node>;
  /** For each name that the function declares, the inputs and expressions that it is set from. */
  readonly #locals = new Map<string, (number | Node)[]>();

  constructor(run: Acorn.Function, freeVariables: ReadonlySet<Acorn.Node>) {
    this.parameters = run.params;
    this.#freeVariables = freeVariables;
    for (const [index, parameter] of run.params.entries()) this.#bind(parameter, index + 1);
    acornWalk().simple(run.body, {
      VariableDeclarator: ({ id, init }) => this.#bind(id, init),
      ForOfStatement: ({ left, right }) => this.#bind(left, right),
      AssignmentExpression: ({ left, right }) => {
        if (left.type !== 'MemberExpression') this.#bind(left, right);
      },
      CallExpression: ({ callee, arguments: [callback] }) => {
        const items = callback && 'params' in callback ? callback.params : [];
        for (const item of items) this.#bind(item, callee);
      },
    });
  }

  #bind(pattern: Node, value: number | Node | null | undefined): void {
    if (!value) return;
    for (const name of namesIn(pattern)) cached(this.#locals, name, () => []).push(value);
  }

  of(node: Node): ValueSource[] {
    const sources: ValueSource[] = [];
    const values = new Set<number | Node | null>([node]);
    for (const value of values) {
      if (value === null) continue;
      if (typeof value === 'number') sources.push(value);
      else if (value.type === 'ThisExpression') sources.push(0);
      else if (value.type !== 'Identifier') for (const part of partsOf(value)) values.add(part);
      else if (this.#freeVariables.has(value)) sources.push(writtenNameOf(value));
      else for (const bound of this.#locals.get(value.name) ?? []) values.add(bound);
    }
    return sources.filter((source) => source !== 'undefined');
  }

  inputsOf(node: Node): number[] {
    return this.of(node).filter((source) => typeof source === 'number');
  }

  /** Gives nothing if the value may come from an input too. */
  outerNameOf(node: Node): string | undefined {
    const sources = this.of(node);
    return sources.every((source) => typeof source === 'string') ? sources[0] : undefined;
  }

  pathOf(node: Node): InputPath | undefined {
    if (node.type === 'ThisExpression') return { input: 0, keys: [] };
    if (node.type === 'MemberExpression') {
      const holder = this.pathOf(node.object);
      const key = keyOf(node);
      return holder && key ? { input: holder.input, keys: [...holder.keys, key] } : undefined;
    }
    const index = this.parameters.findIndex((parameter) => {
      const name = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
      return name.type === 'Identifier' && node.type === 'Identifier' && name.name === node.name;
    });
    return index < 0 ? undefined : { input: index + 1, keys: [] };
  }
}
