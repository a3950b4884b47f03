import type * as Acorn from 'acorn';
import { isExternal } from '../markup/urls.ts';
import { acorn, acornWalk } from '../utils/libraries.ts';

export interface ScriptInfo {
  /** What it imports by a plain string, statically or not. */
  specifiers: string[];
  /** It has `import` or `export` statements, or uses `import.meta`. */
  isModule: boolean;
  /** It uses `require()` or `exports` with no check that they exist. */
  requires: boolean;
}

function parsesAs(sourceType: 'script' | 'module', code: string): boolean {
  try {
    return !!acorn().parse(code, { ecmaVersion: 'latest', sourceType });
  } catch {
    return false;
  }
}

export function parseScript(code: string): Acorn.Program {
  const { parse } = acorn();
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'script', allowHashBang: true });
  } catch {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  }
}

/** Whether code is right as a script but not as a module, as `with` and `010` are. */
export const isSloppy = (code: string): boolean =>
  parsesAs('script', code) && !parsesAs('module', code);

const GUARDS = /^(?:Try|If)Statement$|^(?:Conditional|Logical)Expression$/;
const COMMON_JS = /^(?:require|module|exports)$/;

const isName = (node: Acorn.Node | null | undefined, names: RegExp): boolean =>
  node?.type === 'Identifier' && names.test((node as Acorn.Identifier).name);

/** Throws acorn's error for code that does not parse. */
export function inspectScript(code: string): ScriptInfo {
  const info: ScriptInfo = { specifiers: [], isModule: false, requires: false };
  if (!/\b(?:import|exports?|require)\b/.test(code)) return info;
  let isGuarded = false;
  acornWalk().fullAncestor(parseScript(code), (node, _state, ancestors) => {
    const { source } = node as { source?: Acorn.Literal };
    if (typeof source?.value === 'string') info.specifiers.push(source.value);
    if (/^(?:Import|Export\w+)Declaration$/.test(node.type)) info.isModule = true;
    if (node.type === 'MetaProperty' && node.meta.name === 'import') info.isModule = true;
    // A UMD library checks for a module system, and a Browserify bundle brings its own `require`.
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
      isGuarded ||= isName(node.argument, COMMON_JS);
    }
    if ('params' in node) {
      isGuarded ||= node.params.some((parameter) => isName(parameter, COMMON_JS));
    }
    if ('id' in node) isGuarded ||= isName(node.id, COMMON_JS);
    const isRequire =
      node.type === 'CallExpression' &&
      isName(node.callee, /^require$/) &&
      node.arguments[0]?.type === 'Literal';
    const isExport =
      node.type === 'MemberExpression' &&
      (isName(node.object, /^exports$/) ||
        (isName(node.object, /^module$/) && isName(node.property, /^exports$/)));
    if (isRequire || isExport) info.requires ||= !ancestors.some(({ type }) => GUARDS.test(type));
  });
  return { ...info, requires: info.requires && !isGuarded };
}

/** Whether a classic script cannot run as it is. */
export const needsBundling = ({ specifiers, isModule, requires }: ScriptInfo): boolean =>
  isModule || requires || specifiers.some((specifier) => !isExternal(specifier));
