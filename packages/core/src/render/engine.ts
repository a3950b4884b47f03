import type { Source } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import type { Scope } from './scope.ts';

/** The variable that holds the runtime's `Urls`. A template can read it, so it has a rare name. */
export const URLS_VARIABLE = 'pagewrightUrls';

/** Adds imports to the module of a precompiled template. Each method returns an expression. */
export interface ScriptImports {
  /**
   * A module's exports, whether it is ESM or CommonJS. `without` lists the modules that it requires
   * but will not use.
   */
  module(file: string, without?: readonly string[]): string;
  /** An export of the plugin's own runtime. */
  runtime(name: string): string;
}

/** One template language. Renders may overlap, so all of a render's state is in its `scope`. */
export interface Engine {
  render(template: Source, data: Data, scope: Scope): string | Promise<string>;
  /**
   * Whether `render` may give a promise for this file, even if `scope.cannotWait` is set. Without
   * this method, it never does.
   */
  mayWait?(template: Source): boolean;
  /** An expression for `(data) => string`, which needs no compiler to run. */
  precompile?(template: Source, scope: Scope, imports: ScriptImports): string;
}

/** The engine is created again when an input of `computation` changes. */
export type EngineFactory = (
  project: Project,
  computation: Computation,
) => Engine | Promise<Engine>;
