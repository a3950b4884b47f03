// Pages do not go through Vite's HTML plugin, so its steps are repeated here: other plugins'
// `transformIndexHtml` hooks, `%VITE_X%` and `html.cspNonce`.
import { hasPlaceholder, splitPlaceholders } from '@pagewright/adapter-kit';
import {
  type EarlyHtmlTransform,
  type HtmlTransform,
  isPlainOutput,
  joinPluginUrl,
  type Output,
  paths,
  type SitePage,
} from '@pagewright/core';
import type { OutputBundle, PluginContext } from 'rollup';
import type { HtmlTagDescriptor, IndexHtmlTransformContext, ResolvedConfig } from 'vite';
import { createEnvReplacer } from '../env.ts';
import { getHtmlHooks, runHtmlHooks } from '../html-hooks.ts';
import { addNonces, injectTags } from '../html-tags.ts';
import { addPageChunk } from './page-chunk.ts';
import { purgeHookWrapper } from './purge-hooks.ts';

/** Runs on a rendered page, before its references are resolved. */
export function earlyHtmlTransform(
  config: ResolvedConfig,
  context: PluginContext,
): EarlyHtmlTransform {
  const hooks = getHtmlHooks(config).early;
  const replaceEnv = createEnvReplacer(config);
  const nonce = config.html?.cspNonce;
  const nonceTags = nonce ? [nonceMetaTag(nonce)] : [];

  return async (html, page, rendered) => {
    if (isPlainOutput(page.output)) return replaceEnv(html, rendered);
    const withNonceTag = injectTags(html, page.output, nonceTags);
    const htmlContext = htmlContextOf(config, page);
    const transformed = await runHtmlHooks(hooks, context, withNonceTag, htmlContext);
    return replaceEnv(transformed, rendered);
  };
}

/** Runs on a page that has its final URLs. */
export function lateHtmlTransform(
  config: ResolvedConfig,
  context: PluginContext,
  bundle: OutputBundle,
  output: Output,
): HtmlTransform {
  const hooks = getHtmlHooks(config).late;
  const wrapPurgeHook = purgeHookWrapper(config);
  const nonce = config.html?.cspNonce;

  return async (html, pageContext) => {
    const { page, urlsFrom } = pageContext;
    if (isPlainOutput(page.output)) return html;
    if (hooks.length === 0 && !nonce && !hasPlaceholder(html)) return html;
    const htmlContext = {
      ...htmlContextOf(config, page),
      bundle,
    } as unknown as IndexHtmlTransformContext;
    addPageChunk(htmlContext, hooks, pageContext, bundle);
    const pageHooks = hooks.map((hook) => wrapPurgeHook(hook, pageContext));
    const transformed = await runHtmlHooks(pageHooks, context, html, htmlContext);
    const withUrls = replaceAssetPlaceholders(transformed, urlsFrom, output);
    return nonce ? addNonces(withUrls, page.output, nonce) : withUrls;
  };
}

function htmlContextOf({ root }: ResolvedConfig, { output }: SitePage): IndexHtmlTransformContext {
  return {
    path: `/${output}`,
    filename: paths.join(root, output),
  };
}

function nonceMetaTag(nonce: string): HtmlTagDescriptor {
  return {
    tag: 'meta',
    injectTo: 'head',
    attrs: { property: 'csp-nonce', nonce },
  };
}

/** A hook may have written a `__VITE_ASSET__` placeholder for a file that it emitted. */
function replaceAssetPlaceholders(html: string, from: string, output: Output): string {
  const parts = splitPlaceholders(html);
  return joinPluginUrl(parts, (reference) => {
    const path = output.pluginPath(reference);
    return output.url(path, from, 'asset');
  });
}
