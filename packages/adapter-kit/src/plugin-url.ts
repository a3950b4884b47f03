import { parseScript, type PluginUrl } from '@pagewright/core';
import type { AnyNode } from 'acorn';

const VITE_ASSET = /__VITE_ASSET__([\w$]+?)(?:_[\da-f]{24})?__(?:\$_(.*?)__)?/g;
const FILE_URL = /^ROLL(?:UP|DOWN)_FILE_URL_([\w$]+?)(?:_[\da-f]{24})?$/;

/** Splits text at the placeholders that Vite gives emitted files. */
export function splitPlaceholders(text: string): PluginUrl {
  return text
    .split(VITE_ASSET)
    .flatMap((part, at): PluginUrl => (at % 3 === 1 ? [{ reference: part }] : part ? [part] : []));
}

/** The URL that a module exports as its default, read from its code without running it. */
export function exportedUrl(code: string): PluginUrl | undefined {
  const simple = /^export default (?:("[^"\\]*")|import\.meta\.([\w$]+));?\s*$/.exec(code);
  const fileUrl = (name: string): PluginUrl | undefined => {
    const reference = FILE_URL.exec(name)?.[1];
    return reference ? [{ reference }] : undefined;
  };
  if (simple) return simple[1] ? splitPlaceholders(simple[1].slice(1, -1)) : fileUrl(simple[2]!);

  const { body } = parseScript(code);
  const constants = body.flatMap((node) => {
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
    return declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
  });
  const all = (nodes: (PluginUrl | undefined)[]): PluginUrl | undefined =>
    nodes.includes(undefined) ? undefined : (nodes as PluginUrl[]).flat();
  const evaluate = (node: AnyNode | null | undefined): PluginUrl | undefined => {
    switch (node?.type) {
      case 'Literal':
        return typeof node.value === 'string' ? splitPlaceholders(node.value) : undefined;
      case 'Identifier':
        return evaluate(
          constants.find(({ id }) => id.type === 'Identifier' && id.name === node.name)?.init,
        );
      case 'MemberExpression':
        return node.object.type === 'MetaProperty' && node.property.type === 'Identifier'
          ? fileUrl(node.property.name)
          : undefined;
      case 'BinaryExpression':
        return node.operator === '+' ? all([evaluate(node.left), evaluate(node.right)]) : undefined;
      case 'TemplateLiteral':
        return all(
          node.quasis.flatMap(({ value, tail }, at) => [
            splitPlaceholders(value.cooked ?? ''),
            tail ? [] : evaluate(node.expressions[at]),
          ]),
        );
      default:
        return undefined;
    }
  };
  const [exported] = body.flatMap((node): AnyNode[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
    if (node.type !== 'ExportNamedDeclaration') return [];
    return node.specifiers
      .filter((it) => it.exported.type === 'Identifier' && it.exported.name === 'default')
      .map(({ local }) => local);
  });
  return evaluate(exported);
}
