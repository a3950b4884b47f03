import { childrenOf, PLAIN_STRING, type PugAttribute, type PugNode, walk } from './ast.ts';

/**
 * Makes one leaf of each run of elements that always give the same HTML. Linking walks a tree many
 * times, and every page would otherwise copy and generate those of its layout again.
 */
export function collapseStaticElements(tree: PugNode): PugNode {
  walk(tree, (node) => {
    if (node.type === 'Filter') return false;
    if (node.nodes) node.nodes = collapseRuns(node.nodes);
    return true;
  });
  return tree;
}

function collapseRuns(nodes: readonly PugNode[]): PugNode[] {
  const collapsed: PugNode[] = [];
  for (const node of nodes) {
    const run = collapsed.at(-1)?.staticElements;
    if (node.type !== 'Tag' || !isStatic(node)) collapsed.push(node);
    else if (run) run.tags.push(node);
    else collapsed.push(leafFor(node));
  }
  return collapsed;
}

function leafFor(tag: PugNode): PugNode {
  const { filename = '', line = 1, column = 1 } = tag;
  const staticElements = { tags: [tag], htmlByDoctype: new Map() };
  return { type: 'Text', val: '<', filename, line, column, staticElements };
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
