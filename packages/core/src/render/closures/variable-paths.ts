// Finds the chains of members, such as `site.posts`, that a function reads from its variables.
import type * as Acorn from 'acorn';
import { keyOf } from '../../markup/free-variables.ts';
import { acornWalk } from '../../utils/libraries.ts';
import type { LocalVariables } from './local-variables.ts';

export interface VariablePath {
  /** An outer variable's name, or the index of an input: `this` and then the parameters. */
  root: string | number;
  keys: string[];
}

/** A path whose value the function goes on to use in some way. */
export interface PathUse extends VariablePath {
  isCalled: boolean;
  /** A member is read from it by a computed key. */
  isIndexed?: boolean;
}

type Node = Acorn.AnyNode;

/** As `keyOf`, but for a private field too. */
function memberNameOf(node: Node): string | undefined {
  const isPrivate = node.type === 'MemberExpression' && node.property.type === 'PrivateIdentifier';
  return isPrivate ? `#${(node.property as Acorn.PrivateIdentifier).name}` : keyOf(node);
}

/** The keys that a pattern takes out, unless it may take any. */
function keysOfPattern(pattern: Node): string[] | undefined {
  if (pattern.type !== 'ObjectPattern') return undefined;
  const keys = pattern.properties.map(keyOf);
  return keys.includes(undefined) ? undefined : (keys as string[]);
}

function withoutDefault(pattern: Acorn.Pattern): Acorn.Pattern {
  return pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
}

export class VariablePaths {
  readonly locals: LocalVariables;
  readonly #parameters: readonly Acorn.Pattern[];

  constructor(parameters: readonly Acorn.Pattern[], locals: LocalVariables) {
    this.#parameters = parameters.map(withoutDefault);
    this.locals = locals;
  }

  /** With `isSure`, a parameter that has a default or is assigned to gives nothing. */
  pathOf(written: Node, isSure = false): VariablePath | undefined {
    const node = this.locals.valueOf(written);
    if (node.type === 'ThisExpression') return { root: 0, keys: [] };
    if (node.type === 'MemberExpression') {
      const holder = this.pathOf(node.object, isSure);
      const key = memberNameOf(node);
      return holder && key !== undefined ? { ...holder, keys: [...holder.keys, key] } : undefined;
    }
    if (node.type !== 'Identifier') return undefined;
    if (this.locals.isOuter(node)) return { root: node.name, keys: [] };
    const index = this.#parameters.indexOf(this.locals.declarationOf(node)!);
    const isUnsure = isSure && this.locals.isAssigned(node);
    return index < 0 || isUnsure ? undefined : { root: index + 1, keys: [] };
  }

  usesIn(code: Node): PathUse[] {
    const uses = this.#parameters.flatMap((parameter, index) => {
      if (parameter.type === 'Identifier') return [];
      return this.#usesByPattern({ root: index + 1, keys: [] }, parameter);
    });
    const visit = (node: Node, _state: unknown, ancestors: Acorn.Node[]): void => {
      uses.push(...this.#usesAt(node, ancestors.at(-2) as Node));
    };
    acornWalk().ancestor(code, {
      Identifier: visit,
      ThisExpression: visit,
      MemberExpression: visit,
    });
    return uses;
  }

  #usesAt(node: Node, parent: Node): PathUse[] {
    const path = this.pathOf(node);
    const goesOn = parent.type === 'MemberExpression' && parent.object === node;
    if (!path || (goesOn && this.pathOf(parent))) return [];
    if (parent.type === 'VariableDeclarator') return this.#usesByPattern(path, parent.id);
    const isCalled = 'callee' in parent && parent.callee === node;
    return [{ ...path, isCalled, isIndexed: goesOn }];
  }

  #usesByPattern({ root, keys }: VariablePath, pattern: Node): PathUse[] {
    const endings = keysOfPattern(pattern)?.map((key) => [key]) ?? [[]];
    return endings.map((ending) => ({ root, keys: [...keys, ...ending], isCalled: false }));
  }
}
