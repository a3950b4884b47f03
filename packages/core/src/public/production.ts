import type { DataInput, Page } from './pages.ts';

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

export interface ImageOptions {
  /**
   * The widths of the `srcset`. A picture's own stands in for those that it cannot fill. Default:
   * `[400, 800, 1200, 1600]`.
   */
  widths?: readonly number[] | undefined;
  /** Default: the picture's own. */
  format?: 'webp' | 'avif' | 'jpeg' | 'jpg' | 'png' | 'gif' | 'tiff' | undefined;
  /** For an `img` with no `sizes`. Default: its width, or the window's if that is less. */
  sizes?: string | undefined;
  /** Adds `width` and `height`. Default: `false`. */
  dimensions?: boolean | undefined;
  /** Matched against the path of each source file. Default: every bitmap. */
  test?: RegExp | undefined;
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
