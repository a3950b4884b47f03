import { applyEdits } from '../markup/edits.ts';
import { runHooks } from '../render/renderer.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { linkEmbeddedSvgs } from './asset-urls.ts';
import { formatPage } from './format.ts';
import { moveImportMapsFirst } from './import-map-order.ts';
import type { PageContext, Pass } from './page-context.ts';
import { finishScripts } from './scripts.ts';
import { addImportedStyles, inlineStyles } from './styles.ts';
import { declareEncoding, removeIgnoreAttributes } from './tidy.ts';
import { writeUrls } from './urls.ts';
import { removeHashesInDev, renewMappedHashes } from './written-hashes.ts';

const embedSvgs = lazyFunction(() => import('./embed.ts'), 'embedSvgs');
const addFavicons = lazyFunction(() => import('./favicons.ts'), 'addFavicons');
const addPreloads = lazyFunction(() => import('./preload.ts'), 'addPreloads');
const addResponsiveAttributes = lazyFunction(
  () => import('./responsive-images.ts'),
  'addResponsiveAttributes',
);
const addIntegrity = lazyFunction(() => import('./integrity.ts'), 'addIntegrity');
const addCsp = lazyFunction(() => import('./csp.ts'), 'addCsp');

export interface FinalPage {
  html: string;
  /** The page's Content Security Policy, as the value of a header. */
  csp?: string | undefined;
  /** The `meta` tag that holds the policy. */
  cspTag?: string | undefined;
}

const HAS_INTEGRITY = /integrity\s*=/i;

function onlyIf(isNeeded: (context: PageContext) => unknown, pass: Pass): Pass {
  return (context) => (isNeeded(context) ? pass(context) : undefined);
}

function hasEmbeddedSvg({ resolvedPage }: PageContext): boolean {
  return resolvedPage.references.some(
    ({ target }) => target.kind === 'svg' || target.kind === 'sprite',
  );
}

/** The order matters: a pass may use what earlier passes have recorded in the page's context. */
const PASSES: readonly Pass[] = [
  linkEmbeddedSvgs,
  onlyIf(hasEmbeddedSvg, embedSvgs),
  inlineStyles,
  finishScripts,
  writeUrls,
  removeHashesInDev,
  onlyIf(({ project }) => project.options.images, addResponsiveAttributes),
  addImportedStyles,
  onlyIf(({ resolvedPage }) => resolvedPage.favicons, addFavicons),
  onlyIf(({ project }) => project.options.preload?.length, addPreloads),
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
  const needsIntegrity = project.options.integrity || HAS_INTEGRITY.test(withNewHashes);
  const withIntegrity = needsIntegrity ? await addIntegrity(context, withNewHashes) : withNewHashes;
  const formatted = await formatPage(project, withIntegrity, page.output);
  const withCsp = project.options.csp ? await withNewCsp(context, formatted) : { html: formatted };
  const afterHooks = await runHooks(project, 'emit', withCsp.html, page);
  if (afterHooks === withCsp.html) return withCsp;
  return renewCsp(context, moveImportMapsFirst(afterHooks, page.output), withCsp);
}

async function withNewCsp(context: PageContext, html: string): Promise<FinalPage> {
  const { html: newHtml, header, metaTag } = await addCsp(context, html);
  return { html: newHtml, csp: header, cspTag: metaTag };
}

/** Computes the policy's hashes again, if `html` is a change of a page that had its policy. */
export async function renewCsp(
  context: PageContext,
  html: string,
  before: FinalPage,
): Promise<FinalPage> {
  const { cspTag } = before;
  if (!cspTag || html === before.html || !html.includes(cspTag)) return { ...before, html };
  return withNewCsp(context, html.replace(cspTag, ''));
}
