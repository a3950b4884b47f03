import { postcss } from '@pagewright/core';
import type { AtRule, ChildNode } from 'postcss';

/** Captures the name in the `layer(name)` of an `@import`, which comes straight after its URL. */
const IMPORT_LAYER = /["')]\s*layer\(\s*([^\s)]+)\s*\)/i;

/** Browsers obey `@charset` and `@import` only at the very start of a file. */
export function hoistAtRules(nodes: readonly ChildNode[], sheetCount: number): ChildNode[] {
  const charset = nodes.filter((node) => isAtRule(node, 'charset')).slice(0, 1);
  const rules = nodes.filter((node) => !isAtRule(node, 'charset'));
  if (sheetCount === 1) return [...charset, ...rules];

  const imports = rules.filter((node) => isAtRule(node, 'import'));
  const otherRules = rules.filter((node) => !isAtRule(node, 'import'));
  return [...charset, ...layerStatement(rules), ...imports, ...otherRules];
}

/**
 * Layers rank in the order in which they are first named, which moving an `@import` would change.
 * So one statement names them first: a second, between two imports, would void the later import.
 */
function layerStatement(nodes: readonly ChildNode[]): AtRule[] {
  const lastImport = nodes.findLastIndex((node) => isAtRule(node, 'import'));
  const leadingNodes = nodes.slice(0, lastImport + 1);
  if (!leadingNodes.some((node) => isAtRule(node, 'layer'))) return [];

  const names = new Set(leadingNodes.flatMap(layerNamesOf));
  if (names.size === 0) return [];
  return [postcss().atRule({ name: 'layer', params: [...names].join(', ') })];
}

/** The layers that a node names, each before those inside it. */
function layerNamesOf(node: ChildNode): string[] {
  if (node.type !== 'atrule') return [];
  if (isAtRule(node, 'import')) return IMPORT_LAYER.exec(node.params)?.slice(1) ?? [];
  if (!isAtRule(node, 'layer') || node.params === '') return [];

  const names = postcss().list.comma(node.params);
  const innerNames = node.nodes?.flatMap(layerNamesOf) ?? [];
  return [...names, ...innerNames.map((name) => `${names[0]}.${name}`)];
}

function isAtRule(node: ChildNode, name: string): boolean {
  return node.type === 'atrule' && node.name.toLowerCase() === name;
}
