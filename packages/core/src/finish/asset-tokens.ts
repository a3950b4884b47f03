import { applyEdits, type Edit } from '../markup/edits.ts';
import { findTokens, revealTokens } from '../resolve/token-forms.ts';
import type { PageContext } from './page-context.ts';
import { referenceUrl } from './urls.ts';

/**
 * A template's `asset()` returns a token. In the content of a `script` or `style` element, tokens
 * come through the host's compilers, and are replaced with their URLs here.
 */
export async function replaceAssetTokens(context: PageContext, compiled: string): Promise<string> {
  const { references, assetCalls } = context.resolvedPage;
  if (assetCalls.size === 0) return compiled;

  const code = revealTokens(compiled);
  const edits: Edit[] = [];
  // A compiler may have dropped an escape or joined two strings, so the form is read again.
  for (const { start, end, token, form } of findTokens(assetCalls, code)) {
    const uses = references.filter(({ reference }) => {
      return reference.syntax === 'text' && reference.url === token;
    });
    const sameUse = uses.find(({ reference }) => !reference.form?.origin === !form?.origin);
    const resolved = sameUse ?? uses[0];
    if (!resolved) continue;
    const reference = { ...resolved.reference, form };
    edits.push({ start, end, text: await referenceUrl(context, { ...resolved, reference }) });
  }
  return applyEdits(code, edits);
}
