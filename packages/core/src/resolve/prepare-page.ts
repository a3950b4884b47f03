import type { Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { TextTransform } from '../host.ts';
import { readPage } from '../markup/tags.ts';
import { type Project } from '../project.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { scanPage } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import type { AssetCallsByToken } from './asset-tokens.ts';
import { PageOrigins } from './origins/page-origins.ts';
import type { Origins, ScannedPage } from './origins/values.ts';
import type { AddedUrls } from './page-styles.ts';
import type { Resolver } from './resolver.ts';

const transformStyles = lazyFunction(() => import('./page-styles.ts'), 'transformStyles');

export interface PageToResolve {
  rendered: RenderedPage;
  /** The rendered page, after the hooks have run. */
  html: string;
  /** The page as `transform` hooks left it, if they changed it. */
  transformedHtml?: string | undefined;
  page?: SitePage | undefined;
  assetCalls: AssetCallsByToken;
}

/** A page that is scanned. Nothing of it has reached the host yet. */
export interface OpenPage extends ScannedPage {
  input: PageToResolve;
  output: string;
  origins: PageOrigins;
  transformStyle: TextTransform | undefined;
}

export interface PreparedPage extends ScannedPage {
  output: string;
  origins: Origins;
  addedUrls?: AddedUrls;
  warnings: Problem[];
}

/** For a rebuild, in which most pages have the render that they had before. */
const scansByRender = new WeakMap<RenderedPage, ScannedPage>();

function scanHtml({ attributeSources }: Project, html: string, output: string): ScannedPage {
  const markup = readPage(html, output);
  return { markup, scan: scanPage(markup, attributeSources) };
}

function scanOnce(
  project: Project,
  { rendered, html }: PageToResolve,
  output: string,
): ScannedPage {
  const earlier = scansByRender.get(rendered);
  if (earlier?.markup.html === html) return earlier;
  const scanned = scanHtml(project, html, output);
  if (project.graph.isTracking) scansByRender.set(rendered, scanned);
  return scanned;
}

export async function openPage(
  resolver: Resolver,
  computation: Computation,
  input: PageToResolve,
): Promise<OpenPage> {
  const { project, bundler } = resolver;
  const { rendered, page, assetCalls } = input;
  const output = page?.output ?? 'fragment.html';
  const { markup, scan } = scanOnce(project, input, output);

  const hasStyles = !!page && scan.styles.length > 0 && !isPlainOutput(output);
  const transformStyle = hasStyles ? await bundler.styleTransform?.() : undefined;
  const originsInput = { rendered, assetCalls, output, transformsStyles: !!transformStyle };
  const origins = new PageOrigins(resolver, computation, originsInput, { markup, scan });
  return { input, output, markup, scan, origins, transformStyle };
}

/** Finds the origins of a page's values, and takes its plain CSS through the user's plugins. */
export async function preparePage(
  resolver: Resolver,
  computation: Computation,
  page: OpenPage,
): Promise<PreparedPage> {
  const { output, markup, scan, transformStyle: transform } = page;
  const { origins, warnings } = await page.origins.find();
  if (!transform) return { output, markup, scan, origins, warnings };

  const context = { resolver, computation, transform, rendered: page.input.rendered, output };
  const { html, ...styled } = await transformStyles(context, page, origins);
  styled.warnings.push(...warnings);
  if (html === markup.html) return { output, markup, scan, ...styled };

  return { output, ...scanHtml(resolver.project, html, output), ...styled };
}
