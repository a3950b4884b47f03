import type Handlebars from 'handlebars';
import { loadPeer, resolvePeer } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import type { Data } from '../../../public.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import type { Engine, EngineFactory, ScriptImports } from '../../engine.ts';
import { importFunctions, loadFunctions, type UserFunction } from '../../functions.ts';
import { warnOfNearMiss } from '../../includes.ts';
import type { Scope } from '../../scope.ts';
import { HandlebarsCompiler } from './compile.ts';
import { explainRenderError } from './errors.ts';
import { createHelpers, type HandlebarsCallOptions } from './helpers.ts';
import { PARTIAL_BLOCK, PartialFinder } from './partials.ts';
import { HandlebarsPrecompiler } from './precompile.ts';
import { PURPOSE } from './translate.ts';

/** Handlebars knows only registered partials, so each render brings a helper that finds files. */
const LOAD_PARTIAL = '[load partial]';

interface PartialCall extends HandlebarsCallOptions {
  helpers: Record<string, (call: HandlebarsCallOptions) => unknown>;
}

interface HandlebarsVm {
  resolvePartial(partial: unknown, context: unknown, options: PartialCall): unknown;
}

export const create: EngineFactory = async (project, computation) => {
  const { root } = project.host;
  const { partials, helpers, ...options } = project.options.engines?.handlebars ?? {};
  const handlebars = loadPeer<typeof Handlebars>('handlebars', root, PURPOSE).create();
  const userHelpers = await loadFunctions(project, computation, helpers);
  const partialFinder = new PartialFinder(project, partials);
  const compiler = new HandlebarsCompiler(root, options);
  return new HandlebarsEngine(handlebars, compiler, partialFinder, userHelpers);
};

class HandlebarsEngine implements Engine {
  readonly #handlebars: typeof Handlebars;
  readonly #compiler: HandlebarsCompiler;
  readonly #partials: PartialFinder;
  readonly #helpers: ReadonlyMap<string, UserFunction>;

  constructor(
    handlebars: typeof Handlebars,
    compiler: HandlebarsCompiler,
    partials: PartialFinder,
    helpers: ReadonlyMap<string, UserFunction>,
  ) {
    this.#handlebars = handlebars;
    this.#compiler = compiler;
    this.#partials = partials;
    this.#helpers = helpers;
    this.#loadPartialsOnDemand();
  }

  render(template: Source, data: Data, scope: Scope): string {
    const helpers = createHelpers(this.#handlebars, this.#helpers, scope);
    helpers[LOAD_PARTIAL] = (call: HandlebarsCallOptions) => this.#loadPartial(scope, call);
    try {
      return this.#renderFile(scope, template, data, { helpers });
    } catch (error) {
      throw explainRenderError(error, scope);
    }
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    const precompiler = new HandlebarsPrecompiler(this.#compiler, this.#partials, scope);
    const specifications = precompiler.compile(template);
    const runtimeFile = resolvePeer('handlebars/runtime.js', scope.project.host.root, PURPOSE);
    const runtime = imports.module(runtimeFile);
    const helpers = importFunctions(this.#helpers, precompiler.usedNames, imports);
    const createTemplate = imports.runtime('handlebars');
    return `${createTemplate}(${runtime}.default, ${specifications}, ${helpers}, urls)`;
  }

  #renderFile(
    scope: Scope,
    source: Source,
    context: unknown,
    options?: Handlebars.RuntimeOptions,
  ): string {
    const render = this.#compiler.compile(source, scope, (code) => {
      const specification = evaluate<TemplateSpecification>(`return ${code}`);
      return this.#handlebars.template(specification);
    });
    return scope.stack.within(source, () => render(context, options));
  }

  #loadPartialsOnDemand(): void {
    const sharedVm = this.#handlebars.VM as unknown as HandlebarsVm;
    const resolvePartial: HandlebarsVm['resolvePartial'] = (partial, context, options) => {
      const registered = sharedVm.resolvePartial(partial, context, options);
      if (registered !== undefined || options.name === PARTIAL_BLOCK) return registered;
      return options.helpers[LOAD_PARTIAL]!(options);
    };
    // The VM object is copied, as every user of Handlebars in the process shares the original.
    Object.assign(this.#handlebars, { VM: { ...sharedVm, resolvePartial } });
  }

  #loadPartial(scope: Scope, call: HandlebarsCallOptions): Handlebars.TemplateDelegate | undefined {
    const name = String(call.name);
    const hasFallback = !!call.fn;
    const source = this.#partials.find(name, scope.stack.current, scope, hasFallback);
    if (source) return (context, options) => this.#renderFile(scope, source, context, options);

    if (scope.stack.current === scope.template) warnOfNearMiss(scope, name, this.#partials.rules);
    return undefined;
  }
}
