// Pug's code generator, with the same output but without its two slow parts: a Babel parse of each
// attribute, to see whether it is constant, and one of each whole page, to find its variables.
import { randomBytes } from 'node:crypto';
import { cached } from '../../../utils/collections.ts';
import { possibleNames, wrapWithLocals } from '../../calls.ts';
import {
  CODE_FIELDS,
  PLAIN_STRING,
  type PugAttribute,
  type PugNode,
  type StaticElements,
} from './ast.ts';
import type { PugCodeGenerator, PugOptions, RequirePug } from './library.ts';
import { generatorWithStatementEnds } from './statement-ends.ts';

export type GeneratePugCode = (tree: PugNode, options: PugOptions) => string;

interface FastPugGenerator extends PugCodeGenerator {
  /** The JavaScript that the user wrote, in which the variables are looked for. */
  readonly snippets: string[];
  /** The text that each placeholder in the generated code stands for. */
  readonly texts: string[];
}

/** What is kept from one page to the next. */
interface PugGeneratorCaches {
  /** The generated code for each list of attributes. */
  attributeCode: Map<string, string>;
  /** The text that each expression gives, or `undefined` for one that is not constant. */
  constants: Map<string, string | undefined>;
}

const MAX_CACHE_ENTRIES = 20_000;

/** What Pug writes before and after a template's own code, when the option `self` is on. */
const BODY_PREFIX = 'pug_interp;var self = locals || {};';
const BODY_SUFFIX = ';return pug_html;}';
const PUG_VARIABLE = /^pug(?:_(?:mixins|interp|html|debug_filename|debug_line|debug_sources))?$/;

/** Random, so that no string in a template's code is taken for a placeholder. */
const PLACEHOLDER_PREFIX = `text${randomBytes(6).toString('hex')}_`;
const ADJACENT_PLACEHOLDERS = new RegExp(`(?:${PLACEHOLDER_PREFIX}\\d+_)+`, 'g');

const ONLY_NAMES_AND_STRINGS = /^(?:[\w\s,.=]|'[^'\\]*'|"[^"\\]*")*$/;
const QUOTED_STRING = /'[^']*'|"[^"]*"/g;

export function createFastGenerator(pug: RequirePug): GeneratePugCode {
  const attributeCode = new Map<string, string>();
  const constants = new Map<string, string | undefined>();
  const FastGenerator = extendCodeGenerator(pug, { attributeCode, constants });

  return (tree, options) => {
    if (attributeCode.size + constants.size > MAX_CACHE_ENTRIES) {
      attributeCode.clear();
      constants.clear();
    }
    // With `self`, Pug does not search the page for its variables.
    const generator = new FastGenerator(tree, { ...options, self: true });
    const code = generator.compile();

    const prefixOffset = code.indexOf(BODY_PREFIX);
    const head = code.slice(0, prefixOffset);
    const rawBody = code.slice(prefixOffset + BODY_PREFIX.length, -BODY_SUFFIX.length);
    const body = fillPlaceholders(rawBody, generator.texts);
    const names = findVariables(generator.snippets, options);
    // A template's own `return` ends it, as in Pug.
    const html = wrapWithLocals('pug_locals', names, `${body}\n;return pug_html;`);
    return `${head}pug_interp, pug_locals = locals || {};return ${html};}`;
  };
}

function extendCodeGenerator(
  pug: RequirePug,
  { attributeCode, constants }: PugGeneratorCaches,
): new (tree: PugNode, options: object) => FastPugGenerator {
  return class extends generatorWithStatementEnds(pug) {
    readonly snippets: string[] = [];
    readonly texts: string[] = [];
    #lastBufferedText: string | undefined;
    /** While this is set, text is collected in it, and no code is generated for the text. */
    #capturedTexts: string[] | undefined;

    override visit(node: PugNode, parent?: PugNode): void {
      if (node.staticElements) {
        this.endStatementBefore(node);
        this.#visitStaticElements(node.staticElements);
        return;
      }
      collectSnippets(node, this.snippets);
      super.visit(node, parent);
    }

    override attrs(attributes: PugAttribute[], shouldBuffer?: boolean): string {
      const key = JSON.stringify([this.terse, shouldBuffer, attributes.map(withoutPosition)]);
      const wasCached = attributeCode.has(key);
      const code = cached(attributeCode, key, () => super.attrs(attributes, shouldBuffer));
      // Pug's own method buffers the code, so that is left to do when it has not run.
      if (wasCached && shouldBuffer) this.bufferExpression(code);

      for (const attribute of attributes) {
        const value = String(attribute.val);
        if (!PLAIN_STRING.test(value)) this.snippets.push(value);
      }
      return code;
    }

    override buffer(text: string): void {
      this.#lastBufferedText = text;
      if (this.#capturedTexts) {
        this.#capturedTexts.push(text);
        return;
      }
      // Pug escapes text for use in a script element, which is slow and of no use here. So it is
      // given a short placeholder instead.
      const index = this.texts.length;
      this.texts.push(text);
      super.buffer(`${PLACEHOLDER_PREFIX}${index}_`);
    }

    override bufferExpression(code: string): void {
      const constantText = constants.get(code);
      if (constantText !== undefined) {
        this.buffer(constantText);
      } else if (constants.has(code)) {
        this.buf.push(`pug_html = pug_html + (${code});`);
      } else {
        // Pug calls `buffer` with the value if, and only if, it finds the expression constant.
        this.#lastBufferedText = undefined;
        super.bufferExpression(code);
        constants.set(code, this.#lastBufferedText);
      }
    }

    #visitStaticElements({ tags, htmlByDoctype }: StaticElements): void {
      const doctypeKey = `${this.terse}${this.xml}`;
      const html = cached(htmlByDoctype, doctypeKey, () => this.#captureHtml(tags));
      this.buffer(html);
      this.hasCompiledTag = true;
    }

    #captureHtml(tags: readonly PugNode[]): string {
      const texts: string[] = [];
      this.#capturedTexts = texts;
      for (const tag of tags) this.visit(tag);
      this.#capturedTexts = undefined;
      return texts.join('');
    }
  };
}

/** Adds the JavaScript of one node to `snippets`, apart from that of its attributes. */
function collectSnippets(node: PugNode, snippets: string[]): void {
  for (const field of CODE_FIELDS[node.type] ?? []) {
    const code = String(node[field]);
    snippets.push(withoutStrings(code));
  }
  for (const block of node.attributeBlocks ?? []) {
    snippets.push(block.val);
  }
  // Pug does not call `visit` for the `else if` of a conditional.
  let branch = node.alternate;
  while (branch?.test) {
    snippets.push(String(branch.test));
    branch = branch.alternate;
  }
}

/** Takes the strings out of code that is only names and strings, as most mixin arguments are. */
function withoutStrings(code: string): string {
  if (!ONLY_NAMES_AND_STRINGS.test(code)) return code;
  return code.replace(QUOTED_STRING, ' ');
}

function withoutPosition(attribute: PugAttribute): object {
  return { ...attribute, line: 0, column: 0, filename: 0 };
}

/** The placeholders stand inside string literals, so the text is escaped but not quoted. */
function fillPlaceholders(code: string, texts: readonly string[]): string {
  return code.replace(ADJACENT_PLACEHOLDERS, (placeholders) => {
    const indexes = placeholders.split(PLACEHOLDER_PREFIX).slice(1);
    const text = indexes.map((index) => texts[Number.parseInt(index, 10)]).join('');
    return JSON.stringify(text).slice(1, -1);
  });
}

function findVariables(snippets: readonly string[], { globals }: PugOptions): string[] {
  const names = possibleNames(snippets.join(' '));
  return names.filter((name) => !PUG_VARIABLE.test(name) && !globals?.includes(name));
}
