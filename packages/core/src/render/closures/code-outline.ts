// What the code of a page's templates may do with an object that an instance has given it. The
// patterns find what is harmless, and so code that they do not know leads to a warning.
import { cached } from '../../utils/collections.ts';
import { escapeRegExp, WORD } from '../../utils/regexp.ts';
import { codeIn, type Syntaxes, withEmptyStrings } from '../template-syntax.ts';
import { givesPrimitive, isSearchMethod } from './comparisons.ts';
import { isBuiltInMethod } from './effects.ts';
import type { HeldObjects } from './held-objects.ts';

const MAX_VALUE_LENGTH = 300;
const SUFFIX = String.raw`\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)`;
/** A whole value, which no filter or further call goes on from. */
const VALUE = String.raw`(?:""|[\w$]+)(?:\??\.[\w$]+|${SUFFIX})*(?![\w$.([]|\s*\|(?!\|))`;
const VALUE_AT_START = new RegExp(String.raw`^\s*(${VALUE})`);
const LITERAL = /(?:""|(?<![\w$.])(?:[\d.]+|null|undefined|nil|none|true|false|blank|empty))$/;
const LAST_KEY = /\.([\w$]+)$/;
const LAST_METHOD = /\.(\w+)\([^()]*\)$/;
const KEY_OF_PRIMITIVE = /^(?:length|size|url|index0?)$/;

const QUOTED_KEY = /(?<=[\w$\])])\[(["'])([A-Za-z_$][\w$]*)\1\]/g;
const MEMBER = String.raw`\.[\w$]+|\[[^[\]]*\]`;
const ASSIGNMENT = String.raw`\s*(?:(?:[-+]|\?\?|\|\|)?=(?![=>])|\+\+|--)`;
const CHANGING_CALL = String.raw`\.(?:push|pop|shift|unshift|splice|sort|reverse)\(`;
const CHANGE = new RegExp(String.raw`(?<=[\w$\])])(?:${MEMBER})(?:${ASSIGNMENT}|${CHANGING_CALL})`);
const CHANGE_AT_START = new RegExp(`^(?:${MEMBER})+${ASSIGNMENT}`);
const LOOP_HEAD = /\b(?:for|tablerow|async(?:Each|All))\s+[\w\s,]+?\sin\b/g;
/** Captures an operator that has the list on its right, or one that has it on its left. */
const OPERATOR = /[=!]==?|(?:\bnot\s+)?\b(in)\b|\b(contains)\b/g;
/** What compares the value after it. The second is a filter, as in `where: "author", ana`. */
const BEFORE_SOUGHT = /\b(?:case|when)\b|\b(?:where|find\w*|has|reject|select)\s*[:(]\s*""\s*,/g;
const METHOD_CALL = /(?<!\b(?:JSON|Math|Intl|console))\.([\w$]+)(?:\?\.)?\(/g;
/** Handlebars has its arguments after a space. */
const ARGUMENTS_START = /^(?:\?\.)?\(|^ +(?=[\w("@.])/;
const ARGUMENTS_END = /^\s*(?:\)|~?\}\})/;
const COMPARES_ITEMS =
  /\b(?:uniq(?:ue)?|same ?as|equalto|is (?:not )?(?:eq|ne)|\w+_exp|group_?by|new \w*(?:Set|Map))\b/i;

export class CodeOutline {
  readonly #code: string;
  readonly #words: ReadonlySet<string>;
  readonly #changesMember: boolean;
  readonly #textsByName = new Map<string, string[]>();

  constructor(syntaxes: Syntaxes) {
    const code = [...syntaxes].flatMap(([source, syntax]) => codeIn(source, syntax)).join(';\n');
    this.#words = new Set(code.match(WORD));
    this.#code = withEmptyStrings(code.replace(QUOTED_KEY, '.$2')).replace(LOOP_HEAD, 'for');
    this.#changesMember = CHANGE.test(this.#code);
  }

  has(word: string): boolean {
    return this.#words.has(word);
  }

  /** Whether it uses a value of this name for more than to read a named member. */
  usesAsWhole(name: string): boolean {
    return this.#textsAfter(name).some((text) => !/^\??\.[\w$]/.test(text));
  }

  /** As in `archive.latest.title`, where the template never has the object by itself. */
  readsOnlyPrimitivesOf(name: string, held: HeldObjects): boolean {
    const texts = this.#textsAfter(name);
    return texts.length > 0 && texts.every((text) => isPrimitive(valueAt(name + text), held));
  }

  /** As in `post.author.name = 'Bo'`, or through a variable that it has set from the member. */
  mayChangeThrough(name: string, held: HeldObjects): boolean {
    if (this.#textsAfter(name).some((text) => CHANGE_AT_START.test(text))) return true;
    return this.#changesMember && !this.readsOnlyPrimitivesOf(name, held);
  }

  mayPassObjectTo(method: string, held: HeldObjects): boolean {
    return this.#textsAfter(method).some((text) => mayHaveObjectArgument(text, held));
  }

  /** Whether it may compare one of `held`, which the member `name` gives, with another object. */
  mayCompare(held: HeldObjects, name: string): boolean {
    const code = this.#code;
    if (COMPARES_ITEMS.test(code)) return true;
    const textBefore = ({ index }: RegExpExecArray): string =>
      code.slice(Math.max(0, index - MAX_VALUE_LENGTH), index).trimEnd();
    const textAfter = ({ 0: match, index }: RegExpExecArray): string =>
      code.slice(index + match.length);

    for (const match of code.matchAll(OPERATOR)) {
      const left = textBefore(match);
      const right = valueAt(textAfter(match));
      if (isPrimitive(left, held, !!match[2]) || isPrimitive(right, held, !!match[1])) continue;
      if ([left, right].some((value) => this.#mayBeHeld(value, held, name))) return true;
    }
    for (const match of code.matchAll(BEFORE_SOUGHT)) {
      if (!isPrimitive(valueAt(textAfter(match)), held)) return true;
    }
    // A library's method may search as well.
    const calls = [...code.matchAll(METHOD_CALL)];
    return calls
      .filter(([, method]) => isSearchMethod(method!) || !isBuiltInMethod(method!))
      .filter((match) => !isPrimitive(textBefore(match), held, true))
      .some((match) => mayHaveObjectArgument(`(${textAfter(match)}`, held));
  }

  #textsAfter(name: string): readonly string[] {
    return cached(this.#textsByName, name, () => {
      const pattern = new RegExp(String.raw`(?<![\w$])${escapeRegExp(name)}(?![\w$])`, 'g');
      const ends = [...this.#code.matchAll(pattern)].map(({ index }) => index + name.length);
      return ends.map((end) => this.#code.slice(end, end + MAX_VALUE_LENGTH));
    });
  }

  /** A member is none of them if they are under other keys, and no template sets it. */
  #mayBeHeld(value: string, held: HeldObjects, member: string): boolean {
    const key = LAST_KEY.exec(value)?.[1];
    if (!key || key === member || held.mayHaveObjectAt(key)) return true;
    const name = escapeRegExp(key);
    return new RegExp(String.raw`(?<![\w$.])${name}\b|\b${name}\s*=[^=]`).test(this.#code);
  }
}

/** Empty if `text` starts with something that is not known. */
function valueAt(text: string): string {
  return VALUE_AT_START.exec(text)?.[1] ?? '';
}

/** `value` is code that ends with the value. With `isList`, this is about its items. */
function isPrimitive(value: string, held: HeldObjects, isList = false): boolean {
  if (givesPrimitive(LAST_METHOD.exec(value)?.[1] ?? '')) return true;
  const key = LAST_KEY.exec(value)?.[1];
  if (!key || LITERAL.test(value)) return LITERAL.test(value);
  if (held.hasOnlyPrimitives(key, isList)) return true;
  return KEY_OF_PRIMITIVE.test(key) && !held.mayHaveObjectAt(key);
}

/** `text` follows the name of a method. */
function mayHaveObjectArgument(text: string, held: HeldObjects): boolean {
  const [opener] = ARGUMENTS_START.exec(text) ?? [];
  if (!opener) return false;
  let rest = text.slice(opener.length);
  while (!ARGUMENTS_END.test(rest)) {
    const value = valueAt(rest);
    if (!isPrimitive(value, held)) return true;
    rest = rest.trimStart().slice(value.length).replace(/^\s*,/, '');
  }
  return false;
}
