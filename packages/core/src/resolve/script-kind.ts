import type * as Acorn from 'acorn';
import { messageOf, type Place, Problem } from '../errors/problem.ts';
import { acorn, acornWalk } from '../utils/libraries.ts';
import { isRelative } from '../utils/paths.ts';

export interface ScriptInfo {
  /** What it imports by a plain string, statically or not. */
  specifiers: string[];
  /** It has `import` or `export` statements, or uses `import.meta`. */
  isModule: boolean;
  /** It uses `require()` or `exports` with no check that they exist. */
  usesCommonJs: boolean;
  hasDynamicImport: boolean;
  /** It has an `import()` of a pattern, such as `./locales/${name}.js`. */
  hasImportPattern: boolean;
}

type OptionalNode = Acorn.AnyNode | null | undefined;

const MODULE_KEYWORD = /\b(?:import|exports?|require)\b/;
const IMPORT_OR_EXPORT_TYPE = /^(?:Import|Export\w+)Declaration$/;
/** The ` (line:column)` that ends acorn's messages. */
const ACORN_POSITION = / \(\d+:\d+\)$/;
const ENDS_IN_EXTENSION = /\.\w+$/;
const COMMON_JS_NAMES = new Set(['require', 'module', 'exports']);
const GUARD_TYPES = new Set([
  'TryStatement',
  'IfStatement',
  'ConditionalExpression',
  'LogicalExpression',
]);

function parsesAs(
  sourceType: 'script' | 'module',
  code: string,
  ecmaVersion: Acorn.ecmaVersion = 'latest',
): boolean {
  try {
    acorn().parse(code, { ecmaVersion, sourceType });
    return true;
  } catch {
    return false;
  }
}

export function parsesAsEs2021(code: string): boolean {
  return parsesAs('module', code, 2021);
}

/** Parses code as a classic script, or else as a module. */
export function parseScript(code: string): Acorn.Program {
  const { parse } = acorn();
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'script', allowHashBang: true });
  } catch {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  }
}

/** Whether code is right as a script but not as a module, as `with` and `010` are. */
export function isSloppy(code: string): boolean {
  return parsesAs('script', code) && !parsesAs('module', code);
}

/** For code with no imports or exports, where only such an `await` makes a module. */
export function hasTopLevelAwait(code: string): boolean {
  return /\bawait\b/.test(code) && !parsesAs('script', code) && parsesAs('module', code);
}

function isIdentifier(node: OptionalNode, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

function isCommonJsName(node: OptionalNode): boolean {
  return node?.type === 'Identifier' && COMMON_JS_NAMES.has(node.name);
}

function specifierOf(node: Acorn.AnyNode): string | undefined {
  const { source } = node as { source?: Acorn.Literal };
  return typeof source?.value === 'string' ? source.value : undefined;
}

/** A template such as `./locales/${name}.js`, which Vite bundles every match of. */
export function isFilePattern(node: Acorn.Expression): node is Acorn.TemplateLiteral {
  if (node.type !== 'TemplateLiteral') return false;
  const texts = node.quasis.map(({ value }) => value.raw);
  return isRelative(texts[0]!) && ENDS_IN_EXTENSION.test(texts.at(-1)!);
}

export function isModuleSyntax(node: Acorn.AnyNode): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  return IMPORT_OR_EXPORT_TYPE.test(node.type);
}

/** A UMD library checks for a module system, and a Browserify bundle brings its own `require`. */
function checksOrDeclaresCommonJs(node: Acorn.AnyNode): boolean {
  if (node.type === 'UnaryExpression') {
    return node.operator === 'typeof' && isCommonJsName(node.argument);
  }
  if ('params' in node && node.params.some(isCommonJsName)) return true;
  return 'id' in node && isCommonJsName(node.id);
}

/** Whether a node is `require('…')`, `exports.name` or `module.exports`. */
function usesCommonJs(node: Acorn.AnyNode): boolean {
  if (node.type === 'CallExpression') {
    return isIdentifier(node.callee, 'require') && node.arguments[0]?.type === 'Literal';
  }
  if (node.type !== 'MemberExpression') return false;
  if (isIdentifier(node.object, 'exports')) return true;
  return isIdentifier(node.object, 'module') && isIdentifier(node.property, 'exports');
}

function isGuard(node: Acorn.Node): boolean {
  return GUARD_TYPES.has(node.type);
}

/** Throws acorn's error for code that does not parse. */
export function inspectScript(code: string): ScriptInfo {
  const info: ScriptInfo = {
    specifiers: [],
    isModule: false,
    usesCommonJs: false,
    hasDynamicImport: false,
    hasImportPattern: false,
  };
  if (!MODULE_KEYWORD.test(code)) return info;

  let runsWithoutCommonJs = false;
  acornWalk().fullAncestor(parseScript(code), (node, _state, ancestors) => {
    const specifier = specifierOf(node);
    if (specifier !== undefined) info.specifiers.push(specifier);
    if (node.type === 'ImportExpression') {
      info.hasDynamicImport = true;
      info.hasImportPattern ||= isFilePattern(node.source);
    }
    if (isModuleSyntax(node)) info.isModule = true;
    if (checksOrDeclaresCommonJs(node)) runsWithoutCommonJs = true;
    if (usesCommonJs(node)) info.usesCommonJs ||= !ancestors.some(isGuard);
  });
  if (runsWithoutCommonJs) info.usesCommonJs = false;
  return info;
}

/** As `inspectScript`, but a syntax error becomes a `Problem` at the place of its offset. */
export function inspectScriptOrFail(code: string, getPlace: (offset: number) => Place): ScriptInfo {
  try {
    return inspectScript(code);
  } catch (error) {
    const { pos } = error as { pos: number };
    const reason = messageOf(error).replace(ACORN_POSITION, '');
    throw new Problem(`The script does not parse: ${reason}.`, { place: getPlace(pos) });
  }
}

/** Whether a classic script cannot run as it is. */
export function needsBundling(info: ScriptInfo): boolean {
  return info.isModule || info.usesCommonJs;
}
