// Helps the engines that embed JavaScript: rewrites calls of `asset()` and `require()` so that they
// know which file they are in, and turns a template's data into variables.
import type { Edit } from '../markup/edits.ts';

/**
 * The name of the binder, a function that every template can call. Given a mark and `asset` or
 * `require`, it returns a version of that function for the file that the mark names.
 */
export const BINDER = 'pagewrightAt';

const STRING_LITERAL = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;
/** Rules out the end of a longer name, a method, and the declaration of a function or a macro. */
const STANDS_ALONE = /(?<![\w$]|[\w$)\]?]\.|(?:function|macro)\s+)/;
const CALL_START = /(asset|require)\s*\(/;
/** Strings are matched only so that what looks like a call inside one is passed over. */
const STRING_OR_CALL = new RegExp(
  `${STRING_LITERAL.source}|${STANDS_ALONE.source}${CALL_START.source}`,
  'g',
);

/** Writes the start of a call, up to its first argument. */
export type CallWriter = (name: string, mark: string) => string;

/** The binder returns other functions unchanged, so a template's own `asset` still works. */
export const writeBoundCall: CallWriter = (name, mark) => `${BINDER}("${mark}", ${name})(`;

/** Edits for the calls of `names` in some template code, which starts at `offset`. */
export function callEdits(
  code: string,
  offset: number,
  names: readonly string[],
  write: (name: string, callOffset: number) => string,
): Edit[] {
  const mayHaveCalls = names.some((name) => code.includes(name));
  if (!mayHaveCalls) return [];

  const edits: Edit[] = [];
  for (const match of code.matchAll(STRING_OR_CALL)) {
    const [callStart, name = ''] = match;
    if (!names.includes(name)) continue;
    const start = offset + match.index;
    const end = start + callStart.length;
    edits.push({ start, end, text: write(name, start) });
  }
  return edits;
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
