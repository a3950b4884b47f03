import {
  describeProblem,
  findProblem,
  codeFrame,
  groupProblems,
  type Problem,
  inRealFile,
} from '@pagewright/core';

/** How many further problems are described in full. Each one after that gets a single line. */
const MAX_DETAILED = 50;

/** An error in the shape that Rollup, Rolldown and Vite's overlay all accept. */
export interface HostError extends Error {
  plugin?: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

function describeInOneLine(problem: Problem, root: string): string {
  const description = describeProblem(problem, root, false);
  const [firstLine = ''] = description.split('\n', 1);
  return firstLine;
}

/** Describes a problem, and the others that were found with it. */
function describeAll(problem: Problem, root: string, withFirstFrame: boolean): string {
  const problems = [problem, ...problem.others];
  const [first = problem, ...others] = groupProblems(problems);
  const sections = [describeProblem(first, root, withFirstFrame)];
  for (const other of others.slice(0, MAX_DETAILED)) {
    sections.push(describeProblem(other, root));
  }

  const remaining = others.slice(MAX_DETAILED);
  const lines = remaining.map((other) => describeInOneLine(other, root));
  sections.push(lines.join('\n'));

  if (others.length > 0) sections.push(`${problems.length} problems in all.`);
  return sections.filter(Boolean).join('\n\n');
}

/**
 * The one place where a `Problem` becomes the host's kind of error. Other errors pass through.
 * Vite's overlay shows `frame` on its own, so `forOverlay` keeps that frame out of the message.
 */
export function toHostError(error: unknown, root: string, forOverlay = false): HostError {
  const problem = findProblem(error);
  if (!problem) return error instanceof Error ? error : new Error(String(error));

  const message = describeAll(problem, root, !forOverlay);
  const hostError: HostError = new Error(message);
  // The plugin's own stack would only bury the message.
  hostError.stack = '';
  hostError.plugin = 'pagewright';

  const place = problem.place && inRealFile(problem.place);
  if (!place) return hostError;
  const { file, line, column } = place;
  hostError.id = file;
  if (line) hostError.loc = { file, line, column: column ?? 1 };
  if (forOverlay) hostError.frame = codeFrame(place);
  return hostError;
}

export async function withHostErrors<T>(root: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw toHostError(error, root);
  }
}

/** For checking the options, which happens before the project's root is known. */
export function withHostErrorsSync<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toHostError(error, process.cwd());
  }
}
