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

export function warnFromRender({ project, settings }: Scope, problem: Problem): void {
  // A tracing render would only say again what the first one has said.
  if (!settings.playback) project.warn(problem);
}
