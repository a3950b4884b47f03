import type { Edit } from '../markup/edits.ts';

/** The function that tells `asset` and `require` which file they are called from. */
export const BINDER = 'pagewrightAt';

const STRING_OR_CALL =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(?<![\w$]|[\w$)\]?]\.|(?:function|macro)\s+)(asset|require)\s*\(/g;

/** Writes the start of a call, up to its first argument. */
export type CallWriter = (name: string, mark: string) => string;

/** The binder hands back any function that is not the plugin's, so a template's own `asset` is left to work. */
export const throughBinder: CallWriter = (name, mark) => `${BINDER}("${mark}", ${name})(`;

/** Edits for the calls of `names` in some template code, which starts at `offset`. */
export function callEdits(
  code: string,
  offset: number,
  names: readonly string[],
  write: (name: string, at: number) => string,
): Edit[] {
  if (!names.some((name) => code.includes(name))) return [];
  return [...code.matchAll(STRING_OR_CALL)]
    .filter(([, name = '']) => names.includes(name))
    .map(({ index, 0: call, 1: name = '' }) => ({
      start: offset + index,
      end: offset + index + call.length,
      text: write(name, offset + index),
    }));
}

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while with
  undefined arguments eval`.split(/\s+/),
);
const RESERVED_WHEN_STRICT =
  /^(?:implements|interface|let|package|private|protected|public|static|yield)$/;

/** Every word of some JavaScript that could be a variable. It is a superset, found with no parser. */
export function possibleNames(code: string, isStrict = false): string[] {
  const words = new Set(code.match(/[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*/gu));
  return [...words].filter(
    (word) => !RESERVED.has(word) && !(isStrict && RESERVED_WHEN_STRICT.test(word)),
  );
}

/**
 * Runs `body` with `names` taken from the object `locals`, or else from the outer scope. As in Pug, a `var` of
 * one of the names keeps its value, and a `let` or a `const` hides it. A name too many does no harm.
 */
export function withNames(locals: string, names: readonly string[], body: string): string {
  const values = names.map(
    (name) =>
      `, "${name}" in ${locals} ? ${locals}.${name} : typeof ${name} !== "undefined" ? ${name} : undefined`,
  );
  return `(function (${names.join(', ')}) { {\n${body}\n} }).call(this${values.join('')})`;
}
