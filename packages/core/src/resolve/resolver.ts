import { Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { Bundler } from '../host.ts';
import { Lookup, type Found, type NotFound } from '../lookup/references.ts';
import type { Referrer } from '../lookup/referrer.ts';
import { isExternal } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import { isHtmlFile, isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { dirname, extension } from '../utils/paths.ts';
import { resolveAsset } from './assets.ts';
import { addEntry, resolveClassic, resolveStyle } from './code.ts';
import type { Images } from './images.ts';
import { resolveManifest } from './manifest.ts';
import { PageLinks } from './page-links.ts';
import { parseUrl, type ParsedUrl } from './parse-url.ts';
import { usageKey, type ResolveRequest } from './request.ts';
import { ResolveCache } from './resolve-cache.ts';
import type { ResolvedUrl } from './target.ts';

/** Turns references into targets. It lasts for one build, or as long as a dev server. */
export class Resolver {
  readonly project: Project;
  readonly bundler: Bundler;
  readonly images: Images;
  readonly #links: PageLinks;
  readonly #lookup: Lookup;
  readonly cache: ResolveCache;

  constructor(project: Project, catalog: CatalogView, images: Images, bundler: Bundler) {
    this.project = project;
    this.bundler = bundler;
    this.images = images;
    this.cache = new ResolveCache(project, (request) => this.resolve(request));
    this.#links = new PageLinks(project, catalog);
    this.#lookup = new Lookup(project, bundler);
  }

  close(): void {
    this.cache.close();
  }

  /** Gives nothing for a reference that stays as it is written. */
  async resolve(query: ResolveRequest): Promise<ResolvedUrl | undefined> {
    const { url, referrer, computation } = query;
    const isPluginId = isCodeRole(query.role) && url.startsWith('virtual:');
    if ((isExternal(url) && !isPluginId) || this.project.options.isIgnored(url)) return undefined;
    const request = parseUrl(url);
    const { path } = request;
    const role = query.role === 'any' ? roleByName(path) : query.role;
    const onDisk = this.#lookup.onDisk(computation, path, referrer);
    const page = role === 'link' ? this.#links.pageFor(query, path, onDisk) : undefined;
    if (page) return { target: { kind: 'page', page }, suffix: request.query + request.hash };
    const found =
      onDisk.kind !== 'none'
        ? onDisk
        : ((await this.#askHost(query, role, path)) ??
          (role === 'link'
            ? undefined
            : this.#lookup.asPublicUrl(computation, path, query.page()?.output ?? '')));
    if (!found) return isPluginId ? undefined : this.#miss(query, role, path, onDisk as NotFound);
    if (found.kind === 'file') this.#lookup.check(computation, found.file, path, referrer);

    const tail = url.replace(/^[^?#]*/, '');
    const key = `${usageKey({ ...query, role })}${found.kind}:${'id' in found ? found.id : found.file}${tail}`;
    return this.cache.memo(computation, key, (own) =>
      this.#target(found, request, { ...query, role, computation: own }),
    );
  }

  #askHost(
    { computation, referrer }: ResolveRequest,
    role: Role,
    path: string,
  ): Promise<Found | undefined> | undefined {
    const [importer = ''] = referrer.files;
    const name = this.#lookup.hostName(path, role);
    if (!name) return undefined;
    return this.cache.memo(computation, `host:${role}:${name}:${dirname(importer)}`, (own) =>
      this.#lookup.byName(own, name, role, importer),
    );
  }

  async #target(
    found: Found,
    request: ParsedUrl,
    query: ResolveRequest,
  ): Promise<ResolvedUrl | undefined> {
    const { project, images, bundler } = this;
    const { role, computation } = query;
    const { inline } = request;
    const suffix = request.query + request.hash;
    if (request.embed && isCodeRole(role)) {
      throw new Problem('Only an SVG can be embedded.', { hint: 'Use "?inline".' });
    }
    if (found.kind === 'id') {
      if (role === 'style') return { target: resolveStyle(this, found.id), suffix, inline };
      if (isCodeRole(role)) {
        return {
          target: addEntry(this, role === 'module' ? role : 'iife', found.id),
          suffix,
          inline,
        };
      }
      const id = found.id + (found.id.includes('?') ? '' : request.query);
      const url = await bundler.loadAssetUrl(id);
      if (url) return { target: { kind: 'plugin', id, url }, suffix: request.hash };
      throw new Problem(`"${request.path}" is a module that does not export a URL.`);
    }

    const { file } = found;
    const isInlined = inline ?? (project.options.selfContained && !project.host.isDevServer);
    if (found.kind === 'public' && !(isCodeRole(role) && isInlined)) {
      const asset =
        isInlined || request.embed
          ? await resolveAsset({ project, images }, computation, file, request, query)
          : undefined;
      return asset && asset.target.kind !== 'file' ? asset : { target: found, suffix };
    }
    // The host knows a module by its real path, and two names would give two instances.
    const id = isCodeRole(role) ? project.files.realPath(computation, file) : file;
    if (role === 'style') return { target: resolveStyle(this, id), suffix, inline };
    if (role === 'module') return { target: addEntry(this, role, id), suffix, inline };
    if (role === 'classic') {
      return { target: await resolveClassic(this, computation, id), suffix, inline };
    }
    if (role !== 'manifest') {
      return resolveAsset({ project, images, bundler }, computation, file, request, query);
    }
    const image = (url: string, referrer: Referrer): Promise<ResolvedUrl | undefined> =>
      this.resolve({ ...query, url, referrer, role: 'hint' });
    return { target: await resolveManifest(project, computation, file, image), suffix };
  }

  #miss(
    { url, warn, isOptional, referrer }: ResolveRequest,
    role: Role,
    path: string,
    { tried, isFromRoot }: NotFound,
  ): undefined {
    const { options, host } = this.project;
    const engine = options.extensions.get(extension(path));
    const isDeadLink =
      typeof engine === 'string' &&
      engine !== 'html' &&
      !isHtmlFile(path) &&
      !(isFromRoot && engine === 'markdown');
    if (isOptional || (role === 'link' && !isDeadLink)) return undefined;
    const details = { place: referrer.place(), hint: hintForMissing(tried, host.root) };
    if (isFromRoot && role !== 'link') {
      warn(
        new Problem(
          `"${url}" is in neither the public folder nor the root, and is left as it is.`,
          details,
        ),
      );
      return undefined;
    }
    const problem = new Problem(`Cannot find "${url}".`, details);
    if (options.missing !== 'warn') throw problem;
    warn(problem);
    return undefined;
  }
}

function roleByName(path: string): Role {
  if (isStyleFile(path)) return 'style';
  if (/\.webmanifest$/i.test(path)) return 'manifest';
  return isScriptFile(path) ? 'classic' : 'any';
}
