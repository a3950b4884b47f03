import { childrenOf, cloneTree, type Node, walk } from './library.ts';

export const PLAIN_STRING = /^(?:'[^'\\]*'|"[^"\\]*")$/;

function isFixed(node: Node): boolean {
  if (node.type === 'Text') return true;
  // Pug writes a doctype before `html` if there has been none.
  const isPlainTag =
    node.type === 'Tag' &&
    node.name !== 'html' &&
    !node.code &&
    node.attributeBlocks?.length === 0 &&
    node.attrs!.every(({ val }) => val === true || PLAIN_STRING.test(String(val)));
  return (isPlainTag || node.type === 'Block') && childrenOf(node).every(isFixed);
}

/**
 * A copy of a layout's tree in which each element that always gives the same HTML is one leaf. Every page would
 * otherwise copy, link and generate all of it again.
 */
export function withFixedLeaves(tree: Node): Node {
  const copy = cloneTree(tree);
  walk(copy, (node) => {
    if (node.type === 'Filter') return false;
    node.nodes &&= node.nodes.map((child) =>
      child.type === 'Tag' && isFixed(child)
        ? { type: 'Text', val: '<', fixed: { tag: child, html: new Map() } }
        : child,
    );
    return true;
  });
  return copy;
}
