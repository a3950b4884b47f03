import { describeProblem, findProblem, frameOf, type Problem } from '@pagewright/core';

const MAX_LISTED = 50;

/** An error as Rollup, Rolldown and Vite's overlay all take it. */
export interface HostError extends Error {
  plugin?: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

/** `apart` keeps the first frame out of the message, for a host that shows it on its own. */
function describeAll(problem: Problem, root: string, apart = false): string {
  const { others } = problem;
  const parts = [problem, ...others.slice(0, MAX_LISTED)].map((it, at) =>
    describeProblem(it, root, !apart || at > 0),
  );
  const rest = others
    .slice(MAX_LISTED)
    .map((it) => describeProblem(it, root, false).split('\n', 1)[0]);
  return [...parts, rest.join('\n'), others.length > 0 && `${others.length + 1} problems in all.`]
    .filter(Boolean)
    .join('\n\n');
}

/** The one place where a problem takes the host's shape. Any other error passes through. */
export function toHostError(error: unknown, root: string, forOverlay = false): HostError {
  const problem = findProblem(error);
  if (!problem) return error instanceof Error ? error : new Error(String(error));
  const { place } = problem;
  const hostError: HostError = new Error(describeAll(problem, root, forOverlay));
  // The plugin's own stack would only bury the message.
  hostError.stack = '';
  return Object.assign(hostError, {
    plugin: 'pagewright',
    ...(place && { id: place.file }),
    ...(place?.line && { loc: { file: place.file, line: place.line, column: place.column ?? 1 } }),
    ...(place && forOverlay && { frame: frameOf(place) }),
  });
}

export async function withHostErrors<T>(root: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw toHostError(error, root);
  }
}

/** For the options, which are checked before there is a root. */
export function withHostErrorsSync<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toHostError(error, process.cwd());
  }
}
