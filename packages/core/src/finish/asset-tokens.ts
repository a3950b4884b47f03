import { ASSET_TOKEN } from '../render/asset-token.ts';
import type { PageContext } from './page-context.ts';
import { referenceUrl } from './urls.ts';

/**
 * A template's `asset()` returns a token. In the content of a `script` or `style` element, tokens
 * come through the host's compilers unchanged, and are replaced with their URLs here.
 */
export async function replaceAssetTokens(context: PageContext, code: string): Promise<string> {
  const { references } = context.resolvedPage;
  const tokens = new Set(code.match(ASSET_TOKEN));
  let result = code;
  for (const token of tokens) {
    const resolved = references.find(({ reference }) => reference.url === token);
    if (!resolved) continue;
    const url = await referenceUrl(context, resolved);
    // With a function, a `$` in the URL is not read as a replacement pattern.
    result = result.replaceAll(token, () => url);
  }
  return result;
}
