// Another page shows a page's content, so its paths could not be told from that page's own. Each
// becomes a token, which keeps where it was written.
import type { SitePage } from '../find/pages.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { readPage } from '../markup/tags.ts';
import { isExternal, withoutQueryAndHash } from '../markup/urls.ts';
import { type AssetCall, recordCall } from '../render/asset-token.ts';
import type { Content } from '../render/contents.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { type Reference, scanPage } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { expandToken, findAssetCall } from './asset-tokens.ts';
import { type OriginsContext, PageOrigins } from './origins/page-origins.ts';
import { PageReferrers } from './page-referrers.ts';
import { findTokens } from './token-forms.ts';
import { usageOf } from './usage.ts';

interface RenderedContent {
  page: SitePage;
  rendered: RenderedPage;
  assetCalls: Map<string, AssetCall>;
}

/** A `#` after an `&` belongs to an entity. */
const QUERY_OR_HASH_START = /\?|(?<!&)#|$/;

function toTokenEdit(
  { page, rendered, assetCalls }: RenderedContent,
  referrers: PageReferrers,
  reference: Reference,
): Edit | undefined {
  const { html, template } = rendered;
  const { start, role, isOptional = false } = reference;
  const ownCall = findAssetCall(assetCalls, reference.url);
  const holdsOtherToken = !ownCall && findTokens(assetCalls, reference.url).length > 0;
  const url = ownCall ? expandToken(assetCalls, reference.url) : reference.url;
  if (ownCall?.content || holdsOtherToken || isExternal(url)) return undefined;

  // A link's query stays in the text, for the reader's engine to escape.
  const keepsQuery = role === 'link' && !ownCall;
  const path = keepsQuery ? withoutQueryAndHash(url) : url;
  const rawUrl = html.slice(start, reference.end);
  const end = keepsQuery ? start + rawUrl.search(QUERY_OR_HASH_START) : reference.end;
  if (path === '') return undefined;

  const origin = ownCall?.origin ??
    referrers.originOf(reference) ?? { source: template, start: 0, end: 0 };
  const referrer = ownCall ? referrers.forCall(ownCall) : referrers.forReference(reference);
  const { canExpand } = usageOf(reference, html, []);
  const content = { page, referrer, role, canExpand, isOptional };
  return { start, end, text: recordCall(assetCalls, { path, origin, content }) };
}

export async function toContent(
  context: OriginsContext,
  computation: Computation,
  input: RenderedContent,
): Promise<Content> {
  const { page, rendered, assetCalls } = input;
  const { html, sources } = rendered;
  const markup = readPage(html, page.output);
  const scan = scanPage(markup, context.project.attributeSources);

  const originsInput = { rendered, assetCalls, output: page.output, transformsStyles: false };
  const pageOrigins = new PageOrigins(context, computation, originsInput, { markup, scan });
  const { origins, warnings } = await pageOrigins.find();
  for (const warning of warnings) context.project.warnOnce(warning);

  const referrers = new PageReferrers(rendered, origins, html);
  const edits = scan.references.flatMap((it) => toTokenEdit(input, referrers, it) ?? []);
  return { html: applyEdits(html, edits), blockSources: scan.blocks.length > 0 ? sources : [] };
}
