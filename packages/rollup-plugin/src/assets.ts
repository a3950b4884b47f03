import { withHostErrors } from '@pagewright/adapter-kit';
import {
  encodeFile,
  inlinesAsset,
  isRelativeBase,
  mimeType,
  parseUrl,
  paths,
  urlFor,
} from '@pagewright/core';
import type { ModuleInfo, Plugin, SourceDescription } from 'rollup';
import type { Session } from './session.ts';

export function isAssetId(id: string): boolean {
  const [path, query] = paths.splitQuery(id);
  if (/[?&](?:url|raw)\b/.test(query)) return true;
  return (
    /\.(?:pdf|txt|vtt|eot|webmanifest)$/i.test(path) ||
    (/^(?:image|font|audio|video)\//.test(mimeType(path)) && !/\.m?ts$/.test(path))
  );
}

export const isPlainAsset = ({ meta }: ModuleInfo): boolean => !!meta.pagewright?.isAsset;

/** An expression for the URL of a file of the output, in the chunk at `chunk`. */
export function urlExpression(base: string, path: string, chunk: string): string {
  const url = JSON.stringify(urlFor(base, path, chunk));
  return isRelativeBase(base) ? `new URL(${url}, import.meta.url).href` : url;
}

/** Lets scripts import images and other files, as they can under Vite. Any other plugin may take a file first. */
export function assets(session: Session): Plugin {
  const { project } = session.site;
  const references = new Set<string>();
  return {
    name: 'pagewright:assets',
    load: {
      order: 'post',
      handler(id) {
        if (!paths.isAbsolute(id) || !isAssetId(id)) return undefined;
        const [file, query] = paths.splitQuery(paths.slash(id));
        const { computation } = session.build;
        return withHostErrors(session.root, () => {
          project.checkPublishable(computation, file);
          const module = (value: string): SourceDescription => ({
            code: `export default ${value};`,
            moduleSideEffects: false,
            meta: { pagewright: { isAsset: true } },
          });
          if (/[?&]raw\b/.test(query)) {
            return module(JSON.stringify(project.files.text(computation, file)));
          }
          if (parseUrl(query).inline ?? inlinesAsset(project, computation, file)) {
            return module(JSON.stringify(encodeFile(project, computation, file)));
          }
          const source = project.files.bytes(computation, file);
          const originalFileName = paths.relative(session.root, file);
          const reference = this.emitFile({
            type: 'asset',
            name: paths.basename(file),
            originalFileName,
            source,
          });
          references.add(reference);
          return module(`import.meta.ROLLUP_FILE_URL_${reference}`);
        });
      },
    },
    resolveFileUrl: ({ referenceId, fileName, chunkId }) =>
      references.has(referenceId) ? urlExpression(project.host.base, fileName, chunkId) : undefined,
  };
}
