import { applyEdits } from '../markup/edits.ts';
import { runHooks } from '../render/renderer.ts';
import { linkEmbeddedSvgs } from './asset-urls.ts';
import { addCsp } from './csp.ts';
import { embedSvgs } from './embed.ts';
import { addFavicons } from './favicons.ts';
import { formatPage } from './format.ts';
import { moveImportMapsFirst } from './import-map-order.ts';
import { addIntegrity } from './integrity.ts';
import type { PageContext, Pass } from './page-context.ts';
import { addPreloads } from './preload.ts';
import { addResponsiveAttributes } from './responsive-images.ts';
import { finishScripts } from './scripts.ts';
import { addImportedStyles, inlineStyles } from './styles.ts';
import { declareEncoding, removeIgnoreAttributes } from './tidy.ts';
import { writeUrls } from './urls.ts';
import { removeHashesInDev, renewMappedHashes } from './written-hashes.ts';

export interface FinalPage {
  html: string;
  /** The page's Content Security Policy, as the value of a header. */
  csp?: string | undefined;
  /** The `meta` tag that holds the policy. */
  cspTag?: string | undefined;
}

/** The order matters: a pass may use what earlier passes have recorded in the page's context. */
const PASSES: readonly Pass[] = [
  linkEmbeddedSvgs,
  embedSvgs,
  inlineStyles,
  finishScripts,
  writeUrls,
  removeHashesInDev,
  addResponsiveAttributes,
  addImportedStyles,
  addFavicons,
  addPreloads,
  removeIgnoreAttributes,
  declareEncoding,
];

/** Returns the page's HTML with its final URLs. */
export async function rewritePage(context: PageContext): Promise<string> {
  for (const pass of PASSES) {
    const pending = pass(context);
    if (pending) await pending;
  }
  return applyEdits(context.markup.html, context.edits);
}

/** Runs the steps that must see the whole page, after other plugins have transformed it. */
export async function finalizePage(context: PageContext, html: string): Promise<FinalPage> {
  const { project, page } = context;
  const withMapsFirst = moveImportMapsFirst(html, page.output);
  const withNewHashes = renewMappedHashes(context, withMapsFirst);
  const withIntegrity = addIntegrity(context, withNewHashes);
  const formatted = await formatPage(project, withIntegrity, page.output);
  const withCsp = withNewCsp(context, formatted);
  const afterHooks = await runHooks(project, 'emit', withCsp.html, page);
  if (afterHooks === withCsp.html) return withCsp;
  return renewCsp(context, moveImportMapsFirst(afterHooks, page.output), withCsp);
}

function withNewCsp(context: PageContext, html: string): FinalPage {
  const { html: newHtml, header, metaTag } = addCsp(context, html);
  return { html: newHtml, csp: header, cspTag: metaTag };
}

/** Computes the policy's hashes again, if `html` is a change of a page that had its policy. */
export function renewCsp(context: PageContext, html: string, before: FinalPage): FinalPage {
  const { cspTag } = before;
  if (!cspTag || html === before.html || !html.includes(cspTag)) return { ...before, html };
  return withNewCsp(context, html.replace(cspTag, ''));
}
