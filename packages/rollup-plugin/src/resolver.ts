import { posix } from 'node:path';
import {
  aliasedWebUrl,
  applyAlias,
  isStyleFile,
  lookUp,
  LOOKUP_RULES,
  paths,
  findPublicFile,
} from '@pagewright/core';
import type { Plugin } from 'rollup';
import { isAssetId, PUBLIC_PREFIX } from './assets.ts';
import type { RollupSession } from './session.ts';

const REMOTE_URL = /^(?:https?:)?\/\//;
/**
 * Gives a script's imports what they have under Vite: aliases, paths from the root, public files,
 * queries, and the CSS and images of packages.
 */
export function resolvePlugin(session: RollupSession): Plugin {
  return {
    name: 'pagewright:resolve',
    async resolveId(specifier, importer, options) {
      if (REMOTE_URL.test(specifier)) return { id: specifier, external: true };
      if (specifier.startsWith('\0')) return undefined;
      const webUrl = importer && aliasedWebUrl(session.site.project.host, specifier);
      if (webUrl) return { id: webUrl, external: true };

      const [path, query] = paths.splitQuery(specifier);
      const isStyleOrAsset = isStyleFile(path) || isAssetId(specifier);
      const candidates = candidatesFor(session, path);
      if (isStyleOrAsset && query) candidates.push(path);

      // The flag keeps the plugin for template imports away. Without its query, `./a.pug?raw`
      // would be taken for a template.
      const custom = { ...options.custom, pagewright: isStyleOrAsset };
      for (const candidate of candidates) {
        const resolveOptions = { ...options, skipSelf: true, custom };
        const resolved = await this.resolve(candidate, importer, resolveOptions);
        if (resolved) return { ...resolved, id: resolved.id + query };
      }

      if (!importer) return undefined;
      if (isAssetId(specifier) && isPublicUrl(session, path)) return PUBLIC_PREFIX + specifier;
      const { site, build } = session;
      const request = { name: path, importers: [`${paths.dirname(importer)}/`] };
      const rules = isStyleOrAsset ? LOOKUP_RULES.packageAsset : LOOKUP_RULES.shortScriptPath;
      const { found } = lookUp(site.project, build.computation, request, rules);
      return found && found.realFile() + query;
    },
  };
}

/** What `path` may stand for: the targets of its alias, and then a file under the root. */
function candidatesFor(session: RollupSession, path: string): string[] {
  const { root, site } = session;
  const candidates: string[] = [];

  const alias = applyAlias(site.project.host, path);
  if (alias?.bare) candidates.push(alias.bare);
  else if (alias) candidates.push(...alias.paths);

  const mayBeFromRoot = path.startsWith('/') && !path.startsWith(root);
  if (mayBeFromRoot && isFile(session, root + path)) candidates.push(root + path);
  return candidates;
}

function isPublicUrl(session: RollupSession, path: string): boolean {
  const isFromRoot = path.startsWith('/') && !posix.normalize(`.${path}`).startsWith('..');
  return isFromRoot && !!findPublicFile(session.site.project, session.build.computation, path);
}

function isFile({ site, build }: RollupSession, path: string): boolean {
  return site.project.files.kind(build.computation, path) === 'file';
}
