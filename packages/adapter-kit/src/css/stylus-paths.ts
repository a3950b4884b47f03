// Stylus prints a partial's URLs as they are written, and its source map does not follow a value
// through variables and mixins. So each is made to start from the entry sheet, under every host.
import {
  type Computation,
  decodePercents,
  encodePath,
  isExternal,
  lookUp,
  lookUpSheet,
  paths,
  type Project,
  withoutQueryAndHash,
} from '@pagewright/core';
import type { StylusHooks, StylusOrigin } from './stylus-plugin.ts';

/** Starts a URL that has been rewritten, so that it is not taken from its partial again. */
export const FROM_ENTRY = '././';

/** Captures the folders before the first star, and the rest. */
const GLOB = /^([^*]+)\/([^/]*\*.*)$/;

/** Stylus takes a backslash for a Windows path, and so for no escape. */
function escapeGlob(path: string): string {
  return path.replace(/[[*?]/g, '[$&]');
}

export function findStylusImport(
  project: Project,
  computation: Computation,
  name: string,
  importer: string,
): ReturnType<StylusHooks['findImport']> {
  // Stylus knows a file by the path that it was reached by, which under pnpm is a link.
  const folder = project.files.realPath(computation, paths.dirname(importer));
  const [, globFolder, pattern] = GLOB.exec(name) ?? [];
  if (globFolder) {
    const steps = ['alias', 'root', 'package', 'tsconfig', 'searchPaths'] as const;
    const request = { name: `${globFolder}/.`, importers: [`${folder}/`] };
    const { found } = lookUp(project, computation, request, { steps, wantsFolder: true });
    return found && { glob: `${escapeGlob(found.file)}/${pattern}` };
  }

  const extension = name.endsWith('.css') ? '.css' : '.styl';
  const file = lookUpSheet(project, computation, name, folder, [extension]).found?.file;
  return file?.endsWith(extension) ? { glob: escapeGlob(file), file } : undefined;
}

/** A URL starts from the file that writes it out. One that a mixin puts together is the caller's. */
function writersOf(
  { files }: Project,
  computation: Computation,
  url: string,
  { files: parts, holder, isInMixin, entry }: StylusOrigin,
): string[] {
  const isWriter = (file: string): boolean =>
    files.kind(computation, file) === 'file' && files.bytes(computation, file).includes(url);
  const writer = [...new Set(parts)].find(isWriter);
  if (writer) return [writer];
  return isInMixin ? [entry, holder] : [holder];
}

/** The path from the entry sheet, if `url` names a file beside the sheet that wrote it. */
export function rebaseStylusUrl(
  project: Project,
  computation: Computation,
  url: string,
  origin: StylusOrigin,
): string | undefined {
  const isKept = url.startsWith('/') || url.startsWith(FROM_ENTRY) || isExternal(url);
  if (isKept || project.options.isIgnored(url)) return undefined;

  const path = withoutQueryAndHash(url);
  const suffix = url.slice(path.length);
  const entryFolder = paths.dirname(origin.entry);
  for (const writer of writersOf(project, computation, url, origin)) {
    const file = project.files.find(computation, paths.dirname(writer), decodePercents(path));
    if (file) return FROM_ENTRY + encodePath(paths.relative(entryFolder, file)) + suffix;
  }
  return undefined;
}
