import type Handlebars from 'handlebars';
import { messageOf, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { blockHelpers } from '../../../runtime/index.ts';
import { callAsset } from '../../asset-function.ts';
import type { UserFunction } from '../../functions.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import { placeOfLocation, sourceOfLocation } from './errors.ts';

/** The last argument that Handlebars passes to a helper, or to its look-up of a partial. */
export interface HandlebarsCallOptions {
  name: string;
  loc: hbs.AST.SourceLocation;
  /** The content, if the call is a block. */
  fn?: Handlebars.TemplateDelegate;
}

/** The user's helpers come last, so that they can replace the built-in ones. */
export function registerHelpers(
  handlebars: typeof Handlebars,
  userHelpers: ReadonlyMap<string, UserFunction>,
  getScope: () => Scope,
): void {
  const builtInHelpers = blockHelpers((path, { loc }) => {
    const scope = getScope();
    const source = sourceOfLocation(loc as hbs.AST.SourceLocation, scope);
    return callAsset(scope, { source, start: 0, end: 0 }, path);
  });
  handlebars.registerHelper(builtInHelpers as Handlebars.HelperDeclareSpec);

  handlebars.registerHelper('helperMissing', (...parameters: unknown[]) => {
    const { name, loc } = parameters.pop() as HandlebarsCallOptions;
    // With no arguments, `{{name}}` is only a variable that is not set.
    if (parameters.length === 0) return undefined;
    const hint = didYouMean(name, Object.keys(handlebars.helpers));
    const place = placeOfLocation(loc, getScope());
    throw new Problem(`There is no helper "${name}".`, { place, hint });
  });

  for (const [name, helper] of userHelpers) {
    handlebars.registerHelper(name, withErrorPlace(name, helper, getScope));
  }
}

/** Wraps a helper, so that its error gives its name and the place of the call. */
function withErrorPlace(
  name: string,
  helper: UserFunction,
  getScope: () => Scope,
): Handlebars.HelperDelegate {
  return function (this: unknown, ...parameters: unknown[]) {
    try {
      return helper.run.apply(this, parameters);
    } catch (error) {
      const scope = getScope();
      const { loc } = parameters.at(-1) as HandlebarsCallOptions;
      const reason = `The helper "${name}" failed: ${messageOf(error)}`;
      throw engineProblem(scope, error, placeOfLocation(loc, scope), reason);
    }
  };
}
