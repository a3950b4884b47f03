import { Problem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { SitePage } from '../find/pages.ts';
import type { Found, NotFound } from '../lookup/references.ts';
import type { Referrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { extension, relative } from '../utils/paths.ts';

interface PageLink {
  computation: Computation;
  referrer: Referrer;
  page(): SitePage | undefined;
}

/** More shared folders count first, and then fewer folders. */
function nearness(output: string, from: string): number {
  const [folders = [], here = []] = [output, from].map((path) => path.split('/').slice(0, -1));
  const firstOther = folders.findIndex((folder, at) => folder !== here[at]);
  return (firstOther < 0 ? folders.length : firstOther) * 1000 - folders.length;
}

/** Finds the page that a link means. */
export class PageLinks {
  readonly #project: Project;
  readonly #catalog: CatalogView;

  constructor(project: Project, catalog: CatalogView) {
    this.#project = project;
    this.#catalog = catalog;
  }

  pageFor(link: PageLink, path: string, found: Found | NotFound): SitePage | undefined {
    const output =
      found.kind === 'file' ? this.#byTemplate(link, found.file) : this.#byUrl(link, path);
    return output === undefined ? undefined : this.#catalog.current.byOutput.get(output);
  }

  /** Of a template's several pages, a link means the first slice, or else the nearest: `de/a` links to `de/b`. */
  #byTemplate({ computation, page }: PageLink, file: string): string | undefined {
    const { options, files, host } = this.#project;
    const engine = options.extensions.get(extension(file));
    if (!engine) return undefined;
    const outputsOf = (path: string): string[] | undefined =>
      this.#catalog.read(computation, `outputs:${path}`, ({ byTemplate }) =>
        byTemplate
          .get(path)
          ?.filter(({ data }, at) => at === 0 || !data.pagination)
          .map(({ output }) => output),
      );
    const outputs = outputsOf(file) ?? outputsOf(files.realPath(computation, file)) ?? [];
    if (outputs.length === 1) return outputs[0];
    const from = page()?.output ?? '';
    if (outputs.length > 0) {
      return outputs.reduce((best, it) => (nearness(it, from) > nearness(best, from) ? it : best));
    }
    const isDownload =
      (isHtmlFile(file) && engine === 'html') ||
      engine === 'markdown' ||
      typeof engine === 'function';
    if (isDownload) return undefined;
    throw new Problem(
      `The link leads to ${relative(host.root, file)}, a template that is not a page.`,
      {
        hint: 'Add it to "pages", or link to a page.',
      },
    );
  }

  /** `page.url` has no base, so a link that is computed to be a page's URL is given one. */
  #byUrl({ computation, referrer }: PageLink, path: string): string | undefined {
    if (this.#project.host.base === '/' || !path.startsWith('/')) return undefined;
    const output = path.slice(1).replace(/(?<=^|\/)$/, 'index.html');
    const exists = this.#catalog.read(computation, `has:${output}`, ({ byOutput }) =>
      byOutput.has(output),
    );
    return exists && !referrer.isLiteral() ? output : undefined;
  }
}
