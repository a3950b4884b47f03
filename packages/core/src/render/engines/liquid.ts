import type * as LiquidJs from 'liquidjs';
import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../lookup/includes.ts';
import { CURLY_TAGS } from '../../markup/code-regions.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import type { TemplateSyntax } from '../annotate.ts';
import { callAsset } from '../asset-function.ts';
import { compileOnce } from '../compile-cache.ts';
import type { Engine, EngineFactory } from '../engine.ts';
import { loadFunctions, type UserFunction } from '../functions.ts';
import { readInclude } from '../includes.ts';
import { engineProblem } from '../problems.ts';
import type { Scope } from '../scope.ts';

type LiquidModule = typeof LiquidJs;

/** `{{ … }}` and `{% … %}`. */
const SYNTAX: TemplateSyntax = { delimiters: CURLY_TAGS.slice(0, 2) };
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

class LiquidEngine implements Engine {
  readonly #liquidJs: LiquidModule;
  readonly #liquid: LiquidJs.Liquid;
  readonly #globals: Data | undefined;
  readonly #rules: IncludeRules;
  /** The file that each parsed template came from. */
  readonly #sources = new WeakMap<LiquidJs.Template[], Source>();
  /** The scope of the render that is under way. */
  #scope!: Scope;

  constructor(liquidJs: LiquidModule, options: Record<string, unknown>, rules: IncludeRules) {
    this.#liquidJs = liquidJs;
    this.#globals = options.globals as Data | undefined;
    this.#rules = rules;
    this.#liquid = new liquidJs.Liquid({
      outputEscape: (value: unknown) => this.#escapeOutput(value),
      strictFilters: true,
      ...options,
    });
    this.#replaceLoader();
    this.#trackCurrentFile();
    this.#addAssetFilter();
    this.#preventDoubleEscaping();
  }

  addFilters(filters: ReadonlyMap<string, UserFunction>): void {
    for (const [name, filter] of filters) {
      this.#liquid.registerFilter(name, filter.run);
    }
  }

  async render(template: Source, data: Data, scope: Scope): Promise<string> {
    this.#scope = scope;
    try {
      // As globals, the data also reaches the partials of a `{% render %}` tag.
      const globals = { ...this.#globals, ...data };
      const parsed = this.#parse(template);
      return (await this.#liquid.render(parsed, data, { globals })) as string;
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #parse(source: Source): LiquidJs.Template[] {
    return compileOnce(this.#scope, source, SYNTAX, (text) => {
      const parsed = this.#liquid.parse(text, source.id);
      this.#sources.set(parsed, source);
      return parsed;
    });
  }

  /** Liquid is given each file's id as its name. */
  #sourceById(id: string | undefined): Source {
    return this.#scope.sources.get(id ?? '') ?? this.#scope.stack.current;
  }

  #escapeOutput(value: unknown): string {
    const plainValue = this.#liquidJs.toValue(value) ?? '';
    const text = [plainValue].flat(Infinity).join('');
    // The page inside a layout is HTML already, and layouts print it with a plain `{{ content }}`.
    if (text === this.#scope.content) return text;
    return escapeHtml(text);
  }

  /** Liquid's own loader knows no aliases, and its cache does not say which page used a file. */
  #replaceLoader(): void {
    const parseInclude = (name: string, importerId?: string): LiquidJs.Template[] => {
      const importer = this.#sourceById(importerId);
      const included = readInclude(this.#scope, name, importer, this.#rules);
      return this.#parse(included);
    };
    // oxlint-disable-next-line require-yield -- Liquid runs its loaders as generators
    function* load(
      name: string,
      _isSync?: boolean,
      importerId?: string,
    ): Generator<unknown, LiquidJs.Template[], never> {
      return parseInclude(name, importerId);
    }
    Object.assign(this.#liquid, { _parsePartialFile: load, _parseLayoutFile: load });
  }

  /** Tells the scope which file is being rendered, so that it can report a circular include. */
  #trackCurrentFile(): void {
    const enter = (parsed: LiquidJs.Template[]): (() => void) | undefined => {
      const source = this.#sources.get(parsed);
      return source && this.#scope.stack.enter(source);
    };
    const { renderer } = this.#liquid;
    const renderTemplates = renderer.renderTemplates.bind(renderer);
    renderer.renderTemplates = function* (parsed, ...rest) {
      const leave = enter(parsed);
      const html: unknown = yield renderTemplates(parsed, ...rest);
      leave?.();
      return html;
    };
  }

  #addAssetFilter(): void {
    const asset = (path: unknown, token: LiquidJs.Token): string => {
      const source = this.#sourceById(token.file);
      return callAsset(this.#scope, { source, start: 0, end: 0 }, path);
    };
    this.#liquid.registerFilter('asset', function (path: unknown) {
      return asset(path, this.token);
    });
  }

  /** All output is escaped, so the result of a filter that escapes is marked as raw. */
  #preventDoubleEscaping(): void {
    for (const name of ESCAPE_FILTERS) {
      const handler = this.#liquid.filters[name];
      if (typeof handler !== 'function') continue;
      this.#liquid.registerFilter(name, { handler, raw: true });
    }
  }

  #explain(error: unknown): Error {
    const { token } = error as { token?: LiquidJs.Token };
    const reason = messageOf(error).replace(POSITION_SUFFIX, '');
    if (!token) return engineProblem(this.#scope, error, undefined, reason);

    const [line, column] = token.getPosition();
    const place = placeInBody(this.#sourceById(token.file), line, column);
    return engineProblem(this.#scope, error, place, reason);
  }
}
