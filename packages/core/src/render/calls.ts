// Helps the engines that embed JavaScript: rewrites calls of `asset()` and `require()` so that they
// know which file they are in, and turns a template's data into variables.
import type { Source } from '../load/source.ts';
import { type Edit, insertAt } from '../markup/edits.ts';
import { BINDER } from '../runtime/index.ts';
import type { Scope } from './scope.ts';
import type { Call } from './template-syntax.ts';

/** The functions that need to know which file calls them. */
export const PATH_FUNCTIONS = ['asset', 'require'];
/** What a template in JavaScript can call, whether or not its data are variables. */
export const BUILT_IN_FUNCTIONS = [...PATH_FUNCTIONS, 'slugify'];

const recordedCalls = new WeakMap<Scope, (Call & { source: Source })[]>();

/** Keeps a call in an imported template, whose path has to be bundled. */
export function recordCall(scope: Scope, source: Source, call: Call): void {
  const calls = recordedCalls.get(scope) ?? [];
  calls.push({ ...call, source });
  recordedCalls.set(scope, calls);
}

export function callsIn(scope: Scope, source: Source): Call[] {
  const calls = recordedCalls.get(scope) ?? [];
  return calls.filter((call) => call.source.id === source.id);
}

/** False for most files, which then need not be lexed. */
export function mayHaveCalls(text: string): boolean {
  return PATH_FUNCTIONS.some((name) => text.includes(name));
}

/**
 * Spreads the result of the function's binder before a call's arguments. Any other function has no
 * binder, and gets an empty spread. There is no space or `]`, at which Tempura ends an argument.
 */
export function callEdits({ javaScript, isUrl }: Call, mark: string): Edit[] {
  if (!javaScript) return [];
  const { callee, list } = javaScript;
  const parameters = isUrl ? `"${mark}",true` : `"${mark}"`;
  return [insertAt(list.start, `...${callee}?.${BINDER}?.(${parameters})??"",`)];
}

const IDENTIFIER = /[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*/gu;
const RESERVED_WORDS = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  false finally for function if import in instanceof new null return super switch this throw true
  try typeof var void while with undefined arguments eval`.split(/\s+/),
);
const RESERVED_WHEN_STRICT =
  /^(?:implements|interface|let|package|private|protected|public|static|yield)$/;

function isReserved(word: string, isStrict: boolean): boolean {
  if (RESERVED_WORDS.has(word)) return true;
  return isStrict && RESERVED_WHEN_STRICT.test(word);
}

/** Every word of some JavaScript that could be a variable. With no parser, it finds too many. */
export function possibleNames(code: string, isStrict = false): string[] {
  const words = new Set(code.match(IDENTIFIER));
  return [...words].filter((word) => !isReserved(word, isStrict));
}

/** An expression for the value of `name`: from the object `locals`, or else the outer scope. */
function variableValue(locals: string, name: string): string {
  const outerValue = `typeof ${name} !== "undefined" ? ${name} : undefined`;
  return `"${name}" in ${locals} ? ${locals}.${name} : ${outerValue}`;
}

/**
 * Code that runs `body` with `names` taken from the object `locals`, or else from the outer scope.
 * As in Pug, a `var` of one of the names keeps its value, and a `let` or a `const` hides it. A name
 * too many does no harm.
 */
export function wrapWithLocals(locals: string, names: readonly string[], body: string): string {
  const parameters = names.join(', ');
  const values = names.map((name) => variableValue(locals, name));
  const callArguments = ['this', ...values].join(', ');
  return `(function (${parameters}) { {\n${body}\n} }).call(${callArguments})`;
}
