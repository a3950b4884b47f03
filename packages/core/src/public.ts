/** Values that a template can read. */
export type Data = Record<string, unknown>;

// oxlint-disable-next-line typescript/no-explicit-any -- no interface fits an index of `unknown`
type AnyKeys = Record<string, any>;

/** `Data` as it is given: any object but a function or a list, even one typed by an interface. */
type DataInput = Data | (AnyKeys & { [Symbol.hasInstance]?: never; [Symbol.iterator]?: never });

/** One page of the site, as templates, hooks and option functions see it. */
export interface Page {
  /** The URL from the site's root, with no base and no final `index.html`: `/blog/`. */
  readonly url: string;
  /** The file that is written, relative to the output folder: `blog/index.html`. */
  readonly output: string;
  /** The template, relative to the project root: `src/pages/blog/index.pug`. */
  readonly source: string;
  /** The page's own data: its entry's, its query's and its front matter. */
  readonly data: Data;
}

/** A page that is named on its own in `pages`. */
export interface PageEntry {
  /** The template's path, which may end in a query of data: `src/post.njk?id=1`. */
  template: string;
  /** The file to write. With no extension it gets `.html`. */
  output?: string | undefined;
  /** Data for this page alone. */
  data?: DataInput | undefined;
}

/**
 * A folder, a file or a glob; a list of these and of entries; or a record from output name to
 * template.
 */
export type Pages = string | readonly (string | PageEntry)[] | Record<string, string | PageEntry>;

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
  /** Handlebars' compile options, such as `strict`. */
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

interface FoundAttribute {
  tag: string;
  attribute: string;
  value: string;
  attributes: Record<string, string>;
}

/** One more attribute that holds a reference. */
export interface AttributeSource {
  /** The tag's name. Default: any tag. */
  tag?: string | undefined;
  /** The attribute's name. */
  attribute: string;
  /** Whether the value is one URL (the default) or a list of candidates. */
  type?: 'url' | 'srcset' | undefined;
  /** Return `false` to leave a value as it is written. */
  filter?: ((found: FoundAttribute) => boolean | void) | undefined;
}

/**
 * Everything (`true`), what is smaller than a number of bytes, or what has a matching source path.
 */
export type InlineRule = boolean | number | RegExp;

export interface InlineOptions {
  /** Style sheets, linked or imported by scripts, become `<style>`. */
  css?: InlineRule | undefined;
  /** Scripts are written into their tags. */
  js?: InlineRule | undefined;
  /** Images, fonts and the like become data URLs. Default under Vite: `build.assetsInlineLimit`. */
  assets?: InlineRule | undefined;
  /** An `<img>` of an SVG becomes the `<svg>` itself. */
  svg?: InlineRule | undefined;
}

export interface PreloadRule {
  /**
   * Matched against the path of each file that a page reaches, both as a source and as it is
   * written.
   */
  test: RegExp;
  /** The link's `as`. Default: by the file's type. */
  as?: string | undefined;
  /** More attributes for the link. `true` writes a bare name, and `false` drops a default. */
  attributes?: Record<string, string | boolean> | undefined;
}

export interface FaviconOptions {
  /** The manifest's `name`. */
  name?: string | undefined;
  /** The manifest's `short_name`. */
  shortName?: string | undefined;
  /** The manifest's `theme_color`. */
  themeColor?: string | undefined;
  /**
   * The colour behind the Apple icon, and the manifest's `background_color`. Default for the icon:
   * white.
   */
  background?: string | undefined;
  /** More members for the manifest. */
  manifest?: DataInput | undefined;
}

export interface BuiltPage extends Page {
  /** The files that the page reaches, relative to the output folder. */
  readonly files: readonly string[];
  /** The page's Content Security Policy, when `csp` is on. */
  readonly csp?: string;
}

export interface BuildResult {
  /** Every page that was written. */
  readonly pages: readonly BuiltPage[];
  /**
   * From each style, script and entry (relative to the root) to its files (relative to the output
   * folder).
   */
  readonly entries: Readonly<Record<string, readonly string[]>>;
}

type HookResult = string | undefined | void;

export interface Hooks {
  /** Runs on a rendered page, before its references are collected. May return new HTML. */
  rendered?: ((html: string, page: Page) => HookResult | Promise<HookResult>) | undefined;
  /** Runs on the final page. May return new HTML. */
  emit?: ((html: string, page: Page) => HookResult | Promise<HookResult>) | undefined;
  /** Runs at the end of a build, once for each output. */
  done?: ((result: BuildResult) => unknown) | undefined;
}

type Replacement = string | ((match: string, ...groups: string[]) => string);

/** Paths are relative to the project root. */
export interface Options {
  /**
   * The site's pages. Default: `src/pages`, else the templates in the host's `input`, else
   * `index.*` at the root.
   */
  pages?: Pages | (() => Pages | Promise<Pages>) | undefined;
  /**
   * How pages are named: `about.html` (`'file'`, the default), `about/index.html` (`'directory'`),
   * or by a function.
   */
  output?: 'file' | 'directory' | ((page: Page) => string) | undefined;
  /**
   * Data for every page: an object, a JSON, YAML, JS or TS file, a folder of them, or a function.
   * Default: `src/data`.
   */
  data?: DataInput | string | ((page: Page) => DataInput | Promise<DataInput>) | undefined;
  /** Each engine's own options, by name. */
  engines?: EngineOptions | undefined;
  /** From a file extension to an engine's name or a custom engine: `{ '.html': 'handlebars' }`. */
  extensions?: Record<string, EngineName | CustomEngine> | undefined;
  /** More attributes to resolve. */
  sources?: readonly AttributeSource[] | undefined;
  /** URLs to leave as they are written: globs, regular expressions or functions. */
  ignore?: readonly (string | RegExp | ((url: string) => boolean))[] | undefined;
  /** What a relative or aliased reference that names no file does. Default: `'error'`. */
  missing?: 'error' | 'warn' | undefined;
  /**
   * What to write into the page without being asked by a query. `true` makes each page one
   * self-contained file.
   */
  inline?: boolean | InlineOptions | undefined;
  /** Replacements in the source of every template and partial. A string matches everywhere. */
  replace?: readonly (readonly [string | RegExp, Replacement])[] | undefined;
  /** Functions that run on each page, and after the build. */
  hooks?: Hooks | readonly Hooks[] | undefined;
  /** Folders or globs of styles and scripts that are built on their own, with no page. */
  entries?: string | readonly string[] | undefined;
  /** Minifies the HTML, and under Rollup the CSS too. Default: `false`. */
  minify?: boolean | undefined;
  /** Indents the HTML. Default: `false`. */
  pretty?: boolean | undefined;
  /** Adds Subresource Integrity to scripts, styles and preloads. `true` means `'sha384'`. */
  integrity?: boolean | 'sha256' | 'sha384' | 'sha512' | undefined;
  /**
   * Adds a Content Security Policy with the hash of each inline script and style, merged with these
   * directives.
   */
  csp?: boolean | Record<string, string | readonly string[]> | undefined;
  /** Preloads matching files, on just the pages that reach them. */
  preload?: readonly PreloadRule[] | undefined;
  /**
   * Makes an ICO, an Apple icon and a web manifest from the page's `<link rel="icon">`. Needs
   * sharp.
   */
  favicons?: boolean | FaviconOptions | undefined;
  /** The site's origin, which makes the URLs of social images absolute: `'https://example.com'`. */
  site?: string | undefined;
}
