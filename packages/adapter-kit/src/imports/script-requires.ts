// Gives `require()` of an asset or a template its value, in the scripts that a host bundles.
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import {
  findRequires,
  isInPackage,
  isScriptFile,
  leftRequireProblem,
  paths,
  type Place,
  placeAt,
  placeOf,
  type Problem,
  replaceRequires,
  type ResolvedOptions,
  type ScriptRequires,
  type Site,
  sourceFileOf,
} from '@pagewright/core';
import type { PluginContext, TransformResult } from 'rollup';
import { loaderOf, transform } from '../compile/esbuild.ts';
import { UNBUNDLED_SCRIPT_ID } from '../virtual-modules.ts';

/** What comes before the call in TypeScript's `import name = require('…')`. */
const IMPORT_EQUALS = /\bimport\s+[\w$]+\s*=\s*$/;
const COMMONJS_FILE = /\.c[jt]s$/;
/** With such a query, a script's module is its text or its URL. */
const VALUE_QUERY = /[?&](?:raw|url)\b/;

/** As long as the word `require`, so that the script's source map stays right. */
const nameOf = (index: number): string => `$pw${index.toString(36).padStart(4, '0')}`;

function isProjectScript(id: string): boolean {
  const [path, query] = paths.splitQuery(paths.slash(id));
  if (id.startsWith('\0') || isInPackage(path) || !isScriptFile(path)) return false;
  return !UNBUNDLED_SCRIPT_ID.test(id) && !VALUE_QUERY.test(query);
}

/** Reads TypeScript or JSX without its syntax, and gives the offsets in `code` itself. */
async function findInCompiled(
  code: string,
  file: string,
  options: ResolvedOptions,
  getPlace: (offset: number) => Place,
): Promise<ScriptRequires | undefined> {
  const loader = loaderOf(file) === 'js' ? 'jsx' : loaderOf(file);
  // The host says best what is wrong with a script that does not parse.
  const compiled = await transform(code, file, { loader, sourcemap: true }).catch(() => undefined);
  if (!compiled) return undefined;

  const map = new SourceMap(JSON.parse(compiled.map));
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  function toOriginal(offset: number): number {
    const { line, column } = placeAt({ file, text: compiled!.code }, offset);
    const entry = map.findEntry(line! - 1, column! - 1) as SourceMapping;
    return lineStarts[entry.originalLine]! + entry.originalColumn;
  }
  const found = findRequires(compiled.code, options, (offset) => getPlace(toOriginal(offset)));
  if (!found) return undefined;

  for (const call of [...found.assets, ...found.modules]) call.start = toOriginal(call.start);
  const assets = found.assets.filter(
    ({ start }) => code.startsWith('require', start) && !IMPORT_EQUALS.test(code.slice(0, start)),
  );
  return { ...found, assets };
}

async function inspect(
  { project }: Site,
  code: string,
  id: string,
): Promise<(ScriptRequires & { getPlace(offset: number): Place }) | undefined> {
  if (!isProjectScript(id)) return undefined;
  const [path] = paths.splitQuery(id);
  const source = { file: paths.slash(sourceFileOf(id)), text: code };
  const getPlace = (offset: number): Place => placeAt(source, offset);
  const found =
    findRequires(code, project.options, getPlace) ??
    (await findInCompiled(code, path, project.options, getPlace));
  return found && { ...found, getPlace };
}

function isForServer(context: PluginContext): boolean {
  const { environment } = context as { environment?: { config: { consumer: string } } };
  return environment?.config.consumer === 'server';
}

/** The `transform` hook that runs before any other plugin's. */
export async function transformRequires(
  context: PluginContext,
  site: Site,
  code: string,
  id: string,
): Promise<TransformResult> {
  const found = await inspect(site, code, id);
  if (!found) return undefined;
  const { assets, modules, warnings, isModule, usesExports, getPlace } = found;
  const [path] = paths.splitQuery(paths.slash(id));

  const requireContext = {
    project: site.project,
    file: path,
    canResolve: (specifier: string) => context.resolve(specifier, id, { skipSelf: false }),
    getPlace,
    warn: (problem: Problem) => void warnings.push(problem),
  };
  const isCommonJs = !isModule && (usesExports || modules.length > 0 || COMMONJS_FILE.test(path));
  const replaced = await replaceRequires(requireContext, code, assets, { nameOf, isCommonJs });
  if (!isForServer(context)) site.warn(warnings);
  if (replaced.names.length === 0) return undefined;
  return { code: [replaced.code, ...replaced.declarations].join('\n'), map: null };
}

/** The warnings for the `require()` calls of scripts that are left in a file of the given format. */
export async function leftRequireProblems(
  site: Site,
  code: string,
  id: string,
  format: 'module' | 'commonjs',
): Promise<Problem[]> {
  const found = await inspect(site, code, id);
  if (!found || found.checksForCommonJs || found.isModule !== (format === 'module')) return [];
  return found.modules.map(({ path }) => leftRequireProblem(path, placeOfRequire(id, path)));
}

/** The last `transform` hook. Only Rolldown's bundler takes a `require()` in an ES module. */
export async function warnOfLeftRequires(
  context: PluginContext,
  site: Site,
  code: string,
  id: string,
): Promise<undefined> {
  const isBundled = 'rolldownVersion' in context.meta && !site.project.host.isDevServer;
  if (isBundled || isForServer(context)) return;
  site.warn(await leftRequireProblems(site, code, id, 'module'));
}

/** The place in the file, as other plugins have changed the code by now. */
function placeOfRequire(id: string, path: string): Place {
  const file = paths.slash(sourceFileOf(id));
  if (!existsSync(file)) return { file };
  return placeOf(path, [{ file, text: readFileSync(file, 'utf8') }]) ?? { file };
}
