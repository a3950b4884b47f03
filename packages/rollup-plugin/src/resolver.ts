import { applyAlias, isStyleFile, packagePaths, paths, STYLE_FIELDS } from '@pagewright/core';
import type { Plugin } from 'rollup';
import { isAssetId } from './assets.ts';
import type { Session } from './session.ts';

/** Gives a script's imports what Vite's have: aliases, paths from the root, queries, and a package's CSS and images. */
export function resolver(session: Session): Plugin {
  return {
    name: 'pagewright:resolve',
    async resolveId(specifier, importer, options) {
      if (/^(?:https?:)?\/\//.test(specifier)) return { id: specifier, external: true };
      if (specifier.startsWith('\0')) return undefined;
      const { project } = session.site;
      const { computation } = session.build;
      const [path, query] = paths.splitQuery(specifier);
      const isOurs = isStyleFile(path) || isAssetId(specifier);
      const isFile = (it: string): boolean => project.files.kind(computation, it) === 'file';
      const alias = applyAlias(project.host, path);
      const candidates = alias?.bare ? [alias.bare] : (alias?.paths ?? []);
      if (path.startsWith('/') && !path.startsWith(session.root) && isFile(session.root + path)) {
        candidates.push(session.root + path);
      }
      if (isOurs && query) candidates.push(path);
      // Without its query, `./a.pug?raw` would be taken for a template.
      const custom = { ...options.custom, pagewright: isOurs };
      for (const candidate of candidates) {
        const resolved = await this.resolve(candidate, importer, {
          ...options,
          skipSelf: true,
          custom,
        });
        if (resolved) return { ...resolved, id: resolved.id + query };
      }
      if (!isOurs || !importer || paths.isRelative(path) || paths.isAbsolute(path)) {
        return undefined;
      }
      const inPackage = packagePaths(
        project,
        computation,
        path,
        paths.dirname(importer),
        STYLE_FIELDS,
      ).find(isFile);
      return inPackage && project.files.realPath(computation, inPackage) + query;
    },
  };
}
