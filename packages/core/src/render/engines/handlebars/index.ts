import type Handlebars from 'handlebars';
import { messageOf } from '../../../errors/problem.ts';
import { loadPeer, resolvePeer } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import type { Data } from '../../../public.ts';
import { assignAndInclude, type IncludeCall } from '../../../runtime/handlebars-calls.ts';
import { cached, isObject } from '../../../utils/collections.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { mergeData } from '../../../utils/merge-data.ts';
import {
  type Engine,
  type EngineFactory,
  type ScriptImports,
  URLS_VARIABLE,
} from '../../engine.ts';
import { importFunctions, loadFunctions, type UserFunction } from '../../functions.ts';
import { warnOfNearMiss } from '../../includes.ts';
import { warnOfUnusedOptions } from '../../native-options.ts';
import { renderInclude } from '../../rendered-includes.ts';
import type { Scope } from '../../scope.ts';
import { HandlebarsCompiler } from './compile.ts';
import { explainRenderError, sourceOfLocation } from './errors.ts';
import { createHelpers, type HandlebarsCallOptions } from './helpers.ts';
import {
  hasLayoutHelpers,
  warnOfLayoutsInScript,
  withPartialFiles,
  withRegisteredLayouts,
} from './layouts.ts';
import { NOTE_PLACE } from './locate.ts';
import { splitOptions, UNUSED_OPTIONS } from './options.ts';
import { type FoundPartial, PARTIAL_BLOCK, PartialFinder } from './partials.ts';
import { HandlebarsPrecompiler } from './precompile.ts';
import { PURPOSE } from './translate.ts';

/** Handlebars knows only registered partials, so each render brings a helper that finds files. */
const LOAD_PARTIAL = '[load partial]';

interface PartialCall extends HandlebarsCallOptions {
  helpers: Record<string, (call: HandlebarsCallOptions) => unknown>;
}

type CallOptions = Handlebars.RuntimeOptions & { hash?: Data };
type TemplateOf = (source: Source) => Handlebars.TemplateDelegate;

interface HandlebarsVm {
  resolvePartial(partial: unknown, context: unknown, options: PartialCall): unknown;
}

export const create: EngineFactory = async (project, computation) => {
  const { root } = project.host;
  const { partials, helpers, ...options } = project.options.engines?.handlebars ?? {};
  const shared = loadPeer<typeof Handlebars>('handlebars', root, PURPOSE);
  const userHelpers = await loadFunctions(project, computation, helpers);
  const partialFinder = new PartialFinder(project, partials);
  warnOfUnusedOptions(project, 'handlebars', UNUSED_OPTIONS);
  const { compileOptions, runtimeOptions } = splitOptions(options);
  const compiler = new HandlebarsCompiler(root, compileOptions);
  return new HandlebarsEngine(shared, compiler, partialFinder, userHelpers, runtimeOptions);
};

class HandlebarsEngine implements Engine {
  /** The package's own instance, which the user's modules import too. */
  readonly #shared: typeof Handlebars;
  readonly #handlebars: typeof Handlebars;
  readonly #compiler: HandlebarsCompiler;
  readonly #partials: PartialFinder;
  readonly #helpers: ReadonlyMap<string, UserFunction>;
  /** `#helpers`, and those that are registered on `#shared`, which a script cannot import. */
  readonly #pageHelpers: ReadonlyMap<string, UserFunction>;
  readonly #runtimeOptions: Handlebars.RuntimeOptions;
  readonly #reportedCalls = new WeakMap<Source, Set<string>>();

  constructor(
    shared: typeof Handlebars,
    compiler: HandlebarsCompiler,
    partials: PartialFinder,
    helpers: ReadonlyMap<string, UserFunction>,
    runtimeOptions: Handlebars.RuntimeOptions,
  ) {
    this.#shared = shared;
    this.#handlebars = shared.create();
    this.#compiler = compiler;
    this.#partials = partials;
    this.#helpers = helpers;
    this.#pageHelpers = withRegisteredLayouts(helpers, shared);
    this.#runtimeOptions = runtimeOptions;
    this.#loadPartialsOnDemand();
  }

  render(template: Source, data: Data, scope: Scope): string {
    const templateOf: TemplateOf = (source) =>
      this.#compiler.compile(source, scope, (code) => this.#evaluate(code));
    try {
      return this.#run(template, data, scope, templateOf);
    } catch (error) {
      throw explainRenderError(error, scope, () => this.#locate(error, template, data, scope));
    }
  }

  precompile(template: Source, scope: Scope, imports: ScriptImports): string {
    const precompiler = new HandlebarsPrecompiler(
      this.#compiler,
      this.#partials,
      scope,
      this.#helpers,
    );
    const specifications = precompiler.compile(template);
    if (hasLayoutHelpers(this.#pageHelpers)) warnOfLayoutsInScript(scope, precompiler.usedNames);
    // A helper hides the data of its name.
    for (const name of this.#helpers.keys()) scope.dataReads.addOwn(name);
    const runtimeFile = resolvePeer('handlebars/runtime.js', scope.project.host.root, PURPOSE);
    const runtime = imports.module(runtimeFile);
    const helpers = importFunctions(this.#helpers, precompiler.usedNames, imports);
    const createTemplate = imports.runtime('handlebars');
    const { decorators: _functions, ...plainOptions } = this.#runtimeOptions;
    const parameters = [`${runtime}.default`, specifications, helpers, URLS_VARIABLE];
    parameters.push(JSON.stringify(plainOptions), String(precompiler.usesAssign));
    return `${createTemplate}(${parameters.join(', ')})`;
  }

  #evaluate(code: string): Handlebars.TemplateDelegate {
    const specification = evaluate<TemplateSpecification>(`return ${code}`);
    return this.#handlebars.template(specification);
  }

  #run(template: Source, data: Data, scope: Scope, templateOf: TemplateOf, more = {}): string {
    const renderFile = (
      { source, query }: FoundPartial,
      context: unknown,
      options: CallOptions,
    ): string => {
      if (query) {
        const variables = mergeData(options.data?.root, isObject(context) ? context : {});
        return renderInclude(scope, { ...query, source, variables, parameters: options.hash });
      }
      const render = templateOf(source);
      return scope.stack.within(source, () => render(context, options));
    };
    const callPlaces: hbs.AST.SourceLocation[] = [];
    const helpers = createHelpers(
      this.#handlebars,
      this.#pageHelpers,
      scope,
      this.#reportedCalls,
      callPlaces,
    );
    helpers[LOAD_PARTIAL] = (call: HandlebarsCallOptions) => {
      const partial = this.#findPartial(scope, call);
      // Handlebars would indent each line, those in a `pre` too.
      if (partial?.query) delete call.indent;
      return partial && renderFile.bind(undefined, partial);
    };
    const options = { ...this.#runtimeOptions, helpers };
    const include = ({ name, loc, context, ...own }: IncludeCall): unknown => {
      const importer = sourceOfLocation(loc as hbs.AST.SourceLocation, scope);
      const file = this.#partials.findIncluded(name, importer, scope);
      return new this.#handlebars.SafeString(renderFile(file, context, { ...options, ...own }));
    };
    Object.assign(helpers, assignAndInclude(helpers, include), more);
    const run = (): string => renderFile({ source: template, query: undefined }, data, options);
    if (this.#pageHelpers.size === 0) return run();

    const findForHelper = (name: string): unknown => {
      const importer = sourceOfLocation(callPlaces.at(-1), scope);
      const file = this.#partials.find(name, importer, scope, true);
      if (!file) return undefined;
      return (context: unknown, own?: object) => renderFile(file, context, { ...options, ...own });
    };
    return withPartialFiles(this.#shared, findForHelper, run);
  }

  /** The tag at which a second render throws `error` again, if it does. */
  #locate(
    error: unknown,
    template: Source,
    data: Data,
    scope: Scope,
  ): hbs.AST.SourceLocation | undefined {
    const templates = new Map<Source, Handlebars.TemplateDelegate>();
    const templateOf: TemplateOf = (source) =>
      cached(templates, source, () => this.#evaluate(this.#compiler.compileWithPlaces(source)));
    let location: hbs.AST.SourceLocation | undefined;
    function notePlace({ loc }: HandlebarsCallOptions): void {
      location = loc;
    }

    try {
      this.#run(template, data, scope, templateOf, { [NOTE_PLACE]: notePlace });
    } catch (repeated) {
      if (messageOf(repeated) === messageOf(error)) return location;
    }
    return undefined;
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

  #findPartial(scope: Scope, call: HandlebarsCallOptions): FoundPartial | undefined {
    const name = String(call.name);
    const hasFallback = !!call.fn;
    const partial = this.#partials.find(name, scope.stack.current, scope, hasFallback);
    if (partial) return partial;

    if (scope.stack.current === scope.template) warnOfNearMiss(scope, name, this.#partials.rules);
    return undefined;
  }
}
