import { cached } from '../utils/collections.ts';
import { Problem } from './problem.ts';

/** Up to this many problems of one kind in one file are each shown in full. */
const MAX_SHOWN = 5;
const QUOTED_TEXT = /"[^"]*"/g;

/** Problems are of one kind if their reasons differ only in what they quote. */
function kindAndFileOf({ reason, place }: Problem): string {
  return `${place?.file}\0${reason.replace(QUOTED_TEXT, '""')}`;
}

function listItemOf({ reason, place, hint }: Problem, firstHint: string | undefined): string {
  const line = place?.line ? `line ${place.line}: ` : '';
  const ownHint = hint && hint !== firstHint ? ` ${hint}` : '';
  return `  ${line}${reason}${ownHint}`;
}

/** The first problem, with the count and the next few below its hint. */
function summarize(first: Problem, rest: readonly Problem[]): Problem {
  const listed = rest.slice(0, MAX_SHOWN - 1);
  const lines = [
    first.hint,
    `This file has ${rest.length + 1} problems of this kind. The next are:`,
    ...listed.map((problem) => listItemOf(problem, first.hint)),
    `  and ${rest.length - listed.length} more.`,
  ];
  const hint = lines.filter(Boolean).join('\n');
  const summary = new Problem(first.reason, { hint });
  // The constructor would lead the place back through the `replace` option a second time.
  return Object.assign(summary, { place: first.place, page: first.page });
}

/** Makes one problem of many of one kind in one file. The others keep their order. */
export function groupProblems(problems: readonly Problem[]): Problem[] {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (problem.place) cached(groups, kindAndFileOf(problem), () => []).push(problem);
  }
  return problems.flatMap((problem) => {
    const group = groups.get(kindAndFileOf(problem)) ?? [];
    if (group.length <= MAX_SHOWN) return [problem];
    return problem === group[0] ? [summarize(problem, group.slice(1))] : [];
  });
}
