// The package handlebars-layouts, and helpers like it, look partials up in `Handlebars.partials`.
import type Handlebars from 'handlebars';
import { type Place, Problem } from '../../../errors/problem.ts';
import type { UserFunction } from '../../functions.ts';
import { warnFromRender } from '../../problems.ts';
import type { Scope } from '../../scope.ts';

type UserHelpers = ReadonlyMap<string, UserFunction>;

const INCLUDING_HELPERS = ['extend', 'embed'];
const LAYOUT_HELPERS = [...INCLUDING_HELPERS, 'block', 'content'];

export const MISSING_PARTIAL = /^Missing partial: /;
export const MISSING_PARTIAL_HINT =
  'Check its name and "engines.handlebars.partials". ' +
  'Give handlebars-layouts the export of "handlebars" itself, not one from create().';

export function hasLayoutHelpers(helpers: UserHelpers): boolean {
  return LAYOUT_HELPERS.every((name) => helpers.has(name));
}

/** Adds the helpers that `layouts.register(Handlebars)` has put on the package's own instance. */
export function withRegisteredLayouts(own: UserHelpers, shared: typeof Handlebars): UserHelpers {
  if (!LAYOUT_HELPERS.every((name) => shared.helpers[name])) return own;
  const registered = LAYOUT_HELPERS.map((name) => [name, { run: shared.helpers[name] }]);
  return new Map([...(registered as [string, UserFunction][]), ...own]);
}

/** While `work` runs, a name that is not in `Handlebars.partials` is given to `find`. */
export function withPartialFiles<T>(
  shared: typeof Handlebars,
  find: (name: string) => unknown,
  work: () => T,
): T {
  const registered = shared.partials;
  const partials = new Proxy(registered, {
    get(target, name) {
      const isRegistered = typeof name !== 'string' || name in target;
      return isRegistered ? Reflect.get(target, name) : find(name);
    },
  });
  Object.assign(shared, { partials });
  try {
    return work();
  } finally {
    Object.assign(shared, { partials: registered });
  }
}

/** In a browser there are no files to fill `Handlebars.partials` from. */
export function warnOfLayoutsInScript(scope: Scope, usedNames: ReadonlyMap<string, Place>): void {
  for (const name of INCLUDING_HELPERS) {
    const place = usedNames.get(name);
    if (!place) continue;
    const reason = `"${name}" finds no partial files in a template that is imported as a function.`;
    const hint = 'Use a partial block ({{#> name}}), or import the template with "?render".';
    warnFromRender(scope, new Problem(reason, { place, hint }));
  }
}
