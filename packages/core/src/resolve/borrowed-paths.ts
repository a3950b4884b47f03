// An index that prints `post.data.cover` gets a path that was written for the post's folder.
import { placeOf, Problem } from '../errors/problem.ts';
import type { Catalog, CatalogView } from '../find/catalog.ts';
import type { SitePage } from '../find/pages.ts';
import { readSource } from '../load/source.ts';
import type { Found } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import { cached, isObject } from '../utils/collections.ts';
import { dirname, relative } from '../utils/paths.ts';
import { parseUrl } from './parse-url.ts';
import type { ResolveRequest } from './request.ts';

const RELATIVE_FILE = /^[^/\n:][^\n:]{0,250}\.\w{2,5}(?:[?#]\S*)?$/;
const MAX_DEPTH = 3;

const ownersByCatalog = new WeakMap<Catalog, Map<string, SitePage[]>>();

function* stringsIn(value: unknown, depth: number): Generator<string> {
  if (typeof value === 'string') yield value;
  if (!isObject(value) || depth === 0) return;
  // Getters are not run, as no template has asked for them.
  for (const member of Object.values(Object.getOwnPropertyDescriptors(value))) {
    yield* stringsIn(member.value, depth - 1);
  }
}

/** By each value that looks like a relative path: the pages that have it in their data. */
function indexOwners({ pages }: Catalog): Map<string, SitePage[]> {
  const owners = new Map<string, SitePage[]>();
  for (const page of pages) {
    // The items of a pagination are not the page's own.
    if (page.data.pagination) continue;
    for (const text of stringsIn(page.data, MAX_DEPTH)) {
      if (RELATIVE_FILE.test(text)) cached(owners, text, () => []).push(page);
    }
  }
  return owners;
}

/** For a path that no file of the render wrote, and that names a file beside a page that has it. */
export function borrowedPathProblem(
  project: Project,
  { current }: CatalogView,
  { url, role, referrer, computation, page }: ResolveRequest,
  found: Found | undefined,
): Problem | undefined {
  if (url.startsWith('/') || (found && found.kind !== 'file')) return undefined;
  const owners = cached(ownersByCatalog, current, () => indexOwners(current)).get(url);
  if (!owners || referrer.isWritten()) return undefined;
  const reader = page()?.file;
  const isOwnPath = (owner: SitePage): boolean =>
    owner.file === reader || owner.file === referrer.files[0];
  if (owners.some(isOwnPath)) return undefined;

  const { path } = parseUrl(url);
  const fileOf = (owner: SitePage): string | undefined =>
    project.files.find(computation, dirname(owner.file), path);
  const owner =
    owners.find((it) => ![undefined, found?.file].includes(fileOf(it))) ??
    (found || role === 'link' ? undefined : owners[0]);
  if (!owner) return undefined;

  const show = (file: string): string => relative(project.host.root, file);
  const start = `from ${show(referrer.place().file)}, which shows it`;
  const reason = found
    ? `"${url}" is taken for ${show(found.file)} ${start}.`
    : `Cannot find "${url}" ${start}.`;
  return new Problem(reason, {
    place: placeOf(url, [readSource(project, computation, owner.file)]) ?? { file: owner.file },
    hint: "For another page's path, write asset(path, page), as in asset(post.data.cover, post).",
  });
}

/** For such a path that names no file. Only what any missing path would stop is stopped. */
export function reportBorrowed(
  { options }: Project,
  { role, isOptional, warn }: ResolveRequest,
  problem: Problem,
): undefined {
  if (role !== 'link' && !isOptional && options.missing !== 'warn') throw problem;
  warn(problem);
}
