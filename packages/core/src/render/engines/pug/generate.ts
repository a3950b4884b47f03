import { cached } from '../../../files/collections.ts';
import { possibleNames, withNames } from '../../calls.ts';
import { CODE_FIELDS, type Generator, type Library, type Node, type PugAttribute } from './library.ts';

const INTERNAL = /^pug(?:_(?:mixins|interp|html|debug_filename|debug_line|debug_sources))?$/;
const START = 'pug_interp;var self = locals || {};';
const END = ';return pug_html;}';
const MAX_REMEMBERED = 20_000;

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
    #buffered: string | undefined;

    override visit(node: Node, parent?: Node): void {
      for (const field of CODE_FIELDS[node.type] ?? []) this.code.push(String(node[field]));
      for (const { val } of node.attributeBlocks ?? []) this.code.push(val);
      // Pug does not visit the `else if` of a conditional.
      for (let next = node.alternate as Node | undefined; next?.test; next = next.alternate as Node)
        this.code.push(String(next.test));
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
      for (const { val } of attributes) if (!/^(?:'[^'\\]*'|"[^"\\]*")$/.test(String(val))) this.code.push(String(val));
      return code;
    }

    override buffer(text: string): void {
      this.#buffered = text;
      super.buffer(text);
    }

    override bufferExpression(code: string): void {
      const known = constants.get(code);
      if (known !== undefined) return super.buffer(known);
      if (constants.has(code)) return void this.buf.push(`pug_html = pug_html + (${code});`);
      this.#buffered = undefined;
      super.bufferExpression(code);
      constants.set(code, this.#buffered);
    }
  }

  return (tree, options) => {
    if (attributeCode.size + constants.size > MAX_REMEMBERED) for (const map of [attributeCode, constants]) map.clear();
    const generator = new FastGenerator(tree, { ...options, self: true });
    const code = generator.compile();
    const start = code.indexOf(START);
    const body = code.slice(start + START.length, -END.length);
    const names = possibleNames(generator.code.join(' ')).filter(
      (name) => !INTERNAL.test(name) && !options.globals?.includes(name),
    );
    // A template's own `return` ends it, as in Pug.
    const result = withNames('pug_locals', names, `${body}\n;return pug_html;`);
    return `${code.slice(0, start)}pug_interp, pug_locals = locals || {};return ${result};}`;
  };
}
