import { childrenOf, type PugNode, walk } from '@pagewright/core/pug-parts';
import { BLOCKS_BY_BRANCH, isBlockMixin } from '../read/blocks.ts';
import { type Origin, problemAt } from '../source-file.ts';

export function definedMixins(tree: PugNode): Set<string> {
  const names = new Set<string>();
  walk(tree, ({ type, call, name }) => {
    if (type === 'Mixin' && !call) names.add(name!);
  });
  return names;
}

/** Throws for a branch, such as `+else`, with no block that it could belong to. */
export function checkBranches(
  tree: PugNode,
  ownMixins: ReadonlySet<string>,
  originOf: (node: PugNode) => Origin,
): void {
  function visit(node: PugNode): void {
    const isBranch = isBlockMixin(node) && !ownMixins.has(node.name!);
    const owners = isBranch && BLOCKS_BY_BRANCH.get(node.name!.replace('elseif', 'else'));
    if (owners) {
      const blocks = owners.map((owner) => `+${owner}`).join(' or ');
      const hint = "Indent it below its block, as the last of the block's content.";
      throw problemAt(originOf(node), `+${node.name} has no ${blocks} round it.`, hint);
    }
    // Any mixin may open a block, or be called in one. Svelte reports what is wrong there.
    if (node.type !== 'Mixin') childrenOf(node).forEach(visit);
  }
  visit(tree);
}
