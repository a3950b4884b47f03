// Changes Pug's tree so that the code which Pug generates from it writes Svelte's markup.
import {
  CODE_FIELDS,
  type PugAttribute,
  type PugNode,
  type PugPosition,
  walk,
} from '@pagewright/core/pug-parts';
import { type Context, RUNTIME } from '../context.ts';
import { closeBlocks, expandMixin, isBlockMixin } from '../read/blocks.ts';
import { RAW_TEXT_TAG } from '../read/lexer-plugin.ts';
import { type CodeRole, maskLiterals, ONE_STRING, variablesIn } from '../read/literals.ts';
import type { Origin } from '../source-file.ts';
import { checkBranches, definedMixins } from './mixins.ts';
import type { PugCode } from './variables.ts';

type OriginOf = (position: PugPosition & { filename?: string }) => Origin;

const MAY_NAME_FILE = /<[^>]+\s(?:src|srcset|poster)\s*=/i;
/** A variable of each mixin. Its body may name a namesake of a path that it was given. */
const PATHS_AT_CALL = `${RUNTIME}_paths`;

export class TreePreparer {
  /** Filled by `prepare`. */
  readonly pugCode: PugCode[] = [];
  readonly #context: Context;
  readonly #originOf: OriginOf;
  /** Pug's linker can put one node in several places. */
  readonly #visited = new Set<PugNode>();
  /** The attributes and `&attributes` whose code reads an argument of the mixin round it. */
  readonly #readersOfArguments = new Set<object>();

  constructor(context: Context, originOf: OriginOf) {
    this.#context = context;
    this.#originOf = originOf;
  }

  prepare(tree: PugNode): void {
    const { placeholders } = this.#context;
    const ownMixins = definedMixins(tree);
    checkBranches(tree, ownMixins, this.#originOf);
    const isSvelteMixin = (node: PugNode): boolean =>
      isBlockMixin(node) && !ownMixins.has(node.name!);

    this.#walkOnce(tree, (node) => {
      if (node.type === 'Mixin' && !node.call) this.#trackArguments(node);
      if (!isSvelteMixin(node)) this.#maskCode(node);
    });
    this.#walkOnce(tree, (node) => {
      if (!node.nodes) return;
      node.nodes = closeBlocks(node.nodes, this.#context).flatMap((child) => {
        if (isSvelteMixin(child)) return expandMixin(child, this.#originOf(child), placeholders);
        return this.#withMark(child);
      });
    });
  }

  #walkOnce(tree: PugNode, visit: (node: PugNode) => void): void {
    this.#visited.clear();
    walk(tree, (node) => {
      if (this.#visited.has(node)) return false;
      this.#visited.add(node);
      visit(node);
      return true;
    });
  }

  #trackArguments(mixin: PugNode): void {
    const parameters = new Set(['attributes', ...variablesIn(String(mixin.args ?? ''))]);
    walk(mixin.block!, ({ attrs = [], attributeBlocks = [] }) => {
      for (const attribute of [...attrs, ...attributeBlocks]) {
        const variables = variablesIn(String(attribute.val));
        if (variables.some((name) => parameters.has(name))) this.#readersOfArguments.add(attribute);
      }
    });
    const val = `var ${PATHS_AT_CALL} = ${RUNTIME}.copyPathOrigins();`;
    mixin.block!.nodes!.unshift({ type: 'Code', val });
  }

  #maskCode(node: PugNode): void {
    const mask = (code: string, position: PugPosition, role: CodeRole): string => {
      const origin = this.#originOf(position);
      const isParameterList = node.type === 'Mixin' && !node.call;
      if (!isParameterList) this.pugCode.push({ code, origin });
      return maskLiterals(this.#context, code, origin, role);
    };

    // The `name` of a mixin is not plain code, and `when` compares.
    const fields = node.type === 'When' ? [] : (CODE_FIELDS[node.type] ?? []);
    for (const field of fields.filter((name) => name !== 'name')) {
      const code = node[field];
      if (typeof code === 'string') {
        node[field] = mask(code, node, node.call ? 'argument' : 'other');
      }
    }
    const role = node.call ? 'argument' : 'attribute';
    for (const block of node.attributeBlocks ?? []) block.val = mask(block.val, node, role);
    for (const attribute of node.attrs ?? []) {
      if (typeof attribute.val === 'string') attribute.val = mask(attribute.val, attribute, role);
    }
  }

  /** Puts a mark before whatever starts an element, so that it is written on its own line. */
  #withMark(node: PugNode): PugNode[] {
    const isHtml = node.type === 'Text' && node.val!.includes('<');
    const isElement = node.type === 'Tag' || node.type === 'InterpolatedTag';
    if (!isHtml && !isElement && !node.call && !node.isMark) return [node];

    const mark: PugNode = { type: 'Text', val: this.#markOf(node) };
    if (isElement) this.#moveAttributes(node);
    if (isElement && RAW_TEXT_TAG.test(node.name ?? '')) this.#markContent(node);
    if (!isHtml || !MAY_NAME_FILE.test(node.val!)) return [mark, node];

    const origin = (node.htmlOrigin as Origin | undefined) ?? this.#originOf(node);
    const originMark = this.#context.placeholders.mark(origin);
    const val = `${RUNTIME}.html("${originMark}", ${JSON.stringify(node.val)})`;
    return [
      mark,
      { ...node, type: 'Code', val, buffer: true, mustEscape: false, block: undefined },
    ];
  }

  #markContent({ block }: PugNode): void {
    const first = block?.nodes?.[0];
    if (first?.type === 'Text') first.val = this.#markOf(first) + first.val;
  }

  /** Pug hands the value of `&attributes` to its runtime, where `writeAttributes` takes it. */
  #moveAttributes(node: PugNode): void {
    const { attrs = [], attributeBlocks = [] } = node;
    if (attrs.length + attributeBlocks.length === 0) return;
    const tagName = node.type === 'Tag' ? JSON.stringify(node.name) : `(${node.expr})`;
    const attributes = attrs.map((attribute) => this.#attributeScript(attribute));
    const objects = attributeBlocks.map(({ val }) => `(${val})`);
    const parameters = [`"${this.#markOf(node)}"`, tagName, `[${attributes}]`, `[${objects}]`];
    const readsArguments = attributeBlocks.some((block) => this.#readersOfArguments.has(block));
    if (readsArguments) parameters.push(PATHS_AT_CALL);
    node.attrs = [];
    node.attributeBlocks = [{ val: `${RUNTIME}.attributes(${parameters.join(', ')})` }];
  }

  /** JavaScript that gives an `Attribute`. */
  #attributeScript(attribute: PugAttribute & { mustEscape?: boolean }): string {
    const { name, val, mustEscape } = attribute;
    const { placeholders } = this.#context;
    const fields = [
      `name: ${placeholders.get(name)?.script ?? JSON.stringify(name.trimEnd())}`,
      `value: (${val})`,
      `mark: "${this.#markOf(attribute)}"`,
      `mustEscape: ${mustEscape}`,
      `hasValue: ${val !== true}`,
      `isLiteral: ${ONE_STRING.test(String(val))}`,
    ];
    if (this.#readersOfArguments.has(attribute)) fields.push(`pathsAtCall: ${PATHS_AT_CALL}`);
    return `{ ${fields.join(', ')} }`;
  }

  #markOf(position: PugPosition): string {
    return this.#context.placeholders.mark(this.#originOf(position));
  }
}
