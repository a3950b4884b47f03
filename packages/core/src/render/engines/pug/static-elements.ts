import {
  childrenOf,
  cloneTree,
  PLAIN_STRING,
  type PugAttribute,
  type PugNode,
  walk,
} from './ast.ts';

/**
 * A copy of a layout's tree in which each element that always gives the same HTML is one leaf.
 * Every page would otherwise copy, link and generate all of that element again.
 */
export function collapseStaticElements(tree: PugNode): PugNode {
  const copy = cloneTree(tree);
  walk(copy, (node) => {
    if (node.type === 'Filter') return false;
    if (node.nodes) node.nodes = node.nodes.map(collapseIfStatic);
    return true;
  });
  return copy;
}

function collapseIfStatic(node: PugNode): PugNode {
  if (node.type !== 'Tag' || !isStatic(node)) return node;
  return {
    type: 'Text',
    val: '<',
    staticElement: { tag: node, htmlByDoctype: new Map() },
  };
}

function isStatic(node: PugNode): boolean {
  if (node.type === 'Text') return true;
  if (node.type !== 'Block' && !isStaticTag(node)) return false;
  return childrenOf(node).every(isStatic);
}

/** Looks at the tag alone, and not at its children. */
function isStaticTag(node: PugNode): boolean {
  if (node.type !== 'Tag' || node.code) return false;
  // Pug writes a doctype before `html` if there has been none.
  if (node.name === 'html') return false;
  return node.attributeBlocks?.length === 0 && node.attrs!.every(isStaticAttribute);
}

function isStaticAttribute({ val }: PugAttribute): boolean {
  return val === true || PLAIN_STRING.test(String(val));
}
