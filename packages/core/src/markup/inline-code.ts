import { styleText } from '../runtime/inline-css.ts';
import { applyEdits, type Edit } from './edits.ts';
import { ScriptTokens } from './script-tokens.ts';

/** What an HTML parser would act on, or change, inside a script. */
// oxlint-disable-next-line no-control-regex
const SCRIPT_HAZARD = /<\/script|<!--|\0/gi;

/** A source map comment of either kind, with nothing but white space after it. */
const FINAL_MAP_COMMENT =
  /^\/\/# sourceMappingURL=\S*\s*$(?![^])|\/\*# sourceMappingURL=[^\s*]*\s*\*\/\s*$(?![^])/m;
const LEADING_BOM_AND_CHARSET = /^\uFEFF?(?:@charset "[^"]*";\s*)?/;

/**
 * White space, a comment, `export {}` or "use strict". The pattern is sticky, so that matching
 * stops at the first piece of real code.
 */
const NO_OP_CODE = /\s+|\/\/.*|\/\*[^]*?\*\/|export\s*\{\s*\};?|["']use strict["'];?/gy;

/** Removes the source map comment, which would point at a file that is not there. */
export function withoutMapComment(code: string): string {
  return code.replace(FINAL_MAP_COMMENT, '');
}

/** Rewrites a style sheet so that it means the same between `<style>` and `</style>`. */
export function escapeStyle(css: string): string {
  const rules = withoutMapComment(css).replace(LEADING_BOM_AND_CHARSET, '');
  return styleText(rules).trimEnd();
}

/** JSON, or a JavaScript literal, that is safe in a script element. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** Rewrites a script so that it means the same between `<script>` and `</script>`. */
export function escapeScript(source: string, sourceType: 'script' | 'module'): string {
  const code = withoutMapComment(source).trimEnd();
  const hazards = [...code.matchAll(SCRIPT_HAZARD)];
  if (hazards.length === 0) return code;

  const tokens = new ScriptTokens(code, sourceType);
  const edits: Edit[] = [];
  for (const match of hazards) {
    tokens.advanceTo(match.index);
    edits.push(escapeHazard(match[0], match.index, tokens));
  }
  return applyEdits(code, edits);
}

function escapeHazard(hazard: string, offset: number, tokens: ScriptTokens): Edit {
  const isBetweenTokens = tokens.current.start > offset;
  if (isBetweenTokens) {
    // The hazard is in a comment, or is a `<!--` that itself starts a legacy HTML-like comment.
    const replacement = hazard === '<!--' ? ' // ' : '< ';
    return replaceCharacter(offset, replacement);
  }

  const isLessThanOperator = tokens.textOf(tokens.current) === '<';
  if (isLessThanOperator) return replaceCharacter(offset, '< ');

  // The hazard is in a string, a template or a regular expression. Its last character is the one
  // to escape, as that never follows a backslash, nor opens a look-behind.
  const lastOffset = offset + hazard.length - 1;
  const escape = hexEscape(hazard.at(-1)!);
  if (tokens.isInRawText()) {
    return replaceCharacter(lastOffset, `\${"${escape}"}`);
  }
  return replaceCharacter(lastOffset, escape);
}

function replaceCharacter(offset: number, text: string): Edit {
  return { start: offset, end: offset + 1, text };
}

function hexEscape(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return `\\x${hex.padStart(2, '0')}`;
}

/** True for a script that does nothing, such as one that has only comments in it. */
export function isEmptyScript(code: string): boolean {
  return code.replace(NO_OP_CODE, '') === '';
}

/**
 * A shebang, comments, and then `"use strict"`, which counts only as a script's first statement.
 */
const STARTS_STRICT = /^(?:#!.*)?(?:\s|\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/)*(["'])use strict\1/;

/** Puts bundled code before a classic script. Each keeps its own mode, strict or sloppy. */
export function withPrelude(prelude: string, script: string): string {
  if (!prelude) return script;
  const directive = STARTS_STRICT.test(script) ? '"use strict";' : '';
  const body = script.replace(/^#!/, '//');
  return `${directive}(function(){${prelude.trimEnd()}\n})();\n${body}`;
}
