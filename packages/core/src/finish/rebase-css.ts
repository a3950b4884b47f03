import { findPublicFile } from '../lookup/public-files.ts';
import { replaceCssUrls } from '../markup/css-urls.ts';
import { dataUrl } from '../markup/urls.ts';
import { mimeType } from '../utils/file-types.ts';
import type { PageContext } from './page-context.ts';

interface RebasedSheet {
  css: string;
  /** The files that the sheet's URLs load. */
  references: string[];
}

const BEFORE_QUERY_OR_FRAGMENT = /^[^?#]*/;
const FILE_NAME = /[^/]*$/;
const BEFORE_FRAGMENT = /^[^#]*/;

function toDataUrl(path: string, bytes: Buffer, suffix: string): string {
  const fragment = suffix.replace(BEFORE_FRAGMENT, '');
  return dataUrl(mimeType(path), bytes) + fragment;
}

/** Returns nothing for a URL that stays as it is. A file that is linked joins `references`. */
function rebaseUrl(
  context: PageContext,
  url: string,
  sheetPath: string,
  references: string[],
): string | undefined {
  const { output, outputGraph, project, urlsFrom, computation } = context;
  if (project.host.isDevServer) return undefined;
  const path = outputGraph.resolveCssUrl(url, sheetPath);
  if (path === undefined) return undefined;

  const suffix = url.replace(BEFORE_QUERY_OR_FRAGMENT, '');
  const content = output.read(path);
  const isBuilt = content !== undefined;
  const publicFile = isBuilt ? undefined : findPublicFile(project, computation, path);

  // The host has inlined what it could. It leaves public files, and SVGs with a fragment.
  if (project.options.selfContained) {
    if (publicFile) {
      const bytes = project.files.bytes(computation, publicFile);
      return toDataUrl(path, bytes, suffix);
    }
    const isSvgFragment = path.endsWith('.svg') && suffix.includes('#');
    if (isBuilt && isSvgFragment) return toDataUrl(path, Buffer.from(content), suffix);
  }

  if (!isBuilt && !publicFile && url.startsWith('/')) return undefined;
  references.push(path);
  const kind = isBuilt ? 'asset' : 'public';
  return output.url(path, urlsFrom, kind) + suffix;
}

function rebaseSheet(context: PageContext, sheetPath: string, css: string): RebasedSheet {
  const references: string[] = [];
  const rebased = replaceCssUrls(css, ({ url }) => rebaseUrl(context, url, sheetPath, references));
  return { css: rebased, references };
}

/** Rewrites the URLs in the CSS of the file at `sheetPath`, so that they work from the page. */
export function rebaseCss(context: PageContext, sheetPath: string, css: string): string {
  const pageFolder = context.urlsFrom.replace(FILE_NAME, '');
  const key = `sheet:${sheetPath}:${pageFolder}`;
  const sheet = context.outputGraph.memoByContent(key, () => rebaseSheet(context, sheetPath, css));
  for (const path of sheet.references) context.loadedFiles.add(path);
  return sheet.css;
}
