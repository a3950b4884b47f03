import { Problem } from '../errors/problem.ts';
import { nearMissHint } from '../errors/suggest.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { relative } from '../utils/paths.ts';

/** A misspelt folder would otherwise show only as many missing files. */
export function checkSearchPaths(project: Project, computation: Computation): void {
  const { files, host, searchPaths } = project;
  const wrongPath = searchPaths.find((path) => files.kind(computation, path) !== 'folder');
  if (wrongPath === undefined) return;
  const name = relative(host.root, wrongPath);
  throw new Problem(`The option "searchPaths" has "${name}", which is not a folder.`, {
    hint: nearMissHint([wrongPath], host.root) ?? 'Its paths start from the root.',
  });
}
