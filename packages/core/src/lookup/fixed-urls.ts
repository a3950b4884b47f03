// The options `copy` and `entries` give some source files a URL of the user's choice.
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { copiedPathOf, findCopiedFile } from './public-files.ts';

/** A file that has its URL already. `path` is from the output folder. */
export interface FoundPublic {
  kind: 'public';
  file: string;
  path: string;
  /** It is one of the named `entries`, so what is at `path` is built from `file`. */
  isEntry?: boolean;
}

export function findByFixedUrl(
  project: Project,
  computation: Computation,
  path: string,
): FoundPublic | undefined {
  const entry = project.namedEntries.find(({ output }) => output === path);
  if (entry) return { kind: 'public', file: entry.source, path, isEntry: true };
  const file = findCopiedFile(project, computation, path);
  return file ? { kind: 'public', file, path } : undefined;
}

export function fixedUrlOf(
  project: Project,
  computation: Computation,
  file: string,
): FoundPublic | undefined {
  const realPath = (path: string): string => project.files.realPath(computation, path);
  const entry = project.namedEntries.find(({ source }) => realPath(source) === realPath(file));
  if (entry) return { kind: 'public', file, path: entry.output, isEntry: true };
  const path = copiedPathOf(project, computation, file);
  return path === undefined ? undefined : { kind: 'public', file, path };
}
