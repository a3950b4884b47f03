import { type Computation, glob, paths, type Project } from '@pagewright/core';

const WILDCARD = /\*/;

/** Makes `computation` depend on which files a glob matches, and on what they hold. */
export function dependOnGlob(
  { files }: Project,
  computation: Computation,
  folder: string,
  pattern = '**/*',
): void {
  files.list(computation, folder, pattern);
  // That listing leaves out names that start with `_`, as those of partials often do.
  const options = { cwd: folder, absolute: true, ignore: ['**/node_modules/**'] };
  for (const file of glob().globSync(pattern, options)) files.dependOn(computation, file);
}

/** For a path given to `addWatchFile`: a file, a folder or, from Tailwind, a glob from the root. */
export function dependOnWatched(project: Project, computation: Computation, path: string): void {
  const { files, host } = project;
  if (path.startsWith('\0')) return;
  if (WILDCARD.test(path)) {
    files.list(computation, host.root, path);
    return;
  }
  const file = paths.resolve(path);
  if (files.kind(computation, file) === 'folder') dependOnGlob(project, computation, file);
  else files.dependOn(computation, file);
}
