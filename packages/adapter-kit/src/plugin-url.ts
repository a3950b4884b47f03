import { parseScript, type PluginUrl } from '@pagewright/core';
import type { AnyNode, Program, TemplateLiteral, VariableDeclarator } from 'acorn';

/** Vite's placeholder for an emitted file. Captures its reference id, and any query or hash. */
const VITE_ASSET = /__VITE_ASSET__([\w$]+?)(?:_[\da-f]{24})?__(?:\$_(.*?)__)?/g;

/** The property of `import.meta` that stands for an emitted file. Captures its reference id. */
const FILE_URL_PROPERTY = /^ROLL(?:UP|DOWN)_FILE_URL_([\w$]+?)(?:_[\da-f]{24})?$/;

/** A module that only exports a plain string or a property of `import.meta`. Needs no parser. */
const SIMPLE_EXPORT = /^export default (?:"([^"\\]*)"|import\.meta\.([\w$]+));?\s*$/;

export function hasPlaceholder(text: string): boolean {
  return text.includes('__VITE_ASSET__');
}

/** Splits text at the placeholders that Vite gives emitted files. */
export function splitPlaceholders(text: string): PluginUrl {
  // The pieces come in threes: text, then the two captures of `VITE_ASSET`.
  const pieces = text.split(VITE_ASSET);
  return pieces.flatMap((piece, index): PluginUrl => {
    const isReference = index % 3 === 1;
    if (isReference) return [{ reference: piece }];
    return piece ? [piece] : [];
  });
}

/** The URL that a module exports as its default, read from its code without running it. */
export function exportedUrl(code: string): PluginUrl | undefined {
  const simpleExport = SIMPLE_EXPORT.exec(code);
  if (simpleExport) {
    const [, text, metaProperty] = simpleExport;
    return metaProperty ? urlOfMetaProperty(metaProperty) : splitPlaceholders(text!);
  }

  const program = parseScript(code);
  const variables = topLevelVariables(program);
  return evaluate(findDefaultExport(program), variables);
}

function urlOfMetaProperty(name: string): PluginUrl | undefined {
  const reference = FILE_URL_PROPERTY.exec(name)?.[1];
  return reference ? [{ reference }] : undefined;
}

function isIdentifier(node: AnyNode, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

function topLevelVariables(program: Program): VariableDeclarator[] {
  return program.body.flatMap((node) => {
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
    return declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
  });
}

function findDefaultExport(program: Program): AnyNode | undefined {
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') return node.declaration;
    if (node.type !== 'ExportNamedDeclaration') continue;
    const specifier = node.specifiers.find(({ exported }) => isIdentifier(exported, 'default'));
    if (specifier) return specifier.local;
  }
  return undefined;
}

/** Gives nothing for an expression that is not made of just strings and emitted files' URLs. */
function evaluate(
  node: AnyNode | null | undefined,
  variables: readonly VariableDeclarator[],
): PluginUrl | undefined {
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? splitPlaceholders(node.value) : undefined;
    case 'Identifier': {
      const variable = variables.find(({ id }) => isIdentifier(id, node.name));
      return evaluate(variable?.init, variables);
    }
    case 'MemberExpression': {
      const { object, property } = node;
      if (object.type !== 'MetaProperty' || property.type !== 'Identifier') return undefined;
      return urlOfMetaProperty(property.name);
    }
    case 'BinaryExpression': {
      if (node.operator !== '+') return undefined;
      const left = evaluate(node.left, variables);
      const right = evaluate(node.right, variables);
      return concatenate([left, right]);
    }
    case 'TemplateLiteral':
      return evaluateTemplate(node, variables);
    default:
      return undefined;
  }
}

function evaluateTemplate(
  { quasis, expressions }: TemplateLiteral,
  variables: readonly VariableDeclarator[],
): PluginUrl | undefined {
  const parts: (PluginUrl | undefined)[] = [];
  for (const [index, quasi] of quasis.entries()) {
    parts.push(splitPlaceholders(quasi.value.cooked ?? ''));
    if (!quasi.tail) parts.push(evaluate(expressions[index], variables));
  }
  return concatenate(parts);
}

/** Gives nothing if any part is unknown. */
function concatenate(parts: (PluginUrl | undefined)[]): PluginUrl | undefined {
  const areAllKnown = parts.every((part) => part !== undefined);
  return areAllKnown ? parts.flat() : undefined;
}
