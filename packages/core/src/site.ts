import { groupProblems } from './errors/group.ts';
import { distinctProblems, type Problem, toProblem } from './errors/problem.ts';
import { buildCatalog, type Catalog, CatalogView } from './find/catalog.ts';
import { warnOfHtmlAsText, warnOfUnrenderedView } from './find/outputs.ts';
import type { SitePage } from './find/pages.ts';
import type { Bundler, Host } from './host.ts';
import type { ResolvedOptions } from './options/resolve.ts';
import { Project } from './project.ts';
import { type Content, Contents } from './render/contents.ts';
import { type RenderedPage, Renderer } from './render/renderer.ts';
import { toContent } from './resolve/content.ts';
import { ImageTransformer } from './resolve/images.ts';
import { PageLinks } from './resolve/page-links.ts';
import { type OpenPage, openPage } from './resolve/prepare-page.ts';
import { Resolver } from './resolve/resolver.ts';
import { Computation, type DependencyKind } from './tracking/computation.ts';

/** True if the two paths are the same, or one is inside the other. */
function pathsOverlap(a: string, b: string): boolean {
  return `${a}/`.startsWith(`${b}/`) || b.startsWith(`${a}/`);
}

/**
 * A site, for as long as its host runs. It keeps the results of earlier builds and requests until
 * an edit makes them stale.
 */
export class Site {
  readonly project: Project;
  readonly renderer: Renderer;
  readonly #catalog: CatalogView;
  readonly #images: ImageTransformer;
  #lastInputs: string | undefined;

  constructor(options: ResolvedOptions, host: Host) {
    this.project = new Project(options, host);
    this.#catalog = new CatalogView(this.project);
    this.#images = new ImageTransformer(this.project);
    const contents = new Contents(this.#catalog, (computation, page) =>
      this.#makeContent(computation, page),
    );
    this.renderer = new Renderer(this.project, this.#catalog, contents);
  }

  /** Finds the pages. After an edit, this is also what makes the pages that it affects stale. */
  async loadCatalog(computation?: Computation): Promise<Catalog> {
    const { project } = this;
    const parent = computation ?? new Computation();
    const pendingCatalog = project.graph.memo(parent, 'catalog', (catalogComputation) =>
      buildCatalog(project, catalogComputation),
    );
    // A parent that was made only for this call must not stay in the graph.
    if (!computation) parent.invalidate();

    const catalog = await pendingCatalog;
    this.#catalog.update(catalog);
    return catalog;
  }

  createResolver(bundler: Bundler): Resolver {
    return new Resolver(this.project, this.#catalog, this.#images, bundler);
  }

  async render(computation: Computation, page: SitePage): Promise<RenderedPage> {
    try {
      const rendered = await this.renderer.renderPage(computation, page);
      warnOfHtmlAsText(this.project, page, rendered.html);
      warnOfUnrenderedView(this.project, page);
      return rendered;
    } catch (error) {
      const problem = toProblem(error, { file: page.file });
      throw Object.assign(problem, { page: page.file });
    }
  }

  async #makeContent(computation: Computation, page: SitePage): Promise<Content> {
    const { project, renderer } = this;
    const rendered = await renderer.renderContent(computation, page);
    // A content outlives a build, and so its resolver.
    const context = { project, links: new PageLinks(project, this.#catalog), cache: project.graph };
    return toContent(context, computation, { page, rendered, assetCalls: renderer.assetCalls });
  }

  /** `html` is the rendered page as other plugins have left it. */
  openPage(
    resolver: Resolver,
    computation: Computation,
    page: SitePage,
    rendered: RenderedPage,
    html: string,
    transformedHtml?: string,
  ): Promise<OpenPage> {
    return openPage(resolver, computation, {
      rendered,
      html,
      transformedHtml,
      page,
      assetCalls: this.renderer.assetCalls,
    });
  }

  /** Frees a page's template and render, which a large site would otherwise hold until the end. */
  release({ output, file }: SitePage): void {
    const { graph } = this.project;
    graph.release(`page:${output}`);
    if (this.#catalog.makesOnePage(file)) graph.release(`source:${file}`);
  }

  /** Logs each warning once, however many places it is found in. */
  warn(problems: Iterable<Problem>, loggedReasons = new Set<string>()): void {
    const newProblems: Problem[] = [];
    for (const problem of distinctProblems(problems)) {
      if (loggedReasons.has(problem.reason)) continue;
      loggedReasons.add(problem.reason);
      newProblems.push(problem);
    }
    for (const problem of groupProblems(newProblems)) this.project.warn(problem);
  }

  /**
   * Starts a build by checking every dependency again. A watcher's events can be late or merged,
   * so a rebuild does not rely on them.
   */
  startBuild(isWatching: boolean): void {
    const { graph, options } = this.project;
    graph.restart(isWatching);
    graph.refreshAll('exists', 'content', 'listing', 'symlinks');
    graph.refreshAll('frontMatter');
    // What a `pages` function reads is not tracked, so it must run again.
    if (typeof options.pages === 'function') graph.forget('catalog');

    // Another plugin may add different inputs to each build.
    const inputs = JSON.stringify(this.project.host.inputs);
    if (inputs !== this.#lastInputs) graph.forget('catalog');
    this.#lastInputs = inputs;
  }

  /** Checks a page's template again, and the dependencies of the computation that served it. */
  refreshPage({ file }: SitePage, computation?: Computation): void {
    const { graph } = this.project;
    this.refreshPath(file, true);
    if (!computation) return;

    const dependencies = graph.dependenciesOf(computation);
    const fileDependencies = dependencies.filter(({ kind }) => kind !== 'catalog');
    graph.refresh(fileDependencies);
  }

  /**
   * Handles a watcher's event, and says whether it changed anything. `isEdit` means that the file
   * was neither added nor removed.
   */
  refreshPath(path: string, isEdit: boolean): boolean {
    // Front matter is read from the content, so it is refreshed second.
    if (isEdit) {
      const hasNewContent = this.#refreshFile(path, 'content');
      const hasNewFrontMatter = this.#refreshFile(path, 'frontMatter');
      return hasNewContent || hasNewFrontMatter;
    }
    const hasNewFiles = this.#refreshOverlapping(path, 'content', 'exists', 'listing', 'symlinks');
    const hasNewFrontMatter = this.#refreshOverlapping(path, 'frontMatter');
    return hasNewFiles || hasNewFrontMatter;
  }

  #refreshFile(file: string, kind: DependencyKind): boolean {
    const { graph } = this.project;
    return graph.refresh(graph.dependenciesAt(kind, file));
  }

  /** A path that is added or removed also affects the folders above it and the files below it. */
  #refreshOverlapping(path: string, ...kinds: DependencyKind[]): boolean {
    const { graph } = this.project;
    const dependencies = graph.dependencies(...kinds);
    const affected = dependencies.filter((dependency) => pathsOverlap(path, dependency.path));
    return graph.refresh(affected);
  }
}
