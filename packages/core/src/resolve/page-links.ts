import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { SitePage } from '../find/pages.ts';
import { findPublicFile } from '../lookup/public-files.ts';
import type { Found, NotFound } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { extension, join, relative } from '../utils/paths.ts';
import { parseUrl } from './parse-url.ts';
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

/** The option `sources` gives a `meta` tag's attribute the role `social`. */
function mayBeFromSources({ role }: ResolveRequest): boolean {
  return role === 'custom' || role === 'social';
}

/** A picture, a sprite or a preload, unless a query asks for the file's bytes. */
function isAsset({ role, url }: ResolveRequest): boolean {
  const isAssetRole = role === 'asset' || role === 'hint' || role === 'icon' || role === 'sprite';
  return isAssetRole && !parseUrl(url).inline;
}

/** Such a URL need not name a file, so it cannot be meant to publish a template's source. */
function isOptionalAsset(request: ResolveRequest): boolean {
  return !!request.isOptional && isAsset(request);
}

/** An `object`, an `embed` or the result of `asset()`, unless a query asks for the file's bytes. */
function isDocument({ role, url }: ResolveRequest): boolean {
  return (role === 'document' || role === 'any') && !parseUrl(url).inline;
}

/** Under a `<base href>`, `./` and `../` are written for that URL, and not for the template. */
function isFromMovedBase({ page, urlsFrom }: ResolveRequest, path: string): boolean {
  return /^[./]+$/.test(path) && !!page() && urlsFrom !== page()?.output;
}

/** With no slash at its end, a value that is no link may be any word. */
function mayNameFolder(request: ResolveRequest, path: string): boolean {
  const isFolderPath = path.endsWith('/') || (request.role === 'link' && !isHtmlFile(path));
  return isFolderPath && !isFromMovedBase(request, path);
}

/** Where in the output a browser would look for `path`. */
function outputPathOf(request: ResolveRequest, path: string): string {
  const { urlsFrom = request.page()?.output ?? '' } = request;
  return posix.resolve('/', posix.dirname(urlsFrom), path).slice(1);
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
    const namesFile = found.kind === 'file' && isOptionalAsset(request);
    const isLink = request.role === 'link' || mayBeFromSources(request) || namesFile;
    const output = isLink
      ? this.#outputFor(request, path, found)
      : this.#outputForDocument(request, found);
    if (output === undefined) return undefined;
    return this.#catalog.current.byOutput.get(output);
  }

  /** Warns of a template that is no page, and says whether its source must not be published. */
  withholds(request: ResolveRequest, found: Found): boolean {
    if (found.kind !== 'file' || !this.#isPrivateTemplate(found.file)) return false;
    const isWithheld = mayBeFromSources(request) || isOptionalAsset(request);
    if (!isWithheld && !isDocument(request) && !isAsset(request)) return false;

    const name = relative(this.#project.host.root, found.file);
    const isPage = this.#outputsOf(request.computation, found.file).length > 0;
    const kind = isPage ? "a page's template, and no asset" : 'a template that is not a page';
    const outcome = isWithheld ? 'it is not published' : 'its source is published';
    const reason = `${name} is ${kind}, so ${outcome}.`;
    const hint = isPage
      ? 'Name another file, or link to the page.'
      : 'Add it to "pages", or move it to the public folder to publish its source.';
    request.warn(new Problem(reason, { place: request.referrer.place(), hint }));
    return isWithheld;
  }

  /** The source of a Markdown page may well be offered as a download. */
  #outputForDocument(request: ResolveRequest, found: Found | NotFound): string | undefined {
    if (found.kind !== 'file') return undefined;
    if (!isDocument(request)) return this.#outputForAsset(request, found.file);
    const isMarkdown = this.#project.options.extensions.get(extension(found.file)) === 'markdown';
    return isMarkdown ? undefined : this.#outputForTemplate(request, found.file);
  }

  /** A template may make a manifest, a sheet, a script or an image: `icon.svg.njk`. */
  #outputForAsset(request: ResolveRequest, file: string): string | undefined {
    if (!this.#isPrivateTemplate(file) || parseUrl(request.url).inline) return undefined;
    const outputs = this.#outputsOf(request.computation, file).filter((it) => !isHtmlFile(it));
    if (outputs.length === 0) return undefined;
    return nearestOutput(outputs, request.page()?.output ?? '');
  }

  /** The page whose output a path that names no file means, as `/icon.svg` may. */
  pageAtUrl(request: ResolveRequest, path: string): SitePage | undefined {
    if (request.role === 'link' || parseUrl(request.url).inline) return undefined;
    const output = outputPathOf(request, path);
    if (isHtmlFile(output)) return undefined;
    const isPage = this.hasOutput(request.computation, output);
    return isPage ? this.#catalog.current.byOutput.get(output) : undefined;
  }

  hasOutput(computation: Computation, output: string): boolean {
    return this.#catalog.read(computation, `has:${output}`, ({ byOutput }) => byOutput.has(output));
  }

  #outputFor(request: ResolveRequest, path: string, found: Found | NotFound): string | undefined {
    if (found.kind === 'file') return this.#outputForTemplate(request, found.file);
    const isFolder = found.kind === 'none' && mayNameFolder(request, path);
    const index = isFolder ? this.#outputForFolder(request, found.tried) : undefined;
    const isMeant = index !== undefined && !this.#isUrlAlready(request, path, index);
    return isMeant ? index : this.#outputForUrl(request, path);
  }

  /** Whether a path to the folder of the page `index` is rather a URL that works as it is. */
  #isUrlAlready(request: ResolveRequest, path: string, index: string): boolean {
    if (path.endsWith('/')) return `/${index}` === `${path}index.html`;
    // An imported template may be shown in any page.
    if (!path.startsWith('/') && !request.page()) return false;

    const { computation, url, referrer, warn } = request;
    const urlPath = outputPathOf(request, path);
    // Many servers answer `about` with `about.html`.
    if (this.hasOutput(computation, `${urlPath}.html`)) return true;
    const reached = posix.join(urlPath, 'index.html');
    const isPublic = !!findPublicFile(this.#project, computation, reached);
    if (!isPublic && !this.hasOutput(computation, reached)) return false;
    if (reached !== index) {
      const reason = `"${url}" leads to ${reached}, though it names the folder of ${index}.`;
      const hint = `Write "${path}/" for that folder, or link to the other page's file.`;
      warn(new Problem(reason, { place: referrer.place(), hint }));
    }
    return true;
  }

  /** The index page of the first of `folders` that has one. */
  #outputForFolder(request: ResolveRequest, folders: readonly string[]): string | undefined {
    const names = [...this.#project.options.extensions.keys()].map((ending) => `index${ending}`);
    for (const folder of folders) {
      const files = names.map((name) => join(folder, name));
      const index = this.#catalog.read(request.computation, `index:${folder}`, ({ byTemplate }) => {
        return files.find((file) => byTemplate.has(file));
      });
      if (index) return this.#outputForTemplate(request, index);
    }
    return undefined;
  }

  /** Plain HTML, Markdown and the files of a user's engine may be meant as downloads. */
  #isPrivateTemplate(file: string): boolean {
    const engine = this.#project.options.extensions.get(extension(file));
    if (typeof engine !== 'string' || engine === 'markdown') return false;
    return engine !== 'html' || !isHtmlFile(file);
  }

  /** Of a template's several pages, a link means the nearest: `de/a` links to `de/b`. */
  #outputForTemplate(request: ResolveRequest, file: string): string | undefined {
    const { options, host } = this.#project;
    if (!options.extensions.has(extension(file))) return undefined;

    const outputs = this.#outputsOf(request.computation, file);
    if (outputs.length === 1) return outputs[0];
    const linkingOutput = request.page()?.output ?? '';
    if (outputs.length > 1) return nearestOutput(outputs, linkingOutput);

    if (request.role !== 'link' || !this.#isPrivateTemplate(file)) return undefined;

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
    return this.hasOutput(computation, output) ? output : undefined;
  }

  /** A link that a template computed to be a page's URL gets the base. */
  #outputForUrl({ computation, referrer }: ResolveRequest, path: string): string | undefined {
    const output = this.outputAt(computation, path);
    return output === undefined || referrer.isLiteral() ? undefined : output;
  }
}
