import { Problem } from '../errors/problem.ts';
import { describeOptionPath, nearMissHint } from '../errors/suggest.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';

/** A misspelt folder would otherwise show only as many missing files. */
export function checkSearchPaths(project: Project, computation: Computation): void {
  const { files, host, searchPaths } = project;
  const wrongPath = searchPaths.find((path) => files.kind(computation, path) !== 'folder');
  if (wrongPath === undefined) return;
  const { name, hint } = describeOptionPath(wrongPath, host.root);
  throw new Problem(`The option "searchPaths" has "${name}", which is not a folder.`, {
    hint: hint ?? nearMissHint([wrongPath], host.root) ?? 'Its paths start from the root.',
  });
}
