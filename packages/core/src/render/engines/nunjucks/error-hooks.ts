// Nunjucks loses an error's file as the error travels up through the includes. So its generated
// code is rewritten to run each call, filter and error handler through hooks that know the file.
import { type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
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
    .replace(FUNCTION_CALL, '(lineno = $1, colno = $2, at.call($1, $2, ')
    .replace(FILTER_LOOKUP, 'at.filter(')
    .replace(ERROR_HANDLER, 'at.error(e,');
  return evaluate(code, { at: hooks });
}

/** The hooks of one file. The generated code counts its lines and columns from 0. */
export class NunjucksErrorHooks {
  readonly #nunjucks: NunjucksModule;
  readonly #env: NunjucksEnvironment;
  readonly #source: Source;
  readonly #getScope: () => Scope;

  constructor(
    nunjucks: NunjucksModule,
    env: NunjucksEnvironment,
    source: Source,
    getScope: () => Scope,
  ) {
    this.#nunjucks = nunjucks;
    this.#env = env;
    this.#source = source;
    this.#getScope = getScope;
  }

  /** Replaces `runtime.callWrap`. */
  call(line: number, column: number, ...parameters: unknown[]): unknown {
    try {
      return this.#nunjucks.runtime.callWrap(...parameters);
    } catch (error) {
      throw this.#fail(error, placeInBody(this.#source, line + 1, column + 1));
    }
  }

  /** Replaces `env.getFilter`. */
  filter(name: string): NunjucksFilter {
    const getPlace = (): Place => this.#getScope().stack.placeOf(name, this.#source);
    const filter = this.#env.filters[name];
    if (!filter) {
      throw new Problem(`There is no filter "${name}".`, {
        place: getPlace(),
        hint: didYouMean(name, Object.keys(this.#env.filters)),
      });
    }

    const explain = (error: unknown): Error => this.#fail(error, getPlace());
    return function (this: unknown, ...parameters: unknown[]) {
      try {
        return filter.apply(this, parameters);
      } catch (error) {
        throw explain(error);
      }
    };
  }

  /** Replaces `runtime.handleError`. */
  error(error: NunjucksError, line: number, column: number): Error {
    if (error.lineno) {
      return this.#fail(error, placeInBody(this.#source, error.lineno, error.colno));
    }
    return this.#fail(error, placeInBody(this.#source, line + 1, column + 1));
  }

  #fail(error: unknown, place: Place): Error {
    return engineProblem(this.#getScope(), error, place);
  }
}
