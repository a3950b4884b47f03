// What the names in a function's text stand for.
import type * as Acorn from 'acorn';
import type { Variable } from 'eslint-scope';
import { keyOf, type ScopedProgram } from '../../markup/free-variables.ts';
import { acornWalk } from '../../utils/libraries.ts';

type Node = Acorn.AnyNode;

export class LocalVariables {
  readonly #freeVariables: ReadonlySet<Acorn.Node>;
  readonly #variables = new Map<unknown, Variable>();
  /** By the name in a declaration, what it starts as. For `reduce`, that is its first value. */
  readonly #firstValues = new Map<Node, Node>();
  /** By the name in a pattern, the key that it takes out. */
  readonly #keys = new Map<Node, string | undefined>();

  constructor({ program, freeVariables, scopes }: ScopedProgram) {
    this.#freeVariables = freeVariables;
    for (const variable of scopes.flatMap(({ variables }) => variables)) {
      for (const { identifier } of variable.references) this.#variables.set(identifier, variable);
    }
    acornWalk().full(program, (node) => this.#noteDeclarations(node));
  }

  #noteDeclarations(node: Node): void {
    if (node.type === 'VariableDeclarator') {
      if (node.init) this.#noteValue(node.id, node.init);
    } else if (node.type === 'ObjectPattern') {
      for (const it of node.properties) if ('value' in it) this.#keys.set(it.value, keyOf(it));
    } else if (node.type === 'CallExpression' && keyOf(node.callee) === 'reduce') {
      const [callback, first] = node.arguments;
      const isEmpty = first?.type === 'ObjectExpression' || first?.type === 'ArrayExpression';
      const sum = callback && 'params' in callback ? callback.params[0] : undefined;
      if (sum && isEmpty) this.#firstValues.set(sum, first);
    }
  }

  /** `const { slug } = post` counts as `const slug = post.slug`. */
  #noteValue(pattern: Node, value: Node): void {
    this.#firstValues.set(pattern, value);
    for (const it of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      if (it.type !== 'Property') continue;
      const { key: property, computed } = it;
      const member = { ...value, type: 'MemberExpression', object: value, property, computed };
      this.#noteValue(it.value, member as Acorn.MemberExpression);
    }
  }

  isOuter(node: Node): boolean {
    return this.#freeVariables.has(node);
  }

  declarationOf(node: Node): Acorn.Identifier | undefined {
    return this.#variables.get(node)?.identifiers[0] as Acorn.Identifier | undefined;
  }

  /** Whether it may have another value than it was declared with or given. A default is one. */
  isAssigned(node: Node): boolean {
    const variable = this.#variables.get(node);
    const writes = variable?.references.filter((reference) => reference.isWrite()) ?? [];
    return writes.length > (variable?.defs[0]?.type === 'Parameter' ? 0 : 1);
  }

  /** For a variable that is set just once, the expression that it is set to. Or else `node`. */
  valueOf(node: Node): Node {
    if (node.type === 'ChainExpression') return this.valueOf(node.expression);
    const value = this.#firstValues.get(this.declarationOf(node)!);
    if (!value || this.isAssigned(node)) return node;
    // A value that comes later in the text might lead back to `node`.
    const isSum = this.#variables.get(node)!.defs[0]?.type === 'Parameter';
    return isSum || value.end <= node.start ? this.valueOf(value) : node;
  }

  /** The last key that a value was read by, in a member or in a pattern. */
  keyOf(node: Node): string | undefined {
    const value = this.valueOf(node);
    if (value.type !== 'Identifier') return keyOf(value);
    return this.isAssigned(value) ? undefined : this.#keys.get(this.declarationOf(value)!);
  }
}
