import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from './paths.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const MAX_UNUSED_MS = 30 * DAY_MS;
/** The time of this file is that of the last pruning. */
const STAMP = 'pruned';

function ageOf(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  return Date.now() - (stats?.mtimeMs ?? 0);
}

function ignoringErrors(work: () => void): void {
  try {
    work();
  } catch {
    // A cache that cannot be changed, or that another process is pruning, only costs space.
  }
}

/** Keeps an entry, a file or a folder, from being pruned. Access times are often turned off. */
export function markAsUsed(entry: string): void {
  ignoringErrors(() => {
    if (ageOf(entry) < DAY_MS) return;
    const now = new Date();
    utimesSync(entry, now, now);
  });
}

function pruneEntries(folder: string): void {
  for (const name of readdirSync(folder)) {
    const entry = join(folder, name);
    ignoringErrors(() => {
      if (ageOf(entry) > MAX_UNUSED_MS) rmSync(entry, { recursive: true });
    });
  }
}

/** Removes the entries that have long been unused. It does so once a day at most. */
export function pruneCache(cacheFolder: string): void {
  ignoringErrors(() => {
    const stamp = join(cacheFolder, STAMP);
    if (ageOf(stamp) < DAY_MS) return;
    // This fails if there is no cache, which leaves nothing to do.
    writeFileSync(stamp, new Date().toISOString());
    for (const kind of readdirSync(cacheFolder, { withFileTypes: true })) {
      if (kind.isDirectory()) pruneEntries(join(cacheFolder, kind.name));
    }
  });
}
