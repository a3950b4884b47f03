import type * as Acorn from 'acorn';
import type { Scope } from 'eslint-scope';
import { acorn, eslintScope } from '../utils/libraries.ts';

export interface ScopedProgram {
  program: Acorn.Program;
  /** Each use of a variable that the code does not declare. */
  freeVariables: ReadonlySet<Acorn.Node>;
  scopes: readonly Scope[];
}

/** Parses a module, a script or a function's body. Gives nothing if the code is no JavaScript. */
export function parseWithScopes(code: string): ScopedProgram | undefined {
  let program: Acorn.Program;
  try {
    program = acorn().parse(code, {
      ecmaVersion: 'latest',
      ranges: true,
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    });
  } catch {
    return undefined;
  }
  // As a module, so that a top-level `var` is the code's own too.
  const options = { ecmaVersion: 2022, sourceType: 'module', ignoreEval: true } as const;
  const { globalScope, scopes } = eslintScope().analyze(program as never, options);
  const identifiers = globalScope!.through.map(({ identifier }) => identifier as Acorn.Identifier);
  return { program, freeVariables: new Set(identifiers), scopes };
}

/** The name of the member that a node reads, or of the key that it gives, unless it is computed. */
export function keyOf(node: Acorn.AnyNode | undefined): string | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** `name` or `name.member`, for a variable that the script does not declare. */
export function globalPathOf(node: Acorn.AnyNode, freeVariables: ReadonlySet<Acorn.Node>): string {
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type === 'Identifier') return freeVariables.has(node) ? node.name : '';
  if (node.type !== 'MemberExpression') return '';
  const holder = globalPathOf(node.object, freeVariables);
  return holder && `${holder}.${keyOf(node)}`;
}
