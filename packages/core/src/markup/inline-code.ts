import type * as Acorn from 'acorn';
import { acorn } from '../utils/libraries.ts';
import { applyEdits, type Edit } from './edits.ts';

/** What an HTML parser would act on, or change, inside a script. */
// oxlint-disable-next-line no-control-regex
const HAZARD = /<\/script|<!--|\0/gi;

/** A comment that would point at a file that is not there. */
export function withoutMapComment(code: string): string {
  return code.replace(
    /^\/\/# sourceMappingURL=\S*\s*$(?![^])|\/\*# sourceMappingURL=[^\s*]*\s*\*\/\s*$(?![^])/m,
    '',
  );
}

export function escapeStyle(css: string): string {
  return withoutMapComment(css)
    .replace(/^\uFEFF?(?:@charset "[^"]*";\s*)?/, '')
    .replace(/<(?=\/style)/gi, '<\\')
    .trimEnd();
}

/** JSON, or a JavaScript literal, that is safe in a script element. */
export const scriptJson = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');

const hexEscape = (character: string): string =>
  `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** Rewrites a script so that it means the same between `<script>` and `</script>`. */
export function escapeScript(source: string, sourceType: 'script' | 'module'): string {
  const code = withoutMapComment(source).trimEnd();
  const hazards = [...code.matchAll(HAZARD)];
  if (hazards.length === 0) return code;

  const tokens: Acorn.Token[] = [];
  const { parse } = acorn();
  parse(code, { ecmaVersion: 'latest', sourceType, onToken: tokens });
  const textOf = (token: Acorn.Token | undefined): string =>
    token ? code.slice(token.start, token.end) : '';
  /** For each template literal that is open: is it the argument of `String.raw`? */
  const templates: boolean[] = [];
  let next = 0;

  const edits = hazards.map(({ index, 0: hazard }): Edit => {
    for (; tokens[next]!.end <= index; next++) {
      if (tokens[next]!.type.label !== '`') continue;
      if (tokens[next - 1]?.type.label.match(/template/i)) templates.pop();
      else templates.push(textOf(tokens[next - 1]) === 'raw');
    }
    const token = tokens[next]!;
    const last = index + hazard.length - 1;
    const replace = (at: number, text: string): Edit => ({ start: at, end: at + 1, text });
    // Between tokens it is in a comment, or is itself the old HTML-like kind of comment.
    if (token.start > index) return replace(index, hazard === '<!--' ? ' // ' : '< ');
    if (textOf(token) === '<') return replace(index, '< ');
    const isRaw = /template/i.test(token.type.label) && templates.at(-1);
    // The last character is the one to escape: it never follows a backslash, nor opens a look-behind.
    return replace(last, isRaw ? `\${"${hexEscape(code[last]!)}"}` : hexEscape(code[last]!));
  });
  return applyEdits(code, edits);
}

/** A script that has only comments in it does nothing. The pattern fails at the first piece of code. */
export const isEmptyScript = (code: string): boolean =>
  code.replace(/\s+|\/\/.*|\/\*[^]*?\*\/|export\s*\{\s*\};?|["']use strict["'];?/gy, '') === '';
