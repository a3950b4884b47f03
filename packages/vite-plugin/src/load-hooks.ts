// Vite reads an HTML page through other plugins' `load` hooks. Here a page is read from the disk, as
// its front matter is needed before any hook can run. So each hook is only asked what it would give.
import { existsSync, readFileSync } from 'node:fs';
import { type NamedPlugin, sortedHooks, type TransformHook } from '@pagewright/adapter-kit';
import type { Rollup } from 'vite';

const IGNORED =
  'its "load" hook gives other HTML for this page, which is not used. ' +
  'Change the page in a "transform" or "transformIndexHtml" hook.';

function toWarningHook(hook: TransformHook): TransformHook {
  async function handler(this: unknown, _html: string, id: string, options: object): Promise<void> {
    if (!existsSync(id)) return;
    const result: unknown = await Reflect.apply(hook.handler, this, [id, options]);
    const text: unknown = typeof result === 'string' ? result : Object(result).code;
    const isHtml = typeof text === 'string' && text.trimStart().startsWith('<');
    if (isHtml && text !== readFileSync(id, 'utf8')) (this as Rollup.PluginContext).warn(IGNORED);
  }
  return { ...hook, handler };
}

/** `transform` hooks that warn where a plugin's `load` would have replaced a page. */
export function loadWarningHooks(plugins: readonly NamedPlugin[]): TransformHook[] {
  return sortedHooks(plugins, 'load').map(toWarningHook);
}
