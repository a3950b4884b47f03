import { existsSync } from 'node:fs';
import { splitQuery, withoutBlockSuffix } from './paths.ts';

/** The file in which a module was written: for the content of an element, its template. */
export function sourceFileOf(id: string): string {
  const [file] = splitQuery(id);
  return existsSync(file) ? file : withoutBlockSuffix(file);
}
