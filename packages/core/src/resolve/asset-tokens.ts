import { ASSET_TOKEN, type AssetCall } from '../render/asset-token.ts';
import type { Reference } from '../scan/references.ts';

/** In a template, `asset()` returns a token that stands for the URL. These are its calls. */
export type AssetCallsByToken = ReadonlyMap<string, AssetCall>;

const TOKEN_LENGTH = 20;

/** The call whose token `url` starts with. */
export function findAssetCall(calls: AssetCallsByToken, url: string): AssetCall | undefined {
  if (calls.size === 0) return undefined;
  const token = url.slice(0, TOKEN_LENGTH);
  return calls.get(token.toLowerCase());
}

/** Replaces the token at the start of `url` with the path that was given to `asset()`. */
export function expandToken(url: string, call: AssetCall): string {
  return call.path + url.slice(TOKEN_LENGTH);
}

/** The tokens that the scan did not find, as they stand outside the attributes that hold URLs. */
export function findLooseTokens(
  calls: AssetCallsByToken,
  html: string,
  scanned: readonly Reference[],
): Reference[] {
  if (calls.size === 0) return [];
  const scannedOffsets = new Set(scanned.map((reference) => reference.start));
  const references: Reference[] = [];
  for (const match of html.matchAll(ASSET_TOKEN)) {
    const [token] = match;
    const start = match.index;
    if (scannedOffsets.has(start) || !calls.has(token.toLowerCase())) continue;
    const end = start + token.length;
    references.push({ start, end, url: token, role: 'any', syntax: 'text' });
  }
  return references;
}
