import type * as LiquidJs from 'liquidjs';
import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../lookup/includes.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import { slugify } from '../../runtime/slugify.ts';
import { mergeData } from '../../utils/merge-data.ts';
import { callAsset } from '../asset-function.ts';
import { compileOnce } from '../compile-cache.ts';
import type { Engine, EngineFactory } from '../engine.ts';
import { loadFunctions, type UserFunction } from '../functions.ts';
import { engineProblem } from '../problems.ts';
import { parseRenderQuery } from '../rendered-includes.ts';
import type { Scope } from '../scope.ts';
import type { TemplateSyntax } from '../template-syntax.ts';
import { copyLayers } from '../top-level-accessors.ts';
import { callUserFunction } from '../user-calls.ts';
import { type LiquidInclude, LiquidLookup } from './liquid-lookup.ts';
import { renderForLiquid } from './liquid-rendered.ts';
import { reportSteps } from './liquid-steps.ts';
import { liquidSyntax } from './liquid-syntax.ts';

type LiquidModule = typeof LiquidJs;

const ESCAPE_FILTERS = ['escape', 'escape_once', 'xml_escape'];
/** The position that Liquid adds to the end of a message. */
const POSITION_SUFFIX = /(?:, file:\w+)?, line:\d+, col:\d+$/;

export const create: EngineFactory = async (project, computation) => {
  const { views, filters, ...options } = project.options.engines?.liquid ?? {};
  const liquidJs = loadPeer<LiquidModule>('liquidjs', project.host.root, 'A Liquid template');
  const rules = rulesFor(project, 'liquid', views);
  const engine = new LiquidEngine(liquidJs, options, rules);
  engine.addFilters(await loadFunctions(project, computation, filters));
  return engine;
};

type Loading<T> = Generator<unknown, T, never>;

interface OpenFile {
  parsed: LiquidJs.Template[];
  leave(): void;
}

/** The `this` of a filter. */
interface FilterContext {
  context: LiquidJs.Context;
  token: LiquidJs.Token;
}

/** Liquid is given each file's id as its name. */
function sourceById(scope: Scope, id: string | undefined): Source {
  return scope.sources.get(id ?? '') ?? scope.stack.current;
}

function explainError(scope: Scope, error: unknown): Error {
  const { token } = error as { token?: LiquidJs.Token };
  const reason = messageOf(error).replace(POSITION_SUFFIX, '');
  if (!token) return engineProblem(scope, error, undefined, reason);

  const [line, column] = token.getPosition();
  if (token.file && !scope.sources.has(token.file)) {
    // It comes from the option `templates` or `fs`.
    return engineProblem(scope, error, undefined, `${reason}, in "${token.file}" on line ${line}`);
  }
  const place = placeInBody(sourceById(scope, token.file), line, column);
  return engineProblem(scope, error, place, reason);
}

class LiquidEngine implements Engine {
  readonly #liquidJs: LiquidModule;
  readonly #liquid: LiquidJs.Liquid;
  readonly #globals: Data;
  readonly #lookup: LiquidLookup;
  readonly #syntax: TemplateSyntax;
  /** By the `globals` of a render, which Liquid hands to each of its contexts. */
  readonly #scopes = new WeakMap<object, Scope>();
  /** What each empty list of templates that the loader has returned stands for. */
  readonly #includes = new WeakMap<LiquidJs.Template[], LiquidInclude>();

  constructor(liquidJs: LiquidModule, options: Record<string, unknown>, rules: IncludeRules) {
    this.#liquidJs = liquidJs;
    this.#globals = (options.globals ?? {}) as Data;
    this.#lookup = new LiquidLookup(options, rules);
    this.#liquid = new liquidJs.Liquid({
      outputEscape: this.#toFilter((scope, _self, [value]) => this.#escapeOutput(scope, value)),
      strictFilters: true,
      ...options,
    });
    this.#syntax = liquidSyntax(liquidJs, this.#liquid);
    this.#replaceLoader();
    this.#loadIncludesAsTheyRender();
    this.#addBuiltInFilters();
    this.#recordSamples();
    this.#preventDoubleEscaping();
    reportSteps(this.#liquid, ({ globals }) => this.#scopes.get(globals)?.tape.steps);
  }

  addFilters(filters: ReadonlyMap<string, UserFunction>): void {
    for (const [name, { run }] of filters) {
      const label = `filter "${name}"`;
      const filter = this.#toFilter((scope, self, parameters) =>
        callUserFunction(scope, { label, run, self, parameters }),
      );
      this.#liquid.registerFilter(name, filter);
    }
  }

  async render(template: Source, data: Data, scope: Scope): Promise<string> {
    // As globals, the data also reaches the partials of a `{% render %}` tag.
    scope.isolation.roots.push(this.#globals);
    const globals = mergeData(copyLayers(scope.isolation, [this.#globals]), data);
    this.#scopes.set(globals, scope);
    try {
      const parsed = this.#parse(scope, template);
      const leave = scope.stack.enter(template);
      const html: unknown = await this.#liquid.render(parsed, data, { globals });
      leave();
      // With `keepOutputType`, it may be any value.
      return String(html ?? '');
    } catch (error) {
      throw explainError(scope, error);
    }
  }

  mayWait(): boolean {
    return true;
  }

  #parse(scope: Scope, source: Source): LiquidJs.Template[] {
    return compileOnce(scope, source, this.#syntax, (text) => this.#liquid.parse(text, source.id));
  }

  /** `run` gets no scope in a render that a filter of the user's has started. */
  #toFilter<T>(
    run: (scope: Scope | undefined, self: FilterContext, parameters: unknown[]) => T,
  ): (this: unknown, ...parameters: unknown[]) => T {
    const scopes = this.#scopes;
    return function (...parameters) {
      const self = this as FilterContext;
      return run(scopes.get(self.context.globals), self, parameters);
    };
  }

  #escapeOutput(scope: Scope | undefined, value: unknown): string {
    const plainValue = this.#liquidJs.toValue(value) ?? '';
    const text = [plainValue].flat(Infinity).join('');
    // The page inside a layout is HTML already, and layouts print it with a plain `{{ content }}`.
    if (text === scope?.content) return text;
    return escapeHtml(text);
  }

  /**
   * Liquid's own loader knows no aliases, and its cache does not say which page used a file. A
   * loader is not told which render asks, so this one only notes the request.
   */
  #replaceLoader(): void {
    const includes = this.#includes;

    const loaderOf = (kind: LiquidInclude['kind']) =>
      // oxlint-disable-next-line require-yield -- Liquid runs its loaders as generators
      function* (name: string, _isSync?: boolean, importerId?: string): Loading<unknown> {
        const standIn: LiquidJs.Template[] = [];
        includes.set(standIn, { name, kind, importerId });
        return standIn;
      };

    Object.assign(this.#liquid, {
      _parsePartialFile: loaderOf('partials'),
      _parseLayoutFile: loaderOf('layouts'),
    });
  }

  *#open(include: LiquidInclude, context: LiquidJs.Context): Loading<OpenFile> {
    const { name, importerId } = include;
    const scope = this.#scopes.get(context.globals);
    if (!scope) throw new Error(`"${name}" cannot be included in a render that a filter starts.`);

    const lookup = this.#lookup;
    const importer = sourceById(scope, importerId);
    const query = parseRenderQuery(name);
    if (query) {
      const source = lookup.read(scope, { ...include, name: query.path }, importer);
      return { parsed: yield* renderForLiquid(scope, { ...query, source }, context), leave() {} };
    }
    const stored = lookup.hasOwnStore
      ? yield* this.#loadStored(scope, include, context)
      : undefined;
    const source = stored
      ? lookup.fileOnDisk(scope, stored, importer)
      : lookup.read(scope, include, importer);
    if (!source) return { parsed: stored!, leave: scope.stack.enter(importer) };
    return { parsed: this.#parse(scope, source), leave: scope.stack.enter(source) };
  }

  /** What Liquid's own loader finds in the option `templates` or `fs`. */
  *#loadStored(
    scope: Scope,
    { name, kind, importerId }: LiquidInclude,
    { sync }: LiquidJs.Context,
  ): Loading<LiquidJs.Template[] | undefined> {
    const importerName = scope.sources.get(importerId ?? '')?.file ?? importerId;
    try {
      // oxlint-disable-next-line no-underscore-dangle -- Liquid's name
      return yield this.#liquid._parseFile(name, sync, kind as LiquidJs.LookupType, importerName);
    } catch (error) {
      if ((error as { code?: string }).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  #loadIncludesAsTheyRender(): void {
    const { renderer } = this.#liquid;
    const renderTemplates = renderer.renderTemplates.bind(renderer);
    const open = this.#open.bind(this);
    const includes = this.#includes;
    renderer.renderTemplates = function* (templates, context, emitter) {
      const include = includes.get(templates);
      const file = include && ((yield open(include, context)) as OpenFile);
      const html: unknown = yield renderTemplates(file?.parsed ?? templates, context, emitter);
      file?.leave();
      return html;
    };
  }

  /** Liquid runs its filters after an `await`, where the render's `Math.random` is gone. */
  #recordSamples(): void {
    const { sample } = this.#liquid.filters;
    if (typeof sample !== 'function') return;
    const filter = this.#toFilter((scope, self, parameters) => {
      const run = (): unknown => Reflect.apply(sample, self, parameters);
      return scope ? scope.tape.withRandom(run) : run();
    });
    this.#liquid.registerFilter('sample', filter);
  }

  #addBuiltInFilters(): void {
    const asset = this.#toFilter((scope, { token }, [path, page]) => {
      if (!scope) throw new Error('"asset" cannot be used in a render that a filter starts.');
      return callAsset(
        scope,
        { source: sourceById(scope, token.file), start: 0, end: 0 },
        path,
        page,
      );
    });
    this.#liquid.registerFilter('asset', asset);
    // Liquid has a `slugify` of its own, which keeps accents.
    this.#liquid.registerFilter('slug', slugify);
  }

  /** All output is escaped, so the result of a filter that escapes is marked as raw. */
  #preventDoubleEscaping(): void {
    for (const name of ESCAPE_FILTERS) {
      const handler = this.#liquid.filters[name];
      if (typeof handler !== 'function') continue;
      this.#liquid.registerFilter(name, { handler, raw: true });
    }
  }
}
