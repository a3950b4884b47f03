import type { Options } from '@pagewright/core';

/** How styles are compiled. Each key means what it does in Vite's `css`. */
export interface CssOptions {
  /** Options for Sass, Less and Stylus, by extension. Each may have `additionalData`. */
  preprocessorOptions?: Partial<
    Record<'scss' | 'sass' | 'less' | 'styl' | 'stylus', Record<string, unknown>>
  >;
  /** An inline PostCSS config, or the folder to look for one in. Default: the root. */
  postcss?: string | { plugins?: readonly unknown[]; [option: string]: unknown };
  /** Options for postcss-modules, or `false` to read `.module.css` as plain CSS. */
  modules?: false | Record<string, unknown>;
}

/** The options of both hosts, and the settings that Vite would take from its own config. */
export interface RollupOptions extends Options {
  /** The project root. Default: the working directory. */
  root?: string;
  /** The URL that the site is served under: a path, a full URL, or `'./'` for relative URLs. Default: `'/'`. */
  base?: string;
  /** A folder that is copied to the output as it is, or `false`. Default: `'public'`. */
  publicDir?: string | false;
  /** From the start of a path to what it stands for: `{ '@img': './src/images' }`. */
  alias?: Record<string, string>;
  /** How styles are compiled. */
  css?: CssOptions;
}
