// Nunjucks loses an error's file as the error travels up through the includes. So its generated
// code is rewritten to run each call, filter and error handler through hooks that know the file.
import { type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { applyEdits } from '../../../markup/edits.ts';
import { BINDER } from '../../../runtime/index.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { markOfCallOnLine } from '../../asset-function.ts';
import type { Bindable } from '../../binder.ts';
import { matchesInCode } from '../../javascript.ts';
import { engineProblem } from '../../problems.ts';
import { scopeOf } from './environments.ts';
import type {
  NunjucksEnvironment,
  NunjucksError,
  NunjucksFilter,
  NunjucksModule,
  NunjucksRenderFunctions,
} from './types.ts';

/** Captures the line and the column. */
const FUNCTION_CALL = /\(lineno = (\d+), colno = (\d+), runtime\.callWrap\(/;
const FILTER_LOOKUP = /\benv\.getFilter\((?=")/;
const ERROR_HANDLER = /\bruntime\.handleError\(e,/;
const HOOKED_CODE = new RegExp(
  `${FUNCTION_CALL.source}|${FILTER_LOOKUP.source}|${ERROR_HANDLER.source}`,
  'g',
);
const HOOKED_NAMES = /callWrap|getFilter|handleError/;

function hookFor(code: string, line?: string, column?: string): string {
  if (line) return `(lineno = ${line}, colno = ${column}, at.call(env, ${line}, ${column}, `;
  return code.startsWith('env') ? 'at.filter(env, ' : 'at.error(env, e,';
}

export function evaluateWithHooks(
  generatedCode: string,
  templateText: string,
  hooks: NunjucksErrorHooks,
): NunjucksRenderFunctions {
  // Lexing the code is slow, and is needed only if the template's own text could match.
  const matches = HOOKED_NAMES.test(templateText)
    ? matchesInCode(generatedCode, HOOKED_CODE)
    : [...generatedCode.matchAll(HOOKED_CODE)];
  const edits = matches.map((match) => {
    const [code, line, column] = match;
    return {
      start: match.index,
      end: match.index + code.length,
      text: hookFor(code, line, column),
    };
  });
  return evaluate(applyEdits(generatedCode, edits), { at: hooks });
}

/** The hooks of one file. The generated code counts its lines and columns from 0. */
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
