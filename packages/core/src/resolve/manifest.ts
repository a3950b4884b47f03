import { posix } from 'node:path';
import { placeOf, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { findByFixedUrl, fixedUrlOf } from '../lookup/fixed-urls.ts';
import { lookUp } from '../lookup/look-up.ts';
import { findPublicFile } from '../lookup/public-files.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import { LOOKUP_RULES } from '../lookup/rules.ts';
import { decodePercents, isExternal, withoutQueryAndHash } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isRecord } from '../utils/collections.ts';
import { urlMembersOf } from './manifest-members.ts';
import type { PageLinks } from './page-links.ts';
import { assetRequest, type ResolveRequest } from './request.ts';
import { resolveWithSvgLinks } from './svg-links.ts';
import type { ResolvedUrl, Target } from './target.ts';

interface ManifestContext {
  project: Project;
  links: PageLinks;
  resolve(request: ResolveRequest): Promise<ResolvedUrl | undefined>;
  resolvePageLink(request: ResolveRequest): ResolvedUrl | undefined;
}

/** A file that `copy` or `entries` publishes has an address. Any other would get a hashed name. */
function resolveSourceFile(
  project: Project,
  { url, computation, referrer, warn }: ResolveRequest,
  pathFromRoot: string,
): ResolvedUrl | undefined {
  const isServed =
    findPublicFile(project, computation, pathFromRoot) ??
    findByFixedUrl(project, computation, pathFromRoot);
  if (isServed) return undefined;

  const path = withoutQueryAndHash(url);
  const request = { name: decodePercents(path), importers: referrer.files };
  const { found } = lookUp(project, computation, request, LOOKUP_RULES.sourceFile);
  if (!found) return undefined;
  const target = fixedUrlOf(project, computation, found.file);
  if (target) return { target, suffix: url.slice(path.length) };

  const reason = `"${url}" names a source file, which is not published at that address.`;
  const hint = 'Publish it with "entries" or "copy". If a server has it, list it in "ignore".';
  warn(new Problem(reason, { place: referrer.place(), hint }));
  return undefined;
}

/** An address that works from the site's root is kept, as `start_url` identifies an installed app. */
function resolveAddress(
  context: ManifestContext,
  request: ResolveRequest,
): ResolvedUrl | undefined {
  const { url, computation } = request;
  if (isExternal(url) || context.project.options.isIgnored(url)) return undefined;

  const path = posix.join('/', decodePercents(withoutQueryAndHash(url))).slice(1);
  const outputs = [path, `${path}.html`, posix.join(path, 'index.html')];
  if (outputs.some((output) => context.links.hasOutput(computation, output))) return undefined;

  const warnings: Problem[] = [];
  const page = context.resolvePageLink({ ...request, warn: (it) => warnings.push(it) });
  warnings.forEach(request.warn);
  if (page || warnings.length > 0) return page;
  return resolveSourceFile(context.project, request, path);
}

export async function resolveManifest(
  context: ManifestContext,
  request: ResolveRequest,
  file: string,
): Promise<Target> {
  const { computation, warn } = request;
  const source = { file, text: context.project.files.text(computation, file) };
  const manifest = parseJson(source);
  if (!isRecord(manifest)) {
    const place = { ...source, line: 1 };
    throw new Problem('A web manifest must hold an object.', { place });
  }

  const images = new Map<string, ResolvedUrl>();
  const pages = new Map<string, ResolvedUrl>();
  for (const { url, kind } of urlMembersOf(manifest)) {
    if (kind === 'scope') continue;
    const referrer = fileReferrer(file, () => placeOf(url, [source]) ?? source);
    if (kind === 'address') {
      const link = assetRequest({ url, referrer, computation, warn });
      const page = resolveAddress(context, { ...link, role: 'link' });
      if (page) pages.set(url, page);
      continue;
    }
    try {
      const isOptional = kind === 'file' || !!request.isOptional;
      const imageRequest: ResolveRequest = { ...request, url, referrer, role: 'hint', isOptional };
      const image = await resolveWithSvgLinks(context, imageRequest);
      if (image) images.set(url, image);
    } catch (error) {
      throw toProblem(error, referrer.place());
    }
  }
  return { kind: 'manifest', file, manifest, images, pages };
}
