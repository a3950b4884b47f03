import { placeInBody, type Source } from '../../../load/source.ts';
import { escapeHtml, writeTag } from '../../../markup/write.ts';
import type { Project } from '../../../project.ts';
import { highlight } from '../../highlight.ts';
import { promiseProblem } from '../../printed-promises.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import { createMarkdownRenderer } from '../markdown/index.ts';
import { markHtml } from './annotate.ts';
import { type PugNode, walk } from './ast.ts';
import { highlightCodeBlocks } from './code-blocks.ts';
import type { PugOptions, RequirePug } from './library.ts';

type PugFilterAttributes = Record<string, unknown>;
type PugFilter = (text: string, attributes: PugFilterAttributes) => string;

/** Runs filters one at a time, so that a failure has a place and a result gets its file's marks. */
export class PugFilterRunner {
  readonly #pug: RequirePug;
  readonly #options: PugOptions;
  readonly #filters: object;

  constructor(project: Project, pug: RequirePug, options: PugOptions) {
    this.#pug = pug;
    this.#options = options;
    this.#filters = { ...builtInFilters(project), ...(options.filters as object) };
  }

  /** Replaces each filter in `tree`, and in the files that it includes, with its result. */
  run(tree: PugNode, scope: Scope): void {
    walk(tree, (node) => {
      if (node.file?.ast) this.run(node.file.ast, scope);
      if (!hasFilter(node)) return true;
      this.#replaceWithResult(node, scope);
      return false;
    });
  }

  #replaceWithResult(node: PugNode, scope: Scope): void {
    const template = scope.readSource(node.filename!);
    const includedFile = node.file?.fullPath;
    this.#applyFilter(node, template, scope);

    const sources = [...scope.sources.values()];
    const source = sources.find(({ file }) => file === includedFile) ?? template;
    // Offsets in a filter's result say nothing about its input, so the whole file is the origin.
    const wholeFile = { start: 0, end: source.text.length };
    node.val = markHtml(String(node.val), scope, source, (slot) => ({ ...slot, ...wholeFile }));
  }

  #applyFilter(node: PugNode, template: Source, scope: Scope): void {
    const { filterOptions, filterAliases } = this.#options;
    try {
      // Pug changes the node in place, and parts of it are shared with the file's cached tree.
      if (node.type === 'Filter') Object.assign(node, structuredClone(node));
      this.#pug('pug-filters').handleFilters(node, this.#filters, filterOptions, filterAliases);
      if ((node.val as unknown) instanceof Promise) throw promiseProblem('pug');
    } catch (error) {
      const { msg } = error as { msg?: string };
      const place = placeInBody(template, node.line, node.column);
      throw engineProblem(scope, error, place, msg);
    }
  }
}

/** `:name` or `include:name file`. */
export function hasFilter(node: PugNode): boolean {
  if (node.type === 'Filter') return true;
  return node.type === 'RawInclude' && !!node.filters?.length;
}

export function builtInFilters(project: Project): Record<string, PugFilter> {
  let renderMarkdown: ((text: string) => string) | undefined;
  let lastMarkdown: string | undefined;
  return {
    escape: escapeHtml,
    code: codeFilter,
    highlight(text, attributes) {
      const { root } = project.host;
      const language = attributes.lang ?? findBareAttribute(attributes);
      if (language !== undefined) return highlightAs(text, String(language), root);
      // In `:highlight:markdown` the text is HTML, even if it has no code.
      const isHtml = text === lastMarkdown;
      return highlightCodeBlocks(text, root) ?? (isHtml ? text : highlightAs(text, 'text', root));
    },
    markdown(text) {
      renderMarkdown ??= createMarkdownRenderer(project);
      lastMarkdown = renderMarkdown(text);
      return lastMarkdown;
    },
  };
}

function codeFilter(text: string, attributes: PugFilterAttributes): string {
  const className = findBareAttribute(attributes);
  return writeTag('code', { class: className }, escapeHtml(text));
}

function highlightAs(text: string, language: string, root: string): string {
  const className = `language-${language}`;
  const html = highlight(text, language, root);
  const code = writeTag('code', { class: className }, html);
  const isMultiline = text.trim().includes('\n');
  return isMultiline ? writeTag('pre', { class: className }, code) : code;
}

/** The name of the first attribute with no value, such as the language in `:highlight(js)`. */
function findBareAttribute(attributes: PugFilterAttributes): string | undefined {
  return Object.keys(attributes).find((name) => attributes[name] === true);
}
