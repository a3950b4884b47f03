import { existsSync } from 'node:fs';
import { paths } from '@pagewright/core';
import type { PartialResolvedId } from 'rollup';

/** For `this.resolve`. Rollup's CommonJS plugin loads all that it resolves, except a require. */
export const WITHOUT_LOADING = { custom: { 'node-resolve': { isRequire: true } } };

/** The URL to write for `url`, if the host resolved it as external. */
export function externalUrlOf(
  url: string,
  importer: string,
  resolved: Pick<PartialResolvedId, 'id' | 'external'> | null,
): string | undefined {
  if (!resolved?.external) return undefined;

  // For the option `external`, a host gives the path on the disk, which is no URL.
  const id = paths.slash(resolved.id);
  const [file] = paths.splitQuery(id);
  const isBesideImporter = id === paths.join(paths.dirname(importer), url);
  const isOnDisk = isBesideImporter || (paths.isAbsolute(file) && existsSync(file));
  return isOnDisk ? url : id;
}
