// A script's `require()` of an asset or a template becomes the call of a function that gives its
// value. Only the word `require` is replaced, so the argument is still computed where it stands.
import { type Place, Problem } from '../errors/problem.ts';
import { findPatternFiles } from '../lookup/pattern-files.ts';
import { patternProblem } from '../lookup/pattern-problems.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { isComputed } from '../markup/path-patterns.ts';
import type { Project } from '../project.ts';
import { Computation } from '../tracking/computation.ts';
import type { AssetRequire } from './require-calls.ts';

/** Starts the specifier of a module for a computed path. The pattern follows, in base64. */
export const PATTERN_PREFIX = 'pagewright-pattern:';

export interface RequireContext {
  project: Project;
  /** The file that relative paths start from. */
  file: string;
  /** Whether the host can import a path from that file. */
  canResolve(specifier: string): Promise<unknown>;
  getPlace(offset: number): Place;
  warn(problem: Problem): void;
}

export interface RequireFunctions {
  /** The script, which now calls the functions. */
  code: string;
  names: string[];
  /** The functions and their imports. All of them are hoisted. */
  declarations: string[];
}

/** Pug prints an object by its `toJSON`. */
const TO_BOTH =
  'typeof value === "string" ? Object.assign(Object(value), { default: value, ' +
  'toJSON: function () { return value; } }) : Object.assign(value, { default: value })';

function bodyOf({ form }: AssetRequire, module: string): string {
  if (form === 'nothing') return `${module}; return {};`;
  if (form === 'module') return `return ${module};`;
  if (form === 'value') return `return ${module}.default;`;
  return `var value = ${module}.default; return ${TO_BOTH};`;
}

function declare(call: AssetRequire, name: string, isCommonJs: boolean): string[] {
  const isPattern = isComputed(call.path);
  const encoded = PATTERN_PREFIX + Buffer.from(call.path).toString('base64url');
  const specifier = JSON.stringify(isPattern ? encoded : call.path);
  // An `import` would make an ES module of a CommonJS one.
  const loaded = isCommonJs ? `require(${specifier})` : `${name}Module`;
  const module = isPattern ? `${loaded}.default(path)` : loaded;
  const declaration = `function ${name}(path) { ${bodyOf(call, module)} }`;
  return isCommonJs ? [declaration] : [`import * as ${loaded} from ${specifier};`, declaration];
}

/** Warns of a path that names no file. A pattern's files may yet be added. */
async function canImport(context: RequireContext, { path, start }: AssetRequire): Promise<boolean> {
  const { project, file, warn } = context;
  if (isComputed(path)) {
    // Every read needs a computation, but the pattern's own module depends on these.
    const computation = new Computation();
    const matches = findPatternFiles(project, computation, path, file);
    computation.invalidate();
    if (matches.length === 0) warn(patternProblem(path, context.getPlace(start)));
    return true;
  }
  if (await context.canResolve(path)) return true;
  const reason = `Cannot find "${path}", so its require() is left as it is.`;
  warn(new Problem(reason, { place: context.getPlace(start) }));
  return false;
}

export async function replaceRequires(
  context: RequireContext,
  code: string,
  calls: readonly AssetRequire[],
  { nameOf, isCommonJs = false }: { nameOf(index: number): string; isCommonJs?: boolean },
): Promise<RequireFunctions> {
  const edits: Edit[] = [];
  const declarations: string[] = [];
  for (const call of calls) {
    if (!(await canImport(context, call))) continue;
    const name = nameOf(edits.length);
    edits.push({ start: call.start, end: call.start + 'require'.length, text: name });
    declarations.push(...declare(call, name, isCommonJs));
  }
  return { code: applyEdits(code, edits), names: edits.map(({ text }) => text), declarations };
}
