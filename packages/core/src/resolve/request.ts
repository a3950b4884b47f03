import type { Problem } from '../errors/problem.ts';
import type { SitePage } from '../find/pages.ts';
import type { Referrer } from '../lookup/referrer.ts';
import type { Role } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';

/** What the place of a reference allows to be done with its asset. */
export interface AssetUsage {
  role: Role;
  /** The reference is the `src` of an `img`, or the result of `asset()`, so `?embed` works. */
  canEmbed: boolean;
  /** The reference is the `src` of a plain `img`, which the option `inline.svg` may embed. */
  isImg: boolean;
  /** The reference is a `srcset` candidate with no descriptor, so it may become several. */
  canExpand: boolean;
  /** The reference is the `src` of an `img` that the option `images` may give a `srcset`. */
  takesSrcset?: boolean;
}

/** What `Resolver.resolve` is asked: one URL, and where it was written. */
export interface ResolveRequest extends AssetUsage {
  url: string;
  referrer: Referrer;
  computation: Computation;
  /** The page that holds the URL. A template that a script imports has none. */
  page(): SitePage | undefined;
  /** What the page's relative URLs start from, which a `<base href>` may have moved. */
  urlsFrom?: string;
  /** A URL that names no file is no mistake, as it may be server code. */
  isOptional?: boolean;
  /** Another plugin wrote the URL. If it names no file, that is only a warning. */
  isFromPlugin?: boolean;
  warn(problem: Problem): void;
}

/** A request for an asset that is named outside any page, as in a style sheet. */
export function assetRequest(
  given: Pick<ResolveRequest, 'url' | 'referrer' | 'computation' | 'warn'>,
): ResolveRequest {
  return {
    role: 'asset',
    page: () => undefined,
    canEmbed: false,
    isImg: false,
    canExpand: false,
    ...given,
  };
}

/** The part of a cache key that tells one usage of a file from another. */
export function usageKey({ role, canEmbed, isImg, canExpand, takesSrcset }: AssetUsage): string {
  const flags = Number(canEmbed) + 2 * Number(isImg) + 4 * Number(canExpand);
  return role + flags + (takesSrcset ? '+' : '');
}
