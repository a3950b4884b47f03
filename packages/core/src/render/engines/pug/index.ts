import { findProblem } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import type { Project } from '../../../project.ts';
import type { Data } from '../../../public.ts';
import { addHidden } from '../../../runtime/index.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { mergeData } from '../../../utils/merge-data.ts';
import { memoizeWithIncludes } from '../../compile-cache.ts';
import {
  type Engine,
  type EngineFactory,
  type ScriptImports,
  URLS_VARIABLE,
} from '../../engine.ts';
import { warnOfUnusedOptions } from '../../native-options.ts';
import { engineProblem } from '../../problems.ts';
import { functionsWithRequire } from '../../require.ts';
import type { Scope } from '../../scope.ts';
import type { CodeList } from '../../template-syntax.ts';
import { withSteps } from '../../tracing/watched-code.ts';
import { PugCache } from './cache.ts';
import { PugCompiler } from './compile.ts';
import { loadPug, type RequirePug } from './library.ts';
import { refusingPromises } from './promises.ts';
import { createIncludeFunction, INCLUDE_FUNCTION } from './rendered.ts';
import { pugSyntax } from './syntax.ts';

type PugTemplate = (locals: Data) => string;

/** What holds the data in compiled code. Pug reads each variable of a template from the last. */
const DATA_VARIABLES = ['self', 'locals', 'locals_for_with'];
const UNUSED_OPTIONS = { debug: 'To see the compiled code, import the template in a script.' };

export const create: EngineFactory = (project) => new PugEngine(project);

class PugEngine implements Engine {
  readonly #pug: RequirePug;
  readonly #runtime: object;
  readonly #compiler: PugCompiler;
  readonly #cache: PugCache;
  readonly #syntax: CodeList;

  constructor(project: Project) {
    this.#pug = loadPug(project.host.root);
    warnOfUnusedOptions(project, 'pug', UNUSED_OPTIONS);
    this.#runtime = refusingPromises(this.#pug('pug-runtime'));
    this.#compiler = new PugCompiler(project, this.#pug);
    this.#cache = new PugCache(project, this.#compiler);
    this.#syntax = pugSyntax(this.#pug);
  }

  render(source: Source, data: Data, scope: Scope): string {
    const include = createIncludeFunction(scope, (request, importer, getPlace) =>
      this.#compiler.loader.locate(request, importer, scope, getPlace),
    );
    const functions = { ...functionsWithRequire(scope), [INCLUDE_FUNCTION]: include };
    const locals = addHidden(mergeData(data), functions);
    try {
      const template = this.#templateOf(source, scope);
      return String(template(locals) ?? '');
    } catch (error) {
      const hasPlace = !!findProblem(error)?.place;
      const willRenderAgain = scope.pending.length > 0;
      if (!hasPlace && !willRenderAgain) this.#throwWithLineNumber(source, locals, scope);
      throw engineProblem(scope, error);
    }
  }

  precompile(source: Source, scope: Scope, imports: ScriptImports): string {
    const { code } = this.#compiler.compile(source, scope, 'script');
    scope.dataReads.addJavaScript(code, DATA_VARIABLES, false);
    const template = `(() => {\n${code}\nreturn template;\n})()`;
    return `${imports.runtime('pug')}(${template}, ${URLS_VARIABLE})`;
  }

  /** A compiled template holds its includes too, so it is cached with the list of their files. */
  #templateOf(source: Source, scope: Scope): PugTemplate {
    const { template, files } = memoizeWithIncludes(scope, source, (compileScope) => {
      const code = this.#cache.compile(source, compileScope);
      return {
        template: evaluateTemplate(code, this.#runtime),
        files: [...compileScope.sources.values()].map(({ file }) => file),
      };
    });
    for (const file of files) scope.syntaxes.set(scope.readSource(file), this.#syntax);
    return withSteps(scope, template, { pug: this.#runtime });
  }

  /**
   * Line numbers slow every page down, so they are compiled in only to repeat a render that
   * failed. This returns if the failure does not happen again.
   */
  #throwWithLineNumber(source: Source, locals: Data, scope: Scope): void {
    const rethrow = (error: unknown, file: string | undefined, line: number): never => {
      const failedSource = file ? scope.readSource(file) : source;
      throw engineProblem(scope, error, placeInBody(failedSource, line));
    };
    const { code } = this.#compiler.compile(source, scope, 'debug');
    const runtime = { ...this.#runtime, rethrow };
    const template = evaluateTemplate(code, runtime);
    template(locals);
  }
}

function evaluateTemplate(code: string, runtime: object): PugTemplate {
  // V8 compiles a function in parentheses at once, which saves parsing it a second time.
  const isOneFunction = code.startsWith('function template(');
  const body = isOneFunction ? `return (${code});` : `${code}\nreturn template;`;
  return evaluate(body, { pug: runtime });
}
