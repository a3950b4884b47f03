// Says what a token stands for: a call of `asset()`, or a reference in another page's `content`.
import { Problem } from '../errors/problem.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { AssetCall, ContentReference } from '../render/asset-token.ts';
import type { Reference } from '../scan/references.ts';
import { isCodeRole } from '../scan/rules.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import { expandToken } from './asset-tokens.ts';
import { parseUrl } from './parse-url.ts';
import type { PageToResolve } from './prepare-page.ts';
import type { ResolvedUrl } from './target.ts';

const NOWHERE = 'https://site.invalid';

/**
 * The reference as it is to be treated in `output`. There it may be escaped text, whose tag cannot
 * be seen. A feed's reader needs a file with an absolute URL, as a social image's does.
 */
function asShown(
  reference: Reference,
  { role, isOptional }: ContentReference,
  output: string,
): Reference {
  const isAbsolute = isPlainOutput(output);
  if (!isAbsolute) {
    return reference.syntax === 'text' ? { ...reference, role, isOptional } : reference;
  }
  const keepsRole = role === 'link' || role === 'manifest' || isCodeRole(role);
  return { ...reference, role: keepsRole ? role : 'social', isOptional, isAbsolute };
}

/** Nothing can be inlined or embedded where only a URL can stand. */
function urlAsShown(url: string, { syntax, isAbsolute }: Reference): string {
  if (syntax !== 'text' && !isAbsolute) return url;
  const { query, hash } = parseUrl(url);
  return withoutQueryAndHash(url) + query + hash;
}

/** A relative URL that names no file must still lead where it does from its own page. */
function fromOwnPage(url: string, { page }: ContentReference): ResolvedUrl | undefined {
  if (url.startsWith('/')) return undefined;
  const { pathname, search, hash } = new URL(url, NOWHERE + page.url);
  const target = { ...page, url: pathname, output: pathname.slice(1) };
  return { target: { kind: 'page', page: target }, suffix: search + hash };
}

function warnOfMissingSite(project: Project, file: string): void {
  if (project.options.site) return;
  const reason = `The URLs in the pages' content are not absolute, as a feed's reader needs them.`;
  const hint = 'Set the option "site" to the URL that the pages are served from.';
  project.warnOnce(new Problem(reason, { place: { file }, hint }));
}

/** `fallback` is for a path that leads nowhere, as its token must not stay in the page. */
export function readCall(
  project: Project,
  { assetCalls, page }: PageToResolve,
  scanned: Reference,
  { content }: AssetCall,
): { reference: Reference; url: string; fallback: ResolvedUrl } {
  const url = expandToken(assetCalls, scanned.url);
  const verbatim: ResolvedUrl = { target: { kind: 'verbatim', url }, suffix: '' };
  if (!content) return { reference: scanned, url, fallback: verbatim };

  const reference = asShown(scanned, content, page?.output ?? '');
  if (reference.isAbsolute) warnOfMissingSite(project, page!.file);
  const fallback = fromOwnPage(url, content) ?? verbatim;
  return { reference, url: urlAsShown(url, reference), fallback };
}
