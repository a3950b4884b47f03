// `require('./a.png')` is the URL, and so is `require('./a.png').default`. A plain string cannot be
// both, so the script's code has to tell which of them it expects.
import type * as Acorn from 'acorn';
import { keyOf } from '../markup/free-variables.ts';
import { acornWalk } from '../utils/libraries.ts';

/** `both` is the value as an object, with itself as its `default`. */
export type ResultForm = 'value' | 'module' | 'both';

/** In these, a result is used up at once. */
const USING_TYPES = new Set([
  'BinaryExpression',
  'UnaryExpression',
  'TemplateLiteral',
  'MemberExpression',
]);

function takesDefault(pattern: Acorn.AnyNode): boolean {
  if (pattern.type !== 'ObjectPattern') return false;
  return pattern.properties.some((property) => keyOf(property) === 'default');
}

/** What gives its `default` to `node`, if that reads one. */
function holderOfDefault(node: Acorn.AnyNode): Acorn.AnyNode | undefined {
  if (node.type === 'MemberExpression') return keyOf(node) === 'default' ? node.object : undefined;
  if (node.type !== 'VariableDeclarator' || !takesDefault(node.id)) return undefined;
  return node.init ?? undefined;
}

function isLoad(node: Acorn.AnyNode): boolean {
  if (node.type === 'AwaitExpression') return true;
  if (node.type !== 'CallExpression') return false;
  return node.callee.type === 'Identifier' && node.callee.name === 'require';
}

/** The variable that a node gives a loaded module: its own, or the parameter of `then()`. */
function moduleVariableOf(node: Acorn.AnyNode): Acorn.Pattern | undefined {
  if (node.type === 'VariableDeclarator') {
    return node.init && isLoad(node.init) ? node.id : undefined;
  }
  if (node.type !== 'CallExpression' || keyOf(node.callee) !== 'then') return undefined;
  const [callback] = node.arguments;
  return callback && 'params' in callback ? callback.params[0] : undefined;
}

function isExport(node: Acorn.AnyNode): boolean {
  if (node.type.startsWith('Export')) return true;
  if (node.type !== 'AssignmentExpression') return false;
  let target: Acorn.AnyNode = node.left;
  while (target.type === 'MemberExpression') target = target.object;
  return target.type === 'Identifier' && ['module', 'exports'].includes(target.name);
}

/** Where a script reads a member called `default`. */
export class DefaultReads {
  readonly #holders: Acorn.AnyNode[] = [];
  readonly #moduleVariables = new Set<string>();
  /** The calls and the names in what the script exports, whose `default` another script may read. */
  readonly #exported = new Set<Acorn.AnyNode | string>();

  constructor(program: Acorn.Program) {
    acornWalk().full(program, (node) => {
      const holder = holderOfDefault(node);
      if (holder) this.#holders.push(holder);
      if (isExport(node)) this.#noteExport(node);
      const variable = moduleVariableOf(node);
      if (variable?.type === 'Identifier') this.#moduleVariables.add(variable.name);
    });
  }

  formOf(call: Acorn.CallExpression, parent: Acorn.AnyNode): ResultForm {
    const holders = this.#holders;
    if (holders.includes(call)) return 'module';
    if (USING_TYPES.has(parent.type)) return 'value';
    if (this.#exported.has(call)) return 'both';
    if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
      const { name } = parent.id;
      const isRead = holders.some((holder) => holder.type === 'Identifier' && holder.name === name);
      return isRead || this.#exported.has(name) ? 'both' : 'value';
    }
    // The result is kept or passed on, so it may reach any other read of `default`.
    return holders.every((holder) => this.#hasKnownSource(holder)) ? 'value' : 'both';
  }

  #noteExport(exporting: Acorn.AnyNode): void {
    const specifiers = exporting.type === 'ExportNamedDeclaration' ? exporting.specifiers : [];
    for (const { local } of specifiers) this.#exported.add('name' in local ? local.name : local);
    acornWalk().full(exporting, (node) => {
      this.#exported.add(node.type === 'Identifier' ? node.name : node);
    });
  }

  #hasKnownSource(holder: Acorn.AnyNode): boolean {
    return holder.type === 'Identifier' ? this.#moduleVariables.has(holder.name) : isLoad(holder);
  }
}
