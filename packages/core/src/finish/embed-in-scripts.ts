// Under `inline: true` the host inlines the assets that scripts import, but not a worker or a
// public file. Their URLs are found here, in the finished chunks.
import { findPublicFile } from '../lookup/public-files.ts';
import { dataUrl, isRelativeBase } from '../markup/urls.ts';
import { mimeType } from '../utils/file-types.ts';
import { escapeRegExp } from '../utils/regexp.ts';
import type { PageContext } from './page-context.ts';

export interface CodeWithFiles {
  code: string;
  /** The files that the code still loads. */
  outsideFiles: string[];
}

/** The string in `new URL("…", import.meta.url)`, or in a worker `new URL("…", location.href)`. */
const RELATIVE_URL =
  /(?<=\bnew URL\(\s*["'`])[^"'`$]+(?=["'`]\s*,[^,()]*\b(?:import\.meta\.url|location\.href))/g;
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*["'`]\.\.?\//;
const SCRIPT_FILE = /\.[cm]?js$/;

function urlPattern(base: string): RegExp {
  if (isRelativeBase(base)) return RELATIVE_URL;
  return new RegExp(`(?<=["'\`])${escapeRegExp(base)}[^"'\`$\\s]+(?=["'\`])`, 'g');
}

function readFile({ output, project, computation }: PageContext, path: string): Buffer | undefined {
  const content = output.read(path);
  if (content !== undefined) return Buffer.from(content);
  const publicFile = findPublicFile(project, computation, path);
  return publicFile ? project.files.bytes(computation, publicFile) : undefined;
}

/** Gives nothing for a worker that needs files beside it, which a data URL has none of. */
function toDataUrl(context: PageContext, path: string, bytes: Buffer): string | undefined {
  if (!SCRIPT_FILE.test(path)) return dataUrl(mimeType(path), bytes);
  const worker = bytes.toString();
  const namesOtherFiles = worker.search(urlPattern(context.project.host.base)) >= 0;
  if (namesOtherFiles || RELATIVE_IMPORT.test(worker)) return undefined;
  return dataUrl(mimeType(path), bytes);
}

function embedFiles(context: PageContext, chunkPath: string, chunkCode: string): CodeWithFiles {
  const { output, outputGraph, project } = context;
  const outsideFiles = new Set(output.chunk(chunkPath)?.assets);
  const code = chunkCode.replace(urlPattern(project.host.base), (url) => {
    const path = output.pathOf(url, chunkPath);
    if (path === undefined || output.chunk(path) || path.endsWith('.html')) return url;
    const bytes = readFile(context, path);
    if (!bytes) return url;

    const embedded = toDataUrl(context, path, bytes);
    if (!embedded) {
      outsideFiles.add(path);
      return url;
    }
    outsideFiles.delete(path);
    outputGraph.embeddedFiles.add(path);
    const fragment = url.replace(/^[^#]*/, '');
    return embedded + fragment;
  });
  return { code, outsideFiles: [...outsideFiles] };
}

/** A chunk's code as a page is to hold it, and the files that it then loads. */
export function chunkForPage(context: PageContext, path: string): CodeWithFiles {
  const { output, outputGraph, project } = context;
  const { code = '', assets = [] } = output.chunk(path) ?? {};
  if (!project.options.selfContained) return { code, outsideFiles: [...assets] };
  return outputGraph.memoByContent(`embedded:${path}`, () => embedFiles(context, path, code));
}
