// Vite takes any `?inline=…` in a `url()` for `?inline`, and drops the sizes of webpack's loaders.
import {
  cssUrls,
  flagOf,
  isExternal,
  paths,
  placeOf,
  Problem,
  replaceCssUrls,
} from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import type { ViteSession } from '../session.ts';
import { wrapCssTransform } from './css-transform.ts';
import { readOnce } from './read-once.ts';
import { readSheetWithImports } from './sources.ts';

const INLINE_PARAMETER = /(?<=[?&])inline=\w+/;
const SIZE_PARAMETER = /[?&](?:size|sizes\[\])=/;

function inViteSpelling(url: string): string {
  return url.replace(INLINE_PARAMETER, (it) =>
    flagOf(it, url) === 'no-inline' ? 'no-inline' : it,
  );
}

/** How to write a URL whose query Vite would misread. */
function hintFor(url: string, isInPartial: boolean): string | undefined {
  if (SIZE_PARAMETER.test(url)) return 'Name a file of that size, or use the image in a template.';
  return isInPartial && inViteSpelling(url) !== url ? 'Write "?no-inline".' : undefined;
}

function warnOfQueries({ site }: ViteSession, entry: string): void {
  const sheets = readOnce((computation) => readSheetWithImports(site.project, computation, entry));
  for (const sheet of sheets) {
    if (!INLINE_PARAMETER.test(sheet.text) && !SIZE_PARAMETER.test(sheet.text)) continue;
    for (const { url } of cssUrls(sheet.text)) {
      const hint = isExternal(url) ? undefined : hintFor(url, sheet.file !== entry);
      if (!hint) continue;
      const reason = `Vite does not read the query of "${url}" in this sheet as webpack does.`;
      site.project.warnOnce(new Problem(reason, { place: placeOf(url, [sheet])!, hint }));
    }
  }
}

/** A sheet's own URLs are put right before Vite sees them. Its partials are read by others. */
export function readLoaderQueries(config: ResolvedConfig, session: ViteSession): void {
  if (config.command !== 'build') return;
  wrapCssTransform(config, async (transform, context, code, id) => {
    const respell = ({ url }: { url: string }): string | undefined =>
      isExternal(url) || inViteSpelling(url) === url ? undefined : inViteSpelling(url);
    const source = INLINE_PARAMETER.test(code) ? replaceCssUrls(code, respell) : code;
    const result = await transform(context, source);
    const hasUrls = typeof result?.code === 'string' && result.code.includes('url(');
    if (hasUrls) warnOfQueries(session, paths.splitQuery(id)[0]);
    return result;
  });
}
