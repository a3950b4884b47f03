import { placeOf, Problem } from '../errors/problem.ts';
import { tokenFor } from './asset-token.ts';
import { type Bindable, createBindable, createBinder, type FunctionWithOrigin } from './binder.ts';
import { BINDER } from './calls.ts';
import { type Origin, originOf, withoutMarks } from './marks.ts';
import type { Scope } from './scope.ts';

/** Records a call of `asset()`, and gives the token that stands for its URL. */
export function callAsset(scope: Scope, origin: Origin, path: unknown): string {
  const isString = typeof path === 'string' || path instanceof String;
  if (!isString) {
    const place = placeOf('asset', [origin.source]);
    throw new Problem(`asset() needs a path, but was given ${String(path)}.`, { place });
  }

  const call = { path: withoutMarks(String(path)), origin };
  const token = tokenFor(call);
  scope.settings.assets.set(token, call);
  return token;
}

/** The place that the mark of a call names, or else the start of the current file. */
export function originOfCall({ sources, stack }: Scope, mark: string): Origin {
  return originOf(mark, sources) ?? { source: stack.current, start: 0, end: 0 };
}

/** Makes a function for templates that is told by the binder which file calls it. */
export function bindable(scope: Scope, run: FunctionWithOrigin): Bindable {
  return createBindable(run, () => originOfCall(scope, ''));
}

/** `asset` and the binder, for an engine whose templates can call functions. */
export function templateFunctions(scope: Scope): Record<string, unknown> {
  return {
    asset: bindable(scope, (origin, path) => callAsset(scope, origin, path)),
    [BINDER]: createBinder((mark) => originOfCall(scope, mark)),
  };
}
