// Shared by the engines whose templates hold JavaScript: EJS, Eta and Pug.
import type { Source } from '../../load/source.ts';
import { findTemplateCode } from '../../markup/code-regions.ts';
import { acorn } from '../../utils/libraries.ts';
import type { TemplateSyntax } from '../annotate.ts';
import type { CompiledFile } from '../link-files.ts';

/** `<%# … %>`, with any two characters as the opening delimiter. */
const COMMENT_TAG = /^\S{2}#/;
/** `include('name')` or `layout('name')`. The second group is the name. */
const LITERAL_INCLUDE = /(?<![\w$.])(?:include|layout)\(\s*(["'`])([^"'`$]+)\1\s*[,)]/g;

const FUNCTION_BODY_OPTIONS = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
} as const;

/** The text of each of the engine's tags in a template, with its delimiters. */
export function tagsIn(text: string, syntax: TemplateSyntax): string[] {
  const spans = findTemplateCode(text, syntax.delimiters);
  return spans.map(({ start, end }) => text.slice(start, end));
}

/** The names that Eta's or EJS's code gives to `include()` and `layout()` as plain strings. */
export function literalIncludes(source: Source, syntax: TemplateSyntax): CompiledFile['includes'] {
  const tags = tagsIn(source.body, syntax);
  const code = tags.filter((tag) => !COMMENT_TAG.test(tag)).join('\n');
  const calls = [...code.matchAll(LITERAL_INCLUDE)];
  return calls.map((call) => ({ name: call[2] ?? '' }));
}

/**
 * The line of the template that holds a syntax error, which V8 does not report. `lineMarker`
 * matches the statement with which the generated code records its current line.
 */
export function syntaxErrorLine(generatedCode: string, lineMarker: RegExp): number {
  try {
    acorn().parse(generatedCode, FUNCTION_BODY_OPTIONS);
    return 1;
  } catch (error) {
    const { pos } = error as { pos: number };
    const codeBeforeError = generatedCode.slice(0, pos);
    const lastMarker = [...codeBeforeError.matchAll(lineMarker)].at(-1);
    return Number(lastMarker?.[1] ?? 1);
  }
}
