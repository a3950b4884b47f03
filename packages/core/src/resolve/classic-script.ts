import { type FileText, messageOf, type Place, placeAt, Problem } from '../errors/problem.ts';
import type { Entry } from '../host.ts';
import { readScript } from '../load/script.ts';
import { findPublicFile } from '../lookup/public-files.ts';
import { encodePath, isRelativeBase, urlFor } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { digest } from '../utils/hash.ts';
import { relative } from '../utils/paths.ts';
import { moveAddedImports } from './added-imports.ts';
import { addEntry, type CodeContext, markAsModule } from './code-entries.ts';
import { patternExpander } from './import-patterns.ts';
import { withOwnVariables } from './own-variables.ts';
import { type ImportDecider, moveDynamicImports, type SplitScript } from './prelude.ts';
import { findRequires } from './require-calls.ts';
import { replaceRequires } from './require-functions.ts';
import { inspectScript, inspectScriptOrFail, isSloppy, needsBundling } from './script-kind.ts';
import { stripTypes, transformWithPlugins } from './script-transforms.ts';
import type { ClassicTarget, Target } from './target.ts';

/** As Babel and SWC name their own variables. Any other that a plugin adds may be meant for all. */
const COMPILERS_NAME = /^_[a-z]/i;
const JSX_FILE = /\.[jt]sx$/i;

/** The URL of a public file that `import()` names from the root. `from` is the importing page. */
export function publicImportUrl(
  project: Project,
  computation: Computation,
  specifier: string,
  from?: string,
): string | undefined {
  const { host } = project;
  if (!specifier.startsWith('/')) return undefined;
  const [, path = '', suffix = ''] = /^\/([^?#]*)(.*)/s.exec(specifier)!;
  if (!findPublicFile(project, computation, path)) return undefined;
  if (!isRelativeBase(host.base)) return host.base + encodePath(path) + suffix;
  return from === undefined ? specifier : urlFor(host.base, path, from) + suffix;
}

/** A name for the global that holds a script's loaders, which is the same on every machine. */
export function loadersNameOf({ host }: Project, file: string, code: string): string {
  return `__pagewright_${digest(relative(host.root, file) + code, 8)}`;
}

/** Has the prelude import the assets and templates that a script names in `require()`. */
export async function moveRequires(
  { project, bundler }: CodeContext,
  { file, code }: { file: string; code: string },
  getPlace: (offset: number) => Place,
  warn: (problem: Problem) => void,
): Promise<SplitScript> {
  const found = findRequires(code, project.options, getPlace);
  if (!found || found.checksForCommonJs) return { code, preludeLines: [] };
  found.warnings.forEach(warn);

  const canResolve = (specifier: string): Promise<unknown> => bundler.resolve(specifier, file);
  const context = { project, file, canResolve, getPlace, warn };
  const prefix = loadersNameOf(project, file, code);
  const nameOf = (index: number): string => `${prefix}_${index}`;
  const replaced = await replaceRequires(context, code, found.assets, { nameOf });
  const globals = replaced.names.map((name) => `self.${name} = ${name};`);
  return { code: replaced.code, preludeLines: [...replaced.declarations, ...globals] };
}

export function toClassicTarget(
  context: CodeContext,
  file: string,
  { code, preludeLines, injectedIds }: SplitScript,
): ClassicTarget {
  if (preludeLines.length === 0) return { kind: 'classic', file, code };

  const preludeCode = markAsModule(preludeLines.join('\n'));
  // The id is a path beside the script, so that relative imports start from its folder.
  const id = `${file}.${digest(preludeCode, 8)}.js`;
  const content = { code: preludeCode, injectedIds };
  const { entry } = addEntry(context, 'iife', id, content) as { entry: Entry };
  return { kind: 'classic', file, code, prelude: entry };
}

function warnOfSkippedPlugins({ project }: CodeContext, file: string, why: string): void {
  const reason = `Other plugins' transforms are not applied to this classic script: ${why}`;
  const hint = 'Load it with type="module", or put it in the public folder.';
  project.warn(new Problem(reason, { place: { file }, hint }));
}

/** Gives nothing if the plugins cannot make a classic script of `source`. */
async function applyPlugins(
  context: CodeContext,
  original: FileText,
  source: string,
  plainCode: string,
): Promise<SplitScript | undefined> {
  const { file } = original;
  let code: string;
  try {
    code = await transformWithPlugins(context, source, file);
  } catch (error) {
    if (!isSloppy(plainCode)) throw error;
    const [firstLine] = messageOf(error).split('\n');
    warnOfSkippedPlugins(context, file, `one cannot parse sloppy-mode code (${firstLine})`);
    return undefined;
  }
  if (code === plainCode) return { code, preludeLines: [] };
  code = withOwnVariables(code, plainCode, COMPILERS_NAME);
  if (!inspectScript(code).isModule) return { code, preludeLines: [] };
  // The host's JSX imports its runtime. A classic script has the global `React` instead.
  if (JSX_FILE.test(file)) return undefined;

  const split = await moveAddedImports(context, original, code);
  if (!inspectScript(split.code).isModule) return split;
  warnOfSkippedPlugins(context, file, 'one of them makes a module of it.');
  return undefined;
}

/**
 * A classic script is bundled only if it must be, as bundling would take away its globals and
 * its sloppy mode.
 */
export async function resolveClassicScript(
  context: CodeContext,
  computation: Computation,
  file: string,
): Promise<Target> {
  const { project } = context;
  const source = readScript(project, computation, file);
  const plainCode = await stripTypes(context, source, file);
  const getPlace = (offset: number): Place => placeAt({ file, text: plainCode }, offset);
  const info = inspectScriptOrFail(plainCode, getPlace);
  if (needsBundling(info)) return addEntry(context, 'iife', file);

  const warn = (problem: Problem): void => project.warn(problem);
  const script = await moveRequires(context, { file, code: plainCode }, getPlace, warn);
  if (info.hasDynamicImport) {
    const loadersName = loadersNameOf(project, file, plainCode);
    const decide: ImportDecider = async (specifier) =>
      publicImportUrl(project, computation, specifier) ?? true;
    const expand = patternExpander(project, computation, file);
    const moved = await moveDynamicImports(script.code, loadersName, decide, expand);
    script.code = moved.code;
    script.preludeLines.push(...moved.preludeLines);
  }

  const original = { file, text: source };
  const pluginInput = script.code === plainCode && !info.hasDynamicImport ? source : script.code;
  const transformed = await applyPlugins(context, original, pluginInput, script.code);
  context.bundler.onUnbundled?.((transformed ?? script).code, { file });
  if (!transformed) return toClassicTarget(context, file, script);
  const preludeLines = [...transformed.preludeLines, ...script.preludeLines];
  const target = toClassicTarget(context, file, { ...transformed, preludeLines });
  const isPreludeForPlugins = !!target.prelude && script.preludeLines.length === 0;
  return isPreludeForPlugins ? { ...target, plainCode } : target;
}
