import { toHostError } from '@pagewright/adapter-kit';
import { decodePercents, encodePath, type Site, type SitePage } from '@pagewright/core';
import type { ViteDevServer } from 'vite';

const MAX_PRINTED_URLS = 5;

/** Lists the first few pages below the server's own URLs. It logs an error, and never rejects. */
export async function printPages(site: Site, server: ViteDevServer): Promise<void> {
  const { resolvedUrls } = server;
  const { logger, root } = server.config;
  try {
    const { pages, isSinglePageApp } = await site.loadCatalog();
    const serverUrl = resolvedUrls?.local[0] ?? resolvedUrls?.network[0];
    if (isSinglePageApp || pages.length === 0 || !serverUrl) return;
    logger.info(formatPageList(pages, serverUrl));
  } catch (error) {
    const { message } = toHostError(error, root);
    logger.error(`[pagewright] ${message}`);
  }
}

function formatPageList(pages: readonly SitePage[], serverUrl: string): string {
  const noun = pages.length === 1 ? 'page' : 'pages';
  const lines = [`\n  ${pages.length} ${noun}:`];

  const printedPages = pages.toSorted(shallowFirst).slice(0, MAX_PRINTED_URLS);
  for (const { url } of printedPages) {
    const path = decodePercents(url.slice(1));
    lines.push(serverUrl + encodePath(path));
  }

  const omittedCount = pages.length - printedPages.length;
  if (omittedCount > 0) lines.push(`and ${omittedCount} more`);
  return lines.join('\n    ');
}

function shallowFirst(a: SitePage, b: SitePage): number {
  const depthDifference = a.url.split('/').length - b.url.split('/').length;
  if (depthDifference !== 0) return depthDifference;
  return a.url < b.url ? -1 : 1;
}
