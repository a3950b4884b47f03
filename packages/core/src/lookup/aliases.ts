import type { Alias, Host } from '../host.ts';
import { isAbsolute, isRelative, join, slash } from '../utils/paths.ts';
import { matches } from '../utils/regexp.ts';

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

/** Gives nothing if no alias matches. A `~` before the alias, as webpack has it, is optional. */
export function applyAlias(
  { root, aliases }: Pick<Host, 'root' | 'aliases'>,
  path: string,
): AliasTarget | undefined {
  let replaced = replaceAlias(aliases, path);
  if (path.startsWith('~')) replaced ??= replaceAlias(aliases, path.slice(1));
  if (replaced === undefined) return undefined;

  const target = slash(replaced);
  const fromRoot = join(root, target);
  if (isRelative(target)) return { paths: [fromRoot] };
  if (!isAbsolute(target)) return { paths: [fromRoot], bare: target };
  if (target.startsWith(root)) return { paths: [join(target)] };
  // As in Vite, "/src" may be a path from the root.
  return { paths: [join(target), fromRoot] };
}
