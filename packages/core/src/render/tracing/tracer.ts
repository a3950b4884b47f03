import { lazyFunction } from '../../utils/lazy-function.ts';
import type { RenderAgain, RenderResult, Trace } from './trace.ts';

const traceRender = lazyFunction(() => import('./trace.ts'), 'traceRender');

/**
 * Gives nothing if the templates cannot be made to include the same files again. Where two of
 * them may give equal pieces of HTML, it is not enough for a trace to print the same text.
 */
export type Tracer = (mayHaveEqualPieces: boolean) => Promise<Trace | undefined>;

export function createTracer({ html, scope }: RenderResult, render: RenderAgain): Tracer {
  const { tape, syntaxes, stack } = scope;
  const first = { html, tape, syntaxes, includes: stack.history.join() };
  let result: Promise<Trace | undefined> | undefined;
  return (mayHaveEqualPieces) => {
    result ??= traceRender(first, render, mayHaveEqualPieces);
    return result;
  };
}
