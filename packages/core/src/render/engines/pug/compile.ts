import type { Source } from '../../../load/source.ts';
import { extensionsOf, rulesFor } from '../../../lookup/includes.ts';
import type { Project } from '../../../project.ts';
import { resolve } from '../../../utils/paths.ts';
import { BUILT_IN_FUNCTIONS } from '../../calls.ts';
import type { Scope } from '../../scope.ts';
import type { PugNode } from './ast.ts';
import { explainCompileError, explainSyntaxError } from './errors.ts';
import { createFastGenerator, type GeneratePugCode } from './fast-generator.ts';
import { PugFilterRunner } from './filters.ts';
import type { PugOptions, RequirePug } from './library.ts';
import { type PugLoadContext, PugLoader, type ResolvedInclude } from './load.ts';
import { findReplacement, type PugPlugin, runHooks } from './plugins.ts';
import { writeIncludeCalls } from './rendered.ts';
import { generatorWithStatementEnds } from './statement-ends.ts';

/** `fast` renders pages, `debug` finds the line of a failure, and `script` runs in a bundle. */
type PugCompileMode = 'fast' | 'debug' | 'script';

interface PugCompileResult {
  /** Declares `function template(locals)`. */
  code: string;
  includes: ResolvedInclude[];
  /** The names of the filters that ran. */
  filters: string[];
}

/** Pug's own pipeline, stage by stage, with its plugin hooks. */
export class PugCompiler {
  readonly loader: PugLoader;
  readonly #pug: RequirePug;
  readonly #options: PugOptions;
  readonly #plugins: PugPlugin[];
  readonly #filterRunner: PugFilterRunner;
  #generateFast: GeneratePugCode | undefined;

  constructor(project: Project, pug: RequirePug) {
    const userOptions = project.options.engines?.pug ?? {};
    const basedir = resolve(project.host.root, userOptions.basedir ?? '.');
    this.#pug = pug;
    this.#options = { doctype: 'html', ...userOptions, basedir };
    this.#plugins = (userOptions.plugins ?? []) as PugPlugin[];
    this.#filterRunner = new PugFilterRunner(project, pug, this.#options);
    this.loader = new PugLoader(pug, this.#options, this.#plugins, {
      extensions: extensionsOf(project, 'pug'),
      views: rulesFor(project, 'pug', (userOptions.views ?? []) as string[]).views,
      roots: [basedir],
      isRelativeFirst: true,
    });
  }

  compile(template: Source, scope: Scope, mode: PugCompileMode): PugCompileResult {
    try {
      return this.#runStages(template, scope, mode);
    } catch (error) {
      throw explainCompileError(error, scope);
    }
  }

  #runStages(template: Source, scope: Scope, mode: PugCompileMode): PugCompileResult {
    const plugins = this.#plugins;
    const hasPlugins = plugins.length > 0;
    const hookOptions = { ...this.#options, filename: template.file };
    const canCollapse = this.#usesFastGenerator(mode) && !this.#options.pretty && !hasPlugins;
    const context: PugLoadContext = {
      scope,
      includes: [],
      filters: [],
      renderedIncludes: [],
      canCollapse,
    };

    let tree = this.loader.load(template, context);
    tree = runHooks(plugins, ['postLoad', 'preFilters'], tree, hookOptions);

    if (context.filters.length > 0 || hasPlugins) this.#filterRunner.run(tree, scope);
    tree = runHooks(plugins, ['postFilters', 'preLink'], tree, hookOptions);

    const link = this.#pug('pug-linker');
    tree = link(tree);
    if (context.renderedIncludes.length > 0) writeIncludeCalls(tree, !!this.#options.self);
    tree = runHooks(plugins, ['postLink', 'preCodeGen'], tree, hookOptions);

    let code = this.#generate(tree, mode, scope);
    code = runHooks(plugins, ['postCodeGen'], code, hookOptions);
    if (this.#options.self) code = declareFunctions(code);
    return { code, includes: context.includes, filters: context.filters };
  }

  #usesFastGenerator(mode: PugCompileMode): boolean {
    return mode === 'fast' && !this.#options.self;
  }

  #generate(tree: PugNode, mode: PugCompileMode, scope: Scope): string {
    const options = this.#generatorOptions(mode);
    const pluginGenerate = findReplacement(this.#plugins, 'generateCode');
    if (pluginGenerate) return String(pluginGenerate(tree, options));
    if (!this.#usesFastGenerator(mode)) return this.#generateWithPug(tree, options, scope);

    this.#generateFast ??= createFastGenerator(this.#pug);
    return this.#generateFast(tree, options);
  }

  #generatorOptions(mode: PugCompileMode): PugOptions {
    const { pretty, doctype, globals, self } = this.#options;
    const options: PugOptions = {
      pretty,
      doctype,
      self,
      compileDebug: mode === 'debug',
      inlineRuntimeFunctions: mode === 'script',
    };
    if (globals) options.globals = globals;
    return options;
  }

  #generateWithPug(tree: PugNode, options: PugOptions, scope: Scope): string {
    try {
      const Generator = generatorWithStatementEnds(this.#pug);
      return new Generator(tree, options).compile();
    } catch (error) {
      if (!isSyntaxError(error)) throw error;
      // With `self`, Pug does not parse the code that it generates, and so does not throw again.
      const generate = this.#pug('pug-code-gen');
      const debugCode = generate(tree, {
        ...options,
        self: true,
        compileDebug: true,
        inlineRuntimeFunctions: false,
      });
      throw explainSyntaxError(error, debugCode, scope);
    }
  }
}

/** With `self`, Pug makes no variables of the locals, so our functions are declared round it. */
function declareFunctions(code: string): string {
  const createTemplate = `({ ${BUILT_IN_FUNCTIONS.join(', ')} }) => {\n${code}\nreturn template;\n}`;
  const template = `(${createTemplate})(locals)`;
  return `function template(locals) { return ${template}(locals); }`;
}

export function isSyntaxError(error: unknown): error is { babylonError: Error } {
  return !!(error as { babylonError?: Error }).babylonError;
}
