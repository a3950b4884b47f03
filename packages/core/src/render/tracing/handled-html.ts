// To follow a page's steps doubles the time of its trace. This tells the pages that need none, as
// they only print their HTML. Code that it does not know counts as handling it.
import { WORD } from '../../utils/regexp.ts';
import { codeIn, type Syntaxes, withEmptyStrings } from '../template-syntax.ts';

/** What gives rendered HTML in any of the engines. */
const BUILT_IN_HOLDERS =
  `content body caller super parent _self __output __eta pug_html apply filter
  include includeAsync capture captureAsync block blockAsync`.split(/\s+/);
/** Captures the name of a macro, of a block that is kept, or of an import. */
const DEFINITION = /\b(?:macro|capture|as)\s+['"]?([\w-]+)|\bset\s+(\w+)\W*$/g;
const BETWEEN_TAGS = /(?<=[%}]\})(?=\{[{%])|(?<=%>)(?=<%)/;
/** A tag that has only names. */
const DECLARATION = /^\{%\W*(?:(?:from|import|block|capture)\b[\w\s,"'-]*|set\s+\w+\W*)%\}$/;
const KEYWORD = /^\{%\W*(?:include|macro|call)\b/;
/** One name or call, and nothing more. Captures the arguments. */
const PRINT = /^\W*(?:await\s+)?[\w.]+(\((?:[^()]|\([^()]*\))*\))?(?:\s*\|\s*(?:safe|raw))?\W*$/;

function namesDefinedIn(tag: string): string[] {
  const names = [...tag.matchAll(DEFINITION)].map((match) => match[1] ?? match[2]!);
  return names.flatMap((name) => name.match(WORD) ?? []);
}

/** The words of a tag, less those that it only declares or prints. */
function usedWordsOf(tag: string): readonly string[] {
  const code = withEmptyStrings(tag);
  if (DECLARATION.test(code)) return [];
  const expression = code.replace(KEYWORD, '');
  const print = PRINT.exec(expression);
  return (print ? (print[1] ?? '') : expression).match(WORD) ?? [];
}

export function mayHandleHtml(syntaxes: Syntaxes): boolean {
  const tags = [...syntaxes]
    .filter(([, syntax]) => !syntax.isLogicless)
    .flatMap(([source, syntax]) => codeIn(source, syntax))
    .flatMap((code) => code.split(BETWEEN_TAGS));
  const holders = new Set([...BUILT_IN_HOLDERS, ...tags.flatMap(namesDefinedIn)]);
  return tags.some((tag) => usedWordsOf(tag).some((word) => holders.has(word)));
}
