import type { Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { TextTransform } from '../host.ts';
import { readPage } from '../markup/tags.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { scanPage } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import type { AssetCallsByToken } from './asset-tokens.ts';
import { PageOrigins } from './origins/page-origins.ts';
import type { Origins, ScannedPage } from './origins/values.ts';
import { type AddedUrls, transformStyles } from './page-styles.ts';
import type { Resolver } from './resolver.ts';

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

export async function openPage(
  resolver: Resolver,
  computation: Computation,
  input: PageToResolve,
): Promise<OpenPage> {
  const { project, bundler } = resolver;
  const { rendered, html, page, assetCalls } = input;
  const output = page?.output ?? 'fragment.html';
  const markup = readPage(html, output);
  const scan = scanPage(markup, project.attributeSources);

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

  const newMarkup = readPage(html, output);
  const newScan = scanPage(newMarkup, resolver.project.attributeSources);
  return { output, markup: newMarkup, scan: newScan, ...styled };
}
