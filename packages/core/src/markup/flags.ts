// The queries that say whether a file is inlined.
import { isStyleFile } from '../utils/file-types.ts';

export type Flag = 'inline' | 'no-inline' | 'embed';

/** A flag may be written as `inline`, `inline=` or `inline=true`. */
const FLAG = /^(inline|no-inline|embed)(?:=(?:true)?)?$/;

/** As html-bundler-webpack-plugin writes them. Its `auto` inlines only in development. */
const WEBPACK_FLAGS = new Map<string, Flag>([
  ['inline=false', 'no-inline'],
  ['inline=auto', 'no-inline'],
  ['inline=base64', 'inline'],
  ['inline=escape', 'inline'],
]);

/** The flag that one parameter of the query after `path` is, if any. */
export function flagOf(parameter: string, path: string): Flag | undefined {
  if (parameter === 'include') return isStyleFile(path) ? 'inline' : undefined;
  return (FLAG.exec(parameter)?.[1] as Flag | undefined) ?? WEBPACK_FLAGS.get(parameter);
}
