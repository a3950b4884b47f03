// The parts of Nunjucks that its published types leave out.
import type Nunjucks from 'nunjucks';

export type NunjucksCallback<T> = (error: unknown, result?: T) => void;
export type NunjucksFilter = (...parameters: unknown[]) => unknown;

/** What a template's generated code returns. `root` renders the whole template. */
export interface NunjucksRenderFunctions {
  root: (
    env: NunjucksEnvironment,
    context: unknown,
    frame: unknown,
    runtime: unknown,
    done: NunjucksCallback<string>,
  ) => void;
}

export interface NunjucksEnvironment extends Nunjucks.Environment {
  opts: object;
  extensionsList: object[];
  globals: Record<string, unknown>;
  filters: Record<string, NunjucksFilter>;
}

/** Lines and columns count from 1. */
export interface NunjucksError {
  lineno?: number;
  colno?: number;
}

/** A tag that names another template: `include`, `extends`, `import` or `from`. */
interface NunjucksIncludeNode {
  /** The content of a `{% set %}` block. */
  body?: NunjucksTree;
  template: { value?: unknown };
  ignoreMissing?: boolean;
}

interface NunjucksTree {
  findAll(type: unknown): NunjucksIncludeNode[];
}

export interface NunjucksModule {
  Environment: new (loaders: unknown[], options: object) => NunjucksEnvironment;
  Template: new (
    source: { type: 'code'; obj: NunjucksRenderFunctions },
    env: NunjucksEnvironment,
    path: string,
    isEager: boolean,
  ) => Nunjucks.Template;
  parser: {
    parse(text: string, extensions: object[], options: object): NunjucksTree;
  };
  compiler: {
    compile(
      text: string,
      asyncFilters: string[],
      extensions: object[],
      name: string,
      options: object,
    ): string;
  };
  /** Gives the function that undoes it. */
  installJinjaCompat(): () => void;
  nodes: Record<string, unknown>;
  runtime: { callWrap(...parameters: unknown[]): unknown };
}
