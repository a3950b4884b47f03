import type { Host } from '../host.ts';
import { isAbsolute, isRelative, join, slash } from '../utils/paths.ts';

type Settings = Pick<Host, 'root' | 'aliases'>;

function substitute({ aliases }: Settings, path: string): string | undefined {
  for (const { find, replacement } of aliases) {
    if (typeof find !== 'string') {
      if (path.search(find) >= 0) return path.replace(find, replacement);
    } else if (path === find || path.startsWith(find.endsWith('/') ? find : `${find}/`)) {
      return replacement + path.slice(find.length);
    }
  }
  return undefined;
}

/** What an aliased path stands for: the files to try, or the name of a package. A leading `~` is optional. */
export function applyAlias(
  host: Settings,
  path: string,
): { paths: string[]; bare?: string } | undefined {
  const replaced =
    substitute(host, path) ?? (path.startsWith('~') ? substitute(host, path.slice(1)) : undefined);
  if (replaced === undefined) return undefined;
  const target = slash(replaced);
  // As in Vite, "/src" may be a path from the root.
  if (isAbsolute(target)) {
    return {
      paths: [join(target), ...(target.startsWith(host.root) ? [] : [join(host.root, target)])],
    };
  }
  return isRelative(target)
    ? { paths: [join(host.root, target)] }
    : { paths: [join(host.root, target)], bare: target };
}
