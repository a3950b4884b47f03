import { statSync } from 'node:fs';

/** The size and times of files, which an edit or a removal of any of them changes. */
export function stampOf(...files: string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((it) => it && `${it.size}:${it.mtimeMs}:${it.ctimeMs}`).join();
}

/** No file can be written here: it is a folder, or one of its folders is a file. */
export function isBlocked(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOTDIR';
  }
}
