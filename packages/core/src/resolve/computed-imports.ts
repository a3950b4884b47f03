import { applyEdits, type Edit } from '../markup/edits.ts';
import { patternOf } from '../markup/path-patterns.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { importerOf, type PatternExpander } from './import-patterns.ts';
import { findDynamicImports, literalOf, replaceCallee } from './prelude.ts';

/**
 * Rewrites each `import()` of a module that names sources in backticks or by a pattern, so that it
 * names them in plain strings. Every line keeps its number.
 */
export async function spellOutImports(
  code: string,
  isSource: (specifier: string) => Promise<boolean>,
  expand: PatternExpander,
): Promise<string> {
  const edits: Edit[] = [];
  const functions: string[] = [];
  for (const node of findDynamicImports(code)) {
    const { source } = node;
    if (source.type === 'Literal') continue;
    const specifier = literalOf(source);
    if (specifier !== undefined) {
      const edit = { start: source.start, end: source.end, text: JSON.stringify(specifier) };
      if (await isSource(specifier)) edits.push(edit);
      continue;
    }
    const specifiers = isScriptFile(patternOf(source)) ? expand(source) : [];
    if (specifiers.length === 0) continue;
    const name = `__pagewright_import${functions.length}`;
    functions.push(importerOf(specifiers, name));
    edits.push(replaceCallee(node, name));
  }
  return [applyEdits(code, edits), ...functions].join('\n');
}
