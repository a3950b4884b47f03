import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { digest } from './hash.ts';
import { dirname, join } from './paths.ts';

/** Raise this when what is cached, or the way it is made, changes. */
const VERSION = 1;
const CHECKSUM_LENGTH = 16;

/** Below the nearest package's `node_modules`, so that a root of `src` gets nothing written into it. */
export function cacheFolder(root: string): string {
  let folder = root;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) {
    folder = dirname(folder);
  }
  return join(
    dirname(folder) === folder ? root : folder,
    `node_modules/.cache/pagewright/v${VERSION}`,
  );
}

/** Another process sees the whole file or none of it. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporary, content);
  renameSync(temporary, file);
}

/** Stores text behind its digest, which shows a write that was cut short or crossed. A failure only costs time. */
export function writeCacheEntry(file: string, text: string): void {
  try {
    if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, digest(text, CHECKSUM_LENGTH) + text);
  } catch {
    return;
  }
}

/** Gives nothing for a file that is missing or damaged. */
export function readCacheEntry(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    const content = bytes.subarray(CHECKSUM_LENGTH);
    return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === digest(content, CHECKSUM_LENGTH)
      ? content.toString()
      : undefined;
  } catch {
    return undefined;
  }
}
