import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { digest } from './hash.ts';
import { dirname, join, slash } from './paths.ts';

/** Raise this when what is cached, or the way it is made, changes. */
const VERSION = 1;
const CHECKSUM_LENGTH = 16;

/** In the nearest package's `node_modules`, so that nothing is written into a root of `src`. */
export function cacheFolder(root: string): string {
  const packageFolder = findPackageFolder(root) ?? root;
  return join(packageFolder, `node_modules/.cache/pagewright/v${VERSION}`);
}

let spareFolder: string | undefined;

/** Takes files that must be on the disk when the cache cannot. It lasts as long as the process. */
export function spareCacheFolder(): string {
  if (spareFolder) return spareFolder;
  const folder = slash(mkdtempSync(join(slash(tmpdir()), 'pagewright-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  spareFolder = folder;
  return folder;
}

export function isInSpareCache(file: string): boolean {
  return !!spareFolder && file.startsWith(spareFolder);
}

function findPackageFolder(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;

  const packageFile = join(folder, 'package.json');
  if (existsSync(packageFile)) return folder;
  return findPackageFolder(parent);
}

/** Another process sees the whole file or none of it. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporaryFile = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporaryFile, content);
  renameSync(temporaryFile, file);
}

/** Stores text after a checksum, which reveals a write that was cut short or overlapped. */
export function writeCacheEntry(file: string, text: string): void {
  try {
    const folder = dirname(file);
    if (!existsSync(folder)) {
      mkdirSync(folder, { recursive: true });
    }
    const checksum = digest(text, CHECKSUM_LENGTH);
    writeFileSync(file, checksum + text);
  } catch {
    // An entry that cannot be written only costs time.
  }
}

/** Returns `undefined` for a file that is missing or damaged. */
export function readCacheEntry(file: string): string | undefined {
  // A read that throws takes many times as long.
  if (!existsSync(file)) return undefined;
  try {
    const bytes = readFileSync(file);
    const checksum = bytes.toString('latin1', 0, CHECKSUM_LENGTH);
    const content = bytes.subarray(CHECKSUM_LENGTH);
    if (checksum !== digest(content, CHECKSUM_LENGTH)) return undefined;
    return content.toString();
  } catch {
    return undefined;
  }
}
