import { posix } from 'node:path';
import { placeOf, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import { decodePercents, isExternal, withoutQueryAndHash } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isRecord } from '../utils/collections.ts';
import { urlMembersOf } from './manifest-members.ts';
import type { PageLinks } from './page-links.ts';
import { assetRequest, type ResolveRequest } from './request.ts';
import type { ResolvedUrl, Target } from './target.ts';

interface ManifestContext {
  project: Project;
  links: PageLinks;
  resolve(request: ResolveRequest): Promise<ResolvedUrl | undefined>;
  resolvePageLink(request: ResolveRequest): ResolvedUrl | undefined;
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
  return context.resolvePageLink(request);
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
      const image = await context.resolve({ ...request, url, referrer, role: 'hint', isOptional });
      if (image) images.set(url, image);
    } catch (error) {
      throw toProblem(error, referrer.place());
    }
  }
  return { kind: 'manifest', file, manifest, images, pages };
}
