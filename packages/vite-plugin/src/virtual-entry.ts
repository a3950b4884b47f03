import { existsSync } from 'node:fs';
import { type Entry, paths } from '@pagewright/core';

/** Whether another plugin makes an entry, with no file. Its id may still look like a path. */
export function isVirtualEntry({ id, code }: Pick<Entry, 'id' | 'code'>): boolean {
  if (code !== undefined) return false;
  const [file] = paths.splitQuery(id);
  return !paths.isAbsolute(file) || !existsSync(file);
}
