// Twig.js publishes no types for the internals that its `extend` hands over.
import type { Data } from '../../../public.ts';

export interface TwigToken {
  type?: string;
  position?: { start?: number; end?: number; open?: { start: number } };
}

export interface ExpressionToken extends TwigToken {
  value?: unknown;
  fn?: string;
  /** Says where a call of `asset()` was written. */
  mark?: string;
}

/** Works a token out, and leaves its value on the stack. */
interface ExpressionHandler {
  parse(
    this: TwigState,
    token: ExpressionToken,
    stack: unknown[],
    context: Record<string, unknown>,
    nextToken?: ExpressionToken,
  ): PromiseLike<unknown> | void;
}

export interface TwigTemplate {
  path?: string;
  options: object;
  tokens: TwigToken[];
  render(...parameters: unknown[]): unknown;
  renderAsync(data: Data): PromiseLike<unknown>;
}

export interface TwigState {
  template: TwigTemplate;
}

/** A filter gets its value, and then a list of its arguments or `false`. */
export type TwigFunction = (this: TwigState, ...parameters: unknown[]) => unknown;

export interface TwigInternals {
  Template: { new (parameters: object): TwigTemplate; prototype: TwigTemplate };
  Templates: { loadRemote(file: string, parameters: { options: object }): TwigTemplate };
  functions: Record<string, unknown>;
  expression: { handler: Record<string, ExpressionHandler | undefined> };
  path: { parsePath(importer: TwigTemplate, name: unknown): string };
  /** Marks text as HTML, which is then not escaped. */
  Markup(html: string): unknown;
  /** Unlike a native one, it calls back at once if its value is ready. */
  Promise: { resolve(): PromiseLike<void> };
  tokenize(text: string): TwigToken[];
}

export interface TwigModule {
  /** Makes an instance that shares nothing with other users of Twig.js. */
  factory(): TwigModule;
  extend(callback: (internals: TwigInternals) => void): void;
  extendFilter(name: string, run: TwigFunction): void;
  extendFunction(name: string, run: TwigFunction): void;
}
