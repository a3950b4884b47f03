import { cached } from '../../../utils/collections.ts';
import { possibleNames, withNames } from '../../calls.ts';
import { PLAIN_STRING } from './fixed.ts';
import {
  CODE_FIELDS,
  type Generator,
  type Library,
  type Node,
  type PugAttribute,
} from './library.ts';

const INTERNAL = /^pug(?:_(?:mixins|interp|html|debug_filename|debug_line|debug_sources))?$/;
const START = 'pug_interp;var self = locals || {};';
const END = ';return pug_html;}';
const TEXT = 'pagewright_text_';
const TEXTS = new RegExp(`(?:${TEXT}\\d+_)+`, 'g');
const MAX_REMEMBERED = 20_000;

/** Takes the strings out of code that is only names and strings, as most of a mixin's arguments are. */
const withoutStrings = (code: string): string =>
  /^(?:[\w\s,.=]|'[^'\\]*'|"[^"\\]*")*$/.test(code) ? code.replace(/'[^']*'|"[^"]*"/g, ' ') : code;

export interface GeneratorOptions {
  globals?: string[];
  [option: string]: unknown;
}

/**
 * Pug's code generator, with the same output and without its two slow parts: a Babel parse of each attribute, to see
 * whether it is constant, and one of each whole page, to find its variables.
 */
export function fastGenerator(pug: Library): (tree: Node, options: GeneratorOptions) => string {
  const Base = pug('pug-code-gen').CodeGenerator;
  const attributeCode = new Map<string, string>();
  /** What a constant expression gives, or nothing for one that is not constant. */
  const constants = new Map<string, string | undefined>();

  class FastGenerator extends Base implements Generator {
    readonly code: string[] = [];
    readonly texts: string[] = [];
    #buffered: string | undefined;
    #captured: string[] | undefined;

    #capture(tag: Node): string {
      const parts = (this.#captured = [] as string[]);
      this.visit(tag);
      this.#captured = undefined;
      return parts.join('');
    }

    override visit(node: Node, parent?: Node): void {
      const { fixed } = node;
      if (fixed) {
        this.buffer(cached(fixed.html, `${this.terse}${this.xml}`, () => this.#capture(fixed.tag)));
        this.hasCompiledTag = true;
        return;
      }
      for (const field of CODE_FIELDS[node.type] ?? []) {
        this.code.push(withoutStrings(String(node[field])));
      }
      for (const { val } of node.attributeBlocks ?? []) this.code.push(val);
      // Pug does not visit the `else if` of a conditional.
      for (
        let next = node.alternate as Node | undefined;
        next?.test;
        next = next.alternate as Node
      ) {
        this.code.push(String(next.test));
      }
      super.visit(node, parent);
    }

    override attrs(attributes: PugAttribute[], buffer?: boolean): string {
      const key = JSON.stringify([
        this.terse,
        buffer,
        attributes.map((it) => ({ ...it, line: 0, column: 0, filename: 0 })),
      ]);
      const isKnown = attributeCode.has(key);
      const code = cached(attributeCode, key, () => super.attrs(attributes, buffer));
      if (isKnown && buffer) this.bufferExpression(code);
      for (const { val } of attributes) {
        if (!PLAIN_STRING.test(String(val))) this.code.push(String(val));
      }
      return code;
    }

    override buffer(text: string): void {
      this.#buffered = text;
      if (this.#captured) this.#captured.push(text);
      // Pug escapes its text for a script element, which is slow, and of no use here. It is given a number instead.
      else super.buffer(`${TEXT}${this.texts.push(text) - 1}_`);
    }

    override bufferExpression(code: string): void {
      const known = constants.get(code);
      if (known !== undefined) return this.buffer(known);
      if (constants.has(code)) return void this.buf.push(`pug_html = pug_html + (${code});`);
      this.#buffered = undefined;
      super.bufferExpression(code);
      constants.set(code, this.#buffered);
    }
  }

  return (tree, options) => {
    if (attributeCode.size + constants.size > MAX_REMEMBERED) {
      for (const map of [attributeCode, constants]) map.clear();
    }
    const generator = new FastGenerator(tree, { ...options, self: true });
    const code = generator.compile();
    const start = code.indexOf(START);
    const body = code.slice(start + START.length, -END.length).replace(TEXTS, (run) =>
      JSON.stringify(
        run
          .match(/\d+/g)!
          .map((index) => generator.texts[+index])
          .join(''),
      ).slice(1, -1),
    );
    const names = possibleNames(generator.code.join(' ')).filter(
      (name) => !INTERNAL.test(name) && !options.globals?.includes(name),
    );
    // A template's own `return` ends it, as in Pug.
    const result = withNames('pug_locals', names, `${body}\n;return pug_html;`);
    return `${code.slice(0, start)}pug_interp, pug_locals = locals || {};return ${result};}`;
  };
}
