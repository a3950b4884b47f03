import type { Eta, TemplateFunction } from 'eta';
import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../lookup/includes.ts';
import type { Project } from '../../project.ts';
import type { Data } from '../../public.ts';
import { possibleNames, wrapWithLocals, BUILT_IN_FUNCTIONS } from '../calls.ts';
import { compileOnce } from '../compile-cache.ts';
import { type Engine, type EngineFactory, type ScriptImports, URLS_VARIABLE } from '../engine.ts';
import { readInclude } from '../includes.ts';
import { type CompiledFile, linkFiles } from '../link-files.ts';
import { withExtension } from '../native-options.ts';
import { engineProblem } from '../problems.ts';
import { parseRenderQuery, renderInclude, renderIncludeAsync } from '../rendered-includes.ts';
import { functionsWithRequire } from '../require.ts';
import type { Scope } from '../scope.ts';
import { withSteps } from '../tracing/watched-code.ts';
import { type EmbeddedSyntax, literalIncludes, syntaxErrorLine } from './embedded-js.ts';
import { compileAsync } from './eta-await.ts';
import { etaSyntax } from './eta-syntax.ts';

interface EtaModule {
  Eta: typeof Eta;
}

/** The arguments of one call of a compiled template. */
interface EtaCall {
  data: Data;
  options: object;
  isAsync: boolean;
  /** Of an include: those of `data` that were given to it. */
  parameters?: Data | undefined;
}

const CANNOT_WAIT_IN_SCRIPT = 'A template that a script imports cannot use "await".';
const CANNOT_WAIT = 'This file uses "await", so include it with "await includeAsync()".';
const LINE_MARKER = /__eta\.line=(\d+)/g;
/** The message of Eta's parser. The groups are the reason, the line and the column. */
const PARSE_ERROR = /^(.*) at line (\d+) col (\d+)/;

/** Starts each compiled template with the built-in functions that the user's header lacks. */
function declareFunctions(userHeader = ''): string {
  const isOwn = (name: string): boolean =>
    new RegExp(`\\b(?:const|let|function)\\b[^=;]*\\b${name}\\b`).test(userHeader);
  const names = BUILT_IN_FUNCTIONS.filter((name) => !isOwn(name));
  return `var { ${names.join(', ')} } = this.functions;`;
}

export const create: EngineFactory = (project) => new EtaEngine(project);

/**
 * Eta's `debug` option, which gives errors their line, puts a statement with no semicolon before
 * each tag. That breaks a tag that starts with a bracket, or that continues the one before it.
 */
function mendLineMarkers(code: string): string {
  return code
    .replace(/^__eta\.line=\d+\n(?=(?:else|case|default|catch|finally)\b|\.)/gm, '')
    .replace(/^__eta\.line=\d+$/gm, '$&;');
}

/** Eta merges an include's arguments into the data. This hands them over by themselves too. */
function passParameters(code: string): string {
  return code.replace(/^(let include(?:Async)? = .*__eta_d.*, options)\);$/gm, '$1, __eta_d);');
}

class EtaEngine implements Engine {
  readonly #module: EtaModule;
  readonly #options: object;
  readonly #eta: Eta;
  readonly #rules: IncludeRules;
  readonly #syntax: EmbeddedSyntax;

  constructor(project: Project) {
    const { views, ...options } = project.options.engines?.eta ?? {};
    this.#module = loadPeer<EtaModule>('eta', project.host.root, 'An Eta template');
    const userHeader = String(options.functionHeader ?? '');
    const functionHeader = declareFunctions(userHeader) + userHeader;
    this.#options = options;
    const processFnString = (code: string): string => passParameters(mendLineMarkers(code));
    const plugins = [{ processFnString }, ...((options.plugins ?? []) as [])];
    this.#eta = new this.#module.Eta({ ...options, functionHeader, plugins, debug: true });
    const rules = withExtension(rulesFor(project, 'eta', views), options.defaultExtension);
    this.#rules = { ...rules, isRelativeFirst: true };
    this.#syntax = etaSyntax(this.#eta);
  }

  render(template: Source, data: Data, scope: Scope): string | Promise<string> {
    return this.#renderFile(template, { data, options: {}, isAsync: !scope.cannotWait }, scope);
  }

  mayWait({ body }: Source): boolean {
    // A file that it includes may await too.
    return /\b(?:await|include|layout)\b/.test(body);
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    // An ES module cannot hold a `with` statement.
    const scriptEta = new this.#module.Eta({ ...this.#options, useWith: false });
    const files = linkFiles(template, scope, this.#rules, (source) =>
      this.#precompileFile(source, scriptEta, scope),
    );
    return `${imports.runtime('eta')}(${files}, "${template.id}", ${URLS_VARIABLE})`;
  }

  #renderFile(source: Source, call: EtaCall, scope: Scope): string | Promise<string> {
    const { data, options, isAsync } = call;
    const compile = (text: string): TemplateFunction => this.#compile(source, text, scope, isAsync);
    const render = compileOnce(scope, source, this.#syntax, compile, String(isAsync));
    const instance = this.#instanceFor(source, scope);

    const leave = scope.stack.enter(source);
    const html: unknown = withSteps(scope, render).call(instance, data, options);
    if (html instanceof Promise) return html.finally(leave);
    leave();
    return html as string;
  }

  /**
   * Compiled code reaches the rest of Eta through `this`. Each file gets a stand-in for it, so
   * that its includes are looked up from that file, and its errors name it.
   */
  #instanceFor(source: Source, scope: Scope): Eta {
    const include = (name: string, call: EtaCall): string | Promise<string> => {
      const query = parseRenderQuery(name);
      const included = readInclude(scope, query?.path ?? name, source, this.#rules);
      if (!query) return this.#renderFile(included, call, scope);
      const { data: variables, parameters, isAsync } = call;
      const render = isAsync ? renderIncludeAsync : renderInclude;
      return render(scope, { ...query, source: included, variables, parameters });
    };
    const instance = {
      config: this.#eta.config,
      functions: functionsWithRequire(scope),
      render(name: string, data: Data, options: object, parameters?: Data) {
        return include(name, { data, options, parameters, isAsync: false });
      },
      renderAsync(name: string, data: Data, options: object, parameters?: Data) {
        return include(name, { data, options, parameters, isAsync: true });
      },
      RuntimeErr(error: unknown, _text: string, line: number): never {
        throw engineProblem(scope, error, placeInBody(source, line));
      },
    };
    return instance as unknown as Eta;
  }

  #compile(source: Source, text: string, scope: Scope, isAsync: boolean): TemplateFunction {
    try {
      return isAsync ? compileAsync(this.#eta, text) : this.#eta.compile(text, { async: false });
    } catch (error) {
      if (!isAsync) {
        // This throws for any mistake but an `await`.
        this.#compile(source, text, scope, true);
        const reason = scope.settings.isForScript ? CANNOT_WAIT_IN_SCRIPT : CANNOT_WAIT;
        throw engineProblem(scope, error, scope.stack.placeOf('await', source), reason);
      }
      throw this.#explainCompileError(error, source, text, scope);
    }
  }

  #explainCompileError(error: unknown, source: Source, text: string, scope: Scope): Error {
    const message = messageOf(error);
    const [, reason, line, column] = PARSE_ERROR.exec(message) ?? [];
    if (reason) {
      const place = placeInBody(source, Number(line), Number(column));
      return engineProblem(scope, error, place, reason);
    }

    // The JavaScript in a tag is wrong. Eta puts V8's reason on the third line of its message.
    const generatedCode = this.#eta.compileToString(text);
    const errorLine = syntaxErrorLine(generatedCode, LINE_MARKER);
    const v8Reason = message.split('\n')[2];
    return engineProblem(scope, error, placeInBody(source, errorLine), v8Reason);
  }

  #precompileFile(source: Source, scriptEta: Eta, scope: Scope): CompiledFile {
    const body = compileOnce(scope, source, this.#syntax, (text) => {
      // Only the usual compilation can give the line of a mistake.
      this.#compile(source, text, scope, false);
      return scriptEta.compileToString(text);
    });
    const { varName, useWith } = this.#eta.config;
    scope.dataReads.addJavaScript(body, [varName], useWith, source);
    // Each variable is declared, in place of the `with` statement that `scriptEta` leaves out.
    const names = useWith ? possibleNames(source.body, true) : [];
    // In a scope of its own, the template may declare an `asset` too.
    const html = wrapWithLocals(varName, names, body);
    return {
      code: `function (${varName}, options) {\n${declareFunctions()}\nreturn ${html};\n}`,
      includes: literalIncludes(source, this.#syntax),
    };
  }
}
