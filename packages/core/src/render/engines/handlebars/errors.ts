import { findProblem, messageOf, type Place } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';

/** Lines count from 1, and columns from 0. */
interface HandlebarsError {
  lineNumber?: number;
  column?: number;
}

const LINE_IN_MESSAGE = /on line (\d+)/;
/** The parser's line number, and its excerpt with a `---^` pointer. The group is worth keeping. */
const LINE_AND_EXCERPT = / on line \d+([:.].*)\n(?:.*\n-*\^\n?)?/;
const POSITION_SUFFIX = / - \d+:\d+$/;

/** Handlebars is given each file's id as its name, and keeps that in every location. */
export function sourceOfLocation(
  location: hbs.AST.SourceLocation | undefined,
  scope: Scope,
): Source {
  return scope.sources.get(location?.source ?? '') ?? scope.stack.current;
}

export function placeOfLocation(location: hbs.AST.SourceLocation, scope: Scope): Place {
  const source = sourceOfLocation(location, scope);
  const { line, column } = location.start;
  return placeInBody(source, line, column + 1);
}

export function explainCompileError(error: unknown, source: Source, scope: Scope): Error {
  const { lineNumber, column = 0 } = error as HandlebarsError;
  const message = messageOf(error);
  const lineInMessage = LINE_IN_MESSAGE.exec(message)?.[1];
  const line = lineNumber ?? Number(lineInMessage ?? 1);
  const withoutExcerpt = message.replace(LINE_AND_EXCERPT, '$1 ');
  const reason = withoutExcerpt.replace(POSITION_SUFFIX, '');
  return engineProblem(scope, error, placeInBody(source, line, column + 1), reason);
}

/** `locate` gives the tag that failed, for an error that does not say so. */
export function explainRenderError(
  error: unknown,
  scope: Scope,
  locate: () => hbs.AST.SourceLocation | undefined,
): Error {
  const { lineNumber, column = 0 } = error as HandlebarsError;
  if (lineNumber) {
    return engineProblem(scope, error, placeInBody(scope.stack.current, lineNumber, column + 1));
  }
  const problem = engineProblem(scope, error);
  if (findProblem(error)?.place || scope.pending.length > 0) return problem;
  const location = locate();
  return location ? engineProblem(scope, error, placeOfLocation(location, scope)) : problem;
}
