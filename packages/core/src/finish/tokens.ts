import { ASSET_TOKEN } from '../render/scope.ts';
import type { PageContext } from './page-context.ts';
import { urlText } from './urls.ts';

/** An element's content may hold results of `asset()`. They come through the host as they went in, and get URLs here. */
export async function fillTokens(context: PageContext, code: string): Promise<string> {
  for (const token of new Set(code.match(ASSET_TOKEN))) {
    const resolved = context.resolvedPage.references.find(
      ({ reference }) => reference.url === token,
    );
    if (resolved) {
      code = code.replaceAll(token, (await urlText(context, resolved)).replaceAll('$', '$$$$'));
    }
  }
  return code;
}
