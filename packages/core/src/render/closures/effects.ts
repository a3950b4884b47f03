// What a function's own text may change, apart from what it has made itself.
import type * as Acorn from 'acorn';
import { keyOf } from '../../markup/free-variables.ts';
import { acornWalk } from '../../utils/libraries.ts';
import type { VariablePaths } from './variable-paths.ts';

export interface Effects {
  /** It changes and keeps nothing, and is done when it returns. What it calls by a path aside. */
  onlyReads: boolean;
  /** It counts in a private field or an outer variable, which no other code can read. */
  countsInSecret: boolean;
}

type Node = Acorn.AnyNode;

const COUNTING_METHOD = /^(?:push|unshift|pop|shift)$/;
const CHANGING_FUNCTION =
  /^(?:push|unshift|pop|shift|splice|sort|reverse|fill|copyWithin|add|clear|assign|freeze|seal|preventExtensions|then|(?:set|delete|define)\w*)$/;
const GIVES_NEW_LIST =
  /^(?:slice|filter|map|concat|flat|flatMap|split|from|keys|values|entries|to(?:Sorted|Reversed))$/;
const CLASSES = [Array, String, Number, Date, RegExp, Map];

export function isBuiltInMethod(name: string): boolean {
  return name === 'add' || CLASSES.some(({ prototype }) => name in prototype);
}

/** For the name of one of the language's own functions or methods. */
export function changesSomething(name: string): boolean {
  return CHANGING_FUNCTION.test(name);
}

function isPrivate(node: Node): boolean {
  if (node.type !== 'MemberExpression') return false;
  return node.property.type === 'PrivateIdentifier' || isPrivate(node.object);
}

class EffectFinder {
  readonly effects: Effects = { onlyReads: true, countsInSecret: false };
  readonly #paths: VariablePaths;
  readonly #freeVariables: ReadonlySet<Acorn.Node>;
  /** By name: whether each constant of that name is a new object. */
  readonly #isNewByName = new Map<string, boolean>();

  constructor(paths: VariablePaths, freeVariables: ReadonlySet<Acorn.Node>) {
    this.#paths = paths;
    this.#freeVariables = freeVariables;
  }

  walk(code: Node): void {
    acornWalk().simple(code, {
      VariableDeclaration: (declaration) => this.#noteDeclaration(declaration),
      Function: ({ async, generator }) => this.#noteChangeIf(async || generator),
      Class: () => this.#noteChangeIf(true),
      UpdateExpression: ({ argument }) => this.#noteWrite(argument, true),
      UnaryExpression: ({ operator, argument }) => {
        if (operator === 'delete') this.#noteWrite(argument, false);
      },
      AssignmentExpression: ({ operator, left, right }) => {
        const isSum = right.type === 'BinaryExpression' && isPrivate(right.left);
        this.#noteWrite(left, operator === '+=' || operator === '-=' || isSum);
      },
      // Where its result is used, `add` is more likely a date's, which gives a new date.
      ExpressionStatement: ({ expression }) => {
        if (expression.type !== 'CallExpression') return;
        if (keyOf(expression.callee) === 'add') this.#noteCounting(expression.callee);
      },
      CallExpression: (call) => this.#noteCall(call),
    });
  }

  #isNew(node: Node | null | undefined): boolean {
    if (node?.type === 'Identifier') {
      return !this.#paths.pathOf(node) && !!this.#isNewByName.get(node.name);
    }
    if (node?.type !== 'CallExpression') return /^(?:Array|Object|New)Exp/.test(node?.type ?? '');
    const method = keyOf(node.callee) ?? '';
    const givesItself = method === 'sort' || method === 'reverse';
    if (givesItself) return this.#isNew((node.callee as Acorn.MemberExpression).object);
    return GIVES_NEW_LIST.test(method);
  }

  #noteDeclaration({ kind, declarations }: Acorn.VariableDeclaration): void {
    for (const { id, init } of declarations) {
      if (id.type !== 'Identifier') continue;
      // A bundler may have turned `const` into `let`, so `#noteWrite` looks out for that.
      const isNew = kind !== 'var' && this.#isNew(init);
      this.#isNewByName.set(id.name, isNew && this.#isNewByName.get(id.name) !== false);
    }
  }

  #noteChangeIf(isChange: boolean): void {
    if (isChange) this.effects.onlyReads = false;
  }

  #noteWrite(target: Node, isCounting: boolean): void {
    if (isCounting) this.#noteCounting(target);
    if (target.type === 'MemberExpression') this.#noteChangeIf(!this.#isNew(target.object));
    else if (target.type !== 'Identifier') this.#noteChangeIf(true);
    else this.#noteChangeIf(this.#freeVariables.has(target) || this.#isNew(target));
  }

  #noteCounting(target: Node): void {
    let root = target;
    while (root.type === 'MemberExpression') root = root.object;
    if (isPrivate(target) || this.#freeVariables.has(root)) this.effects.countsInSecret = true;
  }

  #noteCall({ callee, arguments: values }: Acorn.CallExpression): void {
    if (callee.type !== 'MemberExpression') return;
    const method = keyOf(callee) ?? '';
    const setsSum = method === 'set' && values[1]?.type === 'BinaryExpression';
    if (COUNTING_METHOD.test(method) || (setsSum && isPrivate(callee))) this.#noteCounting(callee);

    // What such a path leads to is looked at by itself.
    const root = this.#paths.pathOf(callee)?.root;
    if (typeof root === 'string' || root === 0) return;
    if (!isBuiltInMethod(method)) this.#noteChangeIf(true);
    else this.#noteChangeIf(changesSomething(method) && !this.#isNew(callee.object));
  }
}

export function effectsOf(
  code: Node,
  paths: VariablePaths,
  freeVariables: ReadonlySet<Acorn.Node>,
): Effects {
  const finder = new EffectFinder(paths, freeVariables);
  finder.walk(code);
  return finder.effects;
}
