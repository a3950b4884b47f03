// No hook runs inside Vite's CSS plugin, or is told of its errors in time, so it is wrapped.
import type { ResolvedConfig, Rollup } from 'vite';

type Result = { code?: unknown } | null | undefined;
type Handler = (this: unknown, code: string, id: string, ...rest: unknown[]) => Promise<Result>;
type Wrapper = (
  transform: (context: object, code?: string) => Promise<Result>,
  context: Rollup.PluginContext,
  code: string,
  id: string,
) => Promise<Result>;

const CSS_PLUGIN = 'vite:css';

/** Does nothing if Vite's plugin has another shape. */
export function wrapCssTransform(config: ResolvedConfig, wrapper: Wrapper): void {
  const hook = config.plugins.find(({ name }) => name === CSS_PLUGIN)?.transform;
  if (typeof hook !== 'object') return;

  const original = hook.handler as Handler;
  const handler: Handler = function handler(code, id, ...rest) {
    const transform = (context: object, newCode = code): Promise<Result> =>
      original.call(context, newCode, id, ...rest);
    return wrapper(transform, this as Rollup.PluginContext, code, id);
  };
  Object.assign(hook, { handler });
}
