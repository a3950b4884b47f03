import { messageOf, type Place } from '../../../errors/problem.ts';
import { loadPeer } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../../lookup/includes.ts';
import { CURLY_TAGS } from '../../../markup/code-regions.ts';
import type { Data } from '../../../public.ts';
import { resolve } from '../../../utils/paths.ts';
import type { TemplateSyntax } from '../../annotate.ts';
import { callAsset, originOfCall } from '../../asset-function.ts';
import { compileOnce } from '../../compile-cache.ts';
import type { Engine, EngineFactory } from '../../engine.ts';
import { loadFunctions, type UserFunction } from '../../functions.ts';
import { resolveInclude } from '../../includes.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import { placeInText, TokenTracker } from './token-tracker.ts';
import type { TwigInternals, TwigModule, TwigTemplate, TwigToken } from './types.ts';

/** Each `asset(path)` is rewritten to call this, with a mark that says where the call is. */
const ASSET_FUNCTION = 'pagewrightAsset';
/** `@namespace/path` or `namespace::path`. */
const NAMESPACED_NAME = /^(?:@([^/]+)\/|([^:]+)::)(.*)/;
const OFFSET_IN_MESSAGE = /position (\d+)/;

export const create: EngineFactory = async (project, computation) => {
  const { views, filters, functions, ...options } = project.options.engines?.twig ?? {};
  const twig = loadPeer<TwigModule>('twig', project.host.root, 'A Twig template').factory();
  const rules = rulesFor(project, 'twig', views);
  const engine = new TwigEngine(twig, options, rules);
  engine.addFunctions(await loadFunctions(project, computation, functions));
  engine.addFilters(await loadFunctions(project, computation, filters));
  return engine;
};

class TwigEngine implements Engine {
  readonly #twig: TwigModule;
  readonly #rules: IncludeRules;
  readonly #namespaces: Record<string, string>;
  readonly #templateOptions: object;
  readonly #tracker = new TokenTracker();
  #syntax: TemplateSyntax = {
    delimiters: CURLY_TAGS,
    writeCall: (_name, mark) => `${ASSET_FUNCTION}("${mark}", `,
  };
  #internals!: TwigInternals;
  /** The scope of the render that is under way. */
  #scope!: Scope;

  constructor(twig: TwigModule, options: Record<string, unknown>, rules: IncludeRules) {
    const { namespaces = {}, ...templateOptions } = options;
    this.#twig = twig;
    this.#rules = rules;
    this.#namespaces = namespaces as Record<string, string>;
    this.#templateOptions = {
      autoescape: true,
      strictVariables: templateOptions.strict_variables,
      ...templateOptions,
      rethrow: true,
    };

    twig.extend((internals) => {
      this.#internals = internals;
    });
    twig.extendFunction(ASSET_FUNCTION, (mark: string, path: unknown) => {
      const origin = originOfCall(this.#scope, mark);
      return callAsset(this.#scope, origin, path);
    });
    this.#internals.Templates.loadRemote = (file) => this.#load(file);
    this.#internals.path.parsePath = (importer, name) => this.#locate(String(name), importer);
    this.#trackCurrentFile();
  }

  addFunctions(functions: ReadonlyMap<string, UserFunction>): void {
    for (const [name, { run }] of functions) {
      this.#twig.extendFunction(name, run);
    }
    // Calls of the user's own `asset()` must not be rewritten.
    if (functions.has('asset')) this.#syntax = { delimiters: CURLY_TAGS };
  }

  addFilters(filters: ReadonlyMap<string, UserFunction>): void {
    for (const [name, { run }] of filters) {
      this.#twig.extendFilter(name, (value, parameters) => run(value, ...(parameters || [])));
    }
  }

  async render(template: Source, data: Data, scope: Scope): Promise<string> {
    this.#scope = scope;
    this.#tracker.reset();
    try {
      const html = await this.#load(template.file).renderAsync(data);
      return String(html);
    } catch (error) {
      throw engineProblem(this.#scope, error, this.#tracker.lastPlace());
    }
  }

  /** A template object keeps the state of its render, so only the tokens are used again. */
  #load(file: string): TwigTemplate {
    const source = this.#scope.readSource(file);
    const tokens = compileOnce(this.#scope, source, this.#syntax, (text) =>
      this.#compile(source, text),
    );
    return new this.#internals.Template({
      data: tokens,
      path: file,
      options: this.#templateOptions,
    });
  }

  #compile(source: Source, text: string): TwigToken[] {
    const internals = this.#internals;
    const { tokenize } = internals;
    // Twig.js compiles its first tokens into others. Watching both places a compile error too.
    internals.tokenize = (templateText) => {
      const rawTokens = tokenize.call(internals, templateText);
      this.#tracker.watch(rawTokens, source, text);
      return rawTokens;
    };
    try {
      const { tokens } = new internals.Template({ data: text, options: this.#templateOptions });
      this.#tracker.watch(tokens, source, text);
      return tokens;
    } catch (error) {
      throw engineProblem(this.#scope, error, this.#placeOfCompileError(error, source, text));
    } finally {
      internals.tokenize = tokenize;
    }
  }

  #placeOfCompileError(error: unknown, source: Source, text: string): Place | undefined {
    const offset = OFFSET_IN_MESSAGE.exec(messageOf(error))?.[1];
    if (!offset) return this.#tracker.lastPlace();
    return placeInText(source, text, Number(offset));
  }

  #locate(name: string, importer: TwigTemplate): string {
    const request = this.#expandNamespace(name);
    return resolveInclude(this.#scope, request, this.#sourceOf(importer), this.#rules);
  }

  #expandNamespace(name: string): string {
    const [, atNamespace, colonNamespace, path = ''] = NAMESPACED_NAME.exec(name) ?? [];
    const folder = this.#namespaces[atNamespace ?? colonNamespace ?? ''];
    if (!folder) return name;
    return resolve(this.#scope.project.host.root, folder, path);
  }

  #sourceOf(template: TwigTemplate): Source {
    return template.path ? this.#scope.readSource(template.path) : this.#scope.stack.current;
  }

  /** Tells the scope which file is being rendered, so that it can report a circular include. */
  #trackCurrentFile(): void {
    const enter = (template: TwigTemplate): (() => void) =>
      this.#scope.stack.enter(this.#sourceOf(template));
    const { prototype } = this.#internals.Template;
    const { render } = prototype;
    prototype.render = function (this: TwigTemplate, ...parameters) {
      const leave = enter(this);
      const result = render.apply(this, parameters);
      if (isThenable(result)) {
        return result.then((html) => {
          leave();
          return html;
        });
      }
      leave();
      return result;
    };
  }
}

/** Twig.js has a promise class of its own, so `instanceof Promise` would not do. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
}
