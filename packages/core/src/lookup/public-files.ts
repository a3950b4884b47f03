// The files that are served as they are: those of the public folder, and of the option `copy`.
import { posix } from 'node:path';
import type { NamedOutput } from '../options/named-outputs.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { basename, isInside, relative } from '../utils/paths.ts';

/** Where the source of a member of `copy` goes. A file keeps its name if the key is a folder. */
export function destinationOf(
  { files }: Project,
  computation: Computation,
  { output, source }: NamedOutput,
): string {
  const isFolderKey = output === '' || output.endsWith('/');
  if (!isFolderKey) return output;
  const isFile = files.kind(computation, source) === 'file';
  return isFile ? output + basename(source) : output.slice(0, -1);
}

function findInCopy(
  project: Project,
  computation: Computation,
  member: NamedOutput,
  path: string,
): string | undefined {
  const { files } = project;
  const destination = destinationOf(project, computation, member);
  if (path === destination) return files.find(computation, '', member.source);
  const prefix = destination && `${destination}/`;
  if (!path.startsWith(prefix)) return undefined;
  return files.find(computation, member.source, path.slice(prefix.length));
}

/** The file that the option `copy` puts at a path of the output. */
export function findCopiedFile(
  project: Project,
  computation: Computation,
  outputPath: string,
): string | undefined {
  if (project.copy.length === 0) return undefined;
  // Nothing above the output folder is served, however the path is spelt.
  const path = posix.join('/', outputPath.replaceAll('\\', '/')).slice(1);
  for (const member of project.copy) {
    const file = findInCopy(project, computation, member, path);
    if (file && !project.isDenied(computation, file)) return file;
  }
  return undefined;
}

/** The file that is served as it is at a path of the output. */
export function findPublicFile(
  project: Project,
  computation: Computation,
  outputPath: string,
): string | undefined {
  const { publicDir } = project.host;
  const file = publicDir && project.files.find(computation, publicDir, outputPath);
  return file ?? findCopiedFile(project, computation, outputPath);
}

/** Where the option `copy` puts a source file, if it does. */
export function copiedPathOf(
  project: Project,
  computation: Computation,
  file: string,
): string | undefined {
  const realPath = (path: string): string => project.files.realPath(computation, path);
  for (const member of project.copy) {
    // Under pnpm, a package's file may be named by its real path and the folder by its link.
    const isBelow = isInside(member.source, file);
    const [folder, path] = isBelow ? [member.source, file] : [member.source, file].map(realPath);
    if (!isInside(folder!, path!)) continue;
    return posix.join(destinationOf(project, computation, member), relative(folder!, path!));
  }
  return undefined;
}
