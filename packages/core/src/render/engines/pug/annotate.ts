import type { Source } from '../../../load/source.ts';
import { applyEdits } from '../../../markup/edits.ts';
import { IGNORE_ATTRIBUTES } from '../../../scan/references.ts';
import { BINDER, callEdits, throughBinder } from '../../calls.ts';
import {
  findReferenceSlots,
  insertMarks,
  markOf,
  needsMark,
  type ReferenceSlot,
} from '../../marks.ts';
import type { Scope } from '../../scope.ts';
import { CODE_FIELDS, type Node, type PugAttribute, walk } from './library.ts';

const STRING_LITERAL = /^(["'`])((?:(?!\1|\$\{)[^\\]|\\.)*)\1$/s;

/** Marks HTML that Pug passes through: inline text, a raw include, a filter's result. */
export function markHtml(
  html: string,
  scope: Scope,
  source: Source,
  origin: (slot: ReferenceSlot) => ReferenceSlot,
): string {
  if (!scope.needsMarks(source) || !html.includes('<')) return html;
  return insertMarks(html, findReferenceSlots(html, [], scope.project.sources), (slot) =>
    scope.mark(source, origin(slot)),
  );
}

/** Puts marks on the references in one file's tree, and tells its `asset()` and `require()` calls where they are. */
export function annotate(tree: Node, source: Source, scope: Scope): void {
  const hasCalls = /asset|require/.test(source.body);
  const hasMarks = scope.needsMarks(source);
  if (!hasCalls && !hasMarks) return;
  const lineStarts = [0, ...[...source.body.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const lineStart = (line = 1): number =>
    source.bodyOffset + (lineStarts[line - 1] ?? source.body.length);
  const offsetOf = (text: string, { line, column = 1 }: Pick<Node, 'line' | 'column'>): number => {
    const from = lineStart(line) + column - 1;
    return Math.max(from, source.text.indexOf(text, from));
  };

  function bindCalls(code: string, at: Pick<Node, 'line' | 'column'>, isUrl = false): string {
    if (!hasCalls) return code;
    const write = (name: string, offset: number): string => {
      const start = offsetOf(code, at) + offset;
      return throughBinder(isUrl ? 'asset' : name, markOf({ source, start, end: start }));
    };
    return applyEdits(code, callEdits(code, 0, ['asset', 'require'], write));
  }

  function markValue(tag: string, attribute: PugAttribute, code: string): string {
    const written = String(attribute.val);
    const [, quote, literal] = STRING_LITERAL.exec(written) ?? [];
    const name = attribute.name.toLowerCase();
    if (!needsMark(tag, name, literal ?? written, scope.project.sources)) return code;
    const start = offsetOf(written, attribute);
    const slot = { tag, attribute: name, start, end: start + written.length };
    if (quote) {
      return (
        quote + scope.mark(source, { ...slot, start: start + 1, end: slot.end - 1 }) + code.slice(1)
      );
    }
    return `${BINDER}.mark("${scope.mark(source, { ...slot, isCode: true })}", ${code})`;
  }

  function annotateAttributes(node: Node, attributes: PugAttribute[]): void {
    const tag = node.type === 'Tag' ? node.name!.toLowerCase() : '';
    const isMarked =
      hasMarks && tag && !attributes.some(({ name }) => IGNORE_ATTRIBUTES.includes(name));
    for (const attribute of attributes) {
      if (typeof attribute.val !== 'string') continue;
      // Here require('./main.js') means the file's URL, as it does under webpack.
      const isUrl =
        /^(?:script|link)$/.test(tag) &&
        /^require\([^()]*\)$/.test(attribute.val) &&
        /^(?:src|href)$/.test(attribute.name);
      const code = bindCalls(attribute.val, attribute, isUrl);
      attribute.val = isMarked ? markValue(tag, attribute, code) : code;
    }
  }

  function markBody(node: Node): void {
    const children = node.block?.nodes ?? [];
    const [first] = children;
    const isCompiled = node.attrs?.some(
      ({ name, val }) => name === 'lang' || (name === 'type' && /module/.test(String(val))),
    );
    if (first?.type !== 'Text' || (node.name !== 'style' && !isCompiled)) return;
    const slot = {
      tag: node.name!,
      start: lineStart(first.line),
      end: lineStart((children.at(-1)!.line ?? 0) + 1),
    };
    first.val = scope.mark(source, slot) + first.val;
  }

  walk(tree, (node) => {
    if (node.type === 'Filter') return false;
    for (const field of CODE_FIELDS[node.type] ?? []) {
      if (typeof node[field] === 'string') node[field] = bindCalls(node[field], node);
    }
    for (const block of node.attributeBlocks ?? []) block.val = bindCalls(block.val, node);
    if (node.attrs) annotateAttributes(node, node.attrs);
    if (!hasMarks) return true;
    if (node.type === 'Tag' && (node.name === 'style' || node.name === 'script')) markBody(node);
    if (node.type !== 'Text') return true;
    const text = node.val!;
    // Lines of inline HTML are joined without their indentation, so each value is looked for afresh.
    node.val = markHtml(text, scope, source, (slot) => {
      const start = offsetOf(text.slice(slot.start, slot.end), node);
      return { ...slot, start, end: start + slot.end - slot.start };
    });
    return true;
  });
}
