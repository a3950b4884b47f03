import { readdirSync, statSync } from 'node:fs';
import { levenshtein } from '../utils/libraries.ts';
import { basename, dirname, join, relative, stem } from '../utils/paths.ts';

/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 4)) + 1;
  for (const candidate of candidates) {
    const isOtherType = stem(candidate) === stem(word);
    const edits = Math.min(
      levenshtein().distance(word.toLowerCase(), candidate.toLowerCase()),
      isOtherType ? 2 : Infinity,
    );
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates);
  return found && `Did you mean "${found}"?`;
}

function nearestPath(path: string): string | undefined {
  try {
    if (statSync(path, { throwIfNoEntry: false })) return path;
    const folder = nearestPath(dirname(path));
    const name = folder && nearest(basename(path), readdirSync(folder));
    return name && join(folder, name);
  } catch {
    return undefined;
  }
}

/** Names a file whose path is a likely spelling of one that was tried. */
export function nearMissHint(tried: readonly string[], root: string): string | undefined {
  const near = tried.map(nearestPath).find((path) => path && !tried.includes(path));
  return near && `Did you mean ${relative(root, near)}?`;
}

/** Says which file was probably meant, or else where the search went. */
export function hintForMissing(tried: readonly string[], root: string): string | undefined {
  if (tried.length === 0) return undefined;
  return (
    nearMissHint(tried, root) ??
    `Looked for ${[...new Set(tried)].map((path) => relative(root, path)).join(', ')}.`
  );
}
