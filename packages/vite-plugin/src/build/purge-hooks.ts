// A plugin that purges CSS collects the words of each page in its `transformIndexHtml` hook. In a
// sheet that the page has inlined it would find every selector, and keep them all.
import type { PageContext } from '@pagewright/core';
import type { IndexHtmlTransformHook, ResolvedConfig } from 'vite';

const PURGE_PLUGIN = /purge-?css/i;

type HookWrapper = (hook: IndexHtmlTransformHook, context: PageContext) => IndexHtmlTransformHook;

const hideInlinedSheets: HookWrapper = (hook, { inlinedCode }) => {
  return async function (html, htmlContext) {
    let withoutSheets = html;
    for (const { text, sheetPath } of inlinedCode) {
      if (sheetPath) withoutSheets = withoutSheets.replace(text, '');
    }
    const result = await hook.call(this, withoutSheets, htmlContext);
    // A hook that rewrites the page must have all of it.
    const hasLostSheets = withoutSheets !== html && result && !Array.isArray(result);
    return hasLostSheets ? hook.call(this, html, htmlContext) : result;
  } as IndexHtmlTransformHook;
};

/** Gives a function that keeps inlined sheets from such a hook, and leaves any other as it is. */
export function purgeHookWrapper({ plugins }: ResolvedConfig): HookWrapper {
  const purgeHooks = plugins
    .filter(({ name }) => PURGE_PLUGIN.test(name))
    .map(({ transformIndexHtml: hook }) => (typeof hook === 'object' ? hook.handler : hook));
  return (hook, context) => (purgeHooks.includes(hook) ? hideInlinedSheets(hook, context) : hook);
}
