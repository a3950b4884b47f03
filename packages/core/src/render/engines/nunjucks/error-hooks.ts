import { type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { BINDER } from '../../../runtime/index.ts';
import { markOfCallOnLine } from '../../asset-function.ts';
import type { Bindable } from '../../binder.ts';
import { engineProblem } from '../../problems.ts';
import { scopeOf } from './environments.ts';
import type {
  NunjucksEnvironment,
  NunjucksError,
  NunjucksFilter,
  NunjucksModule,
} from './types.ts';

/** What `withErrorHooks` makes one file's code call. That code counts its lines and columns from 0. */
export class NunjucksErrorHooks {
  readonly #nunjucks: NunjucksModule;
  readonly #source: Source;

  constructor(nunjucks: NunjucksModule, source: Source) {
    this.#nunjucks = nunjucks;
    this.#source = source;
  }

  /** Replaces `runtime.callWrap`. It also tells `asset()` where it is called. */
  call(env: NunjucksEnvironment, line: number, column: number, ...parameters: unknown[]): unknown {
    const [callee, name, context, list] = parameters as [Bindable?, string?, object?, unknown[]?];
    const site = callee?.[BINDER]?.(markOfCallOnLine(this.#source, line + 1)) ?? [];
    try {
      return this.#nunjucks.runtime.callWrap(callee, name, context, [...site, ...list!]);
    } catch (error) {
      throw engineProblem(scopeOf(env), error, placeInBody(this.#source, line + 1, column + 1));
    }
  }

  /** Replaces `env.getFilter`. */
  filter(env: NunjucksEnvironment, name: string): NunjucksFilter {
    const scope = scopeOf(env);
    const getPlace = (): Place => scope.stack.placeOf(name, this.#source);
    const filter = env.filters[name];
    if (!filter) {
      throw new Problem(`There is no filter "${name}".`, {
        place: getPlace(),
        hint: didYouMean(name, Object.keys(env.filters)),
      });
    }

    return function (this: unknown, ...parameters: unknown[]) {
      try {
        return filter.apply(this, parameters);
      } catch (error) {
        throw engineProblem(scope, error, getPlace());
      }
    };
  }

  /** Replaces `runtime.handleError`. */
  error(env: NunjucksEnvironment, error: NunjucksError, line: number, column: number): Error {
    const place = error.lineno
      ? placeInBody(this.#source, error.lineno, error.colno)
      : placeInBody(this.#source, line + 1, column + 1);
    return engineProblem(scopeOf(env), error, place);
  }
}
