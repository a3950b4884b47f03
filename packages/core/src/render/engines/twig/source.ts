import { Problem } from '../../../errors/problem.ts';
import type { Source } from '../../../load/source.ts';
import type { IncludeRules } from '../../../lookup/includes.ts';
import { findIncludedFile, resolveInclude } from '../../includes.ts';
import { findInFolders } from '../../native-options.ts';
import { warnFromRender } from '../../problems.ts';
import type { Scope } from '../../scope.ts';

interface SourceCall {
  name: string;
  /** `name` with its namespace expanded. */
  request: string;
  isOptional: boolean;
}

/** Twig's `source()`. Twig.js starts from the working directory, so the root is tried first. */
export function readRawSource(
  scope: Scope,
  { name, request, isOptional }: SourceCall,
  from: Source,
  rules: IncludeRules,
): string {
  const found =
    findInFolders(scope, request, ['.'], from, rules) ??
    findIncludedFile(scope, request, from, rules);
  if (found) {
    const file = resolveInclude(scope, found, from, rules);
    return scope.project.files.bytes(scope.computation, file).toString();
  }
  if (isOptional) return '';

  const place = scope.stack.placeOf(name, from);
  const hint = 'Correct the path, or pass true as the second argument of source().';
  warnFromRender(scope, new Problem(`Cannot find "${name}".`, { place, hint }));
  // Twig.js prints this, and does not fail.
  return `Template "${name}" is not defined.`;
}
