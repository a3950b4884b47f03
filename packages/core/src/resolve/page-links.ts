import { Problem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { SitePage } from '../find/pages.ts';
import type { Found, NotFound } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { extension, relative } from '../utils/paths.ts';
import type { ResolveRequest } from './request.ts';

function foldersOf(output: string): string[] {
  return output.split('/').slice(0, -1);
}

/** A score in which more shared folders count first, and then fewer folders. */
function nearness(output: string, linkingOutput: string): number {
  const folders = foldersOf(output);
  const linkingFolders = foldersOf(linkingOutput);
  const firstDifference = folders.findIndex((folder, index) => folder !== linkingFolders[index]);
  const sharedCount = firstDifference < 0 ? folders.length : firstDifference;
  return sharedCount * 1000 - folders.length;
}

function nearestOutput(outputs: string[], linkingOutput: string): string {
  return outputs.reduce((nearest, output) => {
    const isNearer = nearness(output, linkingOutput) > nearness(nearest, linkingOutput);
    return isNearer ? output : nearest;
  });
}

/** A link to a paginated template means its first page, so the later ones are left out. */
function linkableOutputs(pages: readonly SitePage[]): string[] {
  const linkable = pages.filter((page, index) => index === 0 || !page.data.pagination);
  return linkable.map((page) => page.output);
}

/** Finds the page that a link means. */
export class PageLinks {
  readonly #project: Project;
  readonly #catalog: CatalogView;

  constructor(project: Project, catalog: CatalogView) {
    this.#project = project;
    this.#catalog = catalog;
  }

  /** `found` is what the link's `path` names on the disk. */
  pageFor(request: ResolveRequest, path: string, found: Found | NotFound): SitePage | undefined {
    const output =
      found.kind === 'file'
        ? this.#outputForTemplate(request, found.file)
        : this.#outputForUrl(request, path);
    if (output === undefined) return undefined;
    return this.#catalog.current.byOutput.get(output);
  }

  /** Of a template's several pages, a link means the nearest: `de/a` links to `de/b`. */
  #outputForTemplate(request: ResolveRequest, file: string): string | undefined {
    const { options, host } = this.#project;
    const engine = options.extensions.get(extension(file));
    if (!engine) return undefined;

    const outputs = this.#outputsOf(request.computation, file);
    if (outputs.length === 1) return outputs[0];
    const linkingOutput = request.page()?.output ?? '';
    if (outputs.length > 1) return nearestOutput(outputs, linkingOutput);

    const isPlainHtml = isHtmlFile(file) && engine === 'html';
    const isDownload = isPlainHtml || engine === 'markdown' || typeof engine === 'function';
    if (isDownload) return undefined;

    const name = relative(host.root, file);
    throw new Problem(`The link leads to ${name}, a template that is not a page.`, {
      hint: 'Add it to "pages", or link to a page.',
    });
  }

  #outputsOf(computation: Computation, template: string): string[] {
    const outputs = this.#readOutputs(computation, template);
    if (outputs) return outputs;
    const realPath = this.#project.files.realPath(computation, template);
    return this.#readOutputs(computation, realPath) ?? [];
  }

  #readOutputs(computation: Computation, template: string): string[] | undefined {
    return this.#catalog.read(computation, `outputs:${template}`, ({ byTemplate }) => {
      const pages = byTemplate.get(template);
      return pages && linkableOutputs(pages);
    });
  }

  /** The page whose `page.url` is `path`, on a site whose base that URL lacks. */
  outputAt(computation: Computation, path: string): string | undefined {
    if (this.#project.host.base === '/' || !path.startsWith('/')) return undefined;

    const filePath = path.endsWith('/') ? `${path}index.html` : path;
    const output = filePath.slice(1);
    const isPage = this.#catalog.read(computation, `has:${output}`, ({ byOutput }) => {
      return byOutput.has(output);
    });
    return isPage ? output : undefined;
  }

  /** A link that a template computed to be a page's URL gets the base. */
  #outputForUrl({ computation, referrer }: ResolveRequest, path: string): string | undefined {
    const output = this.outputAt(computation, path);
    return output === undefined || referrer.isLiteral() ? undefined : output;
  }
}
