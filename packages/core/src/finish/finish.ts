import { applyEdits } from '../markup/edits.ts';
import { runHooks } from '../render/renderer.ts';
import { addPolicy } from './csp.ts';
import { embedSvgs } from './embed.ts';
import { addFavicons } from './favicons.ts';
import { formatPage } from './format.ts';
import { addIntegrity } from './integrity.ts';
import type { PageContext, Pass } from './page-context.ts';
import { addPreloads } from './preload.ts';
import { finishScripts } from './scripts.ts';
import { addImportedStyles, inlineStyles } from './styles.ts';
import { declareEncoding, removeIgnoreAttributes } from './tidy.ts';
import { writeUrls } from './urls.ts';

/** A pass may build on what those before it have noted in the draft. */
const PASSES: readonly Pass[] = [
  embedSvgs,
  inlineStyles,
  finishScripts,
  writeUrls,
  addImportedStyles,
  addFavicons,
  addPreloads,
  removeIgnoreAttributes,
  declareEncoding,
];

/** The page with its final URLs. */
export async function rewritePage(context: PageContext): Promise<string> {
  for (const pass of PASSES) await pass(context);
  return applyEdits(context.markup.html, context.edits);
}

/** The steps that must see the whole page, after the host's other plugins have had their turn. */
export async function finalizePage(
  context: PageContext,
  spliced: string,
): Promise<{ html: string; csp?: string | undefined }> {
  const { project, page } = context;
  const sealed = addPolicy(
    context,
    await formatPage(project, addIntegrity(context, spliced), page.output),
  );
  const html = await runHooks(project, 'emit', sealed.html, page);
  if (!sealed.tag || html === sealed.html || !html.includes(sealed.tag)) {
    return { html, csp: sealed.header };
  }
  // The hook may have changed inline code.
  const again = addPolicy(context, html.replace(sealed.tag, ''));
  return { html: again.html, csp: again.header };
}
