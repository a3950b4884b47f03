// A classic script must keep its globals, so the host cannot bundle it. What it needs from the host
// goes into a small module, its prelude, which is bundled and runs first: a loader for each
// `import()`, and what plugins have made it import.
import type * as Acorn from 'acorn';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { isExternal } from '../markup/urls.ts';
import { acornWalk } from '../utils/libraries.ts';
import { importerOf, type PatternExpander } from './import-patterns.ts';
import { parseScript } from './script-kind.ts';

/** A script, and the statements that its prelude needs. */
export interface SplitScript {
  code: string;
  preludeLines: string[];
  /** The modules that those statements make globals of. */
  injectedIds?: string[] | undefined;
}

/**
 * Says what becomes of an `import()` of a plain string: `true` to have the host bundle it, a URL to
 * put in its place, or nothing to leave it as it is.
 */
export type ImportDecider = (specifier: string) => Promise<true | string | undefined>;

/** In their order, without those that are marked `@vite-ignore`. */
export function findDynamicImports(code: string): Acorn.ImportExpression[] {
  const found: Acorn.ImportExpression[] = [];
  acornWalk().simple(parseScript(code), { ImportExpression: (node) => found.push(node) });
  const isIgnored = ({ start, source }: Acorn.ImportExpression): boolean =>
    code.slice(start, source.start).includes('@vite-ignore');
  return found.filter((node) => !isIgnored(node)).toSorted((a, b) => a.start - b.start);
}

export function literalOf(node: Acorn.Expression): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

export function replaceCallee({ start }: Acorn.ImportExpression, text: string): Edit {
  return { start, end: start + 'import'.length, text };
}

/** Moves `import()` calls into functions of the prelude, which the script calls instead. */
class Loaders {
  readonly edits: Edit[] = [];
  readonly functions: string[] = [];
  readonly #code: string;
  readonly #globalName: string;

  constructor(code: string, globalName: string) {
    this.#code = code;
    this.#globalName = globalName;
  }

  addLiteral({ start, end }: Acorn.ImportExpression): void {
    const callee = this.#addFunction(`function () { return ${this.#code.slice(start, end)}; }`);
    this.edits.push({ start, end, text: `${callee}()` });
  }

  /** The computed path stays in the script, as the argument of the call. */
  addPattern(node: Acorn.ImportExpression, specifiers: readonly string[]): void {
    this.edits.push(replaceCallee(node, this.#addFunction(importerOf(specifiers))));
  }

  #addFunction(code: string): string {
    const index = this.functions.length;
    this.functions.push(code);
    return `${this.#globalName}[${index}]`;
  }
}

/** `globalName` is to hold the script's loaders, and no other script's. */
export async function moveDynamicImports(
  code: string,
  globalName: string,
  decide: ImportDecider,
  expand: PatternExpander,
): Promise<SplitScript> {
  const loaders = new Loaders(code, globalName);
  for (const node of findDynamicImports(code)) {
    const { source } = node;
    const specifier = literalOf(source);
    if (specifier === undefined) {
      const specifiers = expand(source);
      // With no match, the files may be public ones, which the browser finds by itself.
      if (specifiers.length > 0) loaders.addPattern(node, specifiers);
      continue;
    }
    if (isExternal(specifier) && !specifier.startsWith('virtual:')) continue;

    const decision = await decide(specifier);
    if (decision === true) loaders.addLiteral(node);
    if (typeof decision !== 'string') continue;
    loaders.edits.push({ start: source.start, end: source.end, text: JSON.stringify(decision) });
  }

  const { edits, functions } = loaders;
  const preludeLines = functions.length > 0 ? [`self.${globalName} = [${functions.join()}];`] : [];
  return { code: applyEdits(code, edits), preludeLines };
}
