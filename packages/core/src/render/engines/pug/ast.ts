// Pug's syntax tree. Only the fields that the plugin uses are listed.

export interface PugPosition {
  line?: number;
  column?: number;
}

export interface PugAttribute extends PugPosition {
  name: string;
  /** JavaScript code, or `true` for an attribute with no value. */
  val: string | boolean;
}

/** The file that an `include` or an `extends` names. */
export interface PugFileReference {
  path: string;
  fullPath?: string;
  str?: string;
  raw?: Buffer;
  ast?: PugNode;
}

/** Neighbouring elements that always give the same HTML. */
export interface StaticElements {
  tags: PugNode[];
  htmlByDoctype: Map<string, string>;
}

export interface PugNode extends PugPosition {
  type: string;
  filename?: string;
  name?: string;
  val?: string;
  nodes?: PugNode[];
  block?: PugNode;
  consequent?: PugNode;
  alternate?: PugNode;
  attrs?: PugAttribute[];
  attributeBlocks?: { val: string }[];
  filters?: unknown[];
  file?: PugFileReference;
  /** Not a field of Pug's. It is set on a leaf that stands for whole elements. */
  staticElements?: StaticElements;
  [field: string]: unknown;
}

/** The fields that hold JavaScript, by the type of the node. */
export const CODE_FIELDS: Record<string, readonly string[] | undefined> = {
  Code: ['val'],
  Conditional: ['test'],
  While: ['test'],
  Case: ['expr'],
  When: ['expr'],
  Each: ['obj'],
  EachOf: ['obj', 'val'],
  InterpolatedTag: ['expr'],
  Mixin: ['args', 'name'],
};

/** JavaScript code that is one quoted string, with no escapes in it. */
export const PLAIN_STRING = /^(?:'[^'\\]*'|"[^"\\]*")$/;

export function childrenOf({ nodes, block, consequent, alternate }: PugNode): PugNode[] {
  if (nodes) return nodes;
  return [block, consequent, alternate].filter(Boolean) as PugNode[];
}

/** `visit` returns `false` to skip a node's children. */
export function walk(node: PugNode, visit: (node: PugNode) => boolean | void): void {
  const shouldDescend = visit(node) !== false;
  if (!shouldDescend) return;
  for (const child of childrenOf(node)) walk(child, visit);
}

/** Copies what linking and code generation change: nodes and lists, but not attributes or text. */
export function cloneTree(node: PugNode): PugNode {
  const copy = { ...node };
  if (node.nodes) copy.nodes = node.nodes.map(cloneTree);
  if (node.block) copy.block = cloneTree(node.block);
  if (node.consequent) copy.consequent = cloneTree(node.consequent);
  if (node.alternate) copy.alternate = cloneTree(node.alternate);
  if (node.file) copy.file = { ...node.file };
  if (node.filters) copy.filters = [...node.filters];
  return copy;
}
