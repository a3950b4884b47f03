import { Problem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { Bundler } from '../host.ts';
import { aliasedWebUrl } from '../lookup/aliases.ts';
import { Lookup, type Found, type NotFound } from '../lookup/references.ts';
import { isExternal } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { dirname } from '../utils/paths.ts';
import { inlinePublicAsset, resolveAsset } from './assets.ts';
import { borrowedPathProblem, reportBorrowed } from './borrowed-paths.ts';
import { addEntry, resolveStyle } from './code-entries.ts';
import { warnOfUnseenQuery } from './code-queries.ts';
import { warnOfCopiedHtml } from './copied-html.ts';
import { withFixedUrl } from './fixed-urls.ts';
import type { ImageTransformer } from './images.ts';
import { reportMissing, warnOfRefusal } from './missing.ts';
import { PageLinks } from './page-links.ts';
import { parseUrl, type ParsedUrl } from './parse-url.ts';
import { resolvePluginUrl } from './plugin-asset.ts';
import { usageKey, type ResolveRequest } from './request.ts';
import { ResolveCache } from './resolve-cache.ts';
import { isResponsive, resolveResponsiveImage } from './responsive-images.ts';
import { resolveWithSvgLinks } from './svg-links.ts';
import type { ResolvedUrl, Target } from './target.ts';

const resolveClassicScript = lazyFunction(
  () => import('./classic-script.ts'),
  'resolveClassicScript',
);
const resolveManifest = lazyFunction(() => import('./manifest.ts'), 'resolveManifest');

const WEB_MANIFEST_FILE = /\.webmanifest$/i;
const BEFORE_QUERY_AND_HASH = /^[^?#]*/;

export function roleByExtension(path: string): Role {
  if (isStyleFile(path)) return 'style';
  if (WEB_MANIFEST_FILE.test(path)) return 'manifest';
  if (isScriptFile(path)) return 'classic';
  return 'any';
}

/** Where the place of a reference does not tell what kind of file it names, its extension does. */
function withInferredRole(request: ResolveRequest, path: string): ResolveRequest {
  if (request.role !== 'any' && request.role !== 'custom') return request;
  const role = roleByExtension(path);
  const isCustomAsset = role === 'any' && request.role === 'custom';
  return { ...request, role: isCustomAsset ? 'asset' : role };
}

/** A cache key that is the same for all the paths that lead to one file. */
function foundKeyOf(request: ResolveRequest, found: Found): string {
  let id = found.kind === 'id' ? found.id : found.file;
  if (found.kind === 'public') id = found.path;
  const queryAndHash = request.url.replace(BEFORE_QUERY_AND_HASH, '');
  return `${usageKey(request)}${found.kind}:${id}${queryAndHash}`;
}

function suffixOf({ query, hash }: ParsedUrl): string {
  return query + hash;
}

/** Turns references into targets. It lasts for one build, or as long as a dev server. */
export class Resolver {
  readonly project: Project;
  readonly bundler: Bundler;
  readonly images: ImageTransformer;
  readonly cache: ResolveCache;
  readonly links: PageLinks;
  readonly #catalog: CatalogView;
  readonly #lookup: Lookup;

  constructor(project: Project, catalog: CatalogView, images: ImageTransformer, bundler: Bundler) {
    this.project = project;
    this.bundler = bundler;
    this.images = images;
    this.cache = new ResolveCache(project, (request) => resolveWithSvgLinks(this, request));
    this.links = new PageLinks(project, catalog);
    this.#catalog = catalog;
    this.#lookup = new Lookup(project, bundler);
  }

  close(): void {
    this.cache.close();
  }

  /** Gives nothing for a reference that stays as it is written. */
  resolve(request: ResolveRequest): Promise<ResolvedUrl | undefined> {
    const resolving = this.#findAndResolve(request);
    if (!request.isOptional) return resolving;
    return resolving.catch((error: unknown) => warnOfRefusal(request, error));
  }

  /** Gives nothing for a link to anything but a page. */
  resolvePageLink(request: ResolveRequest): ResolvedUrl | undefined {
    try {
      const parsedUrl = parseUrl(request.url);
      const found = this.#lookup.onDisk(request.computation, parsedUrl.path, request.referrer);
      const pageUrl = this.#toPageUrl(request, parsedUrl, found);
      if (!pageUrl && found.kind === 'none') {
        reportMissing(this.project, request, parsedUrl.path, found);
      }
      return pageUrl;
    } catch (error) {
      return warnOfRefusal(request, error);
    }
  }

  async #findAndResolve(originalRequest: ResolveRequest): Promise<ResolvedUrl | undefined> {
    const { url, referrer, computation } = originalRequest;
    const isVirtualId = isCodeRole(originalRequest.role) && url.startsWith('virtual:');
    if (isExternal(url) && !isVirtualId) return undefined;
    if (this.project.options.isIgnored(url)) return undefined;
    if (this.project.host.isPlaceholder?.(url)) return undefined;

    const parsedUrl = parseUrl(url);
    const { path } = parsedUrl;
    const request = withInferredRole(originalRequest, path);
    const onDisk = this.#lookup.onDisk(computation, path, referrer);
    const pageUrl = this.#toPageUrl(originalRequest, parsedUrl, onDisk);
    if (pageUrl) return pageUrl;
    if (isCodeRole(originalRequest.role)) {
      const externalUrl = await this.#externalUrlOf(request);
      // As in Vite, the URL of a public file gets the base all the same.
      const isPublicUrl = onDisk.kind === 'public' && externalUrl === url;
      if (externalUrl !== undefined && !isPublicUrl) {
        if (externalUrl === url) return undefined;
        return { target: { kind: 'verbatim', url: externalUrl }, suffix: '' };
      }
    }
    const webUrl = onDisk.kind === 'none' && aliasedWebUrl(this.project.host, url);
    if (webUrl) return { target: { kind: 'verbatim', url: webUrl }, suffix: '' };

    let found = onDisk.kind === 'none' ? await this.#findByHost(request, parsedUrl) : onDisk;
    found ??= this.#findAsPublicUrl(request, path) ?? this.#findAsComputedFile(request, path);
    if (!found && this.project.searchPaths.length > 0 && !path.startsWith('/')) {
      const searched = this.#lookup.inSearchPaths(computation, path, referrer);
      const searchedPageUrl = this.#toPageUrl(originalRequest, parsedUrl, searched);
      if (searchedPageUrl) return searchedPageUrl;
      if (searched.kind !== 'none') found = searched;
      else if (onDisk.kind === 'none') onDisk.tried.push(...searched.tried);
    }
    const page = found ? undefined : this.links.pageAtUrl(originalRequest, path);
    if (page) return { target: { kind: 'page', page }, suffix: suffixOf(parsedUrl) };
    const borrowed = borrowedPathProblem(this.project, this.#catalog, request, found);
    if (borrowed && !found) return reportBorrowed(this.project, request, borrowed);
    if (borrowed) request.warn(borrowed);
    if (found && this.links.withholds(originalRequest, found)) return undefined;
    if (found) return this.#resolveOnce(request, parsedUrl, found);

    if (!isVirtualId && onDisk.kind === 'none') reportMissing(this.project, request, path, onDisk);
    return undefined;
  }

  #toPageUrl(
    request: ResolveRequest,
    parsedUrl: ParsedUrl,
    found: Found | NotFound,
  ): ResolvedUrl | undefined {
    const page = this.links.pageFor(request, parsedUrl.path, found);
    return page && { target: { kind: 'page', page }, suffix: suffixOf(parsedUrl) };
  }

  #externalUrlOf({ url, referrer, computation }: ResolveRequest): Promise<string | undefined> {
    const [importer = ''] = referrer.files;
    const key = `external:${url}:${dirname(importer)}`;
    return this.cache.memo(computation, key, () => this.bundler.externalUrl(url, importer));
  }

  #findByHost(
    request: ResolveRequest,
    { path, query }: ParsedUrl,
  ): Promise<Found | undefined> | undefined {
    const { role } = request;
    const name = this.#lookup.hostName(path, role);
    if (!name) return undefined;

    const [importer = ''] = request.referrer.files;
    const codeQuery = isCodeRole(role) ? query : '';
    const key = `host:${role}:${name}${codeQuery}:${dirname(importer)}`;
    return this.cache.memo(request.computation, key, async (computation) => {
      const found = await this.#lookup.byName(computation, path, name, role, importer);
      if (found?.kind === 'file' || codeQuery === '') return found;
      // What a plugin makes may depend on the query.
      const id = await this.bundler.resolve(name + codeQuery, importer);
      return id === undefined ? found : { kind: 'id' as const, id };
    });
  }

  #findAsPublicUrl(request: ResolveRequest, path: string): Found | undefined {
    if (request.role === 'link') return undefined;
    const pageOutput = request.page()?.output ?? '';
    const { computation, urlsFrom = pageOutput } = request;
    const found = this.#lookup.asPublicUrl(computation, path, urlsFrom);
    if (found || urlsFrom === pageOutput) return found;
    return this.#lookup.asPublicUrl(computation, path, pageOutput);
  }

  #findAsComputedFile(request: ResolveRequest, path: string): Found | undefined {
    if (request.role === 'link' || request.isOptional) return undefined;
    return this.#lookup.asComputedFile(request.computation, path, request.referrer);
  }

  /** Checks each reference to a file, but works out the file's target only for the first. */
  #resolveOnce(
    request: ResolveRequest,
    parsedUrl: ParsedUrl,
    found: Found,
  ): Promise<ResolvedUrl | undefined> {
    if (found.kind === 'file') {
      this.#lookup.check(request.computation, found.file, parsedUrl.path, request.referrer);
    }
    found = withFixedUrl(this.project, request, parsedUrl, found);
    const key = foundKeyOf(request, found);
    return this.cache.memo(request.computation, key, (computation) => {
      return this.#resolveFound({ ...request, computation }, parsedUrl, found);
    });
  }

  async #resolveFound(
    request: ResolveRequest,
    parsedUrl: ParsedUrl,
    found: Found,
  ): Promise<ResolvedUrl> {
    const { role, computation } = request;
    // An entry's name is all that it was given one for, so only `?inline` itself overrules it.
    const isNamedEntry = found.kind === 'public' && found.isEntry && !parsedUrl.inline;
    if (isNamedEntry) return { target: found, suffix: suffixOf(parsedUrl) };
    if (isCodeRole(role)) return this.#resolveCode(request, parsedUrl, found);
    if (found.kind === 'id') return this.#resolveAssetModule(found.id, parsedUrl);

    const suffix = suffixOf(parsedUrl);
    const asset = { file: found.file, parsedUrl, usage: request, computation };
    if (found.kind === 'public') {
      const mayInline = this.#wantsInline(parsedUrl) || parsedUrl.embed;
      const inlined = mayInline ? inlinePublicAsset(this.project, asset) : undefined;
      return inlined ?? { target: found, suffix };
    }
    if (role === 'manifest') {
      const target = await resolveManifest(this, request, found.file);
      return { target, suffix };
    }
    warnOfCopiedHtml(this.project, computation, found.file);
    if (isResponsive(this.project, asset)) return resolveResponsiveImage(this, asset);
    return resolveAsset(this, asset);
  }

  #wantsInline({ inline }: ParsedUrl): boolean {
    const { options, host } = this.project;
    return inline ?? (options.selfContained && !host.isDevServer);
  }

  /** Resolves a style sheet or a script. */
  async #resolveCode(
    request: ResolveRequest,
    parsedUrl: ParsedUrl,
    found: Found,
  ): Promise<ResolvedUrl> {
    if (parsedUrl.embed) {
      throw new Problem('Only an SVG can be embedded.', { hint: 'Use "?inline".' });
    }
    const suffix = suffixOf(parsedUrl);
    if (found.kind === 'public' && !this.#wantsInline(parsedUrl)) {
      return { target: found, suffix };
    }
    if (found.kind === 'file') warnOfUnseenQuery(this, request, parsedUrl.query);
    const target = await this.#codeTargetOf(request, found);
    return { target, suffix, inline: parsedUrl.inline };
  }

  #codeTargetOf({ role, computation }: ResolveRequest, found: Found): Promise<Target> | Target {
    // The host knows a module by its real path, and two names would give two instances.
    const id =
      found.kind === 'id' ? found.id : this.project.files.realPath(computation, found.file);
    if (role === 'style') return resolveStyle(this, id);
    if (role === 'module') return addEntry(this, 'module', id);
    // Only the host can load an id that is no file, so such a classic script is always bundled.
    if (found.kind === 'id') return addEntry(this, 'iife', id);
    // A script is transformed once, whatever the queries that it is named with.
    return this.cache.memo(computation, `classic:${id}`, (own) =>
      resolveClassicScript(this, own, id),
    );
  }

  /** Resolves an asset that another plugin provides, as a module that exports its URL. */
  async #resolveAssetModule(moduleId: string, parsedUrl: ParsedUrl): Promise<ResolvedUrl> {
    const { path, query, hash } = parsedUrl;
    const id = moduleId.includes('?') ? moduleId : moduleId + query;
    const url = await this.bundler.loadAssetUrl(id);
    if (!url) throw new Problem(`"${path}" is a module that does not export a URL.`);
    return resolvePluginUrl(id, url, hash);
  }
}
