import type { Data, DataInput } from './pages.ts';

export type EngineName =
  | 'html'
  | 'pug'
  | 'handlebars'
  | 'nunjucks'
  | 'eta'
  | 'ejs'
  | 'liquid'
  | 'twig'
  | 'tempura'
  | 'markdown';

/** Turns a template's source into HTML. */
export type CustomEngine = (
  source: string,
  context: { file: string; data: Data },
) => string | Promise<string>;

// oxlint-disable-next-line typescript/no-explicit-any -- each engine passes arguments of its own
type TemplateFunction = (...parameters: any[]) => unknown;

/**
 * Functions by name, or the path of a module or a folder of modules. Only a path can also reach the
 * browser.
 */
export type Functions = Record<string, TemplateFunction> | string | readonly string[];

/** Keys that are not listed go to the engine as they are. */
interface NativeOptions {
  [option: string]: unknown;
}

interface ViewOptions extends NativeOptions {
  /**
   * Folders that hold partials and layouts. Default: the root, `src`, `src/partials` and
   * `src/layouts`.
   */
  views?: string | readonly string[] | undefined;
}

/** Each engine's own options. */
export interface EngineOptions {
  /** Pug's options, such as `filters`, `plugins` and `doctype`. */
  pug?:
    | (NativeOptions & {
        /** Where an include that starts with `/` is looked up. Default: the root. */
        basedir?: string | undefined;
      })
    | undefined;
  /** Handlebars' compile and runtime options, such as `strict`. */
  handlebars?:
    | (NativeOptions & {
        /**
         * Folders of partials, or a record from name to file. Default: `src/partials` and
         * `src/layouts`.
         */
        partials?: string | readonly string[] | Record<string, string> | undefined;
        /** Helpers. In a folder, each module's default export takes the file's name. */
        helpers?: Functions | undefined;
      })
    | undefined;
  /** Nunjucks' environment options, such as `trimBlocks`. */
  nunjucks?:
    | (ViewOptions & {
        /** Filters. */
        filters?: Functions | undefined;
        /** Values and functions that every template and macro can read. */
        globals?: DataInput | undefined;
        /** Custom tags, by name. */
        extensions?: Record<string, object> | undefined;
      })
    | undefined;
  /** Eta's configuration. */
  eta?: ViewOptions | undefined;
  /** EJS's options. */
  ejs?: ViewOptions | undefined;
  /** LiquidJS's options. */
  liquid?:
    | (ViewOptions & {
        /** Filters. */
        filters?: Functions | undefined;
      })
    | undefined;
  /** Twig.js's options, such as `namespaces`. */
  twig?:
    | (ViewOptions & {
        /** Filters. */
        filters?: Functions | undefined;
        /** Functions. */
        functions?: Functions | undefined;
      })
    | undefined;
  /** Tempura's options. */
  tempura?:
    | (ViewOptions & {
        /** Custom blocks. */
        blocks?: Functions | undefined;
      })
    | undefined;
  /** markdown-it's options. */
  markdown?:
    | (NativeOptions & {
        /** markdown-it plugins, each alone or as `[plugin, ...options]`. */
        plugins?: readonly unknown[] | undefined;
      })
    | undefined;
}
