import { messageOf, type Place } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { extensionsOf, type IncludeRules } from '../../../lookup/includes.ts';
import type { Project } from '../../../project.ts';
import { resolve } from '../../../utils/paths.ts';
import type { Scope } from '../../scope.ts';
import { syntaxErrorLine } from '../embedded-js.ts';
import { annotate, markHtml } from './annotate.ts';
import { builtInFilters } from './filters.ts';
import { withFixedLeaves } from './fixed.ts';
import { fastGenerator, type GeneratorOptions } from './generate.ts';
import { cloneTree, type Library, type Node, type Plugin, walk } from './library.ts';
import { parse, type Parsed, runHooks } from './parse.ts';

/** `fast` renders pages, `debug` finds the line of a failure, and `script` stands alone in a bundle. */
export type Mode = 'fast' | 'debug' | 'script';

/** One include, as it was resolved. */
export type ResolvedInclude = [from: string, request: string, file: string];

export interface Compilation {
  /** Declares `function template(locals)`. */
  code: string;
  links: ResolvedInclude[];
  /** The names of the filters that ran. */
  filters: string[];
}

/** Pug's own pipeline, stage by stage, with its plugin hooks. */
export class PugCompiler {
  readonly rules: IncludeRules;
  readonly #pug: Library;
  readonly #options: GeneratorOptions;
  readonly #plugins: Plugin[];
  readonly #filters: object;
  #fast: ReturnType<typeof fastGenerator> | undefined;

  constructor(project: Project, pug: Library) {
    const options = project.options.engines?.pug ?? {};
    const basedir = resolve(project.host.root, options.basedir ?? '.');
    this.#pug = pug;
    this.#options = { doctype: 'html', ...options, basedir };
    this.#plugins = (options.plugins ?? []) as Plugin[];
    this.#filters = { ...builtInFilters(project), ...(options.filters as object) };
    this.rules = {
      extensions: extensionsOf(project, 'pug'),
      views: [],
      roots: [basedir],
      isRelativeFirst: true,
    };
  }

  compile(template: Source, scope: Scope, mode: Mode): Compilation {
    const result: Compilation = { code: '', links: [], filters: [] };
    const options = { ...this.#options, filename: template.file };
    const { self, pretty } = this.#options;
    const isLean = mode === 'fast' && !self && !pretty && this.#plugins.length === 0;
    try {
      let tree = runHooks(
        this.#plugins,
        ['postLoad', 'preFilters'],
        this.#load(template, scope, result, isLean),
        options,
      );
      if (result.filters.length > 0 || this.#plugins.length > 0) {
        tree = this.#runFilters(tree, scope);
      }
      tree = this.#pug('pug-linker')(
        runHooks(this.#plugins, ['postFilters', 'preLink'], tree, options),
      );
      tree = runHooks(this.#plugins, ['postLink', 'preCodeGen'], tree, options);
      result.code = runHooks(
        this.#plugins,
        ['postCodeGen'],
        this.#generate(tree, mode, scope),
        options,
      );
      return result;
    } catch (error) {
      const {
        filename,
        line,
        column,
        msg = messageOf(error),
      } = error as Partial<Node> & { msg?: string };
      throw scope.fail(
        error,
        filename ? placeInBody(scope.use(filename), line, column) : undefined,
        msg,
      );
    }
  }

  #replacement(name: string): Plugin[string] {
    const plugin = this.#plugins.find((it) => it[name]);
    return plugin?.[name]?.bind(plugin);
  }

  #parse(source: Source, scope: Scope): Parsed & { lean?: Node } {
    const read = this.#replacement('read');
    const body =
      read && source !== scope.template ? String(read(source.file, this.#options)) : source.body;
    const ready = this.#plugins.length === 0 && scope.ahead(source, body, 'pug', {});
    const parsed = ready
      ? (JSON.parse(ready) as Parsed)
      : parse(this.#pug, { ...source, body }, this.#options, this.#plugins);
    annotate(parsed.tree, source, scope);
    return parsed;
  }

  /** The file that an include names. `name.pug` may have been written with no extension, for a `.jade` file. */
  locate(request: string, from: Source, scope: Scope, place?: () => Place): string {
    const bare = request.trim().replace(/\.pug$/, '');
    return scope.find(request, from, this.rules) || !scope.find(bare, from, this.rules)
      ? scope.locate(request, from, this.rules, place)
      : scope.locate(bare, from, this.rules, place);
  }

  #load(
    source: Source,
    scope: Scope,
    result: Compilation,
    isLean: boolean,
    place?: () => Place,
  ): Node {
    const leave = scope.enter(source, { isStatic: true, place });
    const isShared = source !== scope.template;
    const parsed = isShared
      ? scope.remember(source, 'tree', () => this.#parse(source, scope))
      : this.#parse(source, scope);
    const original =
      isLean && isShared ? (parsed.lean ??= withFixedLeaves(parsed.tree)) : parsed.tree;
    const copy: typeof cloneTree = this.#plugins.length > 0 ? structuredClone : cloneTree;
    const tree = isShared ? copy(original) : original;
    result.filters.push(...parsed.filters);
    if (parsed.hasIncludes) walk(tree, (node) => this.#attach(node, source, scope, result, isLean));
    leave();
    return tree;
  }

  #attach(node: Node, from: Source, scope: Scope, result: Compilation, isLean: boolean): void {
    const { file } = node;
    if (!file) return;
    const place = (): Place => placeInBody(from, node.line, node.column);
    const own = this.#replacement('resolve')?.(file.path, from.file, this.#options);
    const path = (file.fullPath = own
      ? resolve(String(own))
      : this.locate(file.path, from, scope, place));
    result.links.push([from.file, file.path, path]);
    if (node.type !== 'RawInclude') {
      // A block that is given to an include goes inside its last element, which must then still be one.
      file.ast = this.#load(
        scope.use(path),
        scope,
        result,
        isLean && !node.block?.nodes?.length,
        place,
      );
    } else if (node.filters?.length) {
      file.raw = scope.project.files.bytes(scope.computation, path);
      // A filter that takes the bytes may be given a file that is not text.
      Object.defineProperty(file, 'str', { get: () => scope.use(path).body });
    } else {
      const source = scope.use(path);
      const shift = source.bodyOffset;
      const marked = (): string =>
        markHtml(source.body, scope, source, (slot) => ({
          ...slot,
          start: slot.start + shift,
          end: slot.end + shift,
        }));
      file.str = /\.(?:[cm]?js|css|json)$/.test(path)
        ? source.body
        : scope.remember(source, 'raw', marked);
    }
  }

  /** Filters run one at a time, so that a failure has a place and a result gets the marks of its file. */
  #runFilters(tree: Node, scope: Scope): Node {
    const { filterOptions, filterAliases } = this.#options;
    walk(tree, (node) => {
      if (node.file?.ast) this.#runFilters(node.file.ast, scope);
      if (node.type !== 'Filter' && !(node.type === 'RawInclude' && node.filters?.length)) {
        return true;
      }
      const holder = scope.use(node.filename!);
      const included = node.file?.fullPath;
      try {
        if (node.type === 'Filter') Object.assign(node, structuredClone(node));
        this.#pug('pug-filters').handleFilters(node, this.#filters, filterOptions, filterAliases);
      } catch (error) {
        throw scope.fail(
          error,
          placeInBody(holder, node.line, node.column),
          (error as { msg?: string }).msg,
        );
      }
      const source = [...scope.sources.values()].find(({ file }) => file === included) ?? holder;
      node.val = markHtml(String(node.val), scope, source, (slot) => ({
        ...slot,
        start: 0,
        end: source.text.length,
      }));
      return false;
    });
    return tree;
  }

  #generate(tree: Node, mode: Mode, scope: Scope): string {
    const { pretty, doctype, globals, self } = this.#options;
    const options = {
      pretty,
      doctype,
      self,
      ...(globals && { globals }),
      compileDebug: mode === 'debug',
      inlineRuntimeFunctions: mode === 'script',
    };
    const replacement = this.#replacement('generateCode');
    if (replacement) return String(replacement(tree, options));
    if (mode === 'fast' && !self) return (this.#fast ??= fastGenerator(this.#pug))(tree, options);
    try {
      return this.#pug('pug-code-gen')(tree, options);
    } catch (error) {
      const { babylonError } = error as { babylonError?: Error };
      if (!babylonError) throw error;
      // Pug does not check the syntax of a `-` line until the whole page is one piece of code.
      const code = this.#pug('pug-code-gen')(tree, {
        ...options,
        self: true,
        compileDebug: true,
        inlineRuntimeFunctions: false,
      });
      const steps = [
        ...code.matchAll(/pug_debug_line = (\d+);(?:pug_debug_filename = (".*?");)?/g),
      ];
      let count = 0;
      const step = syntaxErrorLine(
        code.replace(/pug_debug_line = \d+;/g, () => `pug_step = ${++count};`),
        /pug_step = (\d+)/g,
      );
      const [, line, file] = steps[step - 1] ?? [];
      const source = file ? scope.use(JSON.parse(file) as string) : scope.template;
      throw scope.fail(
        error,
        placeInBody(source, Number(line ?? 1)),
        babylonError.message.replace(/ \(\d+:\d+\)$/, ''),
      );
    }
  }
}
