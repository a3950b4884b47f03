// `asset()` and `require()` look a path up from the file that calls them. So a call hands them its
// place before the path. The function itself makes that argument, and a user's own function of the
// same name therefore gets none.
import { BINDER } from '../runtime/index.ts';
import type { Origin } from './marks.ts';

export type FunctionWithOrigin = (origin: Origin, path: unknown, page?: unknown) => unknown;

/** A function for templates. Its binder gives the arguments to put before those of a call. */
export type Bindable = ((...parameters: unknown[]) => unknown) & {
  [BINDER]?: (mark: string, isUrl?: boolean) => unknown[];
};

export class CallSite {
  /** Empty for a call that did not say where it is. */
  readonly mark: string;
  /** The call stands where even `require()` means the file's URL. */
  readonly isUrl: boolean;

  constructor(mark: string, isUrl = false) {
    this.mark = mark;
    this.isUrl = isUrl;
  }
}

export function createBindable(run: (site: CallSite, ...rest: unknown[]) => unknown): Bindable {
  function asset(...parameters: unknown[]): unknown {
    const [first, ...rest] = parameters;
    if (first instanceof CallSite) return run(first, ...rest);
    return run(new CallSite(''), ...parameters);
  }
  const binder = (mark: string, isUrl?: boolean): unknown[] => [new CallSite(mark, isUrl)];
  return Object.defineProperty(asset, BINDER, { value: binder });
}
