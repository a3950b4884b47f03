import type { IndexHtmlTransformContext, IndexHtmlTransformHook, ResolvedConfig } from 'vite';
import { injectTags } from './html-tags.ts';

interface IndexHtmlHooks {
  /** The hooks with `order: 'pre'`. */
  early: IndexHtmlTransformHook[];
  /** The hooks with no order, and then those with `order: 'post'`. */
  late: IndexHtmlTransformHook[];
}

/** Other plugins' `transformIndexHtml` hooks, in Vite's order. */
export function getHtmlHooks({ plugins }: ResolvedConfig): IndexHtmlHooks {
  const pre: IndexHtmlTransformHook[] = [];
  const normal: IndexHtmlTransformHook[] = [];
  const post: IndexHtmlTransformHook[] = [];
  for (const { transformIndexHtml: hook } of plugins) {
    if (!hook) continue;
    if (typeof hook === 'function') normal.push(hook);
    else if (hook.order === 'pre') pre.push(hook.handler);
    else if (hook.order === 'post') post.push(hook.handler);
    else if (hook.order === undefined || hook.order === null) normal.push(hook.handler);
  }
  return { early: pre, late: [...normal, ...post] };
}

export async function runHtmlHooks(
  hooks: readonly IndexHtmlTransformHook[],
  pluginContext: unknown,
  html: string,
  htmlContext: IndexHtmlTransformContext,
): Promise<string> {
  const thisValue = pluginContext as ThisParameterType<IndexHtmlTransformHook>;
  for (const hook of hooks) {
    const result = await hook.call(thisValue, html, htmlContext);
    if (!result) continue;
    if (typeof result === 'string') {
      html = result;
    } else if (Array.isArray(result)) {
      html = injectTags(html, htmlContext.path, result);
    } else {
      html = injectTags(result.html || html, htmlContext.path, result.tags);
    }
  }
  return html;
}
