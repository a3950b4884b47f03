import { existsSync, readdirSync, statSync } from 'node:fs';
import { levenshtein } from '../utils/libraries.ts';
import { basename, dirname, isInside, join, relative, stem } from '../utils/paths.ts';

interface SiteFolders {
  root: string;
  publicDir: string | undefined;
}

/** A wrong extension, as in `logo.png` for `logo.webp`, counts as no more edits than this. */
const WRONG_EXTENSION_DISTANCE = 2;
/** Where, from the root, other tools let a path start. */
const USUAL_BASE_FOLDERS = ['.', 'src'];
const LEADING_DOTS_AND_SLASHES = /^(?:\.{0,2}\/)+/;
const DRIVE = /^[a-z]:/i;

function editDistance(word: string, candidate: string): number {
  const distance = levenshtein().distance(word.toLowerCase(), candidate.toLowerCase());
  if (stem(candidate) !== stem(word)) return distance;
  return Math.min(distance, WRONG_EXTENSION_DISTANCE);
}

/** The candidate that `word` is most likely a misspelling of. */
function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  const maxDistance = Math.max(2, Math.floor(word.length / 4));
  let nearest: string | undefined;
  let nearestDistance = maxDistance + 1;
  for (const candidate of candidates) {
    const distance = editDistance(word, candidate);
    if (distance < nearestDistance) {
      nearest = candidate;
      nearestDistance = distance;
    }
  }
  return nearest;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const suggestion = nearestWord(word, candidates);
  return suggestion && `Did you mean "${suggestion}"?`;
}

/** Corrects the spelling of each part of a path, until the path exists. */
function nearestPath(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats) return path;

    const folder = nearestPath(dirname(path));
    if (!folder) return undefined;

    const name = nearestWord(basename(path), readdirSync(folder));
    if (!name) return undefined;
    return join(folder, name);
  } catch {
    return undefined;
  }
}

/** Suggests a file whose path is spelt nearly like one of `triedPaths`. */
export function nearMissHint(triedPaths: readonly string[], root: string): string | undefined {
  const nearestPaths = triedPaths.map(nearestPath);
  const suggestion = nearestPaths.find((path) => path && !triedPaths.includes(path));
  if (!suggestion) return undefined;
  return `Did you mean ${relative(root, suggestion)}?`;
}

/** Says which file was probably meant, or else which paths were tried. */
export function hintForMissing(triedPaths: readonly string[], root: string): string | undefined {
  if (triedPaths.length === 0) return undefined;

  const hint = nearMissHint(triedPaths, root);
  if (hint) return hint;

  const distinctPaths = [...new Set(triedPaths)];
  const relativePaths = distinctPaths.map((path) => relative(root, path));
  return `Looked for ${relativePaths.join(', ')}.`;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** For a path in a page or a sheet. If it exists from the root or `src`, says how to write it. */
export function hintForMissingUrl(
  path: string,
  triedPaths: readonly string[],
  { root, publicDir }: SiteFolders,
): string | undefined {
  const name = path.replace(LEADING_DOTS_AND_SLASHES, '');
  const folder = USUAL_BASE_FOLDERS.find((candidate) => isFile(join(root, candidate, name)));
  const file = folder && join(root, folder, name);
  // A file that was tried and refused differs in case, on a disk that ignores case.
  if (!file || triedPaths.includes(file)) return hintForMissing(triedPaths, root);

  const servedFolder = publicDir && isInside(publicDir, file) ? publicDir : root;
  const hint = `Did you mean "/${relative(servedFolder, file)}"? That path works from any file.`;
  const isBelowFolder = !path.startsWith('/') && join(root, folder, path) === file;
  return isBelowFolder ? `${hint} Or set searchPaths: ['${folder}'].` : hint;
}

/** How to show an option's path that names nothing, with a hint if it was written as a URL is. */
export function describeOptionPath(path: string, root: string): { name: string; hint?: string } {
  const fromRoot = relative(root, path);
  if (isInside(root, path)) return { name: fromRoot || '.' };

  // Windows has put a drive before the slash.
  const written = path.replace(DRIVE, '');
  const [, topName = ''] = written.split('/');
  if (!topName || !existsSync(join(root, topName))) {
    return { name: path.length < fromRoot.length ? path : fromRoot };
  }
  const hint = `Write "${written.slice(1)}". In an option, "/" is the top of the disk, not the root.`;
  return { name: written, hint };
}
