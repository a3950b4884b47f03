import type { Options } from '@pagewright/core';

type Preprocessor = 'scss' | 'sass' | 'less' | 'styl' | 'stylus';

/** How styles are compiled. Each key means what it does in Vite's `css`. */
export interface CssOptions {
  /** Options for Sass, Less and Stylus, by extension. Each may have `additionalData`. */
  preprocessorOptions?:
    | { [Lang in Preprocessor]?: Record<string, unknown> | undefined }
    | undefined;
  /** An inline PostCSS config, or the folder to look for one in. Default: the root. */
  postcss?:
    | string
    | { plugins?: readonly unknown[] | undefined; [option: string]: unknown }
    | undefined;
  /** Options for postcss-modules, or `false` to read `.module.css` as plain CSS. */
  modules?: false | Record<string, unknown> | undefined;
}

/** The options of both hosts, and the settings that Vite would take from its own config. */
export interface RollupOptions extends Options {
  /** The project root. Default: the working directory. */
  root?: string | undefined;
  /**
   * The URL that the site is served under: a path, a full URL, or `'./'` for relative URLs.
   * Default: `'/'`.
   */
  base?: string | undefined;
  /** A folder that is copied to the output as it is, or `false`. Default: `'public'`. */
  publicDir?: string | false | undefined;
  /** From the start of a path to what it stands for: `{ '@img': './src/images' }`. */
  alias?: Record<string, string> | undefined;
  /** How styles are compiled. */
  css?: CssOptions | undefined;
}
