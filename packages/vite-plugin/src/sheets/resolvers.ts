// Vite resolves a sheet's imports without asking any plugin. It makes those resolvers on first use,
// with `config.createResolver`, so that is wrapped. Only what Vite does not find is looked up.
import { isStyleFile, paths, type Project, tsconfigPaths } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { copiedFileAt } from './copies.ts';
import { hideIgnoredUrl } from './ignores.ts';
import { readOnce } from './read-once.ts';
import { standInFor } from './server-imports.ts';
import { standInForWebAlias } from './web-aliases.ts';

/** webpack's `~` before an alias or a package. `~/` is only ever an alias of the user's. */
export const TILDE = /^~(?!\/)/;
const FROM_ROOT = /^\/(?!\/)/;

/** Does nothing if Vite's config has another shape. */
export function extendSheetResolvers(config: ResolvedConfig, getProject: () => Project): void {
  if (typeof config.createResolver !== 'function') return;
  const create = config.createResolver.bind(config);

  const createResolver: ResolvedConfig['createResolver'] = (options) => {
    const resolve = create(options);
    if (!options?.mainFields?.includes('style')) return resolve;
    const isForPlainCss = options.extensions?.join() === '.css';
    // `~kit` never means a file beside the sheet, which may well be `kit.scss` itself.
    const resolveName = create({ ...options, preferRelative: false });

    return async (id, importer, ...rest) => {
      const request = { id, importer: importer ?? '', isForPlainCss };
      const standIn =
        hideIgnoredUrl(getProject(), id, importer) ??
        standInForWebAlias(getProject(), config.cacheDir, request);
      if (standIn) return standIn;
      const file = (await resolve(id, importer, ...rest)) ?? copiedFileAt(getProject(), id);
      if (file) return file;
      if (TILDE.test(id)) return resolveName(id.slice(1), importer, ...rest);
      for (const path of tsconfigPathsOf(getProject(), id, importer)) {
        const mapped = await resolve(path, importer, ...rest);
        if (mapped) return mapped;
      }
      for (const folder of paths.isAbsolute(id) ? [] : getProject().searchPaths) {
        const searched = await resolve(paths.join(folder, id), importer, ...rest);
        // Vite also asks for a partial's `url()`, which must first be tried from the entry sheet.
        if (searched && isStyleFile(searched)) return searched;
      }
      const isServerImport = isForPlainCss && FROM_ROOT.test(id) && !mayBeComposed(id, importer);
      return isServerImport ? standInFor(config.cacheDir, id) : undefined;
    };
  };
  Object.assign(config, { createResolver });
}

/** Vite applies a tsconfig only to the files that it includes, which sheets seldom are. */
function tsconfigPathsOf(project: Project, id: string, importer: string | undefined): string[] {
  if (!importer || paths.isRelative(id) || paths.isAbsolute(id)) return [];
  const folder = paths.dirname(paths.slash(importer));
  return readOnce((computation) => tsconfigPaths(project, computation, id, folder));
}

/** For `composes`, Vite goes on to try the extensions of Sass and Less. */
function mayBeComposed(id: string, importer = ''): boolean {
  return importer.includes('.module.') && !paths.extension(id);
}
