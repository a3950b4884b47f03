import { posix } from 'node:path';
import { withHostErrors } from '@pagewright/adapter-kit';
import {
  fileToDataUrl,
  shouldInlineAsset,
  isAssetFile,
  parseUrl,
  paths,
  findPublicFile,
} from '@pagewright/core';
import type { ModuleInfo, Plugin, PluginContext, SourceDescription } from 'rollup';
import { AS_JAVASCRIPT } from './rolldown/api.ts';
import { urlExpression, urlMarker } from './script-urls.ts';
import type { RollupSession } from './session.ts';

/** Starts the id of a public file, which is no other plugin's to load. Its URL follows. */
export const PUBLIC_PREFIX = '\0pagewright-public:';

const URL_OR_RAW_QUERY = /[?&](?:url|raw)\b/;
const STRING_EXPORT = /^export default ["']([^"'\n]+)["'];?\s*$/;
const RAW_QUERY = /[?&]raw\b/;

export function isAssetId(id: string): boolean {
  const [path, query] = paths.splitQuery(id);
  return URL_OR_RAW_QUERY.test(query) || isAssetFile(path);
}

/** Whether `assetsPlugin` loaded the module, as opposed to one of the user's plugins. */
export function isPlainAsset({ meta }: ModuleInfo): boolean {
  return !!meta.pagewright?.isAsset;
}

/**
 * Lets scripts import images and other files, as they can under Vite. Its `load` hook comes last,
 * so that any other plugin may take a file first.
 */
export function assetsPlugin(session: RollupSession): Plugin {
  const { project } = session.site;
  const referenceIds = new Set<string>();

  function loadAsset(context: PluginContext, id: string): SourceDescription {
    const { computation } = session.build;
    const [file, query] = paths.splitQuery(paths.slash(id));
    project.checkPublishable(computation, file);

    if (RAW_QUERY.test(query)) {
      const text = project.files.text(computation, file);
      return assetModule(JSON.stringify(text));
    }

    const isInlined = parseUrl(query).inline ?? shouldInlineAsset(project, computation, file);
    if (isInlined) {
      const dataUrl = fileToDataUrl(project, computation, file);
      return assetModule(JSON.stringify(dataUrl));
    }

    const referenceId = context.emitFile({
      type: 'asset',
      name: paths.basename(file),
      originalFileName: paths.relative(session.root, file),
      source: project.files.bytes(computation, file),
    });
    referenceIds.add(referenceId);
    return assetModule(`import.meta.ROLLUP_FILE_URL_${referenceId}`);
  }

  /** A public file is copied anyway, so a size limit does not inline it. */
  function loadPublicFile(context: PluginContext, url: string): SourceDescription {
    const [path, query] = paths.splitQuery(url);
    const file = findPublicFile(project, session.build.computation, path)!;
    const isInlined = parseUrl(query).inline ?? session.options.selfContained;
    if (RAW_QUERY.test(query) || isInlined) return loadAsset(context, file + query);

    const marker = urlMarker({ kind: 'public', path: posix.normalize(path).slice(1) });
    return assetModule(marker);
  }

  return {
    name: 'pagewright:assets',
    load: {
      order: 'post',
      handler(id) {
        if (id.startsWith(PUBLIC_PREFIX)) {
          const url = id.slice(PUBLIC_PREFIX.length);
          return withHostErrors(session.root, () => loadPublicFile(this, url));
        }
        if (!paths.isAbsolute(id) || !isAssetId(id)) return undefined;
        if (session.isLoadedByHost(id)) return undefined;
        return withHostErrors(session.root, () => loadAsset(this, id));
      },
    },
    // A self-contained page cannot use the URL of a file that another plugin has copied.
    transform(code, id) {
      if (!session.options.selfContained || !exportsUrlOfCopy(code, id)) return undefined;
      return withHostErrors(session.root, () => ({
        ...loadAsset(this, id),
        map: { mappings: '' },
      }));
    },
    resolveFileUrl({ referenceId, fileName, chunkId }) {
      if (!referenceIds.has(referenceId)) return undefined;
      return urlExpression(project.host.base, fileName, chunkId);
    },
  };
}

/** Whether an asset's module exports a path with its extension, as opposed to its content. */
function exportsUrlOfCopy(code: string, id: string): boolean {
  if (!paths.isAbsolute(id) || id.includes('?') || !isAssetId(id)) return false;
  const [, url = ''] = STRING_EXPORT.exec(code) ?? [];
  return !url.startsWith('data:') && paths.extension(url) === paths.extension(id);
}

function assetModule(expression: string): SourceDescription {
  return {
    code: `export default ${expression};`,
    moduleSideEffects: false,
    meta: { pagewright: { isAsset: true } },
    ...AS_JAVASCRIPT,
  };
}
