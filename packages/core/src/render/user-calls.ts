import { watchSettling } from '../errors/unsettled.ts';
import { relative } from '../utils/paths.ts';
import { hasMark } from './marks.ts';
import type { Scope } from './scope.ts';

/** One call of a helper, filter or function of the user's. */
export interface UserCall {
  /** Such as `helper "shout"`. */
  label: string;
  run(this: unknown, ...parameters: unknown[]): unknown;
  self: unknown;
  parameters: readonly unknown[];
  /** It is given a part of the template to render. */
  isBlock?: boolean;
}

/** Captured HTML may be wrapped: in a safe string, a list, or the named arguments. */
const MARK_SEARCH_DEPTH = 2;

function holdsMark(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || value instanceof String) return hasMark(String(value));
  if (typeof value !== 'object' || value === null || depth === 0) return false;
  // Getters are not run, as the user's code did not ask for them.
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.some((member) => holdsMark(member.value, depth - 1));
}

/** Engines call the user's functions through this, so that a tracing render can repeat them. */
export function callUserFunction(scope: Scope | undefined, call: UserCall): unknown {
  const { label, self, parameters, isBlock } = call;
  const run = (): unknown => call.run.call(self, ...parameters);
  if (!scope) return run();

  // A result from the first render would lack the marks that this call is to pass on.
  const maySkip =
    !!scope.settings.playback &&
    !isBlock &&
    !parameters.some((parameter) => holdsMark(parameter, MARK_SEARCH_DEPTH));
  const result = scope.tape.call(label, run, maySkip);
  if (!(result instanceof Promise)) return result;

  const { host } = scope.project;
  const path = relative(host.root, scope.stack.current.file);
  const watched = watchSettling(host.warn, `The ${label} in ${path}`, result);
  // A template may leave the promise unused.
  watched.catch(() => {});
  return watched;
}
