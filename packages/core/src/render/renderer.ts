import type { CatalogView } from '../find/catalog.ts';
import { loadPageData } from '../find/data.ts';
import { toPublicPage } from '../find/page-objects.ts';
import type { SitePage } from '../find/pages.ts';
import { callUser } from '../load/modules.ts';
import { readSource, type Source } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import { mergeData, setValue } from '../utils/merge-data.ts';
import { extension } from '../utils/paths.ts';
import { CompileAhead } from './ahead/compile-ahead.ts';
import type { AssetCall } from './asset-token.ts';
import { closureChecksOf } from './closures/checks.ts';
import { type Contents } from './contents.ts';
import type { Engine } from './engine.ts';
import { withEnv } from './env.ts';
import { layoutsOf, warnOfLayoutInData } from './layouts.ts';
import { loadEngine } from './load-engine.ts';
import { withoutMarks } from './marks.ts';
import { type OwnResults, ownResultsOf } from './own-results.ts';
import { PageData } from './page-data.ts';
import { engineProblem } from './problems.ts';
import { RenderLog } from './render-log.ts';
import { preloadEngines } from './rendered-includes.ts';
import { Scope, type ScopeSettings } from './scope.ts';
import type { Member } from './shared-objects.ts';
import { isInCode } from './template-syntax.ts';
import type { Playback, Tape } from './tracing/tape.ts';
import type { RenderResult } from './tracing/trace.ts';
import { createTracer, type Tracer } from './tracing/tracer.ts';
import { warnOfRepeatedChange } from './user-calls.ts';

/** A template's HTML, and where it came from. */
export interface RenderedPage {
  html: string;
  template: Source;
  /** Every file that took part, the template first. */
  sources: readonly Source[];
  /** The outputs of the pages whose `content` it read. */
  readContents?: ReadonlySet<string> | undefined;
  /** Renders the page again with marks, to tell which file wrote each value. */
  trace: Tracer;
  /** `html` after the `rendered` hooks. */
  htmlAfterHooks: string;
  /** For a page: the site's data and its own, as they were loaded. */
  data?: readonly Data[];
  results(): OwnResults;
  /** Whether the code of a template has some text, as opposed to what is printed as it stands. */
  hasInCode(text: string): boolean;
}

interface RenderRequest {
  computation: Computation;
  file: string;
  settings: ScopeSettings;
  /** A template that a script imports has no page. */
  page?: Page;
  /** What a function in the option `data` gave. Front matter wins over it. */
  baseData: Data;
  /** The data of the page's entry, or of the import. It wins over front matter. */
  data: Data;
}

/** Runs the user's hooks of one name over a page. */
export async function runHooks(
  project: Project,
  name: 'rendered' | 'emit',
  html: string,
  page: SitePage,
): Promise<string> {
  const place = { file: page.file };
  for (const hooks of project.options.hooks) {
    if (!hooks[name]) continue;
    const callHook = (): unknown => hooks[name]!(html, toPublicPage(page));
    const result = await callUser(project, `The "${name}" hook`, callHook, place);
    if (typeof result === 'string') html = result;
  }
  return html;
}

/** The templates of `pages` that `engine` renders, each once and in order. */
function templatesOf({ options }: Project, pages: readonly SitePage[], engine: string): string[] {
  const files = new Set(pages.map((page) => page.file));
  return [...files].filter((file) => options.extensions.get(extension(file)) === engine);
}

function mustWait({ pending, awaitedContents }: Scope): boolean {
  return pending.length > 0 || awaitedContents.length > 0;
}

/** Turns templates into HTML, with their data and layouts. */
export class Renderer {
  /** The calls of `asset()` in all renders, by the token that each returned. */
  readonly assetCalls = new Map<string, AssetCall>();
  readonly #project: Project;
  readonly #catalog: CatalogView;
  readonly #pageData: PageData;
  readonly #log: RenderLog;

  #takeCompiledAhead: ScopeSettings['ahead'];
  #hasTraced = false;

  constructor(project: Project, catalog: CatalogView, contents: Contents) {
    this.#project = project;
    this.#catalog = catalog;
    this.#pageData = new PageData(catalog, contents);
    this.#log = new RenderLog(project.host.root);
  }

  /**
   * Says which pages a build is about to render, so that other threads can compile them. The
   * returned function stops that.
   */
  startCompilingAhead(computation: Computation, pages: readonly SitePage[]): () => void {
    const project = this.#project;
    const compilersByEngine = new Map<string, CompileAhead>();

    function createCompiler(engine: string): CompileAhead {
      const files = templatesOf(project, pages, engine);
      return new CompileAhead(files, (file) => readSource(project, computation, file));
    }
    this.#takeCompiledAhead = (source, engine, settings) => {
      const compiler = cached(compilersByEngine, engine, () => createCompiler(engine));
      return compiler.take(source, { engine, settings, root: project.host.root });
    };
    return () => {
      this.#takeCompiledAhead = undefined;
      for (const compiler of compilersByEngine.values()) compiler.close();
    };
  }

  /** Renders a page, unless nothing that its last render read has changed. */
  renderPage(parent: Computation, page: SitePage): Promise<RenderedPage> {
    const { graph } = this.#project;
    const key = `page:${page.output}`;
    return graph.memo(parent, key, (computation) => this.#renderPage(computation, page));
  }

  /** Renders a template that is not a page. `data` wins over its front matter. */
  async renderFragment(
    computation: Computation,
    file: string,
    source: string,
    data: Data,
  ): Promise<RenderedPage> {
    const standInPage = { url: '', output: '', source, data };
    const baseData = await loadPageData(this.#project, standInPage);
    const settings = { assets: this.assetCalls };
    return this.#render({ computation, file, settings, baseData, data });
  }

  /** The site's data, as the template at `source` would get it with `?render`. */
  async siteDataFor(source: string): Promise<Data> {
    const standInPage = { url: '', output: '', source, data: {} };
    // A `data` function may be written for real pages only, and nothing is built from this.
    const baseData = await Promise.resolve(loadPageData(this.#project, standInPage)).catch(
      () => undefined,
    );
    return mergeData(this.#catalog.current.data, baseData);
  }

  /** Calls `work` with the engine of `file`, to compile that file for a script. */
  async withEngine<T>(
    computation: Computation,
    file: string,
    work: (engine: Engine, scope: Scope) => T,
  ): Promise<T> {
    const settings = { isForScript: true, assets: this.assetCalls };
    const scope = new Scope(this.#project, computation, file, settings);
    const engine = await loadEngine(scope, scope.template);
    return work(engine, scope);
  }

  /** Renders a page with its data, and with no layout round it. */
  renderContent(computation: Computation, page: SitePage): Promise<RenderedPage> {
    return this.#renderWithData(computation, page, { contentOf: page.output });
  }

  async #renderPage(computation: Computation, page: SitePage): Promise<RenderedPage> {
    this.#log.add(page.output, computation);
    const rendered = await this.#renderWithData(computation, page, {
      ahead: this.#takeCompiledAhead,
    });
    rendered.htmlAfterHooks = await runHooks(this.#project, 'rendered', rendered.html, page);
    return rendered;
  }

  async #renderWithData(
    computation: Computation,
    page: SitePage,
    ownSettings: Pick<ScopeSettings, 'ahead' | 'contentOf'>,
  ): Promise<RenderedPage> {
    const { file, output, data } = page;
    // Makes the render stale when the page's entry in the catalog changes.
    this.#catalog.read(computation, `page:${output}`, ({ byOutput }) => byOutput.get(output));

    const isSingleUse = this.#catalog.makesOnePage(file);
    const baseData = await loadPageData(this.#project, toPublicPage(page));
    const settings = { isPage: true, isSingleUse, assets: this.assetCalls, ...ownSettings };
    const rendered = await this.#render({ computation, file, settings, page, baseData, data });
    rendered.data = [this.#catalog.current.data, baseData, data];
    return rendered;
  }

  async #render(request: RenderRequest): Promise<RenderedPage> {
    const result = await this.#renderUntilComplete(request);
    const { template, readContents, tape, isolation, syntaxes } = result.scope;
    const sources = [...result.scope.sources.values()];
    // A helper may print what it has kept from a tracing render.
    const html = this.#hasTraced ? withoutMarks(result.html) : result.html;
    const trace = createTracer({ ...result, html }, this.#renderAgain.bind(this, request));
    const results = ownResultsOf.bind(undefined, tape, isolation.shared.instances, sources);
    const hasInCode = isInCode.bind(undefined, syntaxes);
    const page = { html, htmlAfterHooks: html, template, sources, readContents };
    return { ...page, trace, results, hasInCode };
  }

  #renderAgain(request: RenderRequest, playback: Playback): Promise<RenderResult> {
    this.#hasTraced = true;
    // The threads that compile ahead have moved on, or are closed.
    const { ahead: _ahead, ...settings } = request.settings;
    return this.#renderUntilComplete({ ...request, settings: { ...settings, playback } });
  }

  /** Renders again whenever a template asked for something that had yet to be loaded. */
  async #renderUntilComplete(request: RenderRequest): Promise<RenderResult> {
    const { computation, file, settings } = request;
    let earlier: Tape | undefined;
    let changedMembers: Member[] = [];
    while (true) {
      const scope = new Scope(this.#project, computation, file, settings, earlier);
      scope.isolation.shared.watch(changedMembers);
      let html = '';
      try {
        html = await this.#renderWithLayouts(scope, request);
      } catch (error) {
        this.#pageData.cloning.retryAfter(error, scope);
        // The template may have failed only for want of what is still loading.
        if (!mustWait(scope)) throw error;
      }
      warnOfRepeatedChange(scope, !!earlier);
      closureChecksOf(scope).finish(scope);
      if (!mustWait(scope)) {
        scope.tape.complete();
        return { html, scope };
      }
      changedMembers = scope.isolation.shared.changedMembers();
      earlier = scope.tape;
      await Promise.all([...scope.pending, ...scope.awaitedContents]);
    }
  }

  async #renderWithLayouts(scope: Scope, request: RenderRequest): Promise<string> {
    const innermostFirst = [scope.template, ...layoutsOf(scope)];
    const frontMatters = innermostFirst.toReversed().map((source) => source.frontMatter);
    const layers = [request.baseData, ...frontMatters, request.data];
    const data = this.#pageData.build(scope, request.page, layers);
    scope.data = data;

    let html = '';
    const isContent = scope.settings.contentOf !== undefined;
    for (const source of isContent ? [scope.template] : innermostFirst) {
      const preloading = preloadEngines(scope, source);
      if (preloading) await preloading;
      const engine = await loadEngine(scope, source);
      const isLayout = source !== scope.template;
      if (isLayout) {
        setValue(data, 'content', html);
        scope.content = html;
      }
      try {
        const locals = withEnv(data, scope);
        html = await scope.tape.withRandom(() => engine.render(source, locals, scope));
      } catch (error) {
        throw engineProblem(scope, error, { file: source.file });
      }
    }
    if (request.page && !isPlainOutput(request.page.output)) warnOfLayoutInData(scope, data.layout);
    return html;
  }
}
