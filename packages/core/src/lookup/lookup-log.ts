import { createDebug } from '../utils/debug.ts';
import { relative } from '../utils/paths.ts';

const debug = createDebug('lookup');

interface Search {
  /** The path as it is written. */
  path: string;
  /** The file or folder that it starts from. */
  from: string;
  /** Where it was looked for in vain. */
  tried: readonly string[];
  found: string | undefined;
}

/** Says in the debug log where a path was looked for. */
export function logSearch(root: string, { path, from, tried, found }: Search): void {
  if (!debug) return;
  const show = (file: string): string => relative(root, file);
  const outcome = found ? `is ${show(found)}` : 'is not found';
  const misses = [...new Set(tried)].map(show).join(', ');
  const detail = misses && ` (not at ${misses})`;
  debug(`"${path}" in ${show(from)} ${outcome}${detail}`);
}
