import { readdirSync } from 'node:fs';
import { glob } from '../utils/libraries.ts';

export const ALL_FILES = '**/*';
export const UNLISTED = ['**/_*', '**/_*/**', '**/node_modules/**'];

/** Gives false at what is left to the glob library: a symbolic link, or an unreadable folder. */
function addFiles(files: string[], root: string, prefix: string): boolean {
  try {
    return readdirSync(`${root}/${prefix}`, { withFileTypes: true }).every((entry) => {
      const { name } = entry;
      if (name.startsWith('.') || name.startsWith('_')) return true;
      if (name === 'node_modules') return true;
      if (entry.isDirectory()) return addFiles(files, root, `${prefix}${name}/`);
      files.push(prefix + name);
      return entry.isFile();
    });
  } catch {
    return false;
  }
}

/** Most sites list only whole folders, and that takes less time than loading the glob library. */
export function listFiles(folder: string, pattern: string, ignore: string[]): string[] {
  const files: string[] = [];
  const isWholeFolder = pattern === ALL_FILES && ignore === UNLISTED;
  if (isWholeFolder && addFiles(files, folder, '')) return files.toSorted();
  return glob().globSync(pattern, { cwd: folder, ignore, expandDirectories: false }).toSorted();
}
