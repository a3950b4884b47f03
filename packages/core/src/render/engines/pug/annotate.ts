// A path starts from the file that holds it, but Pug links all of a page's files into one tree.
// So each file's tree first gets marks, which say where its references and calls were written.
import type { Source } from '../../../load/source.ts';
import { applyEdits } from '../../../markup/edits.ts';
import { JSON_LD_TYPE } from '../../../scan/json-ld.ts';
import { IMPORT_OR_REQUIRE, IGNORE_ATTRIBUTES } from '../../../scan/references.ts';
import { bindCalls, markSlot, needsMarks } from '../../annotate.ts';
import { mayHaveCalls, PATH_FUNCTIONS } from '../../calls.ts';
import { findJavaScriptCalls } from '../../javascript.ts';
import {
  findReferenceSlots,
  insertMarks,
  needsMark,
  needsSvgMark,
  type ReferenceSlot,
} from '../../marks.ts';
import type { Scope } from '../../scope.ts';
import type { Call } from '../../template-syntax.ts';
import { CODE_FIELDS, type PugAttribute, type PugNode, type PugPosition, walk } from './ast.ts';

/** The variables that hold a template's data, and with it `asset` and `require`. */
const DATA_HOLDERS = ['self', 'locals'];
/** One string with no `${…}` in it. The groups are the quote and the content. */
const STRING_LITERAL = /^(["'`])((?:(?!\1|\$\{)[^\\]|\\.)*)\1$/s;

/** Puts marks on the references in a file's tree, and on its `asset()` and `require()` calls. */
export function annotate(tree: PugNode, source: Source, scope: Scope): void {
  const hasCalls = mayHaveCalls(source.body);
  const isMarked = needsMarks(scope, source);
  if (!hasCalls && !isMarked) return;
  // Pug's own variable for its output is the only way to what a template has rendered.
  scope.capturesHtml ||= source.body.includes('pug_html');

  const annotator = new PugAnnotator(source, scope, hasCalls, isMarked);
  walk(tree, (node) => {
    if (node.type === 'Filter') return false;
    annotator.visit(node);
    return true;
  });
}

/**
 * Marks HTML that Pug passes through: inline text, a raw include or a filter's result.
 * `toSourceSlot` turns a slot in `html` into the one in `source` where it was written.
 */
export function markHtml(
  html: string,
  scope: Scope,
  source: Source,
  toSourceSlot: (slot: ReferenceSlot) => ReferenceSlot,
): string {
  if (!needsMarks(scope, source) || !html.includes('<')) return html;
  const slots = findReferenceSlots(html, [], scope.project.attributeSources);
  return insertMarks(html, slots, (slot) => markSlot(scope, source, toSourceSlot(slot)));
}

class PugAnnotator {
  readonly #source: Source;
  readonly #scope: Scope;
  readonly #hasCalls: boolean;
  readonly #needsMarks: boolean;
  /** The offset of each line in the file's body. */
  readonly #lineStarts = [0];

  constructor(source: Source, scope: Scope, hasCalls: boolean, isMarked: boolean) {
    this.#source = source;
    this.#scope = scope;
    this.#hasCalls = hasCalls;
    this.#needsMarks = isMarked;
    for (const lineBreak of source.body.matchAll(/\n/g)) {
      this.#lineStarts.push(lineBreak.index + 1);
    }
  }

  visit(node: PugNode): void {
    for (const field of CODE_FIELDS[node.type] ?? []) {
      const code = node[field];
      if (typeof code === 'string') node[field] = this.#bindCalls(code, node);
    }
    for (const block of node.attributeBlocks ?? []) {
      block.val = this.#bindCalls(block.val, node);
    }
    if (node.attrs) this.#visitAttributes(node, node.attrs);

    if (!this.#needsMarks) return;
    if (hasCompiledContent(node) || holdsJsonUrls(node)) this.#markContent(node);
    if (node.type === 'Text') this.#markInlineHtml(node);
  }

  #visitAttributes(node: PugNode, attributes: PugAttribute[]): void {
    // The attributes of a mixin call belong to no tag yet.
    const tag = node.type === 'Tag' ? node.name!.toLowerCase() : '';
    const shouldMark = this.#needsMarks && tag !== '' && !attributes.some(isIgnoreAttribute);
    for (const attribute of attributes) {
      if (typeof attribute.val !== 'string') continue;
      const code = this.#bindCalls(attribute.val, attribute, takesUrl(tag, attribute.name));
      attribute.val = shouldMark ? this.#markAttribute(tag, attribute, code) : code;
    }
  }

  /** Tells each call of `asset()` or `require()` where it is. */
  #bindCalls(code: string, position: PugPosition, isUrlAttribute = false): string {
    if (!this.#hasCalls) return code;
    const calls = findJavaScriptCalls(code, PATH_FUNCTIONS, DATA_HOLDERS);
    if (isUrlAttribute && calls.length === 1) calls[0]!.isUrl = isWholeOf(code, calls[0]!);
    const toOffset = (call: Call): number => this.#offsetOf(code, position) + call.start;
    const edits = bindCalls(this.#scope, this.#source, calls, toOffset);
    return applyEdits(code, edits);
  }

  /** Adds a mark to `code`, which is the attribute's value with its calls bound. */
  #markAttribute(tag: string, attribute: PugAttribute, code: string): string {
    const scope = this.#scope;
    const name = attribute.name.toLowerCase();
    const originalCode = String(attribute.val);
    const [, quote, content] = STRING_LITERAL.exec(originalCode) ?? [];
    const value = content ?? originalCode;
    const isReference = needsMark(tag, name, value, scope.project.attributeSources);
    if (!isReference && !needsSvgMark(tag, name, value)) return code;

    const start = this.#offsetOf(originalCode, attribute);
    const end = start + originalCode.length;
    const slot = { tag, attribute: name, start, end, isOptional: !isReference };
    if (quote) {
      const mark = markSlot(scope, this.#source, { ...slot, start: start + 1, end: end - 1 });
      return quote + mark + code.slice(1);
    }
    // The value of an expression is not known yet, so it gets its mark as the template runs.
    const mark = markSlot(scope, this.#source, { ...slot, isCode: true });
    // Only text is marked: `false` must still drop the attribute.
    const isText = 'pug_interp && typeof pug_interp === "string"';
    return `(pug_interp => ${isText} ? "${mark}" + pug_interp : pug_interp)(${code})`;
  }

  /** Puts one mark at the start of the content of a `style` or a `script`. */
  #markContent(node: PugNode): void {
    const children = node.block?.nodes ?? [];
    const [firstChild] = children;
    if (firstChild?.type !== 'Text') return;
    const lastLine = children.at(-1)!.line ?? 0;
    const mark = markSlot(this.#scope, this.#source, {
      tag: node.name!,
      start: this.#startOfLine(firstChild.line),
      end: this.#startOfLine(lastLine + 1),
    });
    firstChild.val = mark + firstChild.val;
  }

  #markInlineHtml(node: PugNode): void {
    const html = node.val!;
    node.val = markHtml(html, this.#scope, this.#source, (slot) => {
      // Pug joins lines of HTML without their indentation, so each value is searched for.
      const value = html.slice(slot.start, slot.end);
      const start = this.#offsetOf(value, node);
      return { ...slot, start, end: start + slot.end - slot.start };
    });
  }

  #startOfLine(line = 1): number {
    const { body, bodyOffset } = this.#source;
    return bodyOffset + (this.#lineStarts[line - 1] ?? body.length);
  }

  /** The offset of `text` in the file, from `position` on, or else that of `position` itself. */
  #offsetOf(text: string, position: PugPosition): number {
    const { line, column = 1 } = position;
    const searchStart = this.#startOfLine(line) + column - 1;
    const offset = this.#source.text.indexOf(text, searchStart);
    return Math.max(searchStart, offset);
  }
}

function isIgnoreAttribute({ name }: PugAttribute): boolean {
  return IGNORE_ATTRIBUTES.includes(name);
}

/** In `script(src=require('./main.js'))` the call means the file's URL, as under webpack. */
function takesUrl(tag: string, attributeName: string): boolean {
  if (tag !== 'script' && tag !== 'link') return false;
  return attributeName === 'src' || attributeName === 'href';
}

function isWholeOf(code: string, { javaScript }: Call): boolean {
  const { callee, list } = javaScript!;
  return list.start === `${callee}(`.length && list.end === code.length - 1;
}

/** Each inline style is compiled, and a script that is a module, has `lang` or names files. */
function hasCompiledContent(node: PugNode): boolean {
  if (node.type !== 'Tag') return false;
  if (node.name === 'style') return true;
  if (node.name !== 'script') return false;
  if (node.attrs?.some(isLangOrModuleType)) return true;
  const lines = node.block?.nodes ?? [];
  return lines.some(({ val = '' }) => IMPORT_OR_REQUIRE.test(val));
}

function holdsJsonUrls({ name, attrs = [] }: PugNode): boolean {
  if (name !== 'script') return false;
  const values = attrs.map(({ val }) => String(val));
  return values.some((value) => value.includes(JSON_LD_TYPE) || value.includes('importmap'));
}

function isLangOrModuleType({ name, val }: PugAttribute): boolean {
  if (name === 'lang') return true;
  return name === 'type' && String(val).includes('module');
}
