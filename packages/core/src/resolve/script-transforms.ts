import { hasTypes } from '../utils/file-types.ts';
import type { CodeContext } from './code-entries.ts';
import { withInjections } from './host-injections.ts';

const LEADING_USE_STRICT = /^["']use strict["'];\s*/;
const MASK = '__pagewright_masked_';
/** By these a CommonJS plugin knows a module, which a UMD library is not in a `<script>`. */
const COMMON_JS_WORD = /\b(?:module|exports|require|global)\b/g;
const MODULE_SYSTEM_CHECK = /\btypeof (?:module|exports|define|require)\b|\brequire(?:\.\w|\s*\()/;
/** Vite would rewrite these for a module, with an import of its own helper. */
const IMPORT_FOR_BROWSER = /\bimport(?=\s*\(|\.meta\b)/g;

const START_OF_BARE_SPECIFIER = /\b(?:from|import)\s*["'](?=[\w@#~$])(?!https?:|data:|blob:)/g;
const URL_MASK = '//__pagewright_mapped/';

export function checksForModuleSystem(code: string): boolean {
  return MODULE_SYSTEM_CHECK.test(code);
}

function mask(code: string, file: string): string {
  let masked = code;
  if (checksForModuleSystem(code)) masked = masked.replace(COMMON_JS_WORD, `${MASK}$&`);
  // In TypeScript, `import()` may be a type, where a call is a syntax error.
  const mayBeType = hasTypes(file) && /(?:[:<=|]|typeof)\s*import\([^)]*\)(?!\.then)/.test(code);
  return mayBeType ? masked : masked.replace(IMPORT_FOR_BROWSER, `${MASK}$&`);
}

export function stripTypes(
  { project }: CodeContext,
  code: string,
  file: string,
): Promise<string> | string {
  return hasTypes(file) ? project.host.toolchain.stripTypes(code, file) : code;
}

/** If the plugins only print the script again, it keeps its own text. */
async function runPlugins(context: CodeContext, source: string, file: string): Promise<string> {
  const { bundler, project } = context;
  const masked = await bundler.transformScript(mask(source, file), file);
  const transformed = masked.replaceAll(MASK, '');
  if (transformed === source) return stripTypes(context, source, file);

  let code = await stripTypes(context, transformed, file);
  // A TypeScript plugin adds the directive wherever the tsconfig is strict.
  if (!source.includes('use strict')) code = code.replace(LEADING_USE_STRICT, '');
  if (hasTypes(file)) return code;
  return (await project.host.toolchain.isSameCode(source, code)) ? source : code;
}

/** Runs the host's plugins on a script that is not bundled, and gives plain JavaScript. */
export async function transformWithPlugins(
  context: CodeContext,
  source: string,
  file: string,
): Promise<string> {
  const code = await runPlugins(context, source, file);
  return withInjections(code, context.bundler.injections?.());
}

/**
 * As `transformWithPlugins`, for a module whose imports the browser resolves. Vite's dev server
 * would look for each name, so the names are made to look like URLs meanwhile.
 */
export async function transformKeepingImports(
  context: CodeContext,
  source: string,
  file: string,
): Promise<string> {
  const masked = source.replace(START_OF_BARE_SPECIFIER, `$&${URL_MASK}`);
  const code = await transformWithPlugins(context, masked, file);
  return code.replaceAll(URL_MASK, '');
}
