// `asset()` and `require()` look a path up from the file that calls them. So a call in a template
// is rewritten to pass its mark to the binder first: `binder(mark, asset)(path)`.
import type { Origin } from './marks.ts';

export type FunctionWithOrigin = (origin: Origin, path: unknown) => unknown;

/** A function for templates. The binder uses its `at` to tell it where it is called from. */
export type Bindable = ((path: unknown) => unknown) & { at?: FunctionWithOrigin };

type Binder = (mark: string, callee?: Bindable) => unknown;

/** `getDefaultOrigin` serves the calls that do not go through the binder. */
export function createBindable(run: FunctionWithOrigin, getDefaultOrigin: () => Origin): Bindable {
  const runUnbound = (path: unknown): unknown => run(getDefaultOrigin(), path);
  return Object.assign(runUnbound, { at: run });
}

export function createBinder(originOf: (mark: string) => Origin): Binder {
  return (mark, callee) => {
    // The template may have a function of its own under the name of one of the plugin's.
    const boundCallee = callee?.at?.bind(undefined, originOf(mark));
    return boundCallee ?? callee;
  };
}
