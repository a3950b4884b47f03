import type { Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import { readPage } from '../markup/tags.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { scanPage } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import { carryOrigins, type ScannedPage } from './origins.ts';
import { type AddedUrls, transformStyles } from './page-styles.ts';
import type { Resolver } from './resolver.ts';

export interface PreparedPage extends ScannedPage {
  output: string;
  addedUrls?: AddedUrls;
  warnings: Problem[];
}

/** Scans a page, with its plain CSS as the user's plugins leave it. */
export async function preparePage(
  resolver: Resolver,
  computation: Computation,
  { rendered, html, page }: { rendered: RenderedPage; html: string; page?: SitePage | undefined },
): Promise<PreparedPage> {
  const { project, bundler } = resolver;
  const output = page?.output ?? 'fragment.html';
  const markup = readPage(html, output);
  const scan = scanPage(markup, project.attributeSources);
  const origins = carryOrigins(project, rendered, html, scan, output);
  const prepared: PreparedPage = { output, markup, scan, origins, warnings: [] };

  const hasStyles = !!page && scan.styles.length > 0 && !isPlainOutput(output);
  const transform = hasStyles && (await bundler.styleTransform?.());
  if (!transform) return prepared;

  const context = { resolver, computation, transform, rendered, output };
  const { html: newHtml, ...styled } = await transformStyles(context, prepared);
  if (newHtml === html) return { ...prepared, ...styled };

  const newMarkup = readPage(newHtml, output);
  const newScan = scanPage(newMarkup, project.attributeSources);
  return { output, markup: newMarkup, scan: newScan, ...styled };
}
