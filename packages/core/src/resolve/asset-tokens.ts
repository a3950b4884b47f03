// Turns the tokens that `asset()` gave into references of the page.
import type { Problem } from '../errors/problem.ts';
import type { Span } from '../markup/edits.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';
import type { AssetCall } from '../render/asset-token.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { Reference } from '../scan/references.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import { damageProblem, findRemnants } from './damaged-tokens.ts';
import { roleByExtension } from './resolver.ts';
import { type AssetCallsByToken, findTokens, type FoundToken, isUnchanged } from './token-forms.ts';

export type { AssetCallsByToken };

/** A `#` after an `&` belongs to an entity. */
const QUERY_OR_HASH_START = /\?|(?<!&)#/;

/** The only token of `url`, if `url` starts with it as `asset()` gave it. */
function leadingToken(calls: AssetCallsByToken, url: string): FoundToken | undefined {
  const [first, second] = findTokens(calls, url);
  if (!first || second) return undefined;
  return first.start === 0 && isUnchanged(first.form) ? first : undefined;
}

/** The call whose token `url` starts with. */
export function findAssetCall(calls: AssetCallsByToken, url: string): AssetCall | undefined {
  return calls.size === 0 ? undefined : leadingToken(calls, url)?.call;
}

/** Replaces the token at the start of `url` with the path that was given to `asset()`. */
export function expandToken(calls: AssetCallsByToken, url: string): string {
  const { call, end } = leadingToken(calls, url)!;
  return call.path + url.slice(end);
}

function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The path of a reference whose query or fragment holds `token`, as a reference of its own. */
function pathBefore(reference: Reference, token: Span, html: string): Reference | undefined {
  const length = html.slice(reference.start, token.start).search(QUERY_OR_HASH_START);
  if (length <= 0) return undefined;
  return { ...reference, end: reference.start + length, url: withoutQueryAndHash(reference.url) };
}

function roleOf({ call, form }: FoundToken, roleOfPlace: Role | undefined): Role {
  if (roleOfPlace && isCodeRole(roleOfPlace)) return roleOfPlace;
  const isAsset = roleByExtension(withoutQueryAndHash(call.path)) === 'any';
  // What follows an origin must be a file, and no option makes a data URL of a hint.
  return form?.origin && isAsset ? 'hint' : 'any';
}

/**
 * Adds a reference for each token that is not the start of a scanned URL, and leaves out the
 * scanned URLs that such a token is a part of. A damaged token is a problem.
 */
export function withTokenReferences(
  calls: AssetCallsByToken,
  html: string,
  scanned: readonly Reference[],
  rendered: RenderedPage,
): { references: readonly Reference[]; problems: Problem[] } {
  if (calls.size === 0) return { references: scanned, problems: [] };
  const tokens = findTokens(calls, html);
  const remnants = findRemnants(calls, html, tokens, rendered);
  const looseTokens = new Set(tokens);
  const rolesOfPlaces = new Map<FoundToken, Role>();
  const references: Reference[] = [];

  for (const reference of scanned) {
    if (remnants.some((remnant) => overlaps(remnant, reference))) continue;
    const token = tokens.find((found) => overlaps(found, reference));
    // In JSON a token keeps the form that the template gave it.
    if (token && reference.syntax === 'json') continue;
    if (!token || findAssetCall(calls, reference.url)) {
      if (token) looseTokens.delete(token);
      references.push(reference);
      continue;
    }
    const path = pathBefore(reference, token, html);
    if (path) references.push(path);
    else rolesOfPlaces.set(token, reference.role);
  }

  for (const found of looseTokens) {
    const { start, end, token, form } = found;
    const role = roleOf(found, rolesOfPlaces.get(found));
    references.push({ start, end, url: token, role, syntax: 'text', form });
  }
  const damagedCalls = new Set(remnants.map(({ call }) => call));
  return { references, problems: [...damagedCalls].map(damageProblem) };
}
