// Svelte's blocks reach Pug's tree as elements, or as calls of svelte-preprocess's mixins. This
// turns them into their tags, with a closing tag after the last branch.
import type { PugNode } from '@pagewright/core/pug-parts';
import type { Context } from '../context.ts';
import type { Placeholders } from '../placeholders.ts';
import { type Origin, problemAt } from '../source-file.ts';
import { tagScript } from './mask.ts';

const MIXIN_KEYWORDS = new Map([
  ['if', '#if'],
  ['elseif', ':else if'],
  ['else', ':else'],
  ['each', '#each'],
  ['await', '#await'],
  ['then', ':then'],
  ['catch', ':catch'],
  ['key', '#key'],
  ['snippet', '#snippet'],
  ['html', '@html'],
  ['const', '@const'],
  ['debug', '@debug'],
  ['render', '@render'],
]);

export const BLOCKS_BY_BRANCH = new Map([
  ['else', ['if', 'each']],
  ['then', ['await']],
  ['catch', ['await']],
]);
const KEYWORD = /^\{\s*([#:/]?)(\w*)/;
/** The blocks that do nothing when they are empty. */
const NEEDS_CONTENT = new Set(['if', 'each', 'key']);
const DEPTH_HINT = "Put it at the depth of its block, right after the block's content.";

interface OpenBlock {
  name: string;
  origin: Origin;
}

/** Has the position of `node`, for an error in `script`. */
function printing(script: string, { line, column, filename }: PugNode): PugNode {
  return { type: 'Code', val: script, buffer: true, mustEscape: false, line, column, filename };
}

function closingTag({ name, origin }: OpenBlock, placeholders: Placeholders): PugNode {
  return { type: 'Text', val: placeholders.add({ code: `{/${name}}`, origin }) };
}

export function isBlockMixin({ type, call, name }: PugNode): boolean {
  return type === 'Mixin' && !!call && MIXIN_KEYWORDS.has(name!);
}

/** What a call such as `+if('open')` stands for. Its branches are inside its block. */
export function expandMixin(node: PugNode, origin: Origin, placeholders: Placeholders): PugNode {
  const keyword = MIXIN_KEYWORDS.get(node.name!)!;
  const parts = [`"{${keyword} "`, `[${node.args ?? ''}][0]`, '"}"'];
  const nodes = [printing(tagScript(parts, placeholders.mark(origin)), node)];
  if (node.block) nodes.push(node.block);
  if (keyword.startsWith('#')) nodes.push(closingTag({ name: node.name!, origin }, placeholders));
  return { type: 'Block', nodes };
}

/** Replaces the blocks among one list of siblings. */
export function closeBlocks(
  siblings: readonly PugNode[],
  { placeholders, project }: Context,
): PugNode[] {
  const nodes: PugNode[] = [];
  let openBlock: OpenBlock | undefined;
  function close(): void {
    if (openBlock) nodes.push(closingTag(openBlock, placeholders));
    openBlock = undefined;
  }
  function continuesBlock(index: number): boolean {
    const next = siblings.slice(index).find(({ type }) => !type.endsWith('Comment'));
    const code = placeholders.get(next?.name)?.code ?? '';
    return /^\{\s*[:/]/.test(code);
  }

  for (const [index, node] of siblings.entries()) {
    if (openBlock && !continuesBlock(index)) close();
    const piece = node.type === 'Tag' ? placeholders.get(node.name) : undefined;
    if (!piece) {
      nodes.push(node);
      continue;
    }

    const { code, origin, script } = piece;
    const [, sign, name = ''] = KEYWORD.exec(code)!;
    if (sign === ':' || sign === '/') checkPlace(sign, name, openBlock, origin);
    if (sign === '#') openBlock = { name, origin };
    if (sign === '/') openBlock = undefined;
    const holdsContent = sign === '#' || sign === ':';
    const isEmpty = node.block!.nodes!.length === 0;
    if (sign === '#' && isEmpty && NEEDS_CONTENT.has(name) && !continuesBlock(index + 1)) {
      const hint = 'Indent its content below it.';
      project.warnOnce(problemAt(origin, `This {#${name}} block is empty.`, hint));
    }
    if (!holdsContent && !isEmpty) {
      throw problemAt(origin, 'This tag cannot hold content.', 'Indent the next line less.');
    }
    nodes.push(script ? printing(script, node) : { type: 'Text', val: node.name }, node.block!);
  }
  close();
  return nodes;
}

function checkPlace(
  sign: string,
  name: string,
  block: OpenBlock | undefined,
  origin: Origin,
): void {
  const owners = BLOCKS_BY_BRANCH.get(name) ?? [name];
  if (block && owners.includes(block.name)) return;
  const blocks = owners.map((owner) => `{#${owner}}`).join(' or ');
  const hint = sign === '/' ? 'Remove it. A block ends where its indentation does.' : DEPTH_HINT;
  throw problemAt(origin, `{${sign}${name}} has no ${blocks} block before it.`, hint);
}
