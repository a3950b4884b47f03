// Twig.js publishes no types for the internals that its `extend` hands over.
import type { Data } from '../../../public.ts';

export interface TwigToken {
  type?: string;
  position?: { start?: number; open?: { start: number } };
}

export interface TwigTemplate {
  path?: string;
  tokens: TwigToken[];
  render(...parameters: unknown[]): unknown;
  renderAsync(data: Data): PromiseLike<unknown>;
}

export interface TwigInternals {
  Template: { new (parameters: object): TwigTemplate; prototype: TwigTemplate };
  Templates: { loadRemote(file: string): TwigTemplate };
  path: { parsePath(importer: TwigTemplate, name: unknown): string };
  tokenize(text: string): TwigToken[];
}

export interface TwigModule {
  /** Makes an instance that shares nothing with other users of Twig.js. */
  factory(): TwigModule;
  extend(callback: (internals: TwigInternals) => void): void;
  extendFilter(name: string, run: (value: unknown, parameters: unknown[] | false) => unknown): void;
  extendFunction(name: string, run: (...parameters: never[]) => unknown): void;
}
