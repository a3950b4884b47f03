import type { SitePage } from '../find/pages.ts';
import type { Entry, PluginUrl } from '../host.ts';
import type { Data } from '../public.ts';
import type { Reference } from '../scan/references.ts';
import type { Image } from './images.ts';
import type { SvgElement } from './svg.ts';

/** What a reference leads to. */
export type Target =
  | { kind: 'page'; page: SitePage }
  /** A file in the public folder, or one that an option or another plugin puts at `path`. */
  | { kind: 'public'; path: string; file: string }
  /** An asset to emit. For a transformed image, `source` is the original. */
  | { kind: 'file'; file: string; source?: string; links?: SvgLinks }
  /** An asset that is inlined as a data URL. */
  | { kind: 'data'; url: string; file: string }
  /** An SVG that is written in place of an `img`. */
  | { kind: 'svg'; svg: SvgElement; file: string; links?: SvgLinks }
  /** An SVG that is written once into a self-contained page, for `use` to point at. */
  | { kind: 'sprite'; svg: SvgElement; file: string; links?: SvgLinks }
  /** An asset whose URL another plugin made. */
  | { kind: 'plugin'; id: string; url: PluginUrl }
  | Candidates
  | ManifestTarget
  /** Code that the host bundles. An `iife` is a classic script that cannot run as it is. */
  | { kind: 'style' | 'module' | 'iife'; entry: Entry }
  /** A script that is not bundled. */
  | ClassicTarget
  /** A path that `asset()` was given and that is left as it is, or a plugin's external URL. */
  | { kind: 'verbatim'; url: string };

export interface ResolvedUrl {
  target: Target;
  /** What follows the target's URL: the query that no plugin used, and the fragment. */
  suffix: string;
  /** What the reference itself asks for, as with `?inline` or `?no-inline`. */
  inline?: boolean | undefined;
  /** Set for the `src` of an `img` that the option `images` takes. */
  responsive?: ResponsiveImage | undefined;
}

/** One image in several widths, for a `srcset`. */
export interface Candidates {
  kind: 'candidates';
  images: Image[];
  source: string;
}

/** The size of a picture as its source has it, and its variants if it gets any. */
export interface ResponsiveImage {
  width: number;
  height: number;
  srcset?: Candidates;
}

/** The references of an SVG file that lead somewhere, with offsets in its `text`. */
export interface SvgLinks {
  text: string;
  urls: { reference: Reference; resolved: ResolvedUrl }[];
}

/** A web manifest, with its images and its pages by the URLs that it has for them. */
export interface ManifestTarget {
  kind: 'manifest';
  file: string;
  manifest: Data;
  images: ReadonlyMap<string, ResolvedUrl>;
  pages: ReadonlyMap<string, ResolvedUrl>;
}

export interface ClassicTarget {
  kind: 'classic';
  file: string;
  code: string;
  /** The module that gives the script what it needs from the host, and runs before it. */
  prelude?: Entry;
  /** The script as no plugin has changed it, if only the plugins' imports need the prelude. */
  plainCode?: string;
  /** It is an inline module that needs no bundling. */
  isModule?: boolean;
  /** It is an inline script as its author wrote it, and is not to be compiled. */
  keepsText?: boolean;
}
