// Stylus has no hook for imports or URLs, so its evaluator is extended. All that leans on its
// internals is in this file.
import { messageOf, paths } from '@pagewright/core';

export interface StylusHooks {
  /** Is asked for an import that Stylus has not found. */
  findImport(name: string, importer: string): string | undefined;
  /** May replace a `url()`'s value. `writer` is the file that holds it. */
  rewriteUrl?(url: string, writer: string, entry: string): string | undefined;
}

interface StylusNode {
  filename: string;
  string?: string;
  first: StylusNode;
  nodes?: StylusNode[];
}

interface ImportNode extends StylusNode {
  path: StylusNode;
  clone(): ImportNode;
}

interface CallNode extends StylusNode {
  name: string;
  args: { nodes: StylusNode[] };
}

interface Evaluator {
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
  deps(): string[];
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
function textOf(node: StylusNode): string {
  return node.nodes?.map(textOf).join('') ?? node.string ?? String(node);
}

function extendEvaluator(renderer: Renderer, hooks: StylusHooks, found: string[]): EvaluatorClass {
  /** An import inside the imported file has failed, and has been looked up already. */
  let lastFailure: unknown;

  return class extends renderer.options.Evaluator {
    override visitImport(node: ImportNode): StylusNode {
      const retry = node.clone();
      try {
        return super.visitImport(node);
      } catch (error) {
        if (error === lastFailure || !NOT_FOUND.test(messageOf(error))) throw error;
        const name = this.visit(retry.path).first.string!;
        const file = hooks.findImport(name, paths.slash(node.filename));
        if (!file) {
          lastFailure = error;
          throw error;
        }
        found.push(file);
        retry.path = new renderer.nodes.String(file);
        return super.visitImport(retry);
      }
    }

    override literalCall(node: CallNode): CallNode {
      const call = super.literalCall(node);
      const [argument] = call.args.nodes;
      if (call.name !== 'url' || !argument || !hooks.rewriteUrl) return call;
      const entry = paths.slash(renderer.options.filename);
      const url = hooks.rewriteUrl(textOf(argument), paths.slash(call.filename), entry);
      if (url !== undefined) call.args.nodes = [new renderer.nodes.String(url)];
      return call;
    }
  };
}

/** Stylus lists a sheet's imports by a look-up of its own, which ends at those that it misses. */
function completeDeps(renderer: Renderer, found: readonly string[]): void {
  const imports: { path: string }[] = [];
  Object.assign(renderer.options, { _imports: imports });
  const listDeps = renderer.deps.bind(renderer);
  renderer.deps = () => {
    // The first import is of Stylus's own functions. An empty file is not among them.
    const files = [...found, ...imports.slice(1).map(({ path }) => path)];
    try {
      files.push(...listDeps());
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

    const found: string[] = [];
    renderer.options.Evaluator = extendEvaluator(renderer, hooks, found);
    completeDeps(renderer, found);
  };
}
