import { messageOf, type Place } from '../../../errors/problem.ts';
import { loadPeer } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../../lookup/includes.ts';
import type { Data } from '../../../public.ts';
import { slugify } from '../../../runtime/slugify.ts';
import { isThenable } from '../../../utils/collections.ts';
import { isRelative, resolve, splitQuery } from '../../../utils/paths.ts';
import { hasRenderQuery } from '../../../utils/template-query.ts';
import { callAsset, originOfCall } from '../../asset-function.ts';
import { compileOnce } from '../../compile-cache.ts';
import type { Engine, EngineFactory } from '../../engine.ts';
import { loadFunctions, type UserFunction } from '../../functions.ts';
import { resolveInclude } from '../../includes.ts';
import { findInFolders, warnOfUnusedOptions } from '../../native-options.ts';
import { engineProblem } from '../../problems.ts';
import { parseRenderQuery, type RenderQuery, renderIncludeAsync } from '../../rendered-includes.ts';
import type { Scope } from '../../scope.ts';
import type { TemplateSyntax } from '../../template-syntax.ts';
import { callUserFunction } from '../../user-calls.ts';
import { readRawSource } from './source.ts';
import { reportSteps } from './steps.ts';
import { type Answer, answerCalls, markCalls, twigSyntax } from './syntax.ts';
import { placeInText, TokenTracker } from './token-tracker.ts';
import type {
  TwigFunction,
  TwigInternals,
  TwigModule,
  TwigState,
  TwigTemplate,
  TwigToken,
} from './types.ts';

/** `@namespace/path` or `namespace::path`. */
const NAMESPACED_NAME = /^(?:@([^/]+)\/|([^:]+)::)(.*)/;
const OFFSET_IN_MESSAGE = /position (\d+)/;
const USE_FILES = 'Templates are read from files, as Twig. Use "views" to say where they are.';
const UNUSED_OPTIONS = { method: USE_FILES, parser: USE_FILES, precompiled: USE_FILES };

export const create: EngineFactory = async (project, computation) => {
  const { views, filters, functions, ...options } = project.options.engines?.twig ?? {};
  const twig = loadPeer<TwigModule>('twig', project.host.root, 'A Twig template').factory();
  const rules = rulesFor(project, 'twig', views);
  warnOfUnusedOptions(project, 'twig', UNUSED_OPTIONS);
  const engine = new TwigEngine(twig, options, rules);
  engine.addFunctions(await loadFunctions(project, computation, functions));
  engine.addFilters(await loadFunctions(project, computation, filters));
  return engine;
};

class TwigEngine implements Engine {
  readonly #twig: TwigModule;
  readonly #rules: IncludeRules;
  readonly #namespaces: Record<string, string>;
  readonly #base: string | undefined;
  readonly #templateOptions: object;
  readonly #tracker = new TokenTracker();
  readonly #syntax: TemplateSyntax;
  #internals!: TwigInternals;
  /** By the options of a render, which Twig.js hands from each template to those it includes. */
  readonly #scopes = new WeakMap<object, Scope>();

  constructor(twig: TwigModule, options: Record<string, unknown>, rules: IncludeRules) {
    const { namespaces = {}, base, ...templateOptions } = options;
    this.#twig = twig;
    this.#rules = rules;
    this.#namespaces = namespaces as Record<string, string>;
    this.#base = base as string | undefined;
    this.#templateOptions = {
      autoescape: true,
      strictVariables: templateOptions.strict_variables,
      ...templateOptions,
      rethrow: true,
      // Twig.js would look in its registry first, to which nothing can add a template here.
      allowInlineIncludes: false,
    };

    twig.extend((internals) => {
      this.#internals = internals;
    });
    const source = this.#withScope((scope, { template }, [name, isOptional]) => {
      const request = this.#expandNamespace(scope, String(name));
      const call = { name: String(name), request, isOptional: !!isOptional };
      return readRawSource(scope, call, sourceOf(scope, template), rules);
    });
    twig.extendFunction('source', source);
    this.#syntax = twigSyntax(this.#internals);
    const answerAsset: Answer = ({ template }, mark, [path, page]) => {
      const scope = this.#scopeOf(template);
      return callAsset(scope, originOfCall(scope, mark), path, page);
    };
    const answers = new Map([['asset', answerAsset]]);
    answers.set('slugify', (_state, _mark, [text]) => slugify(text));
    answerCalls(this.#internals, answers);
    reportSteps(this.#internals, ({ template }) => this.#scopes.get(template.options)?.tape.steps);
    twig.extendFilter('slugify', slugify);
    this.#internals.Templates.loadRemote = (file, { options: own }) => {
      const query = parseRenderQuery(file);
      return query ? this.#loadRendered(own, query) : this.#load(own, file);
    };
    this.#internals.path.parsePath = (importer, name) => this.#locate(String(name), importer);
    this.#trackCurrentFile();
  }

  addFunctions(functions: ReadonlyMap<string, UserFunction>): void {
    for (const [name, { run }] of functions) {
      const label = `function "${name}"`;
      const twigFunction = this.#withScope((scope, self, parameters) =>
        callUserFunction(scope, { label, run, self, parameters }),
      );
      this.#twig.extendFunction(name, twigFunction);
    }
  }

  addFilters(filters: ReadonlyMap<string, UserFunction>): void {
    for (const [name, { run }] of filters) {
      const label = `filter "${name}"`;
      const filter = this.#withScope((scope, _state, [value, others]) => {
        const parameters = [value, ...((others || []) as unknown[])];
        return callUserFunction(scope, { label, run, self: undefined, parameters });
      });
      this.#twig.extendFilter(name, filter);
    }
  }

  async render(template: Source, data: Data, scope: Scope): Promise<string> {
    const options = { ...this.#templateOptions };
    this.#scopes.set(options, scope);
    this.#tracker.reset();
    try {
      const html = await this.#load(options, template.file).renderAsync(data);
      return String(html);
    } catch (error) {
      throw engineProblem(scope, error, this.#tracker.lastPlace());
    }
  }

  mayWait(): boolean {
    return true;
  }

  #scopeOf({ options }: Pick<TwigTemplate, 'options'>): Scope {
    return this.#scopes.get(options)!;
  }

  /** Twig.js calls functions and filters with the state of the render as `this`. */
  #withScope(
    run: (scope: Scope, state: TwigState, parameters: unknown[]) => unknown,
  ): TwigFunction {
    const scopeOf = this.#scopeOf.bind(this);
    return function (...parameters) {
      return run(scopeOf(this.template), this, parameters);
    };
  }

  /** A template object keeps the state of its render, so only the tokens are used again. */
  #load(options: object, file: string): TwigTemplate {
    const scope = this.#scopeOf({ options });
    const source = scope.readSource(file);
    const compile = (text: string): TwigToken[] => this.#compile(scope, source, text);
    const tokens = compileOnce(scope, source, this.#syntax, compile);
    return new this.#internals.Template({ data: tokens, path: file, options });
  }

  /** A template that stands for an include with `?render`. */
  #loadRendered(options: object, query: RenderQuery): TwigTemplate {
    const internals = this.#internals;
    const scope = this.#scopeOf({ options });
    const source = scope.readSource(query.path);
    const template = new internals.Template({ data: [], path: source.file, options });
    // `ignore missing` would hide an error that is thrown at once.
    template.render = (variables) =>
      internals.Promise.resolve()
        .then(() => renderIncludeAsync(scope, { ...query, source, variables: variables as Data }))
        .then((html) => internals.Markup(html));
    return template;
  }

  #compile(scope: Scope, source: Source, text: string): TwigToken[] {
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
      markCalls(tokens, source, text);
      this.#tracker.watch(tokens, source, text);
      return tokens;
    } catch (error) {
      throw engineProblem(scope, error, this.#placeOfCompileError(error, source, text));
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
    if (hasRenderQuery(name)) {
      const [path, query] = splitQuery(name);
      return this.#locate(path, importer) + query;
    }
    const scope = this.#scopeOf(importer);
    const request = this.#expandNamespace(scope, name);
    const from = sourceOf(scope, importer);
    const startsFromBase = request === name && !isRelative(name);
    const folders = this.#base && startsFromBase ? [this.#base] : [];
    const file = findInFolders(scope, name, folders, from, this.#rules);
    return resolveInclude(scope, file ?? request, from, this.#rules);
  }

  #expandNamespace(scope: Scope, name: string): string {
    const [, atNamespace, colonNamespace, path = ''] = NAMESPACED_NAME.exec(name) ?? [];
    const folder = this.#namespaces[atNamespace ?? colonNamespace ?? ''];
    if (!folder) return name;
    return resolve(scope.project.host.root, folder, path);
  }

  /** Tells the scope which file is being rendered, so that it can report a circular include. */
  #trackCurrentFile(): void {
    const enter = (template: TwigTemplate): (() => void) => {
      const scope = this.#scopeOf(template);
      return scope.stack.enter(sourceOf(scope, template));
    };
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

function sourceOf(scope: Scope, { path }: TwigTemplate): Source {
  return path ? scope.readSource(path) : scope.stack.current;
}
