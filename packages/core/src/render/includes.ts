// Finds the files that a template includes.
import { type Place, Problem, toProblem } from '../errors/problem.ts';
import { nearMissHint } from '../errors/suggest.ts';
import type { Source } from '../load/source.ts';
import { findInclude, type IncludeRules } from '../lookup/includes.ts';
import { hasRenderQuery } from '../utils/template-query.ts';
import { misplacedRenderProblem, missingProblem } from './include-problems.ts';
import { warnFromRender } from './problems.ts';
import type { Scope } from './scope.ts';

/** The path of what a template includes, or nothing if it is missing. */
export function findIncludedFile(
  { project, computation }: Scope,
  request: string,
  from: Source,
  rules: IncludeRules,
): string | undefined {
  const result = findInclude(project, computation, request, from.file, rules);
  return typeof result === 'string' ? result : undefined;
}

/** As `findIncludedFile`, but throws if the file is missing or must not be published. */
export function resolveInclude(
  { project, computation, stack, settings }: Scope,
  request: unknown,
  from: Source,
  rules: IncludeRules,
  getPlace?: () => Place,
): string {
  const name = String(request);
  const result = findInclude(project, computation, name, from.file, rules);
  try {
    if (hasRenderQuery(name)) throw misplacedRenderProblem(name, settings.isForScript);
    if (typeof result !== 'string') throw missingProblem(name, result, project.host.root);
    project.checkPublishable(computation, result);
    return result;
  } catch (error) {
    throw toProblem(error, getPlace?.() ?? stack.placeOf(name, from));
  }
}

export function readInclude(
  scope: Scope,
  request: unknown,
  from: Source,
  rules: IncludeRules,
): Source {
  const file = resolveInclude(scope, request, from, rules);
  return scope.readSource(file);
}

/** Warns if an optional include, such as a Handlebars layout, looks like a misspelt file name. */
export function warnOfNearMiss(scope: Scope, request: string, rules: IncludeRules): void {
  const { project, computation, stack } = scope;
  const result = findInclude(project, computation, request, stack.current.file, rules);
  if (typeof result === 'string') return;

  const hint = nearMissHint(result, project.host.root);
  if (!hint) return;
  const place = stack.placeOf(request);
  warnFromRender(scope, new Problem(`Cannot find "${request}".`, { place, hint }));
}
