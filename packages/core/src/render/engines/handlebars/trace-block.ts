import type Handlebars from 'handlebars';
import { withoutMarks } from '../../marks.ts';
import type { Scope } from '../../scope.ts';
import { callUserFunction, type UserCall } from '../../user-calls.ts';

interface Blocks {
  fn: Handlebars.TemplateDelegate;
  inverse: Handlebars.TemplateDelegate;
}

/**
 * Calls a block helper in a tracing render. One such as `once` or `cache` does not render its block
 * a second time, so that is done for it, to get the marks.
 */
export function traceBlock(scope: Scope, call: UserCall): unknown {
  const blocks = call.parameters.at(-1) as Blocks;
  const { fn } = blocks;
  let isRendered = false;
  for (const name of ['fn', 'inverse'] as const) {
    const render = blocks[name];
    const spy: typeof render = (...parameters) => {
      isRendered = true;
      const html = render(...parameters);
      scope.tape.blocks.push(html);
      return html;
    };
    blocks[name] = Object.assign(spy, render);
  }

  const expected = scope.tape.nextWrittenCall(call.label)?.result;
  const result = callUserFunction(scope, call);
  if (isRendered || !expected) return result;
  const html = fn(call.self);
  return withoutMarks(html) === String(expected) ? html : result;
}
