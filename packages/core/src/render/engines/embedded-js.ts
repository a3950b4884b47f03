// Shared by the engines whose tags hold JavaScript: EJS, Eta and Tempura.
import type { Source } from '../../load/source.ts';
import type { Span } from '../../markup/edits.ts';
import { findJavaScriptCalls, markerBeforeSyntaxError } from '../javascript.ts';
import type { CompiledFile } from '../link-files.ts';
import type { TemplateSyntax } from '../template-syntax.ts';

/** One of an engine's tags, with its delimiters. A comment has no `code`. */
export interface EmbeddedTag extends Span {
  code?: Span;
}

export interface EmbeddedSyntax extends TemplateSyntax {
  findCalls: NonNullable<TemplateSyntax['findCalls']>;
  findCode(text: string): EmbeddedTag[];
}

/** The JavaScript of all tags, each piece at its own offset. A comment may span several tags. */
export function javaScriptIn(text: string, tags: readonly EmbeddedTag[]): string {
  let javaScript = '';
  for (const { code } of tags) {
    if (!code) continue;
    const padding = ';'.padStart(code.start - javaScript.length);
    // The line break ends a `//` comment with its tag.
    javaScript += `${padding}${text.slice(code.start, code.end)}\n`;
  }
  return javaScript;
}

/** `holders` are the variables that hold a template's data, and with it `asset`. */
export function embeddedSyntax(
  findCode: EmbeddedSyntax['findCode'],
  holders: readonly string[] = [],
): EmbeddedSyntax {
  return {
    isJavaScript: true,
    findCode,
    findCalls(text, names) {
      const javaScript = javaScriptIn(text, findCode(text));
      return findJavaScriptCalls(javaScript, names, holders);
    },
  };
}

/** The code of a tag, less the name of an `include()` whose result is all that the tag prints. */
export function withoutPrintedInclude(tag: string): string {
  const [call] = findJavaScriptCalls(
    tag.replace(/^\W+/, (opener) => ' '.repeat(opener.length)),
    ['include'],
  );
  if (!call) return tag;
  const { list } = call.javaScript!;
  const surroundings = tag.slice(0, call.start) + tag.slice(list.end + 1);
  const isAlone = !/[a-z\d(]/i.test(surroundings);
  return isAlone ? tag.slice(list.start, list.end) : tag;
}

/** The names that Eta's or EJS's code gives to `include()` and `layout()` as plain strings. */
export function literalIncludes(source: Source, syntax: EmbeddedSyntax): CompiledFile['includes'] {
  const calls = syntax.findCalls(source.body, ['include', 'layout']);
  return calls.flatMap(({ path }) => (path ? [{ name: path }] : []));
}

/** The line of the template that holds a syntax error. `lineMarker` captures a line's number. */
export function syntaxErrorLine(generatedCode: string, lineMarker: RegExp): number {
  const marker = markerBeforeSyntaxError(generatedCode, lineMarker);
  return Number(marker?.[1] ?? 1);
}
