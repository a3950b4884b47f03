import type { Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { Bundler, Output, TextTransform } from '../host.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { Computation } from '../tracking/computation.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import type { CollectedPage } from './collected-page.ts';
import { inTemplate } from './plugin-problems.ts';

/** Takes the pages of one build through the `transform` hooks of the user's plugins. */
export class PageTransformer {
  readonly #transform: TextTransform | undefined;
  readonly #computation: Computation;
  /** By what the plugin said, less the page's id: it may say the same of every page. */
  readonly #warnings = new Map<string, Problem>();

  constructor(bundler: Bundler, computation: Computation) {
    this.#transform = bundler.pageTransform?.();
    this.#computation = computation;
  }

  get warnings(): Problem[] {
    return [...this.#warnings.values()];
  }

  /** Gives nothing if no hook changes the page. */
  async run({ file, output }: SitePage, rendered: RenderedPage): Promise<string | undefined> {
    if (!this.#transform || isPlainOutput(output)) return undefined;
    const { htmlAfterHooks: code, sources } = rendered;
    const id = file.endsWith('.html') ? file : `${file}.html`;
    const warn = (problem: Problem): void => {
      const key = problem.reason.replaceAll(id, '');
      if (this.#warnings.has(key)) return;
      this.#warnings.set(key, inTemplate(problem, { id, sources, start: 0 }));
    };
    const html = await this.#transform({ code, id, computation: this.#computation, warn });
    return html === code ? undefined : html;
  }
}

/** The warnings for the URLs that plugins wrote in a page, and emitted no file for. */
export function unfoundUrlWarnings(output: Output, { outcome }: CollectedPage): Problem[] {
  return outcome.unfoundUrls.flatMap(({ url, warning }) => {
    const path = output.pathOf(url, outcome.urlsFrom);
    const isEmitted = path !== undefined && output.read(path) !== undefined;
    return isEmitted ? [] : [warning];
  });
}
