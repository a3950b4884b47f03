import { messageOf, type Place, type Problem, toProblem } from '../errors/problem.ts';
import { withoutMarks } from './marks.ts';
import type { Scope } from './scope.ts';

/** Turns what an engine threw into a problem. */
export function engineProblem(
  scope: Scope,
  error: unknown,
  place?: Place,
  reason = messageOf(error),
): Problem {
  const cleanReason = withoutMarks(reason).trim();
  return toProblem(error, place ?? { file: scope.stack.current.file }, cleanReason);
}

export function warnFromRender({ project }: Scope, problem: Problem): void {
  project.warn(problem);
}
