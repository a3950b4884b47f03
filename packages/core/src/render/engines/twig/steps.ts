// Has Twig.js report its steps, in the renders that have them. See `tracing/steps.ts`.
import { isThenable } from '../../../utils/collections.ts';
import type { Steps } from '../../tracing/steps.ts';
import type { TwigInternals, TwigState } from './types.ts';

const STEP_TYPES = ['operator.binary', 'test', 'filter', '_function', 'key.brackets', 'object.end'];

export function reportSteps(
  { expression }: TwigInternals,
  stepsOf: (state: TwigState) => Steps | undefined,
): void {
  for (const type of STEP_TYPES) {
    const handler = expression.handler[`Twig.expression.type.${type}`];
    if (!handler) continue;
    const { parse } = handler;
    handler.parse = function (token, stack, ...rest) {
      const parsing = parse.call(this, token, stack, ...rest);
      const steps = stepsOf(this);
      // The colon after an object's key counts as an operator, but has no result.
      if (!steps || token.value === ':') return parsing;
      const report = (): void => void stack.push(steps.result(type, stack.pop()));
      return isThenable(parsing) ? parsing.then(report) : report();
    };
  }
}
