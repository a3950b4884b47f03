// Nunjucks loses an error's file as the error travels up through the includes. So its generated
// code is rewritten to run each call, filter and error handler through hooks that know the file.
import { applyEdits } from '../../../markup/edits.ts';
import { matchesInCode } from '../../javascript.ts';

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

/** The result needs a `NunjucksErrorHooks` in the variable `at`. */
export function withErrorHooks(generatedCode: string, templateText: string): string {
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
  return applyEdits(generatedCode, edits);
}
