import type { Place } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import type { IncludeRules } from '../../../lookup/includes.ts';
import { resolve } from '../../../utils/paths.ts';
import { memoize, takeWorkerResult } from '../../compile-cache.ts';
import { findIncludedFile, resolveInclude } from '../../includes.ts';
import type { Scope } from '../../scope.ts';
import { annotate, markHtml } from './annotate.ts';
import { cloneTree, type PugFileReference, type PugNode, walk } from './ast.ts';
import type { PugOptions, RequirePug } from './library.ts';
import { parse, type ParsedPugFile } from './parse.ts';
import { findReplacement, type PugPlugin } from './plugins.ts';
import { isRenderedInclude, replaceWithCall } from './rendered.ts';
import { collapseStaticElements } from './static-elements.ts';

/** One include, as it was resolved. */
export type ResolvedInclude = [importer: string, request: string, file: string];

/** What is shared by all the files of one template as they are loaded. */
export interface PugLoadContext {
  scope: Scope;
  /** Gets each include, at any depth. */
  includes: ResolvedInclude[];
  /** Gets the name of each filter that is used. */
  filters: string[];
  /** Gets each include with `?render`. */
  renderedIncludes: PugNode[];
  /** Static elements may be collapsed into leaves, which only the fast generator understands. */
  canCollapse: boolean;
}

interface CachedPugFile extends ParsedPugFile {
  /** `tree` with its static elements collapsed. It is made on first use. */
  collapsedTree?: PugNode;
}

const PUG_EXTENSION = /\.pug$/;
const NOT_HTML_FILE = /\.(?:[cm]?js|css|json)$/;

/** Does the job of `pug-load`, but parses each included file once for all the pages that use it. */
export class PugLoader {
  readonly #pug: RequirePug;
  readonly #options: PugOptions;
  /** For the worker thread. The lexer and the parser read no option that is an object. */
  readonly #plainOptions: PugOptions;
  readonly #plugins: readonly PugPlugin[];
  readonly #rules: IncludeRules;

  constructor(
    pug: RequirePug,
    options: PugOptions,
    plugins: readonly PugPlugin[],
    rules: IncludeRules,
  ) {
    this.#pug = pug;
    this.#options = options;
    const plainEntries = Object.entries(options).filter(([, value]) => Object(value) !== value);
    this.#plainOptions = Object.fromEntries(plainEntries);
    this.#plugins = plugins;
    this.#rules = rules;
  }

  /** The tree of a file, with all its includes attached. `getPlace` says where it is included. */
  load(source: Source, context: PugLoadContext, getPlace?: () => Place): PugNode {
    const { scope } = context;
    const leave = scope.stack.enter(source, { isStatic: true, place: getPlace });
    const { tree, filters, mayHaveIncludes } = this.#editableFile(source, context);
    context.filters.push(...filters);
    if (mayHaveIncludes) {
      walk(tree, (node) => this.#attachInclude(node, source, context));
    }
    leave();
    return tree;
  }

  /** The file that an include names. */
  locate(request: string, importer: Source, scope: Scope, getPlace?: () => Place): string {
    const exists = (name: string): boolean =>
      !!findIncludedFile(scope, name, importer, this.#rules);
    // `name.pug` may have been written with no extension, and stand for `name.jade`.
    const bareName = request.trim().replace(PUG_EXTENSION, '');
    const onlyBareNameExists = !exists(request) && exists(bareName);
    const name = onlyBareNameExists ? bareName : request;
    return resolveInclude(scope, name, importer, this.#rules, getPlace);
  }

  /** The later stages change a tree, so that of a file which pages share is copied. */
  #editableFile(source: Source, { scope, canCollapse }: PugLoadContext): ParsedPugFile {
    if (source === scope.template) {
      const own = this.#parse(source, scope);
      if (canCollapse) collapseStaticElements(own.tree);
      return own;
    }

    const parsed = memoize<CachedPugFile>(scope, source, 'tree', () => this.#parse(source, scope));
    let sharedTree = parsed.tree;
    if (canCollapse) {
      parsed.collapsedTree ??= collapseStaticElements(cloneTree(parsed.tree));
      sharedTree = parsed.collapsedTree;
    }
    // A plugin may change any part of the tree, including those that `cloneTree` does not copy.
    const hasPlugins = this.#plugins.length > 0;
    const tree = hasPlugins ? structuredClone(sharedTree) : cloneTree(sharedTree);
    return { ...parsed, tree };
  }

  #parse(source: Source, scope: Scope): ParsedPugFile {
    const body = this.#read(source, scope);
    const parsed =
      this.#parsedByWorker(source, body, scope) ??
      parse(this.#pug, { ...source, body }, this.#options, this.#plugins);
    annotate(parsed.tree, source, scope);
    return parsed;
  }

  #read(source: Source, scope: Scope): string {
    const read = findReplacement(this.#plugins, 'read');
    if (!read || source === scope.template) return source.body;
    return String(read(source.file, this.#options));
  }

  #parsedByWorker(source: Source, body: string, scope: Scope): ParsedPugFile | undefined {
    // Plugins hold functions, which cannot be sent to a worker thread.
    if (this.#plugins.length > 0) return undefined;
    const json = takeWorkerResult(scope, source, body, 'pug', this.#plainOptions);
    if (!json) return undefined;
    return JSON.parse(json) as ParsedPugFile;
  }

  #attachInclude(node: PugNode, importer: Source, context: PugLoadContext): void {
    const reference = node.file;
    if (!reference) return;
    const { scope } = context;
    if (isRenderedInclude(node) && !scope.settings.isForScript) {
      replaceWithCall(node, importer);
      context.renderedIncludes.push(node);
      return;
    }
    const getPlace = (): Place => placeInBody(importer, node.line, node.column);
    const file = this.#resolve(reference.path, importer, scope, getPlace);
    reference.fullPath = file;
    context.includes.push([importer.file, reference.path, file]);

    if (node.type !== 'RawInclude') {
      // Pug puts an include's block inside the file's last element, which must not be a leaf then.
      const hasBlock = !!node.block?.nodes?.length;
      const canCollapse = context.canCollapse && !hasBlock;
      reference.ast = this.load(scope.readSource(file), { ...context, canCollapse }, getPlace);
    } else if (node.filters?.length) {
      attachFilterInput(reference, file, scope);
    } else {
      reference.str = readRawInclude(file, scope);
    }
  }

  #resolve(request: string, importer: Source, scope: Scope, getPlace: () => Place): string {
    const pluginResolve = findReplacement(this.#plugins, 'resolve');
    const pluginResult = pluginResolve?.(request, importer.file, this.#options);
    if (pluginResult) return resolve(String(pluginResult));
    return this.locate(request, importer, scope, getPlace);
  }
}

function attachFilterInput(reference: PugFileReference, file: string, scope: Scope): void {
  reference.raw = scope.project.files.bytes(scope.computation, file);
  // The text is read only on demand, as a filter that takes bytes may be given a binary file.
  Object.defineProperty(reference, 'str', { get: () => scope.readSource(file).body });
}

function readRawInclude(file: string, scope: Scope): string {
  const source = scope.readSource(file);
  if (NOT_HTML_FILE.test(file)) return source.body;
  return memoize(scope, source, 'raw', () => markBody(source, scope));
}

function markBody(source: Source, scope: Scope): string {
  const { body, bodyOffset } = source;
  return markHtml(body, scope, source, (slot) => ({
    ...slot,
    start: slot.start + bodyOffset,
    end: slot.end + bodyOffset,
  }));
}
