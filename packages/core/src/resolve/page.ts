import { type Problem, toProblem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import { type Referrer } from '../lookup/referrer.ts';
import { attributeOf, type Markup, readPage, relsOf, type Tag } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import type { FaviconOptions } from '../public.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { ASSET_TOKEN, type AssetCall } from '../render/scope.ts';
import { IGNORE_ATTRIBUTES, type Reference, scanPage } from '../scan/references.ts';
import { isCodeRole } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRazorFile } from '../utils/file-types.ts';
import { resolveBlock } from './code.ts';
import { type Favicons, makeFavicons } from './favicons.ts';
import { carryOrigins, PageReferrers } from './page-referrers.ts';
import type { AssetUsage } from './request.ts';
import { cacheKeyOf } from './resolve-cache.ts';
import type { Resolver } from './resolver.ts';
import type { ResolvedUrl } from './target.ts';

/** A reference and what it leads to. */
export interface ResolvedReference extends ResolvedUrl {
  reference: Reference;
  /** It is the content of a script or style element. */
  isBlock?: boolean;
}

/** A page as plain data: its text, and its references with their targets. */
export interface ResolvedPage {
  markup: Markup;
  /** In the order of the page. Whole once `settled` is. */
  references: ResolvedReference[];
  favicons?: Favicons;
  problems: Problem[];
  warnings: Problem[];
  /** Assets are resolved while the next pages render. */
  ready: Promise<unknown>;
}

export interface PageToResolve {
  rendered: RenderedPage;
  html: string;
  page?: SitePage | undefined;
  assets: ReadonlyMap<string, AssetCall>;
}

const TOKEN_LENGTH = 20;

const verbatim = (url: string): ResolvedUrl => ({ target: { kind: 'verbatim', url }, suffix: '' });

/** The tags that the finishing passes look for. The rest are let go, as a large site holds all its pages at once. */
const isLandmark = ({ name, attributes }: Tag): boolean =>
  name === 'script' ||
  name === 'link' ||
  name === 'meta' ||
  attributes.some((it) => IGNORE_ATTRIBUTES.includes(it.name));

function useOf(
  { role, syntax, tag, attribute, end }: Reference,
  { html }: Markup,
  inPicture: (tag: Tag) => boolean,
): AssetUsage {
  const isImg = tag?.name === 'img' && attribute?.name === 'src';
  return {
    role,
    canEmbed: isImg || syntax === 'text',
    isImg: isImg && !attributeOf(tag, 'srcset') && !inPicture(tag),
    canExpand:
      syntax === 'srcset' &&
      /^\s*(?:,|$)/.test(html.slice(end, Math.min(end + 40, attribute!.valueEnd))),
  };
}

/** The results of `asset()` that stand outside the attributes that hold URLs. */
function looseTokens(
  html: string,
  references: readonly Reference[],
  assets: PageToResolve['assets'],
): Reference[] {
  if (assets.size === 0) return [];
  const taken = new Set(references.map(({ start }) => start));
  return [...html.matchAll(ASSET_TOKEN)]
    .filter(({ index, 0: token }) => !taken.has(index) && assets.has(token.toLowerCase()))
    .map(({ index, 0: url }) => ({
      start: index,
      end: index + url.length,
      url,
      role: 'any',
      syntax: 'text',
    }));
}

/** Scans a page and resolves all that it refers to. Mistakes are gathered, so that one build reports them all. */
export async function resolvePage(
  resolver: Resolver,
  computation: Computation,
  { rendered, html, page, assets }: PageToResolve,
): Promise<ResolvedPage> {
  const { project } = resolver;
  const output = page?.output ?? 'fragment.html';
  const markup = readPage(html, output);
  const scan = scanPage(markup, project.sources);
  const referrers = new PageReferrers(
    rendered,
    carryOrigins(project, rendered, html, scan, output),
    html,
  );
  const pictures = project.options.inline.svg
    ? markup.tags.filter(({ name }) => name === 'picture')
    : [];
  const inPicture = (tag: Tag): boolean =>
    pictures.some(({ start, closeEnd }) => start < tag.start && tag.start < closeEnd);
  const resolvedPage: ResolvedPage = {
    markup,
    references: [],
    problems: [],
    warnings: [],
    ready: Promise.resolve(),
  };
  const report = (list: Problem[], problem: Problem): void => {
    problem.page ??= rendered.template.file;
    list.push(problem);
  };
  const warn = (problem: Problem): void => report(resolvedPage.warnings, problem);
  markup.tags = markup.tags.filter(isLandmark);

  async function addFavicons(options: FaviconOptions): Promise<void> {
    const icon = resolvedPage.references.find(
      ({ reference, target }) =>
        reference.role === 'icon' &&
        relsOf(reference.tag!).includes('icon') &&
        'file' in target &&
        /\.(?:svg|png|webp|avif|jpe?g)$/i.test(target.file),
    );
    if (!icon || !('file' in icon.target)) return;
    const { file } = icon.target;
    try {
      resolvedPage.favicons = await resolver.cache.memo(computation, `favicons:${file}`, (own) =>
        makeFavicons(resolver.images, own, file, options),
      );
    } catch (error) {
      report(resolvedPage.problems, toProblem(error, referrers.of(icon.reference).place()));
    }
  }

  /** Gives a promise only if the answer is not known already. */
  function resolveOne(reference: Reference): Promise<void> | undefined {
    const call =
      assets.size > 0 ? assets.get(reference.url.slice(0, TOKEN_LENGTH).toLowerCase()) : undefined;
    if (!call && isExternal(reference.url) && !isCodeRole(reference.role)) return undefined;
    const url = call ? call.path + reference.url.slice(TOKEN_LENGTH) : reference.url;
    let known: Referrer | undefined;
    const referrer = (): Referrer =>
      (known ??= call ? referrers.ofCall(call.path, call.origin) : referrers.of(reference));
    const keep = (resolvedUrl: ResolvedUrl | undefined): undefined => {
      const found = resolvedUrl ?? (call && verbatim(url));
      if (found) {
        resolvedPage.references.push({
          target: found.target,
          suffix: found.suffix,
          inline: found.inline,
          reference,
        });
      }
    };

    const use = useOf(reference, markup, inPicture);
    const key = cacheKeyOf(url, use, referrer);
    const answer = resolver.cache.get(computation, key);
    if (answer) return keep(answer.resolvedUrl);
    const isOptional = isRazorFile(output) && /@|^~\//.test(url);
    return resolver.cache
      .resolve(key, {
        ...use,
        url,
        referrer: referrer(),
        computation,
        page: () => page,
        isOptional,
        warn,
      })
      .then(keep, (error: unknown) =>
        report(resolvedPage.problems, toProblem(error, referrer().place())),
      );
  }

  const later: Promise<void>[] = [];
  for (const reference of [...scan.references, ...looseTokens(html, scan.references, assets)]) {
    const work = resolveOne(reference);
    if (!work) continue;
    // Styles and scripts reach the host in the order of the pages, so that a build is the same every time.
    if (isCodeRole(reference.role) || reference.role === 'any') await work;
    else later.push(work);
  }
  for (const block of scan.blocks) {
    const { tag } = block;
    const origin = referrers.originOf(block) ?? { source: rendered.template, start: 0, end: 0 };
    try {
      const target = await resolveBlock(resolver, markup, block, origin);
      const reference: Reference = {
        start: tag.end,
        end: tag.bodyEnd,
        url: '',
        role: 'any',
        syntax: 'text',
        tag,
      };
      if (target) {
        resolvedPage.references.push({
          target,
          suffix: '',
          inline: true,
          isBlock: true,
          reference,
        });
      }
    } catch (error) {
      report(resolvedPage.problems, toProblem(error, { file: origin.source.file }));
    }
  }
  resolvedPage.ready = Promise.all(later).then(async () => {
    const { favicons } = project.options;
    resolvedPage.references.sort((a, b) => a.reference.start - b.reference.start);
    if (favicons) await addFavicons(favicons === true ? {} : favicons);
  });
  return resolvedPage;
}
