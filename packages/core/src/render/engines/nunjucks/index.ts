import type Nunjucks from 'nunjucks';
import { messageOf, Problem } from '../../../errors/problem.ts';
import { loadPeer, resolvePeer } from '../../../load/peers.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../../lookup/includes.ts';
import type { Project } from '../../../project.ts';
import type { Data } from '../../../public.ts';
import { slugify } from '../../../runtime/slugify.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import type { Translate } from '../../ahead/protocol.ts';
import { templateFunctions } from '../../asset-function.ts';
import { compileOnce, takeWorkerResult } from '../../compile-cache.ts';
import {
  type Engine,
  type EngineFactory,
  type ScriptImports,
  URLS_VARIABLE,
} from '../../engine.ts';
import { importFunctions, loadFunctions, type UserFunction } from '../../functions.ts';
import { findIncludedFile, readInclude } from '../../includes.ts';
import { type CompiledFile, linkFiles } from '../../link-files.ts';
import { engineProblem, warnFromRender } from '../../problems.ts';
import { parseRenderQuery } from '../../rendered-includes.ts';
import type { Scope } from '../../scope.ts';
import type { TemplateSyntax } from '../../template-syntax.ts';
import { addSteps } from '../../tracing/watched-code.ts';
import { stopIfWaiting } from '../../user-calls.ts';
import { environmentFor, scopeOf, toUserFunction, toUserExtension } from './environments.ts';
import { NunjucksErrorHooks } from './error-hooks.ts';
import { type JinjaOption, useJinjaRuntime, withJinja } from './jinja.ts';
import { renderedFunctions } from './rendered.ts';
import { nunjucksSyntax } from './syntax.ts';
import { PURPOSE, translator, codeGenerator } from './translate.ts';
import type {
  NunjucksCallback,
  NunjucksEnvironment,
  NunjucksError,
  NunjucksFilter,
  NunjucksModule,
  NunjucksRenderFunctions,
} from './types.ts';
import { findIncludes, NunjucksUsage } from './usage.ts';

/** Nunjucks' environment requires these, but does not use them for precompiled templates. */
const UNUSED_IN_SCRIPTS = ['./compiler', './loaders', './express-app', 'events'];

const renderNothing: NunjucksRenderFunctions['root'] = (_env, _context, _frame, _runtime, done) => {
  done(null, '');
};

export const create: EngineFactory = async (project, computation) => {
  const nunjucks = loadPeer<NunjucksModule>('nunjucks', project.host.root, PURPOSE);
  const filtersOption = project.options.engines?.nunjucks?.filters;
  const filters = await loadFunctions(project, computation, filtersOption);
  return new NunjucksEngine(project, nunjucks, filters);
};

class NunjucksEngine implements Engine {
  readonly #nunjucks: NunjucksModule;
  readonly #filters: ReadonlyMap<string, UserFunction>;
  readonly #globals: Data;
  readonly #globalFunctions = new Map<string, NunjucksFilter>();
  readonly #options: JinjaOption & Data;
  readonly #rules: IncludeRules;
  readonly #syntax: TemplateSyntax;
  readonly #env: NunjucksEnvironment;
  readonly #translate: Translate;
  readonly #generateForScript: Translate;
  readonly #hasExtensions: boolean;

  constructor(
    project: Project,
    nunjucks: NunjucksModule,
    filters: ReadonlyMap<string, UserFunction>,
  ) {
    const {
      views,
      filters: _filtersOption,
      globals = {},
      extensions = {},
      ...options
    } = project.options.engines?.nunjucks ?? {};
    this.#nunjucks = nunjucks;
    this.#filters = filters;
    this.#globals = globals;
    for (const [name, value] of Object.entries(globals)) {
      if (typeof value !== 'function') continue;
      const label = `function "${name}"`;
      this.#globalFunctions.set(name, toUserFunction(label, value as NunjucksFilter));
    }
    this.#options = { autoescape: true, ...options };
    this.#rules = rulesFor(project, 'nunjucks', views);

    const env = this.#createEnvironment(extensions);
    this.#env = env;
    this.#syntax = nunjucksSyntax(nunjucks, env);
    this.#hasExtensions = env.extensionsList.length > 0;
    const settings = { ...env.opts, extensions: env.extensionsList };
    this.#translate = translator(project.host.root, settings);
    this.#generateForScript = codeGenerator(project.host.root, settings);
  }

  render(template: Source, data: Data, scope: Scope): string | Promise<string> {
    const globals = { ...this.#env.globals, ...templateFunctions(scope) };
    scope.isolation.roots.push(this.#globals);
    for (const [name, value] of Object.entries(this.#globals)) {
      globals[name] = this.#globalFunctions.get(name) ?? scope.isolation.copy(value);
    }
    const getTemplate = (name: unknown, ...rest: unknown[]): unknown =>
      this.#getTemplate(env, name, rest);
    const env: NunjucksEnvironment = environmentFor(scope, this.#env, { globals, getTemplate });

    if (scope.cannotWait) {
      try {
        return this.#templateOf(env, template).render(data);
      } catch (error) {
        throw explainRenderError(scope, error);
      }
    }
    return new Promise((resolve, reject) => {
      this.#templateOf(env, template).render(data, (error, html) => {
        if (error) reject(explainRenderError(scope, error));
        else resolve(html ?? '');
      });
    });
  }

  /** Only a custom tag can make Nunjucks itself wait. */
  mayWait(): boolean {
    return this.#hasExtensions;
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    if (this.#options.jinjaCompatibility) {
      const reason =
        '"jinjaCompatibility" does not apply to a template that is imported as a function.';
      const hint = 'Write it in the syntax of Nunjucks, or import it with "?render".';
      warnFromRender(scope, new Problem(reason, { place: { file: template.file }, hint }));
    }
    const usage = new NunjucksUsage(this.#globals, scope);
    const files = linkFiles(template, scope, this.#rules, (source) =>
      this.#precompileFile(scope, source, usage),
    );
    const globals = usage.serializableGlobals();

    const runtimeFile = resolvePeer(
      'nunjucks/src/environment.js',
      scope.project.host.root,
      PURPOSE,
    );
    const runtime = imports.module(runtimeFile, UNUSED_IN_SCRIPTS);
    const config = JSON.stringify({ settings: this.#options, globals });
    const createTemplate = imports.runtime('nunjucks');
    const filters = importFunctions(this.#filters, usage.filters, imports);
    const parameters = [
      `${runtime}.default`,
      files,
      `"${template.id}"`,
      filters,
      config,
      URLS_VARIABLE,
    ];
    return `${createTemplate}(${parameters.join(', ')})`;
  }

  #createEnvironment(extensions: Record<string, object>): NunjucksEnvironment {
    const env = new this.#nunjucks.Environment([], { ...this.#options, dev: true });
    // A page that is rendered again to wait for a promise must draw the same items.
    env.addFilter('random', toUserFunction('filter "random"', env.filters.random!));
    env.addFilter('slugify', slugify);
    for (const [name, filter] of this.#filters) {
      env.addFilter(name, toUserFunction(`filter "${name}"`, filter.run));
    }
    for (const [name, extension] of Object.entries(extensions)) {
      env.addExtension(name, toUserExtension(name, extension as object) as Nunjucks.Extension);
    }
    return env;
  }

  /** Replaces `env.getTemplate(name, isEager, parentName, ignoreMissing, callback)`. */
  #getTemplate(env: NunjucksEnvironment, name: unknown, rest: unknown[]): Nunjucks.Template | void {
    const [, importerId, ignoreMissing] = rest as [unknown, string, unknown];
    // A custom tag that calls `env.render` passes the callback second.
    const callback = rest.find((parameter) => typeof parameter === 'function');
    const template = this.#loadInclude(env, name, importerId, ignoreMissing === true);
    if (!callback) return template;
    return (callback as NunjucksCallback<Nunjucks.Template>)(null, template);
  }

  #loadInclude(
    env: NunjucksEnvironment,
    name: unknown,
    importerId: string,
    isOptional: boolean,
  ): Nunjucks.Template {
    const scope = scopeOf(env);
    stopIfWaiting(scope);
    const importer = scope.sources.get(importerId) ?? scope.stack.current;
    const query = parseRenderQuery(name);
    const path = query?.path ?? String(name);
    if (isOptional && !findIncludedFile(scope, path, importer, this.#rules)) {
      return this.#createTemplate(env, { root: renderNothing }, '');
    }
    const included = readInclude(scope, path, importer, this.#rules);
    if (!query) return this.#templateOf(env, included);
    const functions = renderedFunctions({ ...query, source: included });
    return this.#createTemplate(env, functions, included.id);
  }

  #templateOf(env: NunjucksEnvironment, source: Source): Nunjucks.Template {
    const scope = scopeOf(env);
    const compile = (text: string): NunjucksRenderFunctions => this.#compile(scope, source, text);
    const functions = withJinja(this.#nunjucks, this.#options, () =>
      compileOnce(scope, source, this.#syntax, compile, scope.tape.steps && 'with steps'),
    );
    return this.#createTemplate(env, functions, source.id);
  }

  #compile(scope: Scope, source: Source, text: string): NunjucksRenderFunctions {
    const code =
      this.#codeFromWorker(scope, source, text) ?? generate(scope, source, text, this.#translate);
    const at = new NunjucksErrorHooks(this.#nunjucks, source);
    const watchedCode = scope.tape.steps ? addSteps(code, 'scopeOf(env).tape.steps') : code;
    const functions = evaluate<NunjucksRenderFunctions>(watchedCode, { at, scopeOf });
    if (this.#options.jinjaCompatibility) useJinjaRuntime(this.#nunjucks, functions);
    trackCurrentFile(functions, source);
    return functions;
  }

  #codeFromWorker(scope: Scope, source: Source, text: string): string | undefined {
    // Extensions hold functions, which cannot be sent to a worker thread.
    if (this.#hasExtensions) return undefined;
    return takeWorkerResult(scope, source, text, 'nunjucks', this.#env.opts);
  }

  #createTemplate(
    env: NunjucksEnvironment,
    functions: NunjucksRenderFunctions,
    name: string,
  ): Nunjucks.Template {
    return new this.#nunjucks.Template({ type: 'code', obj: functions }, env, name, true);
  }

  #precompileFile(scope: Scope, source: Source, usage: NunjucksUsage): CompiledFile {
    const code = compileOnce(scope, source, this.#syntax, (text) =>
      generate(scope, source, text, this.#generateForScript),
    );
    usage.scan(code, source);
    return {
      code: `(function () {\n${code}\n})()`,
      includes: findIncludes(source, this.#nunjucks, this.#env),
    };
  }
}

function generate(scope: Scope, source: Source, text: string, translate: Translate): string {
  try {
    return translate({ ...source, body: text });
  } catch (error) {
    const { lineno, colno } = error as NunjucksError;
    const lastLine = source.body.trimEnd().split('\n').length;
    throw engineProblem(scope, error, placeInBody(source, lineno ?? lastLine, colno));
  }
}

/** Tells the scope which file is being rendered, so that it can report a circular include. */
function trackCurrentFile(functions: NunjucksRenderFunctions, source: Source): void {
  const render = functions.root;
  functions.root = (env, context, frame, runtime, done) => {
    const leave = scopeOf(env).stack.enter(source);
    render(env, context, frame, runtime, (error, html) => {
      leave();
      done(error, html);
    });
  };
}

function explainRenderError(scope: Scope, error: unknown): Error {
  // Nunjucks puts a line before the reason for each template that the error came through.
  const reason = messageOf(error).split('\n').at(-1);
  return engineProblem(scope, error, undefined, reason);
}
