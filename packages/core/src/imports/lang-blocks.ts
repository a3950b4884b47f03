// The HTML of an imported template is made with no bundler at hand, so its blocks stay as written.
import { placeAt, Problem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';

/** A start tag, in HTML or in Pug, whose `lang` no browser reads. Captures the name and the lang. */
const LANG_TAG =
  /(?:<|^[ \t]*)(style|script)[\s(][^<>]{0,200}?(?<![\w-])lang=["']?(s[ac]ss|less|styl(?:us)?|tsx?|typescript|jsx)\b/gim;

export function warnOfLangBlocks(
  sources: Iterable<Source>,
  warn: (problem: Problem) => void,
): void {
  for (const source of sources) {
    for (const match of source.text.matchAll(LANG_TAG)) {
      const [text, name, lang] = match;
      const reason = `<${name} lang="${lang}"> is not compiled in a template that a script imports.`;
      const place = placeAt(source, match.index + text.length - lang!.length);
      warn(new Problem(reason, { place, hint: 'Move its code to a file, and import that.' }));
    }
  }
}
