import { describeProblem } from './errors/describe.ts';
import { distinctProblems, type Problem, toProblem } from './errors/problem.ts';
import { buildCatalog, type Catalog, CatalogView } from './find/catalog.ts';
import type { SitePage } from './find/pages.ts';
import type { Bundler, Host } from './host.ts';
import type { ResolvedOptions } from './options/resolve.ts';
import { Project } from './project.ts';
import { type RenderedPage, Renderer } from './render/renderer.ts';
import { Images } from './resolve/images.ts';
import { type ResolvedPage, resolvePage } from './resolve/page.ts';
import { Resolver } from './resolve/resolver.ts';
import { Computation, type Dependency, type DependencyKind } from './tracking/computation.ts';

/** A site for as long as its host runs. It keeps what earlier builds and requests worked out, until an edit. */
export class Site {
  readonly project: Project;
  readonly renderer: Renderer;
  readonly #catalog: CatalogView;
  readonly #images: Images;

  constructor(options: ResolvedOptions, host: Host) {
    this.project = new Project(options, host);
    this.#catalog = new CatalogView(this.project);
    this.#images = new Images(this.project);
    this.renderer = new Renderer(this.project, this.#catalog);
  }

  /** Finds the pages. After an edit, this is also what makes the pages that it affects stale. */
  async catalog(computation?: Computation): Promise<Catalog> {
    const own = computation ?? new Computation();
    const finding = this.project.graph.memo(own, 'catalog', (inner) =>
      buildCatalog(this.project, inner),
    );
    if (!computation) own.invalidate();
    const catalog = await finding;
    this.#catalog.update(catalog);
    return catalog;
  }

  resolver(bundler: Bundler): Resolver {
    return new Resolver(this.project, this.#catalog, this.#images, bundler);
  }

  async render(computation: Computation, page: SitePage): Promise<RenderedPage> {
    try {
      return await this.renderer.page(computation, page);
    } catch (error) {
      throw Object.assign(toProblem(error, { file: page.file }), { page: page.file });
    }
  }

  /** `html` is the rendered page as other plugins have left it. */
  resolvePage(
    resolver: Resolver,
    computation: Computation,
    page: SitePage,
    rendered: RenderedPage,
    html: string,
  ): Promise<ResolvedPage> {
    return resolvePage(resolver, computation, {
      rendered,
      html,
      page,
      assets: this.renderer.assets,
    });
  }

  /** A large site would otherwise hold every template and its first render until the end. */
  release({ output, file }: SitePage): void {
    const { graph } = this.project;
    graph.release(`page:${output}`);
    if (this.#catalog.isSingleUse(file)) graph.release(`source:${file}`);
  }

  /** Says each thing once, however many places it is found in. */
  warn(problems: Iterable<Problem>, said = new Set<string>()): void {
    const { host } = this.project;
    for (const problem of distinctProblems(problems)) {
      if (!said.has(problem.reason) && said.add(problem.reason)) {
        host.warn(describeProblem(problem, host.root));
      }
    }
  }

  /** Looks again at all that was read. A watcher's events can be late or merged, so a rebuild does not rely on them. */
  restart(isWatching: boolean): void {
    const { graph, options } = this.project;
    graph.restart(isWatching);
    graph.refresh(graph.dependencies('exists', 'content', 'listing'));
    graph.refresh(graph.dependencies('frontMatter'));
    // What a function reads cannot be seen.
    if (typeof options.pages === 'function') graph.forget('catalog');
  }

  /** Looks again at a page's template, and at what `reader` read for it. */
  refreshPage({ file }: SitePage, computation?: Computation): void {
    const { graph } = this.project;
    this.refreshPath(file, true);
    if (computation) {
      graph.refresh(graph.dependenciesOf(computation).filter(({ kind }) => kind !== 'catalog'));
    }
  }

  /** Takes in a watcher's event, and says whether it changed anything. `isEdit`: the file neither came nor went. */
  refreshPath(path: string, isEdit: boolean): boolean {
    const { graph } = this.project;
    const isAffected = (dependency: Dependency): boolean =>
      `${path}/`.startsWith(`${dependency.path}/`) || dependency.path.startsWith(`${path}/`);
    const refresh = (...kinds: DependencyKind[]): boolean =>
      graph.refresh(
        isEdit
          ? graph.dependenciesAt(kinds[0]!, path)
          : graph.dependencies(...kinds).filter(isAffected),
      );
    // Front matter is read from the content, so it comes second.
    return [refresh('content', 'exists', 'listing'), refresh('frontMatter')].includes(true);
  }
}
