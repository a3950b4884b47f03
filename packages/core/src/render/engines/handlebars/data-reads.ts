import type { Source } from '../../../load/source.ts';
import type { DataReads } from '../../data-reads.ts';
import { isPartial } from './translate.ts';

/** The blocks that keep the context for their content. */
const SAME_CONTEXT = new Set(['if', 'unless', 'partial', 'block']);

/** Tells which paths of a template and its partials are read from the top of its data. */
export class HandlebarsDataReads {
  readonly #reads: DataReads;
  /** How many contexts each node is below that of its file. */
  readonly #depths = new WeakMap<object, number>();
  /** The partials that are given the top of the data. The template's own name is empty. */
  readonly #topPartials = new Set(['']);
  readonly #callees = new WeakSet<object>();

  constructor(reads: DataReads) {
    this.#reads = reads;
  }

  /** To be called for a node before its children. */
  visit(node: hbs.AST.Node, fileName: string, source: Source): void {
    const depth = this.#depths.get(node) ?? 0;
    const isTopFile = this.#topPartials.has(fileName);
    this.#noteChildren(node, depth);

    if (node.type === 'HashPair') this.#reads.addOwn((node as hbs.AST.HashPair).key);
    if (isPartial(node) && isTopFile && depth === 0 && node.params.length === 0) {
      this.#topPartials.add(String((node.name as hbs.AST.PathExpression).original));
    }
    if (node.type !== 'PathExpression' || this.#callees.has(node)) return;
    const { data, parts, depth: stepsUp } = node as hbs.AST.PathExpression;
    const [first = '', second = ''] = parts;
    if (data && first === 'root') this.#reads.add(second, source);
    if (!data && isTopFile && stepsUp === depth) this.#reads.add(first, source);
  }

  #noteChildren(node: hbs.AST.Node, depth: number): void {
    for (const child of Object.values(node).flat() as unknown[]) {
      if (typeof child === 'object' && child) this.#depths.set(child, depth);
    }
    const { path, name, params, program } = node as hbs.AST.BlockStatement & { name?: object };
    if (isPartial(node)) this.#callees.add(name!);
    else if (params?.length > 0) this.#callees.add(path);

    const keepsContext = isPartial(node) ? params.length === 0 : SAME_CONTEXT.has(path?.original);
    if (program && !keepsContext) this.#depths.set(program, depth + 1);
  }
}
