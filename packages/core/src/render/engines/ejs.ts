import { messageOf, type Place, Problem } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../lookup/includes.ts';
import type { Project } from '../../project.ts';
import type { Data } from '../../public.ts';
import { addHidden } from '../../runtime/index.ts';
import { toArray } from '../../utils/collections.ts';
import { resolve } from '../../utils/paths.ts';
import { possibleNames, wrapWithLocals, BUILT_IN_FUNCTIONS } from '../calls.ts';
import { compileOnce } from '../compile-cache.ts';
import { type Engine, type EngineFactory, type ScriptImports, URLS_VARIABLE } from '../engine.ts';
import { findIncludedFile, readInclude } from '../includes.ts';
import { type CompiledFile, linkFiles } from '../link-files.ts';
import { engineProblem, warnFromRender } from '../problems.ts';
import { parseRenderQuery, renderInclude, renderIncludeAsync } from '../rendered-includes.ts';
import { functionsWithRequire } from '../require.ts';
import type { Scope } from '../scope.ts';
import { withSteps } from '../tracing/watched-code.ts';
import { type EjsLexer, ejsSyntax } from './ejs-syntax.ts';
import {
  type EmbeddedSyntax,
  javaScriptIn,
  literalIncludes,
  syntaxErrorLine,
} from './embedded-js.ts';
import { lineAt } from './lines.ts';

interface EjsTemplate extends EjsLexer {
  /** The generated code, once `compile` has run. */
  source: string;
  opts: { escapeFunction: unknown };
  compile(): unknown;
}

interface EjsModule {
  Template: new (text: string, options: object) => EjsTemplate;
}

type EjsRenderFunction = (
  locals: Data,
  escapeFunction: unknown,
  include: (name: string, includeData?: Data) => unknown,
  fail: (error: unknown, line: number) => never,
) => string | Promise<string>;

type EjsIncluder = (
  name: string,
  file: string | undefined,
) => { filename?: string; template?: string } | undefined;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

const LINE_MARKER = /__line = (\d+)/g;
/** The advice that EJS adds to the message of a syntax error. */
const ERROR_SUFFIX = / while compiling ejs.*/s;

export const create: EngineFactory = (project) => new EjsEngine(project);

class EjsEngine implements Engine {
  readonly #ejs: EjsModule;
  readonly #options: Record<string, unknown>;
  readonly #localsName: string;
  readonly #openingTag: string;
  readonly #syntax: EmbeddedSyntax;
  readonly #rules: IncludeRules;
  readonly #escapeFunction: unknown;

  constructor(project: Project) {
    const { root } = project.host;
    const { views, ...options } = project.options.engines?.ejs ?? {};
    this.#ejs = loadPeer<EjsModule>('ejs', root, 'An EJS template');
    this.#options = options;

    const {
      openDelimiter = '<',
      delimiter = '%',
      localsName = 'locals',
    } = options as Record<string, string>;
    this.#localsName = localsName;
    this.#openingTag = openDelimiter + delimiter;
    const createLexer = (text: string): EjsLexer => new this.#ejs.Template(text, options);
    this.#syntax = ejsSyntax(createLexer, this.#openingTag, localsName);

    const rootOption = (options.root ?? '.') as string | string[];
    this.#rules = {
      ...rulesFor(project, 'ejs', views),
      roots: toArray(rootOption).map((folder) => resolve(root, folder)),
      isRelativeFirst: true,
    };

    const emptyTemplate = new this.#ejs.Template('', options);
    this.#escapeFunction = emptyTemplate.opts.escapeFunction;
  }

  render(template: Source, data: Data, scope: Scope): string | Promise<string> {
    return this.#renderFile(template, data, scope);
  }

  mayWait(): boolean {
    return !!this.#options.async;
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    if (this.#options.includer && literalIncludes(template, this.#syntax).length > 0) {
      const reason = 'The option "engines.ejs.includer" cannot apply to a template in a script.';
      const hint = 'Import the template with "?render".';
      warnFromRender(scope, new Problem(reason, { place: scope.stack.placeOf('include'), hint }));
    }
    const files = linkFiles(template, scope, this.#rules, (source) =>
      this.#precompileFile(source, scope),
    );
    return `${imports.runtime('ejs')}(${files}, "${template.id}", ${URLS_VARIABLE})`;
  }

  #renderFile(source: Source, data: Data, scope: Scope): string | Promise<string> {
    const compile = (text: string): EjsRenderFunction => this.#compile(source, text, scope);
    // An `includer` may give several texts for one file.
    const key = this.#options.includer ? source.body : '';
    const render = withSteps(scope, compileOnce(scope, source, this.#syntax, compile, key));
    const include = (name: string, includeData?: Data): unknown => {
      const query = parseRenderQuery(name);
      const included = this.#readInclude(query?.path ?? name, source, scope);
      if (!query) return this.#renderFile(included, { ...data, ...includeData }, scope);
      const call = { ...query, source: included, variables: data, parameters: includeData };
      if (!this.#options.async) return renderInclude(scope, call);
      return Promise.resolve(renderIncludeAsync(scope, call));
    };
    const fail = (error: unknown, line: number): never => {
      throw engineProblem(scope, error, placeInBody(source, line));
    };

    const leave = scope.stack.enter(source);
    const prototype = this.#options.unsafePrototypeLocals ? Object.prototype : null;
    const locals: Data = Object.assign(Object.create(prototype), data);
    addHidden(locals, functionsWithRequire(scope));
    const html = render.call(this.#options.context, locals, this.#escapeFunction, include, fail);
    if (html instanceof Promise) return html.finally(leave);
    leave();
    return html;
  }

  #readInclude(name: string, importer: Source, scope: Scope): Source {
    const rules = this.#rules;
    const includer = this.#options.includer as EjsIncluder | undefined;
    if (typeof includer !== 'function') return readInclude(scope, name, importer, rules);

    const foundFile = findIncludedFile(scope, name, importer, rules);
    const { filename, template } = includer(name, foundFile) || {};
    const request = filename ? resolve(scope.project.host.root, filename) : name;
    if (typeof template !== 'string') return readInclude(scope, request, importer, rules);

    // The paths in a text that has no file start from the file that includes it.
    const file = findIncludedFile(scope, request, importer, rules);
    const base = file ? readInclude(scope, file, importer, rules) : importer;
    return { ...base, text: template, body: template, bodyOffset: 0 };
  }

  /**
   * The function that EJS compiles reads includes from the disk by itself. So its generated code
   * is put in another function, which takes `include` as a parameter.
   */
  #compile(source: Source, text: string, scope: Scope): EjsRenderFunction {
    const template = new this.#ejs.Template(text, { ...this.#options, compileDebug: true });
    try {
      template.compile();
    } catch (error) {
      const reason = messageOf(error).replace(ERROR_SUFFIX, '');
      const place = this.#placeOfCompileError(error, source, template);
      throw engineProblem(scope, error, place, reason);
    }

    const directive = this.#options.strict ? '"use strict";' : '';
    // With `strict` or `_with: false`, the members of the locals are no variables.
    const body =
      `${directive}var { ${BUILT_IN_FUNCTIONS.join(', ')} } = ${this.#localsName}; let __line = 1; ` +
      `try {\n${template.source}\n} catch (error) { __fail(error, __line); }`;
    const FunctionType = this.#options.async ? AsyncFunction : Function;
    const parameters = [this.#localsName, 'escapeFn', 'include', '__fail'];
    return new FunctionType(...parameters, body) as EjsRenderFunction;
  }

  #placeOfCompileError(error: unknown, source: Source, template: EjsTemplate): Place {
    if (error instanceof SyntaxError) {
      return placeInBody(source, syntaxErrorLine(template.source, LINE_MARKER));
    }
    // Any other error is taken to mean that the last tag is not closed.
    const lastTagOffset = source.body.lastIndexOf(this.#openingTag);
    return placeInBody(source, lineAt(source.body, lastTagOffset));
  }

  #precompileFile(source: Source, scope: Scope): CompiledFile {
    const code = compileOnce(scope, source, this.#syntax, (text) => {
      // Only the usual compilation can give the line of a mistake.
      this.#compile(source, text, scope);
      return this.#generateForScript(text, source, scope);
    });
    return {
      code: `function (${this.#localsName}, escapeFn, include) { return ${code}; }`,
      includes: literalIncludes(source, this.#syntax),
    };
  }

  /** An ES module cannot hold a `with` statement, so each variable is declared instead. */
  #generateForScript(text: string, source: Source, scope: Scope): string {
    const template = new this.#ejs.Template(text, {
      ...this.#options,
      _with: false,
      compileDebug: false,
      async: false,
    });
    template.compile();
    scope.dataReads.addJavaScript(template.source, [this.#localsName], true, source);
    const javaScript = javaScriptIn(text, this.#syntax.findCode(text));
    const names = possibleNames(javaScript, true);
    return wrapWithLocals(this.#localsName, names, template.source);
  }
}
