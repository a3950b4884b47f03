// Finds the code of a Twig template, and its calls of `asset()`, in the tokens of Twig.js.
import type { Source } from '../../../load/source.ts';
import { markOfCallOnLine } from '../../asset-function.ts';
import type { TemplateSyntax } from '../../template-syntax.ts';
import { lineAt } from '../lines.ts';
import type { ExpressionToken, TwigInternals, TwigState, TwigToken } from './types.ts';

export type Answer = (state: TwigState, mark: string, parameters: unknown[]) => unknown;

const CALL_TYPE = 'Twig.expression.type._function';
/** A function that gives its arguments. No template can call it, as its name has spaces. */
const LIST_ARGUMENTS = 'list the arguments';

export function twigSyntax(internals: TwigInternals): TemplateSyntax {
  return {
    findCode(text) {
      const tags = internals.tokenize(text).filter(({ type }) => type !== 'raw');
      return tags.map(({ position }) => ({ start: position!.start!, end: position!.end! }));
    },
  };
}

/** Notes the file and the line on each call of `asset()` in what `text` was compiled to. */
export function markCalls(tokens: TwigToken[], source: Source, text: string): void {
  if (!text.includes('asset')) return;
  const seen = new Set<unknown>();

  function visit(node: unknown, outerOffset: number): void {
    if (typeof node !== 'object' || node === null || seen.has(node)) return;
    seen.add(node);
    const token = node as ExpressionToken;
    const offset = token.position?.open?.start ?? token.position?.start ?? outerOffset;
    if (token.fn === 'asset') token.mark = markOfCallOnLine(source, lineAt(text, offset));
    for (const child of Object.values(node)) visit(child, offset);
  }
  visit(tokens, 0);
}

/**
 * Answers the calls of our functions, unless the user has a function, a macro or data of that
 * name. A function added in the usual way would hide those, and would not be told of its token.
 */
export function answerCalls(internals: TwigInternals, answers: ReadonlyMap<string, Answer>): void {
  const { functions, expression } = internals;
  const handler = expression.handler[CALL_TYPE];
  if (!handler) throw new Error('This version of Twig.js is not supported. Install twig@3.');
  functions[LIST_ARGUMENTS] = (...parameters: unknown[]) => parameters;

  const { parse } = handler;
  handler.parse = function (token, stack, context) {
    const { fn: name = '' } = token;
    const run = answers.get(name);
    const isOurs = run && !functions[name] && typeof context[name] !== 'function';
    if (!isOurs) return parse.call(this, token, stack, context);
    const listing = parse.call(this, { ...token, fn: LIST_ARGUMENTS }, stack, context);
    return listing!.then(() => {
      const parameters = stack.pop() as unknown[];
      stack.push(run(this, token.mark ?? '', parameters));
    });
  };
}
