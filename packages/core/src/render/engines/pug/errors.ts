import { messageOf } from '../../../errors/problem.ts';
import { placeInBody } from '../../../load/source.ts';
import { markerBeforeSyntaxError } from '../../javascript.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import type { PugPosition } from './ast.ts';

export interface PugError extends PugPosition {
  filename?: string;
  /** The reason alone. `message` also holds an excerpt of the template. */
  msg?: string;
}

/** How Pug's debug code records its position. The groups are the line and the file, as JSON. */
const POSITION_MARKER = /pug_debug_line = (\d+);(?:pug_debug_filename = (".*?");)?/g;
/** The position in the generated code, which Babel adds to a message. */
const POSITION_SUFFIX = / \(\d+:\d+\)$/;

export function explainCompileError(error: unknown, scope: Scope): Error {
  const { filename, line, column, msg = messageOf(error) } = error as PugError;
  if (!filename) return engineProblem(scope, error, undefined, msg);
  const place = placeInBody(scope.readSource(filename), line, column);
  return engineProblem(scope, error, place, msg);
}

/**
 * Pug does not check the syntax of a `-` line until the whole page is one piece of code, and then
 * cannot say where the mistake is. `debugCode` is that page, generated with `compileDebug`.
 */
export function explainSyntaxError(
  error: { babylonError: Error },
  debugCode: string,
  scope: Scope,
): Error {
  const { filename, line, msg } = locateSyntaxError(error, debugCode);
  const source = filename ? scope.readSource(filename) : scope.template;
  return engineProblem(scope, error, placeInBody(source, line), msg);
}

export function locateSyntaxError(error: { babylonError: Error }, debugCode: string): PugError {
  const [, line, fileJson] = markerBeforeSyntaxError(debugCode, POSITION_MARKER) ?? [];
  return {
    filename: fileJson && (JSON.parse(fileJson) as string),
    line: Number(line ?? 1),
    msg: error.babylonError.message.replace(POSITION_SUFFIX, ''),
  };
}
