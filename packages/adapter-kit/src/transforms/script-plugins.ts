// Many plugins have no filter, and take whatever they are given for a script or make one of it.
// They are meant for what scripts import, so what they do to a page or its CSS is ignored.
import { parseScript } from '@pagewright/core';
import type { Program } from 'acorn';
import type { HookInput } from './hook-filter.ts';

const MODULE_WORD = /\b(?:import|exports?)\b/;
const MODULE_STATEMENT = /^(?:Import|Export)/;
const COMMONJS_EXPORT = /\bmodule\.exports\s*=/;
/** What tells code from a word or a `{{ name }}`, which parse as JavaScript too. */
const SIGN_OF_CODE = /[;=]|\/[*/]|\bimport\b|^\s*[\w$.]+\(/;
/** The messages of es-module-lexer, esbuild, SWC and Oxc, whose errors have no other mark. */
const PARSER_MESSAGE = /^(?:Parse error|Transform failed)|Expression expected|PARSE_ERROR/;

function tryParse(code: string): Program | undefined {
  try {
    return parseScript(code);
  } catch {
    return undefined;
  }
}

function isModule(code: string): boolean {
  if (!MODULE_WORD.test(code)) return false;
  const program = tryParse(code);
  if (!program) return false;
  return COMMONJS_EXPORT.test(code) || program.body.some(({ type }) => MODULE_STATEMENT.test(type));
}

/** Whether `result` is `code` with a script round it, such as a banner or an import. */
function addsScript({ code, moduleType }: HookInput, result: string): boolean {
  const start = result.indexOf(code);
  if (start < 0) return false;
  const addition = result.slice(0, start) + result.slice(start + code.length);
  // A comment, or a rule with its brace on a new line, is both CSS and JavaScript.
  if (moduleType === 'css') return isModule(addition);
  // In a classic script, `<!--` starts a comment.
  if (addition.trimStart().startsWith('<')) return false;
  return SIGN_OF_CODE.test(addition) && !!tryParse(addition);
}

export function isScriptResult(input: HookInput, result: string): boolean {
  // A plugin that extracts a file's text leaves an empty module.
  if (result.trim() === '') return true;
  if (addsScript(input, result)) return true;
  return !result.startsWith('<') && isModule(result);
}

/** Whether an error comes from a JavaScript parser. */
export function isScriptSyntaxError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  // Acorn's and Babel's have a position, which those of `JSON.parse` lack.
  if (error instanceof SyntaxError && 'loc' in error) return true;
  const { code } = error as { code?: unknown };
  return code === 'PARSE_ERROR' || PARSER_MESSAGE.test(error.message);
}
