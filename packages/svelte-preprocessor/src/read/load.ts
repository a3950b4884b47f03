import { messageOf, toProblem } from '@pagewright/core';
import {
  applyReplace,
  builtInFilters,
  extensionsOf,
  findInclude,
  findRewrite,
  hasFilter,
  type IncludeRules,
  missingProblem,
  nestingProblem,
  originalOffset,
  type PugError,
  type PugNode,
  readSource,
  type Source,
  walk,
} from '@pagewright/core/pug-parts';
import type { Context } from '../context.ts';
import { type Excerpt, type Origin, problemAt, SourceFile, toPlace } from '../source-file.ts';
import { maskTagsIn } from './literals.ts';
import type { PugBlock } from './outline.ts';
import { PugFile } from './pug-file.ts';

/** A raw include of any other kind is text, braces and all. */
const MARKUP_FILE = /\.(?:html?|svg|svelte)$/i;
const LAST_BLANK_LINES = /\n\s*$/;

/** Leads from an offset in `text` to one in what it was before the option `replace`. */
function offsetBeforeReplace(file: string, text: string): (offset: number) => number {
  const rewrite = findRewrite(file, text);
  return (offset) => (rewrite ? originalOffset(rewrite, offset) : offset);
}

function excerptOf({ file, text, body, bodyOffset }: Source): Excerpt {
  const toOriginal = offsetBeforeReplace(file, text);
  return {
    source: new SourceFile(file, findRewrite(file, text)?.original ?? text),
    text: body,
    toSourceOffset: (offset) => toOriginal(bodyOffset + offset),
  };
}

/** Gives the tree of one block, with its includes linked in and its filters run. */
export class PugLoader {
  readonly #context: Context;
  readonly #rules: IncludeRules;
  readonly #filters: object;
  readonly #files = new Map<string, PugFile>();
  /** The included files that are being loaded, the outermost first. */
  readonly #stack: Source[] = [];
  #blockFile!: PugFile;

  constructor(context: Context) {
    const { project } = context;
    const { basedir = project.host.root, filters } = project.options.engines!.pug!;
    const extensions = extensionsOf(project, 'pug');
    this.#context = context;
    this.#rules = { extensions, views: [], roots: [basedir], isRelativeFirst: true };
    this.#filters = { ...builtInFilters(project), ...(filters as object) };
  }

  loadBlock(source: SourceFile, block: PugBlock): PugNode {
    try {
      const tree = this.#load(this.#excerptOfBlock(source, block));
      return this.#context.pug('pug-linker')(tree);
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** Where a node, or an error of Pug's, was written. */
  originOf(position: PugError): Origin {
    const file = this.#files.get(position.filename!) ?? this.#blockFile;
    return file.originOf(position);
  }

  /** Gives an error the place where it happened, which Pug's own errors know. */
  explain(error: unknown, position = error as PugError): Error {
    const reason = position.msg ?? (error as PugError).msg ?? messageOf(error);
    const place = toPlace(this.originOf(position));
    return toProblem(error, place, this.#context.placeholders.expand(reason));
  }

  #excerptOfBlock(source: SourceFile, { start, body, src }: PugBlock): Excerpt {
    const written = source.text.slice(body.start, body.end);
    if (src && !written.trim()) {
      return { source, text: `include ${src}`, toSourceOffset: () => start };
    }
    if (src) {
      const origin = {
        excerpt: { source, text: source.text, toSourceOffset: () => start },
        offset: 0,
      };
      const reason = `"${src}" is not read, as this block has Pug of its own.`;
      this.#context.project.warnOnce(problemAt(origin, reason, 'Use an include.'));
    }
    const replaced = applyReplace(source.file, written, this.#context.project.options.replace);
    const toOriginal = offsetBeforeReplace(source.file, replaced);
    const firstColumn = replaced.search(/[^ \t]|$/);
    return {
      source,
      text: replaced.slice(firstColumn).replace(LAST_BLANK_LINES, ''),
      toSourceOffset: (offset) => body.start + toOriginal(firstColumn + offset),
    };
  }

  #load(excerpt: Excerpt): PugNode {
    const file = new PugFile(this.#context, excerpt);
    this.#blockFile ??= file;
    this.#files.set(excerpt.source.file, file);
    const tree = file.parse();
    walk(tree, (node) => {
      const isFiltered = hasFilter(node);
      try {
        if (node.file) this.#attachInclude(node);
        if (isFiltered) this.#runFilter(node);
      } catch (error) {
        throw this.explain(error, (error as PugError).filename ? (error as PugError) : node);
      }
      return !isFiltered;
    });
    this.#markIncludes(tree);
    return tree;
  }

  #locate({ file, filename }: PugNode): string {
    const { project, computation } = this.#context;
    const found = findInclude(project, computation, file!.path, filename!, this.#rules);
    if (typeof found !== 'string') throw missingProblem(file!.path, found, project.host.root);
    project.checkPublishable(computation, found);
    return found;
  }

  #attachInclude(node: PugNode): void {
    const { project, computation } = this.#context;
    const reference = node.file!;
    const path = this.#locate(node);
    const read = (): Source => readSource(project, computation, path);
    reference.fullPath = path;
    if (node.type !== 'RawInclude') {
      reference.ast = this.#loadIncluded(read(), node);
    } else if (hasFilter(node)) {
      reference.raw = project.files.bytes(computation, path);
      // A filter that takes bytes may be given a file that is not text.
      Object.defineProperty(reference, 'str', { get: () => read().body });
    } else {
      const origin = { excerpt: excerptOf(read()), offset: 0 };
      const { text } = origin.excerpt;
      const val = MARKUP_FILE.test(path) ? maskTagsIn(this.#context, text, origin, true) : text;
      Object.assign(node, { type: 'Text', val, file: undefined, htmlOrigin: origin });
    }
  }

  #loadIncluded(source: Source, node: PugNode): PugNode {
    if (this.#stack.includes(source)) {
      const { root } = this.#context.project.host;
      const place = toPlace(this.originOf(node));
      throw nestingProblem(this.#stack, source, { root, place, isStatic: true });
    }
    this.#stack.push(source);
    const tree = this.#load(excerptOf(source));
    this.#stack.pop();
    return tree;
  }

  #runFilter(node: PugNode): void {
    const { project, computation, pug } = this.#context;
    const path = node.file?.fullPath;
    pug('pug-filters').handleFilters(node, this.#filters, undefined, undefined);
    if ((node.val as unknown) instanceof Promise) {
      throw new TypeError('A filter must give its text at once, and this one gave a promise.');
    }
    node.val = String(node.val);
    if (!path || !node.val.includes('<')) return;
    node.htmlOrigin = { excerpt: excerptOf(readSource(project, computation, path)), offset: 0 };
  }

  /** Linking drops an include's node, whose line is where its content belongs in the output. */
  #markIncludes(tree: PugNode): void {
    walk(tree, (node) => {
      if (!node.nodes) return;
      node.nodes = node.nodes.flatMap((child) => {
        if (child.type !== 'Include') return child;
        const { line, column, filename } = child;
        // An empty block is the one node that Pug allows everywhere.
        return [{ type: 'Block', nodes: [], isMark: true, line, column, filename }, child];
      });
    });
  }
}
