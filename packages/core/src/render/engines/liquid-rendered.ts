import type * as LiquidJs from 'liquidjs';
import type { Data } from '../../public.ts';
import { type RenderedInclude, renderInclude, renderIncludeAsync } from '../rendered-includes.ts';
import type { Scope } from '../scope.ts';

/** Renders an include with `?render`, and gives templates that print its HTML as it is. */
export function* renderForLiquid(
  scope: Scope,
  include: RenderedInclude,
  context: LiquidJs.Context,
): Generator<unknown, LiquidJs.Template[], never> {
  // These hold a tag's arguments, and the variables of `assign` and of loops.
  const { scopes = [] } = context as unknown as { scopes?: Data[] };
  const parameters = Object.assign({}, ...scopes) as Data;
  const render = context.sync ? renderInclude : renderIncludeAsync;
  const html: string = yield render(scope, { ...include, parameters });
  const print = (_context: unknown, emitter: LiquidJs.Emitter): void => emitter.write(html);
  return [{ render: print } as LiquidJs.Template];
}
