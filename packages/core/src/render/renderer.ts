import { Problem, toProblem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import { loadPageData } from '../find/data.ts';
import { publicPage, type SitePage } from '../find/pages.ts';
import { callUser } from '../load/modules.ts';
import { readSource, type Source } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached, limiter } from '../utils/collections.ts';
import { extension } from '../utils/paths.ts';
import { CompileAhead } from './ahead/compile-ahead.ts';
import type { Engine } from './engine.ts';
import { customEngine, ENGINES } from './engines/index.ts';
import { layoutsOf } from './layouts.ts';
import { type Origin, takeMarks } from './marks.ts';
import { PageData } from './page-data.ts';
import { RenderLog } from './render-log.ts';
import { type AssetCall, Scope, type ScopeSettings } from './scope.ts';

/** A template's HTML, and where it came from. */
export interface RenderedPage {
  html: string;
  template: Source;
  /** Every file that took part, the template first. */
  sources: readonly Source[];
  /** By offset in `html`: the values that a file other than the template wrote. */
  origins: ReadonlyMap<number, Origin>;
  /** `html` after the `rendered` hooks. */
  htmlAfterHooks: string;
}

/** Runs the user's hooks of one name over a page. */
export async function runHooks(
  { options }: Project,
  name: 'rendered' | 'emit',
  html: string,
  page: SitePage,
): Promise<string> {
  for (const hooks of options.hooks) {
    if (!hooks[name]) continue;
    const result = await callUser(
      `The "${name}" hook`,
      () => hooks[name]!(html, publicPage(page)),
      {
        file: page.file,
      },
    );
    if (typeof result === 'string') html = result;
  }
  return html;
}

export class Renderer {
  readonly assets = new Map<string, AssetCall>();
  readonly #project: Project;
  readonly #catalog: CatalogView;
  readonly #data: PageData;
  readonly #log: RenderLog;
  /** Engines keep the current scope in a variable, as their callbacks cannot be given one. */
  readonly #oneAtATime = limiter(1);
  #ahead: ScopeSettings['ahead'];

  constructor(project: Project, catalog: CatalogView) {
    this.#project = project;
    this.#catalog = catalog;
    this.#data = new PageData(catalog);
    this.#log = new RenderLog(project.host.root);
  }

  /** Says which pages a build is about to render, so that a second thread can compile them. */
  expect(computation: Computation, pages: readonly SitePage[]): () => void {
    const project = this.#project;
    const threads = new Map<string, CompileAhead>();
    const filesFor = (engine: string): string[] =>
      [...new Set(pages.map(({ file }) => file))].filter(
        (file) => project.options.extensions.get(extension(file)) === engine,
      );
    this.#ahead = (source, engine, settings) =>
      cached(
        threads,
        engine,
        () => new CompileAhead(filesFor(engine), (file) => readSource(project, computation, file)),
      ).take(source, {
        engine,
        settings,
        root: project.host.root,
      });
    return () => {
      this.#ahead = undefined;
      for (const thread of threads.values()) thread.close();
    };
  }

  page(parent: Computation, page: SitePage): Promise<RenderedPage> {
    const project = this.#project;
    return project.graph.memo(parent, `page:${page.output}`, async (computation) => {
      this.#log.add(page.output, computation);
      this.#catalog.read(computation, `page:${page.output}`, ({ byOutput }) =>
        byOutput.get(page.output),
      );
      const isSingleUse = this.#catalog.isSingleUse(page.file);
      const base = await loadPageData(project, publicPage(page));
      const rendered = await this.#render(
        computation,
        page.file,
        { isSingleUse, ahead: this.#ahead },
        page,
        base,
        page.data,
      );
      return {
        ...rendered,
        htmlAfterHooks: await runHooks(project, 'rendered', rendered.html, page),
      };
    });
  }

  /** A template that is not a page. `data` wins over its front matter. */
  async fragment(
    computation: Computation,
    file: string,
    source: string,
    data: Data,
  ): Promise<RenderedPage> {
    const base = await loadPageData(this.#project, { url: '', output: '', source, data });
    return this.#render(computation, file, {}, undefined, base, data);
  }

  /** Lends an engine to work that is not a render. */
  withEngine<T>(
    computation: Computation,
    file: string,
    work: (engine: Engine, scope: Scope) => T,
  ): Promise<T> {
    return this.#oneAtATime(async () => {
      const scope = new Scope(this.#project, computation, file, {
        isForScript: true,
        assets: this.assets,
      });
      return work(await this.#engineFor(scope.template, scope), scope);
    });
  }

  async #engineFor({ file }: Source, scope: Scope): Promise<Engine> {
    const project = this.#project;
    const kind = project.options.extensions.get(extension(file));
    if (!kind) {
      throw new Problem(`No engine is set for "${extension(file)}" files.`, {
        place: { file },
        hint: `Name one in the options: extensions: { '${extension(file)}': 'html' }`,
      });
    }
    const name = typeof kind === 'string' ? kind : extension(file);
    const { engine, computation } = await project.graph
      .memo(scope.computation, `engine:${name}`, async (own) => ({
        computation: own,
        engine:
          typeof kind === 'string'
            ? await (await ENGINES[kind]()).create(project, own)
            : customEngine(kind),
      }))
      .catch((error: unknown) => Promise.reject(toProblem(error, { file })));
    scope.engine = { name, computation };
    return engine;
  }

  async #wrap(scope: Scope, page: Page | undefined, base: Data, own: Data): Promise<string> {
    const layouts = layoutsOf(scope);
    const frontMatter = [...layouts.toReversed(), scope.template].map(
      (source) => source.frontMatter,
    );
    const data = this.#data.build(scope, page, [base, ...frontMatter, own]);
    let html = '';
    for (const source of [scope.template, ...layouts]) {
      const engine = await this.#engineFor(source, scope);
      if (source !== scope.template) scope.content = data.content = html;
      try {
        html = await engine.render(source, { ...data }, scope);
      } catch (error) {
        throw scope.fail(error, { file: source.file });
      }
    }
    return html;
  }

  #render(
    computation: Computation,
    file: string,
    settings: Omit<ScopeSettings, 'assets'>,
    page: Page | undefined,
    base: Data,
    own: Data,
  ): Promise<RenderedPage> {
    return this.#oneAtATime(async () => {
      for (;;) {
        const scope = new Scope(this.#project, computation, file, {
          ...settings,
          assets: this.assets,
        });
        const marked = await this.#wrap(scope, page, base, own).catch((error: unknown) => {
          if (scope.pending.length > 0) return '';
          throw error;
        });
        if (scope.pending.length === 0) {
          const { html, origins } = takeMarks(marked, scope.sources);
          return {
            html,
            htmlAfterHooks: html,
            origins,
            template: scope.template,
            sources: [...scope.sources.values()],
          };
        }
        await Promise.all(scope.pending);
      }
    });
  }
}
