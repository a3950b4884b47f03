import { type Place, Problem } from '../errors/problem.ts';
import { describePattern, isFollowable, PATTERN_HINT } from '../markup/path-patterns.ts';

/** For a computed path that leads to no file. */
export function patternProblem(pattern: string, place: Place): Problem {
  const path = describePattern(pattern);
  if (isFollowable(pattern)) {
    const hint = 'Check its folder and extension. A computed part cannot hold a slash.';
    return new Problem(`No file matches the computed path "${path}".`, { place, hint });
  }
  const reason = `The computed path "${path}" cannot be followed, so its files are not built.`;
  return new Problem(reason, { place, hint: PATTERN_HINT });
}
