import { createRequire } from 'node:module';
import { peerPath } from '../../../load/peers.ts';

export interface PugAttribute {
  name: string;
  val: string | boolean;
  line?: number;
  column?: number;
}

/** The fields of Pug's syntax tree that are used here. */
export interface Node {
  type: string;
  line?: number;
  column?: number;
  filename?: string;
  name?: string;
  val?: string;
  nodes?: Node[];
  block?: Node;
  attrs?: PugAttribute[];
  attributeBlocks?: { val: string }[];
  filters?: unknown[];
  /** On a leaf that stands for a whole element: the element, and its HTML under each doctype. */
  fixed?: { tag: Node; html: Map<string, string> };
  file?: { path: string; fullPath?: string; str?: string; raw?: Buffer; ast?: Node };
  [field: string]: unknown;
}

export interface Generator {
  terse: boolean;
  xml: boolean;
  hasCompiledTag: boolean;
  buf: string[];
  compile(): string;
  visit(node: Node, parent?: Node): void;
  attrs(attributes: PugAttribute[], buffer?: boolean): string;
  buffer(text: string): void;
  bufferExpression(code: string): void;
}

export type Plugin = Record<string, ((...parameters: unknown[]) => unknown) | undefined>;

interface Packages {
  './package.json': { version: string };
  'pug-lexer': (text: string, options: object) => { type: string; val?: string }[];
  'pug-strip-comments': (tokens: unknown[], options: object) => unknown[];
  'pug-parser': (tokens: unknown[], options: object) => Node;
  'pug-filters': {
    handleFilters(tree: Node, filters: object, options: unknown, aliases: unknown): Node;
  };
  'pug-linker': (tree: Node) => Node;
  'pug-code-gen': ((tree: Node, options: object) => string) & {
    CodeGenerator: new (tree: Node, options: object) => Generator;
  };
  'pug-runtime': object;
}

export type Library = <Name extends keyof Packages>(name: Name) => Packages[Name];

/** Pug's stages are packages of their own. Running them one by one lets a layout be parsed once for all its pages. */
export function loadPug(root: string): Library {
  const require = createRequire(peerPath('pug/package.json', root, 'A Pug template'));
  const loaded: Partial<Packages> = {};
  return (name) => (loaded[name] ??= require(name));
}

/** The fields that hold JavaScript. */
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

export function childrenOf({ nodes, block, consequent, alternate }: Node): Node[] {
  return nodes ?? ([block, consequent, alternate].filter(Boolean) as Node[]);
}

export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit);
}

/** Linking and code generation change nodes and their lists, but not attributes or text. */
export function cloneTree(node: Node): Node {
  const copy = { ...node };
  if (node.nodes) copy.nodes = node.nodes.map(cloneTree);
  if (node.block) copy.block = cloneTree(node.block);
  if (node.consequent) copy.consequent = cloneTree(node.consequent as Node);
  if (node.alternate) copy.alternate = cloneTree(node.alternate as Node);
  if (node.file) copy.file = { ...node.file };
  if (node.filters) copy.filters = [...node.filters];
  return copy;
}
