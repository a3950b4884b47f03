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

/** Engines call the user's functions through this. */
export function callUserFunction(_scope: Scope | undefined, call: UserCall): unknown {
  return call.run.call(call.self, ...call.parameters);
}
