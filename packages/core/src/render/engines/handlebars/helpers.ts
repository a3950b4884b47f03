import type Handlebars from 'handlebars';
import { findProblem, messageOf, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import type { Source } from '../../../load/source.ts';
import { blockHelpers, withDataFallback } from '../../../runtime/handlebars.ts';
import { cached } from '../../../utils/collections.ts';
import { callAsset } from '../../asset-function.ts';
import type { UserFunction } from '../../functions.ts';
import { hasPlaceholder } from '../../own-results.ts';
import { USE_DATA_HINT } from '../../printed-promises.ts';
import { engineProblem, warnFromRender } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import { callUserFunction } from '../../user-calls.ts';
import { placeOfLocation, sourceOfLocation } from './errors.ts';
import { hasLayoutHelpers, MISSING_PARTIAL, MISSING_PARTIAL_HINT } from './layouts.ts';
import { recordBlocks, traceBlock } from './trace-block.ts';

/** The last argument that Handlebars passes to a helper, or to its look-up of a partial. */
export interface HandlebarsCallOptions {
  name: string;
  loc: hbs.AST.SourceLocation;
  hash?: object;
  /** What stands before a partial that has a line to itself. */
  indent?: string;
  /** The content, if the call is a block. */
  fn?: Handlebars.TemplateDelegate;
}

type Helpers = Record<string, Handlebars.HelperDelegate>;

const VALUE_BLOCKS = ['if', 'unless', 'each', 'with'];

/**
 * The helpers of one render. The user's come last, so that they can replace the built-in ones.
 * `reportedCalls` keeps a partial's mistake from being reported for each page. `callPlaces` holds
 * the places of the user's helpers that are running, the innermost last.
 */
export function createHelpers(
  handlebars: typeof Handlebars,
  userHelpers: ReadonlyMap<string, UserFunction>,
  scope: Scope,
  reportedCalls: WeakMap<Source, Set<string>>,
  callPlaces: hbs.AST.SourceLocation[],
): Helpers {
  const helpers = blockHelpers((path, { loc }, page) => {
    const source = sourceOfLocation(loc as hbs.AST.SourceLocation, scope);
    return callAsset(scope, { source, start: 0, end: 0 }, path, page);
  }) as Helpers;

  helpers.helperMissing = (...parameters: unknown[]) => {
    const { name, loc, hash = {} } = parameters.pop() as HandlebarsCallOptions;
    // With no arguments, `{{name}}` is only a variable that is not set.
    if (parameters.length === 0 && Object.keys(hash).length === 0) return undefined;

    const hint = didYouMean(name, Object.keys({ ...handlebars.helpers, ...helpers }));
    const place = placeOfLocation(loc, scope);
    const problem = new Problem(`There is no helper "${name}".`, { place, hint });
    if (parameters.length > 0) throw problem;

    // Handlebars gives nothing for a call that has only named arguments.
    const source = sourceOfLocation(loc, scope);
    const reported = cached(reportedCalls, source, () => new Set<string>());
    const position = `${place.line}:${place.column}`;
    if (!reported.has(position)) warnFromRender(scope, problem);
    reported.add(position);
    return undefined;
  };

  for (const name of VALUE_BLOCKS) {
    helpers[name] = warningOfPromises(handlebars.helpers[name]!, scope);
  }
  for (const [name, helper] of userHelpers) {
    helpers[name] = withErrorPlace(name, helper, scope, callPlaces);
  }
  // A layout in front matter prints its page as `{{{content}}}`.
  if (hasLayoutHelpers(userHelpers)) {
    helpers.content = withDataFallback('content', helpers.content!) as Handlebars.HelperDelegate;
  }
  return helpers;
}

/** To a built-in block, a promise is true and empty, whatever its value. */
function warningOfPromises(
  block: Handlebars.HelperDelegate,
  scope: Scope,
): Handlebars.HelperDelegate {
  return function (this: unknown, ...parameters) {
    if (parameters[0] instanceof Promise) {
      const { name, loc } = parameters.at(-1) as HandlebarsCallOptions;
      const reason = `"#${name}" is given a promise, and Handlebars cannot wait for it.`;
      const place = placeOfLocation(loc, scope);
      scope.project.warnOnce(new Problem(reason, { place, hint: USE_DATA_HINT }));
    }
    return block.apply(this, parameters);
  };
}

/** Wraps a helper, so that its error gives its name and the place of the call. */
function withErrorPlace(
  name: string,
  { run }: UserFunction,
  scope: Scope,
  callPlaces: hbs.AST.SourceLocation[],
): Handlebars.HelperDelegate {
  return function (this: unknown, ...parameters: unknown[]) {
    const { loc, fn } = parameters.at(-1) as HandlebarsCallOptions;
    callPlaces.push(loc);
    try {
      const label = `helper "${name}"`;
      const call = { label, run, self: this, parameters, isBlock: !!fn };
      if (fn && scope.settings.playback) return traceBlock(scope, call);
      if (fn && hasPlaceholder(sourceOfLocation(loc, scope))) recordBlocks(scope, call);
      return callUserFunction(scope, call);
    } catch (error) {
      const reason = `The helper "${name}" failed: ${messageOf(error)}`;
      const place = placeOfLocation(loc, scope);
      if (!findProblem(error) && MISSING_PARTIAL.test(messageOf(error))) {
        throw new Problem(reason, { place, hint: MISSING_PARTIAL_HINT, cause: error });
      }
      throw engineProblem(scope, error, place, reason);
    } finally {
      callPlaces.pop();
    }
  };
}
