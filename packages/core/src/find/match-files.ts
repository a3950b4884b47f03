import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { picomatch } from '../utils/libraries.ts';
import { basename, relative, resolve, slashGlob } from '../utils/paths.ts';

export interface MatchedFile {
  file: string;
  /** The path below the folder, or below the glob's fixed start. */
  name: string;
}

const LEADING_DOT_SLASH = /^\.\//;
/** A `_` that starts a name, or one of the choices in `{a,b}` or `(a|b)`. */
const SPELT_UNDERSCORE = /(?:^|^[@+]?\(|^\{|[,|])_/;

export function isExclusion(pattern: string): boolean {
  return pattern.startsWith('!');
}

export function toGlobFromRoot(root: string, pattern: string): string {
  const glob = slashGlob(pattern).replace(`${root}/`, '');
  return glob.replace(LEADING_DOT_SLASH, '');
}

/** Splits a glob into the folder that it starts with, and the rest. */
function splitGlob(root: string, pattern: string): { base: string; glob: string } {
  return picomatch().scan(toGlobFromRoot(root, pattern), { unescape: true });
}

function exclusionGlobsOf(root: string, items: readonly unknown[]): string[] {
  const globs: string[] = [];
  for (const item of items) {
    if (typeof item !== 'string' || !isExclusion(item)) continue;
    const glob = toGlobFromRoot(root, item.slice(1));
    // The second glob is for an exclusion that names a folder.
    globs.push(glob, `${glob}/**`);
  }
  return globs;
}

/** A name that starts with `_` is listed only if a part of the glob spells that `_` out. */
function listNames(
  { files }: Project,
  computation: Computation,
  folder: string,
  glob: string,
): readonly string[] {
  const speltParts = glob.split('/').filter((part) => SPELT_UNDERSCORE.test(part));
  if (speltParts.length === 0) return files.list(computation, folder, glob);

  const isSpelt = picomatch()(speltParts);
  const isAllowed = (part: string): boolean => !part.startsWith('_') || isSpelt(part);
  const names = files.list(computation, folder, glob, ['**/node_modules/**']);
  return names.filter((name) => name.split('/').every(isAllowed));
}

/**
 * The files that `pattern` names, which is a file, a folder or a glob. `allItems` is the list that
 * it stands in, where the patterns that start with `!` exclude files.
 */
export function matchFiles(
  project: Project,
  computation: Computation,
  pattern: string,
  allItems: readonly unknown[],
): MatchedFile[] {
  const { files } = project;
  const { root } = project.host;
  // The pattern is tried as a plain path first, as a folder's name, or the root, may hold brackets.
  const path = resolve(root, pattern);
  const kind = files.kind(computation, path);
  if (kind === 'file') return [{ file: path, name: basename(path) }];

  const { base, glob } = kind ? { base: path, glob: '**/*' } : splitGlob(root, pattern);
  if (!glob) return [];
  const folder = resolve(root, base);
  const names = listNames(project, computation, folder, glob);
  const matches = names.map((name) => ({ file: `${folder}/${name}`, name }));

  const exclusions = exclusionGlobsOf(root, allItems);
  if (exclusions.length === 0) return matches;
  const isExcluded = picomatch()(exclusions, { dot: true });
  return matches.filter(({ file, name }) => !isExcluded(relative(root, file)) && !isExcluded(name));
}
