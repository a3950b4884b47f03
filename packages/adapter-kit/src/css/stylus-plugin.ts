// Stylus has no hook for imports or URLs, so its evaluator is extended. All that leans on its
// internals is in this file.
import { messageOf, paths } from '@pagewright/core';

/** Where a URL comes from. */
export interface StylusOrigin {
  /** The files in which its parts were written, as far as Stylus knows. */
  files: readonly string[];
  /** The file that holds the `url()` or the `@import`. */
  holder: string;
  isInMixin: boolean;
  entry: string;
}

export interface StylusHooks {
  /** Is asked for an import that Stylus has not found. Gives a glob. */
  findImport(name: string, importer: string): { glob: string; file?: string } | undefined;
  /** May replace the value of a `url()`, or of an `@import` that is left for CSS. */
  rewriteUrl(url: string, origin: StylusOrigin): string | undefined;
}

interface StylusNode {
  filename: string;
  string?: string;
  first: StylusNode;
  isNull?: boolean;
  nodes?: StylusNode[];
}

interface ImportNode extends StylusNode {
  path: StylusNode;
  /** It is a `@require`. */
  once?: boolean;
  clone(): ImportNode;
}

interface CallNode extends StylusNode {
  name: string;
  args: { nodes: StylusNode[] };
}

interface Evaluator {
  /** The names of the mixins and functions that are running. */
  calling: string[];
  /** Its keys are the files of each `@require`. */
  requireHistory: object;
  visit(node: StylusNode): StylusNode;
  visitImport(node: ImportNode): StylusNode;
  literalCall(node: CallNode): CallNode;
}

type EvaluatorClass = new (...parameters: never[]) => Evaluator;

interface ParseCache {
  key(text: string, options: { filename: string; root?: unknown }): string;
}

interface Renderer {
  options: { filename: string; Evaluator: EvaluatorClass };
  parser?: { constructor: { cache?: ParseCache } };
  nodes: { filename: string; String: new (text: string) => StylusNode };
  evaluator?: Evaluator;
  deps(): string[];
}

/** What Stylus's own record of a render's imports lacks. */
interface ImportNotes {
  /** The files that `findImport` gave. */
  found: string[];
  hasEmptyFile: boolean;
}

const NOT_FOUND = /^failed to locate @/;
const keyedCaches = new WeakSet<ParseCache>();

/** Stylus parses equal files once, and would take the URLs of both for the first one's. */
function keyCacheByFile(renderer: Renderer): void {
  const cache = renderer.parser?.constructor.cache;
  if (typeof cache?.key !== 'function' || keyedCaches.has(cache)) return;
  keyedCaches.add(cache);
  const keyOf = cache.key.bind(cache);
  cache.key = (text, options) => {
    const isImport = !!options.root;
    return keyOf(`${isImport ? renderer.nodes.filename : options.filename}\0${text}`, options);
  };
}

/** A URL with no quotes is several nodes. */
function leavesOf(node: StylusNode): StylusNode[] {
  return node.nodes?.flatMap(leavesOf) ?? [node];
}

function extendEvaluator(
  renderer: Renderer,
  hooks: StylusHooks,
  notes: ImportNotes,
): EvaluatorClass {
  /** An import inside the imported file has failed, and has been looked up already. */
  let lastFailure: unknown;

  return class extends renderer.options.Evaluator {
    override visitImport(node: ImportNode): StylusNode {
      const retry = node.clone();
      try {
        const result = this.#import(node);
        // Stylus leaves the import of a CSS file in its output.
        if (result === node && node.path.first.string) node.path = this.#rewrite(node.path, node);
        return result;
      } catch (error) {
        if (error === lastFailure || !NOT_FOUND.test(messageOf(error))) throw error;
        const name = this.visit(retry.path).first.string!;
        const { glob, file } = hooks.findImport(name, paths.slash(node.filename)) ?? {};
        if (!glob) {
          lastFailure = error;
          throw error;
        }
        if (file) notes.found.push(file);
        retry.path = new renderer.nodes.String(glob);
        return this.#import(retry);
      }
    }

    override literalCall(node: CallNode): CallNode {
      const call = super.literalCall(node);
      const [argument] = call.args.nodes;
      if (call.name === 'url' && argument) call.args.nodes[0] = this.#rewrite(argument, call);
      return call;
    }

    #import(node: ImportNode): StylusNode {
      const result = super.visitImport(node);
      if (!node.once && result.nodes?.some(({ isNull }) => isNull)) notes.hasEmptyFile = true;
      return result;
    }

    #rewrite(value: StylusNode, holder: StylusNode): StylusNode {
      const leaves = leavesOf(value);
      const url = hooks.rewriteUrl(leaves.map((leaf) => leaf.string ?? String(leaf)).join(''), {
        files: leaves.map(({ filename }) => paths.slash(filename ?? '')),
        holder: paths.slash(holder.filename),
        isInMixin: this.calling.length > 0,
        entry: paths.slash(renderer.options.filename),
      });
      return url === undefined ? value : new renderer.nodes.String(url);
    }
  };
}

/** Stylus lists a sheet's imports by parsing them all again, and ends at those that it misses. */
function replaceDeps(renderer: Renderer, notes: ImportNotes): void {
  const imports: { path: string }[] = [];
  Object.assign(renderer.options, { _imports: imports });
  const listDeps = renderer.deps.bind(renderer);
  renderer.deps = () => {
    // The first import is of Stylus's own functions.
    const imported = imports.slice(1).map(({ path }) => path);
    const required = Object.keys(renderer.evaluator?.requireHistory ?? {});
    const files = [...notes.found, ...imported, ...required];
    try {
      if (notes.hasEmptyFile) files.push(...listDeps());
    } catch {
      // That look-up fails at a computed name, though the sheet has been compiled.
    }
    return [...new Set(files)];
  };
}

/** For Stylus's option `use`. It does nothing if Stylus has another shape. */
export function stylusPlugin(hooks: StylusHooks): (renderer: object) => void {
  return (stylus) => {
    const renderer = stylus as Renderer;
    if (typeof renderer.options?.Evaluator?.prototype?.literalCall !== 'function') return;
    keyCacheByFile(renderer);

    const notes: ImportNotes = { found: [], hasEmptyFile: false };
    renderer.options.Evaluator = extendEvaluator(renderer, hooks, notes);
    replaceDeps(renderer, notes);
  };
}
