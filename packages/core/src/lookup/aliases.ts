import type { Alias, Host } from '../host.ts';
import { cssUrls } from '../markup/css-urls.ts';
import { applyEdits } from '../markup/edits.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';
import { isAbsolute, isRelative, join, slash } from '../utils/paths.ts';
import { matches } from '../utils/regexp.ts';

const URL_WITH_HOST = /^(?:https?:)?\/\//i;

/** What an aliased path stands for. */
export interface AliasTarget {
  /** The files to try, in order. */
  paths: string[];
  /** Set when the result may also be the name of a package. */
  bare?: string;
}

function replaceAlias(aliases: readonly Alias[], path: string): string | undefined {
  for (const { find, replacement } of aliases) {
    if (typeof find !== 'string') {
      if (matches(find, path)) return path.replace(find, replacement);
      continue;
    }
    const prefix = find.endsWith('/') ? find : `${find}/`;
    if (path === find || path.startsWith(prefix)) return replacement + path.slice(find.length);
  }
  return undefined;
}

/** A `~` before the alias, as webpack has it, is optional. */
function expandAlias(aliases: readonly Alias[], path: string): string | undefined {
  const replaced = replaceAlias(aliases, path);
  return path.startsWith('~') ? (replaced ?? replaceAlias(aliases, path.slice(1))) : replaced;
}

/** The URL on another host that `url` stands for, if its alias leads to one. */
export function aliasedWebUrl(
  { root, aliases }: Pick<Host, 'root' | 'aliases'>,
  url: string,
): string | undefined {
  const path = withoutQueryAndHash(url);
  const replaced = expandAlias(aliases, path);
  // The path of a network drive starts with two slashes too.
  if (!replaced || !URL_WITH_HOST.test(replaced) || replaced.startsWith(root)) return undefined;
  return replaced + url.slice(path.length);
}

/** Gives nothing if no alias matches. */
export function applyAlias(
  { root, aliases }: Pick<Host, 'root' | 'aliases'>,
  path: string,
): AliasTarget | undefined {
  const replaced = expandAlias(aliases, path);
  if (replaced === undefined) return undefined;

  const target = slash(replaced);
  const fromRoot = join(root, target);
  if (isRelative(target)) return { paths: [fromRoot] };
  if (!isAbsolute(target)) return { paths: [fromRoot], bare: target };
  if (target.startsWith(root)) return { paths: [join(target)] };
  // As in Vite, "/src" may be a path from the root.
  return { paths: [join(target), fromRoot] };
}

/** Writes out each URL of a sheet whose alias leads to another host. Nothing else is escaped anew. */
export function expandWebAliases(
  host: Pick<Host, 'root' | 'aliases'>,
  css: string,
  { importsOnly = false } = {},
): string {
  const hasWebAlias = host.aliases.some(({ replacement }) => URL_WITH_HOST.test(replacement));
  if (!hasWebAlias) return css;
  const urls = cssUrls(css).filter(({ isImport }) => isImport || !importsOnly);
  const edits = urls.flatMap(({ start, end }) => {
    const text = aliasedWebUrl(host, css.slice(start, end));
    return text ? { start, end, text } : [];
  });
  return applyEdits(css, edits);
}
