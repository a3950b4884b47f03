import type { SitePage } from '../find/pages.ts';
import type { Entry, PluginUrl } from '../host.ts';
import type { Data } from '../public.ts';
import type { Image } from './images.ts';
import type { SvgElement } from './svg.ts';

/** What a reference leads to. */
export type Target =
  | { kind: 'page'; page: SitePage }
  | { kind: 'public'; path: string; file: string }
  /** `source` is the picture that a made one comes from. */
  | { kind: 'file'; file: string; source?: string }
  | { kind: 'data'; url: string; file: string }
  /** Written in place of an `img`. */
  | { kind: 'svg'; svg: SvgElement }
  /** Written once into a self-contained page, for `use` to point at. */
  | { kind: 'sprite'; svg: SvgElement }
  | { kind: 'plugin'; id: string; url: PluginUrl }
  | { kind: 'candidates'; images: Image[]; source: string }
  | { kind: 'manifest'; file: string; manifest: Data; images: ReadonlyMap<string, ResolvedUrl> }
  | { kind: 'style' | 'module' | 'iife'; entry: Entry }
  | { kind: 'classic'; file: string; code: string }
  /** A path that `asset()` was given and that is left as it is. */
  | { kind: 'verbatim'; url: string };

export interface ResolvedUrl {
  target: Target;
  /** The query that nobody claimed, and the fragment. */
  suffix: string;
  /** What the reference's own query asks for. */
  inline?: boolean | undefined;
}
