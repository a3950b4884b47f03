import type Handlebars from 'handlebars';
import { withoutMarks } from '../../marks.ts';
import type { Scope } from '../../scope.ts';
import { callUserFunction, type UserCall } from '../../user-calls.ts';

interface Blocks {
  fn: Handlebars.TemplateDelegate;
  inverse: Handlebars.TemplateDelegate;
}

/** Puts the HTML of each block that a helper renders on the tape. */
export function recordBlocks({ tape }: Scope, call: UserCall): void {
  call.recordsBlocks = true;
  const blocks = call.parameters.at(-1) as Blocks;
  for (const name of ['fn', 'inverse'] as const) {
    // A proxy keeps the name, by which a helper may tell that there is no `else`.
    blocks[name] = new Proxy(blocks[name], {
      apply(render, self, values) {
        const html: string = Reflect.apply(render, self, values);
        tape.blocks.push(html);
        return html;
      },
    });
  }
}

/**
 * Calls a block helper in a tracing render. One such as `once` or `cache` does not render its block
 * a second time, so that is done for it, to get the marks.
 */
export function traceBlock(scope: Scope, call: UserCall): unknown {
  const { fn } = call.parameters.at(-1) as Blocks;
  const blockCount = scope.tape.blocks.length;
  recordBlocks(scope, call);

  const expected = scope.tape.nextWrittenCall(call.label)?.result;
  const result = callUserFunction(scope, call);
  if (scope.tape.blocks.length > blockCount || !expected) return result;
  const html = fn(call.self);
  return withoutMarks(html) === String(expected) ? html : result;
}
