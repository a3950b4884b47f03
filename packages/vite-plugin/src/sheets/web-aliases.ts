// Vite's CSS plugin takes whatever an alias leads to for a file, even a URL on another host.
import {
  aliasedWebUrl,
  expandWebAliases,
  isExternal,
  isStyleFile,
  type Project,
  STYLE_ID,
  withoutQueryAndHash,
} from '@pagewright/core';
import type { Alias, ResolvedConfig, Rollup } from 'vite';
import { wrapCssTransform } from './css-transform.ts';
import { standInPath } from './ignores.ts';
import { standInFor } from './server-imports.ts';

function isWebAlias({ replacement }: Alias): boolean {
  return isExternal(replacement);
}

/** For any other importer, it does what an alias with no resolver of its own does. */
async function resolveUnlessInSheet(
  this: Rollup.PluginContext,
  url: string,
  importer: string | undefined,
  options: object,
): Promise<Rollup.ResolveIdResult> {
  if (importer && STYLE_ID.test(importer)) return null;
  const resolved = await this.resolve(url, importer, { skipSelf: true, ...options });
  return resolved ?? url;
}

/** What Vite is to take for the file of an `@import`, or of a `url()` in a partial. */
export function standInForWebAlias(
  { host }: Project,
  cacheDir: string,
  request: { id: string; importer: string; isForPlainCss: boolean },
): string | undefined {
  const { id, importer, isForPlainCss } = request;
  const url = aliasedWebUrl(host, id);
  if (!url) return undefined;
  if (isForPlainCss || withoutQueryAndHash(url).endsWith('.css')) return standInFor(cacheDir, url);
  return isStyleFile(importer) ? standInPath(url, importer) : undefined;
}

/**
 * Vite finds no file for a `url()` with such an alias, and so leaves it to be written out here.
 * Its resolver for `url()` is out of reach, but reads the aliases only on first use.
 */
export function keepWebAliases(config: ResolvedConfig, getProject: () => Project): void {
  if (!config.resolve.alias.some(isWebAlias)) return;
  wrapCssTransform(config, async (transform, context, code) => {
    // Any earlier, a `customResolver` would turn off Rolldown's own alias plugin.
    for (const alias of context.environment.config.resolve.alias.filter(isWebAlias)) {
      if (!alias.customResolver) Object.assign(alias, { customResolver: resolveUnlessInSheet });
    }
    const { host } = getProject();
    const result = await transform(context, expandWebAliases(host, code, { importsOnly: true }));
    if (typeof result?.code !== 'string') return result;
    return { ...result, code: expandWebAliases(host, result.code) };
  });
}
