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

/** Lines and columns count from 0. */
export interface NunjucksTokenizer {
  str: string;
  index: number;
  lineno: number;
  colno: number;
}

export interface NunjucksTransformer {
  transform(tree: NunjucksTree, asyncFilters: string[], name: string): NunjucksTree;
}

export interface NunjucksModule {
  Environment: new (loaders: unknown[], options: object) => NunjucksEnvironment;
  Template: new (
    source: { type: 'code'; obj: NunjucksRenderFunctions },
    env: NunjucksEnvironment,
    path: string,
    isEager: boolean,
  ) => Nunjucks.Template;
  lexer: { lex(text: string, options: object): NunjucksTokenizer };
  parser: {
    parse(text: string, extensions: object[], options: object): NunjucksTree;
    Parser: new (tokens: NunjucksTokenizer) => {
      extensions: object[];
      parseAsRoot(): NunjucksTree;
    };
  };
  compiler: {
    Compiler: new (
      name: string,
      throwsOnUndefined?: boolean,
    ) => { compile(tree: NunjucksTree): void; getCode(): string };
  };
  /** Gives the function that undoes it. */
  installJinjaCompat(): () => void;
  nodes: Record<string, unknown>;
  runtime: { callWrap(...parameters: unknown[]): unknown };
}
