import type { HookFilter } from './hook-filter.ts';

type Handler = (this: unknown, code: string, id: string, options: object) => unknown;

/** A plugin of any host. */
export interface NamedPlugin {
  name?: string;
  load?: unknown;
  transform?: unknown;
  renderChunk?: unknown;
}

type HookName = Exclude<keyof NamedPlugin, 'name'>;

/** A plugin's `transform` hook, in its object form. */
export interface TransformHook {
  pluginName: string;
  handler: Handler;
  filter?: HookFilter;
  order?: 'pre' | 'post' | null;
}

const OWN_PLUGIN = /^pagewright(?::|$)/;

function hookOf(plugin: NamedPlugin, hookName: HookName): TransformHook[] {
  const { name = 'anonymous', [hookName]: value } = plugin;
  if (!value) return [];
  const hook = typeof value === 'function' ? { handler: value } : value;
  const { handler, filter, order } = hook as Required<TransformHook>;
  return [{ pluginName: name, handler, filter, order }];
}

/** The hooks of these plugins, in the order in which a host calls them. */
export function sortedHooks(
  plugins: readonly NamedPlugin[],
  hookName: HookName = 'transform',
): TransformHook[] {
  const hooks = plugins.flatMap((plugin) => hookOf(plugin, hookName));
  return [
    ...hooks.filter(({ order }) => order === 'pre'),
    ...hooks.filter(({ order }) => !order),
    ...hooks.filter(({ order }) => order === 'post'),
  ];
}

/** The hooks before and after that of one plugin. If it has none, all count as before. */
export function splitHooksAt(
  hooks: readonly TransformHook[],
  name: string,
): [before: TransformHook[], after: TransformHook[]] {
  const index = hooks.findIndex(({ pluginName }) => pluginName === name);
  if (index < 0) return [[...hooks], []];
  return [hooks.slice(0, index), hooks.slice(index + 1)];
}

export function isOwnPlugin(name: string): boolean {
  return OWN_PLUGIN.test(name);
}
