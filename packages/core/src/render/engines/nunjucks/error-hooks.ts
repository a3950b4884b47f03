// Nunjucks loses an error's file as the error travels up through the includes. So its generated
// code is rewritten to run each call, filter and error handler through hooks that know the file.
import { type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { engineProblem } from '../../problems.ts';
import { scopeOf } from './environments.ts';
import type {
  NunjucksEnvironment,
  NunjucksError,
  NunjucksFilter,
  NunjucksModule,
  NunjucksRenderFunctions,
} from './types.ts';

const FUNCTION_CALL = /\(lineno = (\d+), colno = (\d+), runtime\.callWrap\(/g;
const FILTER_LOOKUP = /\benv\.getFilter\((?=")/g;
const ERROR_HANDLER = /\bruntime\.handleError\(e,/g;

export function evaluateWithHooks(
  generatedCode: string,
  hooks: NunjucksErrorHooks,
): NunjucksRenderFunctions {
  const code = generatedCode
    .replace(FUNCTION_CALL, '(lineno = $1, colno = $2, at.call(env, $1, $2, ')
    .replace(FILTER_LOOKUP, 'at.filter(env, ')
    .replace(ERROR_HANDLER, 'at.error(env, e,');
  return evaluate(code, { at: hooks });
}

/** The hooks of one file. The generated code counts its lines and columns from 0. */
export class NunjucksErrorHooks {
  readonly #nunjucks: NunjucksModule;
  readonly #source: Source;

  constructor(nunjucks: NunjucksModule, source: Source) {
    this.#nunjucks = nunjucks;
    this.#source = source;
  }

  /** Replaces `runtime.callWrap`. */
  call(env: NunjucksEnvironment, line: number, column: number, ...parameters: unknown[]): unknown {
    try {
      return this.#nunjucks.runtime.callWrap(...parameters);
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
