import { digest } from '../utils/hash.ts';
import type { Origin } from './marks.ts';

/** A call of `asset()`. It returns a token, which stands for the URL until that is known. */
export interface AssetCall {
  path: string;
  origin: Origin;
}

export const ASSET_TOKEN = /pwa[\da-f]{16}z/gi;

export function tokenFor({ origin, path }: AssetCall): string {
  const hash = digest(`${origin.source.id}${origin.start}${path}`);
  return `pwa${hash}z`;
}
