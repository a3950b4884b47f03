import { type Problem, toProblem } from '../errors/problem.ts';
import type { Referrer } from '../lookup/referrer.ts';
import { importMapsOf } from '../markup/import-maps.ts';
import { type Markup, type Tag } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import {
  IGNORE_ATTRIBUTES,
  type InlineBlock,
  type Reference,
  type ScanResult,
} from '../scan/references.ts';
import { isCodeRole } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { isPlainOutput, isRazorFile } from '../utils/file-types.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { type AssetCallsByToken, findAssetCall, withTokenReferences } from './asset-tokens.ts';
import { ModuleCopies } from './code-queries.ts';
import { documentBaseOf } from './document-base.ts';
import { faviconSourceOf } from './favicon-source.ts';
import type { Favicons } from './favicons.ts';
import { checkScopes } from './import-map-scopes.ts';
import { checkImportMapOrder } from './late-import-map.ts';
import { withModulePreloads } from './module-preloads.ts';
import { offsetOf } from './origins/values.ts';
import { PageReferrers } from './page-referrers.ts';
import {
  type OpenPage,
  type PageToResolve,
  type PreparedPage,
  preparePage,
} from './prepare-page.ts';
import { readCall } from './read-call.ts';
import type { ResolveRequest } from './request.ts';
import { cacheKeyOf } from './resolve-cache.ts';
import type { Resolver } from './resolver.ts';
import type { ResolvedUrl } from './target.ts';
import { hasScriptedSource, placeFor, usageOf } from './usage.ts';

const faviconsOf = lazyFunction(() => import('./favicons.ts'), 'faviconsOf');

const resolveBlock = lazyFunction(() => import('./blocks.ts'), 'resolveBlock');

/** A reference and what it leads to. */
export interface ResolvedReference extends ResolvedUrl {
  reference: Reference;
  /** It is the content of a script or style element. */
  isBlock?: boolean;
}

/** A page as plain data: its text, and its references with their targets. */
export interface ResolvedPage {
  markup: Markup;
  /** What relative URLs are written from: see `DocumentBase`. */
  urlsFrom: string;
  /** Complete, and in the order of the page, once `ready` has resolved. */
  references: ResolvedReference[];
  assetCalls: AssetCallsByToken;
  favicons?: Favicons;
  problems: Problem[];
  warnings: Problem[];
  /** URLs that a plugin wrote and that name no source file. The plugin may emit their files. */
  unfoundUrls: { url: string; warning: Problem }[];
  /** Resolves when the page's assets are resolved, which goes on while the next pages render. */
  ready: Promise<unknown>;
}

/** Razor's `@expression` and `~/path`, which the server resolves. */
const RAZOR_SYNTAX = /@|^~\//;

/** Whether the passes that finish a page look for this tag. */
function isNeededToFinish({ name, attributes }: Tag): boolean {
  if (name === 'script' || name === 'link' || name === 'meta') return true;
  return attributes.some((attribute) => IGNORE_ATTRIBUTES.includes(attribute.name));
}

function referenceToContent(tag: Tag): Reference {
  return { start: tag.end, end: tag.bodyEnd, url: '', role: 'any', syntax: 'text', tag };
}

class PageResolver {
  readonly #resolver: Resolver;
  readonly #computation: Computation;
  readonly #input: PageToResolve;
  readonly #output: string;
  readonly #scan: ScanResult;
  readonly #addedUrls: PreparedPage['addedUrls'];
  readonly #referrers: PageReferrers;
  readonly #moduleCopies: ModuleCopies;
  /** The `picture` elements, which matter only to the options `inline.svg` and `images`. */
  readonly #pictures: Tag[] = [];
  readonly #result: ResolvedPage;

  constructor(
    resolver: Resolver,
    computation: Computation,
    input: PageToResolve,
    prepared: PreparedPage,
  ) {
    const { project } = resolver;
    const { markup, scan, origins, addedUrls, warnings } = prepared;
    this.#resolver = resolver;
    this.#computation = computation;
    this.#input = input;
    this.#output = prepared.output;
    this.#scan = scan;
    this.#addedUrls = addedUrls;
    this.#moduleCopies = new ModuleCopies(resolver, computation);
    this.#referrers = new PageReferrers(input.rendered, origins, markup.html);
    if (project.options.inline.svg || project.options.images) {
      this.#pictures = markup.tags.filter((tag) => tag.name === 'picture');
    }

    const { urlsFrom, warning } = documentBaseOf(project, markup, this.#output, input.rendered);

    // The other tags are freed, as a large site holds all its pages in memory at once.
    const tags = markup.tags.filter(isNeededToFinish);
    this.#result = {
      markup: { ...markup, tags },
      urlsFrom,
      references: [],
      assetCalls: input.assetCalls,
      problems: [],
      warnings,
      unfoundUrls: [],
      ready: Promise.resolve(),
    };
    if (warning) this.#report('warnings', warning);
  }

  async resolve(): Promise<ResolvedPage> {
    const { html } = this.#result.markup;
    const { references: scanned, blocks } = this.#scan;
    const { assetCalls, rendered } = this.#input;
    const found = withTokenReferences(assetCalls, html, scanned, rendered);
    for (const problem of found.problems) this.#report('problems', problem);

    this.#noteImportMap();

    const pendingAssets: Promise<void>[] = [];
    for (const reference of withModulePreloads(found.references)) {
      const pending = this.#resolveReference(reference);
      if (!pending) continue;
      // Styles and scripts must reach the host in page order for a build to be reproducible.
      const mayBeCode = isCodeRole(reference.role) || ['any', 'custom'].includes(reference.role);
      if (mayBeCode) await pending;
      else pendingAssets.push(pending);
    }
    for (const block of blocks) await this.#resolveBlock(block);

    this.#result.ready = this.#finishAfter(pendingAssets);
    return this.#result;
  }

  #noteImportMap(): void {
    if (importMapsOf(this.#result.markup).length === 0) return;
    this.#resolver.bundler.onImportMap?.();
    const { rendered } = this.#input;
    const warnings = checkScopes(this.#resolver.project, this.#computation, rendered, this.#result);
    const lateWarning = checkImportMapOrder(rendered, this.#output) ?? [];
    for (const warning of warnings.concat(lateWarning)) this.#report('warnings', warning);
  }

  /** Gives a promise only if there is something to wait for, as most results are in the cache. */
  #resolveReference(scanned: Reference): Promise<void> | undefined {
    const { assetCalls } = this.#input;
    const call = findAssetCall(assetCalls, scanned.url);
    if (!call && isExternal(scanned.url) && !isCodeRole(scanned.role)) return undefined;
    const { reference, url, fallback } = call
      ? readCall(this.#resolver.project, this.#input, scanned, call)
      : { reference: scanned, url: scanned.url, fallback: undefined };

    let referrer: Referrer | undefined;
    const getReferrer = (): Referrer => {
      referrer ??= call ? this.#referrers.forCall(call) : this.#referrerOf(reference);
      return referrer;
    };

    const { cache } = this.#resolver;
    const usage = usageOf(reference, this.#result.markup.html, this.#pictures);
    if (call?.content?.canExpand) usage.canExpand = true;
    if (usage.isImg) usage.takesSrcset = this.#takesSrcset(reference.tag!);
    const key = cacheKeyOf(url, usage, getReferrer);
    const cacheEntry = cache.get(this.#computation, key);
    if (cacheEntry) {
      this.#addReference(reference, cacheEntry.resolvedUrl ?? fallback);
      return undefined;
    }

    const isFromPlugin = this.#isAddedToCss(reference) || this.#isAddedToPage(reference);
    const isRazorCode = isRazorFile(this.#output) && RAZOR_SYNTAX.test(url);
    const request: ResolveRequest = {
      ...usage,
      url,
      referrer: getReferrer(),
      computation: this.#computation,
      page: () => call?.content?.page ?? this.#input.page,
      urlsFrom: call?.content?.page.output ?? this.#result.urlsFrom,
      isOptional: reference.isOptional || isRazorCode,
      isFromPlugin,
      warn: (warning) => {
        if (isFromPlugin) this.#result.unfoundUrls.push({ url, warning });
        else this.#report('warnings', warning);
      },
    };
    return cache.resolve(key, request).then(
      (resolvedUrl) => this.#addReference(reference, resolvedUrl ?? fallback),
      (error: unknown) => this.#report('problems', toProblem(error, request.referrer.place())),
    );
  }

  #takesSrcset(img: Tag): boolean {
    if (!this.#resolver.project.options.images) return false;
    return !isPlainOutput(this.#output) && !hasScriptedSource(img);
  }

  #isAddedToCss(reference: Reference): boolean {
    return !!this.#addedUrls?.get(offsetOf(reference))?.has(reference.url);
  }

  #isAddedToPage({ start, end }: Reference): boolean {
    const { transformedHtml, rendered } = this.#input;
    if (transformedHtml === undefined) return false;
    const rawUrl = this.#result.markup.html.slice(start, end);
    return transformedHtml.includes(rawUrl) && !rendered.htmlAfterHooks.includes(rawUrl);
  }

  #referrerOf(reference: Reference): Referrer {
    if (this.#isAddedToCss(reference)) return this.#referrers.forAddedUrl(reference);
    return this.#referrers.forReference(reference);
  }

  #addReference(reference: Reference, resolvedUrl: ResolvedUrl | undefined): void {
    if (!resolvedUrl) return;
    const { suffix, inline, responsive } = resolvedUrl;
    const target = this.#moduleCopies.targetFor(reference, resolvedUrl);
    if (reference.syntax === 'json' && target.kind === 'module') {
      this.#resolver.bundler.addEntry({ ...target.entry, keepsExports: true });
    }
    // A spread would make an object that is several times the size.
    const placed = placeFor(reference, target);
    this.#result.references.push({ target, suffix, inline, responsive, reference: placed });
  }

  async #resolveBlock(block: InlineBlock): Promise<void> {
    const { markup, references } = this.#result;
    const { template } = this.#input.rendered;
    const origin = this.#referrers.originOf(block) ?? { source: template, start: 0, end: 0 };
    try {
      const target = await resolveBlock(this.#resolver, markup, block, origin, {
        computation: this.#computation,
        output: this.#output,
        urlsFrom: this.#result.urlsFrom,
        assetCalls: this.#input.assetCalls,
        warn: (problem) => this.#report('warnings', problem),
      });
      if (!target) return;
      const reference = referenceToContent(block.tag);
      references.push({ target, suffix: '', inline: true, isBlock: true, reference });
    } catch (error) {
      this.#report('problems', toProblem(error, { file: origin.source.file }));
    }
  }

  async #finishAfter(pendingAssets: Promise<void>[]): Promise<void> {
    await Promise.all(pendingAssets);
    this.#result.references.sort((a, b) => a.reference.start - b.reference.start);

    const { favicons } = this.#resolver.project.options;
    const icon = favicons && this.#result.references.find(faviconSourceOf);
    if (!icon) return;
    try {
      const options = favicons === true ? {} : favicons;
      const file = faviconSourceOf(icon)!;
      this.#result.favicons = await faviconsOf(this.#resolver, this.#computation, file, options);
    } catch (error) {
      const place = this.#referrers.forReference(icon.reference).place();
      this.#report('problems', toProblem(error, place));
    }
  }

  #report(list: 'problems' | 'warnings', problem: Problem): void {
    problem.page ??= this.#input.rendered.template.file;
    this.#result[list].push(problem);
  }
}

/**
 * Resolves all that a page refers to. Problems are gathered rather than thrown, so
 * that one build reports them all.
 */
export async function resolvePage(
  resolver: Resolver,
  computation: Computation,
  page: OpenPage,
): Promise<ResolvedPage> {
  const prepared = await preparePage(resolver, computation, page);
  return new PageResolver(resolver, computation, page.input, prepared).resolve();
}
