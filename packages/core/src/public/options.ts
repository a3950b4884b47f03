import type { CustomEngine, EngineName, EngineOptions } from './engines.ts';
import type { DataInput, Page, Pages } from './pages.ts';
import type { FaviconOptions, Hooks, ImageOptions, PreloadRule } from './production.ts';
import type { AttributeSource, InlineOptions } from './references.ts';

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
  /**
   * Front matter for the pages whose templates a glob matches: `{ 'src/pages/blog/**': { layout:
   * 'post' } }`. A later glob wins, and the page's own wins over all.
   */
  defaults?: Record<string, DataInput> | undefined;
  /** Each engine's own options, by name. */
  engines?: EngineOptions | undefined;
  /** From a file extension to an engine's name or a custom engine: `{ '.html': 'handlebars' }`. */
  extensions?: Record<string, EngineName | CustomEngine> | undefined;
  /** More attributes to resolve. */
  sources?: readonly AttributeSource[] | undefined;
  /** Folders that a relative path, in a page or a sheet, also starts from if nothing else has it. */
  searchPaths?: string | readonly string[] | undefined;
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
  /**
   * Styles and scripts that are built on their own, with no page: folders or globs, or a record from
   * an exact output name to its source, as in `{ 'sw.js': 'src/sw.ts' }`.
   */
  entries?: string | readonly string[] | Record<string, string> | undefined;
  /**
   * From an output path to a folder or a file that is served and written as it is:
   * `{ 'vendor/editor': 'node_modules/tinymce' }`.
   */
  copy?: Record<string, string> | undefined;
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
  /** Gives each plain `<img>` of a bitmap a `srcset`, Markdown's too. Needs sharp. */
  images?: boolean | ImageOptions | undefined;
  /**
   * Makes an ICO, an Apple icon and a web manifest from the page's `<link rel="icon">`. Needs
   * sharp.
   */
  favicons?: boolean | FaviconOptions | undefined;
  /**
   * The site's URL: `'https://example.com'`. It makes the URLs of social images, of JSON-LD and of
   * the content in a feed absolute.
   */
  site?: string | undefined;
}
