import { posix } from 'node:path';
import { withoutQueryAndHash } from '../markup/urls.ts';
import type { Reference } from '../scan/references.ts';

function isScriptPreload({ role, tag }: Reference): boolean {
  return role === 'classic' && tag?.name === 'link';
}

function pathOf({ url }: Reference): string {
  return posix.normalize(withoutQueryAndHash(url));
}

/** `as="script"` does not say which kind of script it is for. The page's other tags do. */
export function withModulePreloads(references: readonly Reference[]): readonly Reference[] {
  if (!references.some(isScriptPreload)) return references;
  const modules = references.filter(({ role }) => role === 'module');
  const modulePaths = new Set(modules.map(pathOf));
  return references.map((reference) => {
    const isForModule = isScriptPreload(reference) && modulePaths.has(pathOf(reference));
    return isForModule ? { ...reference, role: 'module' } : reference;
  });
}
