import { findProblem } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import type { Data } from '../../../public.ts';
import { markValue } from '../../../runtime/index.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { BINDER } from '../../calls.ts';
import type { EngineFactory } from '../../engine.ts';
import type { Scope } from '../../scope.ts';
import { PugCache } from './cache.ts';
import { PugCompiler } from './compile.ts';
import { loadPug } from './library.ts';
import { requireFor } from './require.ts';

type Template = (locals: Data) => string;

export const create: EngineFactory = (project) => {
  const pug = loadPug(project.host.root);
  const compiler = new PugCompiler(project, pug);
  const cache = new PugCache(project, compiler, pug('./package.json').version);
  const require = requireFor();
  const instantiate = (code: string, runtime: object): Template =>
    evaluate(
      code.startsWith('function template(') ? `return (${code});` : `${code}\nreturn template;`,
      {
        pug: runtime,
      },
    );

  /** A compiled page is its includes too, so it is kept with the list of them. */
  function templateOf(source: Source, scope: Scope): Template {
    const { template, files } = scope.rememberWithIncludes(source, (inner) => ({
      template: instantiate(cache.code(source, inner), pug('pug-runtime')),
      files: [...inner.sources.values()].map(({ file }) => file),
    }));
    for (const file of files) scope.use(file);
    return template;
  }

  /** Line numbers slow every page down, so they are compiled in only to explain a failure. */
  function explain(error: unknown, source: Source, locals: Data, scope: Scope): never {
    const rethrow = (again: unknown, file: string | undefined, line: number): never => {
      throw scope.fail(again, placeInBody(file ? scope.use(file) : source, line));
    };
    if (!findProblem(error)?.place && scope.pending.length === 0) {
      instantiate(compiler.compile(source, scope, 'debug').code, {
        ...pug('pug-runtime'),
        rethrow,
      })(locals);
    }
    throw scope.fail(error);
  }

  return {
    render(source, data, scope) {
      const functions = scope.functions();
      Object.assign(functions[BINDER] as object, { mark: markValue });
      const locals = {
        ...functions,
        require: scope.bindable((origin, path) => require(scope, origin, path)),
        ...data,
      };
      try {
        return String(templateOf(source, scope)(locals) ?? '');
      } catch (error) {
        return explain(error, source, locals, scope);
      }
    },

    precompile(source, scope, imports) {
      const { code } = compiler.compile(source, scope, 'script');
      return `${imports.runtime('pug')}((() => {\n${code}\nreturn template;\n})(), urls)`;
    },
  };
};
