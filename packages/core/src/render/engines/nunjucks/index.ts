import type Nunjucks from 'nunjucks';
import { messageOf } from '../../../errors/problem.ts';
import { loadPeer, resolvePeer } from '../../../load/peers.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../../lookup/includes.ts';
import { CURLY_TAGS } from '../../../markup/code-regions.ts';
import type { Project } from '../../../project.ts';
import type { Data } from '../../../public.ts';
import type { Translate } from '../../ahead/protocol.ts';
import type { TemplateSyntax } from '../../annotate.ts';
import { templateFunctions } from '../../asset-function.ts';
import { writeBoundCall } from '../../calls.ts';
import { compileOnce, takeWorkerResult } from '../../compile-cache.ts';
import type { Engine, EngineFactory, ScriptImports } from '../../engine.ts';
import { importFunctions, loadFunctions, type UserFunction } from '../../functions.ts';
import { findIncludedFile, readInclude } from '../../includes.ts';
import { type CompiledFile, linkFiles } from '../../link-files.ts';
import { engineProblem } from '../../problems.ts';
import type { Scope } from '../../scope.ts';
import { evaluateWithHooks, NunjucksErrorHooks } from './error-hooks.ts';
import { PURPOSE, translator } from './translate.ts';
import type {
  NunjucksCallback,
  NunjucksEnvironment,
  NunjucksError,
  NunjucksModule,
  NunjucksRenderFunctions,
} from './types.ts';
import { findIncludes, NunjucksUsage } from './usage.ts';

/** Nunjucks' environment requires these, but does not use them for precompiled templates. */
const UNUSED_IN_SCRIPTS = ['./compiler', './loaders', './express-app', 'events'];
/** As they are called in the option `tags`, in the order of `CURLY_TAGS`. */
const TAG_KINDS = ['variable', 'block', 'comment'];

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
  readonly #options: object;
  readonly #rules: IncludeRules;
  readonly #syntax: TemplateSyntax;
  readonly #env: NunjucksEnvironment;
  readonly #translate: Translate;
  readonly #hasExtensions: boolean;
  /** The scope of the render that is under way. */
  #scope!: Scope;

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
    this.#options = { autoescape: true, ...options };
    this.#rules = rulesFor(project, 'nunjucks', views);
    this.#syntax = syntaxOf(options.tags as Record<string, string> | undefined);

    const env = this.#createEnvironment(extensions);
    this.#env = env;
    this.#hasExtensions = env.extensionsList.length > 0;
    this.#translate = translator(project.host.root, {
      ...env.opts,
      extensions: env.extensionsList,
    });
  }

  render(template: Source, data: Data, scope: Scope): Promise<string> {
    this.#scope = scope;
    const globals = { ...templateFunctions(scope), ...this.#globals };
    for (const [name, value] of Object.entries(globals)) {
      this.#env.addGlobal(name, scope.isolation.copy(value));
    }
    return new Promise((resolve, reject) => {
      this.#templateOf(template).render(data, (error, html) => {
        if (error) reject(this.#explainRenderError(error));
        else resolve(html ?? '');
      });
    });
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    this.#scope = scope;
    const usage = new NunjucksUsage(this.#globals, scope);
    const files = linkFiles(template, scope, this.#rules, (source) =>
      this.#precompileFile(source, usage),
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
    const parameters = [`${runtime}.default`, files, `"${template.id}"`, filters, config, 'urls'];
    return `${createTemplate}(${parameters.join(', ')})`;
  }

  #createEnvironment(extensions: Record<string, object>): NunjucksEnvironment {
    const env = new this.#nunjucks.Environment([], { ...this.#options, dev: true });
    for (const [name, filter] of this.#filters) {
      env.addFilter(name, filter.run);
    }
    for (const [name, extension] of Object.entries(extensions)) {
      env.addExtension(name, extension as Nunjucks.Extension);
    }
    return Object.assign(env, { getTemplate: this.#getTemplate.bind(this) });
  }

  /** Replaces `env.getTemplate(name, isEager, parentName, ignoreMissing, callback)`. */
  #getTemplate(name: unknown, ...rest: unknown[]): Nunjucks.Template | void {
    const [, importerId, ignoreMissing] = rest as [unknown, string, unknown];
    // A custom tag that calls `env.render` passes the callback second.
    const callback = rest.find((parameter) => typeof parameter === 'function');
    const template = this.#loadInclude(name, importerId, ignoreMissing === true);
    if (!callback) return template;
    return (callback as NunjucksCallback<Nunjucks.Template>)(null, template);
  }

  #loadInclude(name: unknown, importerId: string, isOptional: boolean): Nunjucks.Template {
    const scope = this.#scope;
    const importer = scope.sources.get(importerId) ?? scope.stack.current;
    if (isOptional && !findIncludedFile(scope, String(name), importer, this.#rules)) {
      return this.#createTemplate({ root: renderNothing }, '');
    }
    const included = readInclude(scope, name, importer, this.#rules);
    return this.#templateOf(included);
  }

  #templateOf(source: Source): Nunjucks.Template {
    return compileOnce(this.#scope, source, this.#syntax, (text) => this.#compile(source, text));
  }

  #compile(source: Source, text: string): Nunjucks.Template {
    const code = this.#generate(source, text);
    const hooks = new NunjucksErrorHooks(this.#nunjucks, this.#env, source, () => this.#scope);
    const functions = evaluateWithHooks(code, hooks);
    this.#trackCurrentFile(functions, source);
    return this.#createTemplate(functions, source.id);
  }

  #generate(source: Source, text: string): string {
    try {
      return this.#codeFromWorker(source, text) || this.#translate({ ...source, body: text });
    } catch (error) {
      const { lineno, colno } = error as NunjucksError;
      const lastLine = source.body.trimEnd().split('\n').length;
      throw engineProblem(this.#scope, error, placeInBody(source, lineno ?? lastLine, colno));
    }
  }

  #codeFromWorker(source: Source, text: string): string | undefined {
    // Extensions hold functions, which cannot be sent to a worker thread.
    if (this.#hasExtensions) return undefined;
    return takeWorkerResult(this.#scope, source, text, 'nunjucks', this.#env.opts);
  }

  /** Tells the scope which file is being rendered, so that it can report a circular include. */
  #trackCurrentFile(functions: NunjucksRenderFunctions, source: Source): void {
    const render = functions.root;
    functions.root = (env, context, frame, runtime, done) => {
      const leave = this.#scope.stack.enter(source);
      render(env, context, frame, runtime, (error, html) => {
        leave();
        done(error, html);
      });
    };
  }

  #createTemplate(functions: NunjucksRenderFunctions, name: string): Nunjucks.Template {
    return new this.#nunjucks.Template({ type: 'code', obj: functions }, this.#env, name, true);
  }

  #explainRenderError(error: unknown): Error {
    // Nunjucks puts a line before the reason for each template that the error came through.
    const reason = messageOf(error).split('\n').at(-1);
    return engineProblem(this.#scope, error, undefined, reason);
  }

  #precompileFile(source: Source, usage: NunjucksUsage): CompiledFile {
    const code = compileOnce(this.#scope, source, this.#syntax, (text) =>
      this.#generate(source, text),
    );
    usage.scan(code, source);
    return {
      code: `(function () {\n${code}\n})()`,
      includes: findIncludes(source, this.#nunjucks, this.#env),
    };
  }
}

function syntaxOf(tags: Record<string, string> = {}): TemplateSyntax {
  const delimiters = TAG_KINDS.map((kind, index) => {
    const [defaultOpen, defaultClose] = CURLY_TAGS[index]!;
    const open = tags[`${kind}Start`] ?? defaultOpen;
    const close = tags[`${kind}End`] ?? defaultClose;
    return [open, close] as const;
  });
  return { delimiters, writeCall: writeBoundCall };
}
