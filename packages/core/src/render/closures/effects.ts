// What a function's own text may change, apart from what it has made itself.
import type * as Acorn from 'acorn';
import { keyOf } from '../../markup/free-variables.ts';
import { acornWalk } from '../../utils/libraries.ts';
import type { VariablePaths } from './variable-paths.ts';

export interface Effects {
  /** It changes and keeps nothing, and is done when it returns. What it calls by a path aside. */
  onlyReads: boolean;
  /** It writes to an outer variable or to what that holds, or calls one just for its effect. */
  changesOuter: boolean;
  /** It counts in a private field or an outer variable, which no other code can read. */
  countsInSecret: boolean;
}

type Node = Acorn.AnyNode;

const COUNTING_METHOD = /^(?:push|unshift|pop|shift)$/;
const CHANGING_FUNCTION =
  /^(?:push|unshift|pop|shift|splice|sort|reverse|fill|copyWithin|add|clear|assign|freeze|seal|preventExtensions|then|(?:set|delete|define)(?:[A-Z]\w*)?)$/;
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
  readonly effects: Effects = { onlyReads: true, changesOuter: false, countsInSecret: false };
  readonly #paths: VariablePaths;
  /** Whatever it puts in a member is new, and so is any member of an object that starts empty. */
  #storesOnlyNew = true;
  #callsForEffect = false;
  #usesThis = false;

  constructor(paths: VariablePaths) {
    this.#paths = paths;
  }

  walk(code: Node): void {
    acornWalk().simple(code, { AssignmentExpression: (node) => this.#noteStore(node) });
    acornWalk().simple(code, {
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
        const root = this.#paths.pathOf(expression.callee)?.root;
        this.#callsForEffect ||= typeof root === 'string' && root !== 'console';
        if (keyOf(expression.callee) === 'add') this.#noteCounting(expression.callee);
      },
      ForOfStatement: ({ left }) => this.#noteChangeIf(left.type !== 'VariableDeclaration'),
      CallExpression: (call) => this.#noteCall(call),
      ThisExpression: () => {
        this.#usesThis = true;
      },
    });
    // Beside a write to `this`, such a call is more likely a check of the value.
    if (this.#callsForEffect && !this.#usesThis) this.effects.changesOuter = true;
  }

  #isNew(written: Node): boolean {
    const node = this.#paths.locals.valueOf(written);
    if (node.type === 'AssignmentExpression') return this.#isNew(node.left);
    if (node.type === 'MemberExpression') return this.#storesOnlyNew && this.#isEmpty(node.object);
    if (node.type !== 'CallExpression') return /^(?:Array|Object|New)Expression$/.test(node.type);
    const method = keyOf(node.callee) ?? '';
    const givesItself = method === 'sort' || method === 'reverse';
    if (givesItself) return this.#isNew((node.callee as Acorn.MemberExpression).object);
    return GIVES_NEW_LIST.test(method);
  }

  #isEmpty(written: Node): boolean {
    const node = this.#paths.locals.valueOf(written);
    return node.type === 'ObjectExpression' && node.properties.length === 0;
  }

  /** As in `groups[tag] ??= []` or `groups[tag] = groups[tag] || []`. */
  #noteStore({ left, right }: Acorn.AssignmentExpression): void {
    if (left.type !== 'MemberExpression') return;
    const values = right.type === 'LogicalExpression' ? [right.left, right.right] : [right];
    this.#storesOnlyNew &&= values.every((value) => this.#isNew(value));
  }

  #noteChangeIf(isChange: boolean): void {
    if (isChange) this.effects.onlyReads = false;
  }

  #noteWrite(target: Node, isCounting: boolean): void {
    if (isCounting) this.#noteCounting(target);
    if (this.#startsOutside(target)) this.effects.changesOuter = true;
    if (target.type === 'MemberExpression') this.#noteChangeIf(!this.#isNew(target.object));
    else this.#noteChangeIf(target.type !== 'Identifier' || this.#paths.locals.isOuter(target));
  }

  #startsOutside(target: Node): boolean {
    if (target.type === 'MemberExpression') {
      return this.#startsOutside(this.#paths.locals.valueOf(target.object));
    }
    return this.#paths.locals.isOuter(target);
  }

  #noteCounting(target: Node): void {
    if (isPrivate(target) || this.#startsOutside(target)) this.effects.countsInSecret = true;
  }

  #noteCall({ callee, arguments: values }: Acorn.CallExpression): void {
    if (callee.type !== 'MemberExpression') return;
    const method = keyOf(callee) ?? '';
    const setsSum = method === 'set' && values[1]?.type === 'BinaryExpression';
    if (COUNTING_METHOD.test(method) || (setsSum && isPrivate(callee))) this.#noteCounting(callee);
    const root = this.#paths.pathOf(callee)?.root;
    const changed = root === 'Object' || root === 'Reflect' ? values[0] : callee.object;
    const changesOuter = changed && changesSomething(method) && this.#startsOutside(changed);
    if (changesOuter) this.effects.changesOuter = true;

    // What such a path leads to is looked at by itself.
    if (typeof root === 'string' || root === 0) return;
    if (!isBuiltInMethod(method)) this.#noteChangeIf(true);
    else this.#noteChangeIf(changesSomething(method) && !this.#isNew(callee.object));
  }
}

export function effectsOf(code: Node, paths: VariablePaths): Effects {
  const finder = new EffectFinder(paths);
  finder.walk(code);
  return finder.effects;
}
