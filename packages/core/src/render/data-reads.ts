// Notes which keys of its data an imported function reads, as it does not get the site's.
import type * as Acorn from 'acorn';
import type { Source } from '../load/source.ts';
import { keyOf, parseWithScopes } from '../markup/free-variables.ts';
import { acornWalk } from '../utils/libraries.ts';

export class DataReads {
  /** By key, with the file that reads it if that is known. */
  readonly #readers = new Map<string, Source | undefined>();
  /** The keys that a file sets, or passes to a partial. */
  readonly #ownKeys = new Set<string>();

  add(key: string, source?: Source): void {
    if (!this.#readers.has(key)) this.#readers.set(key, source);
  }

  addOwn(key: string): void {
    this.#ownKeys.add(key);
  }

  /** `holders` are the variables that hold the data. With `hasVariables`, each key is one too. */
  addJavaScript(
    code: string,
    holders: readonly string[],
    hasVariables: boolean,
    source?: Source,
  ): void {
    const parsed = parseWithScopes(code);
    if (!parsed) return;
    const isOneOf = (node: Acorn.AnyNode, names: readonly string[]): boolean =>
      node.type === 'Identifier' && names.includes(node.name);

    acornWalk().full(parsed.program, (node) => {
      if (node.type === 'Identifier') {
        if (hasVariables && parsed.freeVariables.has(node)) this.add(node.name, source);
      } else if (node.type === 'MemberExpression' && isOneOf(node.object, holders)) {
        this.add(keyOf(node) ?? '', source);
      } else if (node.type === 'VariableDeclarator' && node.init && isOneOf(node.init, holders)) {
        for (const key of keysIn(node.id)) this.add(key, source);
      } else if (node.type === 'CallExpression' && isOneOf(node.callee, ['include', 'layout'])) {
        for (const key of node.arguments.flatMap(keysIn)) this.addOwn(key);
      }
    });
  }

  /** The keys that have to come from outside the template. */
  list(): { key: string; source: Source | undefined }[] {
    const reads = [...this.#readers].map(([key, source]) => ({ key, source }));
    return reads.filter(({ key }) => !this.#ownKeys.has(key));
  }
}

function keysIn(node: Acorn.AnyNode): string[] {
  if (node.type !== 'ObjectExpression' && node.type !== 'ObjectPattern') return [];
  return node.properties.flatMap((property) => keyOf(property) ?? []);
}
